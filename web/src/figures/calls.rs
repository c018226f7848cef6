//! A nested algorithm, opened level by level: the calls that lead to the step, beside their siblings.

use super::drawing::{Drawing, Look, Motion, Tone};
use super::geometry::{Rect, rect};
use super::text::Text;
use super::{Scene, Selection};
use twiddle_tutor::explain::Frame;
use twiddle_tutor::formula::Prose;

/// A title, two arguments and a result.
const LINES: f64 = 4.3;
const GAP_LINES: f64 = 0.9;
const LEAST_LINE: f64 = 17.0;

pub fn draw(scene: &Scene, width: f64, height: f64) -> Option<Drawing> {
    let mut levels = scene.explainer.frames(scene.focus);
    let whole = levels.first()?.first()?.steps.clone();
    if scene.focus < whole.start {
        levels.truncate(1);
    }
    let room = ((height / LEAST_LINE + GAP_LINES) / (LINES + GAP_LINES)).max(2.0) as usize;
    let hidden = levels.len().saturating_sub(room);
    // The same size at every depth, so that a box stays put while the calls below it come and go.
    let deepest = scene.steps()[whole.start].call.map_or(1, |call| call.size.ilog2() as usize + 1);
    let line = ((height - 4.0) / (deepest.min(room) as f64 * (LINES + GAP_LINES) - GAP_LINES))
        .clamp(LEAST_LINE - 1.0, 30.0);
    let mut drawing = Drawing::new(width, height.max(2.0 * (LINES + GAP_LINES) * line));
    let mut parent: Option<Rect> = None;
    for (depth, frames) in levels[hidden..].iter().enumerate() {
        let pitch = (width / frames.len() as f64).min(if frames.len() == 1 { 560.0 } else { 330.0 });
        let (left, top) =
            ((width - pitch * frames.len() as f64) / 2.0, 2.0 + depth as f64 * (LINES + GAP_LINES) * line);
        let above = parent;
        for (index, frame) in frames.iter().enumerate() {
            let area = rect(left + index as f64 * pitch, top, pitch, LINES * line).inset(3.0, 0.0);
            let tone = if frames.len() > 1 && index < 2 { Tone::of_parity(index) } else { Tone::Muted };
            if let Some(above) = above {
                drawing.line(above.at(0.5, 1.0), area.at(0.5, 0.0)).tone(tone);
            }
            draw_frame(&mut drawing, scene, frame, area, tone);
            if frame.steps.contains(&scene.focus) || above.is_none() && frames.len() == 1 {
                parent = Some(area);
            }
        }
    }
    Some(drawing)
}

fn draw_frame(drawing: &mut Drawing, scene: &Scene, frame: &Frame, area: Rect, tone: Tone) {
    let (last, line, room) = (frame.steps.end - 1, area.height / LINES, area.width - 8.0);
    let size = (0.75 * line).clamp(13.0, 19.0);
    let at = |row: usize| area.at(0.5, 0.0).moved(0.0, (row as f64 + 0.65) * line);
    if scene.focus == frame.steps.start || scene.focus == last {
        drawing.cell(area, None).look(Look::Bold);
        drawing.focus = Some(area.centre());
    }
    let band = drawing.band(area, tone);
    if last <= scene.step {
        band.selects(Selection::Step(last));
    }
    let symbol = Prose(frame.title.0.iter().take(2).cloned().collect());
    if let Some(title) =
        Text::first_to_fit([&frame.title, &symbol].map(|title| Text::prose(title, 13.0)), room)
    {
        drawing.label(at(0), 0.5, title).tone(Tone::Muted);
    }
    let result = Some(&frame.result).filter(|_| last <= scene.step);
    for (row, formula) in frame.arguments.iter().chain(result).enumerate() {
        let is_new = row == frame.arguments.len() && last == scene.focus;
        Text::abridged(formula, size, room)
            .map(|text| drawing.label(at(row + 1), 0.5, text).motion(is_new.then_some(Motion::Appear)));
    }
}
