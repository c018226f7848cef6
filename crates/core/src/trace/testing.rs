use crate::{IBig, UBig};
use serde::{Deserialize, Serialize};

/// A step of the test of p = q. Each variant states the equation that its fields satisfy.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(tag = "kind", rename_all = "snake_case")]
#[non_exhaustive]
#[allow(missing_docs, reason = "each variant's equation defines its fields")]
pub enum TestEvent<E> {
    /// `degree` is the larger of the bounds `degrees` for p and q. S = {0, …, `set_size` − 1}.
    #[non_exhaustive]
    DegreeBound { degrees: [UBig; 2], degree: UBig, set_size: UBig },
    /// `rows[y]` lists the x in S with p(x, y) = q(x, y).
    #[non_exhaustive]
    Zeros { rows: Vec<Vec<usize>> },
    /// p − q = `coefficient`(y)·x^`power` + lower powers of x. The coefficient vanishes at `exceptions`.
    #[non_exhaustive]
    Leading { power: usize, coefficient: Vec<E>, exceptions: Vec<usize> },
    /// At y = `row`, p − q is this `polynomial` in x, which vanishes at `zeros`.
    #[non_exhaustive]
    GridRow { row: usize, polynomial: Vec<E>, zeros: Vec<usize> },
    /// The zeros in the rows where the coefficient of x^`power` vanishes, and in the others.
    #[non_exhaustive]
    ZeroCount { power: usize, exceptional: usize, ordinary: usize },
    /// `left` = p(`point`) and `right` = q(`point`).
    #[non_exhaustive]
    Trial { index: usize, point: Vec<E>, left: E, right: E },
    /// The last trial's point, if p and q differ there.
    #[non_exhaustive]
    Outcome { witness: Option<Vec<E>> },
}

/// A step of the search for a perfect matching. Vertices are numbered from 0.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(tag = "kind", rename_all = "snake_case")]
#[non_exhaustive]
#[allow(missing_docs, reason = "each variant's equation defines its fields")]
pub enum MatchingEvent {
    /// The Tutte matrix has x_ij at (i, j) and −x_ij at (j, i) for each of the `edges` (i, j).
    #[non_exhaustive]
    Tutte { vertices: usize, edges: Vec<(usize, usize)> },
    /// With these `values` for the edges' variables, in the same order, it has this `determinant`.
    #[non_exhaustive]
    Substitution { index: usize, values: Vec<u64>, determinant: IBig },
    /// Without `edge`, the edges deleted before and the vertices matched before, it has this
    /// `determinant`. If that is 0, the edge stays and joins the matching.
    #[non_exhaustive]
    Deletion { edge: (usize, usize), determinant: IBig },
    /// The perfect matching, if one was found.
    #[non_exhaustive]
    Matching { edges: Option<Vec<(usize, usize)>> },
}
