//! Marking blanks one by one, by value.

use super::rule::Operands;
use super::{Blank, Blanks, Mistake};
use crate::explain::{Explainer, Explanation};
use crate::formula::Prose;
use crate::ring::{AnyRing, Value};
use crate::{Field, math, notation, prose};
use dashu_base::Gcd;
use std::cell::Cell;
use std::collections::BTreeMap;
use twiddle_core::IBig;
use twiddle_core::ring::Ring;

/// What is typed, by the index of its blank.
pub type Entries = BTreeMap<usize, String>;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Verdict {
    Right,
    /// It is what the student's own earlier values give.
    Follows,
    Wrong,
}

/// The value and its verdict, or why the text cannot be read.
pub type Marked = Result<(Value, Verdict), String>;

/// How far from the truth a complex number with this many decimal places may be.
pub(super) fn tolerance(text: &str) -> f64 {
    let places =
        text.split('.').skip(1).map(|rest| rest.bytes().take_while(u8::is_ascii_digit).count()).max();
    places.filter(|places| *places > 0).map_or(0.0, |places| 0.51 * 0.1_f64.powi(places.min(20) as i32))
}

/// Equality, which for complex numbers allows for rounding.
pub(super) fn agree(a: &Value, b: &Value, tolerance: f64) -> bool {
    let is_inexact = tolerance > 0.0 || matches!(a, Value::Float(_));
    a == b
        || a.approximate().zip(b.approximate()).filter(|_| is_inexact).is_some_and(|(a, b)| {
            (a - b).re.abs().max((a - b).im.abs()) <= tolerance + 1e-9 * (1.0 + b.norm())
        })
}

impl Blank {
    fn ring<'a>(&self, explainer: &Explainer<'a>) -> &'a AnyRing {
        if let Value::Integer(_) = self.value { &AnyRing::INTEGERS } else { &explainer.solution.ring }
    }

    fn accepts(&self, entered: &Value, wanted: &Value, text: &str) -> bool {
        match (entered, wanted, &self.modulus) {
            (Value::Integer(a), Value::Integer(b), Some(modulus)) => {
                ((a - b) % IBig::from(modulus.clone())).is_zero()
            }
            _ => agree(entered, wanted, tolerance(text)),
        }
    }

    fn read(&self, explainer: &Explainer, text: &str) -> Result<Value, String> {
        match self.value {
            Value::Integer(_) => notation::long_integer(text).map(Value::from),
            _ => notation::element(text, self.ring(explainer)),
        }
        .map_err(|fault| fault.in_field(Field::Answer).message)
    }
}

impl Blanks {
    /// An earlier blank counts as the student wrote it if that is wrong, and otherwise as it truly is.
    fn carried(&self, marks: &BTreeMap<usize, Marked>, index: usize) -> Value {
        match marks.get(&index) {
            Some(Ok((value, Verdict::Follows | Verdict::Wrong))) => value.clone(),
            _ => self.all[index].value.clone(),
        }
    }

    /// The value that a blank's rule gives on the student's earlier values, under a mistake or none.
    /// Nothing follows from a wrong zero, which would make every later value easy.
    fn followed(
        &self,
        explainer: &Explainer,
        marks: &BTreeMap<usize, Marked>,
        index: usize,
        mistake: Option<Mistake>,
    ) -> Option<Value> {
        let (blank, reads_wrong_zero) = (&self.all[index], Cell::new(false));
        let earlier = |earlier: usize| {
            let (value, own) = (self.carried(marks, earlier), &self.all[earlier]);
            reads_wrong_zero.set(
                reads_wrong_zero.get()
                    || (value != own.value && own.accepts(&value, &own.ring(explainer).zero(), "")),
            );
            value
        };
        let value = Operands { explainer, blanks: self, earlier: &earlier, mistake }
            .value(&blank.rule, blank.ring(explainer));
        value.filter(|_| !reads_wrong_zero.get())
    }

    /// Marks every entry that is not empty.
    pub fn mark(&self, explainer: &Explainer, entries: &Entries) -> BTreeMap<usize, Marked> {
        let mut marks = BTreeMap::new();
        for (index, text) in entries.range(..self.all.len()).filter(|(_, text)| !text.trim().is_empty()) {
            let blank = &self.all[*index];
            let verdict = |value: &Value| match self.followed(explainer, &marks, *index, None) {
                _ if blank.accepts(value, &blank.value, text) => Verdict::Right,
                Some(followed) if blank.accepts(value, &followed, text) => Verdict::Follows,
                _ => Verdict::Wrong,
            };
            let marked = blank.read(explainer, text).map(|value| (value.clone(), verdict(&value)));
            marks.insert(*index, marked);
        }
        marks
    }

    /// The first wrong blank of a group, and the mistake that gives all that is written in its step.
    pub fn diagnose(
        &self,
        explainer: &Explainer,
        entries: &Entries,
        group: &[usize],
    ) -> Option<(usize, Option<Mistake>)> {
        let marks = self.mark(explainer, entries);
        let wrong: Vec<usize> = group
            .iter()
            .copied()
            .filter(|index| matches!(marks.get(index), Some(Ok((_, Verdict::Wrong)))))
            .collect();
        let fits = |mistake: Mistake, mut blanks: std::ops::Range<usize>| {
            blanks.all(|index| match marks.get(&index) {
                Some(Ok((value, _))) => self
                    .followed(explainer, &marks, index, Some(mistake))
                    .is_some_and(|mistaken| self.all[index].accepts(value, &mistaken, &entries[&index])),
                _ => true,
            })
        };
        let step_of = |index: &usize| self.of_step(self.all[*index].step);
        let (first, n) = (wrong.first()?, explainer.n());
        let usual = [
            Mistake::InverseRoot,
            Mistake::SwappedSigns,
            Mistake::UnsquaredRoot,
            Mistake::MissingScale,
            Mistake::BitReversed,
            Mistake::ReversedCoefficients,
        ];
        // Some other root fits almost any one butterfly, so that takes more evidence.
        let others =
            (2..n.saturating_sub(1)).filter(|j| wrong.len() > 2 && j.gcd(n) == 1).map(Mistake::OtherRoot);
        let throughout = usual
            .into_iter()
            .chain(others)
            .find(|mistake| wrong.iter().all(|index| fits(*mistake, step_of(index))));
        Some((
            *first,
            throughout.or_else(|| usual.into_iter().find(|mistake| fits(*mistake, step_of(first)))),
        ))
    }

    /// The idea, the formula, and the numbers as the student has them.
    pub fn hints(&self, explainer: &Explainer, marks: &BTreeMap<usize, Marked>, index: usize) -> [Prose; 3] {
        let (blank, earlier) = (&self.all[index], |earlier| self.carried(marks, earlier));
        let operands = Operands { explainer, blanks: self, earlier: &earlier, mistake: None };
        let [symbols, numbers] = [false, true]
            .map(|has_numbers| prose!("$# = #$", &blank.name, operands.formula(&blank.rule, has_numbers)));
        [prose!(blank.idea), symbols, numbers]
    }

    /// A step with its results left open, for a room to predict.
    pub fn question(&self, explainer: &Explainer, open: &[usize]) -> Explanation {
        const ASKED: usize = 2;
        let operands = Operands {
            explainer,
            blanks: self,
            earlier: &|index| self.all[index].value.clone(),
            mistake: None,
        };
        // A later blank of the step may be computed from an earlier one, and must not show it.
        let shows_another = |index: &usize| {
            let reads = Cell::new(false);
            let earlier = |earlier: usize| {
                reads.set(reads.get() || open.contains(&earlier));
                self.all[earlier].value.clone()
            };
            Operands { earlier: &earlier, ..operands }
                .value(&self.all[*index].rule, self.all[*index].ring(explainer));
            reads.get()
        };
        let equation = |index: &usize| {
            math!(
                "# = # = ?",
                &self.all[*index].name,
                operands.formula(&self.all[*index].rule, !shows_another(index))
            )
        };
        let sentence = open.first().map(|index| prose!(self.all[*index].idea)).unwrap_or_default();
        Explanation { equations: open.iter().take(ASKED).map(equation).collect(), sentence }
    }

    /// What a blank's rule gives on the true earlier values, unless it is only described.
    pub fn recomputed(&self, explainer: &Explainer, index: usize) -> Option<Value> {
        self.followed(explainer, &BTreeMap::new(), index, None)
    }
}
