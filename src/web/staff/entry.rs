//! An entry of the audit log, in the reader's words. The log itself, and its CSV, keep the fixed names.

use serde::Serialize;

use super::visit::StaffVisit;
use crate::domain::event::Change;
use crate::domain::input;
use crate::domain::language::Language;
use crate::i18n::Phrase;
use crate::service::Actor;
use crate::store::audit::AuditEntry;
use crate::web::portal::sessions::event_key;

const ACTORS: [&str; 5] = ["user", "operator", "system", "staff", "partner"];

#[derive(Serialize)]
pub struct EntryView {
    at: String,
    actor: String,
    address: Option<String>,
    uid: Option<String>,
    /// The translation key of the action's name.
    action: String,
    changes: Vec<Change>,
    reason: Option<String>,
}

impl EntryView {
    pub fn new(visit: &StaffVisit, entry: &AuditEntry) -> Self {
        let (AuditEntry { at, actor, address, uid, action, reason, .. }, language) =
            (entry.clone(), visit.ctx.caller.language);
        Self {
            at: at.to_second(visit.zone()),
            actor: actor_in_words(&actor, language),
            address,
            uid,
            action: event_key(action),
            changes: entry.changes().into_iter().map(|change| change_in_words(change, language)).collect(),
            reason,
        }
    }
}

pub fn actor_in_words(actor: &str, language: Language) -> String {
    let (kind, name) = actor.split_once(':').unwrap_or((actor, ""));
    Phrase::new(format!("who-{kind}")).with("name", name.to_owned()).try_say(language).unwrap_or(actor.to_owned())
}

/// Reads an actor as either language shows it. A bare name is taken as a staff member's.
pub fn parse_actor(typed: &str) -> input::Parsed<String> {
    let text = input::text(typed, 60)?;
    let as_kind = |kind: &str| {
        let name = Language::ALL.iter().find_map(|it| text.strip_prefix(actor_in_words(kind, *it).trim_end()))?.trim();
        match kind {
            "staff" | "partner" => Some(format!("{kind}:{name}")),
            _ => name.is_empty().then(|| kind.to_owned()),
        }
    };
    Ok(ACTORS.into_iter().find_map(as_kind).unwrap_or_else(|| Actor::staff_label(&text.to_lowercase())))
}

/// The prefix of the translation keys of a field's values. Any other field holds text, which is shown as it is.
fn values_of(field: &str) -> Option<&'static str> {
    Some(match field {
        "method" => "method-",
        "verified_by" => "verified-by-",
        "role" => "role-",
        "difference" => "value-",
        "change" => "task-",
        "details" => "part-",
        "cause" => "cause-",
        "purpose" => "paying-purpose-",
        "status" | "standing" | "operation" | "reason" | "password" | "data" | "asked" | "locked" | "funds_stopped"
        | "disabled" | "done" | "matched" | "imported" | "unmasked" | "from_outside" | "is_borrower"
        | "details_overdue" | "frozen_by_bank" => "value-",
        _ => return None,
    })
}

fn change_in_words(Change { field, before, after }: Change, language: Language) -> Change {
    let say = |prefix: &str, name: &str| Phrase::new(format!("{prefix}{name}")).try_say(language);
    let value = |text: String| match values_of(&field) {
        Some(prefix) => {
            let items = text.replace("user number", "user_no").replace(',', "");
            let word = |word: &str| say(prefix, word).or_else(|| say("change-", word)).unwrap_or(word.to_owned());
            items.split(' ').map(word).collect::<Vec<_>>().join(", ")
        }
        None if field == "asked_by" => actor_in_words(&text, language),
        None => text,
    };
    Change {
        before: before.map(value),
        after: after.map(value),
        field: say("change-", &field).unwrap_or(field.clone()),
    }
}
