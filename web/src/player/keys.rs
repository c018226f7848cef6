use super::Action;
use wasm_bindgen::JsCast;
use web_sys::{Element, Event, HtmlElement, KeyboardEvent, MouseEvent};

/// Whatever takes these keys for itself.
const TYPING: &str = "textarea, select, dialog, dialog *, input:not([type=range])";
/// Whatever Space activates.
const PRESSABLE: &str = "button, summary";

/// The action of a key, which is then kept from doing anything else.
pub fn action_for(event: Event) -> Option<Action> {
    let event: KeyboardEvent = event.dyn_into().ok()?;
    let target = event.target().and_then(|target| target.dyn_into::<Element>().ok());
    let is_on = |selector| target.as_ref().is_some_and(|target| target.matches(selector).unwrap_or(false));
    if event.ctrl_key() || event.alt_key() || event.meta_key() || is_on(TYPING) {
        return None;
    }
    let action = match event.key().as_str() {
        "ArrowRight" if event.shift_key() => Action::StepOver,
        "ArrowRight" => Action::Next,
        "ArrowLeft" => Action::Previous,
        "Home" => Action::Seek(0),
        "End" => Action::Seek(usize::MAX),
        "Escape" => return Some(Action::Deselect),
        " " if !is_on(PRESSABLE) => Action::TogglePlay,
        _ => return None,
    };
    event.prevent_default();
    Some(action)
}

/// A click handler that gives the focus back after a pointer's click, so that Space still plays.
pub fn on_click(on_action: &yew::Callback<Action>, action: Action) -> yew::Callback<MouseEvent> {
    on_action.reform(move |event: MouseEvent| {
        if event.detail() > 0 {
            release_focus();
        }
        action
    })
}

pub fn release_focus() {
    let focused =
        gloo::utils::document().active_element().and_then(|element| element.dyn_into::<HtmlElement>().ok());
    focused.map(|element| element.blur());
}
