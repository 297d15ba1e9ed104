//! Creating users, and registering on the portal.

use super::challenges;
use super::intent::Intent;
use super::new_passwords::{self, Prepared};
use crate::domain::agreement::Agreement;
use crate::domain::code::Purpose;
use crate::domain::deny_list::Deniable;
use crate::domain::event::{Change, Event};
use crate::domain::figures::Count;
use crate::domain::identifier::{Contact, Identifier};
use crate::domain::local_path::LocalPath;
use crate::domain::message::MessageKind;
use crate::domain::partner::PORTAL;
use crate::domain::password::{Password, PasswordKind};
use crate::domain::user::{self, UserStatus};
use crate::service::account::accounts::{self, Account};
use crate::service::account::deny_list;
use crate::service::account::{consents, linking, notices, numbering};
use crate::service::kernel::{Ctx, Error, Named, Result, WriteOptions, WriteTx};
use crate::store::bulk::{self, NewRows};
use crate::store::links::Link;
use crate::store::origins::OriginRow;
use crate::store::users::{self, User};

/// Each identifier comes with whether it is proven. A payment password makes the user active.
pub(crate) fn create(
    tx: &mut WriteTx,
    user: User,
    identifiers: &[(Identifier, bool)],
    prepared: &[Prepared],
) -> Result<Account> {
    insert(tx, user, identifiers, prepared, None, &[])
}

/// `create` for an `open` or `member` partner, which goes on knowing the passwords that it supplies.
pub(crate) fn create_for_partner(
    tx: &mut WriteTx,
    user: User,
    identifiers: &[(Identifier, bool)],
    prepared: &[Prepared],
    link: Option<&Link>,
) -> Result<Account> {
    let origins: Vec<_> =
        prepared.iter().map(|it| OriginRow::by_partner(&user.uid, it.kind.method(), tx.now)).collect();
    insert(tx, user, identifiers, prepared, link, &origins)
}

fn insert(
    tx: &mut WriteTx,
    mut user: User,
    identifiers: &[(Identifier, bool)],
    prepared: &[Prepared],
    link: Option<&Link>,
    origins: &[OriginRow],
) -> Result<Account> {
    if prepared.iter().any(|password| password.kind == PasswordKind::Payment) {
        (user.status, user.activated_at) = (UserStatus::Active, Some(tx.now));
    }
    deny_list::check(tx, identifiers.iter().filter_map(|(identifier, _)| Deniable::of(identifier)))?;
    let mut rows = NewRows::default();
    let mut changes = vec![Change::set("status", user.status), Change::set("source", &user.source)];
    for (identifier, proven) in identifiers {
        if accounts::owner(tx, identifier)?.is_some() {
            return Err(Error::Taken(identifier.kind()));
        }
        rows.identifiers.push(accounts::identifier_row(tx.audit_context(), &user.uid, identifier, *proven));
        changes.push(Change::set(identifier.kind().as_str(), identifier.masked()));
    }
    let details = [("terms", &user.terms_version), ("referrer", &user.referrer_uid), ("sales_no", &user.sales_no)];
    changes.extend(details.into_iter().filter_map(|(field, value)| Some(Change::set(field, value.as_ref()?))));
    for password in prepared {
        rows.passwords.push((user.uid.clone(), password.kind, password.stamped(tx)?));
    }
    tx.record(Event::Registered, &user.uid, &changes)?;
    tx.count(&user.source, Count::Registered)?;
    if let Some(link) = link {
        rows.links.push(link.clone());
        linking::record_link(tx, link)?;
    }
    let account = Account::new(user.clone(), rows.identifiers.clone());
    rows.users.push(user);
    bulk::insert_with_origins(tx.conn, rows, origins)?;
    Ok(account)
}

pub struct SignUp {
    pub contact: Contact,
    pub password: Password,
    /// The referrer's user number. An unknown number is ignored, since a bad link should not stop a registration.
    pub referrer: Option<String>,
    pub next: Option<LocalPath>,
}

/// Refuses a registration that could get no code. It costs less than judging a password, and so comes first.
pub(crate) async fn check_may_begin(ctx: &Ctx, contact: Contact) -> Result<()> {
    let named = contact.clone();
    match ctx.read(move |tx| challenges::check_may_begin(tx, &named, None, Purpose::Register)).await {
        Err(Error::Throttled { .. }) => {
            ctx.write_with(WriteOptions::UNSYNCED, move |tx| {
                challenges::end_cooldown_of_sign_in(tx, &contact)?;
                challenges::check_may_begin(tx, &contact, None, Purpose::Register)
            })
            .await
        }
        checked => checked,
    }
}

/// Gives the challenge's id. The account exists only once its code is answered.
pub(crate) async fn begin(ctx: &Ctx, sign_up: SignUp, agreement: Agreement) -> Result<String> {
    let SignUp { contact, password, referrer, next } = sign_up;
    password.check_not_among(&[contact.canonical().to_owned()]).named("password")?;
    check_may_begin(ctx, contact.clone()).await?;
    let password = new_passwords::prepare_first(ctx, PasswordKind::Login, &password).await?;
    ctx.write_with(WriteOptions::QUEUED, move |tx| {
        let referrer_uid = match referrer.as_deref().map(user::parse_user_no) {
            Some(Ok(number)) => users::uid_by_number(tx.conn, &number)?,
            _ => None,
        };
        challenges::begin(
            tx,
            &contact,
            None,
            Intent::Register { password: password.clone(), referrer_uid, agreement: agreement.clone() },
            next.clone(),
        )
    })
    .await
}

pub(crate) fn complete(
    tx: &mut WriteTx,
    contact: &Contact,
    passwords: &[Prepared],
    referrer_uid: Option<String>,
    agreement: &Agreement,
) -> Result<Account> {
    let user = User {
        referrer_uid,
        device: Some(user::Device::Web.to_string()),
        terms_version: Some(tx.app.settings.brand.terms_version.0.clone()),
        terms_accepted_at: Some(tx.now),
        ..numbering::blank_user(tx, PORTAL)?
    };
    let account = create(tx, user, &[(contact.clone().into(), true)], passwords)?;
    consents::accept_first_terms(tx, account.uid(), agreement)?;
    notices::tell(tx, &account, MessageKind::Registered, &[])?;
    Ok(account)
}
