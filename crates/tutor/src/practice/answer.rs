//! `mark`: a whole answer, read, compared by value and diagnosed.

use super::cells::{agree, tolerance};
use super::diagnosis::{Diagnosis, Examiner};
use super::{Mistake, Variant};
use crate::explain::{Explainer, Outline, whole};
use crate::formula::{Formula, Prose};
use crate::limits::{MATRIX_SIDE, WORD_LENGTH};
use crate::link::{Link, Position};
use crate::notation::{self, Cause};
use crate::print::{Length, Printer};
use crate::ring::{AnyRing, Value};
use crate::solve::lattice::{Finding, Lattice};
use crate::solve::{Answer, integers, required};
use crate::{Command, Detail, Field, InputError, Problem, Solution, Style, math, prose, solve};
use twiddle_core::crt::Outcome;
use twiddle_core::lattice::{combine, dot};
use twiddle_core::ring::Ring;
use twiddle_core::trace::{Event, Quantity, Silent};

/// An answer as it was understood, and what is wrong with it.
#[derive(Debug)]
#[non_exhaustive]
pub struct Marking {
    pub solution: Solution,
    pub entries: Vec<Value>,
    /// The answer, if it is a word rather than numbers.
    claim: Option<bool>,
    /// The places at which it is wrong or has no entry.
    pub wrong: Vec<usize>,
    pub mistakes: Vec<Mistake>,
    /// The first step that differs.
    pub step: Option<usize>,
}

fn in_link(error: InputError) -> InputError {
    InputError::new(Field::Link, format!("Its problem cannot be solved. {error}"))
}

/// The problem behind a link, which may be a whole address, or name a practice exercise.
fn marked_problem(text: &str) -> Result<Problem, InputError> {
    let refuse = |message: &str| InputError::new(Field::Link, message);
    let link = Link::pasted(text).ok_or_else(|| {
        refuse(
            "This is no link to a problem. Copy one from the page, or write it like dft?ring=17&a=1,2,3,4.",
        )
    })?;
    if let Some(complaint) = link.complaints.first() {
        return Err(refuse(complaint.trim_end_matches(" It was ignored.")));
    }
    match link.problem.command() {
        Command::Practice => Ok(Variant::of(&link.problem).map_err(in_link)?.problem),
        Command::Mark | Command::Break | Command::Vandermonde => {
            Err(refuse("This problem has no single answer to mark. Work it by hand in the page instead."))
        }
        _ => Ok(link.problem),
    }
}

/// What a problem answers with yes or no.
fn truth(answer: &Answer) -> Option<bool> {
    Some(match answer {
        Answer::Identity(test) => test.witness.is_none(),
        Answer::Matching(search) => search.matching.is_some(),
        Answer::Congruence(outcome) => matches!(outcome, Outcome::Solved(..)),
        Answer::Roots { failure, .. } => failure.is_none(),
        Answer::Lattice(lattice) => {
            if let Finding::Member(x) = &lattice.finding {
                x.is_some()
            } else {
                return None;
            }
        }
        _ => return None,
    })
}

fn claim(text: &str) -> Option<bool> {
    match text.trim().trim_end_matches('.').to_lowercase().as_str() {
        "yes" | "true" | "equal" => Some(true),
        "no" | "false" | "none" | "no solution" | "not equal" => Some(false),
        _ => None,
    }
}

fn read_vector(text: &str, ring: &AnyRing) -> Result<Vec<Value>, InputError> {
    let read = |ring| notation::vector(text, ring, WORD_LENGTH).map(|vector| vector.entries);
    let read = read(ring)
        .or_else(|fault| if fault.cause() == Cause::Inexact { read(&AnyRing::FLOAT) } else { Err(fault) });
    read.map_err(in_answer)
}

/// The ring is the problem's, so advice to change it is dropped.
fn in_answer(fault: notation::Fault) -> InputError {
    let mut error = fault.in_field(Field::Answer);
    if error.fixes.pop_if(|fix| fix.field == Field::Ring).is_some() {
        error.message = "This is no number of the problem's ring.".into();
    }
    error
}

/// The answer's entries and the right ones. Where several answers are right, it is its own.
fn lattice_answer(lattice: &Lattice, solution: &Solution, text: &str) -> Result<[Vec<Value>; 2], InputError> {
    let hermite = &lattice.hermite;
    if let Finding::Form = lattice.finding {
        let rows =
            notation::matrix(text, &AnyRing::INTEGERS, MATRIX_SIDE, &mut Vec::new()).map_err(in_answer)?;
        let forms = [hermite.form().vectors(), hermite.basis()].map(|vectors| lattice.rows(vectors));
        let shape = |rows: &[Vec<_>]| (rows.len(), rows.first().map_or(0, Vec::len));
        let Some(form) = forms.iter().find(|form| shape(form) == (rows.len(), rows[0].len())) else {
            let (height, width) = shape(&forms[0]);
            return Err(InputError::new(
                Field::Answer,
                format!("H has {height} rows and {width} columns. Give it row by row, as in [1 0; 2 5]."),
            ));
        };
        return Ok([rows.concat(), whole(&form.concat())]);
    }
    let entries = read_vector(text, &AnyRing::INTEGERS)?;
    let x = integers(&entries);
    let (is_right, model) = match &lattice.finding {
        Finding::Shortest(s) => {
            (dot(&x, &x) == dot(s, s) && hermite.coordinates::<Value>(&x, &mut Silent).is_some(), s.clone())
        }
        Finding::Member(Some(model)) => (
            x.len() == model.len() && whole(&combine(hermite.given(), &x)) == solution.input(Field::V),
            model.clone(),
        ),
        _ => (false, Vec::new()),
    };
    Ok([entries.clone(), if is_right { entries } else { whole(&model) }])
}

fn entries_and_expected(explainer: &Explainer, text: &str) -> Result<[Vec<Value>; 2], InputError> {
    let (solution, ring) = (explainer.solution, &explainer.solution.ring);
    let number = || notation::long_integer(text).map_err(in_answer);
    let expected = match &solution.answer {
        Answer::Lattice(lattice) => return lattice_answer(lattice, solution, text),
        Answer::Integer { product, .. } => return Ok([vec![number()?.into()], vec![product.clone().into()]]),
        Answer::Congruence(Outcome::Solved(Quantity::Integer(x), Quantity::Integer(modulus))) => {
            let entry = number()?;
            let expected = if ((&entry - x) % modulus).is_zero() { entry.clone() } else { x.clone() };
            return Ok([vec![entry.into()], vec![expected.into()]]);
        }
        Answer::Congruence(Outcome::Solved(Quantity::Polynomial(x), _)) => x.clone(),
        Answer::Sums { sums, .. } => sums.iter().map(|(sum, _)| sum.clone().into()).collect(),
        Answer::Roots { .. } => solution
            .root
            .iter()
            .flat_map(|root| root.powers(ring, twiddle_core::trace::Direction::Forward))
            .collect(),
        Answer::Identity(_) | Answer::Matching(_) => {
            return Err(InputError::new(Field::Answer, "Answer yes or no."));
        }
        _ => explainer.main_vector().unwrap_or_default().to_vec(),
    };
    // Interpolation over ℤ is worked in ℚ, and its result is whole.
    let ring = if let Some(Value::Integer(_)) = expected.first() { &AnyRing::INTEGERS } else { ring };
    Ok([read_vector(text, ring)?, expected])
}

/// The step that produces entry k of the result.
fn producer(explainer: &Explainer, k: usize) -> Option<usize> {
    let steps = explainer.solution.steps();
    match &explainer.outline.transforms[..] {
        [transform] if explainer.solution.problem.command() == Command::Dft => {
            transform.outputs().get(k).map(|(_, step)| *step)
        }
        _ => None,
    }
    .or_else(|| {
        steps.iter().rposition(|step| match &step.event {
            Event::Convolution { degree, .. } => *degree <= k,
            Event::Power { exponent, .. } => *exponent <= k.max(1),
            Event::Compare { .. } | Event::Product { .. } => false,
            _ => step.phase != twiddle_core::trace::Phase::RootTest,
        })
    })
}

fn is_other_style(problem: &Problem, lattice: &Lattice, entries: &[Value]) -> bool {
    let other = problem.clone().with(Field::Style, if lattice.by_rows { "columns" } else { "rows" });
    solve(&other, Detail::Result).is_ok_and(|other| {
        matches!(&other.answer, Answer::Lattice(other) if whole(&other.rows(other.hermite.form().vectors()).concat()) == entries)
    })
}

pub(crate) fn mark(problem: &Problem) -> Result<Marking, InputError> {
    let (marked, text) =
        (marked_problem(required(problem, Field::Link)?)?, required(problem, Field::Answer)?);
    let solution =
        solve(&marked, Detail::Steps).or_else(|_| solve(&marked, Detail::Result)).map_err(in_link)?;
    if let Some((claim, truth)) = claim(text).zip(truth(&solution.answer)) {
        let (wrong, step) = if claim == truth {
            (Vec::new(), None)
        } else {
            (vec![0], solution.steps().len().checked_sub(1))
        };
        return Ok(Marking {
            solution,
            entries: Vec::new(),
            claim: Some(claim),
            wrong,
            mistakes: Vec::new(),
            step,
        });
    }

    let outline = Outline::new(&solution);
    let explainer = Explainer::new(&solution, &outline, Style::default(), Length::Full);
    let ([entries, expected], tolerance) = (entries_and_expected(&explainer, text)?, tolerance(text));
    // A polynomial's missing coefficients are zeros. A transform's missing values are missing.
    let is_polynomial = marked.command() != Command::Dft
        && (explainer.main_vector().is_some()
            || matches!(solution.answer, Answer::Congruence(Outcome::Solved(Quantity::Polynomial(_), _))));
    let is_zero = |value: &Value| {
        [solution.ring.zero(), AnyRing::INTEGERS.zero()].iter().any(|zero| agree(value, zero, tolerance))
    };
    let is_right = |k: &usize| match (entries.get(*k), expected.get(*k)) {
        (Some(entry), Some(expected)) => agree(entry, expected, tolerance),
        (one, other) => is_polynomial && one.or(other).is_some_and(is_zero),
    };
    let wrong: Vec<usize> = (0..entries.len().max(expected.len())).filter(|k| !is_right(k)).collect();

    let diagnosis = match (&solution.answer, marked.command()) {
        _ if wrong.is_empty() => None,
        (Answer::Lattice(lattice), Command::Hnf) => is_other_style(&marked, lattice, &entries)
            .then(|| Diagnosis { mistakes: vec![Mistake::OtherStyle], step: Some(0) }),
        (_, Command::Dft | Command::Idft | Command::Multiply | Command::ExerciseZ17) => Examiner {
            solution: &solution,
            outline: &outline,
            answer: &entries,
            expected: &expected,
            tolerance,
        }
        .diagnose(),
        _ => None,
    };
    let step = diagnosis
        .as_ref()
        .and_then(|diagnosis| diagnosis.step)
        .or_else(|| wrong.iter().take(1024).filter_map(|k| producer(&explainer, *k)).min());
    let mistakes = diagnosis.map_or(Vec::new(), |diagnosis| diagnosis.mistakes);
    Ok(Marking { solution, entries, claim: None, wrong, mistakes, step })
}

impl Marking {
    /// The answer as it was understood.
    pub fn echo(&self, printer: &Printer) -> Formula {
        match (self.claim, &self.entries[..], &self.solution.answer) {
            (Some(claim), ..) => math!(if claim { "\"yes\"" } else { "\"no\"" }),
            (_, [only], _) => printer.value(only),
            (_, entries, Answer::Lattice(lattice)) if matches!(lattice.finding, Finding::Form) => {
                let length = lattice.hermite.given()[0].len();
                let width = if lattice.by_rows { length } else { entries.len() / length };
                printer.matrix(&Vec::from_iter(entries.chunks(width).map(<[Value]>::to_vec)), |entry| {
                    printer.value(entry)
                })
            }
            (_, entries, _) => printer.vector(entries),
        }
    }

    /// Whether it is right, where not, and why.
    pub fn verdict(&self) -> Vec<Prose> {
        const LISTED: usize = 12;
        if self.wrong.is_empty() {
            return vec![prose!("Right.")];
        }
        let places: Vec<String> = self
            .wrong
            .iter()
            .take(LISTED)
            .map(usize::to_string)
            .chain((self.wrong.len() > LISTED).then(|| "…".into()))
            .collect();
        let place = match self.entries.len().max(self.wrong.len()) {
            0 | 1 => prose!("Not right."),
            _ => prose!("Not right. Counting from 0, it is wrong or has no entry at #.", places.join(", ")),
        };
        let advice = self.mistakes.iter().map(|mistake| mistake.advice());
        [place]
            .into_iter()
            .chain(advice)
            .chain((self.mistakes.is_empty() && self.claim.is_none()).then(Mistake::none_fits))
            .collect()
    }

    /// The link to the first step that differs.
    pub fn link(&self) -> Option<Link> {
        self.step.map(|step| Link { step: Position::At(step), ..Link::new(self.solution.problem.clone()) })
    }
}
