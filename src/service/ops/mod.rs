//! Running an installation.

pub mod backup;
pub mod deliveries;
pub mod health;
