use crate::oracle::{self, seeded};
use proptest::collection::vec;
use proptest::prelude::*;
use twiddle_core::IBig;
use twiddle_core::crt::{Euclidean, Outcome, solve};
use twiddle_core::poly::trim;
use twiddle_core::ring::{Integers, Polynomials, Ring, WordModular};
use twiddle_core::trace::{Event, Quantity, RemainderEvent, Silent, Trace};

#[test]
fn every_small_pair_of_congruences_is_solved_or_refuted() {
    for (a, b) in (1..=12_i32).flat_map(|a| (1..=12).map(move |b| (a, b))) {
        let lcm = (1..).find(|m| m % a == 0 && m % b == 0).unwrap();
        for (r, s) in (0..a).flat_map(|r| (0..b).map(move |s| (r, s))) {
            let wanted = (0..lcm).find(|x| x % a == r && x % b == s);
            let mut trace = Trace::<()>::default();
            let outcome =
                solve(&Integers, &[((r - 2 * a).into(), a.into()), (s.into(), b.into())], &mut trace);
            assert_eq!(
                outcome,
                Some(wanted.map_or(Outcome::Refuted(1), |x| Outcome::Solved(x.into(), lcm.into())))
            );
            for step in trace.steps() {
                use Quantity::Integer as I;
                let Event::Remainder(event) = &step.event else { panic!() };
                match &**event {
                    RemainderEvent::Euclid {
                        dividend: I(n),
                        divisor: I(d),
                        quotient: I(q),
                        remainder: I(rest),
                        u: I(u),
                        v: I(v),
                        ..
                    } => {
                        assert_eq!([n, rest], [&(q * d + rest), &(u * a + v * b)]);
                    }
                    RemainderEvent::Bezout { gcd: I(gcd), u: I(u), v: I(v), .. } => {
                        assert_eq!([gcd; 2], [&IBig::from(a * b / lcm), &(u * a + v * b)]);
                    }
                    RemainderEvent::Conflict { first, second, .. } => assert_ne!(first, second),
                    _ => {}
                }
            }
        }
    }
}

proptest! {
    #![proptest_config(seeded(200))]

    /// Moduli over ℤ₃ of low degree often share factors.
    #[test]
    fn a_polynomial_is_recovered_from_its_remainders(f in vec(0..3_u64, 0..12), lower in vec(vec(0..3_u64, 0..4), 1..5)) {
        let field = WordModular::new(3).unwrap();
        let (ring, f) = (Polynomials(&field), trim(&field, &f).to_vec());
        let moduli = lower.iter().map(|lower| [&lower[..], &[2]].concat());
        let congruences: Vec<_> = moduli.map(|modulus| (f.clone(), modulus)).collect();
        let Some(Outcome::Solved(x, modulus)) = solve::<_, u64>(&ring, &congruences, &mut Silent) else { panic!() };
        let divides = |d: &Vec<u64>, a: &Vec<u64>| oracle::product(&field, &ring.div_rem(a, d).unwrap().0, d) == *a;
        assert!(x.len() < modulus.len() && modulus.last() == Some(&1) && divides(&modulus, &ring.sub(&f, &x)));
        assert!(congruences.iter().all(|(_, own)| divides(own, &modulus)));
    }
}

#[test]
fn a_repeated_factor_gives_no_product_of_fields() {
    let field = WordModular::new(17).unwrap();
    let congruences = [(vec![1], vec![0, 1]), (vec![2], vec![0, 1])];
    assert_eq!(solve::<_, u64>(&Polynomials(&field), &congruences, &mut Silent), Some(Outcome::Refuted(1)));
}
