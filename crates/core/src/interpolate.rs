//! The polynomial through given samples, by Newton's method.

use crate::poly::{evaluate, trim};
use crate::ring::Ring;
use crate::trace::{Event, Phase, Recorder};
use std::fmt;

/// Two sample points whose difference has no inverse, as when they are equal.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Clash {
    /// The index of the first.
    pub earlier: usize,
    /// The index of the second.
    pub later: usize,
}

impl fmt::Display for Clash {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "the difference of points {} and {} has no inverse", self.earlier, self.later)
    }
}

impl std::error::Error for Clash {}

/// The one polynomial of degree below k through k samples (x, y), without trailing zeros.
///
/// Each sample is met by adding a multiple of the polynomial that vanishes at all earlier ones.
pub fn interpolate<R: Ring>(
    ring: &R,
    samples: &[(R::Element, R::Element)],
    recorder: &mut impl Recorder<R::Element>,
) -> Result<Vec<R::Element>, Clash> {
    recorder.enter(Phase::Interpolate);
    let (mut coefficients, mut vanishing) = (Vec::new(), vec![ring.one()]);
    for (index, (x, y)) in samples.iter().enumerate() {
        let gaps = || samples[..index].iter().map(|(earlier, _)| ring.sub(x, earlier));
        let height = gaps().fold(ring.one(), |product, gap| ring.mul(&product, &gap));
        // A product is a unit when all its factors are. Only doubles can underflow instead.
        let reciprocal = ring.inverse(&height).ok_or_else(|| Clash {
            earlier: gaps().position(|gap| ring.inverse(&gap).is_none()).unwrap_or(index - 1),
            later: index,
        })?;
        let reached = evaluate(ring, &coefficients, x);
        let factor = ring.mul(&ring.sub(y, &reached), &reciprocal);
        coefficients.push(ring.zero());
        for (total, term) in coefficients.iter_mut().zip(&vanishing) {
            *total = ring.add(total, &ring.mul(&factor, term));
        }
        recorder.record(None, || Event::Sample {
            index,
            x: x.clone(),
            y: y.clone(),
            reached,
            vanishing: vanishing.clone(),
            height,
            factor,
            coefficients: coefficients.clone(),
        });

        // Multiply by the new linear factor.
        vanishing.insert(0, ring.zero());
        for k in 0..=index {
            vanishing[k] = ring.sub(&vanishing[k], &ring.mul(x, &vanishing[k + 1]));
        }
    }
    Ok(trim(ring, &coefficients).to_vec())
}
