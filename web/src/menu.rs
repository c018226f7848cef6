use crate::hooks::use_window_event;
use web_sys::{Element, Node};
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub name: &'static str,
    #[prop_or_default]
    pub class: Classes,
    pub children: Html,
}

/// Something folded away. It closes on a press elsewhere, and when one of its links is followed.
#[component]
pub fn Menu(Props { name, class, children }: &Props) -> Html {
    let details = use_node_ref();
    let menu = details.clone();
    let close = Callback::from(move |event: Event| {
        if let Some(menu) =
            menu.cast::<Element>().filter(|menu| !menu.contains(event.target_dyn_into::<Node>().as_ref()))
        {
            menu.remove_attribute("open").ok();
        }
    });
    use_window_event("pointerdown", close.clone());
    use_window_event("hashchange", close);
    html! {
        <details class={classes!("menu", class.clone())} ref={details}>
            <summary>{ *name }</summary>
            <div class="popover">{ children.clone() }</div>
        </details>
    }
}
