//! Light or dark. The page follows the system unless the reader has chosen otherwise.

use gloo::utils::{document_element, window};
use web_sys::Storage;

const KEY: &str = "twiddle-theme";
const ATTRIBUTE: &str = "data-theme";

fn storage() -> Option<Storage> {
    window().local_storage().ok()?
}

pub fn restore() {
    let stored = storage().and_then(|storage| storage.get_item(KEY).ok()?);
    if let Some(theme @ ("light" | "dark")) = stored.as_deref() {
        document_element().set_attribute(ATTRIBUTE, theme).ok();
    }
}

/// Switching to the system's theme ends the choice, so that the page follows the system again.
pub fn switch() {
    let query = window().match_media("(prefers-color-scheme: dark)").ok().flatten();
    let system = if query.is_some_and(|query| query.matches()) { "dark" } else { "light" };
    let root = document_element();
    let current = root.get_attribute(ATTRIBUTE).unwrap_or_else(|| system.into());
    let next = if current == "dark" { "light" } else { "dark" };
    if next == system {
        root.remove_attribute(ATTRIBUTE).ok();
        storage().map(|storage| storage.remove_item(KEY));
    } else {
        root.set_attribute(ATTRIBUTE, next).ok();
        storage().map(|storage| storage.set_item(KEY, next));
    }
}
