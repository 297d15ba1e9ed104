//! The user's download of their own data.

use base64::prelude::{BASE64_STANDARD, Engine};
use rocket::futures::stream::{self, BoxStream, Stream, StreamExt};
use serde_json::{Map, Value, json};

use super::factors::Factors;
use super::{avatars, connections, record_json};
use crate::domain::agreement::Consent;
use crate::domain::assurance::Action;
use crate::domain::bank_card::BankCard;
use crate::domain::document::StatedIdentity;
use crate::domain::event::{Change, Event};
use crate::domain::input::InputError;
use crate::domain::password::{Password, PasswordKind};
use crate::domain::session::SignInMethod;
use crate::domain::time::Time;
use crate::domain::{mask, partner};
use crate::service::account::accounts::Account;
use crate::service::account::retention::ConfirmedPayment;
use crate::service::account::{consents, identity, person_records, pictures};
use crate::service::auth::password_facts::PasswordFacts;
use crate::service::auth::passwords::Verified;
use crate::service::auth::permits::Requester;
use crate::service::auth::{on_file, password_changes, sessions};
use crate::service::banking::payments;
use crate::service::kernel::{Ctx, Named, ReadTx, Result, WriteTx};
use crate::store::audit::{self, AuditFilter};
use crate::store::subscriptions;

const ACTIVITY_PAGE: i64 = 500;

/// The proof needed to unmask the ID and card numbers, which are masked because they can reset the payment password.
pub(crate) enum Unmasking {
    PayPassword(Password),
    /// Only for a user who has no payment password.
    IdNumber(String),
    /// Only when the bank keeps the payment password: the session's own proofs must be strong.
    StrongProof,
}

/// Which `Unmasking` proof this user must give. `None` if they can type neither.
pub(crate) async fn unmasked_by(ctx: &Ctx) -> Result<Option<SignInMethod>> {
    ctx.read(|tx| {
        let account = sessions::account(tx)?;
        let has_identity = account.user.customer_no.is_some();
        if tx.app.bank.keeps_trade_password() {
            return Ok(None);
        }
        Ok(match PasswordFacts::load(tx, account.uid())?.has(PasswordKind::Payment) {
            true => Some(SignInMethod::PayPassword),
            false => has_identity.then_some(SignInMethod::IdNumber),
        })
    })
    .await
}

/// What the signed-in user has typed in order to see their data, once it has been found right.
pub(crate) struct Access {
    verified: Vec<Verified>,
    action: Action,
}

impl Access {
    pub async fn check(ctx: &Ctx, password: &Password, unmasking: Option<Unmasking>) -> Result<Self> {
        let (account, verified) = password_changes::confirm_own(ctx, PasswordKind::Login, password).await?;
        let mut verified = vec![verified];
        let action = match (unmasking, unmasked_by(ctx).await?) {
            (None, _) => Action::DownloadData,
            (Some(Unmasking::PayPassword(it)), Some(SignInMethod::PayPassword)) => {
                verified.push(password_changes::confirm_own(ctx, PasswordKind::Payment, &it).await?.1);
                Action::Unmask
            }
            (Some(Unmasking::IdNumber(typed)), Some(SignInMethod::IdNumber)) => {
                on_file::check_id_number(ctx, &account, typed).await?;
                Action::UnmaskWithoutPayPassword
            }
            (Some(Unmasking::StrongProof), _) if ctx.app.bank.keeps_trade_password() => Action::Unmask,
            (Some(_), Some(SignInMethod::IdNumber)) => return Err(InputError::Missing).named("id_card"),
            (Some(_), _) => return Err(InputError::Missing).named("pay_password"),
        };
        Ok(Self { verified, action })
    }

    /// Asks the policy, and gives the user.
    pub fn permit(&self, tx: &mut WriteTx) -> Result<Account> {
        self.verified.iter().try_for_each(|verified| verified.confirm(tx))?;
        let requester = Requester::signed_in(tx)?;
        let id_number =
            (self.action == Action::UnmaskWithoutPayPassword).then(|| requester.proof(tx, SignInMethod::IdNumber));
        Ok(requester.having_shown(id_number).permit(self.action)?.account)
    }
}

/// Everything that we hold of the signed-in user, as the pieces of one JSON object.
pub(crate) async fn download(
    ctx: &Ctx,
    password: &Password,
    unmasking: Option<Unmasking>,
) -> Result<BoxStream<'static, Result<Vec<u8>>>> {
    let (is_unmasked, access) = (unmasking.is_some(), Access::check(ctx, password, unmasking).await?);
    let permitted = ctx.write(move |tx| {
        let account = access.permit(tx)?;
        tx.record(Event::DataDownloaded, account.uid(), &[Change::set("unmasked", is_unmasked)]).map(|()| account)
    });
    let account = permitted.await?;
    let uid = account.uid().to_owned();
    let record = ctx.read(move |tx| all_but_activity(tx, &account, is_unmasked));
    let record = format!("{:#}", record.await?);
    let opening = format!("{},\n  \"activity\": [", record.trim_end_matches('}').trim_end());
    let text = |text: String| stream::iter([Ok(text.into_bytes())]);
    Ok(text(opening).chain(activity(ctx.clone(), uid)).chain(text("\n  ]\n}\n".into())).boxed())
}

/// The members of the `activity` array, newest first. An account may have any number, so they are read a page at a time.
fn activity(ctx: Ctx, uid: String) -> impl Stream<Item = Result<Vec<u8>>> {
    stream::try_unfold((i64::MAX, ""), move |(before, mut comma)| {
        let (ctx, filter) = (ctx.clone(), AuditFilter { uid: Some(uid.clone()), ..AuditFilter::default() });
        async move {
            let page = ctx.read(move |tx| Ok(audit::page(tx.conn, &filter, before, ACTIVITY_PAGE)?)).await?;
            let (mut text, zone) = (String::new(), ctx.app.settings.time_zone);
            for (_, it) in page.iter().filter(|(_, it)| !Event::FOR_STAFF_ONLY.contains(&it.action)) {
                let entry = json!({"at": it.at.rfc3339(zone), "action": it.action, "changes": it.changes()});
                text += &format!("{comma}\n    {entry}");
                comma = ",";
            }
            Ok(page.last().map(|(id, _)| (text.into_bytes(), (*id, comma))))
        }
    })
}

/// Masks the name too, since a partner that mistyped a mobile may have stated someone else's identity.
fn masked_identity_json(stated: StatedIdentity) -> Value {
    let mut json = record_json::identity(stated.clone(), false);
    json["real_name"] = stated.name.map(|name| name.masked()).into();
    json
}

/// The pictures show the document's number, so only an unmasked download has them.
fn identity_details_json(tx: &mut ReadTx, uid: &str, is_unmasked: bool) -> Result<Value> {
    let (record, history) = (person_records::load(tx, uid)?, person_records::history(tx, uid)?);
    let mut jpegs = Map::new();
    for details in record.accepted.iter().chain(record.application.iter().map(|it| &it.details)) {
        for (_, id) in details.particulars.pictures().filter(|_| is_unmasked) {
            jpegs.extend(pictures::find(tx, id)?.map(|it| (id.clone(), BASE64_STANDARD.encode(it.jpeg).into())));
        }
    }
    Ok(json!({
        "accepted": record.accepted.map(|it| record_json::details(&it, is_unmasked)),
        "application": record.application.map(|it| record_json::application(tx, &it, is_unmasked)),
        "history": history.iter().map(|it| record_json::history_entry(tx, it, is_unmasked)).collect::<Vec<_>>(),
        "pictures_as_base64": is_unmasked.then_some(jpegs),
    }))
}

pub(crate) fn consent_json(tx: &ReadTx, consent: Consent) -> Value {
    let texts =
        consent.texts.iter().map(|it| json!({"kind": it.kind, "sha256": it.sha256, "url": tx.app.url(&it.path())}));
    let authorisation = consent.authorisation.as_ref().map(|(partner_id, mandate)| {
        json!({"partner_id": partner_id, "amount_cap": mandate.cap.to_string(), "ends_on": mandate.ends_on})
    });
    json!({
        "occasion": consent.occasion,
        "at": consent.at.rfc3339(tx.zone()),
        "address": consent.address,
        "terms_version": consent.terms_version,
        "texts": texts.collect::<Vec<_>>(),
        "authorisation": authorisation,
    })
}

pub(crate) fn payment_json(tx: &ReadTx, payment: ConfirmedPayment) -> Value {
    json!({
        "confirmed_at": payment.at.rfc3339(tx.zone()),
        "address": payment.page.address,
        "partner": payment.page.partner_name,
        "partner_id": payment.partner_id,
        "order_no": payment.order_no,
        "purpose": payment.purpose,
        "amount": payment.amount.to_string(),
        "payee": payment.payee,
        "description": payment.description,
        "card_last_four": payment.page.card_last_four,
        "language": payment.page.language,
        "state": payment.state,
    })
}

fn all_but_activity(tx: &mut ReadTx, account: &Account, is_unmasked: bool) -> Result<Value> {
    let (user, zone) = (&account.user, tx.zone());
    let at = |time: Time| time.rfc3339(zone);
    let connections = connections::of(tx, &user.uid)?;
    let card = |card: BankCard| if is_unmasked { card.as_str().to_owned() } else { card.masked() };
    // Some partners use the ID number as their id.
    let their_id = |id: String| if is_unmasked { id } else { partner::masked_user_id(id) };
    let customer = identity::customer(tx.app, account)?
        .map(|it| json!({"customer_no": it.number, "verified_by": it.verified_by, "identity": record_json::identity(it.identity.into(), is_unmasked)}));
    let bank_accounts = connections.bank_accounts.into_iter().map(
        |it| json!({"type": it.kind, "number": card(it.details.number), "bank": it.details.bank, "opened_at": at(it.opened_at)}),
    );
    let account_no = connections.account_no.map(|it| if is_unmasked { it } else { mask::account_no(&it) });
    let partners = connections.partners.into_iter().map(
        |it| json!({"partner": it.name, "third_party_user_id": their_id(it.partner_user_id), "since": at(it.since)}),
    );
    let hosted_users = connections
        .hosted
        .into_iter()
        .map(|it| json!({"partner": it.name, "user_no": it.hosted.user_no, "subscriptions": it.subscriptions}));
    let authorisations = connections.authorisations.into_iter().chain(connections.ended).map(|it| {
        json!({"partner": it.name, "amount_cap": it.mandate.cap.to_string(), "ends_on": it.mandate.ends_on, "since": at(it.since)})
    });
    let Factors { authenticator, passkeys, upstreams } = connections.factors;
    let passkeys = passkeys
        .into_iter()
        .map(|it| json!({"name": it.name, "since": at(it.created_at), "last_used_at": it.last_used_at.map(at)}));
    let upstreams = upstreams.into_iter().map(|(provider, since)| json!({"provider": provider, "since": at(since)}));
    let sites =
        connections.sites.into_iter().map(|it| json!({"partner": it.name, "scopes": it.scopes, "since": at(it.since)}));
    let sessions = sessions::live_of(tx, &user.uid)?.into_iter().map(
        |it| json!({"app": it.app_id, "address": it.address, "user_agent": it.user_agent, "signed_in_at": at(it.created_at)}),
    );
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
        "avatar": avatars::url(tx.app, user),
        "language": user.language,
        "source": user.source,
        "device": user.device,
        "sales_no": user.sales_no,
        "terms": {"version": user.terms_version, "accepted_at": user.terms_accepted_at.map(at)},
        "consents": consents::all(tx, &user.uid)?.into_iter().map(|it| consent_json(tx, it)).collect::<Vec<_>>(),
        "payments": payments::confirmed_by(tx, &user.uid)?.into_iter().map(|it| payment_json(tx, it)).collect::<Vec<_>>(),
        "created_at": at(user.created_at),
        "activated_at": user.activated_at.map(at),
        "customer": customer,
        "identity_details": identity_details_json(tx, &user.uid, is_unmasked)?,
        "stated_identity": identity::pending(tx.app, user)?.map(masked_identity_json),
        "subscriptions": subscriptions::of(tx.conn, &user.uid)?,
        "bank_accounts": bank_accounts.collect::<Vec<_>>(),
        "bank_account_no": account_no,
        "partners": partners.collect::<Vec<_>>(),
        "hosted_users": hosted_users.collect::<Vec<_>>(),
        "authorisations": authorisations.collect::<Vec<_>>(),
        "authenticator": authenticator.map(|(since, left)| json!({"since": at(since), "recovery_codes_left": left})),
        "passkeys": passkeys.collect::<Vec<_>>(),
        "sign_in_links": upstreams.collect::<Vec<_>>(),
        "sites": sites.collect::<Vec<_>>(),
        "sessions": sessions.collect::<Vec<_>>(),
    }))
}
