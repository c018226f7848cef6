//! The `twiddle` command: flags and files in, a document out.

mod fields;
mod flags;

use clap::error::{ContextKind, ContextValue};
use std::io::{self, BufWriter, ErrorKind, Write};
use std::process::ExitCode;
use twiddle_tutor::{InputError, Problem, error_json, solve};

const BAD_INPUT: u8 = 2;

fn main() -> ExitCode {
    match run(&mut BufWriter::new(io::stdout().lock())) {
        Ok(code) => code,
        // The reader has seen enough, as with `| head`.
        Err(error) if error.kind() == ErrorKind::BrokenPipe => ExitCode::SUCCESS,
        Err(error) => {
            complain(&format!("error: the output cannot be written: {error}"));
            ExitCode::FAILURE
        }
    }
}

fn run(out: &mut impl Write) -> io::Result<ExitCode> {
    let matches = match flags::grammar().try_get_matches() {
        Ok(matches) => matches,
        Err(error) => return refuse_flags(&error, out),
    };
    let Some((command, matches)) = flags::command(&matches) else { return Ok(BAD_INPUT.into()) };
    let json = flags::is_set_to(matches, "format", "json");
    let problem = match fields::problem(command, matches) {
        Ok(problem) => problem,
        Err(error) => return refuse(&error, &Problem::new(command), json, out),
    };
    match solve(&problem, flags::detail(matches)) {
        Ok(solution) if json => solution.write_json(out)?,
        Ok(solution) => solution.write_text(flags::style(matches), out)?,
        Err(error) => return refuse(&error, &problem, json, out),
    }
    out.flush().map(|()| ExitCode::SUCCESS)
}

/// Unlike `eprintln!`, this does not panic if standard error is closed.
fn complain(message: &str) {
    writeln!(io::stderr(), "{message}").ok();
}

fn refuse(error: &InputError, problem: &Problem, json: bool, out: &mut impl Write) -> io::Result<ExitCode> {
    complain(&format!("error in --{}", error.to_text(problem)));
    if json {
        writeln!(out, "{}", error.to_json())?;
    }
    Ok(BAD_INPUT.into())
}

/// A mistake in the flags themselves is reported in JSON too, if JSON was asked for.
fn refuse_flags(error: &clap::Error, out: &mut impl Write) -> io::Result<ExitCode> {
    error.print().ok();
    let arguments: Vec<_> = std::env::args_os().collect();
    let json = arguments.windows(2).any(|pair| pair == ["--format", "json"] || pair[1] == "--format=json");
    if json && error.use_stderr() {
        let flag = match error.get(ContextKind::InvalidArg) {
            Some(ContextValue::String(flag)) => {
                flag.strip_prefix("--").and_then(|flag| flag.split(' ').next())
            }
            _ => None,
        };
        let text = error.to_string();
        let message = text.lines().next().unwrap_or_default().trim_start_matches("error: ");
        writeln!(out, "{}", error_json(flag.unwrap_or("command"), message))?;
    }
    Ok(if error.use_stderr() { BAD_INPUT.into() } else { ExitCode::SUCCESS })
}
