//! What a user sees of themselves, and the details that they may simply edit.

use super::bank_steps::{self, StepUnderWay};
use super::identity_details::Status;
use crate::domain::assurance::Action;
use crate::domain::event::{Change, Event};
use crate::domain::language::Language;
use crate::domain::opening::Progress;
use crate::domain::partner::PORTAL;
use crate::domain::time::Time;
use crate::service::account::accounts::Account;
use crate::service::account::details::{self, Details};
use crate::service::account::identity::{self, Customer};
use crate::service::auth::activation::Missing;
use crate::service::auth::password_facts::PasswordFacts;
use crate::service::auth::permits;
use crate::service::auth::sessions::{self, Session};
use crate::service::auth::undo::HeldChanges;
use crate::service::banking::checks;
use crate::service::banking::holdings::Holdings;
use crate::service::kernel::{Ctx, Error, ReadTx, Result};
use crate::service::partners;
use crate::store::facts::facts;
use crate::store::links::Link;
use crate::store::user_rows::PasskeyCount;
use crate::store::users::{self, UserUpdate};

pub struct Profile {
    pub account: Account,
    pub customer: Option<Customer>,
    pub missing: Missing,
    pub progress: Progress,
    pub held_until: Option<Time>,
    /// The id and name of each partner whose link the user has yet to confirm.
    pub links_in_question: Vec<(String, String)>,
    /// A user with a proven contact and no passkey is offered one on their first day.
    pub(crate) is_offered_a_passkey: bool,
    pub(crate) held_changes: Option<HeldChanges>,
    pub(crate) steps: Vec<StepUnderWay>,
    /// The bank has lately declined a new payment password.
    pub(crate) is_pay_password_declined: bool,
    pub(crate) is_closed_by_bank: bool,
    pub(crate) awaits_resumption: bool,
    pub(crate) details: Status,
}

pub async fn own(ctx: &Ctx) -> Result<Profile> {
    checks::read_checked(ctx, read).await.map(|(_, profile)| profile)
}

/// `own` and `sessions::resume` in one read.
pub(crate) async fn resume(ctx: &Ctx) -> Result<Profile> {
    let (session, profile) = checks::read_checked(ctx, read).await?;
    sessions::note_use(ctx, &session).await.map(|()| profile)
}

facts! {
    struct ProfileFacts {
        holdings: Holdings,
        passwords: PasswordFacts,
        passkeys: PasskeyCount,
        links: Vec<Link>,
    }
}

fn read(tx: &mut ReadTx) -> Result<((Session, Profile), Option<String>)> {
    let (session, facts) = sessions::current_with(tx)?.ok_or(Error::SignedOut)?;
    let ProfileFacts { holdings, passwords, passkeys, links } = facts;
    let (steps, unchecked) = (bank_steps::under_way(tx, &holdings), holdings.uid_if_unchecked());
    let is_pay_password_declined = bank_steps::is_pay_password_declined(tx, &holdings);
    let (is_closed_by_bank, details) = (holdings.is_closed_by_bank(), Status::of(tx, &holdings)?);
    let (awaits_resumption, progress) = (holdings.awaits_resumption(), holdings.progress(tx, PORTAL));
    let account = holdings.account;
    account.check_standing()?;
    let in_question = links.into_iter().filter(|link| link.in_question).map(|link| link.partner_id);
    let hold = passwords.hold(tx.now);
    let profile = Profile {
        held_until: hold.map(|hold| hold.until),
        held_changes: hold.map(|hold| HeldChanges::load(tx, account.uid(), hold)).transpose()?,
        is_offered_a_passkey: tx.now < account.user.created_at + time::Duration::DAY
            && account.has_proven_contact()
            && passkeys.0 == 0,
        links_in_question: in_question
            .map(|id| partners::name(tx, &id).map(|name| (id, name)))
            .collect::<Result<_>>()?,
        customer: identity::customer(tx.app, &account)?,
        missing: Missing::of(tx.app, &passwords),
        steps,
        is_pay_password_declined,
        is_closed_by_bank,
        awaits_resumption,
        details,
        progress,
        account,
    };
    Ok(((session, profile), unchecked))
}

pub async fn update(ctx: &Ctx, details: Details) -> Result<()> {
    ctx.write(move |tx| {
        let account = permits::obtain(tx, Action::EditProfile)?.account;
        details::apply(tx, &account, details.clone())
    })
    .await
}

/// Messages follow the language that the user last chose.
pub async fn set_language(ctx: &Ctx, language: Language) -> Result<()> {
    ctx.write(move |tx| {
        let account = permits::obtain(tx, Action::EditProfile)?.account;
        if account.user.language == language {
            return Ok(());
        }
        users::update(tx.conn, account.uid(), &UserUpdate { language: Some(language), ..UserUpdate::default() })?;
        tx.record(
            Event::ProfileChanged,
            account.uid(),
            &[Change::replaced("language", account.user.language, language)],
        )
    })
    .await
}
