//! Telling a text file's encoding from its bytes, or saying that it cannot be told.

use std::io::{BufRead, BufReader, Read};

use encoding_rs::{Encoding, GB18030, UTF_8, UTF_16BE, UTF_16LE};

use super::Unreadable;
use crate::i18n::Phrase;

pub fn named(name: &str) -> Result<&'static Encoding, Unreadable> {
    Encoding::for_label_no_replacement(name.as_bytes())
        .ok_or_else(|| Unreadable(Phrase::new("sheet-no-such-encoding").with("name", name.to_owned())))
}

#[derive(Default)]
struct Evidence {
    utf8_characters: u64,
    utf8_errors: u64,
    /// Whether the file has UTF-8 text that could not be GB18030 Chinese read wrongly.
    is_plainly_utf8: bool,
    /// Byte pairs from the part of GB18030 that everyday Chinese is written in.
    everyday_chinese: u64,
    /// Byte pairs from the part of GB18030 that holds the rare characters of names, and that Big5 does not use.
    rare_chinese: u64,
    other_sequences: u64,
}

impl Evidence {
    fn add(&mut self, mut line: &[u8]) {
        for chunk in line.utf8_chunks() {
            self.utf8_characters += chunk.valid().chars().filter(|c| !c.is_ascii()).count() as u64;
            self.utf8_errors += u64::from(!chunk.invalid().is_empty());
            let is_accented_word = |word: &str| !word.is_ascii() && word.contains(|c: char| c.is_ascii_alphabetic());
            self.is_plainly_utf8 = self.is_plainly_utf8
                || chunk.valid().contains(|c: char| c.len_utf8() > 2)
                || chunk.valid().split(|c: char| !c.is_alphabetic()).any(is_accented_word);
        }
        loop {
            line = match line {
                [] => return,
                [0..=0x7f, rest @ ..] => rest,
                [0xa1..=0xf7, 0xa1..=0xfe, rest @ ..]
                | [0x81..=0xfe, b'0'..=b'9', 0x81..=0xfe, b'0'..=b'9', rest @ ..] => {
                    self.everyday_chinese += 1;
                    rest
                }
                [0x81..=0xa0, 0x80..=0xfe, rest @ ..] => {
                    self.rare_chinese += 1;
                    rest
                }
                [_, 0x40..=0xfe, rest @ ..] | [_, rest @ ..] => {
                    self.other_sequences += 1;
                    rest
                }
            };
        }
    }
}

/// Reads the whole file, since the first non-ASCII byte may be on its last line.
pub fn detect(file: impl Read) -> Result<&'static Encoding, Unreadable> {
    let mut file = BufReader::with_capacity(1 << 16, file);
    let start = file.fill_buf()?;
    let zeros_at = |parity| start.iter().skip(parity).step_by(2).filter(|byte| **byte == 0).count();
    match (Encoding::for_bom(start), zeros_at(0), zeros_at(1)) {
        (Some((marked, _)), ..) => return Ok(marked),
        (_, even, odd) if (even + odd) * 8 > start.len() => return Ok(if odd > even { UTF_16LE } else { UTF_16BE }),
        _ => {}
    }
    let (mut evidence, mut line) = (Evidence::default(), Vec::new());
    while file.by_ref().take(1 << 20).read_until(b'\n', &mut line)? > 0 {
        if !line.is_ascii() {
            evidence.add(&line);
        }
        line.clear();
    }
    if evidence.utf8_errors == 0 {
        return Ok(UTF_8);
    }
    // A few damaged bytes spoil only their own rows. Western code pages and Big5 are often valid
    // GB18030 too, but fall largely outside its everyday part.
    let may_be_utf8 = evidence.utf8_errors * 10 <= evidence.utf8_characters;
    let may_be_chinese = evidence.other_sequences * 5 + evidence.rare_chinese * 2 <= evidence.everyday_chinese;
    match (may_be_utf8, may_be_chinese && evidence.everyday_chinese > 0) {
        (false, true) => Ok(GB18030),
        // Some Chinese names in GB18030 are also Greek or Cyrillic letters in UTF-8.
        (true, chinese) if !chinese || evidence.is_plainly_utf8 => Ok(UTF_8),
        _ => Err(Unreadable(Phrase::new("sheet-unknown-encoding"))),
    }
}
