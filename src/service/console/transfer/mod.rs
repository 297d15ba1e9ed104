//! Moving users in from another system, and out again.

mod banking;
mod candidate;
mod claims;
mod fingerprint;
mod import;
mod later_rows;
mod look_up;
pub(crate) mod pictures;
mod rehearsal;
mod update;
pub(crate) mod whole;

use std::sync::Arc;

use serde::Serialize;
use time::Duration;

pub(crate) use self::banking::{AccountRecord, Banking};
pub use self::import::Importer;
use crate::domain::deny_list::Deniable;
use crate::domain::document::StatedIdentity;
use crate::domain::email::Email;
use crate::domain::event::Event;
use crate::domain::identifier::{Identifier, IdentifierKind, LoginName};
use crate::domain::mobile::Mobile;
use crate::domain::partner::PORTAL;
use crate::domain::password::{OldHash, PasswordKind};
use crate::domain::person::Particulars;
use crate::domain::staff::Role;
use crate::domain::time::Time;
use crate::domain::user::Standing;
use crate::service::account::accounts::Account;
use crate::service::account::{accounts, identity, person_records};
use crate::service::kernel::{Ctx, Error, Result, WriteOptions, random, workers};
use crate::store::facts::facts;
use crate::store::links::Link;
use crate::store::person_records::PersonRow;
use crate::store::{bulk, uploads};

const EXPORT_PAGE: i64 = 2000;

/// One user as a file holds them.
#[derive(Clone, Default, Serialize)]
pub struct Record {
    pub uid: Option<String>,
    pub user_no: Option<String>,
    pub mobile: Option<Mobile>,
    pub email: Option<Email>,
    pub login_name: Option<LoginName>,
    pub nickname: Option<String>,
    /// A name with a document creates a customer. Either one alone is kept as stated but unverified.
    pub identity: StatedIdentity,
    pub created_at: Option<Time>,
    pub standing: Option<Standing>,
    pub locked: bool,
    pub funds_stopped: bool,
    pub partner: Option<String>,
    pub partner_user_id: Option<String>,
    pub login_password: Option<OldHash>,
    pub pay_password: Option<OldHash>,
    /// The kinds of contact that have not been verified by a code.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub unproven: Vec<IdentifierKind>,
}

impl Record {
    /// The record's sign-in identifiers, except the document.
    fn identifiers(&self) -> impl Iterator<Item = Identifier> {
        let login_name = self.login_name.clone().map(Identifier::LoginName);
        [self.mobile.clone().map(Into::into), self.email.clone().map(Into::into), login_name].into_iter().flatten()
    }

    /// The record's contacts and document.
    fn deniables(&self) -> impl Iterator<Item = Deniable> {
        let document = self.identity.document.clone().map(Deniable::Document);
        self.identifiers().filter_map(|it| Deniable::of(&it)).chain(document)
    }

    fn passwords(&self) -> impl Iterator<Item = (PasswordKind, &OldHash)> {
        let both = [(PasswordKind::Login, &self.login_password), (PasswordKind::Payment, &self.pay_password)];
        both.into_iter().filter_map(|(kind, hash)| Some((kind, hash.as_ref()?)))
    }
}

/// A `Record` and the columns that were added later. Outside code builds `Record`, so it cannot gain fields.
#[derive(Default)]
pub(crate) struct FullRecord {
    pub record: Record,
    /// Empty unless the record has a whole identity.
    pub particulars: Particulars,
    pub banking: Banking,
}

impl From<Record> for FullRecord {
    fn from(record: Record) -> Self {
        Self { record, ..Self::default() }
    }
}

pub enum Verdict {
    Added,
    /// An earlier import, or an earlier row, has already added this user.
    Present,
    Refused(Error),
    /// An earlier import added the user, and this row has updated them.
    Updated,
}

/// What rows have done besides adding users.
#[derive(Clone, Copy, Default, PartialEq, Serialize)]
pub(crate) struct Tally {
    /// Rows that linked a user of another row to a further partner.
    pub further_rows: u64,
    pub accounts: u64,
    pub authorisations: u64,
    /// Authorisations that were lowered or ended.
    pub reduced: u64,
}

impl std::ops::AddAssign for Tally {
    fn add_assign(&mut self, more: Self) {
        self.further_rows += more.further_rows;
        self.accounts += more.accounts;
        self.authorisations += more.authorisations;
        self.reduced += more.reduced;
    }
}

/// What has become of one row.
pub(crate) struct Outcome {
    pub verdict: Verdict,
    pub tally: Tally,
    /// Its authorisation differs from ours, and ours stands.
    pub is_mandate_withheld: bool,
    /// The same, of a password that an earlier import brought.
    pub is_password_withheld: bool,
}

impl From<Verdict> for Outcome {
    fn from(verdict: Verdict) -> Self {
        Self { verdict, tally: Tally::default(), is_mandate_withheld: false, is_password_withheld: false }
    }
}

facts! {
    struct ExportedUser {
        account: Account,
        links: Vec<Link>,
        person: Option<PersonRow>,
    }
}

/// The users after this uid, without their passwords, and the uid to go on from if there may be more.
pub(crate) async fn export_full_page(ctx: &Ctx, after: String) -> Result<(Vec<FullRecord>, Option<String>)> {
    ctx.caller.require(Role::Admin)?;
    if after.is_empty() {
        ctx.write(|tx| tx.record_about(Event::UsersExported, None, &[])).await?;
    }
    ctx.read(move |tx| {
        let page = bulk::users_after(tx.conn, &after, EXPORT_PAGE)?;
        let (last, mut records) = (page.last().map(|user| user.uid.clone()), Vec::new());
        for user in page.into_iter().filter(|user| user.standing != Standing::Closed) {
            let ExportedUser { account, links, person } = accounts::load_facts(tx, &user.uid)?;
            let identity = match identity::customer(tx.app, &account)? {
                Some(customer) => customer.identity.into(),
                // A complete identity that a partner only stated is left out, or an import would treat it as verified.
                None => identity::pending(tx.app, &user)?.filter(StatedIdentity::is_half).unwrap_or_default(),
            };
            // A row has room for one partner: the one that registered the user, or else the first linked.
            let link = links.into_iter().min_by_key(|link| link.partner_id != user.source);
            let accepted =
                person_records::open(tx.app, person.as_ref())?.accepted.filter(|_| user.customer_no.is_some());
            let particulars = accepted.map(|it| it.particulars).unwrap_or_default();
            let record = Record {
                unproven: account.login_contacts().filter(|it| !account.is_proven(it)).map(|it| it.kind()).collect(),
                mobile: account.mobile(),
                email: account.email(),
                login_name: account.login_name().and_then(|name| LoginName::parse(name).ok()),
                standing: Some(account.user.standing),
                locked: account.user.locked,
                funds_stopped: account.user.funds_stopped,
                uid: Some(account.user.uid),
                user_no: Some(account.user.user_no),
                nickname: account.user.nickname,
                created_at: Some(account.user.created_at),
                partner: link
                    .as_ref()
                    .map(|link| link.partner_id.clone())
                    .or(Some(account.user.source).filter(|source| source != PORTAL)),
                partner_user_id: link.map(|link| link.partner_user_id),
                identity,
                ..Record::default()
            };
            records.push(FullRecord { record, particulars, banking: Banking::default() });
        }
        Ok((records, last))
    })
    .await
}

/// Keeps a file, encrypted, for an hour, so that any instance can import what was previewed. Gives its id.
pub async fn keep_upload(ctx: &Ctx, file: &[u8]) -> Result<String> {
    ctx.caller.require(Role::Admin)?;
    let id = random::id();
    let (app, label, file) = (Arc::clone(&ctx.app), id.clone(), file.to_vec());
    let sealed = workers::off_thread(move || app.keys.seal_bytes(&label, &file)).await?;
    ctx.write_with(WriteOptions::UNSYNCED, move |tx| {
        Ok(uploads::insert(tx.conn, &id, &sealed, tx.now + Duration::HOUR).map(|()| id.clone())?)
    })
    .await
}

pub async fn kept_upload(ctx: &Ctx, id: String) -> Result<Vec<u8>> {
    ctx.caller.require(Role::Admin)?;
    ctx.read(move |tx| {
        uploads::find_live(tx.conn, &id, tx.now)?
            .and_then(|sealed| tx.app.keys.open_bytes(&id, &sealed))
            .ok_or(Error::Gone)
    })
    .await
}
