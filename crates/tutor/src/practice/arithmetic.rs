//! The blanks of the steps outside the transforms and the products.

use super::blanks::Builder;
use super::rule::{Division, Rule};
use crate::explain::{Explainer, whole};
use crate::formula::Formula;
use crate::ring::Value;
use crate::{Command, math};
use dashu_base::Sign;
use twiddle_core::lattice::Operation;
use twiddle_core::ring::Ring;
use twiddle_core::trace::{
    BlockEvent, Event, IntegerEvent, LatticeEvent, MatchingEvent, Operand, Phase, Quantity, RemainderEvent,
    Step, TestEvent,
};
use twiddle_core::{IBig, UBig};

fn integer(number: &UBig) -> IBig {
    number.clone().into()
}

impl Builder<'_> {
    pub fn other_step(&mut self, step: &Step<Value>) -> Option<()> {
        match &step.event {
            Event::Integer(event) => self.integer_step(event),
            Event::Remainder(event) => self.remainder_step(event),
            Event::Lattice(event) => self.lattice_step(event),
            event => self.root_step(event, step.phase).or_else(|| self.described_step(event)),
        }
    }

    /// Asks for the entries of a vector that is described as a whole.
    fn ask_described(&mut self, name: &str, values: &[Value], forms: [Formula; 2], idea: &'static str) {
        let rule = Rule::Described(forms.into());
        self.ask_all(values, idea, |k| {
            (if values.len() == 1 { math!(name) } else { math!("#_#", math!(name).base(), k) }, rule.clone())
        });
    }

    fn root_step(&mut self, event: &Event<Value>, phase: Phase) -> Option<()> {
        let (explainer, n) = (self.explainer, self.explainer.n());
        let (printer, ring) = (&explainer.printer, &explainer.solution.ring);
        let omega = || Some(Rule::named(math!("\\rω"), explainer.solution.omega.clone()?));
        let power = |k: usize| math!("ω^#", k);
        match event {
            Event::Power { exponent: k @ 2.., previous, value, .. } => {
                let rule = self.recalled(power(k - 1), previous.clone()).times(omega()?);
                self.ask(power(*k), value.clone(), rule, "Each power is the one before it, times $\\rω$.");
            }
            Event::UnitTest { inverse: Some(inverse), .. } => {
                let rule = Rule::described(math!("1/n"), math!("\"the number with \"#·n^{−1} ≡ 1", n));
                self.ask(
                    math!("n^{−1}"),
                    inverse.clone(),
                    rule,
                    "Look for a multiple of $n$ that is 1 in this ring.",
                );
            }
            Event::GapTest { prime, power: value, gap, .. } => {
                let rule = self.recalled(power(n / prime), value.clone()).minus(Rule::number(ring.one()));
                self.ask(math!("# − 1", power(n / prime)), gap.clone(), rule, "This must be neither zero nor a zero divisor, or the powers of $\\rω$ would not sum to zero.");
            }
            Event::InvertRoot { inverse, .. }
                if phase == Phase::RootTest
                    || explainer.solution.problem.command() != Command::ExerciseZ17 =>
            {
                let rule = match self.recalled(power(n - 1), inverse.clone()) {
                    Rule::Known(..) => Rule::described(
                        power(n - 1),
                        math!("#^#", printer.value(explainer.solution.omega.as_ref()?).base(), n - 1),
                    ),
                    blank => blank,
                };
                self.ask(
                    math!("ω^{−1}"),
                    inverse.clone(),
                    rule,
                    "As $ω^n = 1$, the inverse is the last power before the list repeats.",
                );
            }
            Event::Matrix { direction, powers, .. } => {
                // One row stands for all, and rows 0 and 1 would need no thought.
                let row = if n > 3 { 3 } else { n - 1 };
                let values: Vec<Value> = (0..n).map(|column| powers[row * column % n].clone()).collect();
                self.ask_all(&values, "The entry in row $r$ and column $c$ is the root to the power $r·c$, and exponents count modulo $n$.", |column| {
                    let numbers = math!("#^#", printer.value(&powers[1 % n]).base(), row * column % n);
                    let name = math!("(#)_{#,#}", Explainer::matrix_name(*direction), row, column);
                    (name, Rule::described(Explainer::omega_power(*direction, row * column), numbers))
                });
            }
            Event::GeometricSum { row, column, terms, sum, .. } => {
                let numbers = printer.list(terms.len(), '+', |k| printer.operand(&terms[k].product));
                let rule = Rule::described(math!("Σ_k \\r{ω^{(# − #)k}}", *row, *column), numbers);
                self.ask(
                    math!("(V_ω·V_{ω^{−1}})_{#,#}", *row, *column),
                    sum.clone(),
                    rule,
                    "A row times a column is a sum of the powers of one number. Is that number 1?",
                );
            }
            Event::Candidate { base, primes, powers, .. } => {
                let order = ring.modulus()? - 1_u8;
                self.ask_all(
                    powers,
                    "A generator gives 1 for none of these exponents. Use repeated squaring.",
                    |k| {
                        let exponent = printer.natural(&(&order / primes[k].residue().unwrap_or(UBig::ONE)));
                        let name = math!("#^#", printer.count(base), exponent);
                        (name.clone(), Rule::described(math!("α^{(p − 1)/t}"), name))
                    },
                );
            }
            Event::RootFromGenerator { generator, exponent, root, .. } => {
                let rule = Rule::described(
                    math!("α^{(p − 1)/n}"),
                    math!("#^#", printer.count(generator), printer.count(exponent)),
                );
                self.ask(
                    math!("ω"),
                    root.clone(),
                    rule,
                    "The generator has order $p − 1$, so this power of it has order $n$.",
                );
            }
            _ => return None,
        }
        Some(())
    }

    fn integer_step(&mut self, event: &IntegerEvent) -> Option<()> {
        let (explainer, printer) = (self.explainer, &self.explainer.printer);
        let list = |numbers: &[UBig]| printer.vector(&whole(numbers));
        let base = || {
            explainer.integer_steps().find_map(|(_, event)| match event {
                IntegerEvent::Digits { base, .. } => Some(Rule::named(math!("\"base\""), integer(base))),
                _ => None,
            })
        };
        match event {
            IntegerEvent::Bound { terms, f_norm, g_norm, bound, .. } => {
                let factors = [
                    ("\"terms\"", IBig::from(*terms)),
                    ("\"largest in \"f", integer(f_norm)),
                    ("\"largest in \"g", integer(g_norm)),
                ];
                let rule = Rule::Product(factors.map(|(name, value)| Rule::named(math!(name), value)).into());
                self.ask(math!("B"), integer(bound), rule, "$B$ bounds the product's coefficients. Each is a sum of at most as many products as the shorter factor has terms.");
            }
            IntegerEvent::Modulus { route, n, bound, modulus, .. } => {
                let kind = math!(
                    match route {
                        twiddle_core::multiply::Route::Prime => "\"the least prime that is 1 mod \"#",
                        twiddle_core::multiply::Route::Fermat =>
                            "\"the least \"2^L + 1 \" with a root of order \"#",
                        _ => "\"a product of primes that are 1 mod \"#",
                    },
                    *n
                );
                let rule = Rule::described(
                    math!("# \" above \" 2B", &kind),
                    math!("# \" above \" #", kind, printer.natural(&(bound * 2_u8))),
                );
                self.ask(math!("M"), integer(modulus), rule, "The modulus must tell the integers from $−B$ to $B$ apart, and have a primitive $n$-th root. Take the least that does.");
            }
            IntegerEvent::Residues { modulus, f, g, product, .. } => {
                let rule = Rule::described(
                    math!("f·g \" mod \" M"),
                    math!("#·# \" mod \" #", list(f), list(g), printer.natural(modulus)),
                );
                for (k, residue) in product.iter().enumerate() {
                    let name = math!("h_# \" mod \" #", k, printer.natural(modulus));
                    let blank = self.ask_modulo(
                        Some(modulus.clone()),
                        name,
                        integer(residue).into(),
                        rule.clone(),
                        "Multiply the two polynomials in any way you like, and reduce.",
                    );
                    self.put(Operand::H, k, blank);
                }
            }
            IntegerEvent::Lift { modulus, residues, lifted, .. } => {
                let residues = self.entries(Operand::H, 'r', &whole(residues));
                *self.latest(Operand::H) = self.ask_all(&whole(lifted), "A residue above half the modulus stands for a negative number, so take the modulus off it.", |k| {
                    (math!("h_#", k), residues[k].clone().divided(Division::Lift, Rule::named(math!("M"), integer(modulus))))
                });
            }
            IntegerEvent::Carry { index, coefficient, carry_in, digit, carry_out, .. } => {
                const IDEA: &str = "Add the carry from below. Divide by the base: the remainder is the digit $d$, and the quotient is carried on as $c$.";
                let total = self
                    .entry(Operand::H, 'h', *index, &integer(coefficient).into())
                    .plus(self.recalled(math!("c_#", *index), integer(carry_in)));
                let digit = self.ask(
                    math!("d_#", *index),
                    integer(digit),
                    total.clone().divided(Division::Remainder, base()?),
                    IDEA,
                );
                self.ask(
                    math!("c_#", index + 1),
                    integer(carry_out),
                    total.divided(Division::Quotient, base()?),
                    IDEA,
                );
                self.put(Operand::F, *index, digit);
            }
            IntegerEvent::Digits { operand: Operand::H, number, digits, .. } => {
                let (digits, base) = (self.entries(Operand::F, 'd', &whole(digits)), base()?);
                let Rule::Known(_, Value::Integer(base)) = base else { return None };
                let place = |(k, digit): (usize, Rule)| {
                    if k == 0 { digit } else { digit.times(Rule::number(base.pow(k))) }
                };
                let size = Rule::Sum(digits.into_iter().enumerate().map(place).collect());
                let rule = if number.sign() == Sign::Negative { Rule::Negative(size.into()) } else { size };
                self.ask(
                    math!("a·b"),
                    number.clone(),
                    rule,
                    "Write the digits from the highest place down, and mind the sign.",
                );
            }
            IntegerEvent::Sum { degree, sum, count, .. } => {
                let rule = self.entry(Operand::H, 'h', *degree, &count.clone().into());
                self.ask(
                    math!("\"ways to make \"#", printer.integer(sum)),
                    count.clone(),
                    rule,
                    "Each pair with this sum adds 1 to one coefficient of the product.",
                );
            }
            _ => return None,
        }
        Some(())
    }

    fn remainder_step(&mut self, event: &RemainderEvent<Value>) -> Option<()> {
        use Quantity::{Integer, Polynomial};
        const DIVIDE: &str = "Divide the last but one remainder by the last. The new $u$ and $v$ come from the two rows above in the same way as the remainder.";
        const JOIN: &str = "Add to the first residue as many times $a$ as it takes to reach the second modulo $b$. The new modulus is the least common multiple.";
        let (explainer, steps) = (self.explainer, self.explainer.merge_steps(self.step));
        let row = self.step - steps.start + 1;
        let shown = |quantity| explainer.quantity(quantity).operand();
        match event {
            RemainderEvent::Euclid {
                dividend: Integer(a),
                divisor: Integer(b),
                quotient: Integer(q),
                remainder: Integer(r),
                u: Integer(u),
                v: Integer(v),
                ..
            } => {
                if row == 1 {
                    let first = |name, [r, u, v]: [IBig; 3]| {
                        vec![Rule::named(math!(name), r), Rule::number(u), Rule::number(v)]
                    };
                    self.waiting = vec![
                        first("a", [a.clone(), 1.into(), 0.into()]),
                        first("b", [b.clone(), 0.into(), 1.into()]),
                    ];
                }
                let [earlier, later] = self.waiting.last_chunk()?.clone();
                let quotient = self.ask(
                    math!("q_#", row),
                    q.clone(),
                    earlier[0].clone().divided(Division::Quotient, later[0].clone()),
                    DIVIDE,
                );
                let next =
                    [("r_#", r), ("u_#", u), ("v_#", v)].into_iter().enumerate().map(|(k, (name, value))| {
                        self.ask(
                            math!(name, row),
                            value.clone(),
                            earlier[k].clone().minus(quotient.clone().times(later[k].clone())),
                            DIVIDE,
                        )
                    });
                let next = next.collect();
                self.waiting.push(next);
            }
            RemainderEvent::Merge {
                r: Integer(r),
                s: Integer(s),
                multiple: Integer(t),
                x: Integer(x),
                modulus: Integer(modulus),
                ..
            } => {
                let RemainderEvent::Bezout { a: Integer(a), b: Integer(b), gcd: Integer(d), .. } =
                    explainer.remainder_event(self.step - 1)?
                else {
                    return None;
                };
                let u = self.waiting.last_chunk::<2>()?[0][1].clone();
                let named = |name, value: &IBig| Rule::named(math!(name), value.clone());
                let (first, cofactor) = (self.recalled(math!("x"), r.clone()), b / d);
                let first = if let Rule::Blank(_) = first { first } else { named("r", r) };
                let apart = named("s", s).minus(first.clone());
                let apart = if d.is_one() { apart } else { apart.divided(Division::Quotient, named("d", d)) };
                let rule = u
                    .times(apart)
                    .divided(Division::Remainder, named(if d.is_one() { "b" } else { "b/d" }, &cofactor));
                let t = self.ask_modulo(
                    cofactor.clone().try_into().ok(),
                    math!("t"),
                    t.clone().into(),
                    rule,
                    JOIN,
                );
                self.ask_modulo(
                    modulus.clone().try_into().ok(),
                    math!("x"),
                    x.clone().into(),
                    first.plus(t.times(named("a", a))),
                    JOIN,
                );
                self.ask(
                    math!("\"modulus\""),
                    modulus.clone(),
                    named("a", a).times(named("b/d", &cofactor)),
                    JOIN,
                );
            }
            RemainderEvent::Euclid {
                dividend,
                divisor,
                quotient: Polynomial(quotient),
                remainder: Polynomial(remainder),
                ..
            } => {
                let numbers = math!("# \" divided by \" #", shown(dividend), shown(divisor));
                for (name, values) in [("\"quotient\"", quotient), ("\"remainder\"", remainder)] {
                    self.ask_described(
                        name,
                        values,
                        [math!("\"dividend divided by divisor\""), numbers.clone()],
                        "Divide the polynomials, from the highest power down.",
                    );
                }
            }
            RemainderEvent::Merge { r, multiple, x: Polynomial(x), .. } => {
                let RemainderEvent::Bezout { a, .. } = explainer.remainder_event(self.step - 1)? else {
                    return None;
                };
                self.ask_described(
                    "f",
                    x,
                    [math!("r + t·a"), math!("# + #·#", shown(r), shown(multiple), shown(a))],
                    JOIN,
                );
            }
            _ => return None,
        }
        Some(())
    }

    fn lattice_step(&mut self, event: &LatticeEvent) -> Option<()> {
        let (explainer, printer) = (self.explainer, &self.explainer.printer);
        let known = |entries: Vec<IBig>| entries.into_iter().map(Rule::number).collect();
        match event {
            // Each generator waits with its column of U after it.
            LatticeEvent::Generators { vectors, .. } | LatticeEvent::HermiteForm { vectors, .. } => {
                let with_unit = |(k, vector): (usize, &Vec<IBig>)| {
                    known(
                        vector
                            .iter()
                            .cloned()
                            .chain((0..vectors.len()).map(|row| IBig::from(row == k)))
                            .collect(),
                    )
                };
                self.waiting = vectors.iter().enumerate().map(with_unit).collect();
            }
            LatticeEvent::Operation { operation: Operation::Swap { first, second }, .. } => {
                self.waiting.swap(*first, *second)
            }
            LatticeEvent::Operation { operation, written, .. } => {
                let (column, before) = (written.first()?, self.waiting.clone());
                let has_transform = explainer.solution.problem.command() == Command::Hnf;
                let values = if has_transform {
                    [&column.vector[..], &column.transform].concat()
                } else {
                    column.vector.clone()
                };
                let outcome = explainer.operation_outcome(operation);
                self.waiting[column.index] = self.ask_all(
                    &whole(&values),
                    "Do the operation entry by entry, to the generator and to its part of $U$ alike.",
                    |k| {
                        let rule = match operation {
                            Operation::Add { target, source, multiple } => before[*target][k]
                                .clone()
                                .plus(Rule::number(multiple.clone()).times(before[*source][k].clone())),
                            _ => Rule::Negative(before[column.index][k].clone().into()),
                        };
                        let name = match k.checked_sub(column.vector.len()) {
                            None => math!("(#)_#", &outcome, k + 1),
                            Some(row) if explainer.by_rows() => math!("U_{#,#}", column.index + 1, row + 1),
                            Some(row) => math!("U_{#,#}", row + 1, column.index + 1),
                        };
                        (name, rule)
                    },
                );
            }
            LatticeEvent::Substitute { row, column, rest, quotient, remainder, .. } => {
                const IDEA: &str =
                    "Subtract what the known $z$ contribute to this row, and divide by the pivot.";
                let ([_, basis], z) =
                    (explainer.given_and_basis()?, explainer.known_coordinates(self.step - 1));
                let v = Rule::named(
                    math!("v_#", row + 1),
                    explainer.solution.input(crate::Field::V)[*row].clone(),
                );
                let term = |k: usize| {
                    Rule::named(math!("H_{#,#}", row + 1, k + 1), basis[k][*row].clone())
                        .times(self.recalled(math!("z_#", k + 1), z[k].clone()))
                };
                let left = Rule::Sum(
                    [v].into_iter().chain((0..z.len()).map(|k| Rule::Negative(term(k).into()))).collect(),
                );
                match column
                    .map(|column| (column, Rule::named(math!("\"pivot\""), basis[column][*row].clone())))
                {
                    Some((column, pivot)) if remainder.is_zero() => self.ask(
                        math!("z_#", column + 1),
                        quotient.clone(),
                        left.divided(Division::Quotient, pivot),
                        IDEA,
                    ),
                    Some((_, pivot)) => self.ask(
                        math!("\"remainder\""),
                        remainder.clone(),
                        left.divided(Division::Remainder, pivot),
                        IDEA,
                    ),
                    None => self.ask(math!("\"what is left\""), rest.clone(), left, IDEA),
                };
            }
            LatticeEvent::Shortest { vector, norm_squared, .. } => {
                let numbers =
                    printer.list(vector.len(), '+', |k| math!("#^2", printer.integer(&vector[k]).base()));
                self.ask_described(
                    "|s|^2",
                    &[norm_squared.clone().into()],
                    [math!("s·s"), numbers],
                    "Add up the squares of the entries.",
                );
            }
            _ => return None,
        }
        Some(())
    }

    /// The steps whose blanks are marked right or wrong, with no follow-through.
    fn described_step(&mut self, event: &Event<Value>) -> Option<()> {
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
