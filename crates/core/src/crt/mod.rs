//! Chinese remainders, for integers and for polynomials over a field. Moduli may share factors.

mod euclidean;

pub use euclidean::Euclidean;

use crate::trace::{Event, Phase, Quantity, Recorder, RemainderEvent};

/// What a system of congruences comes to.
#[derive(Clone, Debug, PartialEq)]
pub enum Outcome<T> {
    /// The least solution x, and the modulus up to which it is the only one.
    Solved(T, T),
    /// The congruence with this index contradicts those before it.
    Refuted(usize),
}

/// Solves x ≡ residue (mod modulus) for all the pairs (residue, modulus) at once.
///
/// `None` if a modulus is zero, or if the coefficients of polynomials turn out not to be a field.
pub fn solve<D: Euclidean<Element: Into<Quantity<E>>>, E>(
    domain: &D,
    congruences: &[(D::Element, D::Element)],
    recorder: &mut impl Recorder<E>,
) -> Option<Outcome<D::Element>> {
    let q = |element: &D::Element| element.clone().into();
    let rem = |a: &D::Element, b: &D::Element| Some(domain.div_rem(a, b)?.1);
    recorder.enter(Phase::Congruences);
    let mut reduced = Vec::new();
    for (index, (residue, modulus)) in congruences.iter().enumerate() {
        let modulus = domain.mul(modulus, &domain.normalizer(modulus)?);
        let residue = rem(residue, &modulus)?;
        record(recorder, || RemainderEvent::Congruence { index, residue: q(&residue), modulus: q(&modulus) });
        reduced.push((residue, modulus));
    }

    recorder.enter(Phase::Merge);
    let (mut r, mut a) = reduced.first().cloned().unwrap_or((domain.zero(), domain.one()));
    for (index, (s, b)) in reduced.iter().enumerate().skip(1) {
        let [gcd, u, v] = extended_gcd(domain, &a, b, recorder)?;
        record(recorder, || RemainderEvent::Bezout {
            index,
            a: q(&a),
            b: q(b),
            gcd: q(&gcd),
            u: q(&u),
            v: q(&v),
        });
        let (gcds_apart, rest) = domain.div_rem(&domain.sub(s, &r), &gcd)?;
        if rest != domain.zero() {
            let (first, second) = (rem(&r, &gcd)?, rem(s, &gcd)?);
            record(recorder, || RemainderEvent::Conflict {
                index,
                gcd: q(&gcd),
                first: q(&first),
                second: q(&second),
            });
            return Some(Outcome::Refuted(index));
        }
        // Adding u·a changes nothing modulo a, and adds one gcd modulo b.
        let cofactor = domain.div_rem(b, &gcd)?.0;
        let multiple = rem(&domain.mul(&gcds_apart, &u), &cofactor)?;
        let (x, modulus) = (domain.add(&r, &domain.mul(&multiple, &a)), domain.mul(&a, &cofactor));
        record(recorder, || RemainderEvent::Merge {
            index,
            r: q(&r),
            s: q(s),
            multiple: q(&multiple),
            x: q(&x),
            modulus: q(&modulus),
        });
        (r, a) = (x, modulus);
    }
    Some(Outcome::Solved(r, a))
}

/// (d, u, v) with d = gcd(a, b) = u·a + v·b.
fn extended_gcd<D: Euclidean<Element: Into<Quantity<E>>>, E>(
    domain: &D,
    a: &D::Element,
    b: &D::Element,
    recorder: &mut impl Recorder<E>,
) -> Option<[D::Element; 3]> {
    let (mut earlier, mut later) =
        ([a.clone(), domain.one(), domain.zero()], [b.clone(), domain.zero(), domain.one()]);
    while later[0] != domain.zero() {
        let (quotient, remainder) = domain.div_rem(&earlier[0], &later[0])?;
        let [u, v] = [1, 2].map(|k| domain.sub(&earlier[k], &domain.mul(&quotient, &later[k])));
        record(recorder, || {
            let [dividend, divisor, quotient, remainder, u, v] =
                [&earlier[0], &later[0], &quotient, &remainder, &u, &v].map(|element| element.clone().into());
            RemainderEvent::Euclid { dividend, divisor, quotient, remainder, u, v }
        });
        earlier = std::mem::replace(&mut later, [remainder, u, v]);
    }
    let unit = domain.normalizer(&earlier[0])?;
    Some(earlier.map(|element| domain.mul(&element, &unit)))
}

fn record<E>(recorder: &mut impl Recorder<E>, event: impl FnOnce() -> RemainderEvent<E>) {
    recorder.record(None, || Event::Remainder(event().into()));
}
