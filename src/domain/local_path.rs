use serde::{Deserialize, Serialize};

use super::signature::percent_encode;

/// Room for a sealed OpenID Connect request whose every parameter is at its limit, in four-byte characters.
const LONGEST: usize = 20_000;

/// A path on this site, safe to send a browser to.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct LocalPath(String);

impl LocalPath {
    /// Browsers read `//host` and `/\host` as another site, and skip tabs and line breaks.
    pub fn parse(text: &str) -> Option<Self> {
        let plain = text.bytes().all(|byte| byte.is_ascii_graphic() && byte != b'\\');
        let local = text.starts_with('/') && !text.starts_with("//");
        (plain && local && text.len() <= LONGEST).then(|| Self(text.to_owned()))
    }

    pub fn as_str(&self) -> &str {
        &self.0
    }

    /// Where this path leads in its turn.
    pub(crate) fn next(&self) -> Option<Self> {
        let mut query = url::form_urlencoded::parse(self.0.split_once('?')?.1.as_bytes());
        Self::parse(&query.find(|(name, _)| name == "next")?.1)
    }

    /// `?next=…`, or nothing.
    pub fn as_query(next: Option<&Self>) -> String {
        next.map(|next| format!("?next={}", percent_encode(&next.0))).unwrap_or_default()
    }
}
