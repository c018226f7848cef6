//! The problem, the result, its conventions and its cost.

use super::Explainer;
use crate::formula::{Formula, Prose};
use crate::print::counted;
use crate::ring::{AnyRing, Value};
use crate::solve::Answer;
use crate::{Command, Field, math, prose};
use twiddle_core::ring::{Counts, FloatComplex};
use twiddle_core::trace::{Direction, Event};
use twiddle_core::transform::Algorithm;

#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Summary {
    /// The answer, its main line first.
    pub lines: Vec<Formula>,
    /// What else the answer says: a verdict, a comparison, the counted operations.
    pub remarks: Vec<Prose>,
    /// ω, sign, scaling and order.
    pub conventions: Prose,
}

fn cost(counts: &Counts) -> String {
    format!(
        "{} and {}",
        counted(counts.multiplications, "multiplication"),
        counted(counts.additions, "addition")
    )
}

impl Explainer<'_> {
    /// What is being done, in a line.
    pub fn title(&self) -> Prose {
        let ring = self.printer.ring_name();
        match (self.solution.problem.command(), &self.solution.root) {
            (Command::Dft, _) => prose!("The transform of $f$ in #", ring),
            (Command::Idft, _) => prose!("The inverse transform of $y$ in #", ring),
            (Command::Multiply, Some(_)) => prose!("The FFT product of $f$ and $g$ in #", ring),
            (Command::Multiply, None) => prose!("The schoolbook product of $f$ and $g$ in #", ring),
            (Command::Roots, _) => prose!("Primitive roots of unity in #", ring),
            (Command::Vandermonde, _) => prose!("The matrices $V_ω$ and $V_{ω^{−1}}$ in #", ring),
            (Command::ExerciseZ17, _) => prose!("The exercise: one product in #, in five parts", ring),
        }
    }

    /// The inputs as they were understood.
    pub fn givens(&self) -> Vec<Formula> {
        let (printer, solution) = (&self.printer, self.solution);
        let inputs =
            solution.inputs.iter().map(|(field, vector)| match (field, solution.problem.command()) {
                (_, Command::Idft) => math!("y = #", printer.vector(&vector.entries)),
                (Field::G, _) => math!("g = #", printer.polynomial(&vector.entries)),
                _ => math!("f = #", printer.polynomial(&vector.entries)),
            });
        let length = solution.n.map(|n| math!("n = #", n));
        inputs
            .chain(length)
            .chain(solution.omega.as_ref().map(|omega| math!("ω = #", printer.value(omega))))
            .collect()
    }

    /// What a part of the exercise asks.
    pub fn task(&self, part: usize) -> Prose {
        match part {
            1 => prose!("Multiply $f$ and $g$ the schoolbook way."),
            2 => prose!(
                "Show that $ω$ is a primitive # root of unity, and find $ω^{−1}$.",
                crate::print::ordinal(self.n())
            ),
            3 => prose!("Write down $V_ω$ and $V_{ω^{−1}}$, and multiply them."),
            4 => prose!("Trace the transforms of $f$ and $g$, and multiply the values pointwise."),
            _ => prose!("Transform the products with $ω^{−1}$, and compare with part 1."),
        }
    }

    /// "Butterfly 10 of 12": the kind of a step and its place among those of its phase.
    pub fn step_label(&self, index: usize) -> String {
        let steps = self.solution.steps();
        let event = &steps[index].event;
        let name = match event {
            Event::Pad { .. } => "Padding",
            Event::Split { .. } => "Split",
            Event::Base { .. } => "Base case",
            Event::Butterfly { .. } => "Butterfly",
            Event::Return { .. } => "Return",
            Event::Row { .. } => "Matrix row",
            Event::InvertRoot { .. } => "Inverse root",
            Event::Pointwise { .. } => "Point",
            Event::Scale { .. } => "Scaling",
            Event::Convolution { .. } => "Coefficient",
            Event::Compare { .. } => "Comparison",
            Event::Power { .. } => "Power",
            Event::OrderTest { .. } => "First condition",
            Event::UnitTest { .. } => "Second condition",
            Event::GapTest { .. } => "Third condition",
            Event::Matrix { .. } => "Matrix",
            Event::GeometricSum { .. } => "Diagonal",
            _ => "Conclusion",
        };
        let section = self.outline.section_at(index).steps.clone();
        let alike = |range: std::ops::Range<usize>| {
            steps[range]
                .iter()
                .filter(|step| std::mem::discriminant(&step.event) == std::mem::discriminant(event))
                .count()
        };
        match alike(section.clone()) {
            1 => name.into(),
            total => format!("{name} {} of {total}", alike(section.start..index + 1)),
        }
    }

    /// The vector that the problem asks for, if its answer is one.
    pub fn main_vector(&self) -> Option<&[Value]> {
        match &self.solution.answer {
            Answer::Values { values, .. } | Answer::Product { coefficients: values, .. } => Some(values),
            Answer::Exercise(answers) => Some(&answers.coefficients),
            Answer::Roots { .. } | Answer::Matrices(..) => None,
        }
    }

    pub fn summary(&self) -> Summary {
        let (printer, solution, n) = (&self.printer, self.solution, self.n());
        let as_product = |coefficients: &[Value]| {
            let list =
                (!coefficients.is_empty()).then(|| math!("\"coefficients \"#", printer.vector(coefficients)));
            [math!("f·g = #", printer.polynomial(coefficients))].into_iter().chain(list).collect()
        };
        let agreement = |agree: bool| match agree {
            true => prose!("The FFT product and the schoolbook product agree."),
            false => prose!("The FFT product and the schoolbook product disagree, through rounding."),
        };
        let (lines, remarks) = match &solution.answer {
            Answer::Values { values, algorithm, counts } => {
                let lines = match solution.problem.command() {
                    Command::Idft => vec![
                        math!("\"coefficients \"#", printer.vector(values)),
                        math!("f = #", printer.polynomial(values)),
                    ],
                    _ => vec![math!("\"DFT\"_ω(f) = #", printer.vector(values))],
                };
                let name = if *algorithm == Algorithm::Matrix { "matrix" } else { "FFT" };
                (
                    lines,
                    vec![Prose::text(format!(
                        "The {name} took {}, its table of powers included.",
                        cost(counts)
                    ))],
                )
            }
            Answer::Product { coefficients, by_fft, by_schoolbook, agree } => {
                let costs = match (by_fft, by_schoolbook) {
                    (Some(fft), Some(schoolbook)) => {
                        let winner = if fft.multiplications < schoolbook.multiplications {
                            "The FFT wins"
                        } else {
                            "At this size the schoolbook method wins"
                        };
                        Some(format!(
                            "{winner}: the FFT took {}, the schoolbook method {}.",
                            cost(fft),
                            cost(schoolbook)
                        ))
                    }
                    (fft, schoolbook) => {
                        fft.or(*schoolbook).map(|counts| format!("It took {}.", cost(&counts)))
                    }
                };
                (
                    as_product(coefficients),
                    agree.map(agreement).into_iter().chain(costs.map(Prose::text)).collect(),
                )
            }
            Answer::Exercise(answers) => (as_product(&answers.coefficients), vec![agreement(answers.agree)]),
            Answer::Matrices(..) => (vec![math!("V_ω·V_{ω^{−1}} = #I", n)], Vec::new()),
            Answer::Roots { all, .. } => {
                let found = solution.root.iter().flat_map(|root| {
                    let [omega, inverse] = [Direction::Forward, Direction::Inverse]
                        .map(|direction| printer.value(root.omega(direction)));
                    [
                        math!("ω = #", omega),
                        math!("ω^{−1} = #", inverse),
                        math!(
                            "\"powers \"#",
                            printer.vector(&root.powers(&solution.ring, Direction::Forward))
                        ),
                    ]
                });
                let listed = all
                    .iter()
                    .filter(|all| !all.is_empty())
                    .map(|all| math!("\"all primitive roots \"#", printer.vector(all)));
                (
                    found.chain(listed).collect(),
                    [self.verdict()].into_iter().chain(self.root_origin()).collect(),
                )
            }
        };
        Summary { lines, remarks, conventions: self.conventions(true) }
    }

    /// e^(±2πi·k/n), for a complex ω.
    pub(super) fn angle_form(&self) -> Option<Formula> {
        let n = self.solution.root.as_ref()?.n();
        let k = FloatComplex::nearest_exponent(n, self.solution.omega.as_ref()?.approximate()?);
        let (sign, k) = if 2 * k > n { ('−', n - k) } else { ('+', k) };
        Some(match k {
            0 => 1.into(),
            1 => math!("e^{#2πi/#}", Formula::Mark(sign), n),
            _ => math!("e^{#2πi·#/#}", Formula::Mark(sign), k, n),
        })
    }

    /// `rounds` tells whether the document rounds decimals, as JSON does not.
    pub(crate) fn conventions(&self, rounds: bool) -> Prose {
        let (printer, solution) = (&self.printer, self.solution);
        let mut sentences = Vec::new();
        if let Some(root) = &solution.root {
            let omega = self.angle_form().unwrap_or_else(|| printer.value(root.omega(Direction::Forward)));
            sentences.push(prose!("$ω = #$, $n = #$. The forward transform is $Σ_j a_j ω^{jk}$, unscaled; the inverse uses $ω^{−1}$ and divides by $n$.", omega, root.n()));
        }
        sentences.push(prose!("Lists are in natural order, constant term first."));
        match &solution.ring {
            ring if ring.modulus().is_some() && printer.style.symmetric => {
                sentences.push(prose!("Residues are symmetric about 0."))
            }
            ring if ring.modulus().is_some() => sentences.push(prose!("Residues are non-negative.")),
            AnyRing::Integer(_) => {}
            ring if rounds && (*ring == AnyRing::FLOAT || printer.style.decimals) => {
                sentences.push(prose!("Decimals are rounded to # places.", printer.places()))
            }
            AnyRing::Exact(_) if !24_usize.is_multiple_of(self.n()) => {
                sentences.push(prose!("$ω_N$ stands for $e^{2πi/N}$."))
            }
            _ => {}
        }
        sentences.into_iter().reduce(Prose::then).unwrap_or_default()
    }
}
