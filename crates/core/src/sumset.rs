//! A + B from one product: in Σ x^a · Σ x^b, the coefficient of x^s counts the pairs with a + b = s.

use crate::IBig;
use crate::trace::{Event, IntegerEvent, Operand, Phase, Recorder};
use std::collections::BTreeSet;

/// Members below this are their own exponents. Other sets count from their least member.
const SMALL: usize = 64;

/// Σ x^(a − origin) over a set, with that origin. `None` if the set is empty or the polynomial
/// would have more than `room` coefficients.
pub fn indicator<E>(
    operand: Operand,
    set: &BTreeSet<IBig>,
    room: usize,
    recorder: &mut impl Recorder<E>,
) -> Option<(Vec<IBig>, IBig)> {
    let (first, last) = (set.first()?, set.last()?);
    let origin = if *first >= IBig::ZERO && *last < SMALL.min(room).into() { &IBig::ZERO } else { first };
    let degree = |member: &IBig| usize::try_from(member - origin).ok().filter(|degree| *degree < room);
    let mut polynomial = vec![IBig::ZERO; degree(last)? + 1];
    set.iter().filter_map(degree).for_each(|degree| polynomial[degree] = IBig::ONE);
    recorder.enter(Phase::Embed);
    recorder.record(None, || {
        let members = set.iter().cloned().collect();
        Event::Integer(IntegerEvent::Indicator {
            operand,
            members,
            origin: origin.clone(),
            polynomial: polynomial.clone(),
        })
    });
    Some((polynomial, origin.clone()))
}

/// The pairs (sum, count), ascending, from the product of two indicators. `origin` is the sum of theirs.
pub fn sums<E>(product: &[IBig], origin: &IBig, recorder: &mut impl Recorder<E>) -> Vec<(IBig, IBig)> {
    recorder.enter(Phase::Project);
    let read = |(degree, count): (usize, &IBig)| {
        let sum = origin + IBig::from(degree);
        recorder.record(None, || {
            Event::Integer(IntegerEvent::Sum { degree, sum: sum.clone(), count: count.clone() })
        });
        (sum, count.clone())
    };
    product.iter().enumerate().filter(|(_, count)| !count.is_zero()).map(read).collect()
}
