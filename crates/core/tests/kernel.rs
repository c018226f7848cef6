//! The kernel, against the traced algorithms and against evaluation at points.
#![allow(clippy::unwrap_used)]

use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::select;
use proptest::test_runner::{Config, RngSeed};
use twiddle_core::IBig;
use twiddle_core::kernel::{LONGEST, Modulus, Refusal, multiply_exact, multiply_mod};
use twiddle_core::multiply::{fft, naive};
use twiddle_core::ring::{Integers, Ring, WordModular};
use twiddle_core::root::PrimitiveRoot;
use twiddle_core::trace::{Silent, Trace};

const P: u32 = 998_244_353;
/// The largest prime below 2³⁰ with a root of order 2¹⁸, where sums come nearest to overflowing.
const NEAR_LIMIT: u32 = 1_073_479_681;
/// Primes with and without the root, even and composite numbers, and the ends of each range.
const MODULI: [u32; 14] = [
    2,
    3,
    17,
    65,
    257,
    3329,
    7681 * 12289,
    1 << 16,
    P,
    1_000_000_007,
    NEAR_LIMIT,
    (1 << 30) - 1,
    3 << 30 | 1,
    u32::MAX,
];

fn reduced(factor: &[u32], m: u32) -> Vec<u64> {
    factor.iter().map(|c| u64::from(c % m)).collect()
}

/// The traced algorithms drop trailing zeros, and the kernel keeps them.
fn untrimmed<E: Clone + Default>(mut product: Vec<E>, f: usize, g: usize) -> Vec<E> {
    product.resize(if f == 0 || g == 0 { 0 } else { f + g - 1 }, E::default());
    product
}

fn schoolbook(f: &[u32], g: &[u32], m: u32) -> Vec<u32> {
    let product = naive(&WordModular::new(m.into()).unwrap(), &reduced(f, m), &reduced(g, m), &mut Silent);
    untrimmed(product, f.len(), g.len()).into_iter().map(|c| c as u32).collect()
}

fn words(longest: usize) -> impl Strategy<Value = Vec<u32>> {
    vec(prop_oneof![4 => any::<u32>(), 1 => select(&[0, 1, P - 1, NEAR_LIMIT - 1, u32::MAX])], 0..longest)
}

fn integers() -> impl Strategy<Value = Vec<IBig>> {
    let of_bytes =
        |bytes| vec(vec(any::<u8>(), 0..=bytes).prop_map(|bytes| IBig::from_le_bytes(&bytes)), 0..70);
    select(&[1_usize, 2, 4, 5, 8, 9, 40]).prop_flat_map(of_bytes)
}

proptest! {
    #![proptest_config(Config { cases: 200, rng_seed: RngSeed::Fixed(17), failure_persistence: None, ..Config::default() })]

    #[test]
    fn it_agrees_with_the_traced_fft(f in words(256), g in words(256)) {
        let ring = WordModular::new(P.into()).unwrap();
        let root = PrimitiveRoot::new(&ring, 512, ring.pow(&3, &(P / 512).into())).unwrap();
        let traced = fft(&ring, &root, &reduced(&f, P), &reduced(&g, P), &mut Trace::default()).unwrap();
        let fast: Vec<u64> = multiply_mod(&f, &g, P).unwrap().into_iter().map(u64::from).collect();
        prop_assert_eq!(fast, untrimmed(traced, f.len(), g.len()));
    }

    #[test]
    fn any_modulus_gives_the_schoolbook_product(
        f in words(200),
        g in words(200),
        m in prop_oneof![3 => select(&MODULI), 1 => 2..u32::MAX],
    ) {
        prop_assert_eq!(multiply_mod(&f, &g, m).unwrap(), schoolbook(&f, &g, m));
    }

    #[test]
    fn the_three_methods_agree(f in words(300), g in words(300), m in select(&[257, P, NEAR_LIMIT])) {
        let (modulus, expected) = (Modulus::new(m).unwrap(), schoolbook(&f, &g, m));
        prop_assert_eq!(&modulus.schoolbook(&f, &g), &expected);
        prop_assert_eq!(&modulus.karatsuba(&f, &g), &expected);
        prop_assert_eq!(&modulus.fft(&f, &g).unwrap(), &expected);
    }

    #[test]
    fn integers_of_any_size_and_sign_multiply_exactly(f in integers(), g in integers()) {
        let expected = untrimmed(naive(&Integers, &f, &g, &mut Silent), f.len(), g.len());
        prop_assert_eq!(multiply_exact(&f, &g).unwrap(), expected);
    }
}

#[test]
fn long_products_have_the_right_values_at_points() {
    let noise = |length: u32, seed: u32| -> Vec<u32> {
        (0..length)
            .map(|k| (k ^ seed).wrapping_mul(2_654_435_761).rotate_left(13).wrapping_mul(k | 1))
            .collect()
    };
    for (exponent, m) in (9..=17).flat_map(|exponent| [P, NEAR_LIMIT, 4_294_967_291].map(|m| (exponent, m))) {
        let (f, g) = (noise((3 << exponent) / 2, 1), noise(1 << (exponent - 1), 2));
        let product = multiply_mod(&f, &g, m).unwrap();
        assert!(product.iter().all(|c| *c < m));
        assert!(multiply_mod(&g, &f, m).unwrap() == product);
        for x in [2, 123_456_789] {
            let m = u64::from(m);
            let at = |a: &[u32]| a.iter().rev().fold(0, |value, c| (value * x + u64::from(*c)) % m);
            assert_eq!(at(&product), at(&f) * at(&g) % m, "2^{exponent} modulo {m}");
        }
    }
}

/// (−1 − x − x² − …)² counts the ways to make each exponent.
#[test]
fn the_largest_residues_do_not_overflow() {
    const N: usize = 5000;
    let ways = |k: usize| (k + 1).min(2 * N - 1 - k);
    for m in MODULI {
        let expected: Vec<u32> = (0..2 * N - 1).map(|k| ways(k) as u32 % m).collect();
        let factor = [m - 1; N];
        assert_eq!(multiply_mod(&factor, &factor, m).unwrap(), expected, "modulo {m}");
        if let Some(modulus) = Modulus::new(m) {
            assert_eq!(modulus.schoolbook(&factor, &factor), expected, "modulo {m}");
            assert_eq!(modulus.karatsuba(&factor, &factor), expected, "modulo {m}");
        }
    }
    // On either side of the bounds at which a second and a third prime are needed.
    for size in [315_u32, 316, 9_465_755, 9_465_756, u32::MAX].map(IBig::from) {
        let expected: Vec<IBig> = (0..2 * N - 1).map(|k| -size.pow(2) * ways(k)).collect();
        assert_eq!(multiply_exact(&vec![size.clone(); N], &vec![-&size; N]).unwrap(), expected);
    }
}

#[test]
fn a_modulus_below_two_and_too_long_a_product_are_refused() {
    assert_eq!([0, 1].map(|m| multiply_mod(&[1], &[1], m)), [Err(Refusal::Modulus), Err(Refusal::Modulus)]);
    assert_eq!(multiply_mod(&vec![0; LONGEST], &[1, 1], P), Err(Refusal::Length));
    let wide = IBig::ONE << (32 << 12);
    assert_eq!(multiply_exact(&[wide], &vec![IBig::ONE; LONGEST >> 12]), Err(Refusal::Length));
}
