//! Authenticator apps and their recovery codes, for users and staff alike.

use serde::{Deserialize, Serialize};
use time::Duration;

use super::guess_counters;
use crate::domain::authenticator::Authenticator;
use crate::domain::event::Event;
use crate::domain::input::{self, InputError};
use crate::domain::lockout::{LOCK, MAX_FAILURES};
use crate::domain::message::MessageKind;
use crate::domain::session::SignInMethod;
use crate::domain::time::Time;
use crate::service::account::accounts::Account;
use crate::service::account::notices;
use crate::service::kernel::throttle::{self, Allowance};
use crate::service::kernel::{Named, ReadTx, Result, WriteTx, random};
use crate::store::authenticators;

const RECOVERY_CODES: usize = 10;
/// A code within this many time steps (five minutes) is answered with "your clock is off".
const STEPS_OFF: i32 = 10;
/// The counter of wrong authenticator codes, for users as well as staff. It is separate from the password's counter,
/// which restarts whenever the password is right.
const GUESSES: &str = "staff code";

#[derive(Serialize, Deserialize)]
pub(crate) struct Factor {
    authenticator: Authenticator,
    /// A code works once, so only later steps are accepted.
    last_step: u64,
    recovery_hashes: Vec<String>,
    /// Steps that were answered with "your clock is off". That confirms the code, so it is never accepted later.
    #[serde(default)]
    revealed_steps: Vec<u64>,
}

/// The method that a code proved, or why it is refused. The factor may change either way, so the caller must commit.
pub(crate) type Judged = Result<SignInMethod, InputError>;

fn recovery_hash(tx: &ReadTx, code: &str) -> String {
    tx.app.keys.hash(&["recovery", &input::compact(code).unwrap_or_default().to_ascii_lowercase()])
}

impl Factor {
    /// Creates a factor if `code` is right, and returns it with its recovery codes.
    pub fn enrol(tx: &ReadTx, authenticator: Authenticator, code: &str) -> Result<(Self, Vec<String>), InputError> {
        let mut factor = Self { authenticator, last_step: 0, recovery_hashes: Vec::new(), revealed_steps: Vec::new() };
        factor.spend(tx, code)?;
        let codes = factor.renew_recovery_codes(tx);
        Ok((factor, codes))
    }

    pub fn renew_recovery_codes(&mut self, tx: &ReadTx) -> Vec<String> {
        // A recovery code has 112 bits, since it is stored under a fast hash.
        let code = || [(); 7].map(|()| hex::encode(random::bytes::<2>())).join("-");
        let codes: Vec<String> = (0..RECOVERY_CODES).map(|_| code()).collect();
        self.recovery_hashes = codes.iter().map(|code| recovery_hash(tx, code)).collect();
        codes
    }

    pub fn recovery_codes_left(&self) -> usize {
        self.recovery_hashes.len()
    }

    fn spend(&mut self, tx: &ReadTx, typed: &str) -> Judged {
        let code = input::compact(typed)?;
        if let Some(step) = self.authenticator.step_of(&code, tx.now) {
            if step <= self.last_step || self.revealed_steps.contains(&step) {
                return Err(InputError::WrongOtp);
            }
            self.last_step = step;
            self.revealed_steps.retain(|revealed| *revealed > step);
            return Ok(SignInMethod::Authenticator);
        } else if let Some(step) =
            self.authenticator.step_within(STEPS_OFF, &code, tx.now).filter(|it| *it > self.last_step)
        {
            self.revealed_steps.push(step);
            return Err(InputError::ClockIsOff);
        }
        let hash = recovery_hash(tx, &code);
        let spent = self.recovery_hashes.extract_if(.., |kept| *kept == hash).count();
        if spent > 0 { Ok(SignInMethod::RecoveryCode) } else { Err(InputError::WrongOtp) }
    }

    /// Checks a code, and counts it if it is wrong. `owner` is a uid, or `staff:<name>`.
    pub fn judge(&mut self, tx: &mut WriteTx, owner: &str, typed: &str) -> Result<Judged> {
        tx.check_is_synced()?;
        let guesser = guess_counters::guesser(tx, owner)?;
        let judged = self.spend(tx, typed);
        throttle::guess(tx, GUESSES, &guesser, MAX_FAILURES.unsigned_abs(), LOCK, judged.is_ok())?;
        Ok(judged)
    }
}

/// When the lock on authenticator codes ends, whether it is on known or unknown browsers.
pub(crate) fn locked_until(tx: &mut ReadTx, owner: &str) -> Result<Option<Time>> {
    guess_counters::barred_until(tx, owner, GUESSES, MAX_FAILURES.unsigned_abs())
}

pub(super) fn is_caller_barred(tx: &mut ReadTx, owner: &str) -> Result<bool> {
    let guesser = guess_counters::guesser(tx, owner)?;
    Ok(Allowance::new(tx, GUESSES, &guesser, MAX_FAILURES.unsigned_abs(), LOCK).wait_secs(tx)? > 0)
}

pub(crate) fn unlock(tx: &mut WriteTx, owner: &str) -> Result<()> {
    guess_counters::guessers(owner).iter().try_for_each(|guesser| throttle::forget(tx, GUESSES, guesser))
}

/// The user's factor, and when it was enrolled.
pub(crate) fn of_user(tx: &mut ReadTx, uid: &str) -> Result<Option<(Factor, Time)>> {
    authenticators::find(tx.conn, uid)?.map(|(sealed, at)| Ok((tx.app.keys.open(uid, &sealed)?, at))).transpose()
}

pub(crate) fn save(tx: &mut WriteTx, uid: &str, factor: &Factor) -> Result<()> {
    let sealed = tx.app.keys.seal(uid, factor)?;
    Ok(authenticators::save(tx.conn, uid, &sealed, tx.now)?)
}

/// Checks a user's authenticator or recovery code. The inner `Err` is a counted guess, so the transaction must commit.
pub(crate) fn check(tx: &mut WriteTx, account: &Account, typed: &str) -> Result<Result<SignInMethod>> {
    let uid = account.uid();
    let (mut factor, _) = of_user(tx, uid)?.ok_or(InputError::WrongOtp).named("otp")?;
    let judged = factor.judge(tx, uid, typed)?;
    save(tx, uid, &factor)?;
    if judged == Ok(SignInMethod::RecoveryCode) {
        notices::tell(tx, account, MessageKind::RecoveryCodeUsed, &[])?;
    } else if judged.is_err() && is_caller_barred(tx, uid)? {
        // The lock is worth reporting, since the guesser has already passed the first step of sign-in.
        tx.record(Event::SecondFactorLocked, uid, &[])?;
        if Allowance::new(tx, "second factor locks", uid, guess_counters::NOTICES_PER_DAY, Duration::DAY).take(tx)? {
            notices::tell(tx, account, MessageKind::SecondFactorLocked, &[])?;
        }
    }
    Ok(judged.named("otp"))
}
