use crate::UBig;
use crate::primes::{factor, is_probable_prime};
use crate::ring::Ring;
use crate::trace::{Event, Phase, Recorder};

/// The default root of the ring ℤ_p, found as on paper: try 2, 3, … until one generates all the
/// units, and raise it to the power (p − 1)/n.
///
/// `None` unless p is an odd prime with n | p − 1.
pub fn from_generator<R: Ring>(
    ring: &R,
    p: u64,
    n: usize,
    recorder: &mut impl Recorder<R::Element>,
) -> Option<R::Element> {
    if p < 3 || !(p - 1).is_multiple_of(n as u64) || !is_probable_prime(&p.into()) {
        return None;
    }
    let group = UBig::from(p - 1);
    let primes = factor(&group)?;
    let element = |integer: &UBig| ring.integer(integer.as_ibig());
    recorder.enter(Phase::Search);
    let generator = (2..p).map(|base| element(&base.into())).find(|base| {
        // An order below p − 1 divides (p − 1)/t for one of the primes t.
        let mut powers = Vec::new();
        let is_generator =
            primes.iter().all(|t| *powers.push_mut(ring.pow(base, &(&group / t))) != ring.one());
        recorder.record(None, || Event::Candidate {
            base: base.clone(),
            primes: primes.iter().map(element).collect(),
            powers,
            is_generator,
        });
        is_generator
    })?;
    let exponent = &group / UBig::from(n);
    let root = ring.pow(&generator, &exponent);
    recorder.record(None, || Event::RootFromGenerator {
        generator,
        exponent: element(&exponent),
        root: root.clone(),
    });
    Some(root)
}
