//! Telling a user what has happened to their account.

use super::accounts::Account;
use crate::domain::identifier::Contact;
use crate::domain::message::{Message, MessageKind};
use crate::service::kernel::{Result, Tx, messages};

/// Tells the user at each of their security contacts.
pub(crate) fn tell(tx: &mut Tx, account: &Account, kind: MessageKind, params: &[(&str, &str)]) -> Result<()> {
    account.security_contacts().try_for_each(|contact| tell_at(tx, account, &contact, kind, params))
}

pub(crate) fn tell_at(
    tx: &mut Tx,
    account: &Account,
    contact: &Contact,
    kind: MessageKind,
    params: &[(&str, &str)],
) -> Result<()> {
    messages::send_notice(tx, contact, account.uid(), &Message::new(kind, account.user.language, params))
}
