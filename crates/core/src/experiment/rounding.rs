//! Where doubles first go wrong, found by taking the same steps with far more digits.

use super::unchecked_product;
use crate::ring::{FloatComplex, Ring};
use crate::trace::{Event, Trace};
use crate::{IBig, RBig};
use dashu_base::{Abs, SquareRoot, UnsignedAbs};

/// Binary places. A product that fits a double is below 2¹⁰²⁴, so hundreds of them stay right.
const PLACES: usize = 1280;

/// A value that is off by at least ½ and rounds to another Gaussian integer than it should.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Inaccuracy {
    /// The index of its step.
    pub step: usize,
    /// Which of the step's results it is.
    pub entry: usize,
    /// Its real and imaginary part, to the nearest integer.
    pub computed: [IBig; 2],
    /// What those should be.
    pub correct: [IBig; 2],
}

/// The integer nearest to a double, or 0 if it is not finite.
pub fn nearest_integer(x: f64) -> IBig {
    RBig::try_from(x).map_or(IBig::ZERO, |x| x.round())
}

/// The first such value in the product of integer polynomials in doubles, with ω = e^(2πi/n) for a
/// power of two n.
pub fn first_inaccuracy(n: usize, factors: [&[IBig]; 2]) -> Option<Inaccuracy> {
    let rough = trace(&FloatComplex, (n, FloatComplex::root_of_unity(n, 1)), factors)?;
    let precise = trace(&FixedPoint, (n, FixedPoint::root_of_unity(n)), factors)?;
    let half = RBig::from_parts(IBig::ONE, 2_u8.into());
    rough.steps().iter().zip(precise.steps()).enumerate().find_map(|(step, (rough, precise))| {
        results(&rough.event).into_iter().zip(results(&precise.event)).enumerate().find_map(
            |(entry, (z, w))| {
                let computed = [z.re, z.im].map(|x| RBig::try_from(x).unwrap_or_default());
                let correct = w.clone().map(|x| RBig::from_parts(x, (IBig::ONE << PLACES).unsigned_abs()));
                let is_off = computed
                    .iter()
                    .zip(&correct)
                    .any(|(x, y)| x.round() != y.round() && (x - y).abs() >= half);
                let [computed, correct] = [computed, correct].map(|z| z.map(|x| x.round()));
                is_off.then_some(Inaccuracy { step, entry, computed, correct })
            },
        )
    })
}

fn trace<R: Ring>(ring: &R, root: (usize, R::Element), factors: [&[IBig]; 2]) -> Option<Trace<R::Element>> {
    let [f, g] = factors.map(|factor| factor.iter().map(|c| ring.integer(c)).collect::<Vec<_>>());
    let mut trace = Trace::default();
    unchecked_product(ring, root, true, [&f, &g], &mut trace).map(|_| trace)
}

fn results<E>(event: &Event<E>) -> Vec<&E> {
    match event {
        Event::Pad { padded: all, .. } | Event::Scale { output: all, .. } => all.iter().collect(),
        Event::Butterfly { sum, difference, .. } => vec![sum, difference],
        Event::Pointwise { product, .. } => vec![product],
        _ => Vec::new(),
    }
}

/// ℂ as pairs of integers scaled by 2^PLACES.
struct FixedPoint;

impl FixedPoint {
    /// e^(2πi/n), by halving the angle from π: cos²(θ/2) = (1 + cos θ)/2.
    fn root_of_unity(n: usize) -> [IBig; 2] {
        let one = IBig::ONE << PLACES;
        let root_of_half = |x: IBig| IBig::from((x << (PLACES - 1)).unsigned_abs().sqrt());
        let start = [if n == 1 { one.clone() } else { -&one }, IBig::ZERO];
        (1..n.ilog2()).fold(start, |[cos, _], _| [root_of_half(&one + &cos), root_of_half(&one - &cos)])
    }
}

impl Ring for FixedPoint {
    type Element = [IBig; 2];

    fn integer(&self, value: &IBig) -> [IBig; 2] {
        [value << PLACES, IBig::ZERO]
    }

    fn add(&self, [a, b]: &[IBig; 2], [c, d]: &[IBig; 2]) -> [IBig; 2] {
        [a + c, b + d]
    }

    fn sub(&self, [a, b]: &[IBig; 2], [c, d]: &[IBig; 2]) -> [IBig; 2] {
        [a - c, b - d]
    }

    fn mul(&self, [a, b]: &[IBig; 2], [c, d]: &[IBig; 2]) -> [IBig; 2] {
        [(a * c - b * d) >> PLACES, (a * d + b * c) >> PLACES]
    }

    fn inverse(&self, [a, b]: &[IBig; 2]) -> Option<[IBig; 2]> {
        let norm = Some(a * a + b * b).filter(|norm| !norm.is_zero())?;
        Some([(a << (2 * PLACES)) / &norm, -(b << (2 * PLACES)) / &norm])
    }
}
