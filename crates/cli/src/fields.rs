//! A problem's fields, from flags, files and standard input.

use clap::ArgMatches;
use std::fs::File;
use std::io::{self, Read};
use twiddle_tutor::limits::FILE_BYTES;
use twiddle_tutor::{Command, InputError, Problem};

pub fn problem(command: Command, matches: &ArgMatches) -> Result<Problem, InputError> {
    let mut problem = Problem::new(command);
    let mut reads_stdin = None;
    for field in command.fields().iter().copied() {
        let Some(text) = matches.get_one::<String>(field.name()) else { continue };
        let Some(path) = text.strip_prefix('@') else {
            problem = problem.with(field, text);
            continue;
        };
        let bytes = if path != "-" {
            File::open(path).and_then(read_to_limit)
        } else if let Some(other) = reads_stdin.replace(field) {
            return Err(InputError::new(
                field,
                format!("Standard input already gives {}. Use a file for this field.", other.name()),
            ));
        } else {
            read_to_limit(io::stdin())
        };
        let bytes = bytes
            .map_err(|cause| InputError::new(field, format!("The file {path:?} cannot be read: {cause}.")))?;
        problem = problem.with_file(field, &bytes)?;
    }
    Ok(problem)
}

/// One byte past the limit is enough to refuse a file, even an endless one.
fn read_to_limit(source: impl Read) -> io::Result<Vec<u8>> {
    let mut bytes = Vec::new();
    source.take(FILE_BYTES as u64 + 1).read_to_end(&mut bytes).map(|_| bytes)
}
