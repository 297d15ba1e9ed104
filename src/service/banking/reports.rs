//! What a partner may know of one of its users.

use super::holdings::Holdings;
use crate::domain::news::Detail;
use crate::domain::opening::{DeclineReason, FlowState, Progress};
use crate::domain::person::{Person, Requirements};
use crate::domain::time::Time;
use crate::service::account::accounts::Account;
use crate::service::account::ties::FormerIdentifier;
use crate::service::kernel::{ReadTx, Result};
use crate::service::partners::notifications::Report;
use crate::store::bank_accounts::Authorisation;
use crate::store::facts::{self, Key, facts};
use crate::store::links::Link;

facts! {
    struct LinkedUser {
        holdings: Holdings,
        links: Vec<Link>,
    }
}

/// Finds a link by the partner's own user id, with the holdings of the linked user.
pub(crate) fn linked_user(
    tx: &mut ReadTx,
    partner_id: &str,
    partner_user_id: &str,
) -> Result<Option<(Link, Holdings)>> {
    let found = facts::load(tx.conn, Key::PartnerUser { partner_id, partner_user_id })?;
    let Some(LinkedUser { holdings, links }) = found else { return Ok(None) };
    Ok(links.into_iter().find(|link| link.partner_id == partner_id).map(|link| (link, holdings)))
}

pub(crate) fn report(tx: &mut ReadTx, partner_id: &str, partner_user_id: &str) -> Result<Report> {
    if let Some((link, holdings)) = linked_user(tx, partner_id, partner_user_id)? {
        return of_link(tx, &holdings, &link);
    }
    let detail = match FormerIdentifier::Link(partner_user_id).was_closed(tx, partner_id)? {
        None => Detail::NotRegistered,
        Some(false) => Detail::Unlinked,
        Some(true) => Detail::Closed,
    };
    Ok(Report::of_no_one(partner_user_id, detail))
}

/// The report of a user who has just been registered.
pub(super) fn of_newcomer(tx: &ReadTx, account: &Account, link: &Link) -> Report {
    Report { requirements: Some(requirements(tx, &Person::default())), ..not_started(account, link) }
}

fn requirements(tx: &ReadTx, person: &Person) -> Requirements {
    person.requirements(&tx.app.settings.identity.demands(), tx.today())
}

fn not_started(account: &Account, link: &Link) -> Report {
    Report {
        user_no: Some(account.user.user_no.clone()),
        ..Report::of_no_one(&link.partner_user_id, Detail::NotStarted)
    }
}

pub(crate) fn of_link(tx: &ReadTx, holdings: &Holdings, link: &Link) -> Result<Report> {
    let sequence = Some(tx.sequence(&link.uid, &link.partner_id, &holdings.sequences));
    let blank = Report { sequence, ..not_started(&holdings.account, link) };
    if link.in_question {
        return Ok(blank);
    }
    let (card, account_no) =
        if link.account_shared { (holdings.card(tx)?, holdings.account_no(tx)?) } else { (None, None) };
    let (progress, granted) = (holdings.progress(tx, &link.partner_id), holdings.authorisation(&link.partner_id));
    let mandate = granted.map(|it| mandate_id(tx, it)).zip(holdings.live_mandate(tx, &link.partner_id));
    let under_way = holdings.steps_under_way().find(|it| it.partner_id == link.partner_id && !it.is_before_link);
    let (detail, decline_reason) = match (progress, &mandate) {
        (Progress::Authorised, _) => (Detail::Complete, None),
        (_, Some(_)) if holdings.is_suspended() => (Detail::Suspended, None),
        // The authorisation is from a backup, and has yet to be checked.
        (_, Some(_)) => (Detail::BankPending, None),
        (_, None) if under_way.is_some() => (Detail::BankPending, None),
        (_, None) => why_no_mandate(holdings, link, granted.map(|it| it.expires_at)),
    };
    let standing = holdings.account.outward_standing();
    let expected_by = under_way.and_then(|it| it.expected_by).filter(|_| detail == Detail::BankPending);
    let expected_by = expected_by.map(|time| time.rfc3339(tx.zone()));
    let requirements = Some(requirements(tx, &holdings.person_for_partners(tx)?));
    Ok(Report {
        progress,
        card,
        standing,
        detail,
        decline_reason,
        mandate,
        account_no,
        expected_by,
        requirements,
        ..blank
    })
}

fn mandate_id(tx: &ReadTx, it: &Authorisation) -> String {
    let terms = format!("{} {} {}", it.granted_at.0, it.cap_fen, it.expires_at.0);
    tx.app.keys.hash(&["mandate", &it.uid, &it.partner_id, &terms])
}

/// Why the partner has no live authorisation.
/// Only its own calls and flows count, so it learns nothing of other partners.
fn why_no_mandate(holdings: &Holdings, link: &Link, expired_at: Option<Time>) -> (Detail, Option<DeclineReason>) {
    let latest = holdings.latest_call_for(&link.partner_id);
    let latest = latest.filter(|it| !it.is_before_link && expired_at.is_none_or(|expiry| it.created_at >= expiry));
    let detail = match (latest.map(|it| (it.kind.is_a_step(), it.decline_reason)), link.flow_ended) {
        // A step that was cancelled because its person left is reported as that.
        (Some((true, Some(reason))), ended) if reason != DeclineReason::Cancelled || ended.is_none() => {
            return (Detail::Declined, Some(reason.for_partners()));
        }
        (_, Some(FlowState::Left)) => Detail::Left,
        (_, Some(_)) => Detail::Expired,
        (Some((false, _)), None) => Detail::Revoked,
        _ if expired_at.is_some() => Detail::Expired,
        _ => Detail::NotStarted,
    };
    (detail, None)
}
