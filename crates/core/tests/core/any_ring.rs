//! The products that need no root in the ring, against the schoolbook definition.

use crate::oracle::{self, lift, seeded};
use proptest::collection::vec;
use proptest::prelude::*;
use twiddle_core::digits::Base;
use twiddle_core::multiply::*;
use twiddle_core::ring::*;
use twiddle_core::root::PrimitiveRoot;
use twiddle_core::trace::{BlockEvent, Event, IntegerEvent, Operand, Silent, Trace};
use twiddle_core::{IBig, UBig, sumset};

const ROUTES: [Route; 3] = [Route::Prime, Route::Fermat, Route::Crt];

fn through(route: Route, f: &[IBig], g: &[IBig]) -> Vec<IBig> {
    through_modulus::<()>(route, f, g, &mut Silent)
}

fn blocks_match<R: Ring>(ring: &R, f: &[i64], g: &[i64]) {
    let (f, g) = (lift(ring, f), lift(ring, g));
    assert_eq!(schoenhage_strassen(ring, &f, &g, &mut Silent), Some(oracle::product(ring, &f, &g)));
}

proptest! {
    #![proptest_config(seeded(24))]

    #[test]
    fn every_modulus_gives_the_integer_product(f in vec(any::<i64>(), 0..40), g in vec(-3..3_i64, 0..40), power in 1..4_usize) {
        let f: Vec<IBig> = lift(&Integers, &f).iter().map(|c| c.pow(power)).collect();
        let g = lift(&Integers, &g);
        ROUTES.into_iter().for_each(|route| assert_eq!(through(route, &f, &g), oracle::product(&Integers, &f, &g)));
    }

    /// Lengths up to 300 reach three levels of blocks with either radix.
    #[test]
    fn schoenhage_strassen_works_wherever_two_or_three_can_be_divided_by(f in vec(-99..99_i64, 0..150), g in vec(-99..99_i64, 0..150)) {
        blocks_match(&Integers, &f, &g);
        for m in [2, 4, 7, 9, 1 << 63] {
            blocks_match(&WordModular::new(m).unwrap(), &f, &g);
        }
    }

    #[test]
    fn the_adjoined_root_works_wherever_two_can_be_divided_by(f in vec(-99..99_i64, 0..12), g in vec(-99..99_i64, 0..12)) {
        let (ring, [a, b]) = (WordModular::new(15).unwrap(), [&f, &g].map(|factor| lift(&Integers, factor)));
        assert_eq!(adjoined_root(&Integers, &a, &b, &mut Silent), Some(oracle::product(&Integers, &a, &b)));
        let (f, g) = (lift(&ring, &f), lift(&ring, &g));
        assert_eq!(adjoined_root(&ring, &f, &g, &mut Silent), Some(oracle::product(&ring, &f, &g)));
    }

    #[test]
    fn digits_multiply_and_carry_to_the_product(a: i64, b: i64, base in prop_oneof![2..17_u64, 2..u64::MAX]) {
        let (radix, [a, b]) = (Base::new(base.into()).unwrap(), [a, b].map(|x| IBig::from(x).pow(3)));
        let [f, g] = [&a, &b].map(|x| radix.digits::<()>(Operand::F, x, &mut Silent).into_iter().map(IBig::from).collect::<Vec<_>>());
        assert!(f.iter().all(|digit| *digit < base.into()) && f.last() != Some(&IBig::ZERO));
        let coefficients: Vec<UBig> = oracle::product(&Integers, &f, &g).into_iter().map(|c| c.try_into().unwrap()).collect();
        assert_eq!(radix.carry::<()>(&coefficients, (a < IBig::ZERO) != (b < IBig::ZERO), &mut Silent), a * b);
    }

    #[test]
    fn a_sumset_counts_its_pairs(a in prop::collection::btree_set(-20..20_i64, 1..9), b in prop::collection::btree_set(-20..90_i64, 1..9)) {
        let [(f, least_a), (g, least_b)] =
            [&a, &b].map(|set| sumset::indicator::<()>(Operand::F, &set.iter().map(|x| IBig::from(*x)).collect(), 200, &mut Silent).unwrap());
        let counts = (-40..110).map(|sum| (sum, a.iter().filter(|x| b.contains(&(sum - *x))).count()));
        let expected: Vec<(IBig, IBig)> = counts.filter(|(_, count)| *count > 0).map(|(sum, count)| (sum.into(), count.into())).collect();
        assert_eq!(sumset::sums::<()>(&through(Route::Prime, &f, &g), &(least_a + least_b), &mut Silent), expected);
    }
}

#[test]
fn coefficients_at_the_bound_survive_the_lift() {
    for (size, length, sign) in
        (1..=16).flat_map(|size| (1..=9).flat_map(move |length| [1, -1].map(|sign| (size, length, sign))))
    {
        let (f, g) = (lift(&Integers, &vec![size; length]), lift(&Integers, &vec![sign; length]));
        let product = oracle::product(&Integers, &f, &g);
        assert_eq!(product[length - 1], IBig::from(bound::<()>(&f, &g, &mut Silent)) * sign);
        ROUTES.into_iter().for_each(|route| assert_eq!(through(route, &f, &g), product));
    }
}

#[test]
fn the_exercise_needs_281_or_4097() {
    let (f, g) = (lift(&Integers, &[3, -4, 3, 5]), lift(&Integers, &[-2, 7, -5, 2]));
    for (route, wanted) in ROUTES.into_iter().zip([vec![281_u32], vec![4097], vec![17, 41]]) {
        let mut trace = Trace::<()>::default();
        through_modulus(route, &f, &g, &mut trace);
        let Event::Integer(IntegerEvent::Modulus { bound, moduli, .. }) = &trace.steps()[1].event else {
            panic!()
        };
        assert_eq!((bound, moduli), (&140_u8.into(), &wanted.into_iter().map(UBig::from).collect()));
    }
}

#[test]
fn a_fermat_ring_is_its_modulus_and_its_powers_of_two_are_primitive_roots() {
    for bits in 1..=6 {
        let (ring, m) = (Fermat::new(bits).unwrap(), (1_u32 << bits) + 1);
        for (a, b) in (0..m).flat_map(|a| (0..m).map(move |b| (a, b))) {
            assert_eq!(ring.mul(&a.into(), &b.into()), (a * b % m).into());
            assert_eq!(BitCounted::new(&ring).mul(&a.into(), &b.into()), (a * b % m).into());
        }
    }
    for (bits, n, omega) in [(12, 8, 8_u32), (32, 64, 2), (128, 16, 65536), (7, 2, 128)] {
        let ring = Fermat::new(bits).unwrap();
        assert_eq!(ring.root(n), Some(omega.into()));
        assert!(PrimitiveRoot::new(&ring, n, omega.into()).is_ok());
    }
    assert_eq!(Fermat::new(12).unwrap().root(16), None);
}

#[test]
fn a_fermat_transform_takes_a_bounded_multiple_of_k_l_log_k_bit_operations() {
    for k in [4_usize, 16, 64, 256] {
        let ring = Fermat::new(k).unwrap();
        let (counted, root) =
            (BitCounted::new(&ring), PrimitiveRoot::new(&ring, 2 * k, ring.root(2 * k).unwrap()).unwrap());
        let input: Vec<UBig> = (0..2 * k).map(|j| ring.pow(&3_u8.into(), &(j + 999).into())).collect();
        twiddle_core::transform::dft(&counted, &root, Default::default(), &input, &mut Silent).unwrap();
        let ratio = counted.count() as f64 / (k * k * k.ilog2() as usize) as f64;
        assert!((4.0..14.0).contains(&ratio), "K = {k}: {ratio}");
    }
}

#[test]
fn each_step_in_the_adjoined_ring_satisfies_its_equation() {
    for m in [7, 2] {
        let (ring, mut trace) = (WordModular::new(m).unwrap(), Trace::default());
        let f: Vec<u64> = (0..30).map(|k| (k * k + k / 3) % m).collect();
        schoenhage_strassen(&ring, &f, &f[7..], &mut trace).unwrap();
        let Event::Block(BlockEvent::Adjoin { wrap: kind, width, .. }) = trace.steps()[0].event else {
            panic!()
        };
        // Long division, by the modulus written out.
        let mut modulus = vec![0; width + 1];
        (modulus[0], modulus[width], modulus[width / 2]) = (1, 1, u64::from(kind == Wrap::Trinomial));
        let times = |a: &[u64], b: &[u64]| {
            let mut rest = oracle::product(&ring, a, b);
            for top in (width..rest.len()).rev() {
                let factor = rest[top];
                (0..=width).for_each(|k| {
                    rest[top - width + k] = ring.sub(&rest[top - width + k], &ring.mul(&factor, &modulus[k]))
                });
            }
            rest.resize(width, 0);
            rest
        };
        let power = |exponent: usize| [vec![0; exponent], vec![1]].concat();
        let mut checked = 0;
        for step in trace.steps() {
            match &step.event {
                Event::Block(BlockEvent::Rotation {
                    exponent, even, odd, turned, sum, difference, ..
                }) => {
                    assert_eq!(*turned, times(&power(*exponent), odd));
                    (0..width).for_each(|k| {
                        assert_eq!(
                            [sum[k], difference[k]],
                            [ring.add(&even[k], &turned[k]), ring.sub(&even[k], &turned[k])]
                        )
                    });
                }
                Event::Block(BlockEvent::Triple { exponents, parts, turned, sum, .. }) => {
                    (0..3).for_each(|r| assert_eq!(turned[r], times(&power(exponents[r]), &parts[r])));
                    (0..width)
                        .for_each(|k| assert_eq!(sum[k], turned.iter().map(|part| part[k]).sum::<u64>() % m));
                }
                Event::Block(BlockEvent::BlockProduct { left, right, product, .. }) => {
                    assert_eq!(*product, times(left, right))
                }
                _ => continue,
            }
            checked += 1;
        }
        assert!((50..300).contains(&checked), "one level has {checked} steps");
    }
}

#[test]
fn only_the_recursion_on_blocks_grows_like_n_log_n_log_log_n() {
    let ring = WordModular::new(7).unwrap();
    let ratio = |n: usize, has_blocks: bool| {
        let (counted, f) = (Counted::new(&ring), vec![1; n / 2]);
        let run = if has_blocks { schoenhage_strassen } else { adjoined_root };
        run(&counted, &f, &f, &mut Silent).unwrap();
        let (counts, log) = (counted.take(), f64::from(n.ilog2()));
        (counts.additions + counts.multiplications) as f64 / (n as f64 * log * log.log2())
    };
    let ratios = [64, 256, 1024, 4096].map(|n| ratio(n, true));
    assert!(ratios.iter().all(|other| (0.5..2.0).contains(&(other / ratios[0]))), "{ratios:?}");
    assert!(ratio(256, false) > 10.0 * ratio(16, false) && ratio(256, false) > 10.0 * ratios[1]);
}
