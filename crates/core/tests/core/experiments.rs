//! The product with a condition broken goes wrong, and where it is said to.

use crate::oracle::{self, lift, power, value};
use twiddle_core::experiment::{first_false_butterfly, first_inaccuracy, unchecked_product};
use twiddle_core::ring::{Integers, WordModular};
use twiddle_core::trace::{Event, Trace};

#[test]
fn butterflies_are_true_up_to_the_first_false_one() {
    let (ring, f) = (WordModular::new(17).unwrap(), [3, 13, 3, 5, 1, 0, 0, 0]);
    for (omega, is_primitive) in [(2, true), (9, true), (4, false), (16, false), (1, false)] {
        let mut trace = Trace::default();
        let product = unchecked_product(&ring, (8, omega), true, [&f, &[1, 1]], &mut trace).unwrap();
        assert_eq!(product[..6] == oracle::product(&ring, &f, &[1, 1]), is_primitive);
        let found = first_false_butterfly(&ring, (8, &omega), trace.steps());
        assert_eq!(found.is_none(), is_primitive);
        let Some((first, correct)) = found else { continue };
        for (number, step) in trace.steps()[..=first].iter().enumerate() {
            let (Event::Butterfly { index, difference, .. }, Some(call)) = (&step.event, step.call) else {
                continue;
            };
            let part: Vec<_> = f[call.offset..].iter().step_by(call.stride).copied().collect();
            let actual = value(&ring, &part, &power(&ring, &omega, index * call.stride + 4));
            assert_eq!(actual == *difference, number < first);
            assert!(number < first || actual == correct);
        }
    }
}

#[test]
fn doubles_go_wrong_once_a_value_passes_2_to_the_53() {
    let [small, large] = [&[31415, -9265, 3589, 7932, 384][..], &[314159265]].map(|f| lift(&Integers, f));
    for n in [16, 256] {
        assert_eq!(first_inaccuracy(n, [&small, &small]), None);
    }
    let found = first_inaccuracy(1, [&large, &large]).unwrap();
    assert_eq!(found.correct[0], (314159265_i64 * 314159265).into());
    assert_eq!(found.computed[0], ((314159265_f64 * 314159265_f64) as i64).into());
    assert_ne!(found.computed, found.correct);
}
