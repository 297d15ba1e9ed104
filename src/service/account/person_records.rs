//! Sealing and opening a person's record and its history.

use crate::domain::document::Document;
use crate::domain::person::{Application, Details, Happening, HistoryEntry, PersonRecord};
use crate::service::kernel::{App, ReadTx, Result, WriteTx};
use crate::store::person_records::{self, PersonRow};
use crate::store::pictures;

pub(crate) fn open(app: &App, row: Option<&PersonRow>) -> Result<PersonRecord> {
    Ok(row.map(|row| app.keys.open(&row.uid, &row.sealed_record)).transpose()?.unwrap_or_default())
}

pub(crate) fn load(tx: &mut ReadTx, uid: &str) -> Result<PersonRecord> {
    open(tx.app, person_records::find(tx.conn, uid)?.as_ref())
}

pub(crate) fn row(app: &App, uid: &str, record: &PersonRecord) -> Result<PersonRow> {
    Ok(PersonRow { uid: uid.to_owned(), sealed_record: app.keys.seal(uid, record)?, queued_at: record.queued_at() })
}

pub(crate) fn save(tx: &mut WriteTx, uid: &str, record: &PersonRecord) -> Result<()> {
    Ok(person_records::save(tx.conn, &row(tx.app, uid, record)?)?)
}

pub(crate) fn add_to_history(tx: &mut WriteTx, uid: &str, what: Happening, details: &Details) -> Result<()> {
    let entry = HistoryEntry { at: tx.now, by: tx.caller.actor.to_string(), what, details: details.clone() };
    Ok(person_records::add_to_history(tx.conn, uid, &tx.app.keys.seal(uid, &entry)?)?)
}

/// Oldest first.
pub(crate) fn history(tx: &mut ReadTx, uid: &str) -> Result<Vec<HistoryEntry>> {
    person_records::history(tx.conn, uid)?.iter().map(|sealed| tx.app.keys.open(uid, sealed)).collect()
}

/// Takes the application away, with its pictures that neither stand nor are among those of `successor`.
pub(crate) fn discard_application(
    tx: &mut WriteTx,
    record: &mut PersonRecord,
    successor: Option<&Details>,
) -> Result<()> {
    let Some(Application { details, .. }) = record.application.take() else { return Ok(()) };
    let spared: Vec<_> = record.accepted.iter().chain(successor).flat_map(|it| it.particulars.pictures()).collect();
    let mut unused = details.particulars.pictures().filter(|it| !spared.contains(it));
    Ok(unused.try_for_each(|(_, id)| pictures::delete(tx.conn, id))?)
}

/// Drops whatever was given for another document than this one, which is now the user's. The history stays.
pub(super) fn keep_only_for(tx: &mut WriteTx, uid: &str, document: Option<&Document>) -> Result<()> {
    let mut record = load(tx, uid)?;
    let (before, is_for_another) =
        (record.clone(), |it: &Details| document.is_none_or(|own| !it.identity.document.matches(own)));
    if record.application.as_ref().is_some_and(|it| is_for_another(&it.details)) {
        discard_application(tx, &mut record, None)?;
    }
    record.accepted.take_if(|it| is_for_another(it));
    record.former.retain(|_| document.is_some());
    if record == before { Ok(()) } else { save(tx, uid, &record) }
}
