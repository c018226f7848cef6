use proptest::test_runner::{Config, RngSeed};
use serde_json::Value as Json;
use twiddle_tutor::{Command, Detail, InputError, Problem, solve};

pub fn seeded(cases: u32) -> Config {
    Config { cases, rng_seed: RngSeed::Fixed(17), failure_persistence: None, ..Config::default() }
}

/// A problem written as `dft | ring: 17 | a: 1 2`.
pub fn problem(text: &str) -> Problem {
    let mut parts = text.split(" | ");
    let name = parts.next().unwrap();
    let command = *Command::ALL.iter().find(|command| command.name() == name).unwrap();
    parts.fold(Problem::new(command), |problem, part| {
        let (name, text) = part.split_once(": ").unwrap();
        problem.with(*command.fields().iter().find(|field| field.name() == name).unwrap(), text)
    })
}

pub fn document(problem: &Problem, detail: Detail) -> Json {
    let mut json = Vec::new();
    let solution = solve(problem, detail).unwrap_or_else(|error| panic!("{problem:?}: {error}"));
    solution.write_json(&mut json).unwrap();
    serde_json::from_slice(&json).unwrap()
}

pub fn result(text: &str) -> Json {
    document(&problem(text), Detail::Steps)["result"].take()
}

pub fn refusal(problem: &Problem) -> InputError {
    solve(problem, Detail::Steps).err().unwrap_or_else(|| panic!("{problem:?} was accepted"))
}

/// A list of ring elements, as `1, 2, 3`.
pub fn listed(list: &Json) -> String {
    list.as_array().unwrap().iter().map(|entry| entry.as_str().unwrap()).collect::<Vec<_>>().join(", ")
}
