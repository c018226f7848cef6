use super::product_length;
use crate::poly::{TooShort, pad, trim};
use crate::ring::Ring;
use crate::root::PrimitiveRoot;
use crate::trace::{Direction, Event, Operand, Phase, Recorder};
use crate::transform::{Algorithm, scale, transform_back};

/// The least n that holds both factors and keeps their product from wrapping around.
pub fn least_length<R: Ring>(ring: &R, f: &[R::Element], g: &[R::Element]) -> usize {
    let (f, g) = (trim(ring, f), trim(ring, g));
    product_length(f, g).max(f.len()).max(g.len()).max(1)
}

/// f·g by evaluating both at the powers of ω, multiplying the values and interpolating.
///
/// An n below [`least_length`] is refused, as it would give f·g mod (xⁿ − 1).
pub fn fft<R: Ring>(
    ring: &R,
    root: &PrimitiveRoot<R::Element>,
    f: &[R::Element],
    g: &[R::Element],
    recorder: &mut impl Recorder<R::Element>,
) -> Result<Vec<R::Element>, TooShort> {
    let values = evaluate(ring, root, f, g, recorder)?;
    let unscaled = transform_back(ring, root, Algorithm::Recursive, &values.product, recorder);
    Ok(values.cut(ring, scale(ring, root, &unscaled, recorder)))
}

/// f, g and f·g at the powers of ω.
pub(crate) struct Values<E> {
    pub f: Vec<E>,
    pub g: Vec<E>,
    pub product: Vec<E>,
    product_length: usize,
}

impl<E> Values<E> {
    /// Drops the interpolated coefficients above the product's degree, where rounding leaves noise.
    pub(crate) fn cut<R: Ring<Element = E>>(&self, ring: &R, mut coefficients: Vec<E>) -> Vec<E> {
        coefficients.truncate(trim(ring, &coefficients[..self.product_length]).len());
        coefficients
    }
}

/// The first half of the product: pad, transform both factors, multiply pointwise.
pub(crate) fn evaluate<R: Ring>(
    ring: &R,
    root: &PrimitiveRoot<R::Element>,
    f: &[R::Element],
    g: &[R::Element],
    recorder: &mut impl Recorder<R::Element>,
) -> Result<Values<R::Element>, TooShort> {
    let (f, g) = (trim(ring, f), trim(ring, g));
    let (needed, product_length) = (least_length(ring, f, g), product_length(f, g));
    if root.n() < needed {
        return Err(TooShort { needed });
    }
    recorder.enter(Phase::Pad);
    let f = pad(ring, Operand::F, f, root.n(), recorder)?;
    let g = pad(ring, Operand::G, g, root.n(), recorder)?;

    Ok(Values { product_length, ..evaluate_padded(ring, root, &f, &g, recorder) })
}

/// Transforms two vectors of length n, and multiplies the values.
pub(super) fn evaluate_padded<R: Ring>(
    ring: &R,
    root: &PrimitiveRoot<R::Element>,
    f: &[R::Element],
    g: &[R::Element],
    recorder: &mut impl Recorder<R::Element>,
) -> Values<R::Element> {
    let forward = Algorithm::Recursive.plan(ring, root, Direction::Forward);
    recorder.enter(Phase::EvaluateF);
    let f = forward.run(f, recorder);
    recorder.enter(Phase::EvaluateG);
    let g = forward.run(g, recorder);

    recorder.enter(Phase::Pointwise);
    let product = (f.iter().zip(&g).enumerate())
        .map(|(index, (left, right))| {
            let product = ring.mul(left, right);
            recorder.record(None, || Event::Pointwise {
                index,
                left: left.clone(),
                right: right.clone(),
                product: product.clone(),
            });
            product
        })
        .collect();
    Values { f, g, product, product_length: root.n() }
}
