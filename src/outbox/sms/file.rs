use std::io::Write;
use std::path::PathBuf;

use super::{Provider, Text};
use crate::private_files;
use crate::service::ops::deliveries::Undelivered;

/// Appends to `sms.jsonl` in this folder.
pub struct File(pub PathBuf);

#[rocket::async_trait]
impl Provider for File {
    async fn send(&self, text: &Text) -> Result<(), Undelivered> {
        let append = || {
            private_files::create_folder(&self.0)?;
            let mut file = private_files::options().create(true).append(true).open(self.0.join("sms.jsonl"))?;
            // One write, so that parallel lines do not mix.
            file.write_all(format!("{}\n", serde_json::to_string(text)?).as_bytes())
        };
        append().map_err(|cause: std::io::Error| Undelivered::ForNow(cause.to_string()))
    }
}
