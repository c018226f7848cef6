//! A solution as a document.

mod document;
mod json;
mod text;

pub use json::error_json;
