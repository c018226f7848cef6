//! Fast exact products that record nothing.
//!
//! The algorithms elsewhere in this crate are written to be read. These are written for speed, on
//! eight residues at a time. On WebAssembly that needs `-C target-feature=+simd128`.
//!
//! A product of f and g has `f.len() + g.len() − 1` coefficients, trailing zeros included, and none
//! if a factor has none.
//!
//! ```
//! use twiddle_core::kernel::multiply_mod;
//!
//! assert_eq!(multiply_mod(&[3, 13, 3, 5], &[15, 7, 12, 2], 17)?, [11, 12, 2, 3, 12, 15, 10]);
//! # Ok::<(), twiddle_core::kernel::Refusal>(())
//! ```

mod fft;
mod karatsuba;
mod lanes;
mod modulus;
mod primes;
mod schoolbook;

#[doc(hidden)]
pub use modulus::Modulus;

use crate::IBig;
use dashu_base::{BitTest, Sign};
use dashu_int::Word;
use primes::MixedRadix;
use std::fmt;

/// The most coefficients in a product.
pub const LONGEST: usize = 1 << 24;

const LIMB_BITS: usize = 32;

/// Why a product was not taken.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Refusal {
    /// The modulus is 0 or 1.
    Modulus,
    /// The product would be longer than [`LONGEST`].
    Length,
}

impl fmt::Display for Refusal {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Modulus => write!(out, "the modulus must be at least 2"),
            Self::Length => write!(out, "the product is longer than {LONGEST} words"),
        }
    }
}

impl std::error::Error for Refusal {}

/// f·g modulo any m ≥ 2. The coefficients need not be reduced.
///
/// An odd m below 2³⁰ that has the root takes one FFT product. Any other takes up to three.
pub fn multiply_mod(f: &[u32], g: &[u32], m: u32) -> Result<Vec<u32>, Refusal> {
    if m < 2 {
        return Err(Refusal::Modulus);
    }
    checked_length(f.len(), g.len(), 1)?;
    if let Some(product) = Modulus::new(m).and_then(|modulus| modulus.fastest(f, g)) {
        return Ok(product);
    }
    let [f, g] = [f, g].map(|factor| factor.iter().map(|c| i64::from(c % m)).collect::<Vec<_>>());
    Ok(MixedRadix::product(&f, &g).modulo(m))
}

/// f·g in ℤ\[x\], with coefficients of any size.
///
/// Long coefficients are cut into limbs of 32 bits, and each limb counts towards [`LONGEST`].
///
/// ```
/// use twiddle_core::{IBig, kernel::multiply_exact};
///
/// let big = IBig::from(10).pow(40);
/// let product = multiply_exact(&[big.clone(), 1.into()], &[-&big, 1.into()])?;
/// assert_eq!(product, [-big.pow(2), 0.into(), 1.into()]);
/// # Ok::<(), twiddle_core::kernel::Refusal>(())
/// ```
pub fn multiply_exact(f: &[IBig], g: &[IBig]) -> Result<Vec<IBig>, Refusal> {
    // Kronecker's substitution: y = 2³² and x = y^stride, so far apart that no two products overlap.
    let [f_limbs, g_limbs] = [f, g].map(|factor| factor.iter().map(limb_count).max().unwrap_or(1));
    let stride = f_limbs + g_limbs - 1;
    if checked_length(f.len(), g.len(), stride)? == 0 {
        return Ok(Vec::new());
    }
    let product = MixedRadix::product(&spread(f, f_limbs, stride), &spread(g, g_limbs, stride));
    let mut limbs = product.integers();
    Ok((1..f.len() + g.len()).map(|_| gather(&mut limbs, stride)).collect())
}

fn product_length(f: usize, g: usize) -> usize {
    if f == 0 || g == 0 { 0 } else { f + g - 1 }
}

fn checked_length(f: usize, g: usize, stride: usize) -> Result<usize, Refusal> {
    Some(product_length(f, g).saturating_mul(stride)).filter(|n| *n <= LONGEST).ok_or(Refusal::Length)
}

fn limb_count(c: &IBig) -> usize {
    let words = c.as_sign_words().1;
    let bits = words.last().map_or(1, |top| (words.len() - 1) * Word::BITS as usize + top.bit_len());
    bits.div_ceil(LIMB_BITS)
}

/// The limbs of each coefficient, with its sign, starting `stride` apart.
fn spread(factor: &[IBig], limbs: usize, stride: usize) -> Vec<i64> {
    let mut spread = vec![0; (factor.len() - 1) * stride + limbs];
    for (slots, c) in spread.chunks_mut(stride).zip(factor) {
        let (sign, words) = c.as_sign_words();
        let own = words.iter().flat_map(|word| (0..Word::BITS).step_by(LIMB_BITS).map(move |at| word >> at));
        for (slot, limb) in slots.iter_mut().zip(own) {
            let size = limb as i64 & i64::from(u32::MAX);
            *slot = if sign == Sign::Negative { -size } else { size };
        }
    }
    spread
}

/// Σ limbₖ·2^(32k) over the next `stride` limbs, which may be long and of either sign.
fn gather(limbs: &mut impl Iterator<Item = i128>, stride: usize) -> IBig {
    if stride == 1 {
        return limbs.next().unwrap_or_default().into();
    }
    let (mut bytes, mut carry) = (Vec::with_capacity(4 * stride + 16), 0);
    for limb in limbs.take(stride) {
        carry += limb;
        bytes.extend((carry as u32).to_le_bytes());
        carry >>= LIMB_BITS;
    }
    bytes.extend(carry.to_le_bytes());
    IBig::from_le_bytes(&bytes)
}
