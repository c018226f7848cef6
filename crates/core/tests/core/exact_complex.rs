use crate::oracle::seeded;
use crate::ring_laws::cyclotomic;
use proptest::prelude::*;
use std::f64::consts::TAU;
use twiddle_core::Complex64;
use twiddle_core::ring::{Cyclotomic, ExactComplex as C, Ring};

fn assert_near(a: Complex64, b: Complex64) {
    assert!((a - b).norm() < 1e-9, "{a} ≠ {b}");
}

#[test]
fn a_root_of_unity_has_one_form_one_term_and_the_right_angle() {
    for n in 1..=64 {
        for k in 0..n {
            let root = Cyclotomic::root_of_unity(n, k);
            assert_eq!(root, Cyclotomic::root_of_unity(3 * n, 3 * k));
            assert_eq!(root.root_terms().len(), 1, "{k}/{n}");
            assert_near(root.approximate(), Complex64::cis(TAU * k as f64 / n as f64));
        }
    }
}

#[test]
fn square_roots_are_positive_and_are_recognised() {
    for k in 0..40 {
        let root = Cyclotomic::sqrt(k);
        assert_eq!(C.mul(&root, &root), C.integer(&k.into()));
        assert_near(root.approximate(), (k as f64).sqrt().into());
        assert_eq!(root.approximate().im, 0.0);
        assert_eq!(root.radicals().unwrap().len(), k.min(1));
    }
    assert_eq!(Cyclotomic::root_of_unity(16, 1).radicals(), None);
}

proptest! {
    #![proptest_config(seeded(128))]

    #[test]
    fn arithmetic_matches_floating_point(a in cyclotomic(), b in cyclotomic()) {
        assert_near(C.mul(&a, &b).approximate(), a.approximate() * b.approximate());
        assert_near(C.sub(&a, &b).approximate(), a.approximate() - b.approximate());
    }

    #[test]
    fn both_written_forms_denote_the_number(a in cyclotomic(), b in cyclotomic()) {
        let x = C.add(&a, &b);
        let by_roots = x.root_terms().into_iter().fold(C.zero(), |sum, (k, c)| {
            C.add(&sum, &C.mul(&c.into(), &Cyclotomic::root_of_unity(x.order(), k)))
        });
        assert_eq!(by_roots, x);
        if let Some(radicals) = x.radicals() {
            let by_radicals = radicals.into_iter().fold(C.zero(), |sum, term| {
                let unit = Cyclotomic::root_of_unity(4, term.imaginary.into());
                C.add(&sum, &C.mul(&C.mul(&term.coefficient.into(), &Cyclotomic::sqrt(term.radicand)), &unit))
            });
            assert_eq!(by_radicals, x);
        } else {
            assert_ne!(24 % x.order(), 0);
        }
    }
}
