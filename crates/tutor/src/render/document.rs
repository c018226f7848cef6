//! What a document says, in order. Each format only typesets these blocks.

use crate::explain::{Explainer, Section, kind_name};
use crate::formula::{Formula, Prose};
use crate::solve::Answer;
use crate::{math, prose};
use std::collections::HashSet;
use twiddle_core::trace::{Direction, Event, Phase, TestEvent};

pub(crate) enum Block {
    Title(Prose),
    /// A part of the exercise.
    Part(Prose),
    Heading(Prose),
    /// Side by side if they fit, at this depth of a recursion.
    Equations(usize, Vec<Formula>),
    /// A sentence about the equations before it.
    Reason(usize, Prose),
    Paragraph(Prose),
}

fn lines(formulas: Vec<Formula>) -> impl Iterator<Item = Block> {
    formulas.into_iter().map(|formula| Block::Equations(0, vec![formula]))
}

impl Explainer<'_> {
    pub(crate) fn document(&self) -> Vec<Block> {
        let solution = self.solution;
        let mut blocks = vec![Block::Title(self.title())];
        if !solution.steps().is_empty() {
            blocks.extend(lines(self.givens()));
        }
        blocks.extend(
            solution
                .notes
                .iter()
                .map(|note| Block::Paragraph(Prose::text(format!("Note: {}", note.message)))),
        );
        let mut part = None;
        for section in &self.outline.sections {
            if let Some(number) = section.part.filter(|_| section.part != part) {
                blocks.push(Block::Part(prose!("Part #.", number).then(self.task(number))));
            }
            part = section.part;
            self.section(section, &mut blocks);
        }

        let summary = self.summary();
        blocks.push(Block::Heading(prose!("Result")));
        if let (Answer::Matrices(matrices, product), []) = (&solution.answer, solution.steps()) {
            let of = |direction| {
                self.square(Self::matrix_name(direction), |row, column| {
                    Some(matrices.entry(direction, row, column))
                })
            };
            let product =
                self.square(math!("V_ω·V_{ω^{−1}}"), |row, column| Some(product.entry(row, column)));
            blocks.extend(lines(vec![of(Direction::Forward), of(Direction::Inverse), product]));
        }
        blocks.extend(lines(summary.lines));
        blocks.extend(summary.remarks.into_iter().map(Block::Paragraph));
        blocks.extend([Block::Heading(prose!("Conventions")), Block::Paragraph(summary.conventions)]);
        blocks
    }

    /// The reason for a kind of step is given the first time only, so that the numbers stand out.
    fn section(&self, section: &Section, blocks: &mut Vec<Block>) {
        // The result follows, and says the same.
        if section.phase == Phase::Verdict {
            return;
        }
        blocks.push(Block::Heading(Prose::text(section.title.clone())));
        let mut explained = HashSet::new();
        let is_first_transform =
            self.outline.transforms.first().is_none_or(|first| first.phase == section.phase);
        for index in section.steps.clone() {
            let step = &self.solution.steps()[index];
            let (depth, explanation) = (step.call.map_or(0, |call| call.depth as usize), self.step(index));
            let is_last = index + 1 == section.steps.end;
            let (is_new, repeats) = match &step.event {
                _ if self.solution.mishap().is_some_and(|mishap| mishap.step == index) => (true, false),
                Event::Candidate { is_generator, .. } => (*is_generator, true),
                Event::Block(_) | Event::Integer(_) | Event::Remainder(_) => (false, true),
                Event::Test(event) => (is_last || !matches!(**event, TestEvent::Trial { .. }), true),
                Event::Matching(_) | Event::Lattice(_) => (is_last, true),
                Event::Sample { index, .. } => (*index == 0, true),
                Event::GeometricSum { row, column, .. } => (row == column, true),
                Event::Power { exponent, .. } => (*exponent == self.n(), true),
                Event::Pointwise { .. }
                | Event::Convolution { .. }
                | Event::Row { .. }
                | Event::Stage { .. } => (false, true),
                _ => (step.call.is_none(), step.call.is_some()),
            };
            // Operations and deletions have a line of pseudocode for each of their reasons.
            let kind = || match step.event {
                Event::Matching(_) | Event::Lattice(_) => {
                    self.code(index).lines.iter().position(|line| line.lit)
                }
                _ => None,
            };
            let first_of_kind = !is_new
                && repeats
                && (step.call.is_none() || is_first_transform)
                && explained.insert((kind_name(&step.event), kind()));
            blocks.push(Block::Equations(depth, explanation.equations));
            blocks.extend((is_new || first_of_kind).then_some(Block::Reason(depth, explanation.sentence)));
            blocks.extend(
                Some(self.displays(index))
                    .filter(|shown| !shown.is_empty())
                    .map(|shown| Block::Equations(depth, shown)),
            );
        }
    }
}
