use crate::oracle::{self, ABOVE_2_63, field, lift, seeded};
use proptest::prelude::*;
use twiddle_core::multiply::{check, fft, least_length, naive};
use twiddle_core::ring::*;
use twiddle_core::root::PrimitiveRoot;
use twiddle_core::trace::Silent;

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
