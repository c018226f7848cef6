//! The Hermite normal form, by elementary column operations.

use super::{Generators, Operation, record};
use crate::IBig;
use crate::trace::{LatticeEvent, Phase, Purpose, Recorder};
use dashu_base::{AbsOrd, DivEuclid};

/// H = A·U in column echelon form. Each pivot is positive, and the entries to its left are at least
/// 0 and less than it. Zero columns come last.
#[derive(Clone, Debug, PartialEq)]
pub struct Hermite {
    pub(super) given: Generators,
    pub(super) form: Generators,
    pub(super) pivots: Vec<usize>,
}

impl Generators {
    /// Takes in one column at a time, and keeps those before it in normal form. That form is unique,
    /// so its entries stay as small as A's minors. Clearing row after row would double their length
    /// with every row.
    pub fn hermite<E>(self, recorder: &mut impl Recorder<E>) -> Hermite {
        recorder.enter(Phase::Operations);
        self.announce(recorder);
        let mut hermite = Hermite { given: self.clone(), form: self, pivots: Vec::new() };
        for column in 0..hermite.form.vectors.len() {
            hermite.take_in(column, recorder);
            hermite.reduce(recorder);
        }
        hermite.announce(recorder);
        hermite
    }
}

impl Hermite {
    /// The columns of A.
    pub fn given(&self) -> &[Vec<IBig>] {
        &self.given.vectors
    }

    /// H and U.
    pub fn form(&self) -> &Generators {
        &self.form
    }

    /// The nonzero columns of H, which are a basis of the lattice.
    pub fn basis(&self) -> &[Vec<IBig>] {
        &self.form.vectors[..self.pivots.len()]
    }

    pub(super) fn announce<E>(&self, recorder: &mut impl Recorder<E>) {
        recorder.enter(Phase::Form);
        record(recorder, || LatticeEvent::HermiteForm {
            vectors: self.form.vectors.clone(),
            transform: self.form.transform.clone(),
            pivots: self.pivots.clone(),
        });
    }

    /// Clears the column from the top, until it is zero or has a pivot below all others.
    fn take_in<E>(&mut self, column: usize, recorder: &mut impl Recorder<E>) {
        while let Some(row) = self.form.vectors[column].iter().position(|entry| !entry.is_zero()) {
            let place = self.pivots.partition_point(|pivot| *pivot < row);
            if self.pivots.get(place) == Some(&row) {
                self.eliminate(row, [place, column], recorder);
            }
            if place != column && !self.form.vectors[column][row].is_zero() {
                self.form.operate(
                    Operation::Swap { first: place, second: column },
                    Purpose::Pivot { row },
                    recorder,
                );
            }
            match self.pivots.get_mut(place) {
                Some(pivot) => *pivot = row,
                None => return self.pivots.push(row),
            }
        }
    }

    /// Euclid's algorithm on two entries of a row, until one is 0.
    fn eliminate<E>(
        &mut self,
        row: usize,
        [mut source, mut target]: [usize; 2],
        recorder: &mut impl Recorder<E>,
    ) {
        while [source, target].iter().all(|column| !self.form.vectors[*column][row].is_zero()) {
            if self.form.vectors[target][row].abs_cmp(&self.form.vectors[source][row]).is_lt() {
                std::mem::swap(&mut source, &mut target);
            }
            let multiple = -(&self.form.vectors[target][row] / &self.form.vectors[source][row]);
            self.form.operate(
                Operation::Add { target, source, multiple },
                Purpose::Eliminate { row },
                recorder,
            );
        }
    }

    /// From the top down, since a column changes nothing above its pivot.
    fn reduce<E>(&mut self, recorder: &mut impl Recorder<E>) {
        for (source, row) in self.pivots.iter().copied().enumerate() {
            if self.form.vectors[source][row] < IBig::ZERO {
                self.form.operate(Operation::Negate { target: source }, Purpose::Pivot { row }, recorder);
            }
            for target in 0..source {
                let multiple = -(&self.form.vectors[target][row]).div_euclid(&self.form.vectors[source][row]);
                if !multiple.is_zero() {
                    self.form.operate(
                        Operation::Add { target, source, multiple },
                        Purpose::Reduce { row },
                        recorder,
                    );
                }
            }
        }
    }
}
