//! The kinds of step.

use super::{BlockEvent, Direction, IntegerEvent, LatticeEvent, MatchingEvent, RemainderEvent, TestEvent};
use crate::multiply::Wrap;
use crate::{IBig, UBig};
use serde::{Deserialize, Serialize};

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
    /// The product.
    H,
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
    /// `parts[r]` holds the entries of `input` at r, r + p, r + 2p, …, for an odd prime p.
    #[non_exhaustive]
    Deal { input: Vec<E>, parts: Vec<Vec<E>> },
    /// `sum` is the call's output k = `index`: over its parts r, w^(rk) (left factors) times the
    /// part's value (right factors), where w is the call's root.
    #[non_exhaustive]
    Combine { index: usize, terms: Vec<Term<E>>, sum: E },
    /// `output[k]` is `input[j]`, where j is k with its bits reversed.
    #[non_exhaustive]
    Permute { input: Vec<E>, output: Vec<E> },
    /// `sum` = `low` + `high`, `difference` = `low` − `high`, `product` = `twiddle`·`difference`.
    /// `sum` and `product` replace the call's entries `index` and `index` + size/2.
    #[non_exhaustive]
    DifButterfly { index: usize, low: E, high: E, twiddle: E, sum: E, difference: E, product: E },
    /// `output` is `input` times the block-diagonal matrix with blocks (I, D; I, −D) of this `size`,
    /// where D has `twiddles` on its diagonal.
    #[non_exhaustive]
    Stage { size: usize, twiddles: Vec<E>, input: Vec<E>, output: Vec<E> },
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
    /// `output` is `input` modulo the polynomial of degree n that `wrap` names.
    #[non_exhaustive]
    Wrap { operand: Operand, wrap: Wrap, input: Vec<E>, output: Vec<E> },
    /// `output[k]` = `factors[k]`·`input[k]`. The factors are the powers of ψ, or of ψ⁻¹ for the product.
    #[non_exhaustive]
    Twist { operand: Operand, factors: Vec<E>, input: Vec<E>, output: Vec<E> },
    /// `f_sum` is the lower half of `f` plus its upper half, and `g_sum` likewise.
    #[non_exhaustive]
    KaratsubaSplit { f: Vec<E>, g: Vec<E>, f_sum: Vec<E>, g_sum: Vec<E> },
    /// `product` = `left`·`right`.
    #[non_exhaustive]
    KaratsubaBase { left: E, right: E, product: E },
    /// `middle` = `mixed` − `low` − `high`, and `product` = `low` + x^m·`middle` + x^(2m)·`high`,
    /// where m is half the call's size.
    #[non_exhaustive]
    KaratsubaJoin { low: Vec<E>, high: Vec<E>, mixed: Vec<E>, middle: Vec<E>, product: Vec<E> },
    /// The polynomial so far has the value `reached` at `x`. `vanishing` is zero at the earlier
    /// samples and is `height` at `x`. Adding `factor` = (`y` − `reached`)/`height` times it gives
    /// `coefficients`.
    #[non_exhaustive]
    Sample {
        index: usize,
        x: E,
        y: E,
        reached: E,
        vanishing: Vec<E>,
        height: E,
        factor: E,
        coefficients: Vec<E>,
    },
    /// `powers[i]` = `base`^((p − 1)/`primes[i]`), up to the first that is 1. If none is, the base
    /// generates ℤ_p's units. `primes` are all those that divide p − 1.
    #[non_exhaustive]
    Candidate { base: E, primes: Vec<E>, powers: Vec<E>, is_generator: bool },
    /// `root` = `generator`^`exponent`, where `exponent` = (p − 1)/n.
    #[non_exhaustive]
    RootFromGenerator { generator: E, exponent: E, root: E },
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
    /// `plus` and `minus` are `input` modulo x^(size/2) − `constant` and x^(size/2) + `constant`.
    #[non_exhaustive]
    Remainders { constant: E, input: Vec<E>, plus: Vec<E>, minus: Vec<E> },
    /// In the ring, `integers` = `denominator`·`input`.
    #[non_exhaustive]
    Embed { operand: Operand, input: Vec<E>, denominator: UBig, integers: Vec<IBig> },
    /// In the ring, `integers` = `denominator`·`output`.
    #[non_exhaustive]
    Project { integers: Vec<IBig>, denominator: UBig, output: Vec<E> },
    /// A step on integers, whatever the ring.
    #[serde(untagged)]
    Integer(IntegerEvent),
    /// A step in a ring with an adjoined root.
    #[serde(untagged)]
    Block(BlockEvent<E>),
    /// A step of the Chinese remainder algorithm.
    #[serde(untagged)]
    Remainder(Box<RemainderEvent<E>>),
    /// A step of an identity test.
    #[serde(untagged)]
    Test(Box<TestEvent<E>>),
    /// A step of the search for a perfect matching.
    #[serde(untagged)]
    Matching(MatchingEvent),
    /// A step on a lattice.
    #[serde(untagged)]
    Lattice(Box<LatticeEvent>),
}
