//! Real-name checks by a vendor. Each costs money, so they are limited, and none is repeated.

use time::Duration;

use crate::clouds::real_names::Question;
use crate::domain::bank_card::BankCard;
use crate::domain::document::{Document, DocumentKind, Identity};
use crate::domain::input::InputError;
use crate::domain::mobile::Mobile;
use crate::domain::user::{Finding, Verification};
use crate::service::kernel::throttle::{self, Allowance};
use crate::service::kernel::{App, Ctx, Error, Named, ReadTx, Result, WriteOptions, WriteTx, random};
use crate::store;

const REMEMBERED_FOR: Duration = Duration::days(30);
/// How long a check under way blocks the user's next one. It is longer than any call to a vendor.
const LEASE: Duration = Duration::seconds(25);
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
    let check = Check { whose: whose.to_owned(), hash };
    let (beginning, ending) = (check.clone(), check);
    let finding = match ctx.write_with(WriteOptions::UNSYNCED, move |tx| beginning.begin(tx)).await? {
        Some(known) => known,
        None => {
            let answer = vendor.ask(&question, &random::id(), ctx.app.now()).await;
            let finding =
                answer.inspect_err(|cause| tracing::warn!(%cause, "the real-name vendor gave no answer")).ok();
            ctx.write_with(WriteOptions::UNSYNCED, move |tx| ending.end(tx, finding)).await?;
            finding.ok_or(Error::TryLater)?
        }
    };
    let field = if card.is_some() { "bank_card" } else { "id_card" };
    match finding {
        Finding::Match => Ok(Verification::Vendor),
        Finding::Mismatch => Err(InputError::NoMatch).named(field),
        Finding::NoRecord => Err(InputError::NoRecord).named(field),
    }
}

#[derive(Clone)]
struct Check {
    whose: String,
    hash: String,
}

impl Check {
    fn allowance(&self, tx: &ReadTx) -> Allowance {
        Allowance::for_today(tx, "identity checks", &self.whose, tx.app.settings.identity.checks_per_user_per_day)
    }

    /// Returns a remembered finding, or else reserves a check. A user may have only one under way, which keeps the
    /// daily count exact even though a check is counted only once the vendor answers.
    fn begin(&self, tx: &mut WriteTx) -> Result<Option<Finding>> {
        if let Some(known) = store::identity_checks::find(tx.conn, &self.hash, tx.now)? {
            return Ok(Some(known));
        }
        self.allowance(tx).check(tx)?;
        if throttle::take_once(tx, UNDER_WAY, &self.whose, LEASE)? { Ok(None) } else { Err(Error::TryLater) }
    }

    fn end(&self, tx: &mut WriteTx, finding: Option<Finding>) -> Result<()> {
        throttle::forget(tx, UNDER_WAY, &self.whose)?;
        let Some(finding) = finding else { return Ok(()) };
        self.allowance(tx).count(tx)?;
        Ok(store::identity_checks::record(tx.conn, &self.hash, finding, tx.now + REMEMBERED_FOR)?)
    }
}
