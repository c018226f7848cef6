use super::{Figure, Selection, svg};
use crate::hooks::use_size;
use crate::player::Moment;
use twiddle_tutor::print::Length;
use web_sys::Element;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub figure: Figure,
    pub moment: Moment,
    pub on_select: Callback<Selection>,
}

/// A figure, laid out for the room that the page gives it.
#[component]
pub fn Canvas(Props { figure, moment, on_select }: &Props) -> Html {
    let frame = use_node_ref();
    let drawing =
        use_size(&frame).and_then(|(width, height)| figure.draw(&moment.scene(Length::Brief), width, height));
    let focus = drawing.as_ref().and_then(|drawing| drawing.focus);
    use_effect_with((frame.clone(), focus), |(frame, focus)| {
        if let (Some(frame), Some(focus)) = (frame.cast::<Element>(), focus) {
            let pan = |scrolled: i32, extent: i32, target: f64| {
                let (target, margin) = (target as i32, extent / 3);
                scrolled.clamp(target + margin - extent, target - margin)
            };
            frame.set_scroll_left(pan(frame.scroll_left(), frame.client_width(), focus.x));
            frame.set_scroll_top(pan(frame.scroll_top(), frame.client_height(), focus.y));
        }
    });
    let key = format!("{} {:?}", moment.step, moment.selection);
    html! {
        <figure class="canvas" aria-label={figure.title()}>
            <div class="frame" ref={frame}>
                { drawing.map(|drawing| svg::render(&drawing, &key, moment.selection, on_select)) }
            </div>
        </figure>
    }
}
