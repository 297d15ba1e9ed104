//! Gathering all that one user has.

use std::collections::BTreeSet;

use super::format::*;
use crate::domain::identifier::IdentifierKind;
use crate::domain::opening::OperationState;
use crate::domain::person::PersonRecord;
use crate::service::account::stored_hashes::Hash;
use crate::service::account::{accounts, consents, identity, person_records, pictures, restrictions};
use crate::service::kernel::{App, ReadTx, Result, hasher};
use crate::store::bank_accounts::{self, Authorisation, StoredAccount};
use crate::store::bank_checks::BankCheck;
use crate::store::bank_differences::ListedDifference;
use crate::store::bank_operations::BankCall;
use crate::store::customers::CustomerRow;
use crate::store::facts::facts;
use crate::store::hosted_users::HostedUser;
use crate::store::identifiers::IdentifierRow;
use crate::store::links::Link;
use crate::store::origins::OriginRow;
use crate::store::passwords::PasswordRow;
use crate::store::person_records::PersonRow;
use crate::store::safeguards::Safeguards;
use crate::store::user_rows::{AuthenticatorCount, PasskeyCount};
use crate::store::users::User;
use crate::store::{avatars, subscriptions, undo_items};

facts! {
    struct Secrets {
        passwords: Vec<PasswordRow>,
        origins: Vec<OriginRow>,
    }
}

facts! {
    struct Rows {
        user: User,
        identifiers: Vec<IdentifierRow>,
        customer: Option<CustomerRow>,
        person: Option<PersonRow>,
        secrets: Secrets,
        authenticators: AuthenticatorCount,
        passkeys: PasskeyCount,
        links: Vec<Link>,
        authorisations: Vec<Authorisation>,
        hosted_users: Vec<HostedUser>,
        safeguards: Option<Safeguards>,
        bank_calls: Vec<BankCall>,
        bank_check: Option<BankCheck>,
        bank_differences: Vec<ListedDifference>,
    }
}

pub(super) fn whole_user(tx: &mut ReadTx, uid: &str) -> Result<WholeUser> {
    let (rows, app): (Rows, _) = (accounts::load_facts(tx, uid)?, tx.app);
    let identity_details = rows.person.as_ref().map(|row| person_records::open(app, Some(row))).transpose()?;
    let is_held = rows.safeguards.as_ref().is_some_and(|it| it.hold_id.is_some());
    let restrictions = restrictions::of(tx, &rows.user)?;
    let restrictions = restrictions.all().iter().map(|(kind, by)| Restriction { kind: *kind, author: by.to_string() });
    let accounts = bank_accounts::all_of_user(tx.conn, uid)?;
    Ok(WholeUser {
        identifiers: rows.identifiers.into_iter().filter_map(sign_in_name).collect(),
        customer: rows.customer.map(|row| customer(app, row)).transpose()?,
        stated_identity: identity::pending(app, &rows.user)?,
        pictures: identity_details.as_ref().map_or(Ok(Vec::new()), |record| pictures_of(tx, record))?,
        identity_details,
        avatar: if rows.user.avatar_url.is_some() { avatars::find(tx.conn, uid)?.map(Jpeg) } else { None },
        own: credentials(tx, uid, rows.secrets)?,
        had_second_factor: rows.authenticators.0 + rows.passkeys.0 > 0,
        restrictions: restrictions.collect(),
        bank_accounts: accounts.iter().map(|row| bank_account(app, row)).collect::<Result<_>>()?,
        links: rows.links.into_iter().map(link).collect(),
        authorisations: rows.authorisations.into_iter().map(authorised).collect(),
        hosted_users: rows.hosted_users.into_iter().map(|row| hosted(tx, row)).collect::<Result<_>>()?,
        consents: consents::all(tx, uid)?.into_iter().rev().collect(),
        internal: Internal {
            safeguards: rows.safeguards,
            undo_items: if is_held { undo_items::of_user(tx.conn, uid)? } else { Vec::new() },
            bank_calls: rows.bank_calls.into_iter().map(travelling).collect(),
            bank_check: rows.bank_check,
            bank_differences: rows.bank_differences,
        },
        profile: rows.user,
    })
}

fn sign_in_name(IdentifierRow { kind, value, as_typed, proven, bound_at, .. }: IdentifierRow) -> Option<SignInName> {
    (kind != IdentifierKind::Document).then(|| SignInName { kind, value: as_typed.unwrap_or(value), proven, bound_at })
}

fn customer(app: &App, row: CustomerRow) -> Result<Customer> {
    let identity = app.keys.open(&row.customer_no, &row.sealed_identity)?;
    Ok(Customer { customer_no: row.customer_no, identity, verified_by: row.verified_by, since: row.created_at })
}

fn pictures_of(tx: &mut ReadTx, record: &PersonRecord) -> Result<Vec<Picture>> {
    let details = record.accepted.iter().chain(record.application.iter().map(|it| &it.details));
    let ids: BTreeSet<_> = details.flat_map(|it| it.particulars.pictures()).map(|(_, id)| id).collect();
    let load = |id: &String| Ok(pictures::find(tx, id)?.map(|it| Picture { id: id.clone(), jpeg: Jpeg(it.jpeg) }));
    ids.into_iter().map(load).filter_map(Result::transpose).collect()
}

fn credentials(tx: &mut ReadTx, owner: &str, Secrets { passwords, origins }: Secrets) -> Result<Credentials> {
    let (keys, ring) = (&tx.app.keys, tx.app.keys.ring());
    let password = |row: PasswordRow| {
        let hash = match Hash::read(keys, &row.hash)? {
            Hash::Imported(old) => PasswordHash::Imported(old),
            Hash::Ours(hash) => {
                let (key_id, phc) = hasher::pepper_and_phc(&ring, &hash);
                PasswordHash::Argon2id { key_id: key_id.to_owned(), phc: phc.to_owned() }
            }
        };
        Ok(Password { kind: row.kind, hash })
    };
    let passwords = passwords.into_iter().map(password).collect::<Result<_>>()?;
    Ok(Credentials { passwords, subscriptions: subscriptions::of(tx.conn, owner)?, origins })
}

fn bank_account(app: &App, row: &StoredAccount) -> Result<BankAccount> {
    let StoredAccount { kind, opened_at, trade_password_set, suspended, is_closed, is_imported, has_matched, .. } =
        *row;
    Ok(BankAccount {
        kind,
        details: app.keys.open(&row.uid, &row.sealed_details)?,
        account_no: row.sealed_account_no.as_ref().map(|it| app.keys.open(&row.uid, it)).transpose()?,
        mobile: row.sealed_mobile.as_ref().map(|it| app.keys.open(&row.uid, it)).transpose()?,
        opened_at,
        trade_password_set,
        suspended,
        is_closed,
        is_imported,
        has_matched,
    })
}

fn link(row: Link) -> PartnerLink {
    PartnerLink {
        partner: row.partner_id,
        third_party_user_id: row.partner_user_id,
        sees_card: row.account_shared,
        notify_url: row.notify_url,
        created_at: row.created_at,
        in_question: row.in_question,
        is_borrower: row.is_borrower,
        flow_ended: row.flow_ended,
    }
}

fn authorised(
    Authorisation { partner_id, cap_fen, granted_at, expires_at, review_at, .. }: Authorisation,
) -> Authorised {
    Authorised { partner: partner_id, cap_fen, granted_at, expires_at, review_at }
}

fn hosted(tx: &mut ReadTx, row: HostedUser) -> Result<Hosted> {
    let HostedUser { user_no, platform_id, locked, funds_stopped, created_at, .. } = row;
    let secrets = accounts::load_facts(tx, &user_no)?;
    let own = credentials(tx, &user_no, secrets)?;
    Ok(Hosted { user_no, platform: platform_id, locked, funds_stopped, created_at, own })
}

/// The call without its flow, which stays behind, and with nothing sealed unless it must yet be sent.
fn travelling(call: BankCall) -> BankCall {
    let is_unsettled = call.state == OperationState::Pending || call.awaits_staff;
    let sealed_request = call.sealed_request.filter(|_| is_unsettled);
    BankCall { flow_hash: None, sealed_card: None, sealed_bank_message: None, sealed_request, ..call }
}
