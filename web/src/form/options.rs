//! The rare choices, folded away.

use super::Edit;
use crate::hooks::use_window_event;
use std::rc::Rc;
use twiddle_tutor::{Field, Problem, Style};
use web_sys::{Element, HtmlSelectElement, Node};
use yew::prelude::*;

/// In the order of [`Style::switches`].
const STYLE_LABELS: [&str; 3] =
    ["Symmetric residues (−2 rather than 15)", "Decimals rather than exact values", "Highest degree first"];

#[derive(PartialEq, Properties)]
pub struct Props {
    pub problem: Rc<Problem>,
    pub style: Style,
    pub on_edit: Callback<Edit>,
}

#[component]
pub fn Options(Props { problem, style, on_edit }: &Props) -> Html {
    let details = use_node_ref();
    let menu = details.clone();
    use_window_event(
        "pointerdown",
        Callback::from(move |event: Event| {
            if let Some(menu) =
                menu.cast::<Element>().filter(|menu| !menu.contains(event.target_dyn_into::<Node>().as_ref()))
            {
                menu.remove_attribute("open").ok();
            }
        }),
    );

    let checkbox = |label: &'static str, checked: bool, edit: Edit| {
        html! { <label><input type="checkbox" {checked} onchange={on_edit.reform(move |_| edit.clone())} />{ label }</label> }
    };
    let switch = |(index, label): (usize, &'static str)| {
        let mut switched = *style;
        let was_on = *switched.switches()[index];
        *switched.switches()[index] = !was_on;
        checkbox(label, was_on, Edit::Style(switched))
    };
    let choice = |field: Field| {
        let current = problem.get(field).unwrap_or_default().trim().to_lowercase();
        if field == Field::Sign {
            let is_numpy = current == "numpy";
            return checkbox(
                "NumPy’s sign for the default root in ℂ",
                is_numpy,
                Edit::Set(field, if is_numpy { "" } else { "numpy" }.into()),
            );
        }
        let onchange = on_edit.reform(move |event: Event| {
            Edit::Set(field, event.target_unchecked_into::<HtmlSelectElement>().value())
        });
        html! {
            <label class="choice">
                { field.name() }
                <select key={current.clone()} {onchange}>
                    <option value="" selected={current.is_empty()}>{ "automatic" }</option>
                    for word in field.choices() {
                        <option value={*word} selected={current == *word}>{ *word }</option>
                    }
                </select>
            </label>
        }
    };
    html! {
        <details class="options" ref={details}>
            <summary>{ "Options" }</summary>
            <div class="popover">
                { for STYLE_LABELS.into_iter().enumerate().map(switch) }
                { for problem.command().fields().iter().rev().copied().filter(|field| !field.choices().is_empty()).map(choice) }
            </div>
        </details>
    }
}
