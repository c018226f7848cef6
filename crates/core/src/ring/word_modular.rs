use super::{BigModular, Ring};
use crate::{IBig, UBig};

/// ℤ_m for 2 ≤ m < 2⁶⁴, with residues in [0, m).
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct WordModular {
    modulus: u64,
    /// The same ring, for the rare operations that need a gcd or a long integer.
    wide: BigModular,
}

impl WordModular {
    /// The ring, unless the modulus is below 2.
    pub fn new(modulus: u64) -> Option<Self> {
        BigModular::new(modulus.into()).map(|wide| Self { modulus, wide })
    }

    /// m.
    pub fn modulus(&self) -> u64 {
        self.modulus
    }
}

fn narrow(residue: UBig) -> u64 {
    u64::try_from(residue).expect("a residue is below its 64-bit modulus")
}

impl Ring for WordModular {
    type Element = u64;

    fn integer(&self, value: &IBig) -> u64 {
        narrow(self.wide.integer(value))
    }

    fn zero(&self) -> u64 {
        0
    }

    fn add(&self, a: &u64, b: &u64) -> u64 {
        // a + b can pass 2⁶⁴ when m > 2⁶³, so compare a with m − b instead.
        let room = self.modulus - b;
        if *a >= room { a - room } else { a + b }
    }

    fn sub(&self, a: &u64, b: &u64) -> u64 {
        // If a < b then a + (m − b) < m.
        if a >= b { a - b } else { a + (self.modulus - b) }
    }

    fn mul(&self, a: &u64, b: &u64) -> u64 {
        match a.checked_mul(*b) {
            Some(product) => product % self.modulus,
            // The product is below 2¹²⁸ and the remainder below m.
            None => (u128::from(*a) * u128::from(*b) % u128::from(self.modulus)) as u64,
        }
    }

    fn inverse(&self, a: &u64) -> Option<u64> {
        self.wide.inverse(&UBig::from(*a)).map(narrow)
    }

    fn annihilator(&self, a: &u64) -> Option<u64> {
        self.wide.annihilator(&UBig::from(*a)).map(narrow)
    }
}
