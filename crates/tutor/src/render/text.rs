use crate::error::clip;
use crate::explain::{Explainer, Outline, Section, kind_name};
use crate::formula::Prose;
use crate::print::Length;
use crate::ring::Value;
use crate::solve::Answer;
use crate::{InputError, Problem, Solution, Style};
use std::collections::HashSet;
use std::io::{self, Write};
use twiddle_core::trace::{Direction, Event};

const WIDTH: usize = 96;

impl Solution {
    /// Writes the problem, the steps that were kept and the result, for a person to read.
    pub fn write_text(&self, style: Style, out: &mut dyn Write) -> io::Result<()> {
        let outline = Outline::new(self);
        let explainer = Explainer::new(self, &outline, style, Length::Full);
        writeln!(out, "{}", explainer.title())?;
        if !self.steps().is_empty() {
            explainer.givens().iter().try_for_each(|given| writeln!(out, "  {given}"))?;
        }
        for note in &self.notes {
            paragraph(out, "  ", &Prose::text(format!("Note: {}", note.message)))?;
        }
        let mut part = None;
        for section in &outline.sections {
            if let Some(number) = section.part.filter(|_| section.part != part) {
                let heading = format!("Part {number}. {}", explainer.task(number));
                writeln!(out, "\n{heading}\n{}", "─".repeat(heading.chars().count()))?;
            }
            part = section.part;
            write_section(&explainer, section, out)?;
        }

        let summary = explainer.summary();
        writeln!(out, "\nResult")?;
        if let (Answer::Matrices(matrices, product), true) = (&self.answer, self.steps().is_empty()) {
            for (name, direction) in [("V_ω", Direction::Forward), ("V_{ω⁻¹}", Direction::Inverse)] {
                writeln!(out, "  {name} =")?;
                write_matrix(&explainer, out, |row, column| Some(matrices.entry(direction, row, column)))?;
            }
            writeln!(out, "  V_ω·V_{{ω⁻¹}} =")?;
            write_matrix(&explainer, out, |row, column| Some(product.entry(row, column)))?;
        }
        summary.lines.iter().try_for_each(|line| writeln!(out, "  {line}"))?;
        summary.remarks.iter().try_for_each(|remark| paragraph(out, "  ", remark))?;
        writeln!(out, "\nConventions")?;
        paragraph(out, "  ", &summary.conventions)
    }
}

impl InputError {
    /// The message, the marked place in the field's text, and the fixes, on several lines.
    pub fn to_text(&self, problem: &Problem) -> String {
        const LONGEST_FIX: usize = 60;
        let mut text = self.to_string();
        if let Some(excerpt) = problem.get(self.field).and_then(|field| self.excerpt(field)) {
            let [before, marked] = [&excerpt.before, &excerpt.marked].map(|part| part.chars().count());
            text += &format!("\n  {}{}{}", excerpt.before, excerpt.marked, excerpt.after);
            text += &format!(
                "\n  {}{} line {}, column {}",
                " ".repeat(before),
                "^".repeat(marked.max(1)),
                excerpt.line,
                excerpt.column
            );
        }
        let is_printable = |text: &str| clip(text, LONGEST_FIX) == text && !text.contains('\'');
        for fix in self.fixes.iter().filter(|fix| is_printable(&fix.text)) {
            let quotes = if fix.text.chars().all(|c| c.is_ascii_alphanumeric()) { "" } else { "'" };
            text += &format!("\n  {}: --{} {quotes}{}{quotes}", fix.label, fix.field.name(), fix.text);
        }
        text
    }
}

/// The reason for a kind of step is given the first time only, so that the numbers stand out.
fn write_section(explainer: &Explainer, section: &Section, out: &mut dyn Write) -> io::Result<()> {
    writeln!(out, "\n{}", section.title)?;
    let (solution, outline) = (explainer.solution, explainer.outline);
    let mut explained = HashSet::new();
    let is_first_transform = outline.transforms.first().is_none_or(|first| first.phase == section.phase);
    for index in section.steps.clone() {
        let step = &solution.steps()[index];
        let indent = format!("  {}", "│ ".repeat(step.call.map_or(0, |call| call.depth as usize)));
        let explanation = explainer.step(index);
        let equations: Vec<String> = explanation.equations.iter().map(ToString::to_string).collect();
        let line = equations.join("    ");
        match indent.len() + line.chars().count() <= WIDTH {
            true => writeln!(out, "{indent}{line}")?,
            false => equations.iter().try_for_each(|equation| writeln!(out, "{indent}{equation}"))?,
        }
        let (is_new, repeats) = match &step.event {
            _ if solution.mishap().is_some_and(|mishap| mishap.step == index) => (true, false),
            Event::Candidate { is_generator, .. } => (*is_generator, true),
            Event::Block(_) | Event::Integer(_) | Event::Remainder(_) => (false, true),
            Event::Sample { index, .. } => (*index == 0, true),
            Event::GeometricSum { row, column, .. } => (row == column, true),
            Event::Power { exponent, .. } => (*exponent == explainer.n(), true),
            Event::Pointwise { .. } | Event::Convolution { .. } | Event::Row { .. } | Event::Stage { .. } => {
                (false, true)
            }
            _ => (step.call.is_none(), step.call.is_some()),
        };
        let first_of_kind = !is_new
            && repeats
            && (step.call.is_none() || is_first_transform)
            && explained.insert(kind_name(&step.event));
        if is_new || first_of_kind {
            paragraph(out, &format!("{indent}  "), &explanation.sentence)?;
        }
        match (&step.event, &outline.matrices) {
            (Event::Matrix { direction, .. }, Some(matrices)) => {
                write_matrix(explainer, out, |row, column| Some(matrices.entry(*direction, row, column)))?
            }
            (Event::Identity { .. }, _) => {
                write_matrix(explainer, out, |row, column| outline.product_entry(solution, row, column))?
            }
            _ => {}
        }
    }
    Ok(())
}

/// Commas keep entries such as `1 + i` apart, so that the matrix can be pasted back.
fn write_matrix<'a>(
    explainer: &Explainer,
    out: &mut dyn Write,
    entry: impl Fn(usize, usize) -> Option<&'a Value>,
) -> io::Result<()> {
    let n = explainer.n();
    let cell = |row, column| {
        entry(row, column).map(|value| explainer.printer.value(value).to_string()).unwrap_or_default()
    };
    let rows: Vec<Vec<String>> = (0..n).map(|row| (0..n).map(|column| cell(row, column)).collect()).collect();
    let width = rows.iter().flatten().map(|cell| cell.chars().count()).max().unwrap_or(0);
    rows.iter().try_for_each(|row| {
        let cells: Vec<String> = row.iter().map(|cell| format!("{cell:>width$}")).collect();
        writeln!(out, "    [{}]", cells.join(", "))
    })
}

/// Breaks lines between words, but never inside a formula.
fn paragraph(out: &mut dyn Write, indent: &str, prose: &Prose) -> io::Result<()> {
    const GLUE: char = '\u{a0}';
    let text: String = (prose.0.iter())
        .map(|span| match span {
            crate::formula::Span::Text(text) => text.clone(),
            crate::formula::Span::Math(formula) => formula.to_string().replace(' ', &GLUE.to_string()),
        })
        .collect();
    let mut lines = vec![String::new()];
    for word in text.split(' ') {
        match lines.last_mut() {
            Some(line) if line.is_empty() => *line += word,
            Some(line) if indent.chars().count() + line.chars().count() + word.chars().count() < WIDTH => {
                *line += &format!(" {word}")
            }
            _ => lines.push(word.into()),
        }
    }
    lines.iter().try_for_each(|line| writeln!(out, "{indent}{}", line.replace(GLUE, " ")))
}
