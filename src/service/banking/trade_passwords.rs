//! Keeping the payment password the same as the bank's trade password. A password that the bank declines is not kept.

use super::calls::{self, FormerPassword, SavedOrder};
use super::holdings::Holdings;
use super::news::Audience;
use crate::domain::event::{Change, Event};
use crate::domain::input::InputError;
use crate::domain::message::MessageKind;
use crate::domain::news::News;
use crate::domain::opening::{DeclineReason, OperationKind, Progress};
use crate::domain::partner::PORTAL;
use crate::domain::password::PasswordKind;
use crate::domain::session::SignInMethod;
use crate::domain::user::UserStatus;
use crate::service::account::accounts::Account;
use crate::service::account::notices;
use crate::service::kernel::{App, Named, Result, WriteTx};
use crate::store::bank_operations::{self, BankCall};
use crate::store::facts::{self, Key};
use crate::store::origins::{self, OriginRow};
use crate::store::passwords;
use crate::store::users::{self, UserUpdate};

/// Refuses to set, change or reset a user's payment password when the bank keeps it.
pub(crate) fn check_is_ours(app: &App) -> Result<()> {
    if app.bank.keeps_trade_password() { Err(InputError::KeptByBank).named("pay_password") } else { Ok(()) }
}

/// A first payment password makes a user active, wherever it is kept.
pub(crate) fn activate(tx: &mut WriteTx, account: &Account) -> Result<()> {
    let active =
        UserUpdate { status: Some(UserStatus::Active), activated_at: Some(Some(tx.now)), ..UserUpdate::default() };
    users::update(tx.conn, account.uid(), &active)?;
    tx.record(
        Event::Activated,
        account.uid(),
        &[Change::replaced("status", UserStatus::PreOpened, UserStatus::Active)],
    )?;
    Audience::of(tx, account.uid())?.record(tx, News::Activated)
}

fn on_their_way(holdings: &Holdings) -> impl Iterator<Item = &BankCall> {
    holdings.unsettled_calls().filter(|it| it.kind == OperationKind::SetTradePassword)
}

/// Sends the bank a new payment password, if it has an old one or is about to.
pub(crate) fn pass_on(tx: &mut WriteTx, account: &Account, md5: String, former: Option<FormerPassword>) -> Result<()> {
    let holdings = Holdings::load(tx, account.uid())?;
    let bank_has_one =
        on_their_way(&holdings).next().is_some() || holdings.progress(tx, PORTAL) >= Progress::TradePasswordSet;
    if tx.app.bank.keeps_trade_password() || !bank_has_one {
        return Ok(());
    }
    on_their_way(&holdings).filter(|it| it.is_under_way()).try_for_each(|it| calls::give_up(tx, it))?;
    calls::queue_password(tx, account, md5, former)
}

/// Goes back to the password that the bank has, or else to none, so that the person chooses another.
pub(super) fn take_back(
    tx: &mut WriteTx,
    holdings: &Holdings,
    declined: &BankCall,
    reason: DeclineReason,
) -> Result<()> {
    let (account, uid) = (&holdings.account, holdings.account.uid());
    let bank_has_one = holdings.progress(tx, PORTAL) >= Progress::TradePasswordSet;
    let former = SavedOrder::of(tx.app, declined)?.former_password.filter(|_| bank_has_one);
    if let Some(later) = on_their_way(holdings).find(|it| it.is_under_way()) {
        let saved = SavedOrder { former_password: former, ..SavedOrder::of(tx.app, later)? };
        let sealed_request = Some(tx.app.keys.seal(&later.idempotency_key, &saved)?);
        return Ok(bank_operations::revise(
            tx.conn,
            &later.idempotency_key,
            &BankCall { sealed_request, ..later.clone() },
        )?);
    }
    let all_origins: Vec<OriginRow> = facts::load(tx.conn, Key::Uid(uid))?.unwrap_or_default();
    let is_newer =
        |it: &OriginRow| it.credential == origins::name(SignInMethod::PayPassword) && it.made_at > declined.created_at;
    let is_replaced =
        all_origins.iter().any(is_newer) || passwords::find(tx.conn, uid, PasswordKind::Payment)?.is_none();
    // With no password at the bank yet, one whose step was merely left unfinished can be sent again.
    if is_replaced || (!bank_has_one && reason.is_unfinished()) {
        return Ok(());
    }
    passwords::delete(tx.conn, uid, PasswordKind::Payment)?;
    origins::delete(tx.conn, uid, SignInMethod::PayPassword)?;
    if let Some(FormerPassword { hash, origin }) = &former {
        passwords::set(tx.conn, uid, PasswordKind::Payment, &hash.newly_stamped(&tx.app.keys)?)?;
        origin.iter().try_for_each(|origin| origins::save(tx.conn, origin))?;
    }
    tx.record(Event::PayPasswordDeclined, uid, &[])?;
    // Even a first password was announced as set, so its owner must hear that it no longer is.
    notices::tell(tx, account, MessageKind::PayPasswordDeclined, &[])
}
