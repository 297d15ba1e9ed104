//! Telling a user what has happened to their account.

use super::accounts::Account;
use crate::domain::identifier::Contact;
use crate::domain::message::{Message, MessageKind};
use crate::service::kernel::{Result, WriteTx, messages};

/// Tells the user at each of their security contacts. An unproven contact may be a stranger's, so it hears only of the
/// registration and the activation, which is how its owner learns that it was used.
pub(crate) fn tell(tx: &mut WriteTx, account: &Account, kind: MessageKind, params: &[(&str, &str)]) -> Result<()> {
    let is_for_anyone =
        matches!(kind, MessageKind::Registered | MessageKind::RegisteredByPartner | MessageKind::Activated);
    let mut told = account.security_contacts().filter(|contact| is_for_anyone || !account.is_unproven(contact));
    told.try_for_each(|contact| tell_at(tx, account, &contact, kind, params))
}

pub(crate) fn tell_at(
    tx: &mut WriteTx,
    account: &Account,
    contact: &Contact,
    kind: MessageKind,
    params: &[(&str, &str)],
) -> Result<()> {
    messages::send_notice(tx, contact, account.uid(), &Message::new(kind, account.user.language, params))
}
