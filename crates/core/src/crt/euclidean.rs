use crate::IBig;
use crate::poly::trim;
use crate::ring::{Integers, Polynomials, Ring};
use dashu_base::{DivRemEuclid, Sign};

/// A ring with division with remainder.
pub trait Euclidean: Ring {
    /// (q, r) with a = q·b + r and r smaller than b. `None` if b cannot be divided by.
    fn div_rem(&self, a: &Self::Element, b: &Self::Element) -> Option<(Self::Element, Self::Element)>;

    /// The unit that makes a nonzero element positive or monic.
    fn normalizer(&self, a: &Self::Element) -> Option<Self::Element>;
}

impl Euclidean for Integers {
    fn div_rem(&self, a: &IBig, b: &IBig) -> Option<(IBig, IBig)> {
        (!b.is_zero()).then(|| a.div_rem_euclid(b)).map(|(quotient, remainder)| (quotient, remainder.into()))
    }

    fn normalizer(&self, a: &IBig) -> Option<IBig> {
        (!a.is_zero()).then(|| if a.sign() == Sign::Negative { IBig::NEG_ONE } else { IBig::ONE })
    }
}

/// It needs an exact field. Elsewhere a leading coefficient may have no inverse.
impl<R: Ring> Euclidean for Polynomials<'_, R> {
    fn div_rem(&self, a: &Self::Element, b: &Self::Element) -> Option<(Self::Element, Self::Element)> {
        let (field, (leading, lower)) = (self.0, b.split_last()?);
        let (reciprocal, mut remainder, mut quotient) = (field.inverse(leading)?, a.clone(), Vec::new());
        while remainder.len() >= b.len() {
            let factor = field.mul(&remainder.pop()?, &reciprocal);
            let start = remainder.len() - lower.len();
            for (total, term) in remainder[start..].iter_mut().zip(lower) {
                *total = field.sub(total, &field.mul(&factor, term));
            }
            quotient.push(factor);
        }
        quotient.reverse();
        Some((quotient, trim(field, &remainder).to_vec()))
    }

    fn normalizer(&self, a: &Self::Element) -> Option<Self::Element> {
        Some(vec![self.0.inverse(a.last()?)?])
    }
}
