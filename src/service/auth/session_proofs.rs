//! Proofs that are shown inside a session, and what they change besides: a weak credential becomes a thing of its own,
//! and a limited session becomes a full one.

use super::password_facts::PasswordFacts;
use super::permits::Requester;
use super::{guess_counters, token_renewal, undo_items};
use crate::domain::assurance::{Action, Credential, Proof, SessionKind, Verdict};
use crate::domain::password::PasswordKind;
use crate::domain::session::SignInMethod;
use crate::service::kernel::{Result, WriteTx, present};
use crate::store::{authentications, origins, sessions};

/// Adds a proof to the requester's session, and returns the requester who has now shown it.
pub(crate) fn record(tx: &mut WriteTx, requester: Requester, proof: Proof) -> Result<Requester> {
    let session = present(requester.session.clone(), "the session that a proof is shown in")?;
    authentications::record(tx.conn, &session.id, proof)?;
    token_renewal::make_due(tx, &session)?;
    let mut requester = requester.having_shown([proof]);
    if requester.situation.session == SessionKind::Full {
        return confirm_credentials(tx, &requester, false).map(|()| requester);
    }
    // The weak password that began a limited session counts, however long ago it was typed.
    let since_sign_in = requester.clone().asked_at(session.created_at);
    if let Verdict::Allowed(_) = since_sign_in.verdict(Action::SignIn) {
        confirm_credentials(tx, &since_sign_in, true)?;
        sessions::set_method(tx.conn, &session.id, SignInMethod::Password)?;
        requester.situation.session = SessionKind::Full;
    }
    Ok(requester)
}

/// `record` for the showing of one of the user's credentials, now.
pub(crate) fn record_method(tx: &mut WriteTx, requester: Requester, method: SignInMethod) -> Result<Requester> {
    let proof = requester.proof(tx, method);
    record(tx, requester, proof)
}

/// Notes that the session has just enrolled a second factor. Sites are told that it was used, but it proves nothing new.
pub(crate) fn record_enrolment(tx: &mut WriteTx, requester: &Requester, method: SignInMethod) -> Result<()> {
    match &requester.session {
        Some(session) if !requester.situation.has_recently_shown(method) => {
            Ok(authentications::record(tx.conn, &session.id, Proof::of_nothing_new(method, tx.now))?)
        }
        _ => Ok(()),
    }
}

/// Lets each weak credential that has just been shown with a different thing count as itself.
///
/// A weak password that began the sign-in is included only if `is_typed_by_caller`. A thief could otherwise send the
/// owner a link to the thief's session, and have the owner vouch for the thief's password.
pub(crate) fn confirm_credentials(tx: &mut WriteTx, requester: &Requester, is_typed_by_caller: bool) -> Result<()> {
    let mut situation = requester.situation.clone();
    situation.shown.retain(|proof| is_typed_by_caller || proof.method != SignInMethod::PasswordByCode);
    let uid = requester.account().uid();
    for credential in situation.confirmed_credentials() {
        origins::set_counts_as(tx.conn, uid, credential.method, credential.counts_as_once_confirmed())?;
        if let Some(kind) = PasswordKind::ALL.iter().find(|kind| kind.method() == credential.method) {
            confirm_hosted_copies(tx, uid, *kind)?;
            if situation.hold.is_none() {
                // The owner has accepted this password, and has probably forgotten the one that it replaced.
                undo_items::forget_password(tx, uid, *kind)?;
            }
        }
    }
    Ok(())
}

/// A hosted user that was made with a weak password has that weakness too.
fn confirm_hosted_copies(tx: &mut WriteTx, uid: &str, kind: PasswordKind) -> Result<()> {
    for hosted in guess_counters::owners(tx, uid)?.iter().filter(|owner| *owner != uid) {
        let copy =
            Credential { method: kind.method(), origin: PasswordFacts::load(tx, hosted)?.origin(kind.method(), None) };
        origins::set_counts_as(tx.conn, hosted, copy.method, copy.counts_as_once_confirmed())?;
    }
    Ok(())
}
