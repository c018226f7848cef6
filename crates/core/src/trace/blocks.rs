use super::Operand;
use crate::multiply::Wrap;
use serde::{Deserialize, Serialize};

/// A step in D = R\[y\]/(y^w + 1) or R\[y\]/(y^w + y^(w/2) + 1). An element of D is listed as its w
/// coefficients. Each variant states the equation that its fields satisfy.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(tag = "kind", rename_all = "snake_case")]
#[non_exhaustive]
#[allow(missing_docs, reason = "each variant's equation defines its fields")]
pub enum BlockEvent<E> {
    /// D has this `wrap` and w = `width`. In it y^`exponent` is a primitive root of order `length`.
    /// The factors are cut into blocks of `block` coefficients.
    #[non_exhaustive]
    Adjoin { wrap: Wrap, width: usize, exponent: usize, length: usize, block: usize },
    /// `rows[i]` is block i of a factor, as an element of D.
    #[non_exhaustive]
    Cut { operand: Operand, rows: Vec<Vec<E>> },
    /// `turned` = y^`exponent`·`odd`, `sum` = `even` + `turned`, `difference` = `even` − `turned`.
    #[non_exhaustive]
    Rotation { exponent: usize, even: Vec<E>, odd: Vec<E>, turned: Vec<E>, sum: Vec<E>, difference: Vec<E> },
    /// `turned[r]` = y^`exponents[r]`·`parts[r]`, and `sum` is the sum of the three.
    #[non_exhaustive]
    Triple { exponents: Vec<usize>, parts: Vec<Vec<E>>, turned: Vec<Vec<E>>, sum: Vec<E> },
    /// `rows` is the finished transform.
    #[non_exhaustive]
    BlockValues { rows: Vec<Vec<E>> },
    /// `product` = `left`·`right` in D, the values at point `index`.
    #[non_exhaustive]
    BlockProduct { index: usize, left: Vec<E>, right: Vec<E>, product: Vec<E> },
    /// `rows` is the last transform, wrapped as the product is if it has blocks, and divided by `divisor`.
    #[non_exhaustive]
    Divide { divisor: usize, rows: Vec<Vec<E>> },
    /// `output` = Σ x^(i·block)·row i, with x for y.
    #[non_exhaustive]
    Overlap { output: Vec<E> },
}
