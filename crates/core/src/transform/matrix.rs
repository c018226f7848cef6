//! The transform by its definition, V_ω·a, for any length.

use crate::poly::dot;
use crate::ring::Ring;
use crate::trace::{Event, Recorder};
use crate::vandermonde::line;

/// `powers` holds ω^k for k < n.
pub(super) fn transform<R: Ring>(
    ring: &R,
    powers: &[R::Element],
    input: &[R::Element],
    recorder: &mut impl Recorder<R::Element>,
) -> Vec<R::Element> {
    let row_times_input = |index| {
        let (terms, sum) = dot(ring, line(powers, index).zip(input));
        recorder.record(None, || Event::Row { index, terms, sum: sum.clone() });
        sum
    };
    (0..input.len()).map(row_times_input).collect()
}
