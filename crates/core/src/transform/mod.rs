//! The DFT and its inverse.

mod matrix;
mod recursive;

use crate::poly::{TooShort, pad};
use crate::ring::Ring;
use crate::root::PrimitiveRoot;
use crate::trace::{Direction, Event, Operand, Phase, Recorder};

/// A way to compute the transform. All give the same values.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Algorithm {
    /// The radix-2 FFT. A length that is no power of two goes to the matrix.
    #[default]
    Recursive,
    /// The product of V_ω and the vector, in n² multiplications.
    Matrix,
}

impl Algorithm {
    /// The algorithm that really runs at length n.
    pub fn at_length(self, n: usize) -> Self {
        if n.is_power_of_two() { self } else { Self::Matrix }
    }

    /// Readies the transform with ω or ω⁻¹, so that several vectors share one table of powers.
    pub(crate) fn plan<'a, R: Ring>(
        self,
        ring: &'a R,
        root: &PrimitiveRoot<R::Element>,
        direction: Direction,
    ) -> Plan<'a, R> {
        let n = root.n();
        let algorithm = self.at_length(n);
        let count = match algorithm {
            Self::Recursive => n / 2,
            Self::Matrix => n,
        };
        Plan { ring, algorithm, powers: ring.root_powers(root.omega(direction), n, count) }
    }
}

pub(crate) struct Plan<'a, R: Ring> {
    ring: &'a R,
    algorithm: Algorithm,
    powers: Vec<R::Element>,
}

impl<R: Ring> Plan<'_, R> {
    /// The unscaled transform of a vector of length n.
    pub(crate) fn run(
        &self,
        input: &[R::Element],
        recorder: &mut impl Recorder<R::Element>,
    ) -> Vec<R::Element> {
        match self.algorithm {
            Algorithm::Recursive => recursive::transform(self.ring, &self.powers, input, recorder),
            Algorithm::Matrix => matrix::transform(self.ring, &self.powers, input, recorder),
        }
    }
}

/// (f(1), f(ω), …, f(ωⁿ⁻¹)) for the polynomial f with these coefficients, padded to length n.
pub fn dft<R: Ring>(
    ring: &R,
    root: &PrimitiveRoot<R::Element>,
    algorithm: Algorithm,
    coefficients: &[R::Element],
    recorder: &mut impl Recorder<R::Element>,
) -> Result<Vec<R::Element>, TooShort> {
    recorder.enter(Phase::Pad);
    let padded = pad(ring, Operand::F, coefficients, root.n(), recorder)?;
    recorder.enter(Phase::EvaluateF);
    Ok(algorithm.plan(ring, root, Direction::Forward).run(&padded, recorder))
}

/// The n coefficients whose [`dft`] with the same root is `values`, padded to length n.
pub fn idft<R: Ring>(
    ring: &R,
    root: &PrimitiveRoot<R::Element>,
    algorithm: Algorithm,
    values: &[R::Element],
    recorder: &mut impl Recorder<R::Element>,
) -> Result<Vec<R::Element>, TooShort> {
    recorder.enter(Phase::Pad);
    let padded = pad(ring, Operand::Y, values, root.n(), recorder)?;
    let unscaled = transform_back(ring, root, algorithm, &padded, recorder);
    Ok(scale(ring, root, &unscaled, recorder))
}

/// The same algorithm with ω⁻¹. It gives n times the coefficients.
pub(crate) fn transform_back<R: Ring>(
    ring: &R,
    root: &PrimitiveRoot<R::Element>,
    algorithm: Algorithm,
    values: &[R::Element],
    recorder: &mut impl Recorder<R::Element>,
) -> Vec<R::Element> {
    recorder.enter(Phase::Inverse);
    root.record_inverse(recorder);
    algorithm.plan(ring, root, Direction::Inverse).run(values, recorder)
}

/// The division by n, done once, after the whole transform.
pub(crate) fn scale<R: Ring>(
    ring: &R,
    root: &PrimitiveRoot<R::Element>,
    input: &[R::Element],
    recorder: &mut impl Recorder<R::Element>,
) -> Vec<R::Element> {
    recorder.enter(Phase::Scale);
    let factor = root.n_inverse();
    let output: Vec<_> = input.iter().map(|entry| ring.mul(factor, entry)).collect();
    recorder.record(None, || Event::Scale {
        factor: factor.clone(),
        input: input.to_vec(),
        output: output.clone(),
    });
    output
}
