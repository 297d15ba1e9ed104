//! Judging, hashing and storing a new password.

use serde::{Deserialize, Serialize};

use super::password_facts::PasswordFacts;
use super::passwords::{is_set, matches};
use crate::domain::input::InputError;
use crate::domain::lockout::{LOCK, MAX_FAILURES};
use crate::domain::password::{OldHash, Password, PasswordKind};
use crate::domain::session::SignInMethod;
use crate::service::account::accounts::Account;
use crate::service::account::stored_hashes::Hash;
use crate::service::banking::calls::FormerPassword;
use crate::service::banking::trade_passwords;
use crate::service::kernel::throttle::{self, Allowance};
use crate::service::kernel::{App, Ctx, Error, Named, ReadTx, Result, WriteOptions, WriteTx};
use crate::store::lockouts;
use crate::store::origins::{self, OriginRow};
use crate::store::passwords::{self, StoredPassword};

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

    pub fn stamped(&self, tx: &ReadTx) -> Result<StoredPassword> {
        Hash::Ours(self.hash.clone()).newly_stamped(&tx.app.keys)
    }

    /// Whether this very hash is still the owner's password.
    pub fn is_stored_in(&self, tx: &ReadTx, facts: &PasswordFacts) -> Result<bool> {
        let stored = facts.get(self.kind).map(|row| Hash::read(&tx.app.keys, &row.hash)).transpose()?;
        Ok(matches!(stored, Some(Hash::Ours(hash)) if hash == self.hash))
    }

    pub fn md5_for_bank(&self) -> Option<String> {
        self.md5_for_bank.clone()
    }

    /// `former` is the payment password that this one has replaced.
    pub fn pass_on_to_bank(&self, tx: &mut WriteTx, account: &Account, former: Option<FormerPassword>) -> Result<()> {
        self.md5_for_bank().map_or(Ok(()), |md5| trade_passwords::pass_on(tx, account, md5, former))
    }
}

/// Judges a login password that was chosen on a page.
pub(crate) async fn chosen_on_page(ctx: &Ctx, typed: String) -> Result<Password> {
    ctx.write_with(WriteOptions::UNSYNCED, |tx| throttle::limit_per_address(tx, "estimates")).await?;
    let letters: String = typed.to_lowercase().chars().filter(|it| it.is_alphabetic()).collect();
    if letters == ctx.app.settings.site_name.to_lowercase().replace(' ', "") {
        return Err(InputError::PasswordCommon).named("password");
    }
    ctx.app.form_checks.run(move |()| Password::new_from_page(&typed)).await?.named("password")
}

/// Hashes a new password for an owner who has no password of the other kind.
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

/// Hashes a new password, and compares it with the owner's other one. The outcome tests a guess at that other password,
/// so each comparison is counted first, at the rate of the lockout.
///
/// Equal passwords are refused only by `check_differs` or `store`. Call those after every other refusal: a caller who
/// could fail in some other way could repeat the comparison at no cost.
pub(crate) async fn prepare(ctx: &Ctx, owner: &str, kind: PasswordKind, password: &Password) -> Result<Prepared> {
    let whose = owner.to_owned();
    let other = ctx.read(move |tx| Ok(passwords::find(tx.conn, &whose, kind.other())?)).await?;
    if other.is_some() {
        let whose = format!("{owner} {kind} {}", ctx.caller.actor);
        ctx.write_with(WriteOptions::UNSYNCED, move |tx| {
            let comparisons = Allowance::new(tx, "pay comparisons", &whose, MAX_FAILURES.unsigned_abs(), LOCK);
            comparisons.check(tx).and_then(|()| comparisons.count(tx))
        })
        .await?;
    }
    prepare_beside(ctx, other, kind, password).await
}

/// `prepare` for a first payment password, once it has been permitted. No count is needed, since the first one that
/// differs from the login password is kept, and ends the comparisons.
pub(crate) async fn prepare_first_pay_password(
    ctx: &Ctx,
    facts: &PasswordFacts,
    password: &Password,
) -> Result<Prepared> {
    let login =
        facts.get(PasswordKind::Login).map(|it| StoredPassword { hash: it.hash.clone(), stamp: it.stamp.clone() });
    prepare_beside(ctx, login, PasswordKind::Payment, password).await
}

async fn prepare_beside(
    ctx: &Ctx,
    other: Option<StoredPassword>,
    kind: PasswordKind,
    password: &Password,
) -> Result<Prepared> {
    let is_equal_to_it = match &other {
        Some(other) => matches(ctx, password, other).await?,
        None => false,
    };
    let compared_with = other.map(|other| other.stamp);
    Ok(Prepared { compared_with, is_equal_to_it, ..prepare_first(ctx, kind, password).await? })
}

pub(crate) fn check_different(login: &Password, payment: &Password) -> Result<()> {
    if login.md5() == payment.md5() { Err(Error::PasswordsEqual) } else { Ok(()) }
}

/// Stores passwords that were prepared together, with their origins, and restarts their lockout counts. `facts` are those
/// of the origins' owner.
pub(crate) fn store(
    tx: &mut WriteTx,
    facts: &PasswordFacts,
    prepared: &[Prepared],
    origin_of: impl Fn(&ReadTx, SignInMethod) -> OriginRow,
) -> Result<()> {
    for password in prepared {
        match facts.get(password.kind.other()) {
            // The other password changed meanwhile, so the two may now be equal.
            Some(other) if Some(&other.stamp) != password.compared_with.as_ref() => return Err(Error::Gone),
            Some(_) => password.check_differs()?,
            None => {}
        }
    }
    for password in prepared {
        let (stored, origin) = (password.stamped(tx)?, origin_of(tx, password.kind.method()));
        passwords::set_with_origin(tx.conn, password.kind, &stored, &origin)?;
        if facts.has_lockouts(password.kind) {
            lockouts::clear_all(tx.conn, &origin.owner, password.kind)?;
        }
    }
    Ok(())
}

/// Stores a staff member's password, which has no origin and no other password to differ from.
pub(crate) fn store_for_staff(tx: &mut WriteTx, owner: &str, password: &Prepared) -> Result<()> {
    let stored = password.stamped(tx)?;
    passwords::set(tx.conn, owner, password.kind, &stored)?;
    Ok(lockouts::clear_all(tx.conn, owner, password.kind)?)
}

/// A new user's two passwords.
pub(crate) async fn prepare_pair(ctx: &Ctx, login: &Password, payment: &Password) -> Result<Vec<Prepared>> {
    check_different(login, payment)?;
    Ok(vec![
        prepare_first(ctx, PasswordKind::Login, login).await?,
        prepare_first(ctx, PasswordKind::Payment, payment).await?,
    ])
}

/// Copies a password and its origin from `from` to `heir`, unless `heir` already has one of this kind.
pub(crate) fn inherit(tx: &mut WriteTx, heir: &str, from: &str, kind: PasswordKind) -> Result<()> {
    let facts = PasswordFacts::load(tx, from)?;
    match facts.get(kind) {
        Some(stored) if !is_set(tx, heir, kind)? => {
            // The hash is encrypted again, since a key rotation under way could miss a plain copy.
            let hash = Hash::read(&tx.app.keys, &stored.hash)?.written(&tx.app.keys)?;
            passwords::set(tx.conn, heir, kind, &StoredPassword { hash, stamp: stored.stamp.clone() })?;
            let copy = facts.origin_row(kind.method()).map(|row| OriginRow { owner: heir.to_owned(), ..row.clone() });
            Ok(copy.iter().try_for_each(|origin| origins::save(tx.conn, origin))?)
        }
        _ => Ok(()),
    }
}

pub(crate) fn imported(app: &App, old: &OldHash) -> Result<StoredPassword> {
    Hash::Imported(old.clone()).newly_stamped(&app.keys)
}
