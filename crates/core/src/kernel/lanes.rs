//! Arithmetic modulo p on eight residues at once.
//!
//! Everything is inlined, as that is how it comes to be compiled for the instructions that the
//! processor was found to have.

use super::modulus::{Factor, Modulus};
use fearless_simd::prelude::*;
use fearless_simd::{u32x8, u64x4};

pub const LANES: usize = 8;

/// x86 multiplies the even or the odd lanes into 64 bits, and other processors the lower or upper half.
const BY_PARITY: bool = cfg!(any(target_arch = "x86", target_arch = "x86_64"));
const LOW_WORD: u64 = u32::MAX as u64;

/// Eight neighbouring coefficients.
pub type Block = [u32; LANES];

#[derive(Clone, Copy)]
pub struct Lanes<'a, S: Simd> {
    pub simd: S,
    pub modulus: &'a Modulus,
    p: u32x8<S>,
    twice: u32x8<S>,
}

/// A [`Factor`] in every lane.
#[derive(Clone, Copy)]
pub struct Twiddle<S: Simd> {
    value: u32x8<S>,
    quotient: u32x8<S>,
}

/// Eight sums of products, of 64 bits each.
pub type Sums<S> = (u64x4<S>, u64x4<S>);

impl<'a, S: Simd> Lanes<'a, S> {
    #[inline(always)]
    pub fn new(simd: S, modulus: &'a Modulus) -> Self {
        Self { simd, modulus, p: u32x8::splat(simd, modulus.p), twice: u32x8::splat(simd, 2 * modulus.p) }
    }

    #[inline(always)]
    pub fn load(self, block: &Block) -> u32x8<S> {
        u32x8::from_slice(self.simd, block)
    }

    #[inline(always)]
    pub fn twiddle(self, w: Factor) -> Twiddle<S> {
        Twiddle { value: u32x8::splat(self.simd, w.value), quotient: u32x8::splat(self.simd, w.quotient) }
    }

    /// From [0, 4p) to [0, 2p). A difference that wraps around is the larger of the two.
    #[inline(always)]
    pub fn below_twice(self, a: u32x8<S>) -> u32x8<S> {
        a.min(a - self.twice)
    }

    /// From [0, 2p) to [0, p).
    #[inline(always)]
    pub fn reduced(self, a: u32x8<S>) -> u32x8<S> {
        a.min(a - self.p)
    }

    /// a + b and a − b, from [0, 2p) to [0, 4p).
    #[inline(always)]
    pub fn sum_and_difference(self, a: u32x8<S>, b: u32x8<S>) -> (u32x8<S>, u32x8<S>) {
        (a + b, a + self.twice - b)
    }

    /// a + b within [0, p).
    #[inline(always)]
    pub fn add(self, a: &Block, b: &Block) -> Block {
        self.reduced(self.load(a) + self.load(b)).into()
    }

    /// a − b within [0, p).
    #[inline(always)]
    pub fn sub(self, a: &Block, b: &Block) -> Block {
        self.reduced(self.load(a) + self.p - self.load(b)).into()
    }

    /// Shoup's a·w, in [0, 2p) for any a.
    #[inline(always)]
    pub fn times(self, a: u32x8<S>, w: Twiddle<S>) -> u32x8<S> {
        a * w.value - self.words(self.wide_products(a, w.quotient)).1 * self.p
    }

    /// The coefficients times w, in [0, p), from block `start` of `length` blocks that are otherwise zero.
    #[inline(always)]
    pub fn blocks(self, coefficients: &[u32], w: u32, start: usize, length: usize) -> Vec<Block> {
        let (w, (whole, rest)) = (self.twiddle(self.modulus.factor(w)), coefficients.as_chunks());
        let mut last = [0; LANES];
        last[..rest.len()].copy_from_slice(rest);
        let mut blocks = vec![[0; LANES]; length];
        for (block, source) in blocks[start..].iter_mut().zip(whole.iter().chain([&last])) {
            *block = self.reduced(self.times(self.load(source), w)).into();
        }
        blocks
    }

    #[inline(always)]
    pub fn zero_sums(self) -> Sums<S> {
        (u64x4::splat(self.simd, 0), u64x4::splat(self.simd, 0))
    }

    /// Adds Σ aᵢ·b_(8 + k − i) to sum k, for a and b in [0, p).
    ///
    /// The sums stay below 2p·2³². Eight products add less than that again, which fits as 4p < 2³².
    #[inline(always)]
    pub fn convolve(self, (mut first, mut second): Sums<S>, a: &Block, b: &[Block; 2]) -> Sums<S> {
        let b = b.as_flattened();
        macro_rules! add_terms {
            ($($i:literal)*) => {$(
                let window = u32x8::from_slice(self.simd, &b[LANES - $i..][..LANES]);
                let products = self.wide_products(window, u32x8::splat(self.simd, a[$i]));
                (first, second) = (first + products.0, second + products.1);
            )*};
        }
        // A build for size would not unroll a loop.
        add_terms!(0 1 2 3 4 5 6 7);
        let excess: u32x8<S> = u64x4::splat(self.simd, u64::from(self.modulus.p) << 33).bitcast();
        let (first, second): (u32x8<S>, u32x8<S>) = (first.bitcast(), second.bitcast());
        (first.min(first - excess).bitcast(), second.min(second - excess).bitcast())
    }

    /// Montgomery's reduction: the sums divided by 2³², in [0, 2p).
    #[inline(always)]
    pub fn divided(self, sums: Sums<S>) -> u32x8<S> {
        let multiple = self.words(sums).0 * self.modulus.minus_inverse;
        let fill = self.wide_products(multiple, self.p);
        self.below_twice(self.words((sums.0 + fill.0, sums.1 + fill.1)).1)
    }

    /// a·b, where all lanes of b are the same.
    #[inline(always)]
    fn wide_products(self, a: u32x8<S>, b: u32x8<S>) -> Sums<S> {
        if !BY_PARITY {
            // If LLVM sees that b never changes, it widens it once and for all. On WebAssembly that
            // turns `extmul` into a full 64-bit product, which takes three times as long.
            let half = self.simd.split_u32x8(b).0;
            let half = if cfg!(target_family = "wasm") { std::hint::black_box(half) } else { half };
            return self.simd.widening_mul_u32x8(a, self.simd.combine_u32x4(half, half));
        }
        let (a, b): Sums<S> = (a.bitcast(), b.bitcast());
        ((a & LOW_WORD) * (b & LOW_WORD), (a >> 32) * (b & LOW_WORD))
    }

    /// The low words of the sums, and their high words.
    #[inline(always)]
    fn words(self, (first, second): Sums<S>) -> (u32x8<S>, u32x8<S>) {
        if BY_PARITY {
            let (low, high) = ((first & LOW_WORD) | (second << 32), (first >> 32) | (second & !LOW_WORD));
            return (low.bitcast(), high.bitcast());
        }
        let (first, second) = (first.bitcast(), second.bitcast());
        let (even, odd) =
            (self.simd.unzip_low_u32x8(first, second), self.simd.unzip_high_u32x8(first, second));
        if cfg!(target_endian = "little") { (even, odd) } else { (odd, even) }
    }
}
