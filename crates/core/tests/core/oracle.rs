//! Slow, plain definitions that share no code with the algorithms.

use proptest::test_runner::{Config, RngSeed};
use twiddle_core::ring::{BigModular, Ring, WordModular};
use twiddle_core::root::{ModularRoots, PrimitiveRoot};
use twiddle_core::transform::Algorithm;
use twiddle_core::{IBig, RBig};

pub const ABOVE_2_63: u64 = 27 * (1 << 59) + 1;

pub const ALGORITHMS: [Algorithm; 6] = [
    Algorithm::Recursive,
    Algorithm::Iterative,
    Algorithm::Dif,
    Algorithm::Stages,
    Algorithm::Remainders,
    Algorithm::Matrix,
];

pub fn seeded(cases: u32) -> Config {
    Config { cases, rng_seed: RngSeed::Fixed(17), failure_persistence: None, ..Config::default() }
}

pub fn lift<R: Ring>(ring: &R, integers: &[i64]) -> Vec<R::Element> {
    integers.iter().map(|x| ring.integer(&(*x).into())).collect()
}

pub fn field(p: u64, n: usize) -> (WordModular, PrimitiveRoot<u64>) {
    let ring = WordModular::new(p).unwrap();
    let found = ModularRoots::find(&BigModular::new(p.into()).unwrap(), n).unwrap();
    let root = PrimitiveRoot::new(&ring, n, found.omega().try_into().unwrap()).unwrap();
    (ring, root)
}

pub fn power<R: Ring>(ring: &R, x: &R::Element, k: usize) -> R::Element {
    (0..k).fold(ring.one(), |power, _| ring.mul(&power, x))
}

pub fn value<R: Ring>(ring: &R, a: &[R::Element], x: &R::Element) -> R::Element {
    a.iter().rev().fold(ring.zero(), |value, c| ring.add(&ring.mul(&value, x), c))
}

pub fn dft<R: Ring>(ring: &R, omega: &R::Element, a: &[R::Element]) -> Vec<R::Element> {
    (0..a.len()).map(|k| value(ring, a, &power(ring, omega, k))).collect()
}

/// The n coefficients of the remainder modulo xⁿ − c, by long division.
pub fn remainder<R: Ring>(ring: &R, mut h: Vec<R::Element>, n: usize, c: i64) -> Vec<R::Element> {
    while h.len() > n {
        let (top, degree) = (h.pop().unwrap(), h.len());
        h[degree - n] = ring.add(&h[degree - n], &ring.mul(&top, &ring.integer(&c.into())));
    }
    h.resize(n, ring.zero());
    h
}

pub fn product<R: Ring>(ring: &R, f: &[R::Element], g: &[R::Element]) -> Vec<R::Element> {
    let mut h = vec![ring.zero(); f.len() + g.len()];
    for (i, x) in f.iter().enumerate() {
        for (j, y) in g.iter().enumerate() {
            h[i + j] = ring.add(&h[i + j], &ring.mul(x, y));
        }
    }
    while h.last() == Some(&ring.zero()) {
        h.pop();
    }
    h
}

#[test]
fn the_oracles_give_values_worked_by_hand() {
    let ring = WordModular::new(17).unwrap();
    // 1 + 2x + 3x² + 4x³ at 1, 4, −1, −4 is 10, 313, −2, −215.
    assert_eq!(dft(&ring, &4, &[1, 2, 3, 4]), lift(&ring, &[10, 313, -2, -215]));
    assert_eq!(product(&ring, &[2, 4, 7], &[1, 2, 1]), lift(&ring, &[2, 8, 17, 18, 7]));
}

/// By Gaussian elimination with fractions.
pub fn determinant(matrix: &[Vec<IBig>]) -> IBig {
    let mut rows: Vec<Vec<RBig>> =
        matrix.iter().map(|row| row.iter().cloned().map(RBig::from).collect()).collect();
    let mut product = RBig::ONE;
    while !rows.is_empty() {
        let Some(place) = rows.iter().position(|row| !row[0].is_zero()) else { return IBig::ZERO };
        let pivot = rows.remove(place);
        product *= if place % 2 == 0 { pivot[0].clone() } else { -&pivot[0] };
        for row in &mut rows {
            let factor = row.remove(0) / &pivot[0];
            row.iter_mut().zip(&pivot[1..]).for_each(|(entry, other)| *entry -= &factor * other);
        }
    }
    product.floor()
}
