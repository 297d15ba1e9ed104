//! A person's identity, particulars and history as JSON, for their own download and for their whole record.

use serde_json::{Value, json};

use crate::domain::document::{Document, StatedIdentity};
use crate::domain::person::{Application, Details, Happening, HistoryEntry, Progress, Rejection};
use crate::service::kernel::ReadTx;

pub(crate) fn identity(StatedIdentity { name, document }: StatedIdentity, is_unmasked: bool) -> Value {
    let document = document.as_ref();
    json!({
        "real_name": name,
        "id_type": document.map(Document::kind),
        "id_card": document.map(|it| if is_unmasked { it.number().to_owned() } else { it.masked() }),
        "country": document.and_then(Document::country),
        "birth_date": document.and_then(if is_unmasked { Document::birth_date } else { Document::stated_birth_date }),
        "sex": document.and_then(Document::sex),
    })
}

/// Pictures are given by their ids.
pub(crate) fn details(details: &Details, is_unmasked: bool) -> Value {
    let mut json = identity(details.identity.clone().into(), is_unmasked);
    details.particulars.fields().for_each(|(name, value)| json[name] = value);
    details.particulars.pictures().for_each(|(side, id)| json[side.as_str()] = json!(id));
    json
}

pub(crate) fn application(tx: &ReadTx, application: &Application, is_unmasked: bool) -> Value {
    let state = match application.progress {
        Progress::InReview => "in_review",
        Progress::Rejected(_) => "rejected",
        Progress::Held => "approved",
    };
    json!({
        "state": state,
        "is_change": application.is_change,
        "sent_at": application.sent_at.rfc3339(tx.zone()),
        "rejections": application.rejections(),
        "details": details(&application.details, is_unmasked),
    })
}

/// Leaves out who did it, which only staff may see.
pub(crate) fn history_entry(tx: &ReadTx, entry: &HistoryEntry, is_unmasked: bool) -> Value {
    let (what, rejections): (_, &[Rejection]) = match &entry.what {
        Happening::Given => ("given", &[]),
        Happening::Approved => ("approved", &[]),
        Happening::Rejected(rejections) => ("rejected", rejections),
        Happening::Withdrawn => ("withdrawn", &[]),
        Happening::Replaced => ("replaced", &[]),
        Happening::Checked(finding) => (finding.as_str(), &[]),
    };
    json!({
        "at": entry.at.rfc3339(tx.zone()),
        "what": what,
        "rejections": rejections,
        "details": details(&entry.details, is_unmasked),
    })
}
