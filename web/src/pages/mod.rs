mod exploration;
mod explorer;
mod gestures;
mod home;
mod topics;

pub use exploration::{Change, Exploration};
pub use explorer::{Explorer, use_exploration};
pub use home::{Home, NotFound};
pub use topics::{TOPICS, Topic, or_example};
