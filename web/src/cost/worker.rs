//! The other thread: a second instance of this program, which runs one job and posts its rows.

use super::{counts, finale, race, rounding};
use js_sys::Date;
use wasm_bindgen::prelude::*;

/// What an experiment needs from its surroundings.
pub struct Lab<'a> {
    /// In milliseconds.
    pub clock: &'a dyn Fn() -> f64,
    pub seed: u64,
    /// Takes a row of results, as words between spaces.
    pub report: &'a mut dyn FnMut(String),
}

#[derive(Clone, Copy, PartialEq)]
pub enum Job {
    Race,
    Counts,
    Rounding,
    Finale,
}

#[wasm_bindgen]
extern "C" {
    #[wasm_bindgen(js_namespace = performance)]
    fn now() -> f64;

    #[wasm_bindgen(js_name = postMessage)]
    fn post_message(row: &str);
}

/// Called by `start.js` with a [`Job`]. Tells whether the job was carried out.
#[wasm_bindgen(js_name = runJob)]
pub fn run_job(job: usize) -> bool {
    let lab = &mut Lab { clock: &now, seed: Date::now() as u64, report: &mut |row| post_message(&row) };
    let outcome = match [Job::Race, Job::Counts, Job::Rounding, Job::Finale].get(job) {
        Some(Job::Race) => race::run(lab),
        Some(Job::Counts) => counts::run(lab),
        Some(Job::Rounding) => rounding::run(lab),
        Some(Job::Finale) => finale::run(lab, finale::DIGITS),
        None => None,
    };
    outcome.is_some()
}

/// The numbers in a row.
pub fn numbers<const N: usize>(row: &str) -> Option<[f64; N]> {
    row.split(' ').map(|word| word.parse().ok()).collect::<Option<Vec<_>>>()?.try_into().ok()
}
