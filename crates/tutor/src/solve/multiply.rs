//! `multiply` and the exercise.

use super::commands::too_small;
use super::setup::{Setup, Stop};
use super::{Answer, Solution};
use crate::limits::CHECKED_PRODUCTS;
use crate::ring::{AnyRing, Value};
use crate::{Field, InputError, Note, notation};
use twiddle_core::exercise::work;
use twiddle_core::multiply::{check, fft, least_length, naive};
use twiddle_core::poly::trim;
use twiddle_core::ring::Counted;
use twiddle_core::root::PrimitiveRoot;
use twiddle_core::trace::Silent;

const EXERCISE_LENGTH: usize = 8;
const EXERCISE_MODULUS: u8 = 17;
const EXERCISE_ROOT: u64 = 2;

fn factors(inputs: &[(Field, notation::Vector)]) -> [&[Value]; 2] {
    [0, 1].map(|index| inputs[index].1.entries.as_slice())
}

fn schoolbook_products(setup: &Setup) -> usize {
    let [f, g] = factors(&setup.inputs).map(|factor| trim(&setup.ring, factor).len());
    f.saturating_mul(g)
}

fn longer_factor(setup: &Setup) -> Field {
    let [f, g] = factors(&setup.inputs);
    if g.len() > f.len() { Field::G } else { Field::F }
}

fn wraps(n: usize, needed: usize) -> InputError {
    too_small(
        format!("The product needs room for {needed} coefficients, so n = {n} would wrap around"),
        needed.next_power_of_two(),
    )
}

/// The n that was given, if it is long enough, or else the least power of two that is.
fn length(setup: &Setup) -> Result<usize, InputError> {
    let [f, g] = factors(&setup.inputs);
    let needed = least_length(&setup.ring, f, g);
    match setup.given_length()? {
        Some(n) if n < needed => Err(wraps(n, needed)),
        given => Ok(given.unwrap_or(needed.next_power_of_two())),
    }
}

pub(super) fn product(mut setup: Setup) -> Result<Solution, Stop> {
    let (method, n) = (setup.choice(Field::Method)?, length(&setup)?);
    if method == Some("naive") {
        if setup.problem.given(Field::Omega).is_some() {
            setup.notes.push(Note::new("The schoolbook method uses no root, so ω was ignored."));
        }
        return by_schoolbook(setup, n, "Use the method fft");
    }
    setup.set_length(n, longer_factor(&setup))?;
    match setup.try_root(n)? {
        Ok(root) => by_fft(setup, root),
        Err(reason) if method == Some("fft") => Err(setup.no_root(n, &reason).into()),
        Err(reason) => {
            let InputError { message, fixes, .. } = setup.no_root(n, &reason);
            let remedy = format!("{message} Use a ring where the FFT can run");
            setup.notes.push(Note {
                message: format!("This is the schoolbook product, because the FFT needs a root. {message}"),
                fixes,
            });
            setup.n = None;
            by_schoolbook(setup, n, &remedy)
        }
    }
}

fn by_schoolbook(mut setup: Setup, n: usize, remedy: &str) -> Result<Solution, Stop> {
    setup.check_exactness(n, 1)?;
    setup.check_products(
        schoolbook_products(&setup),
        false,
        longer_factor(&setup),
        "The schoolbook method",
        remedy,
    )?;
    let ring = Counted::new(&setup.ring);
    let [f, g] = factors(&setup.inputs);
    let coefficients = naive(&ring, f, g, &mut setup.trace);
    let by_schoolbook = Some(ring.take());
    Ok(setup.finish(None, Answer::Product { coefficients, by_fft: None, by_schoolbook, agree: None }))
}

fn by_fft(mut setup: Setup, root: PrimitiveRoot<Value>) -> Result<Solution, Stop> {
    let n = root.n();
    if !n.is_power_of_two() {
        setup.check_products(
            n.saturating_mul(n),
            false,
            Field::N,
            &format!("The matrix of size {n}"),
            "Use a power of two as n",
        )?;
        setup.notes.push(Note::new(format!(
            "n = {n} is not a power of two, so the transforms are computed by the matrix."
        )));
    }
    let affordable = schoolbook_products(&setup) <= setup.share(CHECKED_PRODUCTS);
    let ring = Counted::new(&setup.ring);
    let [f, g] = factors(&setup.inputs);
    let coefficients = fft(&ring, &root, f, g, &mut setup.trace).map_err(|short| wraps(n, short.needed))?;
    let by_fft = Some(ring.take());

    let expected = affordable.then(|| naive(&ring, f, g, &mut Silent));
    let by_schoolbook = affordable.then(|| ring.take());
    let agree = expected.map(|expected| check(&ring, &coefficients, &expected, &mut setup.trace));
    if agree.is_none() {
        setup.notes.push(Note::new("At this size the schoolbook product is too slow to compare with."));
    }
    Ok(setup.finish(Some(root), Answer::Product { coefficients, by_fft, by_schoolbook, agree }))
}

pub(super) fn exercise(mut setup: Setup) -> Result<Solution, Stop> {
    // Whatever is not given keeps the exercise's own value, as far as that works.
    let mut n = length(&setup)?;
    let given_omega = setup.problem.given(Field::Omega);
    if n < EXERCISE_LENGTH && setup.problem.given(Field::N).is_none() {
        let works = match given_omega.and_then(|text| notation::element(text, &setup.ring).ok()) {
            Some(omega) => PrimitiveRoot::new(&setup.ring, n, omega).is_err(),
            None => setup.find_roots(EXERCISE_LENGTH).is_ok(),
        };
        n = if works { EXERCISE_LENGTH } else { n };
    }
    let field = if setup.problem.given(Field::N).is_some() { Field::N } else { longer_factor(&setup) };
    setup.set_length(n, field)?;
    setup.check_products(
        n.saturating_mul(n),
        true,
        field,
        &format!("The matrix of size {n}"),
        "Use a smaller n or shorter factors",
    )?;

    let is_own_setting = given_omega.is_none()
        && n == EXERCISE_LENGTH
        && Some(&setup.ring) == AnyRing::modular(EXERCISE_MODULUS.into()).as_ref();
    let root = match is_own_setting.then(|| PrimitiveRoot::new(&setup.ring, n, Value::Word(EXERCISE_ROOT))) {
        Some(Ok(root)) => {
            setup.omega = Some(Value::Word(EXERCISE_ROOT));
            root
        }
        _ => setup.root(n)?,
    };
    let [f, g] = factors(&setup.inputs);
    let answers = work(&setup.ring, &root, f, g, &mut setup.trace).map_err(|short| wraps(n, short.needed))?;
    Ok(setup.finish(Some(root), Answer::Exercise(answers.into())))
}
