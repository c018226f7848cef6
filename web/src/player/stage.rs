//! The large figure, with the tabs that choose it.

use super::keys::on_click;
use super::tools::Tools;
use super::{Action, Moment};
use crate::figures::{Canvas, Figure, Gesture, Selection};
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub moment: Moment,
    pub figure: Option<Figure>,
    pub on_action: Callback<Action>,
    pub on_gesture: Callback<Gesture>,
    pub has_tabs: bool,
    pub is_stale: bool,
}

#[component]
pub fn Stage(Props { moment, figure, on_action, on_gesture, has_tabs, is_stale }: &Props) -> Html {
    let tab = |tab: Figure| {
        html! {
            <button class="quiet" aria-pressed={(Some(tab) == *figure).to_string()} onclick={on_click(on_action, Action::Show(tab))}>
                { tab.title() }
            </button>
        }
    };
    let (selected, select, gesture) = (moment.selection, on_action.clone(), on_gesture.clone());
    let on_select = Callback::from(move |selection| match (selected, selection) {
        (Some(Selection::Vertex(a)), Selection::Vertex(b)) if a != b => {
            gesture.emit(Gesture::ToggleEdge(a, b))
        }
        _ => select.emit(Action::Select(selection)),
    });
    html! {
        <div class="card stage">
            if *has_tabs {
                <div class="tabs" role="group" aria-label="Figures">{ for Figure::available(&moment.solved).map(tab) }</div>
            }
            if let Some(figure) = *figure {
                <Canvas key={figure.key()} {figure} moment={moment.clone()} {on_select} on_drag={on_gesture.reform(Gesture::Drag)} />
                <Tools moment={moment.clone()} {figure} is_inset={!has_tabs} {on_action} {on_gesture} />
            } else {
                <p class="empty">{ "There is no root here to draw." }</p>
            }
            if *is_stale {
                <p class="stale-mark">{ "Out of date: this is the last input that worked" }</p>
            }
        </div>
    }
}
