//! Checking a password that someone has given.

use super::guess_counters::{self, Counter};
use super::password_facts::PasswordFacts;
use crate::domain::password::{OldHash, Password, PasswordKind};
use crate::service::account::stored_hashes::Hash;
use crate::service::kernel::{Ctx, Error, ReadTx, Result, WriteOptions, WriteTx};
use crate::store::passwords::{self, StoredPassword};

/// A password about to be guessed at.
pub(crate) struct Target {
    counter: Counter,
    stored: Option<StoredPassword>,
    pub failures: i32,
}

/// A guess that matched its hash. It allows nothing until a transaction has accepted it.
pub(crate) struct RightGuess {
    counter: Counter,
    verified: Verified,
    /// The same password hashed with the current parameters, if the stored hash is outdated.
    rehashed: Option<Hash>,
}

pub(crate) async fn check(ctx: &Ctx, owner: &str, kind: PasswordKind, password: &Password) -> Result<Verified> {
    check_and_then(ctx, owner, kind, password, |_| Ok(())).await
}

/// After a right password, `then` runs in the transaction that accepts it.
pub(crate) async fn check_and_then(
    ctx: &Ctx,
    owner: &str,
    kind: PasswordKind,
    password: &Password,
    then: impl Fn(&mut WriteTx) -> Result<()> + Send + 'static,
) -> Result<Verified> {
    let owner = owner.to_owned();
    let target = ctx.read(move |tx| {
        let facts = PasswordFacts::load(tx, &owner)?;
        Target::new(tx, &owner, kind, &facts)
    });
    let guess = target.await?.guess(ctx, password).await?;
    ctx.write_with(WriteOptions::UNSYNCED, move |tx| {
        let verified = guess.accept_alone(tx)?;
        then(tx).map(|()| verified)
    })
    .await
}

impl Target {
    /// Refuses a locked password or a throttled caller, before any hashing.
    pub fn new(tx: &mut ReadTx, owner: &str, kind: PasswordKind, facts: &PasswordFacts) -> Result<Self> {
        if let Some(hold) = facts.hold_on_pay_password(tx.now).filter(|_| kind == PasswordKind::Payment) {
            return Err(Error::Held { until: hold.until });
        }
        let stored = facts.get(kind).map(|row| StoredPassword { hash: row.hash.clone(), stamp: row.stamp.clone() });
        Self::of_stored(tx, owner, kind, facts, stored)
    }

    /// `new` for a password other than the owner's present one, or for none. Guesses go to the same counter.
    pub fn of_stored(
        tx: &mut ReadTx,
        owner: &str,
        kind: PasswordKind,
        facts: &PasswordFacts,
        stored: Option<StoredPassword>,
    ) -> Result<Self> {
        let counter = Counter::of_caller(tx, owner, kind, facts)?;
        guess_counters::check_address(tx, counter.is_of_known_browser)?;
        let failures = counter.check(tx, facts)?.map_or(0, |count| count.failures);
        Ok(Self { counter, stored, failures })
    }

    /// A wrong guess is counted in a transaction of its own, where no rollback can undo it.
    pub async fn guess(self, ctx: &Ctx, password: &Password) -> Result<RightGuess> {
        let Self { counter, stored, .. } = self;
        let (hasher, kind) = (&ctx.app.hasher, counter.kind);
        let has_password = stored.is_some();
        let matched = match stored {
            Some(stored) => matches(ctx, password, &stored).await?.then_some(stored),
            // With no password to compare, hashing anyway makes the answer take as long as a real one.
            None => hasher.hash(password).await.map(|_| None)?,
        };
        let Some(stored) = matched else {
            let counted = ctx.write_with(WriteOptions::UNSYNCED, move |tx| counter.count_failure(tx, has_password));
            return Err(Error::WrongPassword { kind, failures: counted.await? });
        };
        let rehashed = match Hash::read(&ctx.app.keys, &stored.hash)? {
            Hash::Ours(hash) if hasher.is_current(&hash) => None,
            _ => Some(Hash::Ours(hasher.hash(password).await?)),
        };
        let verified = Verified { owner: counter.owner.clone(), kind, stamp: stored.stamp };
        Ok(RightGuess { counter, verified, rehashed })
    }
}

impl RightGuess {
    pub fn owner(&self) -> &str {
        &self.verified.owner
    }

    /// `facts` must be the owner's, loaded in this transaction. Checking the lock again here, after the hash, keeps the
    /// count exact under parallel guesses without turning away parallel right passwords.
    ///
    /// Call it before anything else that can refuse. Otherwise that refusal would tell the right guess from the wrong ones
    /// that the lock has turned away.
    pub fn accept(&self, tx: &mut WriteTx, facts: &PasswordFacts) -> Result<Verified> {
        let Verified { owner, kind, stamp } = &self.verified;
        self.verified.check_is_current(facts.get(*kind).map(|row| row.stamp.as_str()))?;
        self.counter.count_success(tx, facts)?;
        if let Some(hash) = &self.rehashed {
            let stored = StoredPassword { hash: hash.written(&tx.app.keys)?, stamp: stamp.clone() };
            passwords::set(tx.conn, owner, *kind, &stored)?;
        }
        Ok(self.verified.clone())
    }

    /// `accept`, for a transaction that has not loaded the owner's facts.
    pub fn accept_alone(&self, tx: &mut WriteTx) -> Result<Verified> {
        let facts = PasswordFacts::load(tx, self.owner())?;
        self.accept(tx, &facts)
    }

    /// `accept`, in a transaction of its own, for a guess at a password that has since been replaced.
    pub async fn accept_as_former(self, ctx: &Ctx) -> Result<()> {
        ctx.write_with(WriteOptions::UNSYNCED, move |tx| {
            let facts = PasswordFacts::load(tx, self.owner())?;
            self.counter.count_success(tx, &facts)
        })
        .await
    }
}

pub(super) async fn matches(ctx: &Ctx, password: &Password, stored: &StoredPassword) -> Result<bool> {
    let (old, guess) = match Hash::read(&ctx.app.keys, &stored.hash)? {
        Hash::Ours(hash) => return ctx.app.hasher.verify(password, &hash).await,
        Hash::Imported(old) => (old, password.clone()),
    };
    if !matches!(old, OldHash::Bcrypt(_)) {
        // Hash anyway, or an imported user's name would be answered faster than an unknown name.
        ctx.app.hasher.hash(password).await?;
    }
    ctx.app.hasher.workers.run(move |_| old.matches(&guess)).await
}

/// Proof that a password was given rightly.
#[derive(Clone)]
pub(crate) struct Verified {
    pub owner: String,
    kind: PasswordKind,
    stamp: String,
}

impl Verified {
    /// Call this in the transaction that relies on the password, since a reset may have come between.
    pub fn confirm(&self, tx: &mut ReadTx) -> Result<()> {
        let stored = passwords::find(tx.conn, &self.owner, self.kind)?;
        self.check_is_current(stored.as_ref().map(|stored| stored.stamp.as_str()))
    }

    fn check_is_current(&self, stamp: Option<&str>) -> Result<()> {
        if stamp == Some(&self.stamp) { Ok(()) } else { Err(Error::WrongPassword { kind: self.kind, failures: 0 }) }
    }
}

pub(crate) fn is_set(tx: &mut ReadTx, owner: &str, kind: PasswordKind) -> Result<bool> {
    Ok(passwords::find(tx.conn, owner, kind)?.is_some())
}

/// `is_set`, outside a transaction.
pub(crate) async fn has(ctx: &Ctx, owner: &str, kind: PasswordKind) -> Result<bool> {
    let owner = owner.to_owned();
    ctx.read(move |tx| is_set(tx, &owner, kind)).await
}

/// Whether this is the current login password. No guess is counted, so the caller must have just given that password.
pub(crate) async fn is_the_present_one(ctx: &Ctx, owner: &str, password: &Password) -> Result<bool> {
    let owner = owner.to_owned();
    match ctx.read(move |tx| Ok(passwords::find(tx.conn, &owner, PasswordKind::Login)?)).await? {
        Some(stored) => matches(ctx, password, &stored).await,
        None => Ok(false),
    }
}
