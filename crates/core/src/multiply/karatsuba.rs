use super::product_length;
use crate::poly::{padded, trim};
use crate::ring::Ring;
use crate::trace::{Call, Event, Operand, Phase, Recorder};

/// Karatsuba's product, from three products of half the length. It works in any ring.
///
/// Both factors are first padded to the same power of two.
pub fn karatsuba<R: Ring>(
    ring: &R,
    f: &[R::Element],
    g: &[R::Element],
    recorder: &mut impl Recorder<R::Element>,
) -> Vec<R::Element> {
    let (f, g) = (trim(ring, f), trim(ring, g));
    let (length, size) = (product_length(f, g), f.len().max(g.len()).next_power_of_two());
    recorder.enter(Phase::Pad);
    let f = padded(ring, Operand::F, f, size, recorder);
    let g = padded(ring, Operand::G, g, size, recorder);
    recorder.enter(Phase::Karatsuba);
    trim(ring, &recurse(ring, Call::outermost(size), &f, &g, recorder)[..length]).to_vec()
}

fn recurse<R: Ring>(
    ring: &R,
    call: Call,
    f: &[R::Element],
    g: &[R::Element],
    recorder: &mut impl Recorder<R::Element>,
) -> Vec<R::Element> {
    if let ([left], [right]) = (f, g) {
        let product = ring.mul(left, right);
        recorder.record(Some(call), || Event::KaratsubaBase {
            left: left.clone(),
            right: right.clone(),
            product: product.clone(),
        });
        return vec![product];
    }
    let m = call.size / 2;
    let [f_sum, g_sum] = [f, g].map(|a| (0..m).map(|k| ring.add(&a[k], &a[m + k])).collect::<Vec<_>>());
    recorder.record(Some(call), || Event::KaratsubaSplit {
        f: f.to_vec(),
        g: g.to_vec(),
        f_sum: f_sum.clone(),
        g_sum: g_sum.clone(),
    });
    let low = recurse(ring, call.third(0), &f[..m], &g[..m], recorder);
    let high = recurse(ring, call.third(1), &f[m..], &g[m..], recorder);
    let mixed = recurse(ring, call.third(2), &f_sum, &g_sum, recorder);

    let middle: Vec<_> =
        (0..mixed.len()).map(|k| ring.sub(&ring.sub(&mixed[k], &low[k]), &high[k])).collect();
    // The low product ends at degree 2m − 2 and the high one starts at 2m.
    let mut product = [&low[..], &[ring.zero()], &high[..]].concat();
    for (total, term) in product[m..].iter_mut().zip(&middle) {
        *total = ring.add(total, term);
    }
    recorder.record(Some(call), || Event::KaratsubaJoin {
        low,
        high,
        mixed,
        middle,
        product: product.clone(),
    });
    product
}
