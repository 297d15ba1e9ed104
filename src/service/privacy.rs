//! Taking one's data away, and closing the account.

use serde_json::{Value, json};

use super::accounts::Account;
use super::{Ctx, Result, Tx, connections, identity, messages, password_changes, passwords, sessions};
use crate::domain::document::{Document, StatedIdentity};
use crate::domain::event::{Change, Event};
use crate::domain::identifier::IdentifierKind;
use crate::domain::message::MessageKind;
use crate::domain::opening::BankAccountKind;
use crate::domain::partner::PORTAL;
use crate::domain::password::{Password, PasswordKind};
use crate::domain::time::Time;
use crate::domain::user::Standing;
use crate::store::users::{self, UserUpdate};
use crate::store::{
    audit, avatars, bank_accounts, bank_operations, hosted_users, identifiers, links, outbox, subscriptions,
};

/// Everything that we hold of the signed-in user, unmasked; hence the password.
pub async fn download(ctx: &Ctx, password: &Password) -> Result<Value> {
    let (_, verified) = password_changes::confirm_own(ctx, PasswordKind::Login, password).await?;
    ctx.write(move |tx| {
        verified.confirm(tx)?;
        let account = sessions::account(tx)?;
        tx.record(Event::DataDownloaded, account.uid(), &[])?;
        everything(tx, &account)
    })
    .await
}

/// A partner that mistyped a mobile has stated someone else's identity.
fn masked_identity_json(stated: StatedIdentity) -> Value {
    let mut json = identity_json(stated.clone());
    json["real_name"] = stated.name.map(|name| name.masked()).into();
    json["id_card"] = stated.document.map(|document| document.masked()).into();
    json
}

fn identity_json(StatedIdentity { name, document }: StatedIdentity) -> Value {
    let document = document.as_ref();
    json!({
        "real_name": name,
        "id_type": document.map(Document::kind),
        "id_card": document.map(Document::number),
        "country": document.and_then(Document::country),
        "sex": document.and_then(Document::sex),
    })
}

fn everything(tx: &mut Tx, account: &Account) -> Result<Value> {
    let (user, zone) = (&account.user, tx.zone());
    let at = |time: Time| time.rfc3339(zone);
    let connections = connections::of(tx, &user.uid)?;
    let customer = identity::customer(tx, user)?
        .map(|it| json!({"customer_no": it.number, "verified_by": it.verified_by, "identity": identity_json(it.identity.into())}));
    let bank_accounts = connections.bank_accounts.into_iter().map(
        |it| json!({"type": it.kind, "number": it.details.number, "bank": it.details.bank, "opened_at": at(it.opened_at)}),
    );
    let partners = connections
        .partners
        .into_iter()
        .map(|it| json!({"partner": it.name, "third_party_user_id": it.partner_user_id, "since": at(it.since)}));
    let hosted_users = connections
        .hosted
        .into_iter()
        .map(|it| json!({"partner": it.name, "user_no": it.hosted.user_no, "subscriptions": it.subscriptions}));
    let authorisations = connections.authorisations.into_iter().map(|it| {
        json!({"partner": it.name, "amount_cap": it.mandate.cap.to_string(), "ends_on": it.mandate.ends_on, "since": at(it.since)})
    });
    let sessions = sessions::live_of(tx, &user.uid)?.into_iter().map(
        |it| json!({"app": it.app_id, "address": it.address, "user_agent": it.user_agent, "signed_in_at": at(it.created_at)}),
    );
    let activity = audit::latest_of_user(tx.conn, &user.uid, Event::FOR_STAFF_ONLY, i64::MAX)?
        .into_iter()
        .map(|it| json!({"at": at(it.at), "action": it.action, "changes": it.changes()}));
    Ok(json!({
        "uid": user.uid,
        "user_no": user.user_no,
        "status": user.status,
        "login_name": account.login_name(),
        "mobile": account.mobile(),
        "email": account.email(),
        "unconfirmed_email": user.pending_email,
        "security_contacts": account.security_contacts().map(|it| it.canonical().to_owned()).collect::<Vec<_>>(),
        "nickname": user.nickname,
        "address": user.address,
        "avatar": super::avatars::url(tx.app, user),
        "language": user.language,
        "source": user.source,
        "device": user.device,
        "sales_no": user.sales_no,
        "terms": {"version": user.terms_version, "accepted_at": user.terms_accepted_at.map(at)},
        "created_at": at(user.created_at),
        "activated_at": user.activated_at.map(at),
        "customer": customer,
        "stated_identity": identity::pending(tx, user)?.map(masked_identity_json),
        "subscriptions": subscriptions::of(tx.conn, &user.uid)?,
        "bank_accounts": bank_accounts.collect::<Vec<_>>(),
        "partners": partners.collect::<Vec<_>>(),
        "hosted_users": hosted_users.collect::<Vec<_>>(),
        "authorisations": authorisations.collect::<Vec<_>>(),
        "sessions": sessions.collect::<Vec<_>>(),
        "activity": activity.collect::<Vec<_>>(),
    }))
}

pub enum Closure {
    Closed,
    /// There is a bank account, which only staff can settle.
    Requested,
}

pub async fn close_own(ctx: &Ctx, password: &Password) -> Result<Closure> {
    let (_, verified) = password_changes::confirm_own(ctx, PasswordKind::Login, password).await?;
    ctx.write(move |tx| {
        verified.confirm(tx)?;
        let account = sessions::account(tx)?;
        let uid = account.uid();
        let at_the_bank = !bank_accounts::of_user(tx.conn, uid)?.is_empty()
            || bank_operations::oldest_pending(tx.conn, uid)?.is_some();
        if !at_the_bank && !account.user.funds_stopped {
            return close(tx, &account).map(|()| Closure::Closed);
        }
        if account.user.closure_requested_at.is_none() {
            users::update(
                tx.conn,
                uid,
                &UserUpdate { closure_requested_at: Some(Some(tx.now)), ..UserUpdate::default() },
            )?;
            tx.record(Event::ClosureRequested, uid, &[])?;
            messages::tell(tx, &account, MessageKind::ClosureRequested, &[])?;
        }
        Ok(Closure::Requested)
    })
    .await
}

/// Frees the identifiers and erases personal data. The numbers and the masked audit trail stay.
pub(super) fn close(tx: &mut Tx, account: &Account) -> Result<()> {
    let uid = account.uid();
    for link in links::of_user(tx.conn, uid)? {
        connections::sever(tx, account, &link.partner_id)?;
    }
    connections::sever(tx, account, PORTAL)?;
    sessions::revoke_access(tx, account, None)?;
    passwords::erase(tx, uid)?;
    identity::erase(tx, &account.user)?;
    IdentifierKind::ALL.iter().try_for_each(|kind| identifiers::delete(tx.conn, uid, *kind))?;
    BankAccountKind::ALL.iter().try_for_each(|kind| bank_accounts::delete(tx.conn, uid, *kind))?;
    subscriptions::replace(tx.conn, uid, &[])?;
    for hosted in hosted_users::of_user(tx.conn, uid)? {
        subscriptions::replace(tx.conn, &hosted.user_no, &[])?;
    }
    hosted_users::delete_of_user(tx.conn, uid)?;
    avatars::replace(tx.conn, uid, None)?;
    outbox::erase_messages(tx.conn, uid)?;
    let erased = UserUpdate {
        standing: Some(Standing::Closed),
        nickname: Some(None),
        address: Some(None),
        avatar_url: Some(None),
        security_mobile: Some(None),
        security_email: Some(None),
        pending_email: Some(None),
        closure_requested_at: Some(None),
        ..UserUpdate::default()
    };
    users::update(tx.conn, uid, &erased)?;
    tx.record(Event::Closed, uid, &[Change::replaced("standing", account.user.standing, Standing::Closed)])?;
    messages::tell(tx, account, MessageKind::Closed, &[])
}
