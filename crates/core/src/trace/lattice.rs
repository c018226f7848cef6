use crate::IBig;
use crate::lattice::Operation;
use serde::{Deserialize, Serialize};

/// A column of A·U with the same column of U, as an operation left them.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Column {
    /// Which column.
    pub index: usize,
    /// The column of A·U.
    pub vector: Vec<IBig>,
    /// The column of U.
    pub transform: Vec<IBig>,
}

/// What an operation is for.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(tag = "aim", rename_all = "snake_case")]
#[non_exhaustive]
#[allow(missing_docs, reason = "each variant's description defines its fields")]
pub enum Purpose {
    /// A step of Euclid's algorithm on two entries of `row`.
    #[non_exhaustive]
    Eliminate { row: usize },
    /// Putting the pivot of `row` in its place, or making it positive.
    #[non_exhaustive]
    Pivot { row: usize },
    /// Bringing an entry of `row` to at least 0 and below the pivot.
    #[non_exhaustive]
    Reduce { row: usize },
    /// Subtracting the nearest whole number to the Gram–Schmidt coefficient `numerator`/`denominator`.
    #[non_exhaustive]
    Shorten { numerator: IBig, denominator: IBig },
    /// Putting the shorter of two neighbours first.
    Order,
}

/// A step on a lattice. Matrices are lists of their columns.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(tag = "kind", rename_all = "snake_case")]
#[non_exhaustive]
#[allow(missing_docs, reason = "each variant's equation defines its fields")]
pub enum LatticeEvent {
    /// The start: `vectors` = A, and U = I.
    #[non_exhaustive]
    Generators { vectors: Vec<Vec<IBig>> },
    /// The operation, with the columns that it has `written`.
    #[non_exhaustive]
    Operation {
        #[serde(flatten)]
        operation: Operation,
        #[serde(flatten)]
        purpose: Purpose,
        written: Vec<Column>,
    },
    /// `vectors` = A·`transform` is the Hermite normal form. `pivots` has the row of each pivot.
    #[non_exhaustive]
    HermiteForm { vectors: Vec<Vec<IBig>>, transform: Vec<Vec<IBig>>, pivots: Vec<usize> },
    /// `rest` is v's entry in `row` less what the known z contribute, and `rest` = `quotient`·pivot +
    /// `remainder`. The quotient is z at `column`. In a row without a pivot, all of `rest` remains.
    #[non_exhaustive]
    Substitute { row: usize, column: Option<usize>, rest: IBig, quotient: IBig, remainder: IBig },
    /// A·`x` = v, if there is such an x.
    #[non_exhaustive]
    Membership { x: Option<Vec<IBig>> },
    /// The enumeration met `vector`, the shortest so far: this `combination` of the reduced basis.
    #[non_exhaustive]
    Shorter { combination: Vec<IBig>, vector: Vec<IBig>, norm_squared: IBig },
    /// No nonzero vector is shorter. The enumeration, if one was needed, `tried` so many coefficients.
    #[non_exhaustive]
    Shortest { vector: Vec<IBig>, norm_squared: IBig, tried: usize },
}
