//! The butterfly network: whole up to n = 16, and beyond that the neighbourhood of the step.

use super::drawing::{Drawing, Look, Motion, Tone};
use super::geometry::{Point, Rect, point, rect};
use super::grid::{Slots, paired_window};
use super::text::Text;
use super::{Scene, Selection, overview};
use twiddle_core::trace::{Call, Event};
use twiddle_tutor::explain::{Explainer, Node, Transform};
use twiddle_tutor::formula::Formula;
use twiddle_tutor::{math, prose};

const WHOLE_WITH_VALUES: usize = 16;
const WHOLE_WITH_WIRES: usize = 64;
/// Calls up to this size are shown with all that lies inside them.
const NEIGHBOURHOOD: usize = 8;
const CAPTION_HEIGHT: f64 = 26.0;
const LEAST_PITCH: f64 = 19.0;
const LEAST_GAP: f64 = 46.0;
/// A cell may be narrower than its values only from this width up.
const LEAST_SHORTENED_WIDTH: f64 = 70.0;

pub fn draw(scene: &Scene, width: f64, height: f64) -> Option<Drawing> {
    let transform = scene.transform().filter(|transform| transform.is_recursive())?;
    let n = transform.n();
    let mut drawing = Drawing::new(width, height);
    if n <= WHOLE_WITH_VALUES {
        let rows = (0..n).map(Some).collect();
        Part::new(scene, transform, rows, 0, n.ilog2(), drawing.bounds).draw(&mut drawing);
        return Some(drawing);
    }

    let side_by_side = width >= 640.0;
    let (map, detail) = match side_by_side {
        true => {
            let split = if n <= WHOLE_WITH_WIRES { 0.33 } else { 0.2 } * width;
            (rect(8.0, 0.0, split - 30.0, height), rect(split, 0.0, width - split, height))
        }
        false => {
            (rect(8.0, 0.0, width - 16.0, 0.36 * height), rect(0.0, 0.38 * height, width, 0.62 * height))
        }
    };
    let caption = prose!("all # rows", n);
    drawing.label(map.at(0.5, 0.0).moved(0.0, 10.0), 0.5, Text::prose(&caption, 13.0)).tone(Tone::Muted);
    let map = Rect { y: CAPTION_HEIGHT, height: map.height - CAPTION_HEIGHT - 4.0, ..map };
    match n <= WHOLE_WITH_WIRES {
        true => overview::whole_network(&mut drawing, scene, transform, map),
        false => overview::progress(&mut drawing, scene, transform, map, true),
    }

    let before = scene.focus < transform.steps.end;
    let call =
        scene.call().unwrap_or(if before { Node { level: 0, row: 0 }.call(n).0 } else { Call::outermost(n) });
    let first = Node::of(call, 0);
    let part = if call.size <= NEIGHBOURHOOD {
        let start = first.row / NEIGHBOURHOOD * NEIGHBOURHOOD;
        let rows = (start..start + NEIGHBOURHOOD).map(Some).collect();
        Part::new(scene, transform, rows, 0, NEIGHBOURHOOD.ilog2(), detail)
    } else {
        let slots = paired_window(call.size, scene.butterfly().unwrap_or(0), 11);
        let rows = slots.iter().map(|slot| slot.map(|k| first.row + k)).collect();
        Part::new(scene, transform, rows, first.level - 1, first.level, detail)
    };
    part.draw(&mut drawing);
    Some(drawing)
}

/// Narrows the widest cells until all fit the room, but not below what shortened values need.
fn share(wanted: Vec<f64>, room: f64) -> Vec<f64> {
    let mut ascending = wanted.clone();
    ascending.sort_by(f64::total_cmp);
    let even_share =
        |kept: usize| (room - ascending[..kept].iter().sum::<f64>()) / (ascending.len() - kept) as f64;
    let widest = (0..ascending.len()).map(even_share).fold(LEAST_SHORTENED_WIDTH, f64::max);
    wanted.into_iter().map(|width| width.min(widest)).collect()
}

/// Some rows of the levels `first..=last`, closed under their butterflies.
struct Part<'a> {
    scene: &'a Scene<'a>,
    transform: &'a Transform,
    rows: Slots,
    first: u32,
    last: u32,
    /// The room that it takes, which can exceed what it was offered.
    area: Rect,
    size: f64,
    /// The first row's cell at each level.
    cells: Vec<Rect>,
    row_pitch: f64,
    /// The room for the wires between two levels.
    gap: f64,
}

impl<'a> Part<'a> {
    fn new(
        scene: &'a Scene,
        transform: &'a Transform,
        rows: Slots,
        first: u32,
        last: u32,
        area: Rect,
    ) -> Self {
        let (count, gaps) = (rows.len() as f64, f64::from(last - first));
        let row_pitch = ((area.height - CAPTION_HEIGHT - 2.0) / count).clamp(LEAST_PITCH, 72.0);
        let largest = if transform.n() > WHOLE_WITH_VALUES { 17.0 } else { 20.0 };
        let size = (0.56 * row_pitch).min(area.width / 24.0).clamp(12.0, largest);
        let mut part =
            Self { scene, transform, rows, first, last, area, size, cells: Vec::new(), row_pitch, gap: 0.0 };

        let nodes_of = |level: u32| part.nodes().filter(move |node| node.level == level);
        let margin =
            |level| nodes_of(level).map(|node| part.name(node).width()).fold(0.0, f64::max) + 0.8 * size;
        let (left, right) = (margin(first), margin(last).max(28.0));
        let wanted = (first..=last).map(|level| {
            let values = nodes_of(level).map(|node| transform.value(scene.steps(), node));
            scene.cell_width(values, size).max(2.0 * size)
        });
        let between = area.width - left - right;
        let widths = share(wanted.collect(), between - gaps * LEAST_GAP.max(0.08 * between));
        let filled: f64 = widths.iter().sum();
        part.gap = ((between - filled) / gaps.max(1.0)).clamp(LEAST_GAP, 260.0);

        let (across, down) = (left + filled + gaps * part.gap + right, CAPTION_HEIGHT + count * row_pitch);
        let corner = area
            .at(0.0, 0.0)
            .moved((area.width - across).max(0.0) / 2.0, (area.height - down).max(0.0) / 2.0);
        part.area = rect(corner.x, corner.y, across, down);
        let mut start = corner.moved(left, CAPTION_HEIGHT + row_pitch / 2.0);
        for width in widths {
            part.cells.push(Rect::around(
                start.moved(width / 2.0, 0.0),
                width,
                (row_pitch - 4.0).min(1.7 * size),
            ));
            start.x += width + part.gap;
        }
        part
    }

    fn nodes(&self) -> impl Iterator<Item = Node> {
        (self.first..=self.last)
            .flat_map(|level| self.rows.iter().flatten().map(move |row| Node { level, row: *row }))
    }

    fn slot(&self, level: u32, down: usize) -> Rect {
        let top = self.cells[(level - self.first) as usize];
        Rect { y: top.y + down as f64 * self.row_pitch, ..top }
    }

    fn cell(&self, node: Node) -> Rect {
        self.slot(node.level, self.rows.iter().position(|row| *row == Some(node.row)).unwrap_or(0))
    }

    fn name(&self, node: Node) -> Text {
        let (call, k) = node.call(self.transform.n());
        let name = match node.level {
            0 => math!("#_#", Formula::Letter(self.transform.letter), call.offset),
            _ => self.scene.explainer.value_name(self.transform, call, k),
        };
        Text::math(
            &name,
            if self.transform.n() > WHOLE_WITH_VALUES { self.size.min(15.0) } else { self.size },
        )
    }

    fn is_known(&self, node: Node) -> bool {
        node.level == 0 || self.transform.producer(node) <= self.scene.step
    }

    fn value(&self, node: Node) -> Option<Text> {
        self.scene.value_in(self.transform.value(self.scene.steps(), node), self.cell(node), self.size)
    }

    /// The even and the odd input of the butterfly that gives a node.
    fn sources(node: Node) -> [Node; 2] {
        let (level, half) = (node.level - 1, 1 << (node.level - 1));
        [Node { level, row: node.row & !half }, Node { level, row: node.row | half }]
    }

    fn draw(&self, drawing: &mut Drawing) {
        drawing.bounds = drawing.bounds.union(self.area);
        self.draw_captions(drawing);
        self.draw_halves(drawing);
        let (mut done, mut pending) = (Vec::new(), Vec::new());
        for node in self.nodes().filter(|node| node.level > self.first) {
            let wire = |source| vec![self.cell(source).at(1.0, 0.5), self.cell(node).at(0.0, 0.5)];
            if self.transform.producer(node) != self.scene.focus {
                if self.is_known(node) { &mut done } else { &mut pending }
                    .extend(Self::sources(node).map(wire));
            }
        }
        drawing.lines(pending).look(Look::Pending).tone(Tone::Muted);
        drawing.lines(done).tone(Tone::Muted);
        let inputs = self.draw_butterfly(drawing);
        self.nodes().for_each(|node| self.draw_node(drawing, node, inputs));
        for down in (0..self.rows.len()).filter(|down| self.rows[*down].is_none()) {
            for level in [self.first, self.last] {
                drawing.cell(self.slot(level, down), Some(Text::math(&math!("⋮"), 14.0))).tone(Tone::Muted);
            }
        }
    }

    fn draw_captions(&self, drawing: &mut Drawing) {
        let (explainer, direction) = (&self.scene.explainer, self.transform.direction);
        for level in self.first..=self.last {
            let (size, stride) = (1_usize << level, self.transform.n() >> level);
            let captions = match level {
                0 => vec![prose!("coefficients"), prose!("input")],
                _ => vec![
                    prose!("size #, root $#$", size, explainer.point(direction, stride)),
                    prose!("size #", size),
                ],
            };
            let at = point(self.slot(level, 0).centre().x, self.area.y + 10.0);
            let room = (self.slot(level, 0).width + self.gap - 8.0)
                .min(2.0 * (at.x - self.area.x).min(self.area.right() - at.x));
            if let Some(text) =
                Text::first_to_fit(captions.iter().map(|words| Text::prose(words, 13.0)), room)
            {
                drawing.label(at, 0.5, text).tone(Tone::Muted);
            }
        }
    }

    /// Tints the two calls inside the current one.
    fn draw_halves(&self, drawing: &mut Drawing) {
        let Some(call) = self.scene.call().filter(|call| call.size > 1) else { return };
        let is_split = matches!(self.scene.event(), Event::Split { .. });
        for (half, tone) in call.halves().into_iter().zip([Tone::Even, Tone::Odd]) {
            let top = Node::of(half, 0);
            let inside =
                |node: &Node| node.level <= top.level && (top.row..top.row + half.size).contains(&node.row);
            if let Some(block) = self.nodes().filter(inside).map(|node| self.cell(node)).reduce(Rect::union) {
                let spare = ((self.row_pitch - self.cells[0].height) / 2.0 - 1.0).min(8.0);
                drawing
                    .band(block.inset(-0.3 * self.size, -spare), tone)
                    .motion(is_split.then_some(Motion::Appear));
                drawing.focus.get_or_insert(block.at(1.0, 1.0));
            }
        }
    }

    /// Draws the wires in focus, and returns the nodes they start from.
    fn draw_butterfly(&self, drawing: &mut Drawing) -> Option<[Node; 2]> {
        let (Event::Butterfly { index, twiddle, .. }, Some(call)) = (self.scene.event(), self.scene.call())
        else {
            return None;
        };
        let outputs = [*index, index + call.size / 2].map(|k| Node::of(call, k));
        let [even, odd] = Self::sources(outputs[0]);
        let [from_even, from_odd] = [even, odd].map(|node| self.cell(node).at(1.0, 0.5));
        let ends = outputs.map(|node| self.cell(node).at(0.0, 0.5));

        let symbol = Explainer::omega_power(self.transform.direction, index << call.depth);
        let forms = self.scene.explainer.printer.forms(twiddle).take(1).map(Formula::operand).chain([symbol]);
        let room = (0.6 * (ends[0].x - from_odd.x)).max(28.0) - 6.0;
        let times = |form| Formula::row([Formula::Mark('×'), form]);
        let factor =
            Text::fit(forms.map(times), 0.9 * self.size, room).unwrap_or(Text::math(&math!("×"), 12.0));
        let width = factor.width() + 8.0;
        let gate = Rect::around(from_odd.moved(4.0 + width / 2.0, 0.0), width, self.cells[0].height - 2.0);

        let mut wire = |points: Vec<Point>, tone| {
            drawing.lines(vec![points]).look(Look::Bold).tone(tone).motion(Motion::Draw);
        };
        for end in ends {
            wire(vec![from_even, end], Tone::Even);
            wire(vec![from_odd, gate.at(1.0, 0.5), end], Tone::Odd);
        }
        drawing.cell(gate, Some(factor)).look(Look::Bold).tone(Tone::Root);
        for (end, (sign, side)) in ends.into_iter().zip([('+', -1.0), ('−', 1.0)]) {
            let sign = Text::math(&Formula::Mark(sign), self.size);
            let at =
                end.moved(-2.0, side * (0.6 * self.size).min(self.row_pitch / 2.0 - 0.55 * self.size + 4.0));
            if drawing.has_room(at, 1.0, &sign) {
                drawing.label(at, 1.0, sign);
            }
        }
        for (source, tone) in [(even, Tone::Even), (odd, Tone::Odd)] {
            for output in outputs {
                let from = self.cell(source);
                let passing = Motion::Pass(from.centre());
                drawing
                    .pill(
                        Rect::around(self.cell(output).centre(), from.width, from.height),
                        self.value(source),
                    )
                    .look(Look::Solid)
                    .tone(tone)
                    .motion(passing);
            }
        }
        drawing.focus = Some(point(gate.right(), (ends[0].y + ends[1].y) / 2.0));
        Some([even, odd])
    }

    fn draw_node(&self, drawing: &mut Drawing, node: Node, inputs: Option<[Node; 2]>) {
        let (scene, cell) = (self.scene, self.cell(node));
        let is_lit = self.transform.producer(node) == scene.focus;
        let is_returned = matches!(scene.event(), Event::Return { .. })
            && scene.call() == Some(node.call(self.transform.n()).0);
        if node.level == self.first {
            let tone = Tone::of_parity(node.row >> self.last.saturating_sub(1));
            drawing.label(cell.at(0.0, 0.5).moved(-0.6 * self.size, 0.0), 1.0, self.name(node)).tone(tone);
        } else if node.level == self.last {
            let tone = if is_lit { Tone::Ink } else { Tone::Muted };
            drawing.label(cell.at(1.0, 0.5).moved(0.6 * self.size, 0.0), 0.0, self.name(node)).tone(tone);
        }
        if !self.is_known(node) {
            drawing.pill(cell, None).look(Look::Pending).tone(Tone::Muted);
            return;
        }
        if (is_lit && node.level == 0) || is_returned {
            drawing.focus = Some(cell.centre());
        }
        let text = self.value(node);
        let item = match inputs {
            Some([even, _]) if even == node => drawing.pill(cell, text).look(Look::Solid).tone(Tone::Even),
            Some([_, odd]) if odd == node => drawing.cell(cell, text).look(Look::Solid).tone(Tone::Odd),
            Some(_) if is_lit => drawing.pill(cell, text).look(Look::Solid).motion(Motion::Appear),
            _ if is_lit || is_returned => drawing.pill(cell, text).look(Look::Solid),
            _ => drawing.pill(cell, text).look(Look::Outline),
        };
        item.selects(Selection::Node(self.transform.phase, node));
    }
}
