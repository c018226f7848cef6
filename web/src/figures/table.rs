//! Every vector of the calculation, one under the other, as a worked solution would list them.

use super::drawing::{Drawing, Look, Motion, Tone};
use super::geometry::point;
use super::grid::{Grid, window};
use super::text::Text;
use super::{Scene, Selection};
use twiddle_core::trace::{Event, Phase};
use twiddle_tutor::formula::Formula;
use twiddle_tutor::math;
use twiddle_tutor::ring::Value;

const WHOLE: usize = 16;
/// A cell may be narrower than its values only from this width up.
const LEAST_SHORTENED_WIDTH: f64 = 92.0;

struct Row<'a> {
    symbol: Formula,
    meaning: &'a str,
    /// Each with the step that produces it, unless it is known from the start.
    entries: Vec<(&'a Value, Option<usize>)>,
}

fn rows<'a>(scene: &Scene<'a>) -> Vec<Row<'a>> {
    let outline = scene.explainer.outline;
    let listing = outline.sections.iter().find(|section| section.phase == Phase::Powers);
    let step_of = |k: usize| Some(listing?.steps.start + k.checked_sub(1)?);
    let entries = outline.powers.iter().enumerate().map(|(k, power)| (power, step_of(k))).collect();
    let series = outline.series.iter().map(|series| Row {
        symbol: series.symbol.clone(),
        meaning: series.meaning,
        entries: series.entries.iter().map(|(value, step)| (value, Some(*step))).collect(),
    });
    std::iter::once(Row { symbol: math!("\\r{ω^k}"), meaning: "points", entries }).chain(series).collect()
}

pub fn draw(scene: &Scene, width: f64, height: f64) -> Option<Drawing> {
    let rows = rows(scene);
    let n = Some(rows[0].entries.len()).filter(|n| *n > 0)?;
    let lines = rows.len() as f64 + 1.0;
    let cell_height = ((height - 4.0) / lines).clamp(22.0, 46.0);
    let size = (0.48 * cell_height).min(width / 24.0).clamp(13.0, 19.0);
    let meaning_width = if width >= 640.0 { 116.0 } else { 0.0 };
    let symbols = rows.iter().map(|row| Text::math(&row.symbol, size).width());
    let heading_width = meaning_width + symbols.fold(0.0, f64::max) + 12.0;

    let is_lit = |(_, step): &(&Value, Option<usize>)| *step == Some(scene.focus);
    let k = rows.iter().find_map(|row| row.entries.iter().position(is_lit)).unwrap_or(0);
    let sample = || rows.iter().flat_map(|row| row.entries.iter().take(WHOLE)).map(|(value, _)| *value);
    let least = scene.cell_width(sample(), 13.0).clamp(28.0, LEAST_SHORTENED_WIDTH) + 2.0;
    let wanted = scene.cell_width(sample(), size).max(64.0) + 8.0;
    let spare = width - heading_width - 2.0;
    let columns = window(n, k, if n <= WHOLE { WHOLE } else { (spare / wanted.min(130.0)) as usize });
    let cell_width = (spare / columns.len() as f64).min(wanted).max(least);
    let across = heading_width + cell_width * columns.len() as f64 + 2.0;
    let mut drawing = Drawing::new(width.max(across), height.max(lines * cell_height + 4.0));
    let corner =
        point((drawing.bounds.width - across) / 2.0, (drawing.bounds.height - lines * cell_height) / 2.0);
    let origin = corner.moved(heading_width, cell_height);
    let grid = Grid { origin, cell_width, cell_height, rows: window(rows.len(), 0, rows.len()), columns };

    let heading_at = |y: f64| point(origin.x - 10.0, y);
    drawing
        .label(heading_at(corner.y + cell_height / 2.0), 1.0, Text::math(&math!("k"), size))
        .tone(Tone::Muted);
    for k in grid.columns.iter().flatten() {
        let at = grid.column(*k)?.at(0.5, 0.0).moved(0.0, -cell_height / 2.0);
        drawing.label(at, 0.5, Text::math(&(*k).into(), 13.0)).tone(Tone::Muted);
    }
    // The rows that the step reads stand just above the one it writes.
    let written = rows.iter().position(|row| row.entries.iter().any(is_lit));
    let is_read = |row: usize, column: usize| match (scene.event(), written) {
        (Event::Pointwise { index, .. }, Some(written)) => {
            column == *index && (written - 2..written).contains(&row)
        }
        (Event::Scale { .. }, Some(written)) => row + 1 == written,
        (Event::Compare { factor: 1, .. }, _) => row + 2 >= rows.len(),
        (Event::Compare { .. }, _) => row + 3 == rows.len(),
        _ => false,
    };
    for (index, row) in rows.iter().enumerate() {
        let band = grid.row(index)?;
        drawing.line(point(corner.x, band.y), band.at(1.0, 0.0)).look(Look::Tint).tone(Tone::Muted);
        drawing.label(heading_at(band.centre().y), 1.0, Text::math(&row.symbol, size));
        if let Some(meaning) = Text::first_to_fit([Text::words(row.meaning, 13.0)], meaning_width - 6.0) {
            drawing.label(point(corner.x, band.centre().y), 0.0, meaning).tone(Tone::Muted);
        }
    }
    for (row, column, cell) in grid.cells(&mut drawing) {
        let Some(entry @ (value, step)) = rows[row].entries.get(column) else { continue };
        if step.is_some_and(|step| step > scene.step) {
            continue;
        }
        let cell = cell.inset(1.0, 0.08 * cell_height);
        let item = drawing.cell(cell, scene.value_in(value, cell, size));
        step.map(|step| item.selects(Selection::Step(step)));
        if is_lit(entry) {
            item.look(Look::Solid).motion(Motion::Slide(cell.centre().moved(0.0, -cell_height)));
            drawing.focus.get_or_insert(cell.centre());
        } else if is_read(row, column) {
            item.look(Look::Tint);
        } else if row == 0 {
            item.tone(Tone::Root);
        }
    }
    Some(drawing)
}
