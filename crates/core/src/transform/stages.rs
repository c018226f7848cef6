//! V_ω = A_n·…·A_4·A_2·P, where P reverses bits and each A has two entries in a row.

use super::{butterfly, permute};
use crate::ring::Ring;
use crate::trace::{Call, Event, Recorder, Silent};

/// n is a power of two, and `powers` holds ω^k for k < n/2.
pub(super) fn transform<R: Ring>(
    ring: &R,
    powers: &[R::Element],
    input: &[R::Element],
    recorder: &mut impl Recorder<R::Element>,
) -> Vec<R::Element> {
    (0..input.len().ilog2()).rev().fold(permute(input, recorder), |vector, depth| {
        let call = Call { depth, size: vector.len() >> depth, offset: 0, stride: 1 << depth };
        let mut output = vector.clone();
        for (top, bottom) in output.chunks_mut(call.size).map(|block| block.split_at_mut(call.size / 2)) {
            // Rows k and k + size/2 differ only in a sign, so they share one product.
            for (k, (top, bottom)) in top.iter_mut().zip(bottom).enumerate() {
                butterfly(ring, powers, call, k, [top, bottom], &mut Silent);
            }
        }
        recorder.record(None, || Event::Stage {
            size: call.size,
            twiddles: powers.iter().step_by(call.stride).cloned().collect(),
            input: vector,
            output: output.clone(),
        });
        output
    })
}
