//! The large figure, with the tabs that choose it.

use super::keys::on_click;
use super::{Action, Moment};
use crate::figures::{Canvas, Drag, Figure, Selection};
use crate::hooks::filtered;
use crate::mathml;
use twiddle_tutor::math;
use twiddle_tutor::print::Length;
use web_sys::HtmlInputElement;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub moment: Moment,
    pub figure: Option<Figure>,
    pub on_action: Callback<Action>,
    pub on_drag: Callback<Drag>,
    pub has_tabs: bool,
    pub is_stale: bool,
}

#[component]
pub fn Stage(Props { moment, figure, on_action, on_drag, has_tabs, is_stale }: &Props) -> Html {
    let tab = |tab: Figure| {
        html! {
            <button class="quiet" aria-pressed={(Some(tab) == *figure).to_string()} onclick={on_click(on_action, Action::Show(tab))}>
                { tab.title() }
            </button>
        }
    };
    html! {
        <div class="card stage">
            if *has_tabs {
                <div class="tabs" role="group" aria-label="Figures">{ for Figure::available(&moment.solved).map(tab) }</div>
            }
            if let Some(figure) = *figure {
                <Canvas key={figure.key()} {figure} moment={moment.clone()} on_select={on_action.reform(Action::Select)} {on_drag} />
            } else {
                <p class="empty">{ "There is no root here to draw." }</p>
            }
            if *figure == Some(Figure::Matrix) && (*has_tabs || moment.scene(Length::Brief).shows_matrix_product()) {
                { entry_picker(moment, on_action) }
            }
            if *is_stale {
                <p class="stale-mark">{ "Out of date: this is the last input that worked" }</p>
            }
        </div>
    }
}

/// Chooses any entry of V_ω·V_{ω⁻¹}, by keyboard and beyond those that are drawn.
fn entry_picker(moment: &Moment, on_action: &Callback<Action>) -> Html {
    let scene = moment.scene(Length::Brief);
    let last = scene.explainer.n() - 1;
    if !scene.shows_matrix_product() {
        return html! {
            <p class="picker">
                <button class="link" onclick={on_click(on_action, Action::Select(Selection::Entry(last.min(2), last.min(1))))}>
                    { "See why " }{ mathml::formula(&math!("V_ω·V_{ω^{−1}} = #I", last + 1)) }
                </button>
            </p>
        };
    }
    let (entry, selected) = (scene.entry(), moment.selection);
    let input = |name: &'static str, is_row: bool| {
        let oninput = filtered(on_action, move |event: InputEvent| {
            let index =
                event.target_unchecked_into::<HtmlInputElement>().value().parse::<usize>().ok()?.min(last);
            let (row, column) = entry.unwrap_or((0, 0));
            let chosen = if is_row { Selection::Entry(index, column) } else { Selection::Entry(row, index) };
            (selected != Some(chosen)).then_some(Action::Select(chosen))
        });
        let value = entry.map(|(row, column)| if is_row { row } else { column }.to_string());
        html! { <label>{ name }<input type="number" min="0" max={last.to_string()} value={value.unwrap_or_default()} {oninput} /></label> }
    };
    html! {
        <p class="picker"><span>{ "Choose an entry:" }</span>{ input("row", true) }{ input("column", false) }</p>
    }
}
