//! What signed-in users see and do for themselves.

pub mod avatars;
pub mod closing;
pub mod connections;
pub mod devices;
pub mod privacy;
pub mod profile;
pub mod real_name;
