//! The FFT in place. Bit reversal puts the inputs where the recursion's splits would leave them.

use super::{bit_reversed, butterfly, permute};
use crate::ring::Ring;
use crate::trace::{Call, Recorder};

/// n is a power of two, and `powers` holds ω^k for k < n/2.
pub(super) fn transform<R: Ring>(
    ring: &R,
    powers: &[R::Element],
    input: &[R::Element],
    recorder: &mut impl Recorder<R::Element>,
) -> Vec<R::Element> {
    let mut a = permute(input, recorder);
    for depth in (0..input.len().ilog2()).rev() {
        let (size, stride) = (input.len() >> depth, 1 << depth);
        for (index, block) in a.chunks_mut(size).enumerate() {
            // The recursive call whose work this block does.
            let call = Call { depth, size, offset: bit_reversed(index, stride), stride };
            let (even, odd) = block.split_at_mut(size / 2);
            for (k, (even, odd)) in even.iter_mut().zip(odd).enumerate() {
                butterfly(ring, powers, call, k, [even, odd], recorder);
            }
        }
    }
    a
}
