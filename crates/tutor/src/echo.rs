//! What a field was understood to mean, to show while it is being typed.

use crate::formula::Formula;
use crate::limits::{ECHOED_BYTES, TRACED_LENGTH};
use crate::notation::{self, unreduced};
use crate::print::{Length, Printer, places_to_see, typed};
use crate::ring::{AnyRing, Value};
use crate::solve::{congruences, ring_of};
use crate::{Command, Field, Kind, Problem, Style, math};

#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Echo {
    /// The field typeset, with its numbers as they were written.
    pub typeset: Formula,
    /// The whole reading: `f = …`, with the residues where they differ.
    pub reading: Formula,
    /// The same list backwards, if the field is a list.
    pub reversed: Option<String>,
}

/// `None` if the field is blank, very long or cannot be read.
pub fn echo(problem: &Problem, field: Field, style: Style) -> Option<Echo> {
    let text = problem.given(field).filter(|text| text.len() <= ECHOED_BYTES)?;
    problem.check_fields().ok()?;
    let single = |symbol: Formula, typeset: Formula| Echo {
        reading: math!("# = #", symbol, &typeset),
        typeset,
        reversed: None,
    };
    let (kind, name) = (problem.command().kind_of(field), || Formula::from(field.name().to_owned()));
    if kind == Kind::Integer {
        let symbol = if field == Field::Base { name() } else { math!(field.name()) };
        return Some(single(
            symbol,
            Printer::brief(&AnyRing::INTEGERS).integer(&notation::long_integer(text).ok()?),
        ));
    }
    let ring = ring_of(problem).ok()?;
    if kind == Kind::Quantities {
        let (read, printer) =
            (congruences::read(text, field, &ring).ok()?, Printer::new(&ring, style, Length::Brief));
        return Some(single(
            name(),
            printer.list(read.len(), if ring == AnyRing::INTEGERS { ',' } else { ';' }, |index| {
                printer.polynomial(&read[index])
            }),
        ));
    }
    let in_ring = |ring: &AnyRing| match field {
        Field::Ring => Some(single(math!("\"ring\""), Printer::brief(ring).ring_name())),
        Field::Omega => Some(single(
            math!("ω"),
            Printer::new(ring, style, Length::Brief).value(&notation::element(text, ring).ok()?),
        )),
        _ => vector_echo(problem.command(), field, text, ring, style),
    };
    in_ring(&ring).or_else(|| ring.is_complex().then(|| in_ring(&AnyRing::FLOAT))?)
}

fn vector_echo(command: Command, field: Field, text: &str, ring: &AnyRing, style: Style) -> Option<Echo> {
    let vector = notation::vector(text, ring, TRACED_LENGTH).ok()?;
    let as_written = ring.modulus().and_then(|_| unreduced(text));
    let (written_ring, written) =
        as_written.as_ref().map_or((ring, &vector), |written| (&AnyRing::RATIONALS, written));
    let style = Style { descending: style.descending || vector.written_descending, ..style };
    let is_list = command == Command::Idft || command.kind_of(field) == Kind::List;
    let print = |ring, style, entries: &[Value]| {
        let printer = Printer::new(ring, style, Length::Brief).with_extra_places(places_to_see(entries));
        if is_list { printer.vector(entries) } else { printer.polynomial(entries) }
    };
    let typeset = print(written_ring, Style { decimals: false, ..style }, &written.entries);
    let letter = Formula::Letter(match (command, field) {
        (Command::Idft, _) | (_, Field::Y) => 'y',
        (_, Field::X) => 'x',
        (Command::Sumset, Field::A) => 'A',
        (Command::Sumset, _) => 'B',
        (_, Field::G) => 'g',
        _ => 'f',
    });
    let reading = match print(ring, style, &vector.entries) {
        residues if as_written.is_some() && residues != typeset => {
            math!("# = # ≡ #", letter, &typeset, residues)
        }
        _ => math!("# = #", letter, &typeset),
    };
    let can_reverse = command != Command::Sumset && !vector.is_polynomial && vector.entries.len() > 1;
    let reversed = can_reverse.then(|| typed(written.entries.iter().rev()));
    Some(Echo { typeset, reading, reversed })
}
