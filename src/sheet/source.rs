//! A file of any kind, as rows that can be read more than once.

use std::io::{Read, Seek};

use encoding_rs::Encoding;

use super::survey::Survey;
use super::workbook::Workbook;
use super::{Instructions, Sink, Unreadable, encoding, keycloak, limits, text};
use crate::domain::input::excerpt;
use crate::i18n::Phrase;

pub enum Source<R> {
    Text(R, &'static Encoding),
    Keycloak(R),
    /// A workbook, and the name of the sheet to read.
    Workbook(Box<Workbook<R>>, String),
}

impl<R: Read + Seek> Source<R> {
    pub fn open(mut file: R, encoding: Option<&str>) -> Result<Self, Unreadable> {
        let mut start = Vec::new();
        file.by_ref().take(64).read_to_end(&mut start)?;
        file.rewind()?;
        start.retain(|byte| !byte.is_ascii_whitespace());
        Ok(match start.as_slice() {
            [0xd0, 0xcf, 0x11, 0xe0, ..] => return Err(Unreadable(Phrase::new("sheet-old-excel"))),
            [b'P', b'K', 3, 4, ..] => Self::Workbook(Box::new(Workbook::open(file)?), String::new()),
            [b'{', b'"', ..] | [b'[', b'{', ..] => Self::Keycloak(file),
            _ => {
                let encoding = encoding.map_or_else(|| encoding::detect(&mut file), encoding::named)?;
                Self::Text(file, encoding)
            }
        })
    }

    pub fn rows(&mut self, told: &Instructions, sink: Sink) -> Result<(), Unreadable> {
        let sink = &mut |row| limits::check(&row).and_then(|()| sink(row));
        match self {
            Self::Text(file, encoding) => text::read(file, encoding, told, sink),
            Self::Keycloak(file) => file.rewind().map_err(Into::into).and_then(|()| keycloak::read(file, sink)),
            Self::Workbook(workbook, sheet) => workbook.read(sheet, sink),
        }
    }

    fn survey_rows(&mut self, told: &Instructions) -> Result<Survey, Unreadable> {
        let mut survey = Survey::default();
        match self.rows(told, &mut |row| survey.take(row, told)) {
            Err(_) if survey.has_given_up() => Ok(survey),
            read => read.map(|()| survey),
        }
    }

    /// Surveys the whole file.
    /// In a workbook it selects the sheet that the operator named, or else the first visible sheet that has users.
    pub fn survey(&mut self, told: &Instructions) -> Result<Survey, Unreadable> {
        let Self::Workbook(workbook, _) = self else { return self.survey_rows(told) };
        let sheets = workbook.sheets();
        let is_wanted =
            |(name, is_visible): &&(String, bool)| told.sheet.as_ref().map_or(*is_visible, |wanted| wanted == name);
        let mut best: Option<(&String, Survey)> = None;
        for (name, _) in sheets.iter().filter(is_wanted) {
            self.turn_to(name);
            let survey = self.survey_rows(told)?;
            let has_users = survey.has_users;
            if best.as_ref().is_none_or(|(_, best)| has_users || survey.headings().len() > best.headings().len()) {
                best = Some((name, survey));
            }
            if has_users {
                break;
            }
        }
        let names = || excerpt(&sheets.iter().map(|(name, _)| name.as_str()).collect::<Vec<_>>().join(", "), 500);
        let (name, survey) =
            best.ok_or_else(|| Unreadable(Phrase::new("sheet-no-such-sheet").with("names", names())))?;
        self.turn_to(name);
        Ok(survey)
    }

    fn turn_to(&mut self, name: &str) {
        if let Self::Workbook(_, sheet) = self {
            name.clone_into(sheet);
        }
    }

    /// A warning that lists the non-empty sheets that are not read.
    pub fn other_sheets(&mut self) -> Option<Phrase> {
        let Self::Workbook(workbook, read) = self else { return None };
        let others: Vec<_> = workbook
            .sheets()
            .into_iter()
            .map(|(name, _)| name)
            .filter(|it| it != read && workbook.has_cells(it))
            .collect();
        (!others.is_empty()).then(|| {
            Phrase::new("sheet-other-sheets").with("name", read.clone()).with("names", excerpt(&others.join(", "), 500))
        })
    }
}
