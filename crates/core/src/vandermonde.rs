//! V_ω, V_{ω⁻¹} and their product n·I.

use crate::poly::dot;
use crate::ring::Ring;
use crate::root::PrimitiveRoot;
use crate::trace::{Direction, Event, Phase, Recorder, Term};

/// The two matrices, stored as the n powers that fill each. Indices count from 0, modulo n.
#[derive(Clone, Debug, PartialEq)]
pub struct Vandermonde<E> {
    forward: Vec<E>,
    inverse: Vec<E>,
}

/// V_ω·V_{ω⁻¹}. Entry (i, j) is Σ ω^((i−j)k), so column 0 holds every entry.
#[derive(Clone, Debug, PartialEq)]
pub struct MatrixProduct<E> {
    first_column: Vec<E>,
}

/// Row `index` of the symmetric matrix of these powers, which is also its column `index`.
pub(crate) fn line<E>(powers: &[E], index: usize) -> impl Iterator<Item = &E> {
    let n = powers.len();
    std::iter::successors(Some(0), move |k| Some((k + index) % n)).take(n).map(|k| &powers[k])
}

impl<E: Clone + PartialEq> Vandermonde<E> {
    /// Builds both matrices, in a step each.
    pub fn new<R: Ring<Element = E>>(
        ring: &R,
        root: &PrimitiveRoot<E>,
        recorder: &mut impl Recorder<E>,
    ) -> Self {
        recorder.enter(Phase::Matrices);
        let [forward, inverse] = [Direction::Forward, Direction::Inverse].map(|direction| {
            let powers = root.powers(ring, direction);
            recorder.record(None, || Event::Matrix { direction, powers: powers.clone() });
            powers
        });
        Self { forward, inverse }
    }

    /// Entry (row, column) of V_ω or V_{ω⁻¹}.
    pub fn entry(&self, direction: Direction, row: usize, column: usize) -> &E {
        let powers = match direction {
            Direction::Forward => &self.forward,
            Direction::Inverse => &self.inverse,
        };
        &powers[(row as u128 * column as u128 % powers.len() as u128) as usize]
    }

    /// The terms ω^(row·k)·ω^(−k·column) of an entry of the product, and their sum.
    pub fn geometric_sum<R: Ring<Element = E>>(
        &self,
        ring: &R,
        row: usize,
        column: usize,
    ) -> (Vec<Term<E>>, E) {
        let n = self.forward.len();
        dot(ring, line(&self.forward, row % n).zip(line(&self.inverse, column % n)))
    }

    /// Multiplies the matrices, in one step for each wrapped diagonal.
    pub fn product<R: Ring<Element = E>>(
        &self,
        ring: &R,
        recorder: &mut impl Recorder<E>,
    ) -> MatrixProduct<E> {
        recorder.enter(Phase::MatrixProduct);
        let n = self.forward.len();
        let diagonal = |difference: usize| {
            // Column 1 shows both roots at work, where column 0 is all ones.
            let (row, column) = ((difference + 1) % n, 1 % n);
            let (terms, sum) = self.geometric_sum(ring, row, column);
            recorder.record(None, || Event::GeometricSum { row, column, terms, sum: sum.clone() });
            sum
        };
        let first_column: Vec<E> = (0..n).map(diagonal).collect();
        recorder.record(None, || Event::Identity { diagonal: first_column[0].clone() });
        MatrixProduct { first_column }
    }
}

impl<E> MatrixProduct<E> {
    /// Entry (row, column).
    pub fn entry(&self, row: usize, column: usize) -> &E {
        let n = self.first_column.len();
        &self.first_column[(row % n + n - column % n) % n]
    }
}
