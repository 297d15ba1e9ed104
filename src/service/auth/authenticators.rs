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
use crate::service::kernel::{Named, Result, Tx, random};
use crate::store::authenticators;
use crate::store::read_ahead::SignInFacts;

const RECOVERY_CODES: usize = 10;
/// Five minutes.
const STEPS_OFF: i32 = 10;
/// A count of its own: the password's restarts whenever the password is right. Users share the name.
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

/// What was shown, or why it is refused. Either way the factor has changed and its transaction must commit.
pub(crate) type Judged = Result<SignInMethod, InputError>;

fn recovery_hash(tx: &Tx, code: &str) -> String {
    tx.app.keys.hash(&["recovery", &input::compact(code).unwrap_or_default().to_ascii_lowercase()])
}

impl Factor {
    /// Also gives the recovery codes.
    pub fn enrol(tx: &Tx, authenticator: Authenticator, code: &str) -> Result<(Self, Vec<String>), InputError> {
        let mut factor = Self { authenticator, last_step: 0, recovery_hashes: Vec::new(), revealed_steps: Vec::new() };
        factor.spend(tx, code)?;
        let codes = factor.renew_recovery_codes(tx);
        Ok((factor, codes))
    }

    pub fn renew_recovery_codes(&mut self, tx: &Tx) -> Vec<String> {
        // 112 bits, since they are kept under a fast hash.
        let code = || [(); 7].map(|()| hex::encode(random::bytes::<2>())).join("-");
        let codes: Vec<String> = (0..RECOVERY_CODES).map(|_| code()).collect();
        self.recovery_hashes = codes.iter().map(|code| recovery_hash(tx, code)).collect();
        codes
    }

    pub fn recovery_codes_left(&self) -> usize {
        self.recovery_hashes.len()
    }

    fn spend(&mut self, tx: &Tx, typed: &str) -> Judged {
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

    /// `owner` is a uid, or the owner of a staff member's password.
    pub fn judge(&mut self, tx: &mut Tx, owner: &str, typed: &str) -> Result<Judged> {
        let guesser = guess_counters::guesser(tx, owner)?;
        let judged = self.spend(tx, typed);
        throttle::guess(tx, GUESSES, &guesser, MAX_FAILURES.unsigned_abs(), LOCK, judged.is_ok())?;
        Ok(judged)
    }
}

/// Until when no more guesses are taken, from one kind of browser or the other.
pub(crate) fn locked_until(tx: &mut Tx, owner: &str) -> Result<Option<Time>> {
    guess_counters::barred_until(tx, owner, GUESSES, MAX_FAILURES.unsigned_abs())
}

fn is_caller_barred(tx: &mut Tx, owner: &str) -> Result<bool> {
    let guesser = guess_counters::guesser(tx, owner)?;
    Ok(Allowance::new(tx, GUESSES, &guesser, MAX_FAILURES.unsigned_abs(), LOCK).wait_secs(tx)? > 0)
}

pub(crate) fn unlock(tx: &mut Tx, owner: &str) -> Result<()> {
    guess_counters::guessers(owner).iter().try_for_each(|guesser| throttle::forget(tx, GUESSES, guesser))
}

pub(crate) fn is_enrolled(tx: &mut Tx, uid: &str) -> Result<bool> {
    tx.fact(uid, |it: &SignInFacts| Some(it.has_authenticator), |conn| Ok(authenticators::find(conn, uid)?.is_some()))
}

/// With when it was enrolled.
pub(crate) fn of_user(tx: &mut Tx, uid: &str) -> Result<Option<(Factor, Time)>> {
    authenticators::find(tx.conn, uid)?.map(|(sealed, at)| Ok((tx.app.keys.open(uid, &sealed)?, at))).transpose()
}

pub(crate) fn save(tx: &mut Tx, uid: &str, factor: &Factor) -> Result<()> {
    let sealed = tx.app.keys.seal(uid, factor)?;
    Ok(authenticators::save(tx.conn, uid, &sealed, tx.now)?)
}

/// The inner refusal is counted, so the transaction must commit.
pub(crate) fn check(tx: &mut Tx, account: &Account, typed: &str) -> Result<Result<SignInMethod>> {
    let uid = account.uid();
    let (mut factor, _) = of_user(tx, uid)?.ok_or(InputError::WrongOtp).named("otp")?;
    let judged = factor.judge(tx, uid, typed)?;
    save(tx, uid, &factor)?;
    if judged == Ok(SignInMethod::RecoveryCode) {
        notices::tell(tx, account, MessageKind::RecoveryCodeUsed, &[])?;
    } else if judged.is_err() && is_caller_barred(tx, uid)? {
        // Whoever this is has got past the first step.
        tx.record(Event::SecondFactorLocked, uid, &[])?;
        if Allowance::new(tx, "second factor locks", uid, guess_counters::NOTICES_PER_DAY, Duration::DAY).take(tx)? {
            notices::tell(tx, account, MessageKind::SecondFactorLocked, &[])?;
        }
    }
    Ok(judged.named("otp"))
}
