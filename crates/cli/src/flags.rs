//! The command line's grammar, derived from the commands and fields of a problem.

use clap::{Arg, ArgAction, ArgMatches};
use twiddle_tutor::link::STYLE_OPTIONS;
use twiddle_tutor::{Command, Detail, Style};

const STYLE_HELP: [&str; 3] = [
    "Show residues from 0 upwards, or symmetric about 0",
    "Show fractions and complex numbers exactly, or as decimals",
    "Show polynomials from the constant term, or from the highest degree",
];

fn about(command: Command) -> (&'static str, &'static str) {
    match command {
        Command::Dft => (
            "Evaluate a polynomial at the powers of a root of unity",
            r#"dft --ring C --a "1, 2, 3, 2, 4" --n 8"#,
        ),
        Command::Idft => {
            ("Recover the coefficients from those values", r#"idft --ring 17 --a "10, 7, 15, 6" --omega 4"#)
        }
        Command::Multiply => {
            ("Multiply two polynomials", r#"multiply --ring 17 --f "5x^3+3x^2-4x+3" --g "2x^3-5x^2+7x-2""#)
        }
        Command::Roots => ("Find or test a primitive root of unity", "roots --ring 15 --n 4 --omega 2"),
        Command::Vandermonde => {
            ("Multiply the transform's matrix by that of the inverse root", "vandermonde --ring 17 --n 4")
        }
        Command::Interpolate => (
            "Find the polynomial through given samples",
            r#"interpolate --ring Q --x "-1, 0, 1" --y "0, 2, 6""#,
        ),
        Command::Break => (
            "Run the FFT product with one condition broken on purpose, and find the first wrong value",
            r#"break --fault padding --ring 17 --f "1, 2, 3" --g "4, 5, 6""#,
        ),
        Command::Integers => {
            ("Multiply two integers, as polynomials of their digits", "integers --a 1234 --b -5678")
        }
        Command::Sumset => {
            ("Find all sums of two sets, with their counts", r#"sumset --a "1, 2, 5" --b "1, 2, 4""#)
        }
        Command::Crt => {
            ("Solve congruences by Chinese remainders", r#"crt --residues "2, 3, 2" --moduli "3, 5, 7""#)
        }
        Command::Identity => {
            ("Compare two polynomials at random points", r#"identity --p "(x+y)^2" --q "x^2+2xy+y^2""#)
        }
        Command::Matching => {
            ("Find a perfect matching by the Tutte matrix", r#"matching --edges "1-2, 2-3, 3-4, 4-1""#)
        }
        Command::Hnf => ("Bring an integer matrix to Hermite normal form", r#"hnf --matrix "[1 3; 2 1]""#),
        Command::Member => {
            ("Decide whether a vector lies in a lattice", r#"member --matrix "[1 3; 2 1]" --v "4, 3""#)
        }
        Command::Shortest => ("Find a shortest vector of a lattice", r#"shortest --matrix "[7 9; 3 4]""#),
        _ => ("One product in five parts, in Z_17 unless other data are given", "exercise z17"),
    }
}

fn subcommand(command: Command, name: &'static str) -> clap::Command {
    let (about, example) = about(command);
    let fields = command.fields().iter().map(|field| {
        Arg::new(field.name())
            .long(field.name())
            .value_name("TEXT")
            .allow_hyphen_values(true)
            .help(command.describe(*field))
    });
    let after = format!(
        "Any TEXT may be @path to read a file, or @- to read standard input.\n\nExample:\n  twiddle {example}"
    );
    clap::Command::new(name).about(about).args(fields).after_help(after)
}

pub fn grammar() -> clap::Command {
    let output = |name: &'static str| Arg::new(name).long(name).global(true).help_heading("Output");
    let style = STYLE_OPTIONS
        .into_iter()
        .zip(STYLE_HELP)
        .map(|((name, off, on), help)| output(name).value_parser([off, on]).default_value(off).help(help));
    let mut exercise = clap::Command::new("exercise").about("Work a set exercise").subcommand_required(true);
    let mut root = clap::Command::new("twiddle")
        .version(env!("CARGO_PKG_VERSION"))
        .about(env!("CARGO_PKG_DESCRIPTION"))
        .subcommand_required(true)
        .arg_required_else_help(true)
        .arg(
            output("format")
                .value_parser(["text", "json"])
                .default_value("text")
                .help("Text for people, or JSON for programs"),
        )
        .arg(
            output("no-steps")
                .action(ArgAction::SetTrue)
                .help("Give the result alone, which allows long inputs"),
        )
        .args(style);
    for command in Command::ALL {
        match command.name().strip_prefix("exercise ") {
            Some(name) => exercise = exercise.subcommand(subcommand(*command, name)),
            None => root = root.subcommand(subcommand(*command, command.name())),
        }
    }
    root.subcommand(exercise)
}

/// The command that was named, and its own flags.
pub fn command(mut matches: &ArgMatches) -> Option<(Command, &ArgMatches)> {
    let mut words = Vec::new();
    while let Some((word, inner)) = matches.subcommand() {
        words.push(word);
        matches = inner;
    }
    Command::ALL.iter().find(|command| command.name() == words.join(" ")).map(|command| (*command, matches))
}

pub fn is_set_to(matches: &ArgMatches, flag: &str, word: &str) -> bool {
    matches.get_one::<String>(flag).is_some_and(|value| value == word)
}

pub fn detail(matches: &ArgMatches) -> Detail {
    if matches.get_flag("no-steps") { Detail::Result } else { Detail::Steps }
}

pub fn style(matches: &ArgMatches) -> Style {
    let mut style = Style::default();
    for ((name, _, on), switch) in STYLE_OPTIONS.into_iter().zip(style.switches()) {
        *switch = is_set_to(matches, name, on);
    }
    style
}
