//! What a held change replaced. It is kept until the hold ends, so that the owner can undo the change.

use serde::{Deserialize, Serialize};
use serde_json::Value;

use super::password_facts::PasswordFacts;
use crate::domain::identifier::{Contact, IdentifierKind};
use crate::domain::opening::BankAccountKind;
use crate::domain::password::PasswordKind;
use crate::domain::time::Time;
use crate::service::account::accounts::Account;
use crate::service::account::stored_hashes::Hash;
use crate::service::banking::holdings::BankDetails;
use crate::service::kernel::{ReadTx, Result, WriteTx};
use crate::store::origins::OriginRow;
use crate::store::passkeys::Passkey;
use crate::store::{authenticators, undo_items};

/// The variants are stored by name. Each holds its secret in clear, and is sealed whole, so a key rotation reaches it.
#[derive(Serialize, Deserialize)]
pub(crate) enum UndoItem {
    Contact {
        kind: IdentifierKind,
        /// `None` if the account had no proven contact of this kind.
        contact: Option<Contact>,
        origin: Option<OriginRow>,
        /// Staff or a channel took it away, so a code to it still proves who may undo that.
        still_counts: bool,
    },
    Password {
        kind: PasswordKind,
        hash: Hash,
        origin: Option<OriginRow>,
    },
    Passkey {
        id: String,
        name: String,
        credential: Value,
        created_at: Time,
    },
    Authenticator {
        factor: Value,
        created_at: Time,
    },
    BankAccount {
        kind: BankAccountKind,
        details: Option<BankDetails>,
    },
    /// The new payment password, which goes to the bank only if the hold ends without being undone.
    PayPasswordForBank {
        md5: String,
    },
    /// An approved change of name or document, which is in the person's record and waits for the hold in the same way.
    IdentityChange,
}

fn password_item(kind: PasswordKind) -> String {
    format!("{kind} password")
}

impl UndoItem {
    fn name(&self) -> String {
        match self {
            Self::Contact { kind, .. } => kind.as_str().to_owned(),
            Self::Password { kind, .. } => password_item(*kind),
            Self::Passkey { id, .. } => format!("passkey {id}"),
            Self::Authenticator { .. } => "authenticator".to_owned(),
            Self::BankAccount { kind, .. } => format!("bank account {kind}"),
            Self::PayPasswordForBank { .. } => "payment password for the bank".to_owned(),
            Self::IdentityChange => "identity change".to_owned(),
        }
    }

    pub fn forget(&self, tx: &mut WriteTx, uid: &str) -> Result<()> {
        Ok(undo_items::delete(tx.conn, uid, &self.name())?)
    }

    pub fn keep(&self, tx: &mut WriteTx, uid: &str) -> Result<()> {
        let item = self.name();
        if let Self::PayPasswordForBank { .. } = self {
            undo_items::delete(tx.conn, uid, &item)?;
        }
        let contact =
            if let Self::Contact { contact, .. } = self { contact.as_ref().map(Contact::canonical) } else { None };
        let sealed_value = tx.app.keys.seal(uid, self)?;
        let row = undo_items::UndoItem { uid, item: &item, contact, sealed_value, created_at: tx.now };
        Ok(undo_items::insert_if_new(tx.conn, &row)?)
    }
}

pub(crate) fn of(tx: &mut ReadTx, uid: &str) -> Result<Vec<UndoItem>> {
    undo_items::sealed_values(tx.conn, uid)?.iter().map(|sealed| tx.app.keys.open(uid, sealed)).collect()
}

pub(crate) fn keep_contact(
    tx: &mut WriteTx,
    account: &Account,
    kind: IdentifierKind,
    still_counts: bool,
) -> Result<()> {
    let contact = account.login_contact(kind).filter(|contact| account.is_proven(contact));
    let facts = PasswordFacts::load(tx, account.uid())?;
    let origin = contact.as_ref().and_then(|contact| facts.origin_row(contact.method())).cloned();
    UndoItem::Contact { kind, contact, origin, still_counts }.keep(tx, account.uid())
}

pub(crate) fn keep_password(tx: &mut WriteTx, uid: &str, kind: PasswordKind) -> Result<()> {
    let facts = PasswordFacts::load(tx, uid)?;
    let Some(stored) = facts.get(kind) else { return Ok(()) };
    let (hash, origin) = (Hash::read(&tx.app.keys, &stored.hash)?, facts.origin_row(kind.method()).cloned());
    UndoItem::Password { kind, hash, origin }.keep(tx, uid)
}

pub(crate) fn keep_passkey(tx: &mut WriteTx, passkey: Passkey) -> Result<()> {
    let credential = tx.app.keys.open(&passkey.id, &passkey.sealed_credential)?;
    let Passkey { id, owner, name, created_at, .. } = passkey;
    UndoItem::Passkey { id, name, credential, created_at }.keep(tx, &owner)
}

pub(crate) fn keep_authenticator(tx: &mut WriteTx, uid: &str) -> Result<()> {
    let Some((sealed, created_at)) = authenticators::find(tx.conn, uid)? else { return Ok(()) };
    UndoItem::Authenticator { factor: tx.app.keys.open(uid, &sealed)?, created_at }.keep(tx, uid)
}

/// Once the owner has chosen a new contact themselves, the one that staff released is of no more use.
pub(crate) fn forget_contact(tx: &mut WriteTx, uid: &str, kind: IdentifierKind) -> Result<()> {
    Ok(undo_items::delete(tx.conn, uid, kind.as_str())?)
}

/// A password that the owner has themselves replaced must never count again.
pub(crate) fn forget_password(tx: &mut WriteTx, uid: &str, kind: PasswordKind) -> Result<()> {
    Ok(undo_items::delete(tx.conn, uid, &password_item(kind))?)
}
