//! The one function that says whether an action may be done.

use time::Duration;

use super::proof::{OUTSIDERS, common_holders, thing_shown_by};
use super::table::{Also, DuringHold, Level, Rule, StartsHold};
use super::{HoldAuthor, Origin, Proof, SessionKind, SignInMethod, Situation, Thing, Things, Time};

/// A thief rarely has the owner's own browser, so one that has been known for this long is some proof.
const LONG_KNOWN: Duration = Duration::WEEK;

#[derive(Debug)]
pub(crate) enum Verdict {
    Allowed(Permit),
    /// Any one of these would help, and the first ones would be enough. With none, only support can help.
    Show {
        any_of: Vec<SignInMethod>,
        /// Nothing but a second factor will do.
        is_second_step: bool,
    },
    RefusedUntil(Time),
}

/// Permission to do one action. Only [`decide`] makes one.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Permit {
    origin: Origin,
    hold_to_start: Option<HoldAuthor>,
    tells_owner: bool,
}

impl Permit {
    /// The origin of any credential that the action makes.
    pub fn origin(&self) -> Origin {
        self.origin
    }

    pub fn hold_to_start(&self) -> Option<HoldAuthor> {
        self.hold_to_start
    }

    pub fn tells_owner(&self) -> bool {
        self.tells_owner
    }
}

pub(crate) fn decide(rule: Rule, situation: &Situation) -> Verdict {
    if let Some(hold) = situation.hold.filter(|hold| !rule.during_hold.allows(hold.author)) {
        return Verdict::RefusedUntil(hold.until);
    }
    let question = Question { rule, situation };
    if question.lacks_second_factor() {
        return Verdict::Show { any_of: question.second_factors(), is_second_step: true };
    } else if !question.is_met_with(&[]) {
        return Verdict::Show { any_of: question.methods_that_help(), is_second_step: false };
    }
    Verdict::Allowed(Permit {
        origin: question.origin(),
        hold_to_start: question.hold_to_start(),
        tells_owner: rule.tells_owner,
    })
}

impl DuringHold {
    fn allows(self, author: HoldAuthor) -> bool {
        match self {
            Self::Refused => false,
            Self::Allowed => true,
            Self::AllowedIfUserStartedIt => author == HoldAuthor::User,
            Self::AllowedIfStaffStartedIt => author == HoldAuthor::Staff,
        }
    }
}

fn are_two_things(proofs: &[Proof]) -> bool {
    common_holders(proofs).is_empty()
}

struct Question<'a> {
    rule: Rule,
    situation: &'a Situation,
}

impl Question<'_> {
    /// The proof that each of the account's credentials would give now.
    fn possible_proofs(&self) -> impl Iterator<Item = Proof> {
        let Situation { credentials, is_protected, asked_at, .. } = self.situation;
        credentials.iter().map(|credential| credential.shown(*is_protected, *asked_at))
    }

    fn counts(&self, proof: &Proof) -> bool {
        if proof.is_of_papers() && self.rule.unmasks && self.situation.bank_keeps_pay_password {
            // An ID number would otherwise buy the card number, with no payment password to stand in the way.
            return false;
        } else if !proof.is_of_papers() || !self.situation.distrusts_papers() {
            return true;
        }
        // An owner who had only a mobile and papers must still be able to undo the loss of that mobile.
        let is_owners = |it: &Proof| !it.is_of_papers() && !it.counts_as.overlaps(OUTSIDERS);
        let others: Vec<_> = self.possible_proofs().filter(is_owners).collect();
        self.rule.level == Level::StrongFromBefore && !are_two_things(&others)
    }

    /// The recent proofs that count, together with `more`.
    fn recent(&self, more: &[Proof]) -> Vec<Proof> {
        let shown = self.situation.shown_within(self.rule.window).chain(more.iter().copied());
        shown.filter(|proof| self.counts(proof)).collect()
    }

    /// The things that hold all of these proofs and the browser too.
    fn holders_with_browser(&self, proofs: &[Proof]) -> Things {
        common_holders(proofs) & self.situation.browser.map_or(Things::ALL, |browser| browser.counts_as)
    }

    fn is_browser_long_known(&self) -> bool {
        self.situation.browser.is_some_and(|browser| browser.since + LONG_KNOWN <= self.situation.asked_at)
    }

    fn second_factors(&self) -> Vec<SignInMethod> {
        self.possible_proofs().filter(|proof| proof.is_of_a_second_factor()).map(|proof| proof.method).collect()
    }

    fn lacks_second_factor(&self) -> bool {
        let is_trusted = self.rule.level == Level::Entry && self.situation.browser.is_some_and(|it| it.is_trusted);
        let is_asked = match self.rule.also {
            None => false,
            Some(Also::SecondFactor) => !self.second_factors().is_empty(),
            Some(Also::Authenticator) => self.second_factors().contains(&SignInMethod::Authenticator) && !is_trusted,
            Some(Also::StandInForCard) => !self.is_browser_long_known(),
        };
        is_asked && !self.recent(&[]).iter().any(|proof| proof.is_of_a_second_factor())
    }

    /// Whether the rule's level is met, supposing that `more` is shown as well.
    fn is_met_with(&self, more: &[Proof]) -> bool {
        let (situation, recent) = (self.situation, self.recent(more));
        match self.rule.level {
            Level::Staff | Level::Channel | Level::Partner | Level::Import => true,
            Level::Code => recent.iter().any(|proof| proof.is_a_code()),
            Level::Entry => self.is_enough_to_enter(&recent),
            Level::AnySession => situation.session != SessionKind::None,
            Level::SignedInOrChannelsWord if self.rests_on_channels_word() => true,
            Level::SignedInOrChannelsWord | Level::SignedIn => situation.session == SessionKind::Full,
            Level::Recent => !recent.is_empty(),
            Level::Strong => self.is_strong(&recent),
            Level::StrongOrKnownBrowser => {
                self.is_strong(&recent) || (!recent.is_empty() && self.holders_with_browser(&recent).is_empty())
            }
            Level::StrongFromBefore => situation.hold.is_some() && are_two_things(&recent),
            Level::Money if situation.bank_keeps_pay_password => {
                situation.session == SessionKind::Full && are_two_things(&recent)
            }
            Level::Money => situation.session == SessionKind::Full && self.may_move_money(&recent),
            Level::MoneyWithoutSession => {
                (situation.session == SessionKind::Full || self.stands_in_for_session(&recent))
                    && self.may_move_money(&recent)
            }
        }
    }

    fn is_enough_to_enter(&self, recent: &[Proof]) -> bool {
        !recent.is_empty()
            && (!self.situation.is_protected
                || recent.iter().any(|proof| proof.signs_in_alone())
                || self.holders_with_browser(recent).is_empty())
    }

    fn rests_on_channels_word(&self) -> bool {
        let holders = common_holders(&self.situation.shown);
        self.situation.session == SessionKind::Limited && holders.has(Thing::Channel) && !holders.has(Thing::Phone)
    }

    fn is_strong(&self, recent: &[Proof]) -> bool {
        // An unprotected account with no contact has nothing but its password, and must be able to gain a contact.
        let has_nothing_more = !self.situation.is_protected && !self.possible_proofs().any(Proof::is_a_code);
        are_two_things(recent) || (has_nothing_more && !recent.is_empty())
    }

    /// Someone who has an authenticator does not expect a code to get past it, so for them only the browser counts.
    fn stands_in_for_session(&self, recent: &[Proof]) -> bool {
        let takes_codes = !self.second_factors().contains(&SignInMethod::Authenticator);
        let counts = |proof: &Proof| proof.method == SignInMethod::PayPassword || (takes_codes && proof.is_a_code());
        self.holders_with_browser(&recent.iter().copied().filter(counts).collect::<Vec<_>>()).is_empty()
    }

    fn may_move_money(&self, recent: &[Proof]) -> bool {
        let Some(pay_password) = self.situation.credential(SignInMethod::PayPassword) else { return false };
        let counts_as = pay_password.origin.counts_as;
        let is_its_own_thing = counts_as.without(Thing::Partner.into()).is_empty() || are_two_things(recent);
        let ever_shown = [recent, &self.situation.shown].concat();
        let partner_could_do_it =
            counts_as.has(Thing::Partner) && self.holders_with_browser(&ever_shown).has(Thing::Partner);
        recent.iter().any(|proof| proof.method == SignInMethod::PayPassword) && is_its_own_thing && !partner_could_do_it
    }

    /// The methods that would be enough, and then those that would be enough together.
    fn methods_that_help(&self) -> Vec<SignInMethod> {
        let (enough, mut partial): (Vec<_>, Vec<_>) =
            self.possible_proofs().filter(|proof| self.counts(proof)).partition(|proof| self.is_met_with(&[*proof]));
        let still_common = common_holders(&self.recent(&[]));
        partial.retain(|proof| proof.holders() & still_common != still_common);
        if !self.is_met_with(&partial) {
            partial.clear();
        }
        enough.into_iter().chain(partial).map(|proof| proof.method).collect()
    }

    /// Whether a change by staff or a channel could cost the owner anything.
    fn is_worth_guarding(&self) -> bool {
        self.situation.is_protected || self.situation.hold.is_some()
    }

    fn origin(&self) -> Origin {
        let word_of = |thing: Thing| (thing.into(), if self.is_worth_guarding() { thing.into() } else { Things::NONE });
        let (made_with, counts_as) = match self.rule.level {
            Level::Partner => (Thing::Partner.into(), Thing::Partner.into()),
            Level::Staff => word_of(Thing::Staff),
            Level::Channel => word_of(Thing::Channel),
            Level::Import => word_of(Thing::Import),
            _ => {
                let recent = self.recent(&[]);
                let shown = recent.iter().fold(Things::NONE, |all, proof| all | thing_shown_by(proof.method).into());
                (shown, if self.is_strong(&recent) { Things::NONE } else { self.holders_with_browser(&recent) })
            }
        };
        Origin { made_with, counts_as, ..Origin::default() }
    }

    fn hold_to_start(&self) -> Option<HoldAuthor> {
        let author = match self.rule.level {
            Level::Staff => HoldAuthor::Staff,
            Level::Channel => HoldAuthor::Channel,
            _ => HoldAuthor::User,
        };
        let starts = match self.rule.starts_hold {
            StartsHold::No => false,
            StartsHold::Yes => true,
            StartsHold::FromNewBrowser => !self.is_browser_long_known() && self.situation.hold.is_none(),
        };
        (starts && self.is_worth_guarding() && !self.situation.is_exempt_from_hold).then_some(author)
    }
}
