//! One customer's whole record, unmasked, as a bank, a regulator or a court may ask for it.

use std::collections::BTreeSet;

use serde_json::{Value, json};

use super::with_reason;
use crate::domain::document::Identity;
use crate::domain::event::Event;
use crate::domain::person::{HistoryEntry, PersonRecord};
use crate::domain::staff::Role;
use crate::domain::time::Time;
use crate::domain::user::{Standing, Verification};
use crate::service::account::accounts::{self, Account};
use crate::service::account::retention::{self, Dealings, GrantedMandate, RetainedIdentity};
use crate::service::account::{identity, person_records, pictures};
use crate::service::banking::dealings;
use crate::service::kernel::{Ctx, ReadTx, Result};
use crate::service::partners;
use crate::service::self_service::privacy::{consent_json, payment_json};
use crate::service::self_service::record_json;
use crate::store::agreement_texts::{self, AgreementText};
use crate::store::audit::{self, AuditEntry};

/// The record is made in memory. It says so if the audit log has more, which the log's own export then gives.
const MOST_ENTRIES: usize = 20_000;
/// For the same reason, it has only the newest pictures of someone who has sent very many.
const MOST_PICTURES: usize = 60;

pub(crate) struct WholeRecord {
    pub user_no: String,
    /// Everything but the texts, the pictures and the audit trail.
    pub facts: Value,
    /// The id and the JPEG of each picture, newest first.
    pub pictures: Vec<(String, Vec<u8>)>,
    /// Every text that one of the consents names.
    pub texts: Vec<AgreementText>,
    /// Oldest first.
    pub trail: Vec<AuditEntry>,
}

/// The number of the user whose record an admin is about to ask for.
pub(crate) async fn user_no(ctx: &Ctx, uid: String) -> Result<String> {
    ctx.caller.require(Role::Admin)?;
    ctx.read(move |tx| Ok(accounts::load(tx, &uid)?.user.user_no)).await
}

pub(crate) async fn download(ctx: &Ctx, uid: String, reason: &str) -> Result<WholeRecord> {
    let ctx = with_reason(ctx, Role::Admin, reason)?;
    let audited = ctx.write(move |tx| {
        let account = accounts::load(tx, &uid)?;
        tx.record(Event::RecordDownloaded, &uid, &[]).map(|()| account)
    });
    let account = audited.await?;
    ctx.read(move |tx| gather(tx, &account)).await
}

/// What is on file, or has been retained since closing.
#[derive(Default)]
struct Kept {
    identity: Option<(Identity, Verification)>,
    record: PersonRecord,
    history: Vec<HistoryEntry>,
    dealings: Dealings,
    until: Option<Time>,
}

fn kept(tx: &mut ReadTx, account: &Account) -> Result<Kept> {
    if account.user.standing != Standing::Closed {
        let identity = identity::customer(tx.app, account)?.map(|it| (it.identity, it.verified_by));
        let (record, history) = (person_records::load(tx, account.uid())?, person_records::history(tx, account.uid())?);
        return Ok(Kept { identity, record, history, dealings: dealings::of(tx, account.uid())?, until: None });
    }
    Ok(match retention::retained(tx, account.uid())? {
        Some((until, Some(RetainedIdentity { identity, verified_by, record, history, dealings }))) => {
            Kept { identity: Some((identity, verified_by)), record, history, dealings, until: Some(until) }
        }
        _ => Kept::default(),
    })
}

fn authorisation_json(
    tx: &mut ReadTx,
    GrantedMandate { partner_id, mandate, granted_at }: GrantedMandate,
) -> Result<Value> {
    Ok(json!({
        "partner": partners::name(tx, &partner_id)?,
        "partner_id": partner_id,
        "amount_cap": mandate.cap.to_string(),
        "ends_on": mandate.ends_on,
        "since": granted_at.rfc3339(tx.zone()),
    }))
}

/// A picture's id and its JPEG.
type NamedPicture = (String, Vec<u8>);

/// The pictures that are still stored, newest first, and whether those are all of them.
fn stored_pictures(
    tx: &mut ReadTx,
    record: &PersonRecord,
    history: &[HistoryEntry],
) -> Result<(Vec<NamedPicture>, bool)> {
    let present = record.accepted.iter().chain(record.application.iter().map(|it| &it.details));
    let named = present.chain(history.iter().rev().map(|it| &it.details)).flat_map(|it| it.particulars.pictures());
    let (mut seen, mut found) = (BTreeSet::new(), Vec::new());
    for (_, id) in named.filter(|(_, id)| seen.insert(*id)) {
        let Some(picture) = pictures::find(tx, id)? else { continue };
        if found.len() == MOST_PICTURES {
            return Ok((found, false));
        }
        found.push((id.clone(), picture.jpeg));
    }
    Ok((found, true))
}

fn gather(tx: &mut ReadTx, account: &Account) -> Result<WholeRecord> {
    let (user, zone) = (&account.user, tx.zone());
    let Kept { identity, record, history, dealings, until } = kept(tx, account)?;
    let Dealings { cards, account_no, authorisations, consents, payments } = dealings;
    let (identity, verified_by) = identity.unzip();
    let hashes: BTreeSet<_> = consents.iter().flat_map(|it| &it.texts).map(|it| &it.sha256).collect();
    let texts = hashes.into_iter().filter_map(|hash| agreement_texts::find(tx.conn, hash).transpose());
    let texts = texts.collect::<Result<_, _>>()?;
    let authorisations = authorisations.into_iter().map(|it| authorisation_json(tx, it)).collect::<Result<Vec<_>>>()?;

    let (pictures, has_every_picture) = stored_pictures(tx, &record, &history)?;
    let with_actor = |entry: &HistoryEntry| {
        let mut json = record_json::history_entry(tx, entry, true);
        json["by"] = json!(entry.by);
        json
    };
    let history: Vec<_> = history.iter().map(with_actor).collect();

    let mut trail = audit::latest_of_user(tx.conn, &user.uid, &[], MOST_ENTRIES as i64 + 1)?;
    let is_trail_whole = trail.len() <= MOST_ENTRIES;
    trail.truncate(MOST_ENTRIES);
    trail.reverse();
    let facts = json!({
        "site": tx.app.settings.site_name,
        "made_at": tx.now.rfc3339(zone),
        "made_by": tx.caller.staff_name()?,
        "reason": tx.caller.reason,
        "uid": user.uid,
        "user_no": user.user_no,
        "created_at": user.created_at.rfc3339(zone),
        "is_closed": user.standing == Standing::Closed,
        "retained_until": until.map(|it| it.date(zone)),
        "mobile": account.mobile(),
        "email": account.email(),
        "identity": identity.map(|it| record_json::identity(it.into(), true)),
        "verified_by": verified_by,
        "details": record.accepted.map(|it| record_json::details(&it, true)),
        "application": record.application.map(|it| record_json::application(tx, &it, true)),
        "history": history,
        "has_every_picture": has_every_picture,
        "cards": cards,
        "bank_account_no": account_no,
        "authorisations": authorisations,
        "consents": consents.into_iter().rev().map(|it| consent_json(tx, it)).collect::<Vec<_>>(),
        "payments": payments.into_iter().map(|it| payment_json(tx, it)).collect::<Vec<_>>(),
        "is_audit_trail_whole": is_trail_whole,
    });
    Ok(WholeRecord { user_no: user.user_no.clone(), facts, pictures, texts, trail })
}
