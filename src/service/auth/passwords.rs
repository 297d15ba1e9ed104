//! Checking and storing passwords.

use serde::{Deserialize, Serialize};

use super::guess_counters::{self, Counter};
use super::stored_hashes::Hash;
use crate::domain::input::InputError;
use crate::domain::lockout::{LOCK, MAX_FAILURES};
use crate::domain::password::{OldHash, Password, PasswordKind};
use crate::service::account::accounts::Account;
use crate::service::banking::calls;
use crate::service::kernel::throttle::{self, Allowance};
use crate::service::kernel::{App, Ctx, Error, Named, Result, Tx, random};
use crate::store::lockouts;
use crate::store::passwords::{self, StoredPassword};
use crate::store::read_ahead::{Depth, Key, SignInFacts};

/// A password about to be guessed at.
pub(crate) struct Target {
    counter: Counter,
    stored: Option<StoredPassword>,
    pub failures: i32,
    /// For the transaction that follows a right guess.
    pub reads_ahead: bool,
}

/// Refuses before any hashing, if it can.
pub(crate) fn target(tx: &mut Tx, subject: &str, kind: PasswordKind) -> Result<Target> {
    guess_counters::check_address(tx, Some(subject))?;
    let counter = Counter::of_caller(tx, subject, kind)?;
    let failures = counter.check(tx)?.map_or(0, |count| count.failures);
    Ok(Target { counter, stored: find(tx, subject, kind)?, failures, reads_ahead: false })
}

pub(crate) async fn check(ctx: &Ctx, uid: &str, kind: PasswordKind, password: &Password) -> Result<Verified> {
    let uid = uid.to_owned();
    ctx.read(move |tx| target(tx, &uid, kind)).await?.guess(ctx, password, |_, verified| Ok(verified)).await
}

impl Target {
    /// The lock is read again after the hash, in the transaction that counts. That is what keeps the
    /// count exact under parallel guesses, without turning away parallel right passwords.
    /// After a right one, `then` runs in that same transaction.
    pub async fn guess<T: Send + 'static>(
        self,
        ctx: &Ctx,
        password: &Password,
        then: impl Fn(&mut Tx, Verified) -> Result<T> + Send + 'static,
    ) -> Result<T> {
        let Self { counter, stored, reads_ahead, .. } = self;
        let (hasher, kind) = (&ctx.app.hasher, counter.kind);
        let has_password = stored.is_some();
        let matched = match stored {
            Some(stored) => matches(ctx, password, &stored).await?.then_some(stored),
            // Takes as long as a real guess.
            None => hasher.hash(password).await.map(|_| None)?,
        };
        let Some(stored) = matched else {
            let failures = ctx.write_unsynced(move |tx| counter.count_failure(tx, has_password)).await?;
            return Err(Error::WrongPassword { kind, failures });
        };
        let rehashed = match Hash::read(&ctx.app.keys, &stored.hash)? {
            Hash::Ours(hash) if hasher.is_current(&hash) => None,
            _ => Some(Hash::Ours(hasher.hash(password).await?)),
        };
        let verified = Verified { owner: counter.owner.clone(), kind, stamp: stored.stamp };
        ctx.write_unsynced(move |tx| {
            if reads_ahead {
                tx.read_ahead(Key::Uid(&verified.owner), Depth::SignIn)?;
            }
            verified.confirm(tx)?;
            counter.count_success(tx)?;
            if let Some(hash) = &rehashed {
                let hash = hash.written(&tx.app.keys)?;
                passwords::set(
                    tx.conn,
                    &verified.owner,
                    kind,
                    &StoredPassword { hash, stamp: verified.stamp.clone() },
                )?;
            }
            then(tx, verified.clone())
        })
        .await
    }
}

async fn matches(ctx: &Ctx, password: &Password, stored: &StoredPassword) -> Result<bool> {
    let (old, guess) = match Hash::read(&ctx.app.keys, &stored.hash)? {
        Hash::Ours(hash) => return ctx.app.hasher.verify(password, &hash).await,
        Hash::Imported(old) => (old, password.clone()),
    };
    if !matches!(old, OldHash::Bcrypt(_)) {
        // Or an imported name would be answered faster than one that no one has.
        ctx.app.hasher.hash(password).await?;
    }
    ctx.app.hasher.workers.run(move |_| old.matches(&guess)).await
}

pub(crate) fn imported(app: &App, old: &OldHash) -> Result<StoredPassword> {
    newly_stamped(app, &Hash::Imported(old.clone()))
}

fn newly_stamped(app: &App, hash: &Hash) -> Result<StoredPassword> {
    Ok(StoredPassword { hash: hash.written(&app.keys)?, stamp: random::letters_and_digits(12) })
}

/// Proof that a password was given rightly.
#[derive(Clone)]
pub(crate) struct Verified {
    pub owner: String,
    kind: PasswordKind,
    stamp: String,
}

impl Verified {
    /// Call in the transaction that relies on it: a reset may have come between.
    pub fn confirm(&self, tx: &mut Tx) -> Result<()> {
        if stamp(tx, &self.owner, self.kind)?.as_ref() != Some(&self.stamp) {
            return Err(Error::WrongPassword { kind: self.kind, failures: 0 });
        }
        Ok(())
    }
}

fn stamp(tx: &mut Tx, owner: &str, kind: PasswordKind) -> Result<Option<String>> {
    Ok(find(tx, owner, kind)?.map(|stored| stored.stamp))
}

fn find(tx: &mut Tx, owner: &str, kind: PasswordKind) -> Result<Option<StoredPassword>> {
    let login = |it: &SignInFacts| it.login_password.clone().map(|(hash, stamp, _)| StoredPassword { hash, stamp });
    tx.fact(
        owner,
        |it: &SignInFacts| (kind == PasswordKind::Login).then(|| login(it)),
        |conn| passwords::find(conn, owner, kind),
    )
}

pub(crate) fn is_set(tx: &mut Tx, owner: &str, kind: PasswordKind) -> Result<bool> {
    Ok(stamp(tx, owner, kind)?.is_some())
}

/// `is_set`, outside a transaction.
pub(crate) async fn has(ctx: &Ctx, owner: &str, kind: PasswordKind) -> Result<bool> {
    let owner = owner.to_owned();
    ctx.read(move |tx| is_set(tx, &owner, kind)).await
}

/// A new password, hashed outside any transaction.
#[derive(Clone, Serialize, Deserialize)]
pub(crate) struct Prepared {
    pub kind: PasswordKind,
    hash: String,
    /// The stamp of the password of the other kind that this one was compared with.
    compared_with: Option<String>,
    is_equal_to_it: bool,
    /// A payment password also goes to the bank.
    md5_for_bank: Option<String>,
}

impl Prepared {
    pub fn check_differs(&self) -> Result<()> {
        if self.is_equal_to_it { Err(Error::PasswordsEqual) } else { Ok(()) }
    }

    pub fn stamped(&self, tx: &Tx) -> Result<StoredPassword> {
        newly_stamped(tx.app, &Hash::Ours(self.hash.clone()))
    }

    pub fn pass_on_to_bank(&self, tx: &mut Tx, account: &Account) -> Result<()> {
        self.md5_for_bank.clone().map_or(Ok(()), |md5| calls::pass_on_pay_password(tx, account, md5))
    }
}

/// Judges a login password that was chosen on a page.
pub(crate) async fn chosen_on_page(ctx: &Ctx, typed: String) -> Result<Password> {
    ctx.write_unsynced(|tx| throttle::ration(tx, "estimates")).await?;
    let letters: String = typed.to_lowercase().chars().filter(|it| it.is_alphabetic()).collect();
    if letters == ctx.app.settings.site_name.to_lowercase().replace(' ', "") {
        return Err(InputError::PasswordCommon).named("password");
    }
    ctx.app.form_checks.run(move |()| Password::new_from_page(&typed)).await?.named("password")
}

/// For an owner who has no password of the other kind.
pub(crate) async fn prepare_first(ctx: &Ctx, kind: PasswordKind, password: &Password) -> Result<Prepared> {
    let md5_for_bank = (kind == PasswordKind::Payment).then(|| password.md5().to_owned());
    Ok(Prepared {
        kind,
        hash: ctx.app.hasher.hash(password).await?,
        compared_with: None,
        is_equal_to_it: false,
        md5_for_bank,
    })
}

/// For a caller who has shown who they are, and may hear at once that the two passwords are equal.
/// That answer tests a guess at the payment password, so each is counted first, at the rate of the lockout.
pub(crate) async fn prepare(ctx: &Ctx, owner: &str, kind: PasswordKind, password: &Password) -> Result<Prepared> {
    if kind == PasswordKind::Login && has(ctx, owner, PasswordKind::Payment).await? {
        let whose = format!("{owner} {}", ctx.caller.actor);
        ctx.write_unsynced(move |tx| {
            let comparisons = Allowance::new(tx, "pay comparisons", &whose, MAX_FAILURES.unsigned_abs(), LOCK);
            comparisons.check(tx).and_then(|()| comparisons.count(tx))
        })
        .await?;
    }
    let prepared = prepare_silently(ctx, owner, kind, password).await?;
    prepared.check_differs().map(|()| prepared)
}

/// For a change that spends a code. It leaves `PasswordsEqual` to `store`, after the code is spent: any earlier, one code
/// would allow many guesses at the other password.
pub(crate) async fn prepare_silently(
    ctx: &Ctx,
    owner: &str,
    kind: PasswordKind,
    password: &Password,
) -> Result<Prepared> {
    let owner = owner.to_owned();
    let other = ctx.read(move |tx| Ok(passwords::find(tx.conn, &owner, kind.other())?)).await?;
    let is_equal_to_it = match &other {
        Some(other) => matches(ctx, password, other).await?,
        None => false,
    };
    let compared_with = other.map(|other| other.stamp);
    Ok(Prepared { compared_with, is_equal_to_it, ..prepare_first(ctx, kind, password).await? })
}

/// Of the login password. Nothing is counted, so it is only for a caller who has just given that.
pub(crate) async fn is_the_present_one(ctx: &Ctx, owner: &str, password: &Password) -> Result<bool> {
    let owner = owner.to_owned();
    match ctx.read(move |tx| find(tx, &owner, PasswordKind::Login)).await? {
        Some(stored) => matches(ctx, password, &stored).await,
        None => Ok(false),
    }
}

pub(crate) fn check_different(login: &Password, payment: &Password) -> Result<()> {
    if login.md5() == payment.md5() { Err(Error::PasswordsEqual) } else { Ok(()) }
}

/// Stores passwords that were prepared together, and restarts their lockout counts.
pub(crate) fn store(tx: &mut Tx, owner: &str, prepared: &[Prepared]) -> Result<()> {
    for password in prepared {
        match stamp(tx, owner, password.kind.other())? {
            // The other password changed meanwhile, so the two may now be equal.
            other @ Some(_) if other != password.compared_with => return Err(Error::Gone),
            Some(_) => password.check_differs()?,
            None => {}
        }
    }
    for password in prepared {
        let stored = password.stamped(tx)?;
        passwords::set(tx.conn, owner, password.kind, &stored)?;
        lockouts::clear_all(tx.conn, owner, password.kind)?;
    }
    Ok(())
}

/// A new user's two passwords.
pub(crate) async fn prepare_pair(ctx: &Ctx, login: &Password, payment: &Password) -> Result<Vec<Prepared>> {
    check_different(login, payment)?;
    Ok(vec![
        prepare_first(ctx, PasswordKind::Login, login).await?,
        prepare_first(ctx, PasswordKind::Payment, payment).await?,
    ])
}

/// Unless the heir has a password of this kind already.
pub(crate) fn inherit(tx: &mut Tx, heir: &str, from: &str, kind: PasswordKind) -> Result<()> {
    match passwords::find(tx.conn, from, kind)? {
        Some(stored) if !is_set(tx, heir, kind)? => {
            // A plain copy could slip behind a rotation.
            let hash = Hash::read(&tx.app.keys, &stored.hash)?.written(&tx.app.keys)?;
            Ok(passwords::set(tx.conn, heir, kind, &StoredPassword { hash, ..stored })?)
        }
        _ => Ok(()),
    }
}
