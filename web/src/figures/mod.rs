//! A figure is a function from a solution and a step to a drawing.

mod canvas;
mod circle;
mod drawing;
mod geometry;
mod grid;
mod matrix;
mod network;
mod overview;
mod scene;
mod schoolbook;
mod svg;
mod table;
#[cfg(test)]
mod tests;
mod text;
mod tree;

pub use canvas::Canvas;
pub use scene::{Scene, Selection};
pub use text::Text;

use crate::solved::Solved;
use drawing::Drawing;
use twiddle_core::trace::Phase;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Figure {
    Schoolbook,
    Tree,
    Network,
    Matrix,
    Circle,
    Table,
}

impl Figure {
    const ALL: [Self; 6] =
        [Self::Schoolbook, Self::Tree, Self::Network, Self::Matrix, Self::Circle, Self::Table];

    pub fn title(self) -> &'static str {
        match self {
            Self::Schoolbook => "Schoolbook grid",
            Self::Tree => "Recursion tree",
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
            Self::Tree => "tree",
            Self::Network => "network",
            Self::Matrix => "matrix",
            Self::Circle => "circle",
            Self::Table => "table",
        }
    }

    /// The figures that have something to show for a solution.
    pub fn available(solved: &Solved) -> impl Iterator<Item = Self> {
        let outline = &solved.outline;
        Self::ALL.into_iter().filter(|figure| match figure {
            Self::Schoolbook => outline.sections.iter().any(|section| section.phase == Phase::Schoolbook),
            Self::Tree | Self::Network => outline.transforms.iter().any(|transform| transform.is_recursive()),
            Self::Matrix => outline.matrices.is_some(),
            Self::Circle => !outline.powers.is_empty(),
            Self::Table => !outline.powers.is_empty(),
        })
    }

    /// The figure that best shows a step.
    pub fn suited_to(solved: &Solved, step: usize) -> Option<Self> {
        let preferred: &[Self] = match solved.outline.section_at(step).phase {
            Phase::Schoolbook => &[Self::Schoolbook],
            Phase::Powers | Phase::RootTest => &[Self::Circle],
            Phase::Matrices | Phase::MatrixProduct => &[Self::Matrix],
            Phase::Pad | Phase::EvaluateF | Phase::EvaluateG | Phase::Inverse => {
                &[Self::Network, Self::Matrix]
            }
            _ => &[Self::Table],
        };
        preferred.iter().copied().find(|figure| Self::available(solved).any(|other| other == *figure))
    }

    fn draw(self, scene: &Scene, width: f64, height: f64) -> Option<Drawing> {
        match self {
            Self::Schoolbook => schoolbook::draw(scene, width, height),
            Self::Tree => tree::draw(scene, width, height),
            Self::Network => network::draw(scene, width, height),
            Self::Matrix => matrix::draw(scene, width, height),
            Self::Circle => circle::draw(scene, width, height),
            Self::Table => table::draw(scene, width, height),
        }
    }
}
