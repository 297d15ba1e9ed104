use std::path::Path;

/// One line that tells the operator what to do.
#[derive(Debug, thiserror::Error)]
#[error("{0}")]
pub struct StartError(pub String);

impl StartError {
    /// For `map_err`, on any use of this file.
    pub(crate) fn cannot_use(path: &Path) -> impl Fn(std::io::Error) -> Self {
        move |cause| Self(format!("cannot use {}: {cause}", path.display()))
    }
}
