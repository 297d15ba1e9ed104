//! A record converted to the rows that it would insert. The conversion needs no database.

use std::sync::Arc;

use super::claims::{Claim, Claims};
use super::{FullRecord, Verdict, banking, fingerprint};
use crate::domain::event::{Change, Event};
use crate::domain::identifier::{Identifier, IdentifierKind};
use crate::domain::input::InputError;
use crate::domain::partner::PORTAL;
use crate::domain::password::PasswordKind;
use crate::domain::person::{Details, PersonRecord};
use crate::domain::user::{UserStatus, Verification};
use crate::service::account::{accounts, identity, numbering, person_records};
use crate::service::auth::new_passwords;
use crate::service::banking::authorisations;
use crate::service::kernel::{AuditContext, Conflict, Error, PartnerRefusal, Result, random};
use crate::service::partners::Partner;
use crate::store::audit::AuditEntry;
use crate::store::bank_accounts::{Authorisation, StoredAccount};
use crate::store::bulk::NewRows;
use crate::store::customers::CustomerRow;
use crate::store::identifiers::IdentifierRow;
use crate::store::links::Link;
use crate::store::passwords::StoredPassword;
use crate::store::person_records::PersonRow;
use crate::store::users::User;

/// How many records are looked up and written together. It must stay within 1000, since a customer number ends in three
/// digits of its place in the chunk.
pub(super) const CHUNK: usize = 500;

/// The random prefixes that a chunk's new uids and numbers share, so that inserts touch few pages of each index.
struct Series {
    uid: String,
    user_no: String,
    customer_no: String,
}

#[derive(Default)]
pub(super) struct NewUsers {
    pub rows: NewRows,
    pub persons: Vec<PersonRow>,
    pub accounts: Vec<StoredAccount>,
    pub authorisations: Vec<Authorisation>,
}

pub(super) struct Candidate {
    pub row_hash: String,
    /// The blind indexes under which the row and its document may be stored. During a key rotation each has two.
    pub row_indexes: Vec<String>,
    document_indexes: Vec<String>,
    pub user: User,
    pub identifiers: Vec<IdentifierRow>,
    customer: Option<CustomerRow>,
    person: Option<PersonRow>,
    passwords: Vec<(String, PasswordKind, StoredPassword)>,
    pub link: Option<Link>,
    account: Option<StoredAccount>,
    authorisation: Option<Authorisation>,
    audit: AuditEntry,
}

impl Candidate {
    pub fn of_chunk(context: AuditContext, records: &[FullRecord]) -> Result<Vec<Self>> {
        let series = Series { uid: random::id(), user_no: random::number(), customer_no: random::customer_no() };
        records.iter().enumerate().map(|(place, record)| Self::new(context, record, &series, place)).collect()
    }

    fn new(context: AuditContext, full: &FullRecord, series: &Series, place: usize) -> Result<Self> {
        let FullRecord { record, particulars, banking } = full;
        let row_hash = fingerprint::of_person(context.app, record)?;
        let uid = record.uid.clone().unwrap_or_else(|| format!("{}{}", &series.uid[..4], &random::id()[4..]));
        let user_no =
            record.user_no.clone().unwrap_or_else(|| format!("{}{}", &series.user_no[..3], &random::number()[3..]));
        let mut user = numbering::numbered_user(context, uid, user_no, record.partner.as_deref().unwrap_or(PORTAL));
        user.nickname.clone_from(&record.nickname);
        let identity = record.identity.whole();
        user.customer_no = identity.as_ref().map(|_| format!("{}{place:03}", &series.customer_no[..13]));
        if record.identity.is_half() {
            (user.sealed_pending_identity, user.pending_name_index) =
                identity::pending_columns(context.app, &user.uid, &record.identity)?;
        }
        (user.locked, user.funds_stopped) = (record.locked, record.funds_stopped);
        (user.created_at, user.standing) =
            (record.created_at.unwrap_or(context.now), record.standing.unwrap_or(user.standing));
        (user.language, user.import_hash) = (Default::default(), Some(context.app.keys.index_of_hash(&row_hash)));
        let document_indexes =
            identity.iter().flat_map(|it| accounts::document_indexes(context.app, &it.document)).collect();
        let has_trade_password = banking.account.as_ref().is_some_and(|it| it.trade_password_set);
        if record.pay_password.is_some() || (has_trade_password && context.app.bank.keeps_trade_password()) {
            (user.status, user.activated_at) = (UserStatus::Active, Some(context.now));
        }
        let customer = identity.as_ref().zip(user.customer_no.clone());
        let customer = customer
            .map(|(it, number)| identity::customer_row(context, number, it, Verification::Format))
            .transpose()?;
        let accepted = identity.clone().filter(|_| !particulars.is_empty());
        let accepted = accepted.map(|identity| Details { identity, particulars: particulars.clone() });
        let person = accepted.is_some().then(|| PersonRecord { accepted, ..PersonRecord::default() });
        let person = person.map(|it| person_records::row(context.app, &user.uid, &it)).transpose()?;
        let document = identity.map(|identity| Identifier::Document(identity.document));
        let identifiers: Vec<_> = record.identifiers().chain(document).collect();
        let mut changes = vec![
            Change::set("status", user.status),
            Change::set("source", &user.source),
            Change::set("imported", true),
        ];
        changes.extend(identifiers.iter().map(|it| Change::set(it.kind().as_str(), it.masked())));
        let identifiers = identifiers
            .iter()
            .map(|it| accounts::identifier_row(context, &user.uid, it, !record.unproven.contains(&it.kind())))
            .collect();
        let mut row_indexes = context.app.keys.indexes_of_hash(&row_hash);
        if record.partner.is_some() {
            row_indexes.extend(context.app.keys.indexes_of_hash(&fingerprint::of_whole_row(context.app, record)?));
        }
        let password = |(kind, old)| Ok((user.uid.clone(), kind, new_passwords::imported(context.app, old)?));
        let passwords = record.passwords().map(password).collect::<Result<_>>()?;
        let link = record.partner_user_id.as_ref().map(|id| Link::new(&user.source, id, &user.uid, context.now));
        let link = link.map(|link| banking.applied_to(link));
        let account = banking.account.as_ref().map(|it| it.row(context, &user.uid)).transpose()?;
        let authorisation = banking.mandate.map(|it| authorisations::imported(context, &user.uid, &user.source, it));
        changes.extend(banking.account.as_ref().map(banking::AccountRecord::change));
        changes.extend(banking.mandate.into_iter().flat_map(|it| banking::mandate_changes(&user.source, it)));
        let audit = context.entry(Event::Registered, Some(&user.uid), &changes)?;
        Ok(Self {
            row_hash,
            row_indexes,
            document_indexes,
            user,
            identifiers,
            customer,
            person,
            passwords,
            link,
            account,
            authorisation,
            audit,
        })
    }

    /// Each value that the identifier of this kind may be stored under, paired with the value that this row claims.
    pub fn forms_of(&self, kind: IdentifierKind) -> impl Iterator<Item = (&str, &str)> {
        self.identifiers.iter().filter(move |row| row.kind == kind).flat_map(move |row| {
            let forms = if kind == IdentifierKind::Document {
                &self.document_indexes
            } else {
                std::slice::from_ref(&row.value)
            };
            forms.iter().map(|form| (form.as_str(), row.value.as_str()))
        })
    }

    fn claims(&self) -> impl Iterator<Item = Claim<'_>> {
        let identifiers = self.identifiers.iter().map(|row| Claim::Identifier(row.kind, &row.value));
        let link = self.link.as_ref().map(|it| Claim::Link(&it.partner_id, &it.partner_user_id));
        identifiers.chain([Claim::Uid(&self.user.uid), Claim::Number(&self.user.user_no)]).chain(link)
    }

    pub fn judge(&self, partners: &[Arc<Partner>], taken: &Claims) -> Verdict {
        let partner = partners.iter().find(|partner| partner.id == self.user.source);
        let notify_url = self.link.as_ref().and_then(|link| link.notify_url.as_ref()?.parse().ok());
        if self.user.source != PORTAL && partner.is_none() {
            return Verdict::Refused(PartnerRefusal::Unknown.into());
        } else if let Some(Err(cause)) = partner.zip(notify_url).map(|(partner, url)| partner.check_url(&url)) {
            return Verdict::Refused(Error::Invalid { field: "notify_url", cause });
        }
        match self
            .claims()
            .chain([Claim::Row(&self.row_hash)])
            .chain(self.identifiers.iter().map(|row| Claim::GivenUp(row.kind, &row.value)))
            .filter(|claim| taken.has(claim))
            .min_by_key(|claim| !matches!(claim, Claim::Row(_)))
        {
            None | Some(Claim::DenyList | Claim::LinkOf(..) | Claim::MandateOf(..) | Claim::CardOf(..)) => {
                Verdict::Added
            }
            Some(Claim::Row(_)) => Verdict::Present,
            Some(Claim::Identifier(kind, _)) => Verdict::Refused(Error::Taken(kind)),
            Some(Claim::GivenUp(kind, _)) => {
                Verdict::Refused(Error::Invalid { field: kind.as_str(), cause: InputError::GivenUp })
            }
            Some(Claim::Uid(_)) => Verdict::Refused(Conflict::Uid.into()),
            Some(Claim::Number(_)) => Verdict::Refused(Conflict::UserNo.into()),
            Some(Claim::Link(..)) => Verdict::Refused(Conflict::Link.into()),
        }
    }

    /// Adds this row's claims to `taken`, so that no later row can use them.
    pub fn claim(&self, verdict: &Verdict, taken: &mut Claims) {
        if let Verdict::Added | Verdict::Updated = verdict {
            self.claims().for_each(|claim| taken.add(&claim));
        }
        if let Verdict::Added = verdict {
            taken.add(&Claim::Row(&self.row_hash));
        }
    }

    pub fn add_to(self, NewUsers { rows, persons, accounts, authorisations }: &mut NewUsers) {
        accounts.extend(self.account);
        authorisations.extend(self.authorisation);
        persons.extend(self.person);
        rows.customers.extend(self.customer);
        rows.users.push(self.user);
        rows.identifiers.extend(self.identifiers);
        rows.passwords.extend(self.passwords);
        rows.links.extend(self.link);
        rows.audit.push(self.audit);
    }
}
