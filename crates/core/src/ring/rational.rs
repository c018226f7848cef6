use super::Ring;
use crate::{IBig, RBig};

/// ℤ. Its only units are ±1, so its only primitive root is 1, for n = 1.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Integers;

/// ℚ. Its primitive roots are 1 and −1, for n = 1 and n = 2.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Rationals;

impl Ring for Integers {
    type Element = IBig;

    fn integer(&self, value: &IBig) -> IBig {
        value.clone()
    }

    fn add(&self, a: &IBig, b: &IBig) -> IBig {
        a + b
    }

    fn sub(&self, a: &IBig, b: &IBig) -> IBig {
        a - b
    }

    fn mul(&self, a: &IBig, b: &IBig) -> IBig {
        a * b
    }

    fn inverse(&self, a: &IBig) -> Option<IBig> {
        (*a == IBig::ONE || *a == IBig::NEG_ONE).then(|| a.clone())
    }

    fn divide(&self, values: &[IBig], n: usize) -> Option<Vec<IBig>> {
        let n = IBig::from(n);
        values.iter().map(|value| (!n.is_zero() && (value % &n).is_zero()).then(|| value / &n)).collect()
    }
}

impl Ring for Rationals {
    type Element = RBig;

    fn integer(&self, value: &IBig) -> RBig {
        value.clone().into()
    }

    fn add(&self, a: &RBig, b: &RBig) -> RBig {
        a + b
    }

    fn sub(&self, a: &RBig, b: &RBig) -> RBig {
        a - b
    }

    fn mul(&self, a: &RBig, b: &RBig) -> RBig {
        a * b
    }

    fn inverse(&self, a: &RBig) -> Option<RBig> {
        (!a.is_zero()).then(|| RBig::ONE / a)
    }
}
