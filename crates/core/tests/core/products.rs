use crate::oracle::{self, ABOVE_2_63, field, lift, seeded};
use proptest::prelude::*;
use twiddle_core::multiply::{Wrap, check, cyclic, fft, karatsuba, least_length, naive, negacyclic, wrap};
use twiddle_core::ring::*;
use twiddle_core::root::PrimitiveRoot;
use twiddle_core::trace::{Direction, Silent};

fn both_methods_match<R: Ring>(ring: &R, root: &PrimitiveRoot<R::Element>, f: &[i64], g: &[i64]) {
    let (f, g) = (lift(ring, f), lift(ring, g));
    let wanted = oracle::product(ring, &f, &g);
    assert!(ring.agree(&naive(ring, &f, &g, &mut Silent), &wanted));
    assert!(ring.agree(&fft(ring, root, &f, &g, &mut Silent).unwrap(), &wanted));
}

fn polynomial() -> impl Strategy<Value = Vec<i64>> {
    prop::collection::vec(prop_oneof![-2..3_i64, -999..999_i64], 0..=8)
}

proptest! {
    #![proptest_config(seeded(64))]

    #[test]
    fn karatsuba_works_without_roots_or_inverses(f in prop::collection::vec(-99..99_i64, 0..40), g in polynomial()) {
        for m in [2, 6, u64::MAX] {
            let ring = WordModular::new(m).unwrap();
            let (f, g) = (lift(&ring, &f), lift(&ring, &g));
            assert_eq!(karatsuba(&ring, &f, &g, &mut Silent), oracle::product(&ring, &f, &g));
        }
        let f = lift(&Integers, &f);
        assert_eq!(karatsuba(&Integers, &f, &f, &mut Silent), oracle::product(&Integers, &f, &f));
    }

    #[test]
    fn wrapped_products_are_remainders(f in polynomial(), g in polynomial()) {
        for (m, n) in [(3, 1), (17, 2), (7, 3), (7681, 8), (13 * 37, 6), (8380417, 16)] {
            let (ring, psi) = field(m, 2 * n);
            let (f, g) = (lift(&ring, &f), lift(&ring, &g));
            let whole = oracle::product(&ring, &f, &g);
            let [plus, minus] = [1, -1].map(|c| oracle::remainder(&ring, whole.clone(), n, c));
            let root = psi.squared(&ring).unwrap();
            assert_eq!(Ok(&root), PrimitiveRoot::new(&ring, n, *root.omega(Direction::Forward)).as_ref());
            assert_eq!(cyclic(&ring, &root, &f, &g, &mut Silent), plus);
            assert_eq!(negacyclic(&ring, &psi, &f, &g, &mut Silent).as_ref(), Some(&minus));
            let wrapped = [Wrap::Cyclic, Wrap::Negacyclic].map(|kind| wrap(&ring, kind, n.try_into().unwrap(), &whole, &mut Silent));
            assert_eq!(wrapped, [plus, minus]);
        }
    }

    #[test]
    fn products_match_the_definition(f in polynomial(), g in polynomial()) {
        for (m, n) in [(17, 16), (31, 15), (17 * 97, 16), (ABOVE_2_63, 32)] {
            let (ring, root) = field(m, n);
            both_methods_match(&ring, &root, &f, &g);
        }
        let exact = PrimitiveRoot::new(&ExactComplex, 16, Cyclotomic::root_of_unity(16, 3)).unwrap();
        both_methods_match(&ExactComplex, &exact, &f, &g);
        let float = PrimitiveRoot::new(&FloatComplex, 16, FloatComplex::root_of_unity(16, 1)).unwrap();
        both_methods_match(&FloatComplex, &float, &f, &g);
    }
}

#[test]
fn a_length_that_would_wrap_is_refused() {
    let (ring, root) = field(17, 4);
    assert_eq!(fft(&ring, &root, &[1, 0, 1], &[1, 1, 1], &mut Silent).unwrap_err().needed, 5);
    assert_eq!(least_length(&ring, &[1, 1, 0, 0], &[1, 1, 1, 0]), 4);
}

#[test]
fn a_leading_coefficient_can_vanish() {
    assert_eq!(naive(&WordModular::new(6).unwrap(), &[1, 2], &[1, 3], &mut Silent), [1, 5]);
}

#[test]
fn the_check_notices_a_wrong_coefficient() {
    let ring = WordModular::new(17).unwrap();
    assert!(check(&ring, &[1, 2, 0], &[1, 2], &mut Silent));
    assert!(!check(&ring, &[1, 2, 3], &[1, 2], &mut Silent));
    assert!(!check(&FloatComplex, &[1.0.into()], &[1.001.into()], &mut Silent));
}

#[test]
fn the_counts_are_those_of_the_cost_analysis() {
    let (ring, root) = field(17, 8);
    let counted = Counted::new(&ring);
    fft(&counted, &root, &[1; 4], &[1; 4], &mut Silent).unwrap();
    let counts = counted.take();
    // Butterflies, pointwise products, scaling and two tables.
    assert_eq!((counts.multiplications, counts.additions), (36 + 8 + 8 + 2 * 3, 72));
    naive(&counted, &[1; 4], &[1; 4], &mut Silent);
    let counts = counted.take();
    assert_eq!((counts.multiplications, counts.additions), (16, 9));
}

#[test]
fn doubling_the_length_triples_karatsubas_multiplications() {
    for k in 0..7 {
        let ring = Counted::new(&Integers);
        let f = lift(&Integers, &vec![1; 1 << k]);
        karatsuba(&ring, &f, &f, &mut Silent);
        assert_eq!(ring.take().multiplications, 3_u64.pow(k));
    }
}
