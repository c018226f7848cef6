//! Working a trace by hand: its blanks, their marks and hints, and the mistakes behind wrong answers.

mod answer;
mod blanks;
mod cells;
mod diagnosis;
mod generators;
mod mistake;
mod progress;
mod rule;
mod steps;
mod worksheet;

pub use answer::Marking;
pub(crate) use answer::mark;
pub use blanks::{Blank, Blanks};
pub use cells::{Entries, Marked, Verdict};
pub use generators::{Drill, Variant};
pub use mistake::Mistake;
pub use progress::{Progress, Work};
pub(crate) use worksheet::{Worksheet, worksheet};
