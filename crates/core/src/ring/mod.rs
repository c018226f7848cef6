//! Commutative rings as run-time values.

mod big_modular;
mod counted;
mod cyclotomic;
mod fermat;
mod float;
mod polynomials;
mod rational;
mod word_modular;

pub use big_modular::BigModular;
pub use counted::{Counted, Counts};
pub use cyclotomic::{Cyclotomic, ExactComplex, Radical};
pub use fermat::{BitCounted, Fermat, Shift};
pub use float::FloatComplex;
pub use polynomials::Polynomials;
pub use rational::{Integers, Rationals};
pub use word_modular::WordModular;

use crate::{IBig, UBig};
use dashu_base::BitTest;
use std::fmt::Debug;

/// A commutative ring with 1. It need not be a field.
///
/// Elements are canonical, so `==` is equality in the ring. Every method expects elements that
/// came from this ring.
pub trait Ring {
    /// A member of the ring.
    type Element: Clone + Debug + PartialEq;

    /// The image of an integer: 1 added to itself that many times.
    fn integer(&self, value: &IBig) -> Self::Element;

    /// a + b.
    fn add(&self, a: &Self::Element, b: &Self::Element) -> Self::Element;

    /// a − b.
    fn sub(&self, a: &Self::Element, b: &Self::Element) -> Self::Element;

    /// a·b.
    fn mul(&self, a: &Self::Element, b: &Self::Element) -> Self::Element;

    /// a⁻¹, if a is a unit.
    fn inverse(&self, a: &Self::Element) -> Option<Self::Element>;

    /// 0.
    fn zero(&self) -> Self::Element {
        self.integer(&IBig::ZERO)
    }

    /// 1.
    fn one(&self) -> Self::Element {
        self.integer(&IBig::ONE)
    }

    /// −a.
    fn neg(&self, a: &Self::Element) -> Self::Element {
        self.sub(&self.zero(), a)
    }

    /// Some b ≠ 0 with a·b = 0, if a is zero or a zero divisor.
    ///
    /// The default is right for rings without zero divisors.
    fn annihilator(&self, a: &Self::Element) -> Option<Self::Element> {
        (*a == self.zero()).then(|| self.one())
    }

    /// The values divided by n, if n is a unit or, as in ℤ, divides each in just one way.
    fn divide(&self, values: &[Self::Element], n: usize) -> Option<Vec<Self::Element>> {
        let factor = self.inverse(&self.integer(&n.into()))?;
        Some(values.iter().map(|value| self.mul(&factor, value)).collect())
    }

    /// Whether two vectors are equal, up to rounding in a ring that rounds.
    fn agree(&self, a: &[Self::Element], b: &[Self::Element]) -> bool {
        a == b
    }

    /// base^exponent, by repeated squaring.
    fn pow(&self, base: &Self::Element, exponent: &UBig) -> Self::Element {
        (0..exponent.bit_len()).rev().fold(self.one(), |power, bit| {
            let square = self.mul(&power, &power);
            if exponent.bit(bit) { self.mul(&square, base) } else { square }
        })
    }

    /// The first `count` powers 1, ω, ω², … of an ω with ωⁿ = 1.
    ///
    /// Knowing n lets a ring that rounds avoid the drift of repeated multiplication.
    fn root_powers(&self, omega: &Self::Element, _n: usize, count: usize) -> Vec<Self::Element> {
        powers(self, omega, count)
    }
}

/// 1, x, x², …, each from the one before.
pub(crate) fn powers<R: Ring + ?Sized>(ring: &R, x: &R::Element, count: usize) -> Vec<R::Element> {
    let mut powers = Vec::with_capacity(count);
    for _ in 0..count {
        powers.push(powers.last().map_or_else(|| ring.one(), |last| ring.mul(last, x)));
    }
    powers
}

/// The sum of k terms, in k − 1 additions.
pub(crate) fn sum<R: Ring>(ring: &R, terms: impl IntoIterator<Item = R::Element>) -> R::Element {
    let total = terms.into_iter().reduce(|total, term| ring.add(&total, &term));
    total.unwrap_or_else(|| ring.zero())
}
