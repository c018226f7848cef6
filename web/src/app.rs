//! The header, and the page that the address names.

use crate::address;
use crate::hooks::use_window_event;
use crate::pages::{Explorer, Home, NotFound, TOPICS};
use gloo::timers::callback::Timeout;
use gloo::utils::{document, document_element, window};
use twiddle_tutor::Command;
use twiddle_tutor::link::{Route, page_of};
use wasm_bindgen_futures::{JsFuture, spawn_local};
use yew::prelude::*;

#[component]
pub fn App() -> Html {
    // Each visit gets a fresh page, even to the same route.
    let visit = use_state(|| (0_u32, Route::read(&address::fragment())));
    let (number, route) = &*visit;
    let (setter, next) = (visit.setter(), number + 1);
    use_window_event(
        "hashchange",
        Callback::from(move |_| setter.set((next, Route::read(&address::fragment())))),
    );
    let (command, page) = match route {
        Route::Player(link) => {
            (Some(link.problem.command()), html! { <Explorer key={*number} link={link.clone()} /> })
        }
        Route::Unknown(path) => (None, html! { <NotFound path={path.clone()} /> }),
        _ => (None, html! { <Home /> }),
    };
    use_effect_with(command, |command| {
        let topic = TOPICS.iter().find(|topic| Some(topic.command) == *command);
        document().set_title(&topic.map_or("Twiddle".into(), |topic| format!("{} · Twiddle", topic.name)));
    });
    html! { <><Header {command} /><>{ page }</></> }
}

#[derive(PartialEq, Properties)]
struct HeaderProps {
    command: Option<Command>,
}

#[component]
fn Header(HeaderProps { command }: &HeaderProps) -> Html {
    html! {
        <header>
            <a class="brand" href="#/">{ "Twiddle" }</a>
            <nav aria-label="Topics">
                for topic in &TOPICS {
                    <a href={page_of(topic.command)} aria-current={(*command == Some(topic.command)).then_some("page")}>
                        { topic.name }
                    </a>
                }
            </nav>
            if command.is_some() {
                <CopyLink />
            }
            <button class="quiet" onclick={|_| switch_theme()}>{ "Theme" }</button>
        </header>
    }
}

fn switch_theme() {
    let prefers_dark = window()
        .match_media("(prefers-color-scheme: dark)")
        .ok()
        .flatten()
        .is_some_and(|query| query.matches());
    let is_dark =
        document_element().get_attribute("data-theme").map_or(prefers_dark, |theme| theme == "dark");
    document_element().set_attribute("data-theme", if is_dark { "light" } else { "dark" }).ok();
}

#[component]
fn CopyLink() -> Html {
    const SHOWN_MS: u32 = 2500;
    let outcome = use_state(|| None);
    let setter = outcome.setter();
    use_effect_with(*outcome, move |outcome: &Option<&str>| {
        let timer = outcome.map(|_| Timeout::new(SHOWN_MS, move || setter.set(None)));
        move || drop(timer)
    });
    let setter = outcome.setter();
    let onclick = move |_| {
        let setter = setter.clone();
        spawn_local(async move { setter.set(Some(copy_link().await)) });
    };
    html! { <button class="quiet" {onclick} aria-live="polite">{ outcome.unwrap_or("Copy link") }</button> }
}

async fn copy_link() -> &'static str {
    if !address::flush() {
        return "Too long for a link";
    }
    // Browsers offer no clipboard to a page served over plain HTTP.
    let (clipboard, link) =
        (window().navigator().clipboard(), window().location().href().unwrap_or_default());
    if clipboard.is_undefined() || JsFuture::from(clipboard.write_text(&link)).await.is_err() {
        return "Copy it from the address bar";
    }
    "Copied"
}
