//! "This wasn't me": proving that one owned the account before its hold, and undoing what started that hold.
//!
//! The owner may have no way in left, so an undoing is a challenge of its own, and needs no session.

use super::admission::{Needs, Sufficient};
use super::challenges::{self, Challenge};
use super::evidence::Evidence;
use super::intent::Intent;
use super::offered_proofs::Offered;
use super::passed::{Passed, Then};
use super::passwords::{self, Target};
use super::permits::Requester;
use super::repeats::IdempotentRequest;
use super::undo_items::{self, UndoItem};
use super::{passkeys, restoring, sign_in_names};
use crate::domain::assurance::{Action, Credential, Hold, Origin, Proof};
use crate::domain::code::{ChallengeState, Purpose};
use crate::domain::identifier::{Contact, Identifier};
use crate::domain::password::{Password, PasswordKind};
use crate::domain::session::SignInMethod;
use crate::service::account::accounts;
use crate::service::kernel::{Conflict, Ctx, Error, ReadTx, Result, WriteOptions, WriteTx, present};
use crate::store;
use crate::store::origins::OriginRow;

/// Narrows a requester to the credentials that are older than their hold, and adds those that the hold has kept.
fn before_the_hold(tx: &mut ReadTx, mut requester: Requester) -> Result<Requester> {
    requester.own.passwords.hold_id(tx.now).ok_or(Conflict::NothingToUndo)?;
    let origin = |row: Option<OriginRow>| Origin {
        counts_as: row.map(|it| it.counts_as).unwrap_or_default(),
        ..Origin::default()
    };
    let mut former = Vec::new();
    for item in undo_items::of(tx, requester.account().uid())? {
        match item {
            UndoItem::Contact { contact: Some(contact), origin: row, still_counts: true, kind } => {
                former.push(Credential { method: contact.method(), origin: origin(row) });
                requester.contacts.retain(|present| present.kind() != kind);
                requester.contacts.push(contact);
            }
            // Only the user can replace a payment password, and may have done so because it was stolen.
            UndoItem::Password { kind: PasswordKind::Login, hash, origin: row } => {
                former.push(Credential { method: SignInMethod::Password, origin: origin(row) });
                requester.former_password = Some(hash.written(&tx.app.keys)?);
            }
            _ => {}
        }
    }
    let situation = requester.situation.for_undoing(&former);
    requester.contacts.retain(|contact| situation.credential(contact.method()).is_some());
    Ok(Requester { situation, ..requester })
}

fn requester(tx: &mut ReadTx, uid: &str) -> Result<Requester> {
    let present = Requester::load(tx, uid)?;
    before_the_hold(tx, present)
}

pub(super) fn requester_of(tx: &mut ReadTx, challenge: &Challenge) -> Result<Requester> {
    let requester = requester(tx, challenge.uid.as_deref().ok_or(Error::DeadCode)?)?;
    requester.account().check_standing()?;
    Ok(challenge.evidence.given_by(requester))
}

/// The account on hold that this name leads to, or led to before the hold.
fn held_account(tx: &mut ReadTx, name: &Identifier) -> Result<Option<Requester>> {
    let mut uids = match name {
        Identifier::Contact(contact) => store::undo_items::former_owners(tx.conn, contact.canonical())?,
        _ => Vec::new(),
    };
    uids.extend(accounts::owner(tx, name)?);
    for uid in uids {
        match requester(tx, &uid) {
            Err(Error::Conflict(Conflict::NothingToUndo)) => {}
            found => return found.map(Some),
        }
    }
    Ok(None)
}

/// Gives the challenge's id, whether or not a code to this contact could undo anything.
pub(crate) async fn begin_with_code(ctx: &Ctx, contact: Contact) -> Result<String> {
    ctx.write_with(WriteOptions::QUEUED, move |tx| {
        let held = held_account(tx, &contact.clone().into())?.filter(|it| it.contacts.contains(&contact));
        challenges::begin(tx, &contact, held.as_ref().map(|it| it.account().uid()), Intent::Undo, None)
    })
    .await
}

pub(super) fn take_code(tx: &mut WriteTx, mut challenge: Challenge, contact: &Contact) -> Result<Passed> {
    let requester = requester_of(tx, &challenge)?;
    if !requester.contacts.contains(contact) {
        return Err(Error::DeadCode);
    }
    challenge.evidence = Evidence::of(requester.proof(tx, contact.method()));
    advance(tx, challenge)
}

/// Begins with the login password from before the hold. A name that leads to no hold is answered as a wrong password.
pub(crate) async fn begin_with_password(ctx: &Ctx, name: Identifier, password: Password) -> Result<Passed> {
    let found = ctx.read(move |tx| {
        match held_account(tx, &name)?.filter(|it| it.situation.credential(SignInMethod::Password).is_some()) {
            Some(held) => Ok(Ok(held)),
            None => {
                // This stand-in is not the sign-in's, whose lock would otherwise show that a name has no hold.
                let stand_in = format!("undo {}", accounts::stored_value(tx.app, &name));
                let (no_one, facts) = sign_in_names::no_one(tx, &stand_in)?;
                Target::new(tx, &no_one, PasswordKind::Login, &facts).map(Err)
            }
        }
    });
    let held = match found.await? {
        Ok(held) => held,
        Err(no_one) => return no_one.guess(ctx, &password).await.and(Err(Error::Gone)),
    };
    let uid = held.account().uid().to_owned();
    let right = Offered::Password(PasswordKind::Login, password).check(ctx, &held, &uid).await?;
    ctx.write(move |tx| {
        let requester = requester(tx, &uid)?;
        let method = right.confirm(tx, &requester)?;
        begin(tx, &uid, vec![requester.proof(tx, method)])
    })
    .await
}

pub(crate) async fn begin_with_passkey(ctx: &Ctx, answer: passkeys::Answer) -> Result<Passed> {
    ctx.write(move |tx| {
        let uid = passkeys::check_users(tx, &answer)?;
        begin(tx, &uid, vec![Proof::plain(SignInMethod::Passkey, tx.now)])
    })
    .await
}

/// Begins with whatever the signed-in user has just shown that is older than the hold.
pub(crate) async fn begin_in_session(ctx: &Ctx) -> Result<Passed> {
    ctx.write(|tx| {
        let signed_in = Requester::signed_in(tx)?;
        let requester = before_the_hold(tx, signed_in)?;
        begin(tx, requester.account().uid(), requester.situation.recently_shown().collect())
    })
    .await
}

fn begin(tx: &mut WriteTx, uid: &str, shown: Vec<Proof>) -> Result<Passed> {
    let challenge = Challenge::for_undoing(tx, uid, Evidence { shown, ..Evidence::default() })?;
    advance(tx, challenge)
}

pub(super) fn advance(tx: &mut WriteTx, challenge: Challenge) -> Result<Passed> {
    match Needs::of(requester_of(tx, &challenge)?.verdict(Action::Undo))? {
        Ok(_) => challenge.pause(tx, ChallengeState::Proven, Then::ConfirmUndo),
        Err(_) => challenge.pause(tx, ChallengeState::NeedsProof, Then::Prove),
    }
}

/// A hold, and the changes that it covers.
pub(crate) struct HeldChanges {
    pub hold: Hold,
    /// Empty for a hold from 0.2.0, which cannot be undone.
    pub items: Vec<UndoItem>,
}

impl HeldChanges {
    pub fn load(tx: &mut ReadTx, uid: &str, hold: Hold) -> Result<Self> {
        Ok(Self { hold, items: undo_items::of(tx, uid)? })
    }
}

/// What the proven undoing with this id would undo.
pub(crate) async fn view(ctx: &Ctx, id: String) -> Result<HeldChanges> {
    ctx.read(move |tx| {
        let challenge = Challenge::proven_for(tx, &id, Purpose::Undo)?;
        let requester = requester_of(tx, &challenge)?;
        let hold = present(requester.situation.hold, "the hold that is being undone")?;
        HeldChanges::load(tx, requester.account().uid(), hold)
    })
    .await
}

/// Undoes the hold's changes, ends everyone's access, and signs this browser in.
pub(crate) async fn finish(ctx: &Ctx, id: String) -> Result<Passed> {
    let tap = IdempotentRequest::new(ctx, &id, "undo");
    let passed = tap.write(ctx, move |tx| {
        let challenge = Challenge::proven_for(tx, &id, Purpose::Undo)?;
        let requester = requester_of(tx, &challenge)?;
        let (permitted, uid) = (requester.permit(Action::Undo)?, requester.account().uid().to_owned());
        let tokens =
            Sufficient::for_undoing(tx, requester, permitted.permit).sign_in_after(tx, restoring::undo_hold)?;
        let has_password = passwords::is_set(tx, &uid, PasswordKind::Login)?;
        challenge.finish(tx, Some(tokens), if has_password { Then::Done } else { Then::Activate })
    });
    tap.run_or_replay(ctx, passed).await
}
