//! The steps on a lattice, and their results.

use super::integers::whole;
use super::{Explainer, Explanation};
use crate::formula::{Formula, Prose};
use crate::print::counted;
use crate::solve::lattice::{Finding, Lattice};
use crate::{Field, math, prose};
use twiddle_core::IBig;
use twiddle_core::lattice::{Operation, dot};
use twiddle_core::trace::{LatticeEvent, Purpose};

impl Explainer<'_> {
    /// b₁ for the first column, or r₁ for the first row.
    pub fn generator_name(&self, index: usize) -> Formula {
        math!(if self.by_rows() { "r_#" } else { "b_#" }, index + 1)
    }

    /// "b₂ − 3b₁".
    pub fn operation_outcome(&self, operation: &Operation) -> Formula {
        let name = |index: &usize| self.generator_name(*index);
        match operation {
            Operation::Swap { first, second } => math!("# ↔ #", name(first), name(second)),
            Operation::Negate { target } => math!("−#", name(target)),
            Operation::Add { target, source, multiple } => {
                let (sign, size) = multiple.clone().into_parts();
                let sign = Formula::Infix(if sign == dashu_base::Sign::Negative { '−' } else { '+' });
                let size = Formula::row((!size.is_one()).then(|| self.printer.natural(&size)));
                math!("# # # #", name(target), sign, size, name(source))
            }
        }
    }

    /// "b₂ ← b₂ − 3b₁".
    pub fn operation_formula(&self, operation: &Operation) -> Formula {
        match operation {
            Operation::Swap { .. } => self.operation_outcome(operation),
            Operation::Negate { target } | Operation::Add { target, .. } => {
                math!("# ← #", self.generator_name(*target), self.operation_outcome(operation))
            }
        }
    }

    fn integers(&self, vector: &[IBig]) -> Formula {
        self.printer.vector(&whole(vector))
    }

    /// What the generators are, and what lies across them.
    fn words(&self) -> [String; 2] {
        if self.by_rows() { ["row", "column"] } else { ["column", "row"] }.map(String::from)
    }

    fn invariant(&self) -> Formula {
        math!(if self.by_rows() { "U·A = H" } else { "A·U = H" })
    }

    pub(super) fn lattice_step(&self, index: usize, event: &LatticeEvent) -> Option<Explanation> {
        let (lattice, printer, [line, across]) = (self.lattice()?, &self.printer, self.words());
        let (equations, sentence) = match event {
            LatticeEvent::Generators { vectors, .. } if matches!(lattice.finding, Finding::Shortest(_)) => (
                vec![printer.list(vectors.len(), ',', |k| {
                    math!(
                        "|#|^2 = #",
                        self.generator_name(k),
                        printer.integer(&dot(&vectors[k], &vectors[k]))
                    )
                })],
                prose!(
                    "The columns are a basis. Subtracting one from another keeps the lattice, so we do that for as long as it makes them shorter."
                ),
            ),
            LatticeEvent::Generators { .. } => (
                vec![math!("H = A"), math!("U = I"), self.invariant()],
                prose!(
                    "Each # operation is done to $H$ and to $U$ alike, which keeps the last equation true. The #s are taken in one at a time.",
                    line.clone(),
                    line
                ),
            ),
            LatticeEvent::Operation { operation, purpose, written, .. } => {
                let result = match &written[..] {
                    [column] => {
                        math!("# = #", self.operation_formula(operation), self.integers(&column.vector))
                    }
                    _ => self.operation_formula(operation),
                };
                let (reason, sentence) = self.reason(index, operation, purpose)?;
                (reason.into_iter().chain([result]).collect(), sentence)
            }
            LatticeEvent::HermiteForm { pivots, .. } => (
                vec![self.invariant(), math!("\"rank \"#", pivots.len())],
                match lattice.finding {
                    Finding::Form => prose!(
                        "This is the Hermite normal form by #s: each pivot is positive, and the entries before it in its # are at least 0 and smaller.",
                        line,
                        across
                    ),
                    Finding::Member(_) => prose!(
                        "The Hermite normal form $H$ has the same lattice as $A$. It is triangular, so $H·z = v$ can be solved from the top row down."
                    ),
                    Finding::Shortest(_) => prose!(
                        "The columns of $A$ depend on each other. The nonzero columns of its Hermite normal form are a basis to start from."
                    ),
                },
            ),
            LatticeEvent::Substitute { .. } => self.substitution(index, event)?,
            LatticeEvent::Shorter { combination, vector, norm_squared, .. } => (
                vec![
                    math!("s = B·# = #", self.integers(combination), self.integers(vector)),
                    math!("|s|^2 = #", printer.integer(norm_squared)),
                ],
                match self.lattice_event(index - 1) {
                    Some(LatticeEvent::Shorter { .. }) => prose!(
                        "This combination is shorter still. It tightens the bound for the rest of the search."
                    ),
                    _ => prose!(
                        "The basis is reduced, but beyond two dimensions $b_1$ need not be shortest. It is the bound to beat, and that leaves few values for each coefficient."
                    ),
                },
            ),
            _ => {
                let (lines, remarks) = self.lattice_summary(lattice);
                let searched = match event {
                    LatticeEvent::Shortest { tried: tried @ 1.., .. } => {
                        prose!("The search tried #.", counted(tried, "coefficient"))
                    }
                    _ => Prose::default(),
                };
                (lines, remarks.into_iter().reduce(Prose::then)?.then(searched))
            }
        };
        Some(Explanation { equations, sentence })
    }

    /// The arithmetic behind an operation, and why it is done.
    fn reason(
        &self,
        index: usize,
        operation: &Operation,
        purpose: &Purpose,
    ) -> Option<(Option<Formula>, Prose)> {
        let (printer, [line, across]) = (&self.printer, self.words());
        let vector = |column: usize| self.generator_at(index, column).map(|(vector, _)| vector);
        let division = |row: usize| {
            let Operation::Add { target, source, multiple } = operation else { return None };
            let (rest, divisor) = (&vector(*target)?[row], &vector(*source)?[row]);
            let [quotient, divisor_shown, rest_shown] =
                [&-multiple, divisor, rest].map(|k| printer.integer(k).operand());
            Some(math!(
                "# = #·# + #",
                printer.integer(&(rest - multiple * divisor)),
                quotient,
                divisor_shown,
                rest_shown
            ))
        };
        let is_plane = self.lattice()?.hermite.basis().len() == 2;
        Some(match (purpose, operation) {
            (Purpose::Eliminate { row, .. }, _) => (
                division(*row),
                prose!(
                    "Euclid's algorithm in # #: the larger entry gives way to its remainder, until one of the two is 0.",
                    across,
                    row + 1
                ),
            ),
            (Purpose::Reduce { row, .. }, _) => (
                division(*row),
                prose!(
                    "In # #, an entry before the pivot must be at least 0 and less than the pivot. Earlier #s are not disturbed.",
                    across.clone(),
                    row + 1,
                    across
                ),
            ),
            (Purpose::Pivot { row, .. }, Operation::Negate { .. }) => {
                (None, prose!("The pivot of # # must be positive.", across, row + 1))
            }
            (Purpose::Pivot { row, .. }, _) => (
                None,
                prose!("The # that holds the pivot of # # moves into its place.", line, across, row + 1),
            ),
            (
                Purpose::Shorten { numerator, denominator, .. },
                Operation::Add { target, source, multiple },
            ) => {
                let [target, source] = [target, source].map(|index| self.generator_name(*index));
                let (ratio, nearest) = (
                    math!("#/#", printer.integer(numerator), printer.integer(denominator)),
                    printer.integer(&-multiple),
                );
                match is_plane {
                    true => (
                        Some(math!(
                            "μ = (#·#)/|#|^2 = #, \"nearest \" #",
                            &source,
                            &target,
                            &source,
                            ratio,
                            nearest
                        )),
                        prose!(
                            "The shadow of # along # is $μ$ times #. Subtracting the nearest whole multiple makes it as short as it can be.",
                            target,
                            &source,
                            source
                        ),
                    ),
                    false => (
                        Some(math!("μ = #, \"nearest \" #", ratio, nearest)),
                        prose!(
                            "$μ$ measures # along the part of # that is at right angles to the vectors before it. The nearest whole multiple is subtracted.",
                            target,
                            source
                        ),
                    ),
                }
            }
            (_, Operation::Swap { first, second }) if is_plane => {
                let [shorter, longer] =
                    [vector(*first)?, vector(*second)?].map(|vector| printer.integer(&dot(vector, vector)));
                (
                    Some(math!("# < #", shorter, longer)),
                    prose!(
                        "The second vector is now the shorter, as these squared lengths show. They change places, and the other is shortened next."
                    ),
                )
            }
            _ => (
                None,
                prose!(
                    "Seen at right angles to the vectors before them, the later of these two is much the shorter, so it goes first."
                ),
            ),
        })
    }

    fn substitution(&self, index: usize, event: &LatticeEvent) -> Option<(Vec<Formula>, Prose)> {
        let LatticeEvent::Substitute { row, column, rest, quotient, remainder, .. } = event else {
            return None;
        };
        let (printer, basis, z) =
            (&self.printer, self.lattice()?.hermite.basis(), self.known_coordinates(index - 1));
        let factor = |integer: &IBig| printer.integer(integer).operand();
        let known = printer.list(z.len(), '−', |k| math!("#·#", factor(&basis[k][*row]), factor(z[k])));
        let entry = printer.value(self.solution.input(Field::V).get(*row)?);
        let left = if z.is_empty() {
            math!("v_# = #", row + 1, entry)
        } else {
            math!("# − # = #", entry, known, printer.integer(rest))
        };
        let Some(column) = column else {
            let sentence = match remainder.is_zero() {
                true => prose!("Row # has no pivot and so no new unknown. It holds as it is.", row + 1),
                false => {
                    prose!("Row # has no pivot, so nothing is free to make up this difference.", row + 1)
                }
            };
            return Some((vec![left], sentence));
        };
        let pivot = printer.integer(&basis[*column][*row]);
        Some(match remainder.is_zero() {
            true => (
                vec![
                    left,
                    math!("z_# = #/# = #", column + 1, factor(rest), pivot, printer.integer(quotient)),
                ],
                prose!(
                    "Row # has one unknown left. The pivot divides what remains, so that unknown is a whole number.",
                    row + 1
                ),
            ),
            false => (
                vec![
                    left,
                    math!(
                        "# = #·# + #",
                        printer.integer(rest),
                        factor(quotient),
                        &pivot,
                        printer.integer(remainder)
                    ),
                ],
                prose!(
                    "Row # forces $z_# = #/#$, which is no whole number. This is the division that fails.",
                    row + 1,
                    column + 1,
                    printer.integer(rest),
                    pivot
                ),
            ),
        })
    }

    fn integer_matrix(&self, lattice: &Lattice, vectors: &[Vec<IBig>]) -> Formula {
        self.printer.matrix(&lattice.rows(vectors), |entry| self.printer.integer(entry))
    }

    pub(super) fn lattice_givens(&self, lattice: &Lattice) -> Vec<Formula> {
        let v = self.solution.inputs.first().map(|(_, v)| math!("v = #", self.printer.vector(&v.entries)));
        [math!("A = #", self.integer_matrix(lattice, lattice.hermite.given()))].into_iter().chain(v).collect()
    }

    pub(super) fn lattice_summary(&self, lattice: &Lattice) -> (Vec<Formula>, Vec<Prose>) {
        let (form, rank) = (lattice.hermite.form(), lattice.hermite.basis().len());
        let (lines, remark) = match &lattice.finding {
            Finding::Form => (
                vec![
                    math!("H = #", self.integer_matrix(lattice, form.vectors())),
                    math!("U = #", self.integer_matrix(lattice, form.transform())),
                ],
                prose!(
                    "The rank is #, and the nonzero #s of $H$ are a basis of the lattice.",
                    rank,
                    self.words()[0].clone()
                ),
            ),
            Finding::Member(Some(x)) => (
                vec![math!("x = U·z = #", self.integers(x))],
                prose!("$A·x = v$, so $v$ lies in the lattice."),
            ),
            Finding::Member(None) => (
                vec![math!("v \" is not in the lattice\"")],
                prose!("No whole numbers solve $H·z = v$, and so none solve $A·x = v$."),
            ),
            Finding::Shortest(vector) => (
                vec![
                    math!("s = #", self.integers(vector)),
                    math!("|s|^2 = #", self.printer.integer(&dot(vector, vector))),
                ],
                match rank {
                    1 => prose!("Every other nonzero vector of the lattice is a multiple of this one."),
                    2 => prose!(
                        "$b_2$ is no shorter than $b_1$ and cannot be shortened by it. Then no nonzero vector of the lattice is shorter than $b_1$."
                    ),
                    _ => prose!("Every combination that could be shorter has been ruled out."),
                },
            ),
        };
        (lines, vec![remark])
    }

    pub(super) fn lattice_conventions(&self) -> Prose {
        match self.lattice().map(|lattice| (&lattice.finding, lattice.by_rows)) {
            Some((Finding::Form, true)) => prose!(
                "Row style: $U·A = H$ with $U$ unimodular. $H$ is upper triangular, reduced above its pivots, with zero rows last."
            ),
            Some((Finding::Form, false)) => prose!(
                "Column style: $A·U = H$ with $U$ unimodular. $H$ is lower triangular, reduced to the left of its pivots, with zero columns last."
            ),
            _ => prose!("The lattice is made of the whole-number combinations of the columns of $A$."),
        }
    }
}
