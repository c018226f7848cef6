//! An index of a trace: its sections, and for each value the step that produced it.

use crate::formula::Formula;
use crate::ring::Value;
use crate::{Command, Solution, math};
use std::cell::OnceCell;
use std::ops::Range;
use twiddle_core::trace::{Call, Direction, Event, Operand, Phase, Silent, Step};
use twiddle_core::vandermonde::Vandermonde;

/// Built once for a solution, so that any step can be drawn without replaying the others.
#[derive(Debug)]
#[non_exhaustive]
pub struct Outline {
    pub sections: Vec<Section>,
    pub transforms: Vec<Transform>,
    /// Every vector that the algorithm works out, in order.
    pub series: Vec<Series>,
    /// ω⁰, …, ωⁿ⁻¹, even of an ω that fails the test.
    pub powers: Vec<Value>,
    pub matrices: Option<Vandermonde<Value>>,
    diagonals: Vec<OnceCell<Value>>,
    pub(super) extra_places: usize,
}

/// The steps of one phase.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Section {
    pub phase: Phase,
    pub title: String,
    /// The part of the exercise, from 1.
    pub part: Option<usize>,
    pub steps: Range<usize>,
}

/// A vector, with the step at which each entry becomes known.
#[derive(Debug)]
#[non_exhaustive]
pub struct Series {
    pub symbol: Formula,
    pub meaning: &'static str,
    pub entries: Vec<(Value, usize)>,
}

/// One run of the transform.
#[derive(Debug)]
#[non_exhaustive]
pub struct Transform {
    pub phase: Phase,
    pub direction: Direction,
    /// The letter of the polynomial that it evaluates.
    pub letter: char,
    pub steps: Range<usize>,
    pub input: Vec<Value>,
    /// For each level and row of the butterfly network, the step that produced the value.
    /// It is empty if the transform went by the matrix.
    produced: Vec<Vec<usize>>,
    /// For each depth and offset, the steps of that call.
    calls: Vec<Vec<Range<usize>>>,
    outputs: Vec<(Value, usize)>,
}

/// A place in the butterfly network. Level ℓ holds the outputs of the calls of size 2^ℓ.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Node {
    pub level: u32,
    pub row: usize,
}

fn reversed(value: usize, bits: u32) -> usize {
    value.reverse_bits().checked_shr(usize::BITS - bits).unwrap_or(0)
}

impl Node {
    /// Output k of a call. Even halves lie above odd ones, which reverses the offset's bits.
    pub fn of(call: Call, k: usize) -> Self {
        Self { level: call.size.ilog2(), row: reversed(call.offset, call.depth) * call.size + k }
    }

    /// The call that returns this value in a transform of length n, and which of its outputs it is.
    pub fn call(self, n: usize) -> (Call, usize) {
        let bits = (self.level..n.ilog2()).rev();
        let call = bits.fold(Call::outermost(n), |call, bit| call.halves()[self.row >> bit & 1]);
        (call, self.row % call.size)
    }
}

impl Transform {
    pub(super) fn letter_of(phase: Phase) -> char {
        match phase {
            Phase::EvaluateG => 'g',
            Phase::Inverse => 'y',
            _ => 'f',
        }
    }

    fn new(section: &Section, steps: &[Step<Value>], input: Vec<Value>) -> Self {
        let n = input.len();
        let is_recursive = steps[section.steps.end - 1].call.is_some();
        let levels = if is_recursive { n.ilog2() as usize + 1 } else { 0 };
        let mut produced = vec![vec![0; n]; levels];
        let mut calls: Vec<_> = (0..levels).map(|depth| vec![0..0; 1 << depth]).collect();
        let mut outputs = vec![None; n];
        for index in section.steps.clone() {
            let Step { event, call, .. } = &steps[index];
            let results = match (event, call) {
                (Event::Base { value, .. }, _) => vec![(0, value)],
                (Event::Row { index: k, sum, .. }, _) => vec![(*k, sum)],
                (Event::Butterfly { index: k, sum, difference, .. }, Some(call)) => {
                    vec![(*k, sum), (k + call.size / 2, difference)]
                }
                _ => Vec::new(),
            };
            for (k, value) in results {
                if let Some(node) = call.map(|call| Node::of(call, k)) {
                    produced[node.level as usize][node.row] = index;
                }
                if call.is_none_or(|call| call.depth == 0) {
                    outputs[k] = Some((value.clone(), index));
                }
            }
            if let Some(call) = call {
                let span = &mut calls[call.depth as usize][call.offset];
                *span = if span.end == 0 { index } else { span.start }..index + 1;
            }
        }
        Self {
            phase: section.phase,
            direction: if section.phase == Phase::Inverse { Direction::Inverse } else { Direction::Forward },
            letter: Self::letter_of(section.phase),
            steps: section.steps.clone(),
            input,
            produced,
            calls,
            outputs: outputs.into_iter().flatten().collect(),
        }
    }

    pub fn n(&self) -> usize {
        self.input.len()
    }

    pub fn is_recursive(&self) -> bool {
        !self.produced.is_empty()
    }

    /// The results in natural order, each with its step.
    pub fn outputs(&self) -> &[(Value, usize)] {
        &self.outputs
    }

    /// The step that produced the value at a node.
    pub fn producer(&self, node: Node) -> usize {
        self.produced[node.level as usize][node.row]
    }

    pub fn value<'a>(&'a self, steps: &'a [Step<Value>], node: Node) -> &'a Value {
        match &steps[self.producer(node)].event {
            Event::Butterfly { sum, .. } if node.row >> (node.level - 1) & 1 == 0 => sum,
            Event::Butterfly { difference, .. } => difference,
            _ => &self.input[node.call(self.n()).0.offset],
        }
    }

    /// From a call's first step to its last, with those of the calls inside it.
    pub fn steps_of(&self, call: Call) -> Range<usize> {
        self.calls[call.depth as usize][call.offset].clone()
    }

    /// The coefficients that a call receives.
    pub fn coefficients(&self, call: Call) -> Vec<Value> {
        self.input[call.offset..].iter().step_by(1 << call.depth).cloned().collect()
    }
}

impl Outline {
    pub fn new(solution: &Solution) -> Self {
        let (steps, ring) = (solution.steps(), &solution.ring);
        // Without steps n may be in the millions, and nothing is drawn.
        let root = solution.root.as_ref().filter(|_| !steps.is_empty());
        let listed = steps.iter().filter_map(|step| match &step.event {
            Event::Power { previous, .. } => Some(previous.clone()),
            _ => None,
        });
        let powers = root.map_or_else(|| listed.collect(), |root| root.powers(ring, Direction::Forward));
        let sections = sections(solution);
        let transforms: Vec<_> = (sections.iter())
            .filter_map(|section| {
                Some(Transform::new(section, steps, transform_input(section.phase, steps)?))
            })
            .collect();
        Self {
            series: series(solution, &transforms),
            sections,
            transforms,
            diagonals: vec![OnceCell::new(); powers.len()],
            powers,
            matrices: root.map(|root| Vandermonde::new(ring, root, &mut Silent)),
            extra_places: solution.extra_places(),
        }
    }

    /// ωᵏ or ω⁻ᵏ.
    pub fn power(&self, direction: Direction, k: usize) -> Option<&Value> {
        let n = self.powers.len();
        let k = k.checked_rem(n)?;
        self.powers.get(if direction == Direction::Inverse { (n - k) % n } else { k })
    }

    /// Entry (row, column) of V_ω·V_{ω⁻¹}, summed when its diagonal is first asked for.
    pub fn product_entry(&self, solution: &Solution, row: usize, column: usize) -> Option<&Value> {
        let (matrices, n) = (self.matrices.as_ref()?, self.diagonals.len());
        Some(
            self.diagonals[(row + n - column) % n]
                .get_or_init(|| matrices.geometric_sum(&solution.ring, row, column).1),
        )
    }

    /// The section that holds a step, which must be one of the solution's.
    pub fn section_at(&self, step: usize) -> &Section {
        &self.sections[self.sections.partition_point(|section| section.steps.end <= step)]
    }

    /// The transform that a step belongs to, prepares or follows.
    pub fn transform_at(&self, steps: &[Step<Value>], step: usize) -> Option<&Transform> {
        match steps[step].event {
            Event::Pad { operand: Operand::G, .. } => self.transforms.get(1),
            _ => self
                .transforms
                .iter()
                .rfind(|transform| transform.steps.start <= step)
                .or(self.transforms.first()),
        }
    }
}

fn transform_input(phase: Phase, steps: &[Step<Value>]) -> Option<Vec<Value>> {
    let wanted = match phase {
        Phase::EvaluateF => Operand::F,
        Phase::EvaluateG => Operand::G,
        Phase::Inverse => Operand::Y,
        _ => return None,
    };
    let entries = steps.iter().flat_map(|step| match &step.event {
        Event::Pad { operand, padded, .. } if *operand == wanted => padded.as_slice(),
        Event::Pointwise { product, .. } if wanted == Operand::Y => std::slice::from_ref(product),
        _ => &[],
    });
    Some(entries.cloned().collect())
}

fn sections(solution: &Solution) -> Vec<Section> {
    let n = solution.n.unwrap_or(1);
    let is_exercise = solution.problem.command() == Command::ExerciseZ17;
    let mut start = 0;
    let section = |steps: &[Step<Value>]| {
        let phase = steps[0].phase;
        let (part, title) = match phase {
            Phase::Schoolbook => (1, "Schoolbook product".into()),
            Phase::Powers => (2, "Powers of ω".into()),
            Phase::RootTest => (2, "Test the root".into()),
            Phase::Matrices => (3, "Two matrices".into()),
            Phase::MatrixProduct => (3, "Their product".into()),
            Phase::Pad => (4, format!("Pad to length {n}")),
            Phase::EvaluateF => (4, "Evaluate f".into()),
            Phase::EvaluateG => (4, "Evaluate g".into()),
            Phase::Pointwise => (4, "Multiply pointwise".into()),
            Phase::Inverse => (5, "Transform back".into()),
            Phase::Scale => (5, format!("Divide by {n}")),
            _ => (5, "Check".into()),
        };
        start += steps.len();
        Section { phase, title, part: is_exercise.then_some(part), steps: start - steps.len()..start }
    };
    solution.steps().chunk_by(|a, b| a.phase == b.phase).map(section).collect()
}

fn series(solution: &Solution, transforms: &[Transform]) -> Vec<Series> {
    let is_product = transforms.len() > 1;
    let mut all = Vec::new();
    let mut products = Vec::new();
    let mut add = |symbol, meaning, entries| all.push(Series { symbol, meaning, entries });
    for (index, step) in solution.steps().iter().enumerate() {
        let at_once = |values: &[Value]| values.iter().map(|value| (value.clone(), index)).collect();
        match &step.event {
            Event::Pad { operand: Operand::Y, padded, .. } => {
                add(math!("y_k"), "given values", at_once(padded))
            }
            Event::Pad { operand: Operand::G, padded, .. } => {
                add(math!("g_k"), "coefficients", at_once(padded))
            }
            Event::Pad { padded, .. } => add(math!("f_k"), "coefficients", at_once(padded)),
            Event::Pointwise { product, .. } => {
                products.push((product.clone(), index));
                if Some(products.len()) == solution.n {
                    add(math!("y_k"), "their products", std::mem::take(&mut products));
                }
            }
            Event::Scale { output, .. } => {
                add(if is_product { math!("h_k") } else { math!("f_k") }, "divided by n", at_once(output))
            }
            Event::Compare { expected, .. } if step.phase == Phase::Check => {
                // In the exercise it is part 1's answer, and is first called on before the scaling.
                let first = solution
                    .steps()
                    .iter()
                    .position(|step| matches!(step.event, Event::Compare { .. }))
                    .unwrap_or(index);
                add(
                    math!("(f·g)_k"),
                    "schoolbook",
                    expected.iter().map(|value| (value.clone(), first)).collect(),
                );
            }
            _ => {}
        }
        if let Some(transform) = transforms.iter().find(|transform| transform.steps.start == index) {
            let letter = Formula::Letter(transform.letter);
            match transform.direction {
                Direction::Forward => add(math!("#(ω^k)", letter), "values", transform.outputs.clone()),
                Direction::Inverse => {
                    add(math!("#(ω^{−k})", letter), "transformed back", transform.outputs.clone())
                }
            }
        }
    }
    all
}
