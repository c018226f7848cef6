use crate::oracle::{lift, seeded, value};
use proptest::prelude::*;
use twiddle_core::interpolate::interpolate;
use twiddle_core::poly::trim;
use twiddle_core::ring::{Rationals, Ring, WordModular};
use twiddle_core::trace::{Event, Silent, Trace};

fn recovers<R: Ring>(ring: &R, points: &[i64], coefficients: &[i64]) {
    let f = lift(ring, &coefficients[..points.len()]);
    let samples: Vec<_> = lift(ring, points).into_iter().map(|x| (x.clone(), value(ring, &f, &x))).collect();
    let mut trace = Trace::default();
    assert_eq!(interpolate(ring, &samples, &mut trace).unwrap(), trim(ring, &f));
    for step in trace.steps() {
        let Event::Sample { index, x, y, reached, vanishing, height, factor, coefficients, .. } = &step.event
        else {
            panic!("{step:?}")
        };
        assert!(samples[..*index].iter().all(|(x, _)| value(ring, vanishing, x) == ring.zero()));
        assert!(samples[..=*index].iter().all(|(x, y)| value(ring, coefficients, x) == *y));
        assert_eq!((height, y), (&value(ring, vanishing, x), &ring.add(reached, &ring.mul(factor, height))));
    }
}

proptest! {
    #![proptest_config(seeded(48))]

    #[test]
    fn samples_give_back_their_polynomial(
        points in prop::sample::subsequence((-20..20).collect::<Vec<i64>>(), 0..9).prop_shuffle(),
        coefficients in prop::collection::vec(-9..9_i64, 9),
    ) {
        recovers(&Rationals, &points, &coefficients);
        recovers(&WordModular::new(41 * 43).unwrap(), &points, &coefficients);
    }
}

#[test]
fn points_whose_difference_is_no_unit_clash() {
    for (m, points) in [(17, [1, 5, 2, 5]), (15, [0, 1, 2, 4])] {
        let clash =
            interpolate(&WordModular::new(m).unwrap(), &points.map(|x| (x, 1)), &mut Silent).unwrap_err();
        assert_eq!((clash.earlier, clash.later), (1, 3));
    }
}
