//! Adding one user of a full export, if nothing of theirs is taken.

use serde_json::Value;

use super::Arrival;
use super::format::*;
use crate::domain::event::{Change, Event};
use crate::domain::figures::Count;
use crate::domain::identifier::{Contact, Identifier, IdentifierKind, LoginName};
use crate::domain::input::InputError;
use crate::domain::opening::BankAccountKind;
use crate::domain::restriction::RestrictionAuthor;
use crate::domain::time::Time;
use crate::domain::user;
use crate::service::account::stored_hashes::Hash;
use crate::service::account::{accounts, history, identity, person_records, pictures};
use crate::service::console::transfer::{Outcome, Tally, Verdict};
use crate::service::kernel::{App, Conflict, Error, Named, ReadTx, Result, WriteTx};
use crate::service::partners;
use crate::store::bank_accounts::{self, Authorisation, StoredAccount};
use crate::store::bank_operations::{self, BankCall};
use crate::store::bulk::{self, NewRows};
use crate::store::consents::ConsentRow;
use crate::store::customers::{self, CustomerRow};
use crate::store::hosted_users::{self, HostedUser};
use crate::store::identifiers::IdentifierRow;
use crate::store::links::{self, Link};
use crate::store::origins::{self, OriginRow};
use crate::store::undo_items::{self, UndoItem};
use crate::store::users::{self, User};
use crate::store::{avatars, bank_checks, bank_differences, passwords, restrictions, safeguards, subscriptions};

impl WholeUser {
    /// Each identifier, whether it is proven, and since when the user has had it.
    fn all_identifiers(&self) -> Result<Vec<(Identifier, bool, Time)>> {
        let named = self.identifiers.iter().map(|SignInName { kind, value, proven, bound_at }| {
            let identifier = match kind {
                IdentifierKind::LoginName => LoginName::parse(value).map(Identifier::LoginName),
                _ => Contact::parse(value).map(Identifier::Contact),
            };
            Ok((identifier.named(kind.as_str())?, *proven, *bound_at))
        });
        let document =
            self.customer.iter().map(|it| Ok((Identifier::Document(it.identity.document.clone()), true, it.since)));
        named.chain(document).collect()
    }

    /// Each sealed value, with its label.
    fn sealed_values(&self) -> impl Iterator<Item = (&String, &String)> {
        let Internal { undo_items, bank_calls, .. } = &self.internal;
        let of_calls = bank_calls.iter().flat_map(|call| {
            call.sealed_request.iter().chain(&call.sealed_prompt).map(move |sealed| (&call.idempotency_key, sealed))
        });
        of_calls.chain(undo_items.iter().map(|item| (&self.profile.uid, &item.sealed_value)))
    }

    fn losses(&self, app: &App) -> Vec<Loss> {
        let mut passwords = self.hosted_users.iter().map(|it| &it.own).chain([&self.own]).flat_map(|it| &it.passwords);
        let loses_password = passwords.any(|it| it.hash.usable(app).is_none());
        [self.had_second_factor.then_some(Loss::SecondFactor), loses_password.then_some(Loss::Password)]
            .into_iter()
            .flatten()
            .collect()
    }
}

impl PasswordHash {
    /// `None` if this installation lacks its pepper.
    fn usable(&self, app: &App) -> Option<Hash> {
        let ring = app.keys.ring();
        match self {
            Self::Imported(old) => Some(Hash::Imported(old.clone())),
            Self::Argon2id { key_id, phc } if *key_id == ring.original().id => Some(Hash::Ours(phc.clone())),
            Self::Argon2id { key_id, phc } => {
                ring.all().any(|key| key.id == *key_id).then(|| Hash::Ours(format!("{key_id}:{phc}")))
            }
        }
    }
}

pub(super) fn judge(tx: &mut ReadTx, line: u64, user: &WholeUser) -> Result<Arrival> {
    let verdict = match users::find(tx.conn, &user.profile.uid)? {
        Some(here) if here.user_no == user.profile.user_no => Verdict::Present,
        Some(_) => Verdict::Refused(Conflict::Uid.into()),
        None => match check_is_free(tx, user) {
            Ok(()) => Verdict::Added,
            Err(fault @ Error::Fault(_)) => return Err(fault),
            Err(refusal) => Verdict::Refused(refusal),
        },
    };
    if !matches!(verdict, Verdict::Added) {
        return Ok(Arrival { line, outcome: verdict.into(), losses: Vec::new() });
    }
    let has_account = user.bank_accounts.iter().any(|it| it.kind == BankAccountKind::Personal);
    let tally =
        Tally { accounts: has_account.into(), authorisations: user.authorisations.len() as u64, ..Tally::default() };
    Ok(Arrival { line, outcome: Outcome { tally, ..verdict.into() }, losses: user.losses(tx.app) })
}

fn check_is_free(tx: &mut ReadTx, user: &WholeUser) -> Result<()> {
    user::parse_uid(&user.profile.uid).named("uid")?;
    let numbers: Vec<_> =
        user.hosted_users.iter().map(|it| it.user_no.as_str()).chain([user.profile.user_no.as_str()]).collect();
    let customer_no = user.customer.as_ref().map(|it| customers::exists(tx.conn, &it.customer_no)).transpose()?;
    if !bulk::used_numbers(tx.conn, &numbers)?.is_empty() || customer_no == Some(true) {
        return Err(Conflict::UserNo.into());
    }
    for (identifier, ..) in user.all_identifiers()? {
        if accounts::owner(tx, &identifier)?.is_some() {
            return Err(Error::Taken(identifier.kind()));
        }
    }
    for partner_id in user.links.iter().map(|it| &it.partner).chain(user.hosted_users.iter().map(|it| &it.platform)) {
        partners::load(tx, partner_id)?;
    }
    for link in &user.links {
        if links::find(tx.conn, &link.partner, &link.third_party_user_id)?.is_some() {
            return Err(Conflict::Link.into());
        }
    }
    let opens = user.sealed_values().all(|(label, sealed)| tx.app.keys.open::<Value>(label, sealed).is_ok());
    if opens { Ok(()) } else { Err(InputError::OtherMasterKey).named("uid") }
}

pub(super) fn add(tx: &mut WriteTx, whole: &WholeUser, has_our_keys: bool) -> Result<()> {
    let uid = whole.profile.uid.as_str();
    let rows = first_rows(tx, whole)?;
    bulk::insert(tx.conn, rows)?;
    tx.count(&whole.profile.source, Count::Imported)?;
    add_credentials(tx, uid, &whole.own)?;
    whole.identity_details.iter().try_for_each(|record| person_records::save(tx, uid, record))?;
    whole.pictures.iter().try_for_each(|it| pictures::restore(tx, uid, &it.id, &it.jpeg.0))?;
    whole.avatar.iter().try_for_each(|Jpeg(bytes)| avatars::replace(tx.conn, uid, Some(bytes)))?;
    let placed = whole.restrictions.iter().map(|it| (it.kind, RestrictionAuthor::from_stored(&it.author)));
    restrictions::insert(tx.conn, uid, &Vec::from_iter(placed))?;
    whole.bank_accounts.iter().try_for_each(|it| add_bank_account(tx, uid, it))?;
    for &Authorised { ref partner, cap_fen, granted_at, expires_at, review_at } in &whole.authorisations {
        let (uid, partner_id) = (uid.to_owned(), partner.clone());
        bank_accounts::authorise(
            tx.conn,
            &Authorisation { uid, partner_id, cap_fen, expires_at, granted_at, review_at },
        )?;
    }
    for &Hosted { ref user_no, ref platform, locked, funds_stopped, created_at, ref own } in &whole.hosted_users {
        let (number, uid, platform_id) = (user_no.clone(), uid.to_owned(), platform.clone());
        hosted_users::insert(
            tx.conn,
            &HostedUser { user_no: number, uid, platform_id, locked, funds_stopped, created_at },
        )?;
        add_credentials(tx, user_no, own)?;
    }
    for consent in &whole.consents {
        tx.add_consent(ConsentRow { uid: uid.to_owned(), sealed_consent: tx.app.keys.seal(uid, consent)? })?;
    }
    add_internal(tx, uid, &whole.internal, has_our_keys)
}

/// The user's own row, with their customer's, their identifiers, their links and their audit entry.
fn first_rows(tx: &ReadTx, whole: &WholeUser) -> Result<NewRows> {
    let (context, uid) = (tx.audit_context(), &whole.profile.uid);
    let stated = whole.stated_identity.as_ref().map(|it| identity::pending_columns(tx.app, uid, it)).transpose()?;
    let (sealed_pending_identity, pending_name_index) = stated.unwrap_or_default();
    let customer = |it: &Customer| {
        let row = identity::customer_row(context, it.customer_no.clone(), &it.identity, it.verified_by)?;
        Ok(CustomerRow { created_at: it.since, ..row })
    };
    let identifier = |(identifier, proven, bound_at)| IdentifierRow {
        bound_at,
        ..accounts::identifier_row(context, uid, &identifier, proven)
    };
    let link = |it: &PartnerLink| Link {
        account_shared: it.sees_card,
        notify_url: it.notify_url.clone(),
        in_question: it.in_question,
        is_borrower: it.is_borrower,
        flow_ended: it.flow_ended,
        ..Link::new(&it.partner, &it.third_party_user_id, uid, it.created_at)
    };
    let changes = [Change::set("source", &whole.profile.source), Change::set("imported", true)];
    Ok(NewRows {
        customers: whole.customer.iter().map(customer).collect::<Result<_>>()?,
        users: vec![User {
            customer_no: whole.customer.as_ref().map(|it| it.customer_no.clone()),
            sealed_pending_identity,
            pending_name_index,
            import_hash: Some(history::mark_of_move(tx.app, uid)),
            ..whole.profile.clone()
        }],
        identifiers: whole.all_identifiers()?.into_iter().map(identifier).collect(),
        passwords: Vec::new(),
        links: whole.links.iter().map(link).collect(),
        audit: vec![context.entry(Event::Registered, Some(uid), &changes)?],
    })
}

fn add_credentials(tx: &mut WriteTx, owner: &str, own: &Credentials) -> Result<()> {
    for (kind, hash) in own.passwords.iter().filter_map(|it| Some((it.kind, it.hash.usable(tx.app)?))) {
        passwords::set(tx.conn, owner, kind, &hash.newly_stamped(&tx.app.keys)?)?;
    }
    if !own.subscriptions.is_empty() {
        subscriptions::replace(tx.conn, owner, &own.subscriptions)?;
    }
    let owned = own.origins.iter().map(|it| OriginRow { owner: owner.to_owned(), ..it.clone() });
    Ok(owned.into_iter().try_for_each(|origin| origins::save(tx.conn, &origin))?)
}

fn add_bank_account(tx: &mut WriteTx, uid: &str, account: &BankAccount) -> Result<()> {
    let BankAccount { kind, opened_at, trade_password_set, suspended, is_closed, is_imported, has_matched, .. } =
        *account;
    let keys = &tx.app.keys;
    let row = StoredAccount {
        sealed_account_no: account.account_no.as_ref().map(|it| keys.seal(uid, it)).transpose()?,
        sealed_mobile: account.mobile.as_ref().map(|it| keys.seal(uid, it)).transpose()?,
        trade_password_set,
        suspended,
        is_closed,
        is_imported,
        has_matched,
        ..StoredAccount::new(uid, kind, keys.seal(uid, &account.details)?, opened_at)
    };
    Ok(bank_accounts::add(tx.conn, &row)?)
}

fn add_internal(tx: &mut WriteTx, uid: &str, internal: &Internal, has_our_keys: bool) -> Result<()> {
    let keys = &tx.app.keys;
    let resealed = |label: &str, sealed: &String| keys.seal(label, &keys.open::<Value>(label, sealed)?);
    internal
        .safeguards
        .iter()
        .try_for_each(|theirs| safeguards::change(tx.conn, uid, |ours| ours.clone_from(theirs)))?;
    for item in &internal.undo_items {
        let (sealed_value, contact) = (resealed(uid, &item.sealed_value)?, item.contact.as_deref());
        undo_items::insert_if_new(
            tx.conn,
            &UndoItem { uid, item: &item.item, contact, sealed_value, created_at: item.created_at },
        )?;
    }
    for call in &internal.bank_calls {
        let key = &call.idempotency_key;
        let call = BankCall {
            uid: uid.to_owned(),
            sealed_request: call.sealed_request.as_ref().map(|it| resealed(key, it)).transpose()?,
            sealed_prompt: call.sealed_prompt.as_ref().map(|it| resealed(key, it)).transpose()?,
            document_index: call.document_index.clone().filter(|_| has_our_keys),
            ..call.clone()
        };
        bank_operations::add(tx.conn, &call)?;
    }
    internal.bank_check.iter().try_for_each(|check| bank_checks::add(tx.conn, check))?;
    if !internal.bank_differences.is_empty() {
        bank_differences::replace(tx.conn, uid, &internal.bank_differences)?;
    }
    Ok(())
}
