mod exploration;
mod explorer;
mod home;
mod topics;

pub use explorer::Explorer;
pub use home::{Home, NotFound};
pub use topics::TOPICS;
