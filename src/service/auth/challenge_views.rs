//! What a page may show of a challenge.

use super::challenges::{self, Challenge, cooldown_left_secs};
use super::codes::{self, CodeState};
use super::intent::Intent;
use crate::domain::bank_card::BankCard;
use crate::domain::code::{ChallengeState, Purpose};
use crate::domain::identifier::Contact;
use crate::domain::local_path::LocalPath;
use crate::service::account::accounts;
use crate::service::kernel::{Ctx, ReadTx, Result};

pub struct ChallengeView {
    pub purpose: Purpose,
    pub contact: Contact,
    pub state: ChallengeState,
    pub next: Option<LocalPath>,
    /// The account that a new contact would join, masked.
    pub joins: Option<String>,
    pub has_link: bool,
    pub resend_in_secs: u64,
    pub(crate) code: CodeState,
    /// The card that the code would send to the bank.
    pub(crate) new_card: Option<BankCard>,
}

fn view_of(tx: &mut ReadTx, challenge: Challenge) -> Result<ChallengeView> {
    let joins = challenge.uid.as_ref().filter(|_| matches!(challenge.intent, Intent::BindContact));
    let contact = challenge.contact()?.clone();
    Ok(ChallengeView {
        joins: joins.map(|uid| accounts::load(tx, uid).map(|account| account.masked_name())).transpose()?,
        purpose: challenge.intent.purpose(),
        state: challenge.state,
        has_link: challenge.intent.has_link() && matches!(contact, Contact::Email(_)),
        resend_in_secs: cooldown_left_secs(tx, &contact, challenge.uid.as_deref())?,
        code: codes::state(tx, &challenge.id, &contact)?,
        new_card: if let Intent::ChangeCard(new) = challenge.intent { Some(new.card) } else { None },
        contact,
        next: challenge.next,
    })
}

pub async fn view(ctx: &Ctx, id: &str) -> Result<ChallengeView> {
    let id = id.to_owned();
    ctx.read(move |tx| Challenge::of_this_browser(tx, &id).and_then(|challenge| view_of(tx, challenge))).await
}

/// Changes nothing, since mail scanners follow links.
pub async fn view_link(ctx: &Ctx, token: &str) -> Result<ChallengeView> {
    let token = token.to_owned();
    ctx.read(move |tx| challenges::of_link(tx, &token).and_then(|(challenge, _)| view_of(tx, challenge))).await
}
