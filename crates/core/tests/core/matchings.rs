//! Perfect matchings, against a search through all pairings.

use crate::oracle::determinant;
use twiddle_core::IBig;
use twiddle_core::matching::Graph;
use twiddle_core::random::Random;
use twiddle_core::trace::{Event, MatchingEvent, Silent, Trace};

fn can_pair(vertices: &[usize], edges: &[(usize, usize)]) -> bool {
    let Some((first, others)) = vertices.split_first() else { return true };
    others.iter().any(|partner| {
        let rest: Vec<usize> = others.iter().copied().filter(|other| other != partner).collect();
        edges.contains(&(*first, *partner)) && can_pair(&rest, edges)
    })
}

fn pairs(n: usize) -> impl Iterator<Item = (usize, usize)> {
    (0..n).flat_map(move |a| (a + 1..n).map(move |b| (a, b)))
}

#[test]
fn every_graph_of_up_to_six_vertices_gets_the_right_verdict_and_a_true_matching() {
    let mut random = Random::new(6);
    for n in 0..=6 {
        let vertices: Vec<usize> = (0..n).collect();
        for chosen in 0..1_u32 << pairs(n).count() {
            let edges: Vec<_> =
                pairs(n).enumerate().filter(|(k, _)| chosen >> k & 1 == 1).map(|(_, edge)| edge).collect();
            let found =
                Graph::new(n, edges.clone()).unwrap().perfect_matching::<()>(8, &mut random, &mut Silent);
            assert_eq!(found.is_some(), can_pair(&vertices, &edges), "{edges:?}");
            if let Some(found) = found {
                assert!(found.len() * 2 == n && can_pair(&vertices, &found), "{edges:?}");
                assert!(found.iter().all(|edge| edges.contains(edge)), "{edges:?}");
            }
        }
    }
}

#[test]
fn every_recorded_determinant_is_that_of_the_edges_that_are_left() {
    let (mut random, mut deleted) = (Random::new(8), 0);
    for _ in 0..40 {
        let graph = Graph::new(8, pairs(8).filter(|_| random.below(2) == 0).collect::<Vec<_>>()).unwrap();
        let mut trace = Trace::<()>::default();
        graph.perfect_matching(3, &mut random, &mut trace);
        let (mut matrix, mut unmatched) = (vec![vec![IBig::ZERO; 8]; 8], Vec::from_iter(0..8));
        for step in trace.steps() {
            let (recorded, matched) = match &step.event {
                Event::Matching(MatchingEvent::Substitution { values, determinant, .. }) => {
                    for ((i, j), value) in graph.edges().iter().zip(values) {
                        assert!((1..=16).contains(value));
                        (matrix[*i][*j], matrix[*j][*i]) = ((*value).into(), -IBig::from(*value));
                    }
                    (determinant, None)
                }
                Event::Matching(MatchingEvent::Deletion { edge: (i, j), determinant, .. }) => {
                    (matrix[*i][*j], matrix[*j][*i]) = (IBig::ZERO, IBig::ZERO);
                    deleted += usize::from(!determinant.is_zero());
                    (determinant, determinant.is_zero().then_some([*i, *j]))
                }
                _ => continue,
            };
            let row = |i: &usize| unmatched.iter().map(|j| matrix[*i][*j].clone()).collect();
            assert_eq!(*recorded, determinant(&unmatched.iter().map(row).collect::<Vec<_>>()));
            unmatched.retain(|vertex| !matched.is_some_and(|ends| ends.contains(vertex)));
        }
    }
    assert!(deleted > 40);
}
