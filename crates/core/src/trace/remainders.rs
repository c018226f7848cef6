use crate::IBig;
use serde::{Deserialize, Serialize};

/// An integer, or the coefficients of a polynomial.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(untagged)]
#[non_exhaustive]
pub enum Quantity<E> {
    /// An element of ℤ.
    Integer(IBig),
    /// An element of F\[x\], without trailing zeros.
    Polynomial(Vec<E>),
}

impl<E> From<IBig> for Quantity<E> {
    fn from(integer: IBig) -> Self {
        Self::Integer(integer)
    }
}

impl<E> From<Vec<E>> for Quantity<E> {
    fn from(coefficients: Vec<E>) -> Self {
        Self::Polynomial(coefficients)
    }
}

/// A step of the Chinese remainder algorithm. It joins x ≡ r (mod a), the solution so far, with
/// x ≡ s (mod b), congruence `index`. Each variant states the equation that its fields satisfy.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(tag = "kind", rename_all = "snake_case")]
#[non_exhaustive]
#[allow(missing_docs, reason = "each variant's equation defines its fields")]
pub enum RemainderEvent<E> {
    /// x ≡ `residue` (mod `modulus`), with the modulus positive or monic and the residue reduced.
    #[non_exhaustive]
    Congruence { index: usize, residue: Quantity<E>, modulus: Quantity<E> },
    /// `dividend` = `quotient`·`divisor` + `remainder`, and `remainder` = `u`·a + `v`·b.
    #[non_exhaustive]
    Euclid {
        dividend: Quantity<E>,
        divisor: Quantity<E>,
        quotient: Quantity<E>,
        remainder: Quantity<E>,
        u: Quantity<E>,
        v: Quantity<E>,
    },
    /// `gcd` = `u`·`a` + `v`·`b`, and it divides both.
    #[non_exhaustive]
    Bezout { index: usize, a: Quantity<E>, b: Quantity<E>, gcd: Quantity<E>, u: Quantity<E>, v: Quantity<E> },
    /// `x` = `r` + `multiple`·a solves both, modulo their least common multiple `modulus`.
    #[non_exhaustive]
    Merge {
        index: usize,
        r: Quantity<E>,
        s: Quantity<E>,
        multiple: Quantity<E>,
        x: Quantity<E>,
        modulus: Quantity<E>,
    },
    /// Modulo `gcd`, one congruence asks for `first` and the other for `second`, which differ.
    #[non_exhaustive]
    Conflict { index: usize, gcd: Quantity<E>, first: Quantity<E>, second: Quantity<E> },
}
