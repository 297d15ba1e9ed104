//! A mended file fills in what an imported user lacks, and applies restrictions. It replaces nothing.

use super::Record;
use crate::domain::document::Identity;
use crate::domain::event::{Change, Event};
use crate::domain::identifier::{Identifier, IdentifierKind};
use crate::domain::password::{OldHash, PasswordKind};
use crate::domain::time::Time;
use crate::domain::user::{Standing, UserStatus, Verification};
use crate::service::account::accounts::{self, Account};
use crate::service::account::ties::Tie;
use crate::service::account::{history, identity, linking};
use crate::service::auth::{credentials, passwords};
use crate::service::banking::suspensions;
use crate::service::kernel::{Error, Result, Tx};
use crate::store::users::{self, UserUpdate};
use crate::store::{self, links, safeguards};

#[derive(Clone, Copy)]
pub(super) struct Update {
    /// A user whom this very run has added is no one to update: the row is a duplicate.
    pub began_at: Time,
    pub is_rehearsal: bool,
}

/// What a row has for a user that they do not.
struct Gaps<'a> {
    identifiers: Vec<Identifier>,
    identity: Option<Identity>,
    passwords: Vec<(PasswordKind, &'a OldHash)>,
    link: Option<(&'a str, &'a str)>,
    user: UserUpdate,
}

/// Whether an imported user had it and has it no more. Its next holder is not the person of the same row.
fn was_given_up(tx: &mut Tx, identifier: &Identifier) -> Result<bool> {
    let value = accounts::stored_value(tx.app, identifier);
    Ok(Tie::Imported(&value).was_closed(tx, identifier.kind().as_str())?.is_some())
}

impl Update {
    /// Whether anything changed, if the row is surely one imported user's.
    pub fn apply(self, tx: &mut Tx, record: &Record) -> Result<Option<bool>> {
        let mut given_up = Vec::new();
        for identifier in record.identifiers() {
            given_up.extend(was_given_up(tx, &identifier)?.then(|| identifier.kind()));
        }
        let Some(account) = self.imported_user(tx, record, &given_up)? else { return Ok(None) };
        let Some(gaps) = Gaps::find(tx, &account, record, &given_up)? else { return Ok(None) };
        let changes = gaps.changes();
        if !changes.is_empty() && !self.is_rehearsal {
            gaps.fill(tx, &account, record)?;
            tx.record(Event::ImportUpdated, account.uid(), &changes)?;
        }
        Ok(Some(!changes.is_empty()))
    }

    fn imported_user(self, tx: &mut Tx, record: &Record, given_up: &[IdentifierKind]) -> Result<Option<Account>> {
        let mut owners = Vec::from_iter(record.uid.clone());
        for identifier in record.identifiers().filter(|it| !given_up.contains(&it.kind())) {
            owners.extend(accounts::owner(tx, &identifier)?);
        }
        owners.dedup();
        let [uid] = owners.as_slice() else { return Ok(None) };
        let Some(user) = users::find(tx.conn, uid)? else { return Ok(None) };
        let account = accounts::of(tx, user)?;
        let is_from_before =
            IdentifierKind::ALL.iter().filter_map(|kind| account.bound_at(*kind)).any(|at| at < self.began_at);
        let has_its_number = record.user_no.as_ref().is_none_or(|number| *number == account.user.user_no);
        Ok((account.user.import_hash.is_some() && is_from_before && has_its_number).then_some(account))
    }
}

impl<'a> Gaps<'a> {
    /// `None` if the row's name or document is another person's.
    fn find(tx: &mut Tx, account: &Account, record: &'a Record, given_up: &[IdentifierKind]) -> Result<Option<Self>> {
        let (user, uid) = (&account.user, account.uid());
        let (mut lacked, mut has_moved) = (Vec::new(), false);
        for identifier in record.identifiers() {
            match (account.bound_at(identifier.kind()), accounts::owner(tx, &identifier)?) {
                (None, _) if given_up.contains(&identifier.kind()) => has_moved = true,
                (None, _) => lacked.push(identifier),
                (Some(_), None) if identifier.kind() == IdentifierKind::LoginName => return Ok(None),
                (Some(_), owner) => has_moved |= owner.is_none_or(|owner| owner != uid),
            }
        }
        match record.identity.document.as_ref().map(|document| identity::check_document(tx, account, document)) {
            Some(Err(Error::IdentityMismatch | Error::Taken(_))) => return Ok(None),
            checked => checked.transpose()?,
        };
        // Someone who has changed or lost a contact must not get back the old one, or a password that may be its new holder's.
        let is_as_imported = !has_moved && safeguards::of(tx.conn, uid)?.contact_lost_at.is_none();
        lacked.retain(|_| is_as_imported);
        let mut passwords = Vec::new();
        for (kind, hash) in record.passwords() {
            if is_as_imported && !passwords::is_set(tx, uid, kind)? {
                passwords.push((kind, hash));
            }
        }
        let mut link = record.partner.as_deref().zip(record.partner_user_id.as_deref());
        if let Some((partner_id, their_id)) = link
            && (links::between(tx.conn, uid, partner_id)?.is_some()
                || links::find(tx.conn, partner_id, their_id)?.is_some()
                || history::was_unlinked_from(tx, uid, partner_id)?)
        {
            link = None;
        }
        let is_graver = |new: &Standing| {
            matches!(
                (user.standing, new),
                (Standing::Normal, Standing::Disabled) | (Standing::Normal | Standing::Disabled, Standing::Blacklisted)
            )
        };
        let activates =
            user.status == UserStatus::PreOpened && passwords.iter().any(|(kind, _)| *kind == PasswordKind::Payment);
        let update = UserUpdate {
            standing: record.standing.filter(is_graver),
            locked: (record.locked && !user.locked).then_some(true),
            funds_stopped: (record.funds_stopped && !user.funds_stopped).then_some(true),
            nickname: record.nickname.clone().filter(|_| user.nickname.is_none()).map(Some),
            status: activates.then_some(UserStatus::Active),
            activated_at: activates.then_some(Some(tx.now)),
            ..UserUpdate::default()
        };
        let mut identity = record.identity.whole().filter(|_| user.customer_no.is_none() && is_as_imported);
        if identity.is_some() && history::was_document_released(tx, uid)? {
            identity = None;
        }
        Ok(Some(Self { identifiers: lacked, identity, passwords, link, user: update }))
    }

    fn changes(&self) -> Vec<Change> {
        let own = [
            self.user.standing.map(|standing| Change::set("standing", standing)),
            self.user.locked.map(|locked| Change::set("locked", locked)),
            self.user.funds_stopped.map(|stopped| Change::set("funds_stopped", stopped)),
            self.user.nickname.as_ref().map(|_| Change::set("nickname", "***")),
            self.identity.as_ref().map(|it| Change::set("document", it.document.masked())),
            self.link.map(|(partner_id, _)| Change::set("partner", partner_id)),
        ];
        let identifiers = self.identifiers.iter().map(|it| Change::set(it.kind().as_str(), it.masked()));
        own.into_iter()
            .flatten()
            .chain(identifiers)
            .chain(self.passwords.iter().map(|(kind, _)| Change::set("password", kind)))
            .collect()
    }

    fn fill(&self, tx: &mut Tx, account: &Account, record: &Record) -> Result<()> {
        let uid = account.uid();
        self.identifiers
            .iter()
            .try_for_each(|it| accounts::bind(tx, uid, it, !record.unproven.contains(&it.kind())))?;
        self.identity.iter().try_for_each(|it| identity::establish(tx, account, it, Verification::Format))?;
        self.link.iter().try_for_each(|(partner_id, their_id)| linking::link(tx, uid, partner_id, their_id, None))?;
        for (kind, hash) in &self.passwords {
            let stored = passwords::imported(tx.app, hash)?;
            store::passwords::set(tx.conn, uid, *kind, &stored)?;
        }
        users::update(tx.conn, uid, &self.user)?;
        if self.user.standing.is_some() || self.user.locked.is_some() {
            credentials::revoke_access(tx, account, None)?;
        }
        suspensions::follow(tx, account)
    }
}
