//! Polynomials as coefficient vectors, constant term first.

use crate::ring::{Ring, sum};
use crate::trace::{Event, Operand, Recorder, Term};
use std::fmt;

/// A vector or product needs more room than the transform's length n.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct TooShort {
    /// The least n that would do.
    pub needed: usize,
}

impl fmt::Display for TooShort {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "n must be at least {}", self.needed)
    }
}

impl std::error::Error for TooShort {}

/// The coefficients without trailing zeros. The zero polynomial has none.
pub fn trim<'a, R: Ring>(ring: &R, coefficients: &'a [R::Element]) -> &'a [R::Element] {
    let zero = ring.zero();
    let length = coefficients.iter().rposition(|c| *c != zero).map_or(0, |degree| degree + 1);
    &coefficients[..length]
}

/// The value of the polynomial at x, by Horner's rule.
pub fn evaluate<R: Ring>(ring: &R, coefficients: &[R::Element], x: &R::Element) -> R::Element {
    let value = coefficients.iter().rev().cloned().reduce(|value, c| ring.add(&ring.mul(&value, x), &c));
    value.unwrap_or_else(|| ring.zero())
}

pub(crate) fn pad<R: Ring>(
    ring: &R,
    operand: Operand,
    input: &[R::Element],
    n: usize,
    recorder: &mut impl Recorder<R::Element>,
) -> Result<Vec<R::Element>, TooShort> {
    if input.len() > n {
        return Err(TooShort { needed: input.len() });
    }
    Ok(padded(ring, operand, input, n, recorder))
}

/// [`pad`] for an input that is known to fit.
pub(crate) fn padded<R: Ring>(
    ring: &R,
    operand: Operand,
    input: &[R::Element],
    n: usize,
    recorder: &mut impl Recorder<R::Element>,
) -> Vec<R::Element> {
    let mut padded = input.to_vec();
    padded.resize(n, ring.zero());
    recorder.record(None, || Event::Pad { operand, input: input.to_vec(), padded: padded.clone() });
    padded
}

/// Σ left·right over the pairs, with the terms that make it up.
pub(crate) fn dot<'a, R: Ring<Element: 'a>>(
    ring: &R,
    pairs: impl Iterator<Item = (&'a R::Element, &'a R::Element)>,
) -> (Vec<Term<R::Element>>, R::Element) {
    let terms: Vec<_> = pairs
        .map(|(left, right)| Term {
            product: ring.mul(left, right),
            left: left.clone(),
            right: right.clone(),
        })
        .collect();
    let total = sum(ring, terms.iter().map(|term| term.product.clone()));
    (terms, total)
}
