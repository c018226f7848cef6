use crate::oracle::lift;
use twiddle_core::exercise::work;
use twiddle_core::multiply::naive;
use twiddle_core::ring::{Integers, WordModular};
use twiddle_core::root::PrimitiveRoot;
use twiddle_core::trace::{Direction, Event, Phase, Silent, Trace};

const F: [i64; 4] = [3, -4, 3, 5];
const G: [i64; 4] = [-2, 7, -5, 2];

#[test]
fn the_five_parts_give_the_known_answers() {
    let ring = WordModular::new(17).unwrap();
    let root = PrimitiveRoot::new(&ring, 8, 2).unwrap();
    let mut trace = Trace::default();
    let answers = work(&ring, &root, &lift(&ring, &F), &lift(&ring, &G), &mut trace).unwrap();

    assert_eq!(answers.naive, [11, 12, 2, 3, 12, 15, 10]);
    assert_eq!(root.powers(&ring, Direction::Forward), [1, 2, 4, 8, 16, 15, 13, 9]);
    assert_eq!((*root.n_inverse(), *root.omega(Direction::Inverse)), (15, 9));
    assert_eq!([0, 1].map(|j| *answers.matrix_product.entry(0, j)), [8, 0]);
    let halves: Vec<_> = (trace.steps().iter())
        .filter_map(|step| match (&step.event, step.phase, step.call?.depth) {
            (Event::Return { output, .. }, Phase::EvaluateF, 1) => Some(output.clone()),
            _ => None,
        })
        .collect();
    assert_eq!(halves, [[6, 15, 0, 8], [1, 16, 8, 10]]);
    assert_eq!(answers.dft_f, [7, 13, 15, 3, 5, 0, 2, 13]);
    assert_eq!(answers.dft_g, [2, 8, 6, 10, 1, 16, 0, 9]);
    assert_eq!(answers.pointwise, [14, 2, 5, 13, 5, 0, 0, 15]);
    assert_eq!(answers.unscaled, [3, 11, 16, 7, 11, 1, 12, 0]);
    assert_eq!(answers.coefficients, answers.naive);
    assert!(answers.agree);
}

#[test]
fn over_the_integers_the_product_is_too_large_for_17() {
    let product = naive(&Integers, &lift(&Integers, &F), &lift(&Integers, &G), &mut Silent);
    assert_eq!(product, lift(&Integers, &[-6, 29, -49, 37, 12, -19, 10]));
}
