//! `practice`: one seeded exercise, or a sheet of them.

use super::{Drill, Variant};
use crate::limits::VARIANTS;
use crate::solve::{DEFAULT_SEED, choice, count, required};
use crate::{Detail, Field, InputError, Problem, Solution, solve};

/// How many seeds are passed over for repeating an exercise, before a repeat is accepted.
const PATIENCE: u64 = 200;

#[derive(Debug)]
pub(crate) struct Worksheet {
    pub variants: Vec<(Variant, Solution)>,
    pub is_key: bool,
}

impl Variant {
    /// The exercise that a `practice` problem names.
    pub fn of(problem: &Problem) -> Result<Self, InputError> {
        required(problem, Field::Kind)?;
        let drill = Drill::ALL[choice(problem, Field::Kind)?.unwrap_or(0)];
        let level = choice(problem, Field::Level)?.unwrap_or(0) + 1;
        Ok(drill.variant(level, count(problem, Field::Seed, 0..=u64::MAX, "")?.unwrap_or(DEFAULT_SEED)))
    }

    /// The `practice` problem that names it.
    pub fn request(&self) -> Problem {
        let problem = Problem::new(crate::Command::Practice).with(Field::Kind, self.drill.word());
        problem.with(Field::Level, self.level.to_string()).with(Field::Seed, self.seed.to_string())
    }

    /// The exercise of the next seed that differs from all of these.
    pub fn next(&self, earlier: &[&Problem]) -> Self {
        let later = |step: u64| self.drill.variant(self.level, self.seed.wrapping_add(step));
        (1..=PATIENCE)
            .map(later)
            .find(|variant| !earlier.contains(&&variant.problem))
            .unwrap_or_else(|| later(1))
    }
}

pub(crate) fn worksheet(problem: &Problem) -> Result<Worksheet, InputError> {
    let mut variants = vec![Variant::of(problem)?];
    for _ in 1..count(problem, Field::Count, 1..=VARIANTS, "")?.unwrap_or(1) {
        let next = variants[variants.len() - 1]
            .next(&Vec::from_iter(variants.iter().map(|variant| &variant.problem)));
        variants.push(next);
    }
    let solved =
        |variant: Variant| solve(&variant.problem, Detail::Steps).map(|solution| (variant, solution));
    Ok(Worksheet {
        variants: variants.into_iter().map(solved).collect::<Result<_, _>>()?,
        is_key: choice(problem, Field::Part)? == Some(1),
    })
}
