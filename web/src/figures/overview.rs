//! Where a step lies in a transform too long to draw with its values.

use super::Scene;
use super::drawing::{Drawing, Look, Tone};
use super::geometry::{Rect, point, rect};
use twiddle_core::trace::Call;
use twiddle_tutor::explain::{Node, Transform};

/// Every wire and node of the network, with the butterfly in focus lit.
pub fn whole_network(drawing: &mut Drawing, scene: &Scene, transform: &Transform, area: Rect) {
    let (n, top) = (transform.n(), transform.n().ilog2());
    let pitch = area.height / n as f64;
    let at = |level: u32, row: usize| {
        point(area.x + area.width * f64::from(level) / f64::from(top), area.y + (row as f64 + 0.5) * pitch)
    };
    for (half, tone) in scene
        .call()
        .filter(|call| call.size > 1)
        .into_iter()
        .flat_map(|call| call.halves().into_iter().zip([Tone::Even, Tone::Odd]))
    {
        let first = Node::of(half, 0);
        let corner = at(first.level, first.row);
        let block = rect(area.x, corner.y - pitch / 2.0, corner.x - area.x, half.size as f64 * pitch);
        drawing.band(block.inset(-5.0, 0.0), tone);
    }
    let (mut done, mut pending, mut lit) = (Vec::new(), Vec::new(), Vec::new());
    for (level, row) in (1..=top).flat_map(|level| (0..n).map(move |row| (level, row))) {
        let (half, producer) = (1 << (level - 1), transform.producer(Node { level, row }));
        let wires = [row & !half, row | half].map(|source| vec![at(level - 1, source), at(level, row)]);
        match producer {
            _ if producer == scene.focus => lit.extend(wires.into_iter().zip([Tone::Even, Tone::Odd])),
            _ if producer <= scene.step => done.extend(wires),
            _ => pending.extend(wires),
        }
    }
    drawing.lines(pending).look(Look::Tint).tone(Tone::Muted);
    drawing.lines(done).tone(Tone::Muted);
    for (wire, tone) in lit {
        drawing.lines(vec![wire]).look(Look::Bold).tone(tone);
    }
    if let Some(call) = scene.call().filter(|call| call.size == 1) {
        drawing.circle(at(0, Node::of(call, 0).row), 4.0).look(Look::Solid);
    }
}

/// One bar for each level, filled as far as its calls have returned, with the calls under way lit.
///
/// Upright bars stand like the network's columns; the others lie like the tree's levels.
pub fn progress(drawing: &mut Drawing, scene: &Scene, transform: &Transform, area: Rect, upright: bool) {
    let (n, top) = (transform.n(), transform.n().ilog2());
    let bar = |level: u32, first_row: usize, rows: usize| {
        let (length, breadth) = if upright { (area.height, area.width) } else { (area.width, area.height) };
        let pitch = breadth / f64::from(top + 1);
        let extent = (length * rows as f64 / n as f64).max(3.0);
        let start = (length * first_row as f64 / n as f64).min(length - extent);
        match upright {
            true => rect(area.x + f64::from(level) * pitch, area.y + start, 0.7 * pitch, extent),
            false => rect(area.x + start, area.y + f64::from(top - level) * pitch, extent, 0.7 * pitch),
        }
    };
    let focus_row = scene.call().map(|call| (call, Node::of(call, 0).row));
    for level in 0..=top {
        let size = 1 << level;
        let call_at = |row: usize| -> Call { Node { level, row }.call(n).0 };
        let starts: Vec<usize> = (0..n).step_by(size).collect();
        let returned = starts.partition_point(|row| transform.steps_of(call_at(*row)).end <= scene.step + 1);
        drawing.cell(bar(level, 0, n), None).look(Look::Tint).tone(Tone::Muted);
        if returned > 0 {
            drawing.cell(bar(level, 0, returned * size), None).look(Look::Solid).tone(Tone::Muted);
        }
        if let Some((_, row)) = focus_row.filter(|(call, _)| call.size <= size) {
            let tone = if level == top { Tone::Ink } else { Tone::of_parity(row / size) };
            drawing.cell(bar(level, row / size * size, size), None).look(Look::Solid).tone(tone);
        }
    }
}
