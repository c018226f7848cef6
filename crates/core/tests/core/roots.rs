use crate::oracle::{ABOVE_2_63, field, power};
use twiddle_core::UBig;
use twiddle_core::primes::{is_probable_prime, next_with_root};
use twiddle_core::ring::{BigModular, Integers, Rationals, WordModular};
use twiddle_core::root::{
    ModularRoots, NoRoot, NotPrimitive, Origin, PrimitiveRoot, from_generator, is_generator,
};
use twiddle_core::trace::{Direction, Event, Trace};

fn find(m: impl Into<UBig>, n: usize) -> Result<ModularRoots, NoRoot> {
    ModularRoots::find(&BigModular::new(m.into()).unwrap(), n)
}

/// What the inverse transform needs, tested without gcds: n is a unit and the power sums vanish.
fn inverts(m: u64, n: usize, omega: u64) -> bool {
    let ring = WordModular::new(m).unwrap();
    let sum = |l| (0..n).map(|j| power(&ring, &omega, l * j % n)).sum::<u64>() % m;
    power(&ring, &omega, n) == 1 && (0..m).any(|x| x * n as u64 % m == 1) && (1..n).all(|l| sum(l) == 0)
}

#[test]
fn the_test_and_the_search_agree_with_brute_force() {
    for m in 2..=170 {
        let ring = WordModular::new(m).unwrap();
        for n in 1..=16 {
            let wanted: Vec<u64> = (0..m).filter(|omega| inverts(m, n, *omega)).collect();
            let accepted: Vec<u64> =
                (0..m).filter(|omega| PrimitiveRoot::new(&ring, n, *omega).is_ok()).collect();
            assert_eq!(accepted, wanted, "m = {m}, n = {n}");
            let wanted: Vec<UBig> = wanted.into_iter().map(UBig::from).collect();
            match find(m, n) {
                Ok(found) => {
                    assert!(wanted.contains(found.omega()));
                    assert_eq!(found.all(1000), Some(wanted));
                }
                Err(reason) => assert!(wanted.is_empty() && reason != NoRoot::GaveUp),
            }
        }
    }
}

#[test]
fn each_failure_names_its_condition_and_witness() {
    let test = |m, n, omega| PrimitiveRoot::new(&WordModular::new(m).unwrap(), n, omega).unwrap_err();
    assert!(matches!(test(17, 0, 1), NotPrimitive::ZeroLength));
    assert!(matches!(test(17, 8, 3), NotPrimitive::NotARoot { power: 16, .. }));
    assert!(matches!(test(8, 2, 3), NotPrimitive::LengthNotUnit { length: 2, .. }));
    assert!(matches!(test(17, 8, 4), NotPrimitive::SmallerOrder { prime: 2, .. }));
    assert!(matches!(test(15, 4, 2), NotPrimitive::ZeroDivisor { prime: 2, gap: 3, annihilator: 5, .. }));
    assert!(PrimitiveRoot::new(&Integers, 2, (-1).into()).is_err());
    assert!(PrimitiveRoot::new(&Rationals, 2, (-1).into()).is_ok());
}

#[test]
fn the_default_comes_from_the_least_generator() {
    for p in (5..400_u64).filter(|p| (2..*p).all(|d| p % d != 0)) {
        let (ring, n) = (WordModular::new(p).unwrap(), p as usize - 1);
        let generator = (2..p).find(|x| (1..n).all(|k| power(&ring, x, k) != 1)).unwrap();
        assert_eq!(*find(p, n).unwrap().omega(), UBig::from(generator));
        let field = BigModular::new(p.into()).unwrap();
        assert_eq!((0..p).find(|x| is_generator(&field, &UBig::from(*x))), Some(generator));
    }
    for (p, generator) in [(998_244_353, 3_u8), (3 << 30 | 1, 5), (ABOVE_2_63, 5)] {
        assert_eq!(*find(p, 8).unwrap().origin(), Origin::Generator(generator.into()));
    }
    assert_eq!(*find(998_244_353_u32, 4).unwrap().omega(), UBig::from(911_660_635_u32));
}

#[test]
fn large_composites_are_split_and_hard_ones_are_given_up() {
    let p: UBig =
        "21888242871839275222246405745257275088548364400416034343698204186575808495617".parse().unwrap();
    assert_eq!(*find(p.clone(), 8).unwrap().origin(), Origin::Trial(5_u8.into()));
    let word_semiprime = UBig::from(998_244_353_u64 * (3 << 30 | 1));
    let many_roots = UBig::from(257_u64 * 769 * 3329 * 7681);
    for m in [word_semiprime, many_roots, p.sqr(), &p * 17_u8] {
        let omega = find(m.clone(), 16).unwrap().omega().clone();
        let root = PrimitiveRoot::new(&BigModular::new(m.clone()).unwrap(), 16, omega).unwrap();
        assert!((root.omega(Direction::Forward) * root.omega(Direction::Inverse) % m).is_one());
    }
    assert_eq!(find(&p * ABOVE_2_63, 8).unwrap_err(), NoRoot::GaveUp);
    assert_eq!(find(&p * ABOVE_2_63 * 9_u8, 8).unwrap_err(), NoRoot::Factor(3_u8.into()));
}

#[test]
fn primality_matches_trial_division() {
    for m in 0..3000_u32 {
        assert_eq!(is_probable_prime(&m.into()), m > 1 && (2..m).all(|d| m % d != 0));
    }
    // Strong pseudoprimes to the bases 2, 3, 5, 7 and to the base 2.
    assert!(!is_probable_prime(&3_215_031_751_u32.into()));
    assert!(!is_probable_prime(&((UBig::ONE << 2048) + UBig::ONE)));
    assert_eq!(next_with_root(331, 8), Some(337));
    assert_eq!(next_with_root(u64::MAX, 8), None);
}

#[test]
fn the_traced_search_finds_the_least_generator_and_the_default_root() {
    for p in 3..128 {
        let ring = WordModular::new(p).unwrap();
        let order = |x: u64| (1..p).find(|k| power(&ring, &x, *k as usize) == 1);
        let generator = (2..p).find(|x| order(*x) == Some(p - 1));
        for n in (3..p as usize).filter(|n| (p as usize - 1).is_multiple_of(*n)) {
            let mut trace = Trace::default();
            let root = from_generator(&ring, p, n, &mut trace);
            assert_eq!(root, generator.map(|g| power(&ring, &g, (p as usize - 1) / n)));
            root.inspect(|root| assert_eq!(field(p, n).1.omega(Direction::Forward), root));
            for step in trace.steps() {
                if let Event::Candidate { base, primes, powers, is_generator, .. } = &step.event {
                    assert_eq!(*is_generator, Some(*base) == generator);
                    for (t, listed) in primes.iter().zip(powers) {
                        assert_eq!(*listed, power(&ring, base, ((p - 1) / t) as usize));
                    }
                }
            }
        }
    }
}
