//! The explorers, each with the example that it opens on.

use twiddle_tutor::Field::{A, F, G, N, Ring};
use twiddle_tutor::{Command, Field, Problem};

pub struct Topic {
    pub command: Command,
    pub name: &'static str,
    example: &'static [(Field, &'static str)],
}

pub const TOPICS: [Topic; 6] = [
    Topic { command: Command::ExerciseZ17, name: "Exercise", example: &[] },
    Topic {
        command: Command::Multiply,
        name: "Multiply",
        example: &[(Ring, "17"), (F, "5x^3 + 3x^2 - 4x + 3"), (G, "2x^3 - 5x^2 + 7x - 2")],
    },
    Topic { command: Command::Dft, name: "Transform", example: &[(Ring, "C"), (A, "1 + 2x + 3x^2 + 4x^3")] },
    Topic { command: Command::Idft, name: "Inverse", example: &[(Ring, "C"), (A, "10, -2-2i, -2, -2+2i")] },
    Topic { command: Command::Roots, name: "Roots", example: &[(Ring, "17"), (N, "8")] },
    Topic { command: Command::Vandermonde, name: "Matrices", example: &[(Ring, "17"), (N, "8")] },
];

/// The problem, or its topic's example if it states none of the mathematics.
pub fn or_example(problem: Problem) -> Problem {
    let is_bare = problem.fields().all(|(field, _)| !field.choices().is_empty());
    let topic = TOPICS.iter().find(|topic| is_bare && topic.command == problem.command());
    let example = topic.into_iter().flat_map(|topic| topic.example);
    example.fold(problem, |problem, (field, text)| problem.with(*field, *text)).with_defaults()
}
