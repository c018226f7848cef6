//! Products in rings that lack the root, by adjoining one.
//!
//! All of them end by dividing by the transform's length, and give `None` if the ring cannot.

mod adjoined;

use super::wrapped::{fit, reduce};
use super::{Wrap, least_length, naive, product_length};
use crate::poly::trim;
use crate::ring::Ring;
use crate::trace::{BlockEvent, Call, Event, Operand, Phase, Recorder, Silent};
use crate::transform::fft;
use adjoined::{Adjoined, Element, Rotations};

/// The shape of one level.
#[derive(Clone, Copy)]
struct Level {
    wrap: Wrap,
    /// Coefficients in an element of the adjoined ring.
    width: usize,
    /// Coefficients of a factor that go into one element.
    block: usize,
    /// The length of the transform.
    length: usize,
}

impl Level {
    /// For a product modulo a polynomial of degree n, unless n is too small to be made smaller.
    ///
    /// The factors are about √n blocks. A product of two blocks fits into twice their length.
    fn for_blocks(wrap: Wrap, n: usize) -> Option<Self> {
        let (block, length) = match wrap {
            Wrap::Negacyclic if n >= 8 && n.is_power_of_two() => (1 << (n.ilog2() / 2), 2 * n),
            Wrap::Trinomial if n >= 18 && 2 * 3_usize.pow((n / 2).ilog(3)) == n => {
                (3_usize.pow((n / 2).ilog(3).div_ceil(2)), 3 * n / 2)
            }
            _ => return None,
        };
        Some(Self { wrap, width: 2 * block, block, length: length / block })
    }
}

/// f·g by one FFT product in R\[y\]/(y^(n/2) + 1), where y is a primitive n-th root. Every coefficient
/// becomes n/2 of them, so this is slower than the schoolbook method.
pub fn adjoined_root<R: Ring>(
    ring: &R,
    f: &[R::Element],
    g: &[R::Element],
    recorder: &mut impl Recorder<R::Element>,
) -> Option<Vec<R::Element>> {
    let (f, g) = (trim(ring, f), trim(ring, g));
    let n = least_length(ring, f, g).next_power_of_two().max(2);
    let level = Level { wrap: Wrap::Negacyclic, width: n / 2, block: 1, length: n };
    let product = convolve(ring, level, f, g, recorder)?;
    Some(trim(ring, &product[..product_length(f, g)]).to_vec())
}

/// f·g in O(n·log n·log log n) ring operations: with radix 2 if the ring can halve, and otherwise
/// with radix 3. Only the outermost level is recorded, with each product of blocks as one step.
pub fn schoenhage_strassen<R: Ring>(
    ring: &R,
    f: &[R::Element],
    g: &[R::Element],
    recorder: &mut impl Recorder<R::Element>,
) -> Option<Vec<R::Element>> {
    let (f, g) = (trim(ring, f), trim(ring, g));
    let (wrap, least, radix) =
        if ring.divide(&[], 2).is_some() { (Wrap::Negacyclic, 8, 2) } else { (Wrap::Trinomial, 18, 3) };
    let n =
        std::iter::successors(Some(least), |n| Some(n * radix)).find(|n| *n >= least_length(ring, f, g))?;
    let product = level_product(ring, Level::for_blocks(wrap, n)?, n, f, g, recorder)?;
    Some(trim(ring, &product[..product_length(f, g)]).to_vec())
}

/// The same product modulo xⁿ + 1 for n = 8, 16, 32, …, or modulo xⁿ + x^(n/2) + 1 for n = 18, 54,
/// 162, …, which is the form that it recurses on. For any other modulus it is `None`, with no steps.
pub fn schoenhage_strassen_wrapped<R: Ring>(
    ring: &R,
    wrap: Wrap,
    n: usize,
    f: &[R::Element],
    g: &[R::Element],
    recorder: &mut impl Recorder<R::Element>,
) -> Option<Vec<R::Element>> {
    let level = Level::for_blocks(wrap, n).filter(|level| ring.divide(&[], level.length).is_some())?;
    if f.len().max(g.len()) <= n {
        return level_product(ring, level, n, f, g, recorder);
    }
    let [f, g] = fit(ring, wrap, n, f, g, recorder);
    level_product(ring, level, n, &f, &g, recorder)
}

fn level_product<R: Ring>(
    ring: &R,
    level: Level,
    n: usize,
    f: &[R::Element],
    g: &[R::Element],
    recorder: &mut impl Recorder<R::Element>,
) -> Option<Vec<R::Element>> {
    let overlapped = convolve(ring, level, f, g, recorder)?;
    Some(reduce(ring, level.wrap, n, Operand::H, &overlapped, recorder))
}

/// Cuts into blocks, transforms, multiplies pointwise, transforms back and joins the blocks.
fn convolve<R: Ring>(
    ring: &R,
    level: Level,
    f: &[R::Element],
    g: &[R::Element],
    recorder: &mut impl Recorder<R::Element>,
) -> Option<Vec<R::Element>> {
    let Level { wrap, width, block, length } = level;
    let adjoined = Adjoined { base: ring, wrap, width };
    let exponent = adjoined.order_of_y() / length;
    recorder.enter(Phase::Adjoin);
    record(recorder, || BlockEvent::Adjoin { wrap, width, exponent, length, block });
    let [f, g] = [(Operand::F, f), (Operand::G, g)].map(|(operand, factor)| {
        let mut rows: Vec<_> = factor.chunks(block).map(|chunk| adjoined.reduced(chunk)).collect();
        rows.resize(length, adjoined.reduced(&[]));
        record(recorder, || BlockEvent::Cut { operand, rows: rows.clone() });
        rows
    });
    let f = transform(&adjoined, Phase::EvaluateF, exponent, f, recorder);
    let g = transform(&adjoined, Phase::EvaluateG, exponent, g, recorder);

    recorder.enter(Phase::Pointwise);
    let radix = Call::outermost(length).radix();
    let mut products = Vec::new();
    for (index, (left, right)) in f.into_iter().zip(g).enumerate() {
        // Only the roots of the modulus matter, and those are the other points.
        if block > 1 && index.is_multiple_of(radix) {
            products.push(adjoined.reduced(&[]));
            continue;
        }
        let product = match Level::for_blocks(wrap, width).filter(|_| block > 1) {
            Some(inner) => level_product(ring, inner, width, &left, &right, &mut Silent)?,
            None => adjoined.reduced(&naive(ring, &left, &right, &mut Silent)),
        };
        record(recorder, || BlockEvent::BlockProduct { index, left, right, product: product.clone() });
        products.push(product);
    }

    let unscaled = transform(&adjoined, Phase::Inverse, adjoined.order_of_y() - exponent, products, recorder);
    // The points that were skipped leave a multiple of the modulus, which this removes.
    let kept = if block > 1 { length - length / radix } else { length };
    let unscaled: Vec<_> = unscaled.into_iter().map(Element::Dense).collect();
    let wrapped = reduce(&adjoined, wrap, kept, Operand::H, &unscaled, &mut Silent);
    let coefficients: Vec<_> = wrapped.iter().flat_map(|row| adjoined.dense(row)).collect();
    let rows: Vec<_> = ring.divide(&coefficients, length)?.chunks(width).map(<[_]>::to_vec).collect();
    recorder.enter(Phase::Scale);
    record(recorder, || BlockEvent::Divide { divisor: length, rows: rows.clone() });

    let mut output = vec![ring.zero(); (kept - 1) * block + width];
    for (index, row) in rows.iter().enumerate() {
        output[index * block..].iter_mut().zip(row).for_each(|(total, term)| *total = ring.add(total, term));
    }
    recorder.enter(Phase::Overlap);
    record(recorder, || BlockEvent::Overlap { output: output.clone() });
    Some(output)
}

/// The ordinary FFT with the root y^exponent.
fn transform<R: Ring>(
    adjoined: &Adjoined<R>,
    phase: Phase,
    exponent: usize,
    rows: Vec<Vec<R::Element>>,
    recorder: &mut impl Recorder<R::Element>,
) -> Vec<Vec<R::Element>> {
    recorder.enter(phase);
    let powers: Vec<_> =
        (0..rows.len()).map(|k| Element::Power(k * exponent % adjoined.order_of_y())).collect();
    let input: Vec<_> = rows.into_iter().map(Element::Dense).collect();
    let output = fft(adjoined, &powers, Call::outermost(input.len()), &input, &mut Rotations(recorder));
    let rows: Vec<_> = output.iter().map(|element| adjoined.dense(element)).collect();
    record(recorder, || BlockEvent::BlockValues { rows: rows.clone() });
    rows
}

fn record<E>(recorder: &mut impl Recorder<E>, event: impl FnOnce() -> BlockEvent<E>) {
    recorder.record(None, || Event::Block(event()));
}
