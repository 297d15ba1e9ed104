//! `import --update`: a corrected file fills in what an imported user lacks and adds restrictions. It replaces nothing.

use super::{FullRecord, Record, Verdict};
use crate::domain::assurance::Action;
use crate::domain::document::Identity;
use crate::domain::event::{Change, Event};
use crate::domain::identifier::{Identifier, IdentifierKind};
use crate::domain::message::MessageKind;
use crate::domain::password::{OldHash, PasswordKind};
use crate::domain::person::{Part, Particulars};
use crate::domain::restriction::RestrictionAuthor;
use crate::domain::session::SignInMethod;
use crate::domain::time::Time;
use crate::domain::user::{Standing, UserStatus, Verification};
use crate::service::account::accounts::{self, Account};
use crate::service::account::ties::FormerIdentifier;
use crate::service::account::{deny_list, history, identity, linking, restrictions};
use crate::service::auth::permits::{self, Permitted};
use crate::service::auth::{credentials, new_passwords, passwords};
use crate::service::banking::holdings::Holdings;
use crate::service::banking::suspensions;
use crate::service::kernel::{Error, ReadTx, Result, WriteTx};
use crate::service::persons::applications::Case;
use crate::store::facts::{self, Key};
use crate::store::users::{self, UserUpdate};
use crate::store::{self, links, safeguards};

#[derive(Clone, Copy)]
pub(super) struct Update {
    /// When the import began. A user added since then is not updated, because a second row for them is a duplicate.
    pub began_at: Time,
}

/// The data that a row has and its existing user lacks.
pub(super) struct Gaps<'a> {
    account: Account,
    record: &'a Record,
    identifiers: Vec<Identifier>,
    identity: Option<Identity>,
    particulars: &'a Particulars,
    new_parts: Vec<Part>,
    passwords: Vec<(PasswordKind, &'a OldHash)>,
    link: Option<(&'a str, &'a str)>,
    user: UserUpdate,
    stops_funds: bool,
    /// `None` if the row may add no way in, payment password or identity.
    permitted: Option<Permitted>,
}

/// Whether an imported user once had this identifier and gave it up. Its current holder may be someone else.
fn was_given_up(tx: &mut ReadTx, identifier: &Identifier) -> Result<bool> {
    let value = accounts::stored_value(tx.app, identifier);
    Ok(FormerIdentifier::Imported(&value).was_closed(tx, identifier.kind().as_str())?.is_some())
}

/// Once someone has really signed in, the account is theirs and no longer the file's. A user who has come from another
/// installation may have signed in there.
pub(super) fn permit_while_the_files(tx: &mut ReadTx, account: &Account) -> Result<Option<Permitted>> {
    let (uid, is_from_a_file) =
        (account.uid(), account.user.import_hash.is_some() && !history::is_elsewhere(tx.app, account));
    if !is_from_a_file || history::has_signed_in(tx, uid)? {
        return Ok(None);
    }
    match permits::obtain_over(tx, uid, Action::ImportAddCredential) {
        Err(Error::Held { .. }) => Ok(None),
        permitted => permitted.map(Some),
    }
}

impl Update {
    /// `None` unless the row clearly identifies exactly one imported user.
    pub fn find_gaps<'a>(self, tx: &mut ReadTx, full: &'a FullRecord) -> Result<Option<Gaps<'a>>> {
        let (record, mut given_up) = (&full.record, Vec::new());
        for identifier in record.identifiers() {
            given_up.extend(was_given_up(tx, &identifier)?.then(|| identifier.kind()));
        }
        let Some(account) = self.imported_user(tx, record, &given_up)? else { return Ok(None) };
        Gaps::find(tx, &account, full, &given_up)
    }

    fn imported_user(self, tx: &mut ReadTx, record: &Record, given_up: &[IdentifierKind]) -> Result<Option<Account>> {
        let mut owners = Vec::from_iter(record.uid.clone());
        for identifier in record.identifiers().filter(|it| !given_up.contains(&it.kind())) {
            owners.extend(accounts::owner(tx, &identifier)?);
        }
        owners.dedup();
        let [uid] = owners.as_slice() else { return Ok(None) };
        let Some(account) = facts::load::<Account>(tx.conn, Key::Uid(uid))? else { return Ok(None) };
        let is_from_before =
            IdentifierKind::ALL.iter().filter_map(|kind| account.bound_at(*kind)).any(|at| at < self.began_at);
        let has_its_number = record.user_no.as_ref().is_none_or(|number| *number == account.user.user_no);
        Ok((account.user.import_hash.is_some() && is_from_before && has_its_number).then_some(account))
    }
}

impl<'a> Gaps<'a> {
    /// `None` if the row's name or document is another person's.
    fn find(
        tx: &mut ReadTx,
        account: &Account,
        FullRecord { record, particulars, .. }: &'a FullRecord,
        given_up: &[IdentifierKind],
    ) -> Result<Option<Self>> {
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
        // If the user has changed or lost a contact since the import, the row must not restore the old contact, nor set
        // a password that may belong to that contact's new holder.
        let has_moved = has_moved || safeguards::of(tx.conn, uid)?.contact_lost_at.is_some();
        // A row with a denied value may still restrict its user.
        let is_denied = !deny_list::entries(tx, record.deniables())?.is_empty();
        let permitted = permit_while_the_files(tx, account)?.filter(|_| !has_moved && !is_denied);
        let is_as_imported = permitted.is_some();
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
                || history::is_elsewhere(tx.app, account)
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
            nickname: record.nickname.clone().filter(|_| user.nickname.is_none()).map(Some),
            status: activates.then_some(UserStatus::Active),
            activated_at: activates.then_some(Some(tx.now)),
            ..UserUpdate::default()
        };
        let mut identity = record.identity.whole().filter(|_| user.customer_no.is_none() && is_as_imported);
        if identity.is_some() && history::was_document_released(tx, uid)? {
            identity = None;
        }
        // Particulars are no way in, so they are added even after a sign-in. They must be of the document that stands.
        let person = Holdings::load(tx, uid)?.person(tx, None)?;
        let is_theirs = identity.is_some()
            || record
                .identity
                .document
                .as_ref()
                .zip(person.known.document.as_ref())
                .is_some_and(|(it, own)| it.matches(own));
        let present = person.known.document.iter().fold(person.particulars(), Particulars::read_with);
        Ok(Some(Self {
            particulars,
            new_parts: if is_theirs { particulars.parts_beyond(&present) } else { Vec::new() },
            account: account.clone(),
            record,
            identifiers: lacked,
            identity,
            passwords,
            link,
            user: update,
            stops_funds: record.funds_stopped && !restrictions::authors(tx, user)?.contains(&RestrictionAuthor::Staff),
            permitted,
        }))
    }

    fn changes(&self) -> Vec<Change> {
        let own = [
            self.user.standing.map(|standing| Change::set("standing", standing)),
            self.user.locked.map(|locked| Change::set("locked", locked)),
            self.stops_funds.then(|| Change::set("funds_stopped", true)),
            self.user.nickname.as_ref().map(|_| Change::set("nickname", "***")),
            self.identity.as_ref().map(|it| Change::set("document", it.document.masked())),
            self.link.map(|(partner_id, _)| Change::set("partner", partner_id)),
        ];
        let identifiers = self.identifiers.iter().map(|it| Change::set(it.kind().as_str(), it.masked()));
        own.into_iter()
            .flatten()
            .chain(self.new_parts.iter().map(|part| Change::set("details", part)))
            .chain(identifiers)
            .chain(self.passwords.iter().map(|(kind, _)| Change::set("password", kind)))
            .collect()
    }

    pub fn uid(&self) -> &str {
        self.account.uid()
    }

    pub fn verdict(&self) -> Verdict {
        if self.changes().is_empty() { Verdict::Present } else { Verdict::Updated }
    }

    /// Records that the new credentials are the import's word. The owner of a protected account is told of each.
    fn note_and_tell(&self, tx: &mut WriteTx, permitted: &Permitted) -> Result<()> {
        let contacts = self
            .identifiers
            .iter()
            .filter_map(|it| if let Identifier::Contact(it) = it { Some(it.method()) } else { None });
        let methods = contacts.chain(self.passwords.iter().map(|(kind, _)| kind.method()));
        for method in methods.chain(self.identity.as_ref().map(|_| SignInMethod::IdNumber)) {
            permitted.note_origin(tx, method)?;
            if !permitted.permit.origin().counts_as.is_empty() {
                let name = credentials::name_of(&self.account, method);
                permitted.tell(tx, MessageKind::SignInMethodAdded, &[("method", &name)])?;
            }
        }
        Ok(())
    }

    pub fn fill(&self, tx: &mut WriteTx) -> Result<()> {
        let (account, record, changes) = (&self.account, self.record, self.changes());
        if changes.is_empty() {
            return Ok(());
        }
        let uid = account.uid();
        self.identifiers
            .iter()
            .try_for_each(|it| accounts::bind(tx, account, it, !record.unproven.contains(&it.kind())))?;
        self.identity.iter().try_for_each(|it| identity::establish(tx, account, it, Verification::Format))?;
        if !self.new_parts.is_empty() {
            Case::load(tx, uid)?.fill_in(tx, self.particulars.clone())?;
        }
        self.link.iter().try_for_each(|(partner_id, their_id)| linking::link(tx, uid, partner_id, their_id, None))?;
        for (kind, hash) in &self.passwords {
            let stored = new_passwords::imported(tx.app, hash)?;
            store::passwords::set(tx.conn, uid, *kind, &stored)?;
        }
        self.permitted.iter().try_for_each(|permitted| self.note_and_tell(tx, permitted))?;
        if self.stops_funds {
            restrictions::set(tx, &account.user, &RestrictionAuthor::Staff, true)?;
        }
        users::update(tx.conn, uid, &self.user)?;
        if self.user.standing.is_some() || self.user.locked.is_some() {
            credentials::revoke_access(tx, account, None)?;
        }
        suspensions::sync_restriction(tx, account)?;
        tx.record(Event::ImportUpdated, uid, &changes)
    }
}
