//! A + B from one product: in Σ x^a · Σ x^b, the coefficient of x^s counts the pairs with a + b = s.

use crate::IBig;
use crate::trace::{Event, IntegerEvent, Operand, Phase, Recorder};
use std::collections::BTreeSet;

/// Σ x^(a − least) over a set, with its least member. `None` if the set is empty or the polynomial
/// would have more than `room` coefficients.
pub fn indicator<E>(
    operand: Operand,
    set: &BTreeSet<IBig>,
    room: usize,
    recorder: &mut impl Recorder<E>,
) -> Option<(Vec<IBig>, IBig)> {
    let least = set.first()?;
    let degree = |member: &IBig| usize::try_from(member - least).ok().filter(|degree| *degree < room);
    let mut polynomial = vec![IBig::ZERO; degree(set.last()?)? + 1];
    set.iter().filter_map(degree).for_each(|degree| polynomial[degree] = IBig::ONE);
    recorder.enter(Phase::Embed);
    recorder.record(None, || {
        let members = set.iter().cloned().collect();
        Event::Integer(IntegerEvent::Indicator {
            operand,
            members,
            least: least.clone(),
            polynomial: polynomial.clone(),
        })
    });
    Some((polynomial, least.clone()))
}

/// The pairs (sum, count), ascending, from the product of two indicators. `least` is the least sum.
pub fn sums<E>(product: &[IBig], least: &IBig, recorder: &mut impl Recorder<E>) -> Vec<(IBig, IBig)> {
    recorder.enter(Phase::Project);
    let read = |(degree, count): (usize, &IBig)| {
        let sum = least + IBig::from(degree);
        recorder.record(None, || {
            Event::Integer(IntegerEvent::Sum { degree, sum: sum.clone(), count: count.clone() })
        });
        (sum, count.clone())
    };
    product.iter().enumerate().filter(|(_, count)| !count.is_zero()).map(read).collect()
}
