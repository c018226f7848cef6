//! Integer lattices Λ(A) = {A·x : x integer}. A matrix is the list of its columns.
//!
//! ```
//! use twiddle_core::{IBig, lattice::Generators, trace::Silent};
//!
//! let columns = |columns: [[i32; 2]; 2]| columns.map(|column| column.map(IBig::from).to_vec()).to_vec();
//! let generators = Generators::new(columns([[1, 2], [3, 1]])).unwrap();
//! assert_eq!(generators.hermite::<()>(&mut Silent).basis(), columns([[1, 2], [0, 5]]));
//! ```

mod enumeration;
mod hermite;
mod member;
mod reduction;

pub use hermite::Hermite;

use crate::IBig;
use crate::trace::{Column, Event, LatticeEvent, Purpose, Recorder};
use serde::{Deserialize, Serialize};

/// An elementary column operation. It changes the generators, and never their lattice.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(tag = "operation", rename_all = "snake_case")]
#[allow(missing_docs, reason = "each variant's description defines its fields")]
pub enum Operation {
    /// Exchanges two columns.
    Swap { first: usize, second: usize },
    /// Changes a column's sign.
    Negate { target: usize },
    /// Adds `multiple` times the column `source` to another, `target`.
    Add { target: usize, source: usize, multiple: IBig },
}

impl Operation {
    fn columns(&self) -> Vec<usize> {
        match self {
            Self::Swap { first, second } => vec![*first, *second],
            Self::Negate { target } | Self::Add { target, .. } => vec![*target],
        }
    }

    /// Carries it out, unless it names a column that is not there or adds a column to itself.
    pub fn apply(&self, columns: &mut [Vec<IBig>]) {
        match self {
            Self::Swap { first, second } => {
                if let Ok([first, second]) = columns.get_disjoint_mut([*first, *second]) {
                    std::mem::swap(first, second);
                }
            }
            Self::Negate { target } => {
                columns.get_mut(*target).into_iter().flatten().for_each(|entry| *entry = -&*entry)
            }
            Self::Add { target, source, multiple } => {
                if let Ok([target, source]) = columns.get_disjoint_mut([*target, *source]) {
                    target.iter_mut().zip(&*source).for_each(|(entry, other)| *entry += multiple * other);
                }
            }
        }
    }
}

/// The columns of A·U, with the unimodular U that operations have built up so far.
#[derive(Clone, Debug, PartialEq)]
pub struct Generators {
    vectors: Vec<Vec<IBig>>,
    transform: Vec<Vec<IBig>>,
}

impl Generators {
    /// The columns of A, with U = I. `None` if their lengths differ.
    pub fn new(vectors: Vec<Vec<IBig>>) -> Option<Self> {
        let unit = |k: usize| (0..vectors.len()).map(|row| IBig::from(row == k)).collect();
        let transform = (0..vectors.len()).map(unit).collect();
        vectors.iter().all(|vector| vector.len() == vectors[0].len()).then_some(Self { vectors, transform })
    }

    /// The columns of A·U.
    pub fn vectors(&self) -> &[Vec<IBig>] {
        &self.vectors
    }

    /// The columns of U.
    pub fn transform(&self) -> &[Vec<IBig>] {
        &self.transform
    }

    fn announce<E>(&self, recorder: &mut impl Recorder<E>) {
        record(recorder, || LatticeEvent::Generators { vectors: self.vectors.clone() });
    }

    fn operate<E>(&mut self, operation: Operation, purpose: Purpose, recorder: &mut impl Recorder<E>) {
        operation.apply(&mut self.vectors);
        operation.apply(&mut self.transform);
        record(recorder, || {
            let column = |index: usize| Column {
                index,
                vector: self.vectors[index].clone(),
                transform: self.transform[index].clone(),
            };
            let written = operation.columns().into_iter().map(column).collect();
            LatticeEvent::Operation { operation, purpose, written }
        });
    }
}

/// The inner product.
pub fn dot(a: &[IBig], b: &[IBig]) -> IBig {
    a.iter().zip(b).map(|(a, b)| a * b).sum()
}

/// Σ `coefficients[k]`·`columns[k]`.
pub fn combine(columns: &[Vec<IBig>], coefficients: &[IBig]) -> Vec<IBig> {
    let mut total = vec![IBig::ZERO; columns.first().map_or(0, Vec::len)];
    for (column, coefficient) in columns.iter().zip(coefficients) {
        total.iter_mut().zip(column).for_each(|(sum, entry)| *sum += coefficient * entry);
    }
    total
}

fn record<E>(recorder: &mut impl Recorder<E>, event: impl FnOnce() -> LatticeEvent) {
    recorder.record(None, || Event::Lattice(event().into()));
}
