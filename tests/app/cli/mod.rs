mod backup;
mod demo;
pub mod import;
mod operating;
mod partner;
mod serve;
