//! Products of polynomials. Trailing zeros are ignored in the factors and dropped from the result.

mod blocks;
mod fft;
mod karatsuba;
mod modulus;
mod naive;
mod wrapped;

pub use blocks::{adjoined_root, schoenhage_strassen, schoenhage_strassen_wrapped};
pub(crate) use fft::evaluate;
pub use fft::{fft, least_length};
pub use karatsuba::karatsuba;
pub use modulus::{Route, bound, embed, project, symmetric, through_modulus};
pub use naive::naive;
pub(crate) use wrapped::unscaled_cyclic;
pub use wrapped::{Wrap, cyclic, negacyclic, wrap};

use crate::ring::Ring;
use crate::trace::{Event, Phase, Recorder};

/// Whether a product agrees with the one expected, recorded as a step of its own.
pub fn check<R: Ring>(
    ring: &R,
    actual: &[R::Element],
    expected: &[R::Element],
    recorder: &mut impl Recorder<R::Element>,
) -> bool {
    recorder.enter(Phase::Check);
    compare(ring, actual, 1, expected, recorder)
}

/// Whether actual = factor·expected, as polynomials.
pub(crate) fn compare<R: Ring>(
    ring: &R,
    actual: &[R::Element],
    factor: usize,
    expected: &[R::Element],
    recorder: &mut impl Recorder<R::Element>,
) -> bool {
    let (mut actual, mut expected) = (actual.to_vec(), expected.to_vec());
    let length = actual.len().max(expected.len());
    actual.resize(length, ring.zero());
    expected.resize(length, ring.zero());
    let multiplier = ring.integer(&factor.into());
    let multiple: Vec<_> = expected.iter().map(|c| ring.mul(&multiplier, c)).collect();
    let equal = ring.agree(&actual, &multiple);
    recorder.record(None, || Event::Compare { actual, factor, expected, equal });
    equal
}

/// The number of coefficients of a product of trimmed factors, if no leading terms cancel.
fn product_length<E>(f: &[E], g: &[E]) -> usize {
    if f.is_empty() || g.is_empty() { 0 } else { f.len() + g.len() - 1 }
}
