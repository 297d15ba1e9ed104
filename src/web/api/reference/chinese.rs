//! The reference in Chinese. `chinese.tsv` has each English text, a tab, and its translation.

use std::collections::HashMap;
use std::sync::LazyLock;

use crate::domain::language::Language;

static TRANSLATIONS: LazyLock<HashMap<&str, &str>> =
    LazyLock::new(|| include_str!("chinese.tsv").lines().filter_map(|line| line.split_once('\t')).collect());

pub fn say(english: &str, language: Language) -> &str {
    let translation = TRANSLATIONS.get(english.trim()).filter(|_| language == Language::Chinese);
    translation.copied().unwrap_or(english.trim())
}
