//! Lattices, against the conditions that define the normal form and against searches by brute force.

use crate::oracle::{determinant, seeded};
use dashu_base::{BitTest, UnsignedAbs};
use proptest::collection::vec;
use proptest::prelude::*;
use twiddle_core::IBig;
use twiddle_core::lattice::{Generators, Hermite};
use twiddle_core::random::Random;
use twiddle_core::trace::{Event, LatticeEvent, Silent, Trace};

type Columns = Vec<Vec<IBig>>;

fn big(columns: &[Vec<i64>]) -> Columns {
    columns.iter().map(|column| column.iter().map(|entry| (*entry).into()).collect()).collect()
}

fn times(a: &[Vec<IBig>], x: &[IBig]) -> Vec<IBig> {
    (0..a[0].len()).map(|row| (0..a.len()).map(|k| &a[k][row] * &x[k]).sum()).collect()
}

fn form(a: &[Vec<IBig>]) -> Hermite {
    Generators::new(a.to_vec()).unwrap().hermite::<()>(&mut Silent)
}

/// Small entries, so that lower rank is common.
fn matrices() -> impl Strategy<Value = Vec<Vec<i64>>> {
    (1..6_usize, 1..6_usize, prop_oneof![Just(1_i64), Just(3), Just(99)])
        .prop_flat_map(|(rows, columns, size)| vec(vec(-size..=size, rows), columns))
}

/// Additions, negations and swaps, written out again.
fn disguised(a: &[Vec<i64>], seed: u64) -> Columns {
    let (mut a, mut random) = (big(a), Random::new(seed));
    for _ in 0..25 {
        let [i, j] = [(); 2].map(|()| random.below(a.len() as u64) as usize);
        let multiple = if i == j { -2 } else { random.below(7) as i64 - 3 };
        a[i] = a[i].iter().zip(&a[j]).map(|(x, y)| x + multiple * y).collect();
        a.swap(0, j);
    }
    a
}

fn assert_is_normal_form_of(a: &[Vec<IBig>], hermite: &Hermite) {
    let (h, u) = (hermite.form().vectors(), hermite.form().transform());
    assert_eq!(u.iter().map(|column| times(a, column)).collect::<Vec<_>>(), h);
    assert!(determinant(u).unsigned_abs().is_one());
    let lead = |column: &Vec<IBig>| column.iter().position(|entry| !entry.is_zero());
    for (k, row) in h.iter().enumerate().filter_map(|(k, column)| Some((k, lead(column)?))) {
        assert!(k == 0 || lead(&h[k - 1]).is_some_and(|above| above < row));
        assert!(
            h[k][row] > IBig::ZERO
                && h[..k].iter().all(|left| (IBig::ZERO..h[k][row].clone()).contains(&left[row]))
        );
    }
}

/// All integer vectors with entries from −reach to reach.
fn cube(dimension: usize, reach: i64) -> impl Iterator<Item = Vec<i64>> {
    let side = 2 * reach + 1;
    (0..side.pow(dimension as u32))
        .map(move |k| (0..dimension as u32).map(|d| k / side.pow(d) % side - reach).collect())
}

/// Cramer's rule, for a square matrix with a nonzero determinant.
fn contains(a: &[Vec<IBig>], v: &[i64]) -> bool {
    let whole = determinant(a);
    (0..a.len())
        .all(|k| (determinant(&[&a[..k], &big(&[v.to_vec()]), &a[k + 1..]].concat()) % &whole).is_zero())
}

#[test]
fn entries_do_not_explode_in_a_large_matrix() {
    let mut random = Random::new(32);
    let a: Columns = (0..32).map(|_| (0..32).map(|_| IBig::from(random.below(199)) - 99).collect()).collect();
    let mut trace = Trace::<()>::default();
    assert_is_normal_form_of(&a, &Generators::new(a.clone()).unwrap().hermite(&mut trace));
    let written = trace.steps().iter().filter_map(|step| match &step.event {
        Event::Lattice(event) => {
            if let LatticeEvent::Operation { written, .. } = &**event {
                Some(written)
            } else {
                None
            }
        }
        _ => None,
    });
    let longest =
        written.flatten().flat_map(|column| &column.vector).map(|entry| entry.unsigned_abs().bit_len()).max();
    assert!(longest.unwrap() < 4 * determinant(&a).unsigned_abs().bit_len());
}

#[test]
fn a_reduced_basis_need_not_start_with_the_shortest_vector() {
    let a = big(&[vec![100, 0, 0], vec![50, 87, 0], vec![50, -29, 72]]);
    let vector = form(&a).shortest::<()>(&mut Silent).unwrap();
    assert_eq!(vector.iter().map(|entry| entry * entry).sum::<IBig>(), (50 * 50 + 29 * 29 + 72 * 72).into());
    assert_eq!(form(&big(&[vec![0, 0]])).shortest::<()>(&mut Silent), None);
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn the_form_meets_its_conditions_and_depends_only_on_the_lattice(a in matrices(), seed: u64) {
        let hermite = form(&big(&a));
        assert_is_normal_form_of(&big(&a), &hermite);
        let other = form(&disguised(&a, seed));
        prop_assert_eq!(other.form().vectors(), hermite.form().vectors());
    }

    #[test]
    fn every_operation_keeps_the_product_true(a in matrices()) {
        let (a, mut trace) = (big(&a), Trace::<()>::default());
        Generators::new(a.clone()).unwrap().hermite(&mut trace).shortest(&mut trace);
        let mut current = a.clone();
        for step in trace.steps() {
            let Event::Lattice(event) = &step.event else { panic!("{step:?}") };
            match &**event {
                LatticeEvent::Generators { vectors, .. } => current = vectors.clone(),
                LatticeEvent::HermiteForm { vectors, .. } => prop_assert_eq!(vectors, &current),
                LatticeEvent::Operation { operation, written, .. } => {
                    operation.apply(&mut current);
                    for column in written {
                        prop_assert_eq!(&column.vector, &current[column.index]);
                        prop_assert_eq!(&column.vector, &times(&a, &column.transform));
                    }
                }
                _ => {}
            }
        }
    }

    #[test]
    fn a_vector_is_a_member_exactly_when_it_leaves_the_form_unchanged(a in matrices(), v in vec(-4..=4_i64, 5)) {
        let (a, v) = (big(&a), big(&[v]).remove(0));
        for v in [times(&a, &v), v[..a[0].len()].to_vec()] {
            let x = form(&a).coordinates::<()>(&v, &mut Silent);
            prop_assert_eq!(x.is_some(), form(&[&a[..], std::slice::from_ref(&v)].concat()).basis() == form(&a).basis());
            prop_assert!(x.is_none_or(|x| times(&a, &x) == v));
        }
    }

    #[test]
    fn no_point_of_the_lattice_is_shorter_than_the_shortest(
        a in (2..=6_usize).prop_flat_map(|n| { let size = [12_i64, 6, 3, 2, 1][n - 2]; vec(vec(-size..=size, n), n) }),
        seed: u64,
    ) {
        prop_assume!(!determinant(&big(&a)).is_zero());
        let mut generators = disguised(&a, seed);
        generators.extend((seed % 2 == 0).then(|| big(&a).remove(0)));
        let found = form(&generators).shortest::<()>(&mut Silent).unwrap();
        let found: Vec<i64> = found.iter().map(|entry| entry.try_into().unwrap()).collect();
        let norm = |v: &[i64]| v.iter().map(|entry| entry * entry).sum::<i64>();
        prop_assert!(norm(&found) > 0 && contains(&big(&a), &found));
        let mut shorter = cube(a.len(), (norm(&found) - 1).isqrt()).filter(|v| (1..norm(&found)).contains(&norm(v)));
        prop_assert_eq!(shorter.find(|v| contains(&big(&a), v)), None);
    }
}
