//! Gathering what belongs in a customer's record beside their identity.

use super::holdings::{self, Holdings};
use super::payments;
use crate::service::account::consents;
use crate::service::account::retention::{Dealings, GrantedMandate};
use crate::service::kernel::{ReadTx, Result};

/// Revoked authorisations are gone from their table. Their consents and audit entries remain.
pub(crate) fn of(tx: &mut ReadTx, uid: &str) -> Result<Dealings> {
    let holdings = Holdings::load(tx, uid)?;
    let granted = holdings.live_authorisations(tx.now).chain(holdings.ended_authorisations(tx.now));
    let authorisations: Vec<_> = granted
        .map(|it| GrantedMandate {
            partner_id: it.partner_id.clone(),
            mandate: it.mandate(tx.zone()),
            granted_at: it.granted_at,
        })
        .collect();
    let closed = holdings.row.iter().filter(|row| row.is_closed).map(|row| holdings::card_of(tx, row));
    let mut cards = closed.collect::<Result<Vec<_>>>()?;
    cards.extend(holdings::bank_accounts(tx, uid)?.into_iter().map(|it| it.details.number));
    Ok(Dealings {
        authorisations,
        cards,
        account_no: holdings.row.as_ref().map(|row| holdings::account_no_of(tx, row)).transpose()?.flatten(),
        consents: consents::all(tx, uid)?,
        payments: payments::confirmed_by(tx, uid)?,
    })
}
