//! The steps of the two products, and their comparison.

use super::{Explainer, Explanation};
use crate::formula::Formula;
use crate::ring::Value;
use crate::{Command, math, prose};
use twiddle_core::trace::{Direction, Event};

impl Explainer<'_> {
    pub(super) fn product_step(&self, event: &Event<Value>) -> Option<Explanation> {
        let printer = &self.printer;
        match event {
            Event::Convolution { degree, terms, sum, .. } => {
                let equation = math!("h_# = #", *degree, self.sum_of_products("#·#", terms, sum));
                let sentence = prose!(
                    "A term $f_i x^i$ times a term $g_j x^j$ has degree $i + j$, so the products with $i + j = #$ add up to this coefficient of $h = f·g$.",
                    *degree
                );
                self.explain(vec![equation], sentence)
            }
            Event::Product { coefficients, .. } => {
                let sentence = prose!(
                    "Every coefficient of $f$ has met every coefficient of $g$, so the work grows with the square of the length."
                );
                self.explain(vec![math!("f·g ≡ #", printer.polynomial(coefficients))], sentence)
            }
            Event::Pointwise { index, left, right, product, .. } => {
                let x = self.point(Direction::Forward, *index);
                let outcome = self.outcome(&[(1, &[left, right])], product);
                let letter = |which: usize| Some(Formula::Letter(self.outline.transforms.get(which)?.letter));
                let equation = math!(
                    "y_# = #(\\r#)·#(\\r#) = #·# #",
                    *index,
                    letter(0)?,
                    &x,
                    letter(1)?,
                    &x,
                    printer.operand(left),
                    printer.operand(right),
                    outcome
                );
                let sentence = prose!(
                    "The value of a product at a point is the product of the two values there. Each point takes one multiplication."
                );
                self.explain(vec![equation], sentence)
            }
            Event::Compare { actual, factor, expected, equal, .. } => {
                self.comparison(actual, *factor, expected, *equal)
            }
            _ => None,
        }
    }

    fn comparison(
        &self,
        actual: &[Value],
        factor: usize,
        expected: &[Value],
        equal: bool,
    ) -> Option<Explanation> {
        let is_exercise = self.solution.problem.command() == Command::ExerciseZ17;
        let relation = Formula::Infix(if equal { '≡' } else { '≠' });
        let [actual, expected] = [actual, expected].map(|values| match values {
            [] => 0.into(),
            _ => self.printer.vector(values),
        });
        let equation = match factor {
            1 => math!("# # #", actual, relation, expected),
            _ => math!("# # #·#", actual, relation, factor, expected),
        };
        let sentence = match (equal, factor) {
            (false, _) => prose!(
                "The two methods disagree: rounding has swamped the smaller coefficients. An exact ring avoids that."
            ),
            (true, 2..) => prose!(
                "This is not yet part 1: every entry is # times too large. Part 3 shows why: the round trip multiplies by $#I$, so the factor $1/#$ is needed.",
                factor,
                factor,
                factor
            ),
            _ if is_exercise => prose!(
                "Part 5 agrees with part 1. Evaluating, multiplying pointwise, transforming back and dividing by # gives the schoolbook product.",
                self.n()
            ),
            _ => prose!("The result, on the left, agrees with the schoolbook method in every coefficient."),
        };
        self.explain(vec![equation], sentence)
    }
}
