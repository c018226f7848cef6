//! The proof of the bound, carried out on the grid S × S.

use super::{Comparison, record};
use crate::poly::{evaluate, trim};
use crate::ring::{Polynomials, Ring};
use crate::trace::{Phase, Recorder, TestEvent};
use std::fmt::Debug;

impl<E: Clone + Debug + PartialEq> Comparison<E> {
    /// The zeros of p − q on S × S, for two variables x and y: for each y, the x that give zero.
    ///
    /// Unlike the test, this expands p − q, so it suits only small degrees and sets.
    pub fn zeros<R: Ring<Element = E>>(&self, ring: &R, recorder: &mut impl Recorder<E>) -> Vec<Vec<usize>> {
        // A polynomial in x whose coefficients are polynomials in y.
        let in_y = Polynomials(ring);
        let in_both = Polynomials(&in_y);
        let variables = [vec![Vec::new(), in_y.one()], vec![vec![ring.zero(), ring.one()]]];
        let embed =
            |constant: &E| trim(&in_y, &[trim(ring, std::slice::from_ref(constant)).to_vec()]).to_vec();
        let [p, q] = self.sides.each_ref().map(|side| side.evaluate(&in_both, &embed, &variables));
        let difference = in_both.sub(&p, &q);

        let set: Vec<E> = (0..self.set_size).map(|member| ring.integer(&member.into())).collect();
        let roots = |polynomial: &[E]| -> Vec<usize> {
            (0..set.len()).filter(|k| evaluate(ring, polynomial, &set[*k]) == ring.zero()).collect()
        };
        let at = |y: &E| difference.iter().map(|coefficient| evaluate(ring, coefficient, y)).collect();
        let lines: Vec<Vec<E>> = set.iter().map(at).collect();
        let zeros: Vec<Vec<usize>> = lines.iter().map(|line| roots(line)).collect();

        recorder.enter(Phase::Zeros);
        record(recorder, || TestEvent::Zeros { rows: zeros.clone() });
        let Some(leading) = difference.last() else { return zeros };
        let (power, exceptions) = (difference.len() - 1, roots(leading));
        record(recorder, || TestEvent::Leading {
            power,
            coefficient: leading.clone(),
            exceptions: exceptions.clone(),
        });
        for (row, polynomial) in lines.into_iter().enumerate() {
            record(recorder, || TestEvent::GridRow { row, polynomial, zeros: zeros[row].clone() });
        }
        let exceptional = exceptions.iter().map(|row| zeros[*row].len()).sum();
        let ordinary = zeros.iter().map(Vec::len).sum::<usize>() - exceptional;
        record(recorder, || TestEvent::ZeroCount { power, exceptional, ordinary });
        zeros
    }
}
