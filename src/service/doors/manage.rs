//! What the operator's own systems can do to any user. None of it gives a way in, or shows anything unmasked.

use time::Duration;

use crate::domain::assurance::Action;
use crate::domain::deny_list::Deniable;
use crate::domain::figures::Period;
use crate::domain::news::OutwardStanding;
use crate::domain::opening::Progress;
use crate::domain::partner::PORTAL;
use crate::domain::power::Power;
use crate::domain::restriction::{RestrictionAuthor, RestrictionKind, Restrictions};
use crate::domain::time::Time;
use crate::domain::user::{Standing, UserStatus};
use crate::domain::who::Who;
use crate::service::account::accounts::{self, Account};
use crate::service::account::{holds, identity, restrictions};
use crate::service::auth::credentials::Credentials;
use crate::service::auth::permits::Requester;
use crate::service::auth::restricting;
use crate::service::banking::denials;
use crate::service::banking::holdings::Holdings;
use crate::service::kernel::figures::{self, Daily};
use crate::service::kernel::throttle::Allowance;
use crate::service::kernel::{Block, Ctx, Error, ReadTx, Result, WriteOptions, WriteTx};
use crate::store::facts::Facts;

/// An ID number is a proof at sign-in, and anyone who knows a birthday and a town needs only a thousand guesses at it.
const MISSED_DOCUMENTS_PER_DAY: u32 = 100;

pub(crate) struct Numbers {
    pub uid: String,
    pub user_no: String,
    pub standing: OutwardStanding,
    pub restrictions: Restrictions,
}

/// A user, with every personal value masked.
pub(crate) struct Found {
    pub numbers: Numbers,
    pub is_active: bool,
    pub is_closing: bool,
    pub held_until: Option<Time>,
    pub progress: Progress,
    pub mobile: Option<String>,
    pub email: Option<String>,
    pub real_name: Option<String>,
    pub document: Option<String>,
}

impl Numbers {
    fn of(tx: &mut ReadTx, account: &Account) -> Result<Self> {
        let (user, standing) = (&account.user, account.outward_standing());
        Ok(Self {
            uid: user.uid.clone(),
            user_no: user.user_no.clone(),
            standing,
            restrictions: restrictions::of(tx, user)?,
        })
    }
}

/// `None` has counted a miss, so the transaction must commit.
fn look_up<F: Facts>(tx: &mut WriteTx, partner_id: &str, who: &Who) -> Result<Option<F>> {
    let misses = Allowance::new(tx, "missed documents", partner_id, MISSED_DOCUMENTS_PER_DAY, Duration::DAY);
    let misses = who.is_a_document().then_some(misses);
    misses.iter().try_for_each(|it| it.check(tx))?;
    let found = accounts::find_named(tx, who)?;
    misses.iter().filter(|_| found.is_none()).try_for_each(|it| it.count(tx))?;
    Ok(found)
}

pub(crate) async fn find(ctx: &Ctx, who: Who) -> Result<Found> {
    let partner = ctx.caller.manager(Power::Find)?;
    let found = ctx.write_with(WriteOptions::UNSYNCED, move |tx| look_up::<Account>(tx, &partner.id, &who));
    let account = found.await?.ok_or(Error::UserNotFound)?;
    ctx.read(move |tx| {
        let identity = identity::customer(tx.app, &account)?.map(|it| it.identity);
        Ok(Found {
            numbers: Numbers::of(tx, &account)?,
            is_active: account.user.status == UserStatus::Active,
            is_closing: account.user.closure_requested_at.is_some(),
            held_until: holds::of(tx, account.uid())?.map(|hold| hold.until),
            progress: Holdings::load(tx, account.uid())?.progress(tx, PORTAL).min(Progress::TradePasswordSet),
            mobile: account.mobile().map(|it| it.masked()),
            email: account.email().map(|it| it.masked()),
            real_name: identity.as_ref().map(|it| it.name.masked()),
            document: identity.map(|it| it.document.masked()),
        })
    })
    .await
}

/// A context that carries the reason into the audit log, and the calling partner's id.
fn acting(ctx: &Ctx, power: Power, reason: String) -> Result<(Ctx, String)> {
    let partner_id = ctx.caller.manager(power)?.id.clone();
    Ok((ctx.with(|caller| caller.reason = Some(reason)), partner_id))
}

/// Places or lifts the caller's own restriction, and returns how the user then stands.
pub(crate) async fn restrict(
    ctx: &Ctx,
    who: Who,
    kind: RestrictionKind,
    is_set: bool,
    reason: String,
) -> Result<Numbers> {
    let (ctx, partner_id) = acting(ctx, Power::Restrict, reason)?;
    let done = ctx.write(move |tx| {
        let Some(own) = look_up::<Credentials>(tx, &partner_id, &who)? else { return Ok(None) };
        if is_set && own.account.user.standing == Standing::Closed {
            return Err(Error::Blocked(Block::Closed));
        }
        let account = Requester::of(tx, own)?.permit(Action::PartnerRestrict)?.account;
        restricting::set(tx, &account, &[kind], &RestrictionAuthor::Partner(partner_id.clone()), is_set)?;
        let account = accounts::load(tx, account.uid())?;
        Numbers::of(tx, &account).map(Some)
    });
    done.await?.ok_or(Error::UserNotFound)
}

/// The answer does not say whether anyone has the value, or this would be a way round the limit on misses.
pub(crate) async fn deny(ctx: &Ctx, value: Deniable, is_denied: bool, reason: String) -> Result<()> {
    let (ctx, partner_id) = acting(ctx, Power::Deny, reason)?;
    let author = RestrictionAuthor::Partner(partner_id);
    ctx.write(move |tx| match is_denied {
        true => denials::add(tx, &value, &author).map(drop),
        false => denials::remove_own(tx, &value, &author),
    })
    .await
}

pub(crate) async fn report(ctx: &Ctx, period: Period) -> Result<Daily> {
    ctx.caller.manager(Power::Reports)?;
    figures::of(ctx, period).await
}
