//! All that the policy knows of an account and of the person who asks.

use time::Duration;

use super::proof::{common_holders, thing_shown_by};
use super::{Credential, Origin, Proof, SignInMethod, Thing, Things, Time};

/// How long a proof counts as recent.
pub(crate) const RECENT: Duration = Duration::minutes(10);
/// A hold lasts long enough for an owner to notice a theft.
pub(crate) const HOLD_LENGTH: Duration = Duration::DAY;

text_enum! {
    /// Who started a hold. `User` is whoever was signed in, and so may be a thief.
    HoldAuthor { User = "user", Staff = "staff", Channel = "channel" }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Hold {
    pub until: Time,
    pub author: HoldAuthor,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub(crate) enum SessionKind {
    #[default]
    None,
    /// An API began it with only a weak password. Our pages refuse it.
    Limited,
    Full,
}

/// A browser that has signed in to the account before.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Browser {
    /// The things that could each have made it known.
    pub counts_as: Things,
    pub since: Time,
    /// Its user chose not to be asked for their authenticator when signing in on it.
    pub is_trusted: bool,
}

#[derive(Clone, Debug)]
pub(crate) struct Situation {
    pub is_protected: bool,
    /// Everything that the account's owner could show.
    pub credentials: Vec<Credential>,
    /// What has been shown, in the session or in this attempt, however long ago.
    pub shown: Vec<Proof>,
    pub session: SessionKind,
    pub browser: Option<Browser>,
    pub hold: Option<Hold>,
    /// The change puts nothing at risk that a hold would guard: what it removes has been shown or was never proven, or
    /// it resets the payment password of an account with no card.
    pub is_exempt_from_hold: bool,
    /// The bank asks for the payment password on its own page, so we cannot.
    pub bank_keeps_pay_password: bool,
    /// When the action was asked for. For one that waits for a code, this is earlier than now.
    pub asked_at: Time,
}

impl Situation {
    /// A situation in which nothing is known but the session.
    pub fn of_session(session: SessionKind, now: Time) -> Self {
        Self {
            is_protected: true,
            credentials: Vec::new(),
            shown: Vec::new(),
            session,
            browser: None,
            hold: None,
            is_exempt_from_hold: false,
            bank_keeps_pay_password: false,
            asked_at: now,
        }
    }

    pub fn credential(&self, method: SignInMethod) -> Option<Credential> {
        self.credentials.iter().copied().find(|it| it.method == method)
    }

    /// The proof that showing `method` gives.
    pub fn proof(&self, method: SignInMethod, at: Time) -> Proof {
        let credential = self.credential(method).unwrap_or(Credential { method, origin: Origin::default() });
        credential.shown(self.is_protected, at)
    }

    pub fn recently_shown(&self) -> impl Iterator<Item = Proof> {
        self.shown_within(RECENT)
    }

    pub(super) fn shown_within(&self, window: Duration) -> impl Iterator<Item = Proof> {
        self.shown.iter().copied().filter(move |proof| self.asked_at < proof.at + window)
    }

    pub fn has_recently_shown(&self, method: SignInMethod) -> bool {
        self.recently_shown().any(|proof| proof.method == method)
    }

    /// Staff and channels can read the papers, so during a hold that they started the papers prove nothing.
    pub(super) fn distrusts_papers(&self) -> bool {
        self.hold.is_some_and(|hold| hold.author != HoldAuthor::User)
    }

    /// The weak credentials that have just been shown together with a different thing, and so no longer count as what
    /// made them.
    pub fn confirmed_credentials(&self) -> Vec<Credential> {
        let counts = |proof: &Proof| !(proof.is_of_papers() && self.distrusts_papers());
        let recent: Vec<_> = self.recently_shown().filter(counts).collect();
        // A proof that does not carry the credential's weakness was of an earlier credential of the same kind.
        let was_shown = |it: &Credential| {
            let is_of_it = |proof: &Proof| thing_shown_by(proof.method) == thing_shown_by(it.method);
            recent.iter().any(|proof| is_of_it(proof) && it.origin.counts_as.without(proof.counts_as).is_empty())
        };
        if !common_holders(&recent).is_empty() {
            return Vec::new();
        }
        let gains = |it: &Credential| it.counts_as_once_confirmed() != it.origin.counts_as;
        self.credentials.iter().copied().filter(|it| gains(it) && was_shown(it)).collect()
    }

    /// The proofs that following support's reset link gives, where the link reached the contact of `code`.
    ///
    /// Outside a hold, a contact that staff gave is the owner's, since the owner has had a day to undo it. Support's
    /// word is a second thing only for a user with no verified identity or second factor: a thief can call support too.
    pub fn proofs_of_supports_link(&self, code: Proof, has_identity: bool) -> [Proof; 2] {
        let has_factor = self.credentials.iter().any(|it| self.proof(it.method, code.at).is_of_a_second_factor());
        let word = if has_identity || has_factor || self.hold.is_some() { Proof::of_nothing_new } else { Proof::plain };
        let forgiven = if self.hold.is_some() { Things::NONE } else { Thing::Staff.into() };
        [Proof { counts_as: code.counts_as.without(forgiven), ..code }, word(SignInMethod::Support, code.at)]
    }

    /// The situation of someone who would undo the hold. Only what is older than the hold counts, and that includes
    /// the `former` credentials, which the held change replaced.
    pub fn for_undoing(mut self, former: &[Credential]) -> Self {
        let is_replaced = |it: &Credential| former.iter().any(|old| old.method == it.method);
        self.credentials.retain(|it| !it.origin.is_newer_than_hold && !is_replaced(it));
        let present = self.credentials.clone();
        self.shown.retain(|proof| !proof.is_enough_alone && present.iter().any(|it| it.method == proof.method));
        self.credentials.extend(former);
        Self { is_protected: true, ..self }
    }
}
