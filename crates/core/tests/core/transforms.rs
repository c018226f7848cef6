use crate::oracle::{self, ABOVE_2_63, field, lift, seeded};
use proptest::prelude::*;
use twiddle_core::Complex64;
use twiddle_core::ring::*;
use twiddle_core::root::PrimitiveRoot;
use twiddle_core::trace::{Direction, Silent};
use twiddle_core::transform::{Algorithm, dft, idft};
use twiddle_core::vandermonde::Vandermonde;

fn check<R: Ring>(ring: &R, root: &PrimitiveRoot<R::Element>, integers: &[i64]) {
    let a = lift(ring, &integers[..root.n()]);
    let wanted = oracle::dft(ring, root.omega(Direction::Forward), &a);
    for algorithm in oracle::ALGORITHMS {
        let values = dft(ring, root, algorithm, &a, &mut Silent).unwrap();
        assert!(ring.agree(&values, &wanted));
        assert!(ring.agree(&idft(ring, root, algorithm, &values, &mut Silent).unwrap(), &a));
    }
}

fn float_root(n: usize, k: usize) -> PrimitiveRoot<Complex64> {
    PrimitiveRoot::new(&FloatComplex, n, FloatComplex::root_of_unity(n, k)).unwrap()
}

proptest! {
    #![proptest_config(seeded(12))]

    #[test]
    fn transforms_evaluate_and_invert_in_every_ring(a in prop::collection::vec(any::<i64>(), 64)) {
        for (m, n) in [(17, 1), (17, 2), (17, 16), (65, 4), (289, 8), (49, 6), (97, 12), (61, 60), (181, 45), (197, 49), (ABOVE_2_63, 64)] {
            let (ring, root) = field(m, n);
            check(&ring, &root, &a);
        }
        let fermat = BigModular::new((twiddle_core::UBig::ONE << 128) + 1_u8).unwrap();
        check(&fermat, &PrimitiveRoot::new(&fermat, 32, 256_u16.into()).unwrap(), &a);
        check(&Rationals, &PrimitiveRoot::new(&Rationals, 2, (-1).into()).unwrap(), &a);
        for n in [1, 3, 8, 10, 16] {
            check(&ExactComplex, &PrimitiveRoot::new(&ExactComplex, n, Cyclotomic::root_of_unity(n, 1)).unwrap(), &a);
            check(&FloatComplex, &float_root(n, 1), &a);
        }
    }

    #[test]
    fn floats_match_rustfft(a in prop::collection::vec((-1.0..1.0, -1.0..1.0), 1024)) {
        for n in [1, 2, 7, 12, 64, 1024] {
            let a: Vec<_> = a[..n].iter().map(|(re, im)| Complex64::new(*re, *im)).collect();
            // RustFFT's forward transform uses e^(−2πi/n).
            for (k, direction) in [(n - 1, rustfft::FftDirection::Forward), (1, rustfft::FftDirection::Inverse)] {
                let mut wanted = a.clone();
                rustfft::FftPlanner::new().plan_fft(n, direction).process(&mut wanted);
                let values = dft(&FloatComplex, &float_root(n, k), Algorithm::Recursive, &a, &mut Silent).unwrap();
                assert!(values.iter().zip(wanted).all(|(x, y)| (x - y).norm() < 1e-12));
            }
        }
    }
}

#[test]
fn a_transform_counts_half_n_log_n_multiplications_and_its_table() {
    for log in 1..=8_u64 {
        let n = 1 << log;
        let (ring, root) = field(257, n as usize);
        let counted = Counted::new(&ring);
        dft(&counted, &root, Algorithm::Recursive, &[1], &mut Silent).unwrap();
        let counts = counted.take();
        assert_eq!((counts.multiplications, counts.additions), (n / 2 * log + n / 2 - 1, n * log));
    }
}

#[test]
fn a_vector_longer_than_n_is_refused() {
    let (ring, root) = field(17, 2);
    assert_eq!(dft(&ring, &root, Algorithm::Recursive, &[1, 2, 3], &mut Silent).unwrap_err().needed, 3);
}

#[test]
fn every_entry_of_the_matrix_product_is_its_row_times_its_column() {
    for (m, n) in [(17, 1), (17, 8), (65, 4), (97, 12)] {
        let (ring, root) = field(m, n);
        let matrices = Vandermonde::new(&ring, &root, &mut Silent);
        let product = matrices.product(&ring, &mut Silent);
        let entry = |direction, i, j| oracle::power(&ring, root.omega(direction), i * j);
        for (i, j) in (0..n).flat_map(|i| (0..n).map(move |j| (i, j))) {
            for direction in [Direction::Forward, Direction::Inverse] {
                assert_eq!(*matrices.entry(direction, i, j), entry(direction, i, j));
            }
            let terms: Vec<_> = (0..n)
                .map(|k| entry(Direction::Forward, i, k) * entry(Direction::Inverse, k, j) % m)
                .collect();
            let (recorded, sum) = matrices.geometric_sum(&ring, i, j);
            assert_eq!(recorded.iter().map(|term| term.product).collect::<Vec<_>>(), terms);
            assert_eq!([sum, *product.entry(i, j)], [terms.iter().sum::<u64>() % m; 2]);
            assert_eq!(sum, if i == j { n as u64 } else { 0 });
        }
    }
}
