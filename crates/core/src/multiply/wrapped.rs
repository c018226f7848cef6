//! Products modulo xⁿ − 1 and xⁿ + 1. Each has exactly n entries.

use super::fft::evaluate_padded;
use crate::poly::{padded, trim};
use crate::ring::Ring;
use crate::root::PrimitiveRoot;
use crate::trace::{Direction, Event, Operand, Phase, Recorder};
use crate::transform::{Algorithm, scale, transform_back};
use serde::{Deserialize, Serialize};
use std::num::NonZeroUsize;

/// What xⁿ is replaced by.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum Wrap {
    /// 1.
    Cyclic,
    /// −1.
    Negacyclic,
    /// −x^(n/2) − 1, with n/2 rounded down.
    Trinomial,
}

/// A whole product, reduced to n coefficients.
pub fn wrap<R: Ring>(
    ring: &R,
    kind: Wrap,
    n: NonZeroUsize,
    product: &[R::Element],
    recorder: &mut impl Recorder<R::Element>,
) -> Vec<R::Element> {
    recorder.enter(Phase::Wrap);
    reduce(ring, kind, n.get(), Operand::H, product, recorder)
}

/// f·g mod (xⁿ − 1): the FFT product without its padding, as xⁿ = 1 at every power of ω.
pub fn cyclic<R: Ring>(
    ring: &R,
    root: &PrimitiveRoot<R::Element>,
    f: &[R::Element],
    g: &[R::Element],
    recorder: &mut impl Recorder<R::Element>,
) -> Vec<R::Element> {
    scale(ring, root, &unscaled_cyclic(ring, root, f, g, recorder), recorder)
}

/// f·g mod (xⁿ + 1), from a primitive 2n-th root ψ. `None` if the root's order is odd.
///
/// Since ψⁿ = −1, substituting ψx for x turns xⁿ + 1 into −(xⁿ − 1), and the product into a cyclic one.
pub fn negacyclic<R: Ring>(
    ring: &R,
    psi: &PrimitiveRoot<R::Element>,
    f: &[R::Element],
    g: &[R::Element],
    recorder: &mut impl Recorder<R::Element>,
) -> Option<Vec<R::Element>> {
    let root = psi.squared(ring)?;
    let powers = |direction| ring.root_powers(psi.omega(direction), psi.n(), root.n());
    let [f, g] = fit(ring, Wrap::Negacyclic, root.n(), f, g, recorder);

    recorder.enter(Phase::Twist);
    let factors = powers(Direction::Forward);
    let f = twist(ring, Operand::F, &factors, &f, recorder);
    let g = twist(ring, Operand::G, &factors, &g, recorder);
    let twisted = scale(ring, &root, &convolve(ring, &root, &f, &g, recorder), recorder);
    recorder.enter(Phase::Untwist);
    Some(twist(ring, Operand::H, &powers(Direction::Inverse), &twisted, recorder))
}

/// n times the cyclic product.
pub(crate) fn unscaled_cyclic<R: Ring>(
    ring: &R,
    root: &PrimitiveRoot<R::Element>,
    f: &[R::Element],
    g: &[R::Element],
    recorder: &mut impl Recorder<R::Element>,
) -> Vec<R::Element> {
    let [f, g] = fit(ring, Wrap::Cyclic, root.n(), f, g, recorder);
    convolve(ring, root, &f, &g, recorder)
}

fn convolve<R: Ring>(
    ring: &R,
    root: &PrimitiveRoot<R::Element>,
    f: &[R::Element],
    g: &[R::Element],
    recorder: &mut impl Recorder<R::Element>,
) -> Vec<R::Element> {
    let values = evaluate_padded(ring, root, f, g, recorder);
    transform_back(ring, root, Algorithm::Recursive, &values.product, recorder)
}

/// Brings both factors to length n: a short one is padded and a long one reduced.
pub(super) fn fit<R: Ring>(
    ring: &R,
    kind: Wrap,
    n: usize,
    f: &[R::Element],
    g: &[R::Element],
    recorder: &mut impl Recorder<R::Element>,
) -> [Vec<R::Element>; 2] {
    recorder.enter(Phase::Pad);
    [(Operand::F, trim(ring, f)), (Operand::G, trim(ring, g))].map(|(operand, input)| {
        match input.len() <= n {
            true => padded(ring, operand, input, n, recorder),
            false => reduce(ring, kind, n, operand, input, recorder),
        }
    })
}

pub(super) fn reduce<R: Ring>(
    ring: &R,
    kind: Wrap,
    n: usize,
    operand: Operand,
    input: &[R::Element],
    recorder: &mut impl Recorder<R::Element>,
) -> Vec<R::Element> {
    let mut output = input.to_vec();
    while let Some(top) = (output.len() > n).then(|| output.pop()).flatten() {
        let degree = output.len() - n;
        output[degree] = if kind == Wrap::Cyclic {
            ring.add(&output[degree], &top)
        } else {
            ring.sub(&output[degree], &top)
        };
        if kind == Wrap::Trinomial {
            output[degree + n / 2] = ring.sub(&output[degree + n / 2], &top);
        }
    }
    output.resize(n, ring.zero());
    recorder.record(None, || Event::Wrap {
        operand,
        wrap: kind,
        input: input.to_vec(),
        output: output.clone(),
    });
    output
}

fn twist<R: Ring>(
    ring: &R,
    operand: Operand,
    factors: &[R::Element],
    input: &[R::Element],
    recorder: &mut impl Recorder<R::Element>,
) -> Vec<R::Element> {
    let output: Vec<_> = factors.iter().zip(input).map(|(factor, entry)| ring.mul(factor, entry)).collect();
    recorder.record(None, || Event::Twist {
        operand,
        factors: factors.to_vec(),
        input: input.to_vec(),
        output: output.clone(),
    });
    output
}
