//! ℤ_M for M = 2^L + 1, where 2^L = −1 turns multiplying by a power of two into moving bits.

use super::{BigModular, Ring};
use crate::{IBig, UBig};
use dashu_base::{BitTest, PowerOfTwo};
use std::cell::Cell;

/// ℤ_M for M = 2^L + 1, prime or not, with residues in [0, M).
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Fermat {
    bits: usize,
    plain: BigModular,
}

/// a·2^j, taken apart: a shifted left is `high`·2^L + `low`, which is `low` − `high`.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Shift {
    /// j modulo L, the number of places moved.
    pub places: usize,
    /// Whether j ≥ L, which changes the sign.
    pub negates: bool,
    /// The low L bits.
    pub low: UBig,
    /// The bits that were pushed beyond them.
    pub high: UBig,
}

impl Fermat {
    /// The ring, unless L is 0.
    pub fn new(bits: usize) -> Option<Self> {
        BigModular::new((UBig::ONE << bits) + UBig::ONE)
            .filter(|_| bits > 0)
            .map(|plain| Self { bits, plain })
    }

    /// L.
    pub fn bits(&self) -> usize {
        self.bits
    }

    /// M.
    pub fn modulus(&self) -> &UBig {
        self.plain.modulus()
    }

    /// 2^(2L/n), which is a primitive n-th root if n is a power of two that divides 2L.
    pub fn root(&self, n: usize) -> Option<UBig> {
        (n.is_power_of_two() && (2 * self.bits).is_multiple_of(n))
            .then(|| self.integer(&(IBig::ONE << (2 * self.bits / n))))
    }

    /// The j below 2L with a = 2^j, if there is one.
    pub fn exponent_of(&self, a: &UBig) -> Option<usize> {
        let exponent = |a: &UBig| a.is_power_of_two().then(|| a.bit_len() - 1);
        exponent(a).or_else(|| Some(self.bits + exponent(&(self.modulus() - a))?))
    }

    /// The parts of a·2^j.
    pub fn shift(&self, a: &UBig, j: usize) -> Shift {
        let places = j % self.bits;
        let (low, high) = (a << places).split_bits(self.bits);
        Shift { places, negates: j / self.bits % 2 == 1, low, high }
    }

    /// Two residues whose difference is a·b. A butterfly puts its power of ω first.
    fn folded(&self, a: &UBig, b: &UBig) -> (UBig, UBig) {
        // In each case one factor is below 2^L and the other at most that, so the high part is too.
        match self.exponent_of(a).map(|j| self.shift(b, j)) {
            Some(Shift { negates: true, low, high, .. }) => (high, low),
            Some(Shift { low, high, .. }) => (low, high),
            None => (a * b).split_bits(self.bits),
        }
    }
}

impl Ring for Fermat {
    type Element = UBig;

    fn integer(&self, value: &IBig) -> UBig {
        self.plain.integer(value)
    }

    fn add(&self, a: &UBig, b: &UBig) -> UBig {
        self.plain.add(a, b)
    }

    fn sub(&self, a: &UBig, b: &UBig) -> UBig {
        self.plain.sub(a, b)
    }

    fn mul(&self, a: &UBig, b: &UBig) -> UBig {
        let (plus, minus) = self.folded(a, b);
        self.sub(&plus, &minus)
    }

    fn inverse(&self, a: &UBig) -> Option<UBig> {
        self.plain.inverse(a)
    }

    fn annihilator(&self, a: &UBig) -> Option<UBig> {
        self.plain.annihilator(a)
    }
}

/// A Fermat ring that counts bit operations: L + 1 for each pass over a residue.
///
/// An addition is one pass, and one more if M has to be taken off or added. A shift is a pass and a
/// subtraction. Any other product is a pass for each bit, and a subtraction.
#[derive(Debug)]
pub struct BitCounted<'a> {
    ring: &'a Fermat,
    passes: Cell<u64>,
}

impl<'a> BitCounted<'a> {
    /// Starts from zero.
    pub fn new(ring: &'a Fermat) -> Self {
        Self { ring, passes: Cell::new(0) }
    }

    /// The bit operations so far.
    pub fn count(&self) -> u64 {
        self.passes.get() * (self.ring.bits as u64 + 1)
    }

    fn pass(&self, times: usize) {
        self.passes.update(|passes| passes + times as u64);
    }
}

impl Ring for BitCounted<'_> {
    type Element = UBig;

    fn integer(&self, value: &IBig) -> UBig {
        self.ring.integer(value)
    }

    fn add(&self, a: &UBig, b: &UBig) -> UBig {
        let sum = self.ring.add(a, b);
        self.pass(1 + usize::from(sum < *a));
        sum
    }

    fn sub(&self, a: &UBig, b: &UBig) -> UBig {
        self.pass(1 + usize::from(a < b));
        self.ring.sub(a, b)
    }

    fn mul(&self, a: &UBig, b: &UBig) -> UBig {
        self.pass(if self.ring.exponent_of(a).is_some() { 1 } else { self.ring.bits });
        let (plus, minus) = self.ring.folded(a, b);
        self.sub(&plus, &minus)
    }

    fn inverse(&self, a: &UBig) -> Option<UBig> {
        self.ring.inverse(a)
    }
}
