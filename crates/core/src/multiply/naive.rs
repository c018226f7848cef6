use super::product_length;
use crate::poly::{dot, trim};
use crate::ring::Ring;
use crate::trace::{Event, Phase, Recorder};

/// The schoolbook product: the coefficient of xᵏ is Σ f_i·g_(k−i).
pub fn naive<R: Ring>(
    ring: &R,
    f: &[R::Element],
    g: &[R::Element],
    recorder: &mut impl Recorder<R::Element>,
) -> Vec<R::Element> {
    recorder.enter(Phase::Schoolbook);
    let (f, g) = (trim(ring, f), trim(ring, g));
    let coefficient = |degree: usize| {
        let first = (degree + 1).saturating_sub(g.len());
        let (terms, sum) = dot(ring, f[first..].iter().zip(g[..=degree - first].iter().rev()));
        recorder.record(None, || Event::Convolution { degree, first, terms, sum: sum.clone() });
        sum
    };
    let mut product: Vec<_> = (0..product_length(f, g)).map(coefficient).collect();
    // With zero divisors, even the leading coefficient can vanish.
    product.truncate(trim(ring, &product).len());
    recorder.record(None, || Event::Product { coefficients: product.clone() });
    product
}
