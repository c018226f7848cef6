//! The product in ℤ\[x\], through a modulus that has the root and is large enough to lose nothing.

use super::{fft, least_length};
use crate::poly::trim;
use crate::primes::is_probable_prime;
use crate::ring::{BigModular, Fermat, Integers, Ring, WordModular};
use crate::root::PrimitiveRoot;
use crate::trace::{Direction, Event, IntegerEvent, Operand, Phase, Recorder, Silent};
use crate::{IBig, RBig, UBig};
use dashu_base::{BitTest, Gcd, UnsignedAbs};
use serde::{Deserialize, Serialize};

/// The kind of modulus.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum Route {
    /// The least prime that serves. The search is slow beyond some hundreds of bits.
    Prime,
    /// The least 2^L + 1 that serves.
    Fermat,
    /// Several primes of at most a word, joined by Chinese remainders.
    Crt,
}

/// Pairwise coprime moduli whose product exceeds twice the bound, each with a primitive n-th root.
/// n is a power of two.
fn choose_moduli(route: Route, bound: &UBig, n: usize) -> Vec<UBig> {
    let twice = bound * 2_u8;
    let primes_above = |from: &UBig| {
        let first = from / n * n + UBig::ONE;
        let from = from.clone();
        std::iter::successors(Some(first), move |p| Some(p + n))
            .filter(move |p| *p > from && is_probable_prime(p))
    };
    match route {
        Route::Prime => primes_above(&twice).take(1).collect(),
        Route::Fermat => {
            let least_bits = if twice.is_zero() { 1 } else { (twice - UBig::ONE).bit_len() };
            vec![(UBig::ONE << least_bits.next_multiple_of(n.div_ceil(2))) + UBig::ONE]
        }
        Route::Crt => {
            // About three primes, as long as they fit a word, and never just one.
            let (mut moduli, mut product) = (Vec::new(), UBig::ONE);
            for p in primes_above(&(UBig::ONE << twice.bit_len().div_ceil(3).min(62))) {
                product *= &*moduli.push_mut(p);
                if product > twice && moduli.len() > 1 {
                    break;
                }
            }
            moduli
        }
    }
}

/// B = (min(deg f, deg g) + 1)·‖f‖·‖g‖. No coefficient of f·g is larger in size.
pub fn bound<E>(f: &[IBig], g: &[IBig], recorder: &mut impl Recorder<E>) -> UBig {
    let terms = trim(&Integers, f).len().min(trim(&Integers, g).len());
    let [f_norm, g_norm] =
        [f, g].map(|factor| factor.iter().map(UnsignedAbs::unsigned_abs).max().unwrap_or_default());
    let bound = &f_norm * &g_norm * terms;
    recorder.enter(Phase::Bound);
    record(recorder, || IntegerEvent::Bound { terms, f_norm, g_norm, bound: bound.clone() });
    bound
}

/// The integer in (−m/2, m/2] that a residue in [0, m) stands for.
pub fn symmetric(residue: &UBig, modulus: &UBig) -> IBig {
    if residue * 2_u8 > *modulus { residue.as_ibig() - modulus.as_ibig() } else { residue.clone().into() }
}

/// f·g in ℤ\[x\]. Each product modulo a modulus is one step.
pub fn through_modulus<E>(
    route: Route,
    f: &[IBig],
    g: &[IBig],
    recorder: &mut impl Recorder<E>,
) -> Vec<IBig> {
    let (f, g) = (trim(&Integers, f), trim(&Integers, g));
    let (bound, n) = (bound(f, g, recorder), least_length(&Integers, f, g).next_power_of_two());
    let moduli = choose_moduli(route, &bound, n);
    record(recorder, || IntegerEvent::Modulus {
        route,
        n,
        bound,
        moduli: moduli.clone(),
        modulus: moduli.iter().product(),
    });

    recorder.enter(Phase::Residues);
    let (mut modulus, mut joined) = (UBig::ONE, vec![UBig::ZERO; super::product_length(f, g)]);
    for next in &moduli {
        let ring = BigModular::new(next.clone()).expect("a chosen modulus exceeds 1");
        let (omega, mut product) =
            product_modulo(route, &ring, n, f, g).expect("a chosen modulus has the root");
        product.resize(joined.len(), UBig::ZERO);
        // Garner's step: a multiple of the earlier moduli changes none of their residues.
        let reciprocal = ring.inverse(&(&modulus % next)).expect("chosen moduli are coprime");
        for (total, residue) in joined.iter_mut().zip(&product) {
            *total += ring.mul(&ring.sub(residue, &(&*total % next)), &reciprocal) * &modulus;
        }
        modulus *= next;
        record(recorder, || {
            let [f, g] = [f, g].map(|factor| factor.iter().map(|c| ring.integer(c)).collect());
            IntegerEvent::Residues { modulus: next.clone(), n, omega, f, g, product }
        });
    }

    recorder.enter(Phase::Lift);
    if moduli.len() > 1 {
        record(recorder, || IntegerEvent::Join { modulus: modulus.clone(), joined: joined.clone() });
    }
    let lifted: Vec<IBig> = joined.iter().map(|residue| symmetric(residue, &modulus)).collect();
    record(recorder, || IntegerEvent::Lift { modulus, residues: joined, lifted: lifted.clone() });
    lifted
}

/// The root that was used, and the product.
fn product_modulo(
    route: Route,
    ring: &BigModular,
    n: usize,
    f: &[IBig],
    g: &[IBig],
) -> Option<(UBig, Vec<UBig>)> {
    let m = ring.modulus();
    if route == Route::Fermat {
        let ring = Fermat::new(m.bit_len() - 1)?;
        return product_in(&ring, n, [ring.root(n)?].into_iter(), f, g);
    }
    // For n a power of two, the first x that is no square gives a primitive root.
    let candidates = (1..u16::MAX).map(|x| ring.pow(&ring.integer(&x.into()), &((m - UBig::ONE) / n)));
    match u64::try_from(m).ok().and_then(WordModular::new) {
        Some(word) => product_in(&word, n, candidates.map(|omega| word.integer(omega.as_ibig())), f, g),
        None => product_in(ring, n, candidates, f, g),
    }
}

fn product_in<R: Ring<Element: Into<UBig>>>(
    ring: &R,
    n: usize,
    mut candidates: impl Iterator<Item = R::Element>,
    f: &[IBig],
    g: &[IBig],
) -> Option<(UBig, Vec<UBig>)> {
    let root = candidates.find_map(|omega| PrimitiveRoot::new(ring, n, omega).ok())?;
    let [f, g] = [f, g].map(|factor| factor.iter().map(|c| ring.integer(c)).collect::<Vec<_>>());
    let product = fft(ring, &root, &f, &g, &mut Silent).ok()?;
    Some((root.omega(Direction::Forward).clone().into(), product.into_iter().map(Into::into).collect()))
}

/// A factor over ℚ or ℤ_m as integers, with the common denominator that they are to be divided by.
/// `fraction` gives a rational number that stands for an element.
pub fn embed<E: Clone>(
    operand: Operand,
    input: &[E],
    fraction: impl Fn(&E) -> RBig,
    recorder: &mut impl Recorder<E>,
) -> (Vec<IBig>, UBig) {
    let fractions: Vec<RBig> = input.iter().map(fraction).collect();
    let denominator = fractions
        .iter()
        .map(RBig::denominator)
        .fold(UBig::ONE, |common, own| &common / (&common).gcd(own) * own);
    let integers: Vec<IBig> =
        fractions.iter().map(|c| c.numerator() * (&denominator / c.denominator())).collect();
    recorder.enter(Phase::Embed);
    recorder.record(None, || Event::Embed {
        operand,
        input: input.to_vec(),
        denominator: denominator.clone(),
        integers: integers.clone(),
    });
    (integers, denominator)
}

/// The way back from [`embed`]. `None` if the denominator has no inverse.
pub fn project<R: Ring>(
    ring: &R,
    integers: &[IBig],
    denominator: &UBig,
    recorder: &mut impl Recorder<R::Element>,
) -> Option<Vec<R::Element>> {
    let reciprocal = ring.inverse(&ring.integer(denominator.as_ibig()))?;
    let mut output: Vec<_> = integers.iter().map(|c| ring.mul(&ring.integer(c), &reciprocal)).collect();
    recorder.enter(Phase::Project);
    recorder.record(None, || Event::Project {
        integers: integers.to_vec(),
        denominator: denominator.clone(),
        output: output.clone(),
    });
    output.truncate(trim(ring, &output).len());
    Some(output)
}

fn record<E>(recorder: &mut impl Recorder<E>, event: impl FnOnce() -> IntegerEvent) {
    recorder.record(None, || Event::Integer(event()));
}
