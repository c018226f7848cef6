use super::Ring;
use crate::IBig;
use crate::multiply::naive;
use crate::poly::trim;
use crate::trace::Silent;

/// R\[x\]. An element lists its coefficients from the constant term up, without trailing zeros.
#[derive(Clone, Copy, Debug)]
pub struct Polynomials<'a, R>(pub &'a R);

impl<R: Ring> Polynomials<'_, R> {
    fn termwise(
        &self,
        a: &[R::Element],
        b: &[R::Element],
        operation: fn(&R, &R::Element, &R::Element) -> R::Element,
    ) -> Vec<R::Element> {
        let zero = self.0.zero();
        let term = |k: usize| operation(self.0, a.get(k).unwrap_or(&zero), b.get(k).unwrap_or(&zero));
        trim(self.0, &(0..a.len().max(b.len())).map(term).collect::<Vec<_>>()).to_vec()
    }
}

impl<R: Ring> Ring for Polynomials<'_, R> {
    type Element = Vec<R::Element>;

    fn integer(&self, value: &IBig) -> Self::Element {
        trim(self.0, &[self.0.integer(value)]).to_vec()
    }

    fn add(&self, a: &Self::Element, b: &Self::Element) -> Self::Element {
        self.termwise(a, b, R::add)
    }

    fn sub(&self, a: &Self::Element, b: &Self::Element) -> Self::Element {
        self.termwise(a, b, R::sub)
    }

    fn mul(&self, a: &Self::Element, b: &Self::Element) -> Self::Element {
        naive(self.0, a, b, &mut Silent)
    }

    /// Only constants are tried, which is all of the units if R is a field.
    fn inverse(&self, a: &Self::Element) -> Option<Self::Element> {
        if let [constant] = &a[..] { Some(vec![self.0.inverse(constant)?]) } else { None }
    }
}
