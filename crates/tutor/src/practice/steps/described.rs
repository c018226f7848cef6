//! The blanks that are marked right or wrong, with no follow-through.

use crate::explain::whole;
use crate::formula::Formula;
use crate::math;
use crate::practice::blanks::Builder;
use crate::practice::rule::Rule;
use crate::ring::Value;
use twiddle_core::trace::{BlockEvent, Event, MatchingEvent, TestEvent};

impl Builder<'_> {
    /// Asks for the entries of a vector that is described as a whole.
    pub(super) fn ask_described(
        &mut self,
        name: &str,
        values: &[Value],
        forms: [Formula; 2],
        idea: &'static str,
    ) {
        let rule = Rule::Described(forms.into());
        self.ask_all(values, idea, |k| {
            (if values.len() == 1 { math!(name) } else { math!("#_#", math!(name).base(), k) }, rule.clone())
        });
    }

    pub(super) fn described_step(&mut self, event: &Event<Value>) -> Option<()> {
        let printer = &self.explainer.printer;
        let list = |values: &[Value]| printer.vector(values);
        match event {
            Event::Sample { y, reached, height, factor, vanishing, coefficients, index, .. } => {
                const IDEA: &str = "Add the multiple $c$ of $N$ that makes up what is missing at this sample. $N$ is zero at the earlier ones.";
                let numbers = math!(
                    "(# − #)/#",
                    printer.value(y),
                    printer.operand(reached),
                    printer.value(height).base()
                );
                self.ask(
                    math!("c_#", *index),
                    factor.clone(),
                    Rule::described(math!("(y − p(x))/N(x)"), numbers),
                    IDEA,
                );
                self.ask_described(
                    "p",
                    coefficients,
                    [math!("p + c·N"), math!("p + #·#", printer.operand(factor), list(vanishing))],
                    IDEA,
                );
            }
            Event::Project { integers, output, .. } => self.ask_described(
                "h",
                output,
                [math!("h \" in \" #", printer.ring_name()), list(&whole(integers))],
                "Bring each integer back: reduce it, or divide it by the denominators.",
            ),
            Event::Block(BlockEvent::Rotation { exponent, even, odd, sum, difference, .. }) => {
                for (name, sign, values) in [("\"sum\"", '+', sum), ("\"difference\"", '−', difference)] {
                    let form = |even, odd| math!("# # y^#·#", even, Formula::Infix(sign), *exponent, odd);
                    self.ask_described(name, values, [form(math!("e"), math!("o")), form(list(even), list(odd))], "Multiplying by $y$ moves the entries up by one, and the one that comes round changes its sign.");
                }
            }
            Event::Block(BlockEvent::Triple { turned, sum, .. }) => self.ask_described(
                "\"sum\"",
                sum,
                [math!("\"the three turned parts\""), printer.list(turned.len(), '+', |r| list(&turned[r]))],
                "Turn each part by its power of $y$, and add them.",
            ),
            Event::Block(BlockEvent::BlockProduct { left, right, product, .. }) => self.ask_described(
                "\"product\"",
                product,
                [math!("f·g"), math!("#·#", list(left), list(right))],
                "Multiply them as polynomials in $y$, and reduce by the rule for $y$.",
            ),
            Event::Block(BlockEvent::Overlap { output, .. }) => self.ask_described(
                "h",
                output,
                [math!("\"the rows, shifted and added\""), math!("\"the columns of the table\"")],
                "Each block starts one block's length after the one before.",
            ),
            Event::Test(event) => {
                let TestEvent::Trial { point, left, right, .. } = &**event else { return None };
                for (name, value) in [("p", left), ("q", right)] {
                    let forms =
                        [math!("# \" at the point\"", math!(name)), math!("##", math!(name), list(point))];
                    self.ask(
                        math!("##", math!(name), list(point)),
                        value.clone(),
                        Rule::Described(forms.into()),
                        "Put the numbers in, without expanding.",
                    );
                }
            }
            Event::Matching(
                MatchingEvent::Substitution { determinant, .. } | MatchingEvent::Deletion { determinant, .. },
            ) => {
                let forms = [
                    math!("\"the determinant of the unmatched vertices\""),
                    math!("\"the square of a sum with one term for each perfect matching\""),
                ];
                self.ask_described(
                    "\"det \"T",
                    &[determinant.clone().into()],
                    forms,
                    "Use elimination, with the edge that is being tried set to 0.",
                );
            }
            _ => return None,
        }
        Some(())
    }
}
