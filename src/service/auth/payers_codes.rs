//! The code by which a payer in an unknown browser reaches a payment's page. It opens only that page, and signs no one in.

use super::challenges;
use super::permits::Requester;
use crate::domain::assurance::{Proof, RECENT};
use crate::domain::identifier::Contact;
use crate::service::kernel::{ReadTx, Result, WriteTx, stash};

const NAME: &str = "payer's code";

/// It includes the epoch, so whatever makes the account forget its browsers forgets this too.
fn whose(tx: &ReadTx, payer: &Requester) -> String {
    let browser = challenges::browser_hash(tx).unwrap_or_default();
    format!("{} {} {browser}", payer.account().uid(), payer.own.passwords.browser_epoch())
}

pub(super) fn keep(tx: &mut WriteTx, payer: &Requester, contact: &Contact) -> Result<()> {
    let (whose, proof) = (whose(tx, payer), payer.proof_of_code(tx, contact));
    stash::put(tx, &[NAME, &whose], &proof, RECENT)
}

pub(crate) fn answered(tx: &mut ReadTx, payer: &Requester) -> Result<Option<Proof>> {
    let whose = whose(tx, payer);
    stash::get(tx, &[NAME, &whose])
}
