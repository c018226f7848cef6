use super::Ring;
use crate::IBig;
use serde::{Deserialize, Serialize};
use std::cell::Cell;

/// Ring operations that were carried out.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Counts {
    /// Additions and subtractions.
    pub additions: u64,
    /// Multiplications, those by 0 and 1 included.
    pub multiplications: u64,
}

/// A ring that counts what is done in it.
#[derive(Debug)]
pub struct Counted<'a, R> {
    ring: &'a R,
    counts: Cell<Counts>,
}

impl<'a, R: Ring> Counted<'a, R> {
    /// Starts from zero.
    pub fn new(ring: &'a R) -> Self {
        Self { ring, counts: Cell::default() }
    }

    /// The counts so far. Counting then starts afresh.
    pub fn take(&self) -> Counts {
        self.counts.take()
    }

    fn count(&self, additions: u64, multiplications: u64) {
        self.counts.update(|counts| Counts {
            additions: counts.additions + additions,
            multiplications: counts.multiplications + multiplications,
        });
    }
}

impl<R: Ring> Ring for Counted<'_, R> {
    type Element = R::Element;

    fn integer(&self, value: &IBig) -> R::Element {
        self.ring.integer(value)
    }

    fn add(&self, a: &R::Element, b: &R::Element) -> R::Element {
        self.count(1, 0);
        self.ring.add(a, b)
    }

    fn sub(&self, a: &R::Element, b: &R::Element) -> R::Element {
        self.count(1, 0);
        self.ring.sub(a, b)
    }

    fn mul(&self, a: &R::Element, b: &R::Element) -> R::Element {
        self.count(0, 1);
        self.ring.mul(a, b)
    }

    fn inverse(&self, a: &R::Element) -> Option<R::Element> {
        self.ring.inverse(a)
    }

    fn annihilator(&self, a: &R::Element) -> Option<R::Element> {
        self.ring.annihilator(a)
    }

    fn divide(&self, values: &[R::Element], n: usize) -> Option<Vec<R::Element>> {
        self.count(0, values.len() as u64);
        self.ring.divide(values, n)
    }

    fn agree(&self, a: &[R::Element], b: &[R::Element]) -> bool {
        self.ring.agree(a, b)
    }

    fn root_powers(&self, omega: &R::Element, n: usize, count: usize) -> Vec<R::Element> {
        let powers = self.ring.root_powers(omega, n, count);
        // Each entry after the leading 1 costs one multiplication.
        self.count(0, powers.len().saturating_sub(1) as u64);
        powers
    }
}
