use crate::oracle::{ABOVE_2_63, power, seeded};
use proptest::prelude::*;
use twiddle_core::ring::*;
use twiddle_core::{Complex64, IBig, RBig, UBig};

fn laws<R: Ring>(ring: &R, [a, b, c]: [R::Element; 3]) {
    let same = |x: R::Element, y: R::Element| {
        // The operands ride along to set the scale of the rounding.
        let scale = ring.mul(&ring.mul(&a, &b), &c);
        assert!(ring.agree(&[x.clone(), scale.clone()], &[y.clone(), scale]), "{x:?} ≠ {y:?}");
    };
    same(ring.add(&a, &b), ring.add(&b, &a));
    same(ring.mul(&a, &b), ring.mul(&b, &a));
    same(ring.add(&ring.add(&a, &b), &c), ring.add(&a, &ring.add(&b, &c)));
    same(ring.mul(&ring.mul(&a, &b), &c), ring.mul(&a, &ring.mul(&b, &c)));
    same(ring.mul(&a, &ring.add(&b, &c)), ring.add(&ring.mul(&a, &b), &ring.mul(&a, &c)));
    same(ring.add(&a, &ring.zero()), a.clone());
    same(ring.mul(&a, &ring.one()), a.clone());
    same(ring.add(&a, &ring.neg(&a)), ring.zero());
    same(ring.add(&ring.sub(&a, &b), &b), a.clone());
    same(ring.pow(&a, &5_u8.into()), power(ring, &a, 5));
    same(ring.integer(&(-2).into()), ring.neg(&ring.add(&ring.one(), &ring.one())));
    assert_ne!(ring.zero(), ring.one());
    assert_eq!(ring.inverse(&ring.zero()), None);
    if let Some(inverse) = ring.inverse(&a) {
        same(ring.mul(&a, &inverse), ring.one());
        assert_eq!(ring.annihilator(&a), None);
    }
    if let Some(annihilator) = ring.annihilator(&a) {
        assert_ne!(annihilator, ring.zero());
        same(ring.mul(&a, &annihilator), ring.zero());
    }
}

fn rational() -> impl Strategy<Value = RBig> {
    (-50..50_i32, 1..9_u8).prop_map(|(top, bottom)| RBig::from_parts(top.into(), bottom.into()))
}

pub fn cyclotomic() -> impl Strategy<Value = Cyclotomic> {
    let order = prop::sample::select(vec![1, 3, 4, 5, 8, 9, 12]);
    (order, prop::collection::vec((rational(), 0..12_usize), 0..4)).prop_map(|(order, terms)| {
        terms.into_iter().fold(ExactComplex.zero(), |sum, (c, k)| {
            ExactComplex.add(&sum, &ExactComplex.mul(&c.into(), &Cyclotomic::root_of_unity(order, k)))
        })
    })
}

fn modulus() -> impl Strategy<Value = u64> {
    prop_oneof![2..40_u64, 2..u64::MAX, Just(ABOVE_2_63), Just(u64::MAX)]
}

proptest! {
    #![proptest_config(seeded(128))]

    #[test]
    fn word_residues_obey_the_laws(m in modulus(), x: [u64; 3]) {
        let ring = WordModular::new(m).unwrap();
        laws(&ring, x.map(|x| x % m));
        laws(&Counted::new(&ring), [m - 1, m - 1, x[0] % m]);
    }

    #[test]
    fn word_arithmetic_matches_128_bit_arithmetic(m in modulus(), a: u64, b: u64) {
        let (ring, a, b) = (WordModular::new(m).unwrap(), a % m, b % m);
        let (x, y, m) = (u128::from(a), u128::from(b), u128::from(m));
        assert_eq!(u128::from(ring.add(&a, &b)), (x + y) % m);
        assert_eq!(u128::from(ring.sub(&a, &b)), (x + m - y) % m);
        assert_eq!(u128::from(ring.mul(&a, &b)), x * y % m);
        assert_ne!(ring.inverse(&a).is_some(), ring.annihilator(&a).is_some());
    }

    #[test]
    fn big_residues_obey_the_laws(m in modulus(), shift in 0..300_usize, plus in 0..2_u8, x: [i128; 3]) {
        let ring = BigModular::new((UBig::from(m) << shift) + plus).unwrap();
        laws(&ring, x.map(|x| ring.integer(&IBig::from(x).pow(3))));
    }

    #[test]
    fn fermat_residues_obey_the_laws(bits in 1..200_usize, x: [i128; 3], shift in 0..400_usize) {
        let ring = Fermat::new(bits).unwrap();
        laws(&ring, [IBig::ONE << shift, x[1].into(), IBig::from(x[2]).pow(3)].map(|x| ring.integer(&x)));
    }

    #[test]
    fn integers_obey_the_laws(x: [i128; 3], small in -2..3_i8) {
        laws(&Integers, x.map(IBig::from));
        laws(&Integers, [small.into(), x[0].into(), x[1].into()]);
    }

    #[test]
    fn rationals_obey_the_laws(x in [rational(), rational(), rational()]) {
        laws(&Rationals, x);
    }

    #[test]
    fn exact_complex_numbers_obey_the_laws(x in [cyclotomic(), cyclotomic(), cyclotomic()]) {
        assert_eq!(ExactComplex.inverse(&x[0]).is_none(), x[0] == ExactComplex.zero());
        laws(&ExactComplex, x);
    }

    #[test]
    fn floats_obey_the_laws_up_to_rounding(x in prop::array::uniform3((-9.0..9.0, -9.0..9.0))) {
        laws(&FloatComplex, x.map(|(re, im)| Complex64::new(re, im)));
    }
}

#[test]
fn a_modulus_below_two_is_no_ring() {
    assert_eq!([0, 1].map(WordModular::new), [None, None]);
}
