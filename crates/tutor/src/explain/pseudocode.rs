//! The algorithm that a step belongs to, with the lines it carries out.

use super::Explainer;
use crate::formula::Prose;
use crate::{Command, prose};
use std::ops::Range;
use twiddle_core::trace::{Event, Phase};

#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Code {
    pub heading: Prose,
    /// The values of the heading's parameters at this step.
    pub arguments: Option<Prose>,
    pub lines: Vec<Line>,
}

#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Line {
    pub indent: usize,
    pub text: Prose,
    pub lit: bool,
}

// Each listing is a heading and its lines, as templates. A leading space is one level of indent.
const FFT: &[&str] = &[
    "FFT$(a, \\rw)$, $a$ of length $m$",
    "if $m = 1$, return $a$",
    "$\\e{e ← \"FFT\"(\"even part of \"a, w^2)}$",
    "$\\o{o ← \"FFT\"(\"odd part of \"a, w^2)}$",
    "for $k = 0, …, m/2 − 1$",
    " $v_k ← \\e{e_k} + \\r{w^k}·\\o{o_k}$",
    " $v_{k+m/2} ← \\e{e_k} − \\r{w^k}·\\o{o_k}$",
    "return $v$",
];
const BY_MATRIX: &[&str] =
    &["DFT$(a, \\rw)$, by the matrix", "for $i = 0, …, n − 1$", " $v_i ← Σ_j \\r{w^{ij}}·a_j$", "return $v$"];
const FORWARD: &[&str] =
    &["Evaluate$(f, \\rω)$", "pad $f$ with zeros to length $n$", "return the transform of $f$ with $\\rω$"];
const INVERSE: &[&str] = &[
    "Interpolate$(y, \\rω)$",
    "pad $y$ with zeros to length $n$",
    "$u ←$ transform of $y$ with $\\r{ω^{−1}}$",
    "return $n^{−1}·u$",
];
const MULTIPLY: &[&str] = &[
    "Multiply$(f, g, \\rω)$",
    "pad $f$ and $g$ with zeros to length $n$",
    "transform both with $\\rω$",
    "$y_k ← f(\\r{ω^k})·g(\\r{ω^k})$ for each $k$",
    "$u ←$ transform of $y$ with $\\r{ω^{−1}}$",
    "$h ← n^{−1}·u$",
    "return $h$",
];
const SCHOOLBOOK: &[&str] = &[
    "Schoolbook$(f, g)$",
    "for $k = 0, …, \"deg \"f + \"deg \"g$",
    " $h_k ← f_0·g_k + f_1·g_{k−1} + … + f_k·g_0$",
    "return $h$",
];
const ROOT_TEST: &[&str] = &[
    "IsPrimitive$(\\rω, n)$",
    "list $\\rω, \\r{ω^2}, …, \\r{ω^n}$",
    "require $\\r{ω^n} = 1$",
    "require that $n$ has an inverse",
    "for each prime $t$ dividing $n$",
    " require $\\r{ω^{n/t}} − 1$ nonzero, no zero divisor",
    "accept, with $\\r{ω^{−1}} = ω^{n−1}$",
];
const MATRICES: &[&str] = &[
    "The inverse, from two matrices",
    "$(V_ω)_{ik} ← \\r{ω^{ik}}$",
    "$(V_{ω^{−1}})_{kj} ← \\r{ω^{−kj}}$",
    "for each difference $i − j$ modulo $n$",
    " entry $(i, j) ← Σ_k \\r{ω^{(i−j)k}}$",
    "the product is $nI$",
];

impl Explainer<'_> {
    pub fn code(&self, index: usize) -> Code {
        let step = &self.solution.steps()[index];
        let command = self.solution.problem.command();
        let (listing, lit): (_, Range<usize>) = match (&step.event, command) {
            (Event::Base { .. }, _) => (FFT, 1..2),
            (Event::Split { .. }, _) => (FFT, 2..4),
            (Event::Butterfly { .. }, _) => (FFT, 5..7),
            (Event::Return { .. }, _) => (FFT, 7..8),
            (Event::Row { .. }, _) => (BY_MATRIX, 2..3),
            (Event::Convolution { .. }, _) => (SCHOOLBOOK, 2..3),
            (Event::Product { .. }, _) => (SCHOOLBOOK, 3..4),
            (Event::Power { .. }, _) => (ROOT_TEST, 1..2),
            (Event::OrderTest { .. }, _) => (ROOT_TEST, 2..3),
            (Event::UnitTest { .. }, _) => (ROOT_TEST, 3..4),
            (Event::GapTest { .. }, _) => (ROOT_TEST, 4..6),
            (Event::Verdict { is_primitive: false, .. }, _) => (ROOT_TEST, 0..0),
            _ if step.phase == Phase::RootTest => (ROOT_TEST, 6..7),
            (Event::Matrix { .. }, _) if index == self.outline.section_at(index).steps.start => {
                (MATRICES, 1..2)
            }
            (Event::Matrix { .. }, _) => (MATRICES, 2..3),
            (Event::GeometricSum { .. }, _) => (MATRICES, 4..5),
            (Event::Identity { .. }, _) => (MATRICES, 5..6),
            (_, Command::Dft) => (FORWARD, 1..2),
            (Event::Pad { .. }, Command::Idft) => (INVERSE, 1..2),
            (Event::InvertRoot { .. }, Command::Idft) => (INVERSE, 2..3),
            (_, Command::Idft) => (INVERSE, 3..4),
            (Event::Pad { .. }, _) => (MULTIPLY, 1..2),
            (Event::Pointwise { .. }, _) => (MULTIPLY, 3..4),
            (Event::InvertRoot { .. }, _) => (MULTIPLY, 4..5),
            _ if step.phase == Phase::Scale => (MULTIPLY, 5..6),
            _ => (MULTIPLY, 6..7),
        };
        let line = |(number, template): (usize, &&str)| {
            let text = template.trim_start();
            Line { indent: template.len() - text.len(), text: prose!(text), lit: lit.contains(&number) }
        };
        Code {
            heading: prose!(listing[0]),
            arguments: self.arguments(index),
            lines: listing.iter().enumerate().skip(1).map(line).collect(),
        }
    }

    fn arguments(&self, index: usize) -> Option<Prose> {
        let step = &self.solution.steps()[index];
        let direction = self.outline.transform_at(self.solution.steps(), index)?.direction;
        let root = |depth: u32| Self::omega_power(direction, 1 << depth);
        match (&step.event, step.call) {
            (Event::Butterfly { index: k, .. }, Some(call)) => {
                Some(prose!("$m = #, \\r{w = #}, k = #$", call.size, root(call.depth), *k))
            }
            (_, Some(call)) => Some(prose!("$m = #, \\r{w = #}$", call.size, root(call.depth))),
            (Event::Row { index: i, .. }, _) => Some(prose!("$\\r{w = #}, i = #$", root(0), *i)),
            _ => None,
        }
    }
}
