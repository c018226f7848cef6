//! Perfect matchings, by the determinant of the Tutte matrix at a random point.

use crate::random::Random;
use crate::trace::{Event, MatchingEvent, Phase, Recorder};
use crate::{IBig, RBig, UBig};
use std::collections::BTreeSet;

/// A graph on the vertices 0, 1, …, without loops or repeated edges.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Graph {
    vertices: usize,
    edges: Vec<(usize, usize)>,
}

impl Graph {
    /// `None` if an edge is a loop or names no vertex. A repeated edge counts once.
    pub fn new(vertices: usize, edges: impl IntoIterator<Item = (usize, usize)>) -> Option<Self> {
        let ordered = |(a, b): (usize, usize)| (a != b && a.max(b) < vertices).then(|| (a.min(b), a.max(b)));
        let edges: BTreeSet<_> = edges.into_iter().map(ordered).collect::<Option<_>>()?;
        Some(Self { vertices, edges: edges.into_iter().collect() })
    }

    /// How many vertices it has.
    pub fn vertices(&self) -> usize {
        self.vertices
    }

    /// Its edges in ascending order, each with its lesser end first.
    pub fn edges(&self) -> &[(usize, usize)] {
        &self.edges
    }

    /// The chance that so many trials all miss a perfect matching is at most this.
    pub fn error_bound(&self, trials: usize) -> RBig {
        // The determinant has degree |V|, and |S| = 2|V|. An odd number of vertices has none to miss.
        RBig::from_parts(self.vertices.is_multiple_of(2).into(), UBig::ONE << trials)
    }

    /// A perfect matching, if one of the trials shows that there is one.
    pub fn perfect_matching<E>(
        &self,
        trials: usize,
        random: &mut Random,
        recorder: &mut impl Recorder<E>,
    ) -> Option<Vec<(usize, usize)>> {
        let everyone: Vec<usize> = (0..self.vertices).collect();
        recorder.enter(Phase::Tutte);
        record(recorder, || MatchingEvent::Tutte { vertices: self.vertices, edges: self.edges.clone() });

        recorder.enter(Phase::Trials);
        let nonsingular = (0..trials).find_map(|index| {
            let values: Vec<u64> =
                self.edges.iter().map(|_| 1 + random.below(2 * self.vertices as u64)).collect();
            let matrix = self.tutte(&values);
            let determinant =
                first_cofactors(&matrix, &everyone).map_or(IBig::ZERO, |(determinant, _)| determinant);
            let found = (!determinant.is_zero()).then_some(matrix);
            record(recorder, || MatchingEvent::Substitution { index, values, determinant });
            found
        });

        recorder.enter(Phase::Deletions);
        let edges = nonsingular.and_then(|matrix| by_deleting(&matrix, everyone, recorder));
        recorder.enter(Phase::Verdict);
        record(recorder, || MatchingEvent::Matching { edges: edges.clone() });
        edges
    }

    fn tutte(&self, values: &[u64]) -> Vec<Vec<IBig>> {
        let mut matrix = vec![vec![IBig::ZERO; self.vertices]; self.vertices];
        for ((i, j), value) in self.edges.iter().zip(values) {
            (matrix[*i][*j], matrix[*j][*i]) = ((*value).into(), -IBig::from(*value));
        }
        matrix
    }
}

/// Deletes the first vertex's edges until the determinant would vanish, and matches it by that edge.
///
/// The determinant is the square of the Pfaffian, which has one term for each edge at a vertex. So
/// one elimination gives all of that vertex's determinants, and the edge that cannot go has a
/// nonzero term: the other vertices again have a nonzero determinant, with no further luck needed.
fn by_deleting<E>(
    matrix: &[Vec<IBig>],
    mut unmatched: Vec<usize>,
    recorder: &mut impl Recorder<E>,
) -> Option<Vec<(usize, usize)>> {
    let mut matching = Vec::new();
    while let Some(&first) = unmatched.first() {
        let (whole, cofactors) = first_cofactors(matrix, &unmatched)?;
        // The product of the whole Pfaffian and what is left of it.
        let mut left = whole.clone();
        let mut neighbours =
            unmatched.iter().zip(cofactors).filter(|(other, _)| !matrix[first][**other].is_zero());
        let partner = neighbours.find_map(|(other, cofactor)| {
            left -= &matrix[first][*other] * cofactor;
            record(recorder, || MatchingEvent::Deletion {
                edge: (first, *other),
                determinant: &left * &left / &whole,
            });
            left.is_zero().then_some(*other)
        })?;
        matching.push((first, partner));
        unmatched.retain(|vertex| ![first, partner].contains(vertex));
    }
    Some(matching)
}

/// The determinant of these rows and columns and the cofactors of the first row, unless it is 0.
///
/// In Bareiss's elimination every entry is a minor, so each division is exact.
fn first_cofactors(matrix: &[Vec<IBig>], kept: &[usize]) -> Option<(IBig, Vec<IBig>)> {
    let n = kept.len();
    let with_unit = |(place, row): (usize, &usize)| {
        kept.iter().map(|column| matrix[*row][*column].clone()).chain([IBig::from(place == 0)]).collect()
    };
    let mut rows: Vec<Vec<IBig>> = kept.iter().enumerate().map(with_unit).collect();
    let mut determinant = IBig::ONE;
    for k in 0..n {
        let pivot = (k..n).find(|row| !rows[*row][k].is_zero())?;
        if pivot != k {
            // Negating one of them makes up for the exchange.
            rows.swap(k, pivot);
            rows[k].iter_mut().for_each(|entry| *entry = -&*entry);
        }
        let (above, below) = rows.split_at_mut(k + 1);
        for row in below {
            for column in k + 1..=n {
                row[column] = (&row[column] * &above[k][k] - &row[k] * &above[k][column]) / &determinant;
            }
        }
        determinant = rows[k][k].clone();
    }
    // They are the determinant times the first column of the inverse.
    let mut cofactors = vec![IBig::ZERO; n];
    for k in (0..n).rev() {
        let known: IBig = (k + 1..n).map(|column| &rows[k][column] * &cofactors[column]).sum();
        cofactors[k] = (&determinant * &rows[k][n] - known) / &rows[k][k];
    }
    Some((determinant, cofactors))
}

fn record<E>(recorder: &mut impl Recorder<E>, event: impl FnOnce() -> MatchingEvent) {
    recorder.record(None, || Event::Matching(event()));
}
