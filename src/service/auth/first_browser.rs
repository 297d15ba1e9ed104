//! What the browser that asked for an emailed link does, once another browser has opened that link.

use super::challenges::{self, Challenge};
use super::evidence::Evidence;
use super::intent::Intent;
use super::passed::{Passed, Then};
use crate::domain::code::ChallengeState;
use crate::domain::local_path::LocalPath;
use crate::domain::session::SignInMethod;
use crate::service::kernel::{Ctx, Error, Result};

pub(crate) enum Elsewhere {
    /// The other browser has yet to choose a password or give a proof.
    Unfinished(Option<LocalPath>),
    Passed(Box<Passed>),
    /// Anyone can ask for a link to someone else's mailbox, so opening it there signs no one in here.
    MustSignIn(Option<LocalPath>),
}

pub(crate) async fn carry_on(ctx: &Ctx, id: &str) -> Result<Elsewhere> {
    let id = id.to_owned();
    ctx.write(move |tx| {
        let mut challenge = Some(Challenge::load(tx, &id)?).filter(|it| it.was_begun_here(tx)).ok_or(Error::Gone)?;
        if challenge.state != ChallengeState::Done {
            return Ok(Elsewhere::Unfinished(challenge.next));
        }
        let owner =
            challenge.owner(tx).map_err(|error| if let Error::DeadCode = error { Error::Gone } else { error })?;
        let passed = match &challenge.intent {
            Intent::BindContact => challenge.passed(None, Then::Done),
            // This browser typed the account's password, so it gets what that password would give it.
            Intent::Register { password, .. } if password.is_stored_in(tx, &owner.own.passwords)? => {
                challenge.browser_hash = challenges::browser_hash(tx);
                challenge.evidence = Evidence::of(owner.proof(tx, SignInMethod::Password));
                challenge.advance(tx)?
            }
            _ => return Ok(Elsewhere::MustSignIn(challenge.next)),
        };
        Ok(Elsewhere::Passed(Box::new(passed)))
    })
    .await
}
