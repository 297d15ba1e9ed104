use std::collections::BTreeSet;

use icu_properties::props::{DefaultIgnorableCodePoint, GeneralCategory, Script};
use icu_properties::{CodePointMapData, CodePointSetData};
use serde::{Deserialize, Serialize};

use super::input::{self, InputError, Parsed};
use super::mask;

const MAX_CHARACTERS: usize = 60;
const MIDDLE_DOTS: &str = "·•‧∙⋅・･⸱᛫●▪";
const FULL_STOPS: &str = ".．。｡";

/// The straight one, and those that keyboards and word processors put in its place.
const APOSTROPHES: [char; 6] = ['\'', '’', '‘', 'ʼ', '`', '´'];

/// Two names are equal if they differ only in how they were typed: see `comparable`.
#[derive(Clone, Eq, Serialize, Deserialize)]
pub struct RealName(String);

impl PartialEq for RealName {
    fn eq(&self, other: &Self) -> bool {
        self.comparable() == other.comparable()
    }
}

impl RealName {
    /// Uses NFC, not NFKC: a name must stay as the document prints it.
    pub fn parse(typed: &str) -> Parsed<Self> {
        let invisible = CodePointSetData::new::<DefaultIgnorableCodePoint>();
        let visible: String = typed.chars().filter(|c| !invisible.contains(*c)).collect();
        input::check_characters(visible.trim())?;
        let spaced = input::nfc(&visible).split_whitespace().collect::<Vec<_>>().join(" ");
        let characters: Vec<char> = spaced.chars().collect();
        let han_at = |index: Option<usize>| index.and_then(|i| characters.get(i)).is_some_and(|c| is_han(*c));
        let unify_dot = |(index, &c): (usize, &char)| {
            let between_han = || han_at(index.checked_sub(1)) && han_at(Some(index + 1));
            let is_dot = MIDDLE_DOTS.contains(c) || (FULL_STOPS.contains(c) && between_han());
            if is_dot { '·' } else { c }
        };
        let name: String = characters.iter().enumerate().map(unify_dot).collect();
        if !name.contains(|c: char| c.is_alphabetic() || is_han(c)) {
            return Err(InputError::RealName);
        }
        input::check_length(&name, MAX_CHARACTERS)?;
        Ok(Self(name))
    }

    pub fn as_str(&self) -> &str {
        &self.0
    }

    /// The name in lower case, with one kind of apostrophe, and without the spaces that pad Chinese characters.
    pub(crate) fn comparable(&self) -> String {
        let characters: Vec<char> = input::fold(&self.0.replace(APOSTROPHES, "'")).to_lowercase().chars().collect();
        let needs_no_space = |index: usize| characters.get(index).is_some_and(|c| is_han(*c) || *c == '·');
        let is_padding = |index: usize| needs_no_space(index.wrapping_sub(1)) || needs_no_space(index + 1);
        characters.iter().enumerate().filter(|(index, c)| **c != ' ' || !is_padding(*index)).map(|(_, c)| c).collect()
    }

    /// `comparable`, and the forms that earlier releases may have indexed this name under: as typed, with another
    /// apostrophe, or with a space in any one gap between Chinese characters or in all of them.
    pub(crate) fn spellings(&self) -> BTreeSet<String> {
        let plain = self.comparable();
        let pairs = plain.char_indices().skip(1).zip(plain.chars());
        let gaps: Vec<usize> =
            pairs.filter(|((_, after), before)| is_han(*before) && is_han(*after)).map(|((at, _), _)| at).collect();
        let spaced = |gaps: &[usize]| {
            let mut name = plain.clone();
            gaps.iter().rev().for_each(|at| name.insert(*at, ' '));
            name
        };
        let apostrophes = APOSTROPHES.iter().map(|it| plain.replace('\'', &it.to_string()));
        gaps.chunks(1).map(spaced).chain([spaced(&gaps), self.0.to_lowercase()]).chain(apostrophes).collect()
    }

    pub fn masked(&self) -> String {
        mask::middle(&self.0, 0, 1)
    }
}

/// The population register keeps rare Han characters in the private use area.
fn is_han(c: char) -> bool {
    CodePointMapData::<Script>::new().get(c) == Script::Han
        || CodePointMapData::<GeneralCategory>::new().get(c) == GeneralCategory::PrivateUse
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_spellings_include_what_earlier_releases_indexed() {
        for (indexed, typed) in
            [("测 甲", "测甲"), ("测 试 乙", "测试乙"), ("测试甲乙 丙丁", "测试甲乙丙丁"), ("o’testa", "O'Testa")]
        {
            assert!(RealName::parse(typed).unwrap().spellings().contains(indexed), "{typed}");
        }
    }
}
