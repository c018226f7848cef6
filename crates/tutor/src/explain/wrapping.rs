//! The steps that only cyclic and negacyclic products have.

use super::series::letter;
use super::{Explainer, Explanation};
use crate::formula::Formula;
use crate::ring::Value;
use crate::{math, prose};
use twiddle_core::multiply::Wrap;
use twiddle_core::trace::{Event, Operand};

impl Explainer<'_> {
    /// xⁿ − 1 or xⁿ + 1, if the product wraps.
    pub(super) fn wrap_modulus(&self) -> Option<Formula> {
        let template = if self.solution.wrap? == Wrap::Cyclic { "# − 1" } else { "# + 1" };
        Some(math!(template, crate::print::monomial(self.n())?))
    }

    pub(super) fn wrapping_step(&self, event: &Event<Value>) -> Option<Explanation> {
        let (printer, n) = (&self.printer, self.n());
        match event {
            Event::Wrap { operand, negacyclic, input, output, .. } => {
                let name = Formula::Letter(letter(*operand));
                let equation = math!("# → #", printer.polynomial(input), printer.vector(output));
                let sentence = match negacyclic {
                    _ if input.len() <= n => {
                        prose!("No term of $#$ reaches degree #, so nothing wraps around.", name, n)
                    }
                    false => prose!(
                        "With $x^# = 1$, each term of $#$ from degree # up is added to the one # places lower.",
                        n,
                        name,
                        n,
                        n
                    ),
                    true => prose!(
                        "With $x^# = −1$, each term of $#$ from degree # up moves # places lower and changes its sign.",
                        n,
                        name,
                        n,
                        n
                    ),
                };
                self.explain(vec![equation], sentence)
            }
            Event::Twist { operand: Operand::H, output, .. } => {
                let sentence = prose!(
                    "The cyclic product of $F$ and $G$ is $H(x) = h(\\rψx)$. Dividing coefficient $k$ by $\\r{ψ^k}$ gives $h = f·g$ modulo $#$.",
                    self.wrap_modulus()?
                );
                self.explain(vec![math!("(\\r{ψ^{−k}}H_k) ≡ #", printer.vector(output))], sentence)
            }
            Event::Twist { operand, output, .. } => {
                let [plain, twisted] =
                    [letter(*operand), letter(*operand).to_ascii_uppercase()].map(Formula::Letter);
                let equations = vec![
                    math!("\\r{ψ ≡ #}", printer.value(self.solution.psi.as_ref()?)),
                    math!("#(x) = #(\\rψx) → #", &twisted, &plain, printer.vector(output)),
                ];
                let sentence = prose!(
                    "Coefficient $k$ is multiplied by $\\r{ψ^k}$, where $ψ^2 = ω$. As $ψ^# = −1$, the values of $#$ at the powers of $ω$ are those of $#$ at the roots of $#$.",
                    n,
                    twisted,
                    plain,
                    self.wrap_modulus()?
                );
                self.explain(equations, sentence)
            }
            _ => None,
        }
    }
}
