//! Every recorded step satisfies its own equation.

use crate::oracle::{self, ABOVE_2_63, field, lift, power, seeded};
use proptest::prelude::*;
use twiddle_core::exercise::work;
use twiddle_core::ring::{Cyclotomic, ExactComplex, Ring};
use twiddle_core::root::PrimitiveRoot;
use twiddle_core::trace::{Direction, Event, Phase, Silent, Step, Term, Trace};

fn assert_sum<R: Ring>(ring: &R, terms: &[Term<R::Element>], sum: &R::Element) {
    terms.iter().for_each(|term| assert_eq!(ring.mul(&term.left, &term.right), term.product));
    assert_eq!(terms.iter().fold(ring.zero(), |total, term| ring.add(&total, &term.product)), *sum);
}

fn assert_true<R: Ring>(
    ring: &R,
    root: &PrimitiveRoot<R::Element>,
    [f, g]: [&[R::Element]; 2],
    step: &Step<R::Element>,
) {
    let n = root.n();
    let omega =
        root.omega(if step.phase == Phase::Inverse { Direction::Inverse } else { Direction::Forward });
    let times =
        |factor: &R::Element, a: &[R::Element]| a.iter().map(|x| ring.mul(factor, x)).collect::<Vec<_>>();
    let call_root = || power(ring, omega, n / step.call.unwrap().size);
    match &step.event {
        Event::Pad { input, padded, .. } => {
            assert_eq!(*padded, [input.clone(), vec![ring.zero(); n - input.len()]].concat());
        }
        Event::Split { input, even, odd, .. } => {
            assert_eq!(input.len(), step.call.unwrap().size);
            assert_eq!(
                *input,
                even.iter().zip(odd).flat_map(|(e, o)| [e.clone(), o.clone()]).collect::<Vec<_>>()
            );
        }
        Event::Base { value, .. } => {
            if step.phase == Phase::EvaluateF {
                assert_eq!(value, f.get(step.call.unwrap().offset).unwrap_or(&ring.zero()));
            }
        }
        Event::Butterfly { index, even, odd, twiddle, product, sum, difference, .. } => {
            assert_eq!(*twiddle, power(ring, &call_root(), *index));
            assert_eq!(*product, ring.mul(twiddle, odd));
            assert_eq!((sum, difference), (&ring.add(even, product), &ring.sub(even, product)));
        }
        Event::Return { root, input, output, .. } => {
            assert_eq!((root, output), (&call_root(), &oracle::dft(ring, root, input)));
        }
        Event::Row { index, terms, sum, .. } => {
            terms
                .iter()
                .enumerate()
                .for_each(|(k, term)| assert_eq!(term.left, power(ring, omega, index * k)));
            assert_sum(ring, terms, sum);
        }
        Event::Convolution { degree, first, terms, sum, .. } => {
            (*first..)
                .zip(terms)
                .for_each(|(i, term)| assert_eq!((&term.left, &term.right), (&f[i], &g[degree - i])));
            assert_sum(ring, terms, sum);
        }
        Event::GeometricSum { row, column, terms, sum, .. } => {
            assert_eq!(terms[1 % n].product, power(ring, omega, n + row - column));
            assert_sum(ring, terms, sum);
        }
        Event::InvertRoot { root, inverse, .. } => assert_eq!(ring.mul(root, inverse), ring.one()),
        Event::Pointwise { left, right, product, .. } => assert_eq!(ring.mul(left, right), *product),
        Event::Scale { factor, input, output, .. } => {
            assert_eq!(*output, times(factor, input));
            assert_eq!(*input, times(&ring.integer(&n.into()), output));
        }
        Event::Product { coefficients, .. } => assert_eq!(*coefficients, oracle::product(ring, f, g)),
        Event::Compare { actual, factor, expected, equal, .. } => {
            assert!(*equal && *actual == times(&ring.integer(&(*factor).into()), expected));
        }
        Event::Power { exponent, previous, value, .. } => {
            assert_eq!([value; 2], [&ring.mul(previous, omega), &power(ring, omega, *exponent)]);
        }
        Event::OrderTest { power, holds, .. } => assert!(*holds && *power == ring.one()),
        Event::UnitTest { length, inverse, .. } => {
            assert_eq!(ring.mul(length, inverse.as_ref().unwrap()), ring.one())
        }
        Event::GapTest { prime, power: value, gap, annihilator, .. } => {
            assert_eq!([value; 2], [&power(ring, omega, n / prime), &ring.add(gap, &ring.one())]);
            assert_eq!(*annihilator, None);
        }
        Event::Verdict { is_primitive, .. } => assert!(is_primitive),
        Event::Matrix { direction, powers, .. } => {
            assert_eq!(*powers, (0..n).map(|k| power(ring, root.omega(*direction), k)).collect::<Vec<_>>());
        }
        Event::Identity { diagonal, .. } => assert_eq!(*diagonal, ring.integer(&n.into())),
        other => panic!("no equation is checked for {other:?}"),
    }
}

fn check_exercise<R: Ring>(ring: &R, root: &PrimitiveRoot<R::Element>, f: &[i64], g: &[i64]) {
    let (f, g) = (lift(ring, f), lift(ring, g));
    let mut trace = Trace::default();
    assert_eq!(work(ring, root, &f, &g, &mut trace), work(ring, root, &f, &g, &mut Silent));
    trace.steps().iter().for_each(|step| assert_true(ring, root, [&f, &g], step));
    let butterflies =
        trace.steps().iter().filter(|step| matches!(step.event, Event::Butterfly { .. })).count();
    let n = root.n();
    assert_eq!(butterflies, if n.is_power_of_two() { 3 * n / 2 * n.ilog2() as usize } else { 0 });
}

proptest! {
    #![proptest_config(seeded(24))]

    #[test]
    fn every_step_satisfies_its_equation(f in prop::collection::vec(any::<i64>(), 0..=4), g in prop::collection::vec(any::<i64>(), 0..=4)) {
        for (m, n) in [(17, 8), (17 * 97, 16), (29, 7), (ABOVE_2_63, 32)] {
            let (ring, root) = field(m, n);
            check_exercise(&ring, &root, &f, &g);
        }
        let root = PrimitiveRoot::new(&ExactComplex, 8, Cyclotomic::root_of_unity(8, 1)).unwrap();
        check_exercise(&ExactComplex, &root, &f, &g);
    }
}
