//! A modulus with what the kernel precomputes for it, and its arithmetic on single residues.

use super::lanes::{Block, LANES, Lanes};
use super::{fft, karatsuba, product_length, schoolbook};
use fearless_simd::{Level, dispatch};

/// Four times a smaller modulus fits a word, so sums can wait to be reduced.
const LIMIT: u32 = 1 << 30;
/// Every prime below the limit has a non-square below this.
const CANDIDATES: u32 = 100;
/// Up to this length of the shorter factor, the schoolbook product is the fastest.
const SHORT: usize = 32;

/// An odd p with 1 < p < 2³⁰, and the three products modulo it. They share all their arithmetic.
#[derive(Clone, Debug)]
pub struct Modulus {
    pub(super) p: u32,
    /// −p⁻¹ mod 2³².
    pub(super) minus_inverse: u32,
    /// Entry j is a primitive 2^j-th root and its inverse. Each is the square of the next.
    pub(super) roots: Vec<[u32; 2]>,
}

/// A residue w with Shoup's quotient ⌊w·2³²/p⌋, which makes multiplying by it cheap.
#[derive(Clone, Copy, Debug)]
pub(super) struct Factor {
    pub value: u32,
    pub quotient: u32,
}

impl Modulus {
    /// `None` for any other p.
    pub fn new(p: u32) -> Option<Self> {
        if p.is_multiple_of(2) || !(3..LIMIT).contains(&p) {
            return None;
        }
        // p is its own inverse modulo 8, and each of Newton's steps doubles the bits that are right.
        let inverse = (0..4).fold(p, |x, _| x.wrapping_mul(2_u32.wrapping_sub(p.wrapping_mul(x))));
        let mut modulus = Self { p, minus_inverse: inverse.wrapping_neg(), roots: vec![[1, 1]] };
        // ω^(n/2) = −1 makes ω a primitive n-th root, whether or not p is prime.
        let twos = (p - 1).trailing_zeros();
        if let Some(x) = (2..CANDIDATES).find(|x| modulus.pow(*x, p / 2) == p - 1) {
            let omega = modulus.pow(x, p >> twos);
            let top = [omega, modulus.pow(omega, (1 << twos) - 1)];
            let squares = std::iter::successors(Some(top), |pair| Some(pair.map(|w| modulus.mul(w, w))));
            modulus.roots = squares.take(twos as usize + 1).collect();
            modulus.roots.reverse();
        }
        Some(modulus)
    }

    /// f·g in O(n²).
    pub fn schoolbook(&self, f: &[u32], g: &[u32]) -> Vec<u32> {
        flat(dispatch!(Level::new(), simd => schoolbook::product(Lanes::new(simd, self), f, g)), f, g)
    }

    /// f·g in O(n^1.59).
    pub fn karatsuba(&self, f: &[u32], g: &[u32]) -> Vec<u32> {
        flat(dispatch!(Level::new(), simd => karatsuba::product(Lanes::new(simd, self), f, g)), f, g)
    }

    /// f·g in O(n·log n), if there is a root of order n/8.
    pub fn fft(&self, f: &[u32], g: &[u32]) -> Option<Vec<u32>> {
        let blocks = product_length(f.len().max(1), g.len().max(1)).div_ceil(LANES).next_power_of_two();
        self.roots.get(blocks.ilog2() as usize)?;
        Some(flat(dispatch!(Level::new(), simd => fft::product(Lanes::new(simd, self), blocks, f, g)), f, g))
    }

    pub(super) fn fastest(&self, f: &[u32], g: &[u32]) -> Option<Vec<u32>> {
        if f.len().min(g.len()) <= SHORT { Some(self.schoolbook(f, g)) } else { self.fft(f, g) }
    }

    pub(super) fn mul(&self, a: u32, b: u32) -> u32 {
        (u64::from(a) * u64::from(b) % u64::from(self.p)) as u32
    }

    pub(super) fn pow(&self, base: u32, exponent: u32) -> u32 {
        (0..u32::BITS - exponent.leading_zeros()).rev().fold(1, |power, bit| {
            let square = self.mul(power, power);
            if exponent >> bit & 1 == 1 { self.mul(square, base) } else { square }
        })
    }

    /// 2³² mod p. Montgomery's reduction divides by it.
    pub(super) fn radix(&self) -> u32 {
        self.p.wrapping_neg() % self.p
    }

    pub(super) fn factor(&self, value: u32) -> Factor {
        Factor { value, quotient: ((u64::from(value) << 32) / u64::from(self.p)) as u32 }
    }

    /// a·w in [0, p), for any a.
    #[inline(always)]
    pub(super) fn times(&self, a: u32, w: Factor) -> u32 {
        // The estimate of ⌊a·w/p⌋ is short by at most 1.
        let estimate = ((u64::from(a) * u64::from(w.quotient)) >> 32) as u32;
        let rest = a.wrapping_mul(w.value).wrapping_sub(estimate.wrapping_mul(self.p));
        rest.min(rest.wrapping_sub(self.p))
    }

    /// v·w as a factor, without a division.
    #[inline(always)]
    pub(super) fn product_of(&self, v: Factor, w: Factor) -> Factor {
        // v·2³² = quotient·p + rest, so modulo 2³² either of quotient and rest gives the other.
        let rest = self.times(v.quotient.wrapping_mul(self.p).wrapping_neg(), w);
        Factor { value: self.times(v.value, w), quotient: rest.wrapping_mul(self.minus_inverse) }
    }
}

fn flat(product: Vec<Block>, f: &[u32], g: &[u32]) -> Vec<u32> {
    let mut product = product.into_flattened();
    product.truncate(product_length(f.len(), g.len()));
    product
}
