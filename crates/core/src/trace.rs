//! What an algorithm did, as data: operands, results and the place in the recursion.

use serde::{Deserialize, Serialize};

/// Receives the steps of an algorithm as it runs.
pub trait Recorder<E> {
    /// Files the steps that follow under a phase.
    fn enter(&mut self, phase: Phase);

    /// Takes one step. The event is built only if the recorder wants it.
    fn record(&mut self, call: Option<Call>, event: impl FnOnce() -> Event<E>);
}

/// The recorder that keeps nothing and costs nothing.
#[derive(Clone, Copy, Debug, Default)]
pub struct Silent;

impl<E> Recorder<E> for Silent {
    fn enter(&mut self, _: Phase) {}

    fn record(&mut self, _: Option<Call>, _: impl FnOnce() -> Event<E>) {}
}

/// A recorder chosen at run time: `None` is silent.
impl<E, T: Recorder<E>> Recorder<E> for Option<T> {
    fn enter(&mut self, phase: Phase) {
        if let Some(recorder) = self {
            recorder.enter(phase);
        }
    }

    fn record(&mut self, call: Option<Call>, event: impl FnOnce() -> Event<E>) {
        if let Some(recorder) = self {
            recorder.record(call, event);
        }
    }
}

/// The recorder that keeps every step.
#[derive(Clone, Debug, PartialEq)]
pub struct Trace<E> {
    phase: Phase,
    steps: Vec<Step<E>>,
}

impl<E> Default for Trace<E> {
    fn default() -> Self {
        Self { phase: Phase::Pad, steps: Vec::new() }
    }
}

impl<E> Trace<E> {
    /// The steps so far, in order.
    pub fn steps(&self) -> &[Step<E>] {
        &self.steps
    }
}

impl<E> Recorder<E> for Trace<E> {
    fn enter(&mut self, phase: Phase) {
        self.phase = phase;
    }

    fn record(&mut self, call: Option<Call>, event: impl FnOnce() -> Event<E>) {
        self.steps.push(Step { event: event(), phase: self.phase, call });
    }
}

/// One thing an algorithm did.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Step<E> {
    /// What was computed, from what.
    #[serde(flatten)]
    pub event: Event<E>,
    /// The part of the algorithm it belongs to.
    pub phase: Phase,
    /// The recursive call it happened in, if any.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub call: Option<Call>,
}

/// A part of an algorithm.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum Phase {
    /// Filling the inputs up to length n.
    Pad,
    /// The schoolbook product.
    Schoolbook,
    /// Listing the powers of ω.
    Powers,
    /// Checking that ω is primitive.
    RootTest,
    /// Writing down V_ω and V_{ω⁻¹}.
    Matrices,
    /// Multiplying the two matrices.
    MatrixProduct,
    /// The forward transform of f, or of the only input.
    EvaluateF,
    /// The forward transform of g.
    EvaluateG,
    /// Multiplying values.
    Pointwise,
    /// The transform with ω⁻¹.
    Inverse,
    /// Dividing by n.
    Scale,
    /// Comparing with the schoolbook product.
    Check,
}

/// A call of the recursive FFT. It transforms the entries offset, offset + n/size, ….
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Call {
    /// 0 for the outermost call.
    pub depth: u32,
    /// The length of its input. Its root is ω^(n/size).
    pub size: usize,
    /// The index of its first entry in the outermost input.
    pub offset: usize,
}

impl Call {
    /// The call on a whole vector of length n.
    pub fn outermost(n: usize) -> Self {
        Self { depth: 0, size: n, offset: 0 }
    }

    /// The calls on the even and on the odd part.
    pub fn halves(self) -> [Self; 2] {
        let half = |offset| Self { depth: self.depth + 1, size: self.size / 2, offset };
        [half(self.offset), half(self.offset + (1 << self.depth))]
    }
}

/// Which root a transform or matrix uses.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Direction {
    /// ω.
    Forward,
    /// ω⁻¹.
    Inverse,
}

/// Which input of an algorithm is meant.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum Operand {
    /// The first factor, or the input of a forward transform.
    F,
    /// The second factor.
    G,
    /// The values given to an inverse transform.
    Y,
}

/// One product in a sum of products.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Term<E> {
    /// The first factor.
    pub left: E,
    /// The second factor.
    pub right: E,
    /// left·right.
    pub product: E,
}

/// The operands and results of a step. Each variant states the equation that its fields satisfy.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(tag = "kind", rename_all = "snake_case")]
#[non_exhaustive]
#[allow(missing_docs, reason = "each variant's equation defines its fields")]
pub enum Event<E> {
    /// `padded` is `input` followed by zeros.
    #[non_exhaustive]
    Pad { operand: Operand, input: Vec<E>, padded: Vec<E> },
    /// `even` and `odd` are the entries of `input` at even and odd indices.
    #[non_exhaustive]
    Split { input: Vec<E>, even: Vec<E>, odd: Vec<E> },
    /// A vector of length 1 is its own transform.
    #[non_exhaustive]
    Base { value: E },
    /// `product` = `twiddle`·`odd`, `sum` = `even` + `product`, `difference` = `even` − `product`.
    /// These are the call's outputs `index` and `index` + size/2.
    #[non_exhaustive]
    Butterfly { index: usize, even: E, odd: E, twiddle: E, product: E, sum: E, difference: E },
    /// `output` is the transform of `input` with the call's `root`.
    #[non_exhaustive]
    Return { root: E, input: Vec<E>, output: Vec<E> },
    /// `sum` is row `index` of the matrix (left factors) times the input (right factors).
    #[non_exhaustive]
    Row { index: usize, terms: Vec<Term<E>>, sum: E },
    /// `root`·`inverse` = 1.
    #[non_exhaustive]
    InvertRoot { root: E, inverse: E },
    /// `product` = `left`·`right`, the values of f and g at ω^`index`.
    #[non_exhaustive]
    Pointwise { index: usize, left: E, right: E, product: E },
    /// `output` = `factor`·`input`, where `factor` is n⁻¹.
    #[non_exhaustive]
    Scale { factor: E, input: Vec<E>, output: Vec<E> },
    /// `sum` = Σ f_i·g_(`degree` − i), for i from `first` upwards.
    #[non_exhaustive]
    Convolution { degree: usize, first: usize, terms: Vec<Term<E>>, sum: E },
    /// The finished schoolbook product.
    #[non_exhaustive]
    Product { coefficients: Vec<E> },
    /// `equal` tells whether `actual` = `factor`·`expected`.
    #[non_exhaustive]
    Compare { actual: Vec<E>, factor: usize, expected: Vec<E>, equal: bool },
    /// `value` = `previous`·ω = ω^`exponent`.
    #[non_exhaustive]
    Power { exponent: usize, previous: E, value: E },
    /// `power` = ωⁿ, which must be 1.
    #[non_exhaustive]
    OrderTest { power: E, holds: bool },
    /// `length` is n in the ring, which must have an `inverse`.
    #[non_exhaustive]
    UnitTest { length: E, inverse: Option<E> },
    /// `gap` = `power` − 1, with `power` = ω^(n/`prime`). It must have no `annihilator`.
    #[non_exhaustive]
    GapTest { prime: usize, power: E, gap: E, annihilator: Option<E> },
    /// The outcome of the root test.
    #[non_exhaustive]
    Verdict { is_primitive: bool },
    /// The matrix whose entry (i, j) is `powers[i·j mod n]`.
    #[non_exhaustive]
    Matrix { direction: Direction, powers: Vec<E> },
    /// `sum` is entry (`row`, `column`) of V_ω·V_{ω⁻¹}, and of its whole wrapped diagonal.
    #[non_exhaustive]
    GeometricSum { row: usize, column: usize, terms: Vec<Term<E>>, sum: E },
    /// V_ω·V_{ω⁻¹} is `diagonal` times the identity.
    #[non_exhaustive]
    Identity { diagonal: E },
}
