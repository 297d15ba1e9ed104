//! Running an installation.

pub mod backup;
pub(crate) mod chores;
pub mod deliveries;
pub mod health;
pub(crate) mod key_rotation;
pub(crate) mod reconcile;
pub(crate) mod restored;
