//! What all figures show at one moment.

use super::geometry::Rect;
use super::text::Text;
use twiddle_core::trace::{Call, Event, Phase, Step};
use twiddle_tutor::explain::{Explainer, Explanation, Node, Transform};
use twiddle_tutor::ring::Value;

/// A value that the reader chose, to see where it came from.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Selection {
    /// A value in the transform that runs in a phase.
    Node(Phase, Node),
    /// An entry of V_ω·V_{ω⁻¹}, by row and column.
    Entry(usize, usize),
    /// Whatever this step produced.
    Step(usize),
}

pub struct Scene<'a> {
    pub explainer: Explainer<'a>,
    /// Values produced up to this step are known.
    pub step: usize,
    /// The step that is lit: the current one, or the one that produced the selection.
    pub focus: usize,
    pub selection: Option<Selection>,
}

impl<'a> Scene<'a> {
    pub fn new(explainer: Explainer<'a>, step: usize, selection: Option<Selection>) -> Self {
        let focus = match selection {
            Some(Selection::Step(step)) => step,
            Some(Selection::Node(phase, node)) => (explainer.outline.transforms.iter())
                .find(|transform| transform.phase == phase)
                .map_or(step, |transform| transform.producer(node)),
            _ => step,
        };
        Self { explainer, step, focus, selection }
    }

    pub fn steps(&self) -> &'a [Step<Value>] {
        self.explainer.solution.steps()
    }

    pub fn event(&self) -> &'a Event<Value> {
        &self.steps()[self.focus].event
    }

    pub fn call(&self) -> Option<Call> {
        self.steps()[self.focus].call
    }

    pub fn transform(&self) -> Option<&'a Transform> {
        self.explainer.outline.transform_at(self.steps(), self.focus)
    }

    /// k, if the focus is the butterfly that gives a call's outputs k and k + size/2.
    pub fn butterfly(&self) -> Option<usize> {
        if let Event::Butterfly { index, .. } = self.event() { Some(*index) } else { None }
    }

    /// The entry of V_ω·V_{ω⁻¹} that is being summed.
    pub fn entry(&self) -> Option<(usize, usize)> {
        match (self.selection, self.event()) {
            (Some(Selection::Entry(row, column)), _) => Some((row, column)),
            (_, Event::GeometricSum { row, column, .. }) => Some((*row, *column)),
            _ => None,
        }
    }

    /// Whether the matrix figure shows V_ω·V_{ω⁻¹} rather than a transform.
    pub fn shows_matrix_product(&self) -> bool {
        let in_transform = self.transform().is_some()
            && matches!(
                self.steps()[self.focus].phase,
                Phase::Pad | Phase::EvaluateF | Phase::EvaluateG | Phase::Pointwise | Phase::Inverse
            );
        self.entry().is_some() || !in_transform
    }

    pub fn explanation(&self) -> Explanation {
        let of_selection = match self.selection {
            Some(Selection::Node(_, node)) => {
                self.transform().and_then(|within| self.explainer.node(within, node))
            }
            Some(Selection::Entry(row, column)) => self.explainer.entry(row, column),
            _ => None,
        };
        of_selection.unwrap_or_else(|| self.explainer.step(self.focus))
    }

    /// The fullest form of a value that fits a cell.
    pub(super) fn value_in(&self, value: &Value, cell: Rect, size: f64) -> Option<Text> {
        let room = cell.width - (0.2 * cell.width).min(10.0);
        Text::fit(self.explainer.printer.forms(value), size, room)
            .or_else(|| Text::fit([twiddle_tutor::math!("…")], size, room))
    }

    /// The width of a cell that shows any of these values unshortened.
    pub(super) fn cell_width<'v>(&self, values: impl IntoIterator<Item = &'v Value>, size: f64) -> f64 {
        let best = values.into_iter().filter_map(|value| self.explainer.printer.forms(value).next());
        let widest = best.map(|form| Text::math(&form, size).width()).fold(size, f64::max);
        widest + (0.25 * widest).min(10.0) + 1.0
    }
}
