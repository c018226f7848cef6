//! Every recorded step satisfies its own equation.

use crate::oracle::{self, ABOVE_2_63, field, lift, power, seeded};
use proptest::prelude::*;
use twiddle_core::exercise::work;
use twiddle_core::multiply::{Wrap, karatsuba, negacyclic};
use twiddle_core::poly::trim;
use twiddle_core::ring::{Cyclotomic, ExactComplex, Integers, Ring};
use twiddle_core::root::PrimitiveRoot;
use twiddle_core::trace::{Direction, Event, Operand, Phase, Silent, Step, Term, Trace};
use twiddle_core::transform::{dft, idft};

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
        Event::Deal { input, parts, .. } => {
            let dealt = (0..input.len()).map(|k| parts[k % parts.len()][k / parts.len()].clone());
            assert_eq!((input, parts.len()), (&dealt.collect(), step.call.unwrap().radix()));
        }
        Event::Combine { index, terms, sum, .. } => {
            (0..)
                .zip(terms)
                .for_each(|(r, term)| assert_eq!(term.left, power(ring, &call_root(), r * index)));
            assert_sum(ring, terms, sum);
        }
        Event::Permute { input, output, .. } => {
            let bits = n.ilog2() as usize;
            let reversed = |k: usize| {
                usize::from_str_radix(&format!("{k:0bits$b}").chars().rev().collect::<String>(), 2)
            };
            (0..n).for_each(|k| assert_eq!(output[k], input[reversed(k).unwrap()]));
        }
        Event::DifButterfly { index, low, high, twiddle, sum, difference, product, .. } => {
            assert_eq!(*twiddle, power(ring, &call_root(), *index));
            assert_eq!(
                [sum, difference, product],
                [&ring.add(low, high), &ring.sub(low, high), &ring.mul(twiddle, difference)]
            );
        }
        Event::Stage { size, twiddles, input, output, .. } => {
            let (half, w) = (size / 2, power(ring, omega, n / size));
            assert_eq!(*twiddles, (0..half).map(|k| power(ring, &w, k)).collect::<Vec<_>>());
            for row in 0..n {
                let turned = ring.mul(&power(ring, &w, row % size), &input[row | half]);
                assert_eq!(output[row], ring.add(&input[row & !half], &turned));
            }
        }
        Event::Wrap { wrap, input, output, .. } => {
            assert_eq!(
                *output,
                oracle::remainder(ring, input.clone(), n, if *wrap == Wrap::Negacyclic { -1 } else { 1 })
            );
        }
        Event::Remainders { constant, input, plus, minus, .. } => {
            let (low, high) = input.split_at(plus.len());
            for (k, turned) in times(constant, high).iter().enumerate() {
                assert_eq!([&plus[k], &minus[k]], [&ring.add(&low[k], turned), &ring.sub(&low[k], turned)]);
            }
        }
        Event::Twist { operand, factors, input, output, .. } => {
            let direction = if *operand == Operand::H { Direction::Inverse } else { Direction::Forward };
            assert_eq!(power(ring, &factors[1], 2), *root.omega(direction));
            (0..n).for_each(|k| assert_eq!(output[k], ring.mul(&input[k], &power(ring, &factors[1], k))));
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
    assert_eq!(butterflies, 3 * n / 2 * n.trailing_zeros() as usize);
}

#[test]
fn the_steps_of_the_other_algorithms_satisfy_their_equations() {
    let (ring, psi) = field(7681, 32);
    let root = psi.squared(&ring).unwrap();
    let a: Vec<u64> = (0..40).map(|k| (k * k * k + 11) % 7681).collect();
    let mut trace = Trace::default();
    for algorithm in oracle::ALGORITHMS {
        dft(&ring, &root, algorithm, &a[..16], &mut trace).unwrap();
        idft(&ring, &root, algorithm, &a[..16], &mut trace).unwrap();
    }
    let transforms = trace.steps().len();
    negacyclic(&ring, &psi, &a, &a[3..9], &mut trace).unwrap();
    for (index, step) in trace.steps().iter().enumerate() {
        // After a twist the base cases hold other numbers than the factor's own.
        if index < transforms || !matches!(step.event, Event::Base { .. }) {
            assert_true(&ring, &root, [&a, &[]], step);
        }
    }
}

#[test]
fn each_karatsuba_join_multiplies_what_its_split_was_given() {
    let (ring, mut trace, mut open) = (Integers, Trace::default(), Vec::new());
    karatsuba(&ring, &lift(&ring, &[3, -1, 4, 1, -5, 9, 2]), &lift(&ring, &[2, 7, -1, 8, 2]), &mut trace);
    let assert_product =
        |listed: &[_], f: &[_], g: &[_]| assert_eq!(trim(&ring, listed), oracle::product(&ring, f, g));
    for step in trace.steps() {
        match &step.event {
            Event::KaratsubaSplit { f, g, f_sum, g_sum, .. } => open.push([f, g, f_sum, g_sum]),
            Event::KaratsubaBase { left, right, product, .. } => assert_eq!(left * right, *product),
            Event::KaratsubaJoin { low, high, mixed, middle, product, .. } => {
                let ([f, g, f_sum, g_sum], m) = (open.pop().unwrap(), step.call.unwrap().size / 2);
                assert_product(low, &f[..m], &g[..m]);
                assert_product(high, &f[m..], &g[m..]);
                assert_product(mixed, f_sum, g_sum);
                assert_product(product, f, g);
                (0..2 * m - 1).for_each(|k| assert_eq!(middle[k], &mixed[k] - &low[k] - &high[k]));
            }
            _ => {}
        }
    }
    assert_eq!(trace.steps().len(), 2 + 27 + 2 * (1 + 3 + 9));
}

proptest! {
    #![proptest_config(seeded(24))]

    #[test]
    fn every_step_satisfies_its_equation(f in prop::collection::vec(any::<i64>(), 0..=4), g in prop::collection::vec(any::<i64>(), 0..=4)) {
        for (m, n) in [(17, 8), (17 * 97, 16), (29, 7), (37, 18), (ABOVE_2_63, 32)] {
            let (ring, root) = field(m, n);
            check_exercise(&ring, &root, &f, &g);
        }
        let root = PrimitiveRoot::new(&ExactComplex, 8, Cyclotomic::root_of_unity(8, 1)).unwrap();
        check_exercise(&ExactComplex, &root, &f, &g);
    }
}
