//! A file that only names users, to restrict them all. It may be any file that an import reads, or a bare list.

use std::io::{Read, Seek};

use time::Date;

use super::columns::{Column, MOST_ROWS_ABOVE_HEADER};
use super::source::Source;
use super::{Instructions, Row, Unreadable, cells};
use crate::domain::identifier::{Contact, Identifier, LoginName};
use crate::domain::input::{InputError, Parsed};
use crate::domain::user;
use crate::domain::who::{Naming, Who};
use crate::i18n::Phrase;
use crate::service::console::restriction_lists::{ListedUser, Order, Verdict};
use crate::service::kernel::workers;
use crate::service::{Ctx, Error, Result};
use crate::wording;

/// The whole list is read before anyone is restricted.
const MOST_ROWS: usize = 100_000;

/// How the cells of a column name a user.
#[derive(Clone, Copy)]
enum Reading {
    /// In any way that `Who` knows.
    Any,
    Contact,
    LoginName,
    Uid,
    UserNo,
}

impl Reading {
    fn of_heading(heading: &str) -> Option<Self> {
        Some(match Column::named(heading) {
            Some(Column::Mobile | Column::Email) => Self::Contact,
            Some(Column::LoginName) => Self::LoginName,
            Some(Column::Uid) => Self::Uid,
            Some(Column::UserNo) => Self::UserNo,
            Some(Column::IdCard) => Self::Any,
            _ if heading.trim() == "用户编号" => Self::UserNo,
            _ if heading.trim().eq_ignore_ascii_case("who") => Self::Any,
            _ => return None,
        })
    }

    fn read(self, cell: &str, today: Date) -> Parsed<Vec<Naming>> {
        let spelt_out = cells::is_scientific(cell).then(|| cells::spelt_out(cell).ok_or(InputError::IdScientific));
        let spelt_out = spelt_out.transpose()?;
        let text = spelt_out.as_deref().unwrap_or(cells::digits(cell));
        let contact = || Contact::parse(text).map(Identifier::Contact);
        Ok(vec![match self {
            Self::Any => return Ok(Who::parse(text, today)?.0),
            Self::Contact => Naming::Identifier(contact()?),
            Self::LoginName => {
                Naming::Identifier(contact().or_else(|_| LoginName::parse(text).map(Identifier::LoginName))?)
            }
            Self::Uid => Naming::Uid(user::parse_uid(text)?),
            Self::UserNo => Naming::UserNo(user::parse_user_no(text)?),
        }])
    }
}

fn readings(row: &Row) -> Vec<Option<Reading>> {
    row.filled().iter().map(|heading| Reading::of_heading(heading)).collect()
}

/// A row's cells must not name different users, and one that cannot be read spoils the row: it may be the right one.
fn read_row(row: &Row, columns: &[Option<Reading>], today: Date) -> Result<Who, Phrase> {
    if row.has_open_quote {
        return Err(Phrase::new("sheet-open-quote"));
    } else if row.filled().len() > columns.len() {
        return Err(Phrase::new("sheet-too-many-cells"));
    }
    let mut who = Who::default();
    for (reading, cell) in columns.iter().zip(row.filled().iter().map(|cell| cells::plain(cell))) {
        if let Some(reading) = reading.filter(|_| !cell.is_empty()) {
            who.0.extend(reading.read(cell, today).map_err(wording::input)?);
        }
    }
    if who.0.is_empty() { Err(Phrase::new("sheet-names-no-one")) } else { Ok(who) }
}

struct List {
    /// Each row's line, and whom it names or why it cannot be read.
    rows: Vec<(u64, Result<Who, Phrase>)>,
    warning: Option<Phrase>,
}

fn read(file: impl Read + Seek, encoding: Option<&str>, today: Date) -> Result<List, Unreadable> {
    let (mut source, told, mut rows) = (Source::open(file, encoding)?, Instructions::default(), Vec::new());
    // This chooses a workbook's sheet.
    source.survey(&told)?;
    source.rows(&told, &mut |row| {
        rows.extend(Some(row).filter(|row| !row.filled().is_empty()));
        let too_many = || Unreadable(Phrase::new("sheet-list-too-long").with("count", MOST_ROWS));
        if rows.len() > MOST_ROWS + 1 { Err(too_many()) } else { Ok(()) }
    })?;
    // A title can look like a header, so the first of the rows that name the most columns is taken.
    let named = |row: &Row| readings(row).into_iter().flatten().count();
    let header =
        rows.iter().take(MOST_ROWS_ABOVE_HEADER).rev().filter(|row| named(row) > 0).max_by_key(|row| named(row));
    let columns = match header {
        Some(header) => readings(header),
        None if rows.iter().all(|row| row.filled().len() == 1) => vec![Some(Reading::Any)],
        None => return Err(Unreadable(Phrase::new("sheet-list-no-header"))),
    };
    let is_a_user = |row: &&Row| header.is_none_or(|header| row.line > header.line && row.filled() != header.filled());
    let rows = rows.iter().filter(is_a_user).map(|row| (row.line, read_row(row, &columns, today))).collect();
    Ok(List { rows, warning: source.other_sheets() })
}

#[derive(Default)]
pub(crate) struct Outcome {
    /// Each user, with the first line that names them.
    pub changed: Vec<(u64, ListedUser)>,
    pub still_restricted: Vec<(u64, ListedUser)>,
    pub already_so: u64,
    pub warning: Option<Phrase>,
    /// The line of each row that names no one who can be restricted, and why.
    pub bad_rows: Vec<(u64, Phrase)>,
}

/// With no `reason` it is a dry run. The inner error is for a file that cannot be read.
pub(crate) async fn restrict(
    ctx: &Ctx,
    (file, encoding): (impl Read + Seek + Send + 'static, Option<String>),
    order: Order,
    reason: Option<&str>,
) -> Result<Result<Outcome, Unreadable>> {
    let today = ctx.app.today();
    let List { rows, warning } = match workers::off_thread(move || Ok(read(file, encoding.as_deref(), today))).await? {
        Ok(list) => list,
        Err(unreadable) => return Ok(Err(unreadable)),
    };
    let (mut outcome, mut lines, mut named) = (Outcome { warning, ..Outcome::default() }, Vec::new(), Vec::new());
    for (line, row) in rows {
        match row {
            Ok(who) => {
                lines.push(line);
                named.push(who);
            }
            Err(cause) => outcome.bad_rows.push((line, cause)),
        }
    }
    let verdicts = match reason {
        Some(reason) => order.apply(ctx, &named, reason).await?,
        None => order.rehearse(ctx, &named).await?,
    };
    for ((line, who), verdict) in lines.into_iter().zip(&named).zip(verdicts) {
        match verdict {
            Verdict::Changed(user) => outcome.changed.push((line, user)),
            Verdict::AlreadySo => outcome.already_so += 1,
            Verdict::StillRestricted(user) => outcome.still_restricted.push((line, user)),
            Verdict::Refused(Error::UserNotFound) => {
                let cause = if who.may_be_a_slip() { "sheet-names-no-one-odd" } else { "sheet-names-no-one" };
                outcome.bad_rows.push((line, Phrase::new(cause)));
            }
            Verdict::Refused(error) => outcome.bad_rows.push((line, wording::refusal(&ctx.app, &error))),
        }
    }
    outcome.bad_rows.sort_by_key(|(line, _)| *line);
    Ok(Ok(outcome))
}
