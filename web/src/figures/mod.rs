//! A figure is a function from a solution and a step to a drawing.

mod calls;
mod canvas;
pub mod chart;
mod circle;
mod curve;
pub mod drawing;
mod equation;
pub mod geometry;
mod grid;
mod matrix;
mod network;
mod overview;
mod reversal;
mod scene;
mod schoolbook;
mod sparse;
mod svg;
mod table;
#[cfg(test)]
mod tests;
mod text;
mod tree;

pub use canvas::{Canvas, Drag, Surface};
pub use curve::function;
pub use scene::{Scene, Selection};
pub use text::Text;

use crate::solved::Solved;
use drawing::Drawing;
use twiddle_core::trace::{Event, Phase};
use twiddle_core::transform::Algorithm;
use twiddle_tutor::Field;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Figure {
    Schoolbook,
    Calls,
    Curve,
    Tree,
    Reversal,
    Network,
    Sparse,
    Matrix,
    Circle,
    Table,
}

impl Figure {
    const ALL: [Self; 10] = [
        Self::Schoolbook,
        Self::Calls,
        Self::Curve,
        Self::Tree,
        Self::Reversal,
        Self::Network,
        Self::Sparse,
        Self::Matrix,
        Self::Circle,
        Self::Table,
    ];

    pub fn title(self) -> &'static str {
        match self {
            Self::Schoolbook => "Schoolbook grid",
            Self::Tree | Self::Calls => "Recursion tree",
            Self::Curve => "Curve",
            Self::Reversal => "Bit reversal",
            Self::Sparse => "Sparse stages",
            Self::Network => "Butterfly network",
            Self::Matrix => "Vandermonde matrix",
            Self::Circle => "Roots of unity",
            Self::Table => "Table",
        }
    }

    /// Its name in a link.
    pub fn key(self) -> &'static str {
        match self {
            Self::Schoolbook => "grid",
            Self::Tree | Self::Calls => "tree",
            Self::Curve => "curve",
            Self::Reversal => "reversal",
            Self::Sparse => "stages",
            Self::Network => "network",
            Self::Matrix => "matrix",
            Self::Circle => "circle",
            Self::Table => "table",
        }
    }

    /// The figures that have something to show for a solution.
    pub fn available(solved: &Solved) -> impl Iterator<Item = Self> {
        let outline = &solved.outline;
        let has = |phase| outline.sections.iter().any(|section| section.phase == phase);
        let algorithm = outline.transforms.first().map(|transform| transform.algorithm);
        Self::ALL.into_iter().filter(move |figure| match figure {
            Self::Schoolbook => has(Phase::Schoolbook),
            Self::Calls => has(Phase::Karatsuba),
            Self::Curve => has(Phase::Interpolate) && curve::can_plot(&solved.solution),
            Self::Tree => algorithm == Some(Algorithm::Recursive),
            Self::Reversal => matches!(algorithm, Some(Algorithm::Iterative | Algorithm::Dif)),
            Self::Network => algorithm.is_some_and(|algorithm| algorithm != Algorithm::Matrix),
            Self::Sparse => algorithm == Some(Algorithm::Stages),
            Self::Matrix => outline.matrices.is_some(),
            Self::Circle => !outline.powers.is_empty(),
            Self::Table => {
                !outline.powers.is_empty()
                    || [Phase::Karatsuba, Phase::Wrap, Phase::Interpolate].into_iter().any(has)
            }
        })
    }

    /// The figure that best shows a step.
    pub fn suited_to(solved: &Solved, step: usize) -> Option<Self> {
        let step = &solved.solution.steps()[step];
        let preferred: &[Self] = match (&step.event, step.phase) {
            (Event::Permute { .. }, _) => &[Self::Reversal, Self::Sparse],
            (Event::Wrap { .. }, _) => &[Self::Table],
            (_, Phase::Schoolbook) => &[Self::Schoolbook],
            (_, Phase::Interpolate) => &[Self::Curve, Self::Table],
            (_, Phase::Powers | Phase::RootTest) => &[Self::Circle],
            (_, Phase::Matrices | Phase::MatrixProduct) => &[Self::Matrix],
            (_, Phase::Pad) if solved.solution.problem().get(Field::Wrap).is_some() => &[Self::Table],
            (_, Phase::Pad | Phase::Karatsuba | Phase::EvaluateF | Phase::EvaluateG | Phase::Inverse) => {
                &[Self::Calls, Self::Sparse, Self::Network, Self::Matrix]
            }
            _ => &[Self::Table],
        };
        preferred.iter().copied().find(|figure| Self::available(solved).any(|other| other == *figure))
    }

    fn draw(self, scene: &Scene, width: f64, height: f64) -> Option<Drawing> {
        match self {
            Self::Schoolbook => schoolbook::draw(scene, width, height),
            Self::Tree => tree::draw(scene, width, height),
            Self::Calls => calls::draw(scene, width, height),
            Self::Curve => curve::draw(scene, width, height),
            Self::Reversal => reversal::draw(scene, width, height),
            Self::Sparse => sparse::draw(scene, width, height),
            Self::Network => network::draw(scene, width, height),
            Self::Matrix => matrix::draw(scene, width, height),
            Self::Circle => circle::draw(scene, width, height),
            Self::Table => table::draw(scene, width, height),
        }
    }
}
