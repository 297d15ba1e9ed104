//! Adding up what an import has done, and what its operator should know.

use std::collections::BTreeMap;

use super::columns::Column;
use super::import::{Finding, Totals};
use crate::domain::identifier::IdentifierKind;
use crate::i18n::Phrase;
use crate::service::console::transfer::{Outcome, Tally, Verdict};
use crate::service::{App, Conflict, Error};
use crate::wording;

/// Something that a good row has lost, or had changed.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Remark {
    LoginNameIsContact,
    EqualPasswords,
    LosesSecondFactor,
    LosesForcedChange,
    LosesPassword,
    MandateWithheld,
    MandateReduced,
    PasswordWithheld,
    LacksPayPassword,
}

impl Remark {
    /// Its text, and how many of its lines are named. Someone must follow up those that name many.
    fn wording(self) -> (&'static str, u64) {
        match self {
            Self::LoginNameIsContact => ("sheet-login-name-is-contact", 10),
            Self::EqualPasswords => ("sheet-equal-passwords", 10),
            Self::LosesSecondFactor => ("sheet-loses-second-factor", 1000),
            Self::LosesForcedChange => ("sheet-loses-forced-change", 1000),
            Self::LosesPassword => ("sheet-loses-password", 10),
            Self::MandateWithheld => ("sheet-mandate-withheld", 1000),
            Self::MandateReduced => ("sheet-mandate-reduced", 1000),
            Self::PasswordWithheld => ("sheet-password-withheld", 1000),
            Self::LacksPayPassword => ("sheet-lacks-pay-password", 10),
        }
    }
}

/// For each remark, how many lines it is about, and the first of those.
#[derive(Default)]
pub struct Remarks(BTreeMap<Remark, (u64, Vec<String>)>);

impl Remarks {
    pub fn add(&mut self, remark: Remark, line: u64) {
        let (count, lines) = self.0.entry(remark).or_default();
        *count += 1;
        lines.extend((*count <= remark.wording().1).then(|| line.to_string()));
    }

    pub fn warnings(self) -> impl Iterator<Item = Finding> {
        self.0.into_iter().map(|(remark, (count, lines))| {
            Finding::Warning(Phrase::new(remark.wording().0).with("count", count).with("lines", lines.join(", ")))
        })
    }
}

#[derive(Default)]
pub(crate) struct Summary {
    pub totals: Totals,
    pub tally: Tally,
}

impl Summary {
    /// Counts a row, unless it is refused: the finding that this then gives is counted when it is reported.
    pub(super) fn count(&mut self, app: &App, line: u64, outcome: Outcome, remarks: &mut Remarks) -> Option<Finding> {
        self.tally += outcome.tally;
        let possible = [
            (outcome.is_mandate_withheld, Remark::MandateWithheld),
            (outcome.tally.reduced > 0, Remark::MandateReduced),
            (outcome.is_password_withheld, Remark::PasswordWithheld),
        ];
        possible.into_iter().filter(|(applies, _)| *applies).for_each(|(_, remark)| remarks.add(remark, line));
        match outcome.verdict {
            Verdict::Added => self.totals.added += 1,
            Verdict::Updated => self.totals.updated += 1,
            Verdict::Present => self.totals.present += 1 - outcome.tally.further_rows,
            Verdict::Refused(error) => return Some(bad_row(app, line, &error)),
        }
        None
    }

    /// Passes findings on in the order of their lines.
    pub(super) fn report(&mut self, mut findings: Vec<Finding>, report: impl FnMut(Finding)) {
        findings.sort_by_key(|finding| if let Finding::BadRow { line, .. } = finding { *line } else { 0 });
        self.totals.refused += findings.iter().filter(|it| matches!(it, Finding::BadRow { .. })).count() as u64;
        findings.into_iter().for_each(report);
    }
}

pub fn bad_row(app: &App, line: u64, error: &Error) -> Finding {
    let column = match error {
        Error::Invalid { field, .. } => field,
        Error::Taken(IdentifierKind::Document) => Column::IdCard.as_str(),
        Error::Taken(kind) => kind.as_str(),
        Error::Conflict(Conflict::Uid) => Column::Uid.as_str(),
        Error::Conflict(Conflict::UserNo) => Column::UserNo.as_str(),
        Error::Conflict(_) => Column::PartnerUserId.as_str(),
        _ => Column::Partner.as_str(),
    };
    let cause = if let Error::Taken(_) = error { Phrase::new("sheet-taken") } else { wording::refusal(app, error) };
    Finding::BadRow { line, column: Some(column), cause }
}

/// How many rows were refused for each column and cause.
#[derive(Default)]
pub(crate) struct Causes(BTreeMap<(Option<&'static str>, String), u64>);

impl Causes {
    pub fn add(&mut self, column: Option<&'static str>, cause: &str) {
        *self.0.entry((column, cause.to_owned())).or_default() += 1;
    }

    /// The commonest first. It is empty for under ten rows, which can be taken in at a glance.
    pub fn grouped(self) -> Vec<(u64, Option<&'static str>, String)> {
        let are_many = self.0.values().sum::<u64>() >= 10;
        let mut all: Vec<_> =
            self.0.into_iter().filter(|_| are_many).map(|((column, cause), count)| (count, column, cause)).collect();
        all.sort_by_key(|(count, ..)| std::cmp::Reverse(*count));
        all
    }
}
