//! The five-part exercise: one product, done the schoolbook way and then by the FFT.

use crate::multiply::{check, compare, evaluate, naive};
use crate::poly::TooShort;
use crate::ring::Ring;
use crate::root::{PrimitiveRoot, examine};
use crate::trace::{Direction, Phase, Recorder};
use crate::transform::{Algorithm, scale, transform_back};
use crate::vandermonde::{MatrixProduct, Vandermonde};

/// The answers to the parts.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Answers<E> {
    /// Part 1: the schoolbook product.
    pub naive: Vec<E>,
    /// Part 3: V_ω·V_{ω⁻¹}.
    pub matrix_product: MatrixProduct<E>,
    /// Part 4: the transform of f.
    pub dft_f: Vec<E>,
    /// Part 4: the transform of g.
    pub dft_g: Vec<E>,
    /// Part 4: their pointwise product.
    pub pointwise: Vec<E>,
    /// Part 5: the transform of that with ω⁻¹, which is n times the product.
    pub unscaled: Vec<E>,
    /// Part 5: the product, after dividing by n.
    pub coefficients: Vec<E>,
    /// Whether parts 1 and 5 agree.
    pub agree: bool,
}

/// Works all five parts. Part 2 repeats on record the test that `root` has passed.
pub fn work<R: Ring>(
    ring: &R,
    root: &PrimitiveRoot<R::Element>,
    f: &[R::Element],
    g: &[R::Element],
    recorder: &mut impl Recorder<R::Element>,
) -> Result<Answers<R::Element>, TooShort> {
    let naive = naive(ring, f, g, recorder);
    let retested = examine(ring, root.n(), root.omega(Direction::Forward).clone(), recorder);
    debug_assert!(retested.is_ok());
    let matrix_product = Vandermonde::new(ring, root, recorder).product(ring, recorder);
    let values = evaluate(ring, root, f, g, recorder)?;

    let unscaled = transform_back(ring, root, Algorithm::Recursive, &values.product, recorder);
    recorder.enter(Phase::Scale);
    compare(ring, &unscaled, root.n(), &naive, recorder);
    let coefficients = values.cut(ring, scale(ring, root, &unscaled, recorder));
    let agree = check(ring, &coefficients, &naive, recorder);

    Ok(Answers {
        naive,
        matrix_product,
        dft_f: values.f,
        dft_g: values.g,
        pointwise: values.product,
        unscaled,
        coefficients,
        agree,
    })
}
