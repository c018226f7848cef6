//! A drawing as SVG. Colours and motion are classes, defined in `figures.css`.

use super::Selection;
use super::drawing::{Drawing, Item, Look, Motion, Shape, Tone};
use super::geometry::Point;
use super::text::Text;
use crate::mathml::role_class;
use yew::prelude::*;

/// Rounded, since the shortest exact decimal of a double is long and slow to print.
fn px(length: f64) -> String {
    ((length * 10.0).round() / 10.0).to_string()
}

/// Items that move are keyed by `moment`, so that each new moment starts their motion afresh.
pub fn render(
    drawing: &Drawing,
    moment: &str,
    selected: Option<Selection>,
    on_select: &Callback<Selection>,
) -> Html {
    let item = |item: &Item| {
        let (motion, style) = item.motion.map(|motion| motion_style(motion, &item.shape)).unzip();
        let is_selected = selected.is_some() && item.selection == selected;
        let class = classes!(
            tone_class(item.tone),
            look_class(item.look),
            motion,
            item.selection.map(|_| "selectable"),
            is_selected.then_some("selected")
        );
        let onclick = item.selection.map(|selection| on_select.reform(move |_: MouseEvent| selection));
        let key = if item.motion.is_some() { moment } else { "" };
        // A list of one, as keys need to be unique only among siblings.
        html! { <><g {key} {class} {style} {onclick}>{ shape(item) }</g></> }
    };
    let [width, height] = [drawing.bounds.width, drawing.bounds.height].map(|length| px(length.floor()));
    let view_box = format!("0 0 {width} {height}");
    html! {
        <svg viewBox={view_box} {width} {height} aria-hidden="true">
            { for drawing.items.iter().map(item) }
        </svg>
    }
}

fn shape(item: &Item) -> Html {
    match &item.shape {
        Shape::Lines(lines) => {
            let polyline = |points: &Vec<Point>| {
                points.iter().fold("M".to_owned(), |path, at| format!("{path}{},{} ", px(at.x), px(at.y)))
            };
            let length = (item.motion == Some(Motion::Draw)).then_some("1");
            html! { <path d={lines.iter().map(polyline).collect::<String>()} pathLength={length} /> }
        }
        Shape::Circle(centre, radius) => {
            html! { <circle cx={px(centre.x)} cy={px(centre.y)} r={px(*radius)} /> }
        }
        Shape::Cell { rect, radius, text } => html! {
            <>
                <rect x={px(rect.x)} y={px(rect.y)} width={px(rect.width)} height={px(rect.height)} rx={px(*radius)} />
                { text.as_ref().map(|text| label(rect.centre(), 0.5, text)) }
            </>
        },
        Shape::Label { at, anchor, text } => label(*at, *anchor, text),
    }
}

fn label(at: Point, anchor: f64, text: &Text) -> Html {
    // The baseline lies this far below the middle of a digit.
    const BASELINE: f64 = 0.33;
    let mut rise = 0.0;
    let runs = text.runs.iter().map(|run| {
        let dy = px((std::mem::replace(&mut rise, run.setting.rise) - run.setting.rise) * text.size);
        let class = classes!(run.setting.role.map(role_class), run.setting.is_prose.then_some("words"));
        html! { <tspan {class} {dy} font-size={px(text.size * run.setting.scale)}>{ run.text.clone() }</tspan> }
    });
    let anchor = ["start", "middle", "end"][(2.0 * anchor) as usize];
    html! { <text x={px(at.x)} y={px(at.y + BASELINE * text.size)} text-anchor={anchor}>{ for runs }</text> }
}

fn motion_style(motion: Motion, shape: &Shape) -> (&'static str, String) {
    let offset = |from: Point| {
        let to = match shape {
            Shape::Cell { rect, .. } => rect.centre(),
            Shape::Circle(at, _) | Shape::Label { at, .. } => *at,
            Shape::Lines(_) => from,
        };
        format!("--from:translate({}px,{}px)", px(from.x - to.x), px(from.y - to.y))
    };
    let about = |centre: Point, from: String| {
        format!("--from:{from};transform-origin:{}px {}px", px(centre.x), px(centre.y))
    };
    match motion {
        Motion::Appear => ("appear", String::new()),
        Motion::Draw => ("draw", String::new()),
        Motion::Slide(from) => ("arrive", offset(from)),
        Motion::Pass(from) => ("pass", offset(from)),
        Motion::Turn(centre, angle) => {
            ("arrive", about(centre, format!("rotate({}deg)", px(angle.to_degrees()))))
        }
        Motion::Mirror(centre) => ("arrive", about(centre, "scaleY(-1)".into())),
    }
}

fn tone_class(tone: Tone) -> &'static str {
    match tone {
        Tone::Ink => "ink",
        Tone::Muted => "muted",
        Tone::Even => "even",
        Tone::Odd => "odd",
        Tone::Root => "root",
        Tone::Wrong => "wrong",
    }
}

fn look_class(look: Look) -> &'static str {
    match look {
        Look::Plain => "plain",
        Look::Outline => "outline",
        Look::Bold => "bold",
        Look::Dots => "dots",
        Look::Dashed => "dashed",
        Look::Solid => "solid",
        Look::Tint => "tint",
        Look::Pending => "pending",
    }
}
