//! What the one proof page does: it asks for whatever the policy finds missing, and takes one proof at a time.

use super::admission::{self, Decision, Needs};
use super::challenges::Challenge;
use super::codes::CodeState;
use super::evidence::Evidence;
use super::intent::Intent;
use super::offered_proofs::{self, Offered, Right};
use super::passed::Passed;
use super::permits::Requester;
use super::repeats::IdempotentRequest;
use super::unproven_contacts::{self, FirstProof};
use super::{answers, contact_changes, known_browsers, on_file, registration, session_proofs, undo};
use crate::domain::agreement::Agreement;
use crate::domain::assurance::{Action, Hold, SessionKind, Verdict, common_holders};
use crate::domain::code::{ChallengeState, Purpose};
use crate::domain::identifier::Contact;
use crate::domain::local_path::LocalPath;
use crate::domain::partner::PORTAL;
use crate::domain::session::SignInMethod;
use crate::service::banking::new_contacts;
use crate::service::kernel::{Conflict, Ctx, ReadTx, Result, WriteOptions, present};
use crate::service::partners;
use crate::store::upstream_links;

/// What the proof is for.
#[derive(Clone)]
pub(crate) enum Goal {
    /// The challenge with this id: a sign-in, a reset, an undoing, or the link to a new email.
    Challenge(String),
    /// An action of the signed-in user.
    Action(Action),
}

pub(crate) struct Asked {
    pub needs: Needs,
    /// `None` for a signed-in user's action.
    pub purpose: Option<Purpose>,
    /// Where the challenge's own code went.
    pub contact: Option<Contact>,
    pub next: Option<LocalPath>,
    /// Each contact that a code could go to, and what has become of the last one.
    pub codes: Vec<(Contact, CodeState)>,
    /// The methods that would help, but that wrong guesses have locked. They are not among `needs`.
    pub locked: Vec<SignInMethod>,
    pub id_number_tries_left: u32,
    /// The providers whose sign-in would help.
    pub providers: Vec<String>,
    /// The name of the partner that registered an account whose contact is unproven.
    pub creator: Option<String>,
    pub has_shown_one: bool,
    pub hold: Option<Hold>,
}

pub(crate) enum Step {
    Ask(Box<Asked>),
    /// Nothing is missing any more, perhaps thanks to another tab.
    Over {
        state: ChallengeState,
        purpose: Option<Purpose>,
        next: Option<LocalPath>,
    },
}

struct Waiting {
    challenge: Option<Challenge>,
    requester: Requester,
    /// The id of the challenge or the session.
    place: String,
    /// `None` if an action is now allowed.
    needs: Option<Needs>,
}

impl Waiting {
    fn load(tx: &mut ReadTx, goal: &Goal) -> Result<Self> {
        match goal {
            Goal::Action(action) => {
                let requester = Requester::signed_in(tx)?;
                let needs = Needs::of(requester.clone().verdict_before_form(tx, *action))?.err();
                let place = requester.session()?.id.clone();
                Ok(Self { challenge: None, requester, place, needs })
            }
            Goal::Challenge(id) => {
                let challenge = Challenge::in_state(tx, id, ChallengeState::NeedsProof)?;
                let (requester, needs) = needs_of(tx, &challenge)?;
                Ok(Self { challenge: Some(challenge), requester, place: id.clone(), needs: Some(needs) })
            }
        }
    }

    /// Refuses a method that is not being asked for, so that a stranger cannot guess at every secret.
    fn check_asks_for(&self, method: SignInMethod) -> Result<()> {
        let is_asked = self.challenge.is_none() || self.needs.as_ref().is_some_and(|it| it.any_of.contains(&method));
        if is_asked { Ok(()) } else { Err(Conflict::Overtaken.into()) }
    }
}

fn needs_of(tx: &mut ReadTx, challenge: &Challenge) -> Result<(Requester, Needs)> {
    let (requester, needs) = match challenge.intent {
        Intent::Undo => {
            let requester = undo::requester_of(tx, challenge)?;
            let needs = Needs::of(requester.verdict(Action::Undo))?.err();
            (requester, needs)
        }
        Intent::BindContact => {
            let (requester, action) = contact_changes::requester_of(tx, challenge)?;
            let needs = Needs::of(requester.verdict(action))?.err();
            (requester, needs)
        }
        _ => {
            let owner = challenge.owner(tx)?;
            match admission::decide(tx, &owner, &challenge.evidence, challenge.intent.entry_action())? {
                Decision::NeedsMore(needs) => (owner, Some(needs)),
                Decision::Enough(_) => (owner, None),
            }
        }
    };
    // Nothing is missing if the browser has signed in another way since the challenge began. Any proof then moves it on.
    let any_of = requester.situation.credentials.iter().map(|it| it.method).collect();
    let mut needs = needs.unwrap_or(Needs { any_of, may_start_fresh: false, is_second_step: false });
    // A trip to a provider is a sign-in of its own, and would not come back to this challenge.
    needs.any_of.retain(|method| *method != SignInMethod::Upstream);
    Ok((requester, needs))
}

pub(crate) async fn step(ctx: &Ctx, goal: Goal) -> Result<Step> {
    ctx.read(move |tx| {
        if let Goal::Challenge(id) = &goal {
            let Challenge { state, next, intent, .. } = Challenge::of_this_browser(tx, id)?;
            if state != ChallengeState::NeedsProof {
                return Ok(Step::Over { state, purpose: Some(intent.purpose()), next });
            }
        }
        let Waiting { challenge, requester, place, needs } = Waiting::load(tx, &goal)?;
        let Some(mut needs) = needs else {
            return Ok(Step::Over { state: ChallengeState::Done, purpose: None, next: None });
        };
        let (account, mut codes, mut locked) = (requester.account(), Vec::new(), Vec::new());
        for &method in &needs.any_of {
            locked.extend(offered_proofs::is_locked(tx, &requester, method)?.then_some(method));
        }
        needs.any_of.retain(|method| !locked.contains(method));
        for contact in requester.contacts.iter().filter(|contact| needs.any_of.contains(&contact.method())) {
            codes.push((contact.clone(), offered_proofs::code_state(tx, &place, contact)?));
        }
        let providers = match needs.any_of.contains(&SignInMethod::Upstream) {
            true => upstream_links::providers(tx.conn, account.uid())?.into_iter().map(|(key, _)| key).collect(),
            false => Vec::new(),
        };
        let creator = Some(&account.user.source).filter(|source| needs.may_start_fresh && *source != PORTAL);
        Ok(Step::Ask(Box::new(Asked {
            purpose: challenge.as_ref().map(|it| it.intent.purpose()),
            contact: challenge.as_ref().and_then(|it| it.contact.clone()),
            next: challenge.and_then(|it| it.next),
            creator: creator.map(|id| partners::name(tx, id)).transpose()?,
            has_shown_one: requester.situation.recently_shown().next().is_some(),
            hold: requester.situation.hold,
            id_number_tries_left: on_file::tries_left(tx, account.uid())?,
            locked,
            needs,
            codes,
            providers,
        })))
    })
    .await
}

/// Sends a code to the contact that `method` shows.
pub(crate) async fn send_code(ctx: &Ctx, goal: Goal, method: SignInMethod) -> Result<()> {
    ctx.write_with(WriteOptions::QUEUED, move |tx| {
        let waiting = Waiting::load(tx, &goal)?;
        waiting.check_asks_for(method)?;
        offered_proofs::send_code(tx, &waiting.requester, &waiting.place, method)?;
        // The challenge must last as long as the code.
        waiting.challenge.map_or(Ok(()), |challenge| challenge.save(tx))
    })
    .await
}

/// Gives a challenge one more proof.
pub(crate) async fn give(ctx: &Ctx, id: &str, offered: Offered, trusts_browser: bool) -> Result<Passed> {
    let (tap, goal) = (IdempotentRequest::new(ctx, id, offered.text()), Goal::Challenge(id.to_owned()));
    let attempt = async {
        let waiting = ctx.read({
            let goal = goal.clone();
            move |tx| Waiting::load(tx, &goal)
        });
        let waiting = waiting.await?;
        waiting.check_asks_for(offered.method())?;
        let right = offered.check(ctx, &waiting.requester, id).await?;
        let passed = tap.write(ctx, move |tx| {
            let Waiting { challenge, requester, .. } = Waiting::load(tx, &goal)?;
            let (mut challenge, method) = (present(challenge, "a challenge")?, right.confirm(tx, &requester)?);
            challenge.evidence = challenge.evidence.and(requester.proof(tx, method));
            challenge.evidence.trusts_browser = trusts_browser && method.is_second_factor();
            challenge.advance(tx)
        });
        Ok(answers::counted(ctx, passed.await?))
    };
    tap.run_or_replay(ctx, attempt).await
}

/// Adds one proof to the caller's session. Returns the browser's new cookie, if it is a known one.
pub(crate) async fn give_in_session(ctx: &Ctx, offered: Offered) -> Result<Option<String>> {
    let requester = ctx.read(Requester::signed_in).await?;
    let place = requester.session()?.id.clone();
    let right = offered.check(ctx, &requester, &place).await?;
    ctx.write(move |tx| {
        let mut requester = Requester::signed_in(tx)?;
        let method = right.confirm(tx, &requester)?;
        if let Right::Code(code) = &right
            && requester.account().is_unproven(&code.contact)
        {
            unproven_contacts::prove(tx, requester.account(), &code.contact, FirstProof::FromInside)?;
            requester = Requester::signed_in(tx)?;
        }
        let requester = session_proofs::record_method(tx, requester, method)?;
        let (uid, epoch) = (requester.account().uid(), requester.own.passwords.browser_epoch());
        let shown = common_holders(&requester.situation.recently_shown().collect::<Vec<_>>());
        let browser = known_browsers::recognise(tx, uid, epoch).map(|browser| browser.vouched_for_by(shown));
        Ok(browser.and_then(|browser| known_browsers::remember(tx, uid, epoch, Some(&browser))))
    })
    .await
}

/// Takes the further proofs that an API call carries as optional fields, for as long as `action` needs them.
pub(crate) async fn give_if_needed(ctx: &Ctx, action: Action, offered: Vec<Offered>) -> Result<()> {
    for one in offered {
        let is_needed = ctx.read(move |tx| {
            let requester = Requester::signed_in(tx)?;
            let is_limited = requester.situation.session == SessionKind::Limited;
            Ok(is_limited || matches!(requester.verdict_before_form(tx, action), Verdict::Show { .. }))
        });
        if is_needed.await? {
            give_in_session(ctx, one).await?;
        }
    }
    Ok(())
}

/// Moves the contact to a new account for whoever answered its code. The old account keeps its uid and its data.
pub(crate) async fn start_fresh(ctx: &Ctx, id: &str, agreement: Agreement) -> Result<Passed> {
    let (tap, id) = (IdempotentRequest::new(ctx, id, "fresh"), id.to_owned());
    let passed = tap.write(ctx, move |tx| {
        let mut challenge = Challenge::in_state(tx, &id, ChallengeState::NeedsProof)?;
        let (old, needs) = needs_of(tx, &challenge)?;
        let contact = challenge.contact.clone().filter(|_| needs.may_start_fresh).ok_or(Conflict::Overtaken)?;
        new_contacts::release(tx, old.account(), &contact)?;
        challenge.uid = Some(registration::complete(tx, &contact, &[], None, &agreement)?.user.uid);
        let new = challenge.owner(tx)?;
        challenge.evidence = Evidence::of_code(tx, &new, &contact);
        if !matches!(challenge.intent, Intent::Link(_)) {
            challenge.intent = Intent::SignIn { keeps_passwords: false };
        }
        challenge.advance(tx)
    });
    tap.run_or_replay(ctx, async { Ok(answers::counted(ctx, passed.await?)) }).await
}
