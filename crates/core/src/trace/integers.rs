use super::Operand;
use crate::multiply::Route;
use crate::{IBig, UBig};
use serde::{Deserialize, Serialize};

/// A step on integers. Each variant states the equation that its fields satisfy.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(tag = "kind", rename_all = "snake_case")]
#[non_exhaustive]
#[allow(missing_docs, reason = "each variant's equation defines its fields")]
pub enum IntegerEvent {
    /// `bound` = `terms`·`f_norm`·`g_norm`: the shorter factor's length, times the size of each
    /// factor's largest coefficient.
    #[non_exhaustive]
    Bound { terms: usize, f_norm: UBig, g_norm: UBig, bound: UBig },
    /// `modulus` > 2·`bound` is the product of `moduli`, each of which has a primitive n-th root.
    #[non_exhaustive]
    Modulus { route: Route, n: usize, bound: UBig, moduli: Vec<UBig>, modulus: UBig },
    /// `product` = `f`·`g` modulo `modulus`, by the FFT with the root `omega`.
    #[non_exhaustive]
    Residues { modulus: UBig, n: usize, omega: UBig, f: Vec<UBig>, g: Vec<UBig>, product: Vec<UBig> },
    /// `joined[k]` is the residue modulo `modulus` that agrees with every product's coefficient k.
    #[non_exhaustive]
    Join { modulus: UBig, joined: Vec<UBig> },
    /// `lifted[k]` ≡ `residues[k]`, and lies in (−`modulus`/2, `modulus`/2].
    #[non_exhaustive]
    Lift { modulus: UBig, residues: Vec<UBig>, lifted: Vec<IBig> },
    /// |`number`| = Σ `digits[k]`·`base`ᵏ.
    #[non_exhaustive]
    Digits { operand: Operand, number: IBig, base: UBig, digits: Vec<UBig> },
    /// `coefficient` + `carry_in` = `carry_out`·base + `digit`, at place `index`.
    #[non_exhaustive]
    Carry { index: usize, coefficient: UBig, carry_in: UBig, digit: UBig, carry_out: UBig },
    /// `polynomial` = Σ x^(a − `origin`) over the `members` a of a set.
    #[non_exhaustive]
    Indicator { operand: Operand, members: Vec<IBig>, origin: IBig, polynomial: Vec<IBig> },
    /// `count` > 0 pairs have this `sum`. It is the product's coefficient of x^`degree`.
    #[non_exhaustive]
    Sum { degree: usize, sum: IBig, count: IBig },
}
