//! The Schwartz–Zippel test, against sums of monomials evaluated in machine integers.

use crate::oracle::seeded;
use proptest::collection::vec;
use proptest::prelude::*;
use twiddle_core::identity::{Comparison, Expression};
use twiddle_core::random::Random;
use twiddle_core::ring::WordModular;
use twiddle_core::trace::{Event, Silent, TestEvent, Trace};

/// (coefficient, power of x, power of y).
type Monomial = (u64, u64, u64);

fn expression(monomials: &[Monomial]) -> Expression<u64> {
    let power = |variable, exponent| Expression::Power(Expression::Variable(variable).into(), exponent);
    let term = |(c, i, j): &Monomial| {
        Expression::Product(vec![Expression::Constant(*c), power(0, *i), power(1, *j)])
    };
    Expression::Sum(monomials.iter().map(term).collect())
}

fn value(monomials: &[Monomial], m: u64, x: u64, y: u64) -> u64 {
    monomials.iter().map(|(c, i, j)| c * x.pow(*i as u32) * y.pow(*j as u32)).sum::<u64>() % m
}

#[test]
fn the_generator_is_splitmix64_and_draws_evenly() {
    // The published first output for the seed 0.
    assert_eq!(Random::new(0).below(u64::MAX), 0xe220_a839_7b1d_cdaf);
    let (mut random, mut counts) = (Random::new(1), [0; 6]);
    (0..60_000).for_each(|_| counts[random.below(6) as usize] += 1);
    assert!(counts.iter().all(|count| (9_600..10_400).contains(count)), "{counts:?}");
}

#[test]
fn zero_divisors_break_the_bound() {
    // 3x(x − 1) = 3x² + 3x has degree 2, and vanishes on all of ℤ₆.
    let comparison = Comparison::new([expression(&[(3, 2, 0), (3, 1, 0)]), expression(&[])], 2, 6);
    let ring = WordModular::new(6).unwrap();
    assert_eq!(comparison.zeros(&ring, &mut Silent).concat().len(), 36);
    assert_eq!(comparison.witness(&ring, 100, &mut Random::new(1), &mut Silent), None);
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn zeros_are_counted_and_keep_to_every_step_of_the_induction(
        p in vec((1..13_u64, 0..4_u64, 0..4_u64), 1..5),
        q in vec((1..13_u64, 0..3_u64, 0..3_u64), 0..3),
        size in 8..=13_u64,
    ) {
        let comparison = Comparison::new([expression(&p), expression(&q)], 2, size);
        let mut trace = Trace::default();
        let zeros = comparison.zeros(&WordModular::new(13).unwrap(), &mut trace);
        for y in 0..size {
            let counted = (0..size).filter(|x| value(&p, 13, *x, y) == value(&q, 13, *x, y));
            prop_assert_eq!(&zeros[y as usize], &counted.map(|x| x as usize).collect::<Vec<_>>());
        }
        let (d, size) = (comparison.degree() as usize, size as usize);
        let Some(Event::Test(leading)) = trace.steps().get(1).map(|step| &step.event) else {
            prop_assert_eq!(zeros.concat().len(), size * size);
            return Ok(());
        };
        let TestEvent::Leading { power, exceptions, .. } = &**leading else { panic!("{leading:?}") };
        prop_assert!(exceptions.len() <= d - power && zeros.concat().len() <= d * size);
        prop_assert!((0..size).all(|y| exceptions.contains(&y) || zeros[y].len() <= *power));
    }

    #[test]
    fn a_witness_is_one_and_equal_sides_have_none(p in vec((1..101_u64, 0..4_u64, 0..4_u64), 1..5), seed: u64) {
        let ring = WordModular::new(101).unwrap();
        let witness = |q: &[Monomial]| {
            Comparison::new([expression(&p), expression(q)], 2, 24).witness(&ring, 30, &mut Random::new(seed), &mut Silent)
        };
        prop_assert_eq!(witness(&p.iter().rev().copied().collect::<Vec<_>>()), None);
        let point = witness(&p[1..]).unwrap();
        prop_assert_ne!(value(&p, 101, point[0], point[1]), value(&p[1..], 101, point[0], point[1]));
    }
}
