//! The words of the API reference, each beside its translation.

use serde::{Serialize, Serializer};

use crate::domain::language::Language;

/// English, and then Chinese.
#[derive(Clone, Copy)]
pub struct Text(pub &'static str, pub &'static str);

impl Text {
    pub fn say(self, language: Language) -> &'static str {
        if language == Language::Chinese { self.1 } else { self.0 }
    }
}

/// In a schema a description holds both languages, as a field's doc comment does: a line of each.
impl Serialize for Text {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_str(&format_args!("{}\n{}", self.0, self.1))
    }
}

/// One language of such a description.
pub fn pick(description: &str, language: Language) -> &str {
    let (english, chinese) = description.split_once('\n').unwrap_or((description, description));
    if language == Language::Chinese { chinese } else { english }.trim()
}
