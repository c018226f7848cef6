use super::Ring;
use crate::{IBig, UBig};
use dashu_base::{Gcd, RemEuclid};
use dashu_int::fast_div::ConstDivisor;

/// ℤ_m for any m ≥ 2, with residues in [0, m).
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct BigModular {
    modulus: UBig,
}

impl BigModular {
    /// The ring, unless the modulus is below 2.
    pub fn new(modulus: UBig) -> Option<Self> {
        (modulus > UBig::ONE).then_some(Self { modulus })
    }

    /// m.
    pub fn modulus(&self) -> &UBig {
        &self.modulus
    }
}

impl Ring for BigModular {
    type Element = UBig;

    fn integer(&self, value: &IBig) -> UBig {
        value.rem_euclid(self.modulus.as_ibig())
    }

    fn add(&self, a: &UBig, b: &UBig) -> UBig {
        let sum = a + b;
        if sum >= self.modulus { sum - &self.modulus } else { sum }
    }

    fn sub(&self, a: &UBig, b: &UBig) -> UBig {
        if a >= b { a - b } else { a + &self.modulus - b }
    }

    fn mul(&self, a: &UBig, b: &UBig) -> UBig {
        a * b % &self.modulus
    }

    fn inverse(&self, a: &UBig) -> Option<UBig> {
        let divisor = ConstDivisor::new(self.modulus.clone());
        divisor.reduce(a.clone()).inv().map(|inverse| inverse.residue())
    }

    fn annihilator(&self, a: &UBig) -> Option<UBig> {
        // With d = gcd(a, m), a·(m/d) is a multiple of m, and m/d ≠ 0 in the ring when d > 1.
        let common = a.gcd(&self.modulus);
        (!common.is_one()).then(|| &self.modulus / common)
    }

    fn pow(&self, base: &UBig, exponent: &UBig) -> UBig {
        let divisor = ConstDivisor::new(self.modulus.clone());
        divisor.reduce(base.clone()).pow(exponent).residue()
    }
}
