//! Real-name checks by a vendor. Each costs money, so they are limited, and a match or a mismatch is remembered.

use time::Duration;

use super::person_records;
use crate::clouds::real_names::{Answer, Question};
use crate::domain::bank_card::BankCard;
use crate::domain::document::{Document, DocumentKind, Identity};
use crate::domain::input::InputError;
use crate::domain::mobile::Mobile;
use crate::domain::person::{Details, Happening, Particulars};
use crate::domain::time::Time;
use crate::domain::user::{Finding, Standing, Verification};
use crate::service::kernel::throttle::{self, Allowance};
use crate::service::kernel::{App, Ctx, Error, Named, ReadTx, Result, WriteOptions, WriteTx, random, stash};
use crate::store;

const REMEMBERED_FOR: Duration = Duration::days(30);
/// How long a check under way blocks the user's next one. It is longer than any call to a vendor.
const LEASE: Duration = Duration::seconds(25);
const DAILY: &str = "identity checks";
const FORGOTTEN: &str = "identity checks forgotten";
const UNDER_WAY: &str = "identity check under way";

/// Vendors know only resident ID cards.
pub(crate) fn can_check(app: &App, document: &Document) -> bool {
    app.real_names.is_some() && document.kind() == DocumentKind::ResidentId
}

/// Checks an identity and returns how it was verified. `whose` is the uid, or the mobile of an unregistered person.
pub(crate) async fn check(
    ctx: &Ctx,
    whose: &str,
    identity: &Identity,
    card: Option<(&BankCard, &Mobile)>,
) -> Result<Verification> {
    let Some(vendor) = ctx.app.real_names.as_ref().filter(|_| can_check(&ctx.app, &identity.document)) else {
        return Ok(Verification::Format);
    };
    let card =
        card.filter(|(_, mobile)| mobile.has_country_code(86)).map(|(card, mobile)| (card.as_str(), mobile.local()));
    let question = Question { name: identity.name.as_str(), id_number: identity.document.number(), card };
    let (number, mobile) = card.unwrap_or_default();
    let hash = ctx.app.keys.index(&["identity check", question.name, question.id_number, number, mobile]);
    let check = Check { whose: whose.to_owned(), hash, identity: identity.clone() };
    let (beginning, ending) = (check.clone(), check);
    let answer = match ctx.write_with(WriteOptions::UNSYNCED, move |tx| beginning.begin(tx)).await? {
        Some(known) => Answer::Found(known),
        None => {
            let answer = vendor.ask(&question, &random::id(), ctx.app.now()).await;
            let answer = answer.inspect_err(|cause| tracing::warn!(%cause, "the real-name vendor gave no answer")).ok();
            ctx.write_with(WriteOptions::UNSYNCED, move |tx| ending.end(tx, answer)).await?;
            answer.ok_or(Error::TryLater)?
        }
    };
    let field = if card.is_some() { "bank_card" } else { "id_card" };
    match answer {
        Answer::Found(Finding::Match) => Ok(Verification::Vendor),
        Answer::Found(Finding::Mismatch) => Err(InputError::NoMatch).named(field),
        Answer::Found(Finding::NoRecord) => Err(InputError::NoRecord).named(field),
        Answer::Trouble(trouble) => Err(InputError::CardTrouble(trouble)).named(field),
    }
}

/// Makes this user's next checks go to the vendor. A finding does not say whose it was, so the time is noted instead.
pub(crate) fn forget(tx: &mut WriteTx, uid: &str) -> Result<()> {
    throttle::forget(tx, DAILY, uid)?;
    let now = tx.now;
    stash::put(tx, &[FORGOTTEN, uid], &now, REMEMBERED_FOR)
}

#[derive(Clone)]
struct Check {
    whose: String,
    hash: String,
    identity: Identity,
}

impl Check {
    fn allowance(&self, tx: &ReadTx) -> Allowance {
        Allowance::for_today(tx, DAILY, &self.whose, tx.app.settings.identity.checks_per_user_per_day)
    }

    /// Returns a remembered finding, or else reserves a check. A user may have only one under way, which keeps the
    /// daily count exact even though a check is counted only once the vendor answers.
    fn begin(&self, tx: &mut WriteTx) -> Result<Option<Finding>> {
        let outlasting = stash::get::<Time>(tx, &[FORGOTTEN, &self.whose])?.map_or(tx.now, |at| at + REMEMBERED_FOR);
        // Earlier releases also stored `NoRecord`.
        if let Some(known @ (Finding::Match | Finding::Mismatch)) =
            store::identity_checks::find(tx.conn, &self.hash, outlasting)?
        {
            return Ok(Some(known));
        }
        self.allowance(tx).check(tx)?;
        if throttle::take_once(tx, UNDER_WAY, &self.whose, LEASE)? { Ok(None) } else { Err(Error::TryLater) }
    }

    fn end(&self, tx: &mut WriteTx, answer: Option<Answer>) -> Result<()> {
        throttle::forget(tx, UNDER_WAY, &self.whose)?;
        let Some(answer) = answer else { return Ok(()) };
        self.allowance(tx).count(tx)?;
        let user = store::users::find(tx.conn, &self.whose)?.filter(|user| user.standing != Standing::Closed);
        if let (Answer::Found(finding), Some(user)) = (answer, user) {
            let details = Details { identity: self.identity.clone(), particulars: Particulars::default() };
            person_records::add_to_history(tx, &user.uid, Happening::Checked(finding), &details)?;
        }
        let Answer::Found(finding @ (Finding::Match | Finding::Mismatch)) = answer else { return Ok(()) };
        Ok(store::identity_checks::record(tx.conn, &self.hash, finding, tx.now + REMEMBERED_FOR)?)
    }
}
