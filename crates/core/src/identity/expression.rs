use crate::ring::{Ring, sum};

/// A polynomial in several variables, as it was written. It is never expanded to be evaluated.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub enum Expression<E> {
    /// An element of the ring.
    Constant(E),
    /// The variable with this index.
    Variable(usize),
    /// −a.
    Negative(Box<Self>),
    /// a + b + ….
    Sum(Vec<Self>),
    /// a·b·….
    Product(Vec<Self>),
    /// aᵏ.
    Power(Box<Self>, u64),
}

impl<E> Expression<E> {
    /// A bound on the total degree, which is exact unless terms cancel. It stops at `u64::MAX`.
    pub fn degree_bound(&self) -> u64 {
        match self {
            Self::Constant(_) => 0,
            Self::Variable(_) => 1,
            Self::Negative(inner) => inner.degree_bound(),
            Self::Sum(terms) => terms.iter().map(Self::degree_bound).max().unwrap_or(0),
            Self::Product(factors) => factors.iter().map(Self::degree_bound).fold(0, u64::saturating_add),
            Self::Power(base, exponent) => base.degree_bound().saturating_mul(*exponent),
        }
    }

    /// Its value in a ring that `embed` takes the constants to. A variable beyond the point is 0.
    pub fn evaluate<R: Ring>(
        &self,
        ring: &R,
        embed: &dyn Fn(&E) -> R::Element,
        point: &[R::Element],
    ) -> R::Element {
        let value = |part: &Self| part.evaluate(ring, embed, point);
        match self {
            Self::Constant(constant) => embed(constant),
            Self::Variable(index) => point.get(*index).cloned().unwrap_or_else(|| ring.zero()),
            Self::Negative(inner) => ring.neg(&value(inner)),
            Self::Sum(terms) => sum(ring, terms.iter().map(value)),
            Self::Product(factors) => {
                factors.iter().map(value).fold(ring.one(), |product, factor| ring.mul(&product, &factor))
            }
            // The base may be far larger than the degree bound admits.
            Self::Power(_, 0) => ring.one(),
            Self::Power(base, exponent) => ring.pow(&value(base), &(*exponent).into()),
        }
    }
}
