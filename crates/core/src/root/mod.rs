//! Primitive roots of unity.
//!
//! ω is a primitive n-th root when ωⁿ = 1, n is a unit, and for each prime t dividing n,
//! ω^(n/t) − 1 is neither zero nor a zero divisor. Having order n is not enough.

mod generator;
mod search;

pub use generator::from_generator;
pub use search::{ModularRoots, NoRoot, Origin, is_generator};

use crate::primes::small_factors;
use crate::ring::{Ring, powers};
use crate::trace::{Direction, Event, Phase, Recorder, Silent};
use std::slice;

/// An ω that has passed the test, with the inverses that the transforms need.
#[derive(Clone, Debug, PartialEq)]
pub struct PrimitiveRoot<E> {
    n: usize,
    omega: E,
    omega_inverse: E,
    n_inverse: E,
}

/// The first condition that fails, with its witness.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
#[allow(missing_docs, reason = "each variant's equation defines its fields")]
pub enum NotPrimitive<E> {
    /// n is 0.
    ZeroLength,
    /// `power` = ωⁿ is not 1.
    #[non_exhaustive]
    NotARoot { power: E },
    /// n, which is `length` in the ring, has no inverse.
    #[non_exhaustive]
    LengthNotUnit { length: E },
    /// ω^(n/`prime`) is already 1.
    #[non_exhaustive]
    SmallerOrder { prime: usize },
    /// `gap` = ω^(n/`prime`) − 1 and `annihilator` are not zero, yet their product is.
    #[non_exhaustive]
    ZeroDivisor { prime: usize, gap: E, annihilator: E },
}

impl<E: Clone + PartialEq> PrimitiveRoot<E> {
    /// Tests ω by the definition.
    pub fn new<R: Ring<Element = E>>(ring: &R, n: usize, omega: E) -> Result<Self, NotPrimitive<E>> {
        Self::test(ring, n, omega, &mut Silent)
    }

    /// n.
    pub fn n(&self) -> usize {
        self.n
    }

    /// ω or ω⁻¹.
    pub fn omega(&self, direction: Direction) -> &E {
        match direction {
            Direction::Forward => &self.omega,
            Direction::Inverse => &self.omega_inverse,
        }
    }

    /// n⁻¹.
    pub fn n_inverse(&self) -> &E {
        &self.n_inverse
    }

    /// All n powers of ω or ω⁻¹, from the 0th.
    pub fn powers<R: Ring<Element = E>>(&self, ring: &R, direction: Direction) -> Vec<E> {
        ring.root_powers(self.omega(direction), self.n, self.n)
    }

    /// ω², which is a primitive (n/2)-th root, if n is even.
    pub fn squared<R: Ring<Element = E>>(&self, ring: &R) -> Option<Self> {
        self.n.is_multiple_of(2).then(|| Self {
            n: self.n / 2,
            omega: ring.mul(&self.omega, &self.omega),
            omega_inverse: ring.mul(&self.omega_inverse, &self.omega_inverse),
            n_inverse: ring.add(&self.n_inverse, &self.n_inverse),
        })
    }

    /// Skips the test, for [`crate::experiment`]. Only the inverses must exist.
    pub(crate) fn assumed<R: Ring<Element = E>>(ring: &R, n: usize, omega: E) -> Option<Self> {
        Some(Self {
            n,
            omega_inverse: ring.inverse(&omega)?,
            omega,
            n_inverse: ring.inverse(&ring.integer(&n.into()))?,
        })
    }

    pub(crate) fn record_inverse(&self, recorder: &mut impl Recorder<E>) {
        recorder.record(None, || Event::InvertRoot {
            root: self.omega.clone(),
            inverse: self.omega_inverse.clone(),
        });
    }

    fn test<R: Ring<Element = E>>(
        ring: &R,
        n: usize,
        omega: E,
        recorder: &mut impl Recorder<E>,
    ) -> Result<Self, NotPrimitive<E>> {
        if n == 0 {
            return Err(NotPrimitive::ZeroLength);
        }
        let one = ring.one();
        let is_one = |x: &E| ring.agree(slice::from_ref(x), slice::from_ref(&one));

        let omega_inverse = ring.pow(&omega, &(n - 1).into());
        let power = ring.mul(&omega_inverse, &omega);
        let holds = is_one(&power);
        recorder.record(None, || Event::OrderTest { power: power.clone(), holds });
        if !holds {
            return Err(NotPrimitive::NotARoot { power });
        }

        let length = ring.integer(&n.into());
        let inverse = ring.inverse(&length);
        recorder.record(None, || Event::UnitTest { length: length.clone(), inverse: inverse.clone() });
        let n_inverse = inverse.ok_or(NotPrimitive::LengthNotUnit { length })?;

        for (prime, _) in small_factors(n) {
            let power = ring.pow(&omega, &(n / prime).into());
            let vanishes = is_one(&power);
            let gap = if vanishes { ring.zero() } else { ring.sub(&power, &one) };
            let annihilator = ring.annihilator(&gap);
            recorder.record(None, || Event::GapTest {
                prime,
                power,
                gap: gap.clone(),
                annihilator: annihilator.clone(),
            });
            match annihilator {
                None => {}
                Some(_) if vanishes => return Err(NotPrimitive::SmallerOrder { prime }),
                Some(annihilator) => return Err(NotPrimitive::ZeroDivisor { prime, gap, annihilator }),
            }
        }
        // ωⁿ⁻¹ is the inverse, but where the ring rounds, dividing is more accurate.
        let omega_inverse = ring.inverse(&omega).unwrap_or(omega_inverse);
        Ok(Self { n, omega, omega_inverse, n_inverse })
    }
}

/// The test as it is done on paper: list ω¹, …, ωⁿ, check each condition, then find ω⁻¹.
pub fn examine<R: Ring>(
    ring: &R,
    n: usize,
    omega: R::Element,
    recorder: &mut impl Recorder<R::Element>,
) -> Result<PrimitiveRoot<R::Element>, NotPrimitive<R::Element>> {
    recorder.enter(Phase::Powers);
    for (k, pair) in powers(ring, &omega, n + 1).windows(2).enumerate() {
        recorder.record(None, || Event::Power {
            exponent: k + 1,
            previous: pair[0].clone(),
            value: pair[1].clone(),
        });
    }
    recorder.enter(Phase::RootTest);
    let outcome = PrimitiveRoot::test(ring, n, omega, recorder);
    if let Ok(root) = &outcome {
        root.record_inverse(recorder);
    }
    conclude(outcome.is_ok(), recorder);
    outcome
}

/// Records the outcome of the test. Where a ring has no root to examine, it is the only step.
pub fn conclude<E>(is_primitive: bool, recorder: &mut impl Recorder<E>) {
    recorder.enter(Phase::RootTest);
    recorder.record(None, || Event::Verdict { is_primitive });
}
