//! The two ways a person writes a cyclotomic number: with square roots, or with roots of unity.

use super::{Cyclotomic, ExactComplex};
use crate::RBig;
use crate::primes::small_factors;
use crate::ring::Ring;
use dashu_base::Gcd;

/// coefficient·√radicand, times i if it is imaginary.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Radical {
    /// Never zero.
    pub coefficient: RBig,
    /// Square-free; 1 for a rational part.
    pub radicand: usize,
    /// Whether the term is multiplied by i.
    pub imaginary: bool,
}

impl Cyclotomic {
    /// The number as a sum of square roots, real terms first, if it is such a sum.
    pub fn radicals(&self) -> Option<Vec<Radical>> {
        // An automorphism can only flip the sign of a square root, so its square fixes them all.
        if self.automorphisms().any(|power| self.conjugate(power * power % self.order) != *self) {
            return None;
        }
        let mut radicands = vec![1];
        for (prime, _) in small_factors(self.order) {
            radicands.extend(radicands.clone().iter().map(|radicand| radicand * prime));
        }
        radicands.sort_unstable();
        let imaginary_part = ExactComplex.mul(self, &Self::root_of_unity(4, 3));
        let mut radicals = Vec::new();
        for (imaginary, part) in [(false, self), (true, &imaginary_part)] {
            for &radicand in &radicands {
                // Multiplying by √d makes the √d term rational, and every other term averages to 0.
                let rational = ExactComplex.mul(part, &Self::sqrt(radicand)).mean_of_conjugates();
                if !rational.is_zero() {
                    let coefficient = rational / RBig::from(radicand);
                    radicals.push(Radical { coefficient, radicand, imaginary });
                }
            }
        }
        Some(radicals)
    }

    /// Few pairs (k, c), ascending in k, with the number equal to Σ c·e^(2πi·k/order).
    pub fn root_terms(&self) -> Vec<(usize, RBig)> {
        let mut dense = vec![RBig::ZERO; self.order];
        self.terms.iter().for_each(|(k, c)| dense[*k] = c.clone());
        for (prime, _) in small_factors(self.order) {
            let side = self.order / prime;
            for first in 0..side {
                // The corners of a regular polygon sum to zero, so a constant can be taken from
                // all of them. The commonest coefficient leaves the most zeros.
                let corners = || dense[first..].iter().step_by(side);
                let frequency = |c: &RBig| (corners().filter(|other| *other == c).count(), c.is_zero());
                let commonest = corners().max_by_key(|c| frequency(c)).cloned().unwrap_or_default();
                dense[first..].iter_mut().step_by(side).for_each(|c| *c -= &commonest);
            }
        }
        // An even order has the half-turn −1: keep the exponents in the upper half plane.
        let mut terms: Vec<_> = (dense.into_iter().enumerate())
            .filter(|(_, c)| !c.is_zero())
            .map(|(k, c)| match self.order.is_multiple_of(2) && 2 * k >= self.order {
                true => (k - self.order / 2, -c),
                false => (k, c),
            })
            .collect();
        terms.sort_by_key(|(k, _)| *k);
        terms
    }

    /// The primitive q-th roots of unity have the mean μ(q)/φ(q).
    fn mean_of_conjugates(&self) -> RBig {
        self.terms.iter().fold(RBig::ZERO, |total, (k, c)| {
            let factors = small_factors(self.order / k.gcd(self.order));
            if factors.iter().any(|(_, exponent)| *exponent > 1) {
                return total;
            }
            total + factors.iter().fold(c.clone(), |mean, (prime, _)| -mean / RBig::from(prime - 1))
        })
    }
}
