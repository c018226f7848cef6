//! The value at c is the remainder modulo x − c. Those are reached down the tree
//! x^(2m) − c² = (x^m − c)(x^m + c), from xⁿ − 1.

use super::permute;
use crate::ring::Ring;
use crate::trace::{Call, Event, Recorder};

/// n is a power of two, and `powers` holds ω^k for k < n/2.
pub(super) fn transform<R: Ring>(
    ring: &R,
    powers: &[R::Element],
    input: &[R::Element],
    recorder: &mut impl Recorder<R::Element>,
) -> Vec<R::Element> {
    let leaves = descend(ring, powers, Call::outermost(input.len()), input.to_vec(), recorder);
    permute(&leaves, recorder)
}

/// `input` is the remainder modulo x^size − ω^(offset·size).
fn descend<R: Ring>(
    ring: &R,
    powers: &[R::Element],
    call: Call,
    input: Vec<R::Element>,
    recorder: &mut impl Recorder<R::Element>,
) -> Vec<R::Element> {
    if call.size == 1 {
        return input;
    }
    let ((low, high), constant) = (input.split_at(call.size / 2), &powers[call.offset * call.size / 2]);
    let both = |(low, high)| {
        let product = ring.mul(constant, high);
        (ring.add(low, &product), ring.sub(low, &product))
    };
    let (plus, minus): (Vec<_>, Vec<_>) = low.iter().zip(high).map(both).unzip();
    recorder.record(Some(call), || Event::Remainders {
        constant: constant.clone(),
        input,
        plus: plus.clone(),
        minus: minus.clone(),
    });
    let mut leaves = descend(ring, powers, call.part(0), plus, recorder);
    leaves.extend(descend(ring, powers, call.part(1), minus, recorder));
    leaves
}
