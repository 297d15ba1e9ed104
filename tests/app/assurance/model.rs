//! An account and one person at it, reduced to what the policy sees. Every decision, and every credential's origin, comes
//! from the policy's own functions. The model adds only what each action then does.

use ::time::Duration;
use SignInMethod::{Authenticator, Code, EmailCode, IdNumber, Passkey, Password, PayPassword, Upstream};

use super::policy::{
    Action, Browser, Credential, FormField, Hold, HoldAuthor, Origin, Permit, Proof, SessionKind, Situation, Thing,
    Things, Verdict, common_holders, decide,
};
pub use super::session::SignInMethod;
use super::time::Time;

/// One method for each credential that an account can have.
pub const METHODS: [SignInMethod; 8] =
    [Code, EmailCode, Password, PayPassword, IdNumber, Authenticator, Passkey, Upstream];
pub const WAYS_IN: [SignInMethod; 5] = [Code, EmailCode, Password, Passkey, Upstream];
const NOW: Time = Time(1 << 40);

/// The policy's table, or a weakened copy of it.
pub type Table<'a> = &'a dyn Fn(Action, &Situation) -> Verdict;

pub fn real_table(action: Action, situation: &Situation) -> Verdict {
    decide(action.rule(), situation)
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Entry {
    pub origin: Origin,
    pub player_has: bool,
    pub owner_has: bool,
    pub is_made_by_player: bool,
    /// Which password or number it is. Only a walk tells them apart.
    pub value: u8,
}

/// One optional value for each of `METHODS`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Slots<T>([Option<T>; 8]);

impl<T: Copy> Default for Slots<T> {
    fn default() -> Self {
        Self([None; 8])
    }
}

impl<T: Copy> Slots<T> {
    pub fn get(&self, method: SignInMethod) -> Option<T> {
        self.0[METHODS.iter().position(|it| *it == method)?]
    }

    pub fn slot(&mut self, method: SignInMethod) -> &mut Option<T> {
        &mut self.0[METHODS.iter().position(|it| *it == method).unwrap()]
    }

    pub fn iter(&self) -> impl Iterator<Item = (SignInMethod, T)> {
        METHODS.into_iter().zip(self.0).filter_map(|(method, value)| Some((method, value?)))
    }

    fn each(&mut self, change: impl FnMut(&mut T)) {
        self.0.iter_mut().flatten().for_each(change);
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Shown {
    pub counts_as: Things,
    pub is_enough_alone: bool,
    pub is_recent: bool,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct World {
    pub credentials: Slots<Entry>,
    /// What an undoing would restore, and whether it still counts as proof for one.
    pub former: Slots<(Option<Entry>, bool)>,
    pub hold: Option<HoldAuthor>,
    pub session: SessionKind,
    pub shown: Slots<Shown>,
    /// What the player's browser counts as, and for how many days it has been known.
    pub browser: Option<(Things, u8)>,
    /// The value of the next credential that is made.
    pub next_value: u8,
    /// A credential that a thief has removed. Only the search keeps this.
    pub taken: Option<SignInMethod>,
}

fn credential((method, entry): (SignInMethod, Entry)) -> Credential {
    Credential { method, origin: entry.origin }
}

impl World {
    pub fn has(&self, method: SignInMethod) -> bool {
        self.credentials.get(method).is_some()
    }

    pub fn is_protected(&self) -> bool {
        [IdNumber, PayPassword, Authenticator, Passkey].into_iter().any(|method| self.has(method))
    }

    pub fn is_pay_password_held(&self) -> bool {
        self.hold.is_some() && self.credentials.get(PayPassword).is_some_and(|it| it.origin.is_newer_than_hold)
    }

    pub fn can_show(&self, method: SignInMethod) -> bool {
        self.credentials.get(method).is_some_and(|it| it.player_has)
            && !(method == PayPassword && self.is_pay_password_held())
    }

    pub fn situation(&self) -> Situation {
        let proof = |(method, it): (SignInMethod, Shown)| {
            let at = if it.is_recent { NOW } else { NOW - Duration::HOUR };
            Proof { method, at, counts_as: it.counts_as, is_enough_alone: it.is_enough_alone }
        };
        let is_usable = |it: &Credential| it.method != PayPassword || !self.is_pay_password_held();
        let browser = |(counts_as, days): (Things, u8)| Browser {
            counts_as,
            since: NOW - Duration::days(days.into()),
            is_trusted: false,
        };
        Situation {
            is_protected: self.is_protected(),
            credentials: self.credentials.iter().map(credential).filter(is_usable).collect(),
            shown: self.shown.iter().map(proof).collect(),
            browser: self.browser.map(browser),
            hold: self.hold.map(|author| Hold { until: NOW + Duration::HOUR, author }),
            ..Situation::of_session(self.session, NOW)
        }
    }

    fn add_proof(&mut self, proof: Proof) {
        let Proof { method, counts_as, is_enough_alone, .. } = proof;
        *self.shown.slot(method) = Some(Shown { counts_as, is_enough_alone, is_recent: true });
    }

    /// Adds a proof to an attempt that has no session yet.
    pub fn offer(&mut self, method: SignInMethod) {
        self.add_proof(self.situation().proof(method, NOW));
    }

    /// Shows a credential inside the session.
    pub fn show(&mut self, method: SignInMethod) {
        self.offer(method);
        self.confirm_credentials();
        if self.session == SessionKind::Limited
            && matches!(real_table(Action::SignIn, &self.situation()), Verdict::Allowed(_))
        {
            self.session = SessionKind::Full;
        }
    }

    pub fn show_on_proof_page(&mut self, method: SignInMethod) {
        self.show(method);
        let shown = common_holders(&self.situation().recently_shown().collect::<Vec<_>>());
        self.browser = self.browser.map(|(counts_as, days)| (counts_as & shown, days));
    }

    fn confirm_credentials(&mut self) {
        for confirmed in self.situation().confirmed_credentials() {
            self.credentials.slot(confirmed.method).as_mut().unwrap().origin.counts_as =
                confirmed.counts_as_once_confirmed();
            if confirmed.method == Password && self.hold.is_none() {
                *self.former.slot(Password) = None;
            }
        }
    }

    pub fn sign_out(&mut self) {
        (self.session, self.shown) = Default::default();
        self.credentials.each(|it| it.origin.is_from_this_session = false);
    }

    /// Begins a session with the proofs that have been offered.
    pub fn let_in(&mut self, permit: &Permit) {
        self.confirm_credentials();
        self.session = SessionKind::Full;
        self.vouch_for_browser(permit);
    }

    fn vouch_for_browser(&mut self, permit: &Permit) {
        let (counts_as, days) = self.browser.unwrap_or((Things::ALL, 0));
        self.browser = Some((counts_as & permit.origin().counts_as, days));
    }

    /// The world after an API has taken the login password alone.
    pub fn signed_in_by_api(mut self, table: Table) -> Option<Self> {
        self.sign_out();
        let browser = self.browser.take();
        self.offer(Password);
        self.session = match table(Action::SignIn, &self.situation()) {
            Verdict::Allowed(_) => SessionKind::Full,
            Verdict::Show { is_second_step: false, .. } => SessionKind::Limited,
            _ => return None,
        };
        Some(Self { browser, ..self })
    }

    pub fn pause(&mut self) {
        self.shown.each(|it| it.is_recent = false);
    }

    pub fn wait_a_day(&mut self) {
        self.sign_out();
        self.browser = self.browser.map(|(counts_as, days)| (counts_as, (days + 1).min(7)));
        self.end_hold();
    }

    pub fn end_hold(&mut self) {
        if self.hold.take().is_some() {
            self.former = Slots::default();
            self.credentials.each(|it| it.origin.is_newer_than_hold = false);
        }
    }

    /// The credentials that the action's own form takes, of those that the account has.
    pub fn form_of(&self, action: Action) -> Vec<SignInMethod> {
        let method = |field: &FormField| match field {
            FormField::LoginPassword => Password,
            FormField::PayPassword => PayPassword,
            FormField::IdNumber => IdNumber,
            FormField::Code if self.has(Code) => Code,
            FormField::Code => EmailCode,
        };
        action.rule().form.iter().map(method).filter(|it| self.has(*it)).collect()
    }

    /// The policy's answer for an action on `target`, the credential that it makes or removes.
    pub fn ask(&self, table: Table, action: Action, target: Option<SignInMethod>) -> Verdict {
        let mut situation = self.situation();
        let is_by_user =
            !matches!(action, Action::ChannelSetContact | Action::StaffReplaceMobile | Action::StaffRemoveFactors);
        situation.is_exempt_from_hold = match (action, target) {
            (Action::ResetPayPassword | Action::ResetPayPasswordWithoutCard, _) => !self.has(IdNumber),
            (Action::StaffReplaceMobile | Action::StaffRemoveFactors, _) | (_, None) => false,
            (_, Some(target)) => !self.has(target) || (is_by_user && situation.has_recently_shown(target)),
        };
        table(action, &situation)
    }

    /// Does what a permitted action does.
    pub fn carry_out(&mut self, action: Action, target: Option<SignInMethod>, permit: &Permit) {
        if let Some(author) = permit.hold_to_start() {
            if author == HoldAuthor::User {
                self.former = Slots::default();
            }
            self.hold = Some(author);
        }
        let Some(target) = target else { return };
        if let (Action::StaffReplaceMobile | Action::StaffRemove, Code) = (action, target) {
            self.remove_passwords(|origin| origin.counts_as.has(Thing::Phone));
        }
        self.keep_for_undoing(action, target, permit);
        match action {
            Action::StaffRemoveFactors => {
                for factor in [Authenticator, Passkey] {
                    self.keep_for_undoing(action, factor, permit);
                    *self.credentials.slot(factor) = None;
                }
            }
            Action::RemoveAuthenticator | Action::RemovePasskey | Action::RemoveLinkedAccount | Action::StaffRemove => {
                *self.credentials.slot(target) = None;
            }
            _ => self.make(action, target, permit),
        }
        match action {
            Action::ResetPasswordInApp
            | Action::ChannelResetPassword
            | Action::StaffReplaceMobile
            | Action::StaffRemoveFactors
            | Action::StaffRemove => {
                self.sign_out();
                (self.browser, *self.credentials.slot(Upstream)) = (None, None);
            }
            Action::ResetLoginPassword => *self.credentials.slot(Upstream) = None,
            Action::ChangeLoginPassword
            | Action::SetLoginPassword
            | Action::ChangePayPassword
            | Action::ResetPayPassword => {
                self.vouch_for_browser(permit);
            }
            Action::AddPasskey | Action::AddAuthenticator => self.add_proof(Proof::of_nothing_new(target, NOW)),
            _ => {}
        }
    }

    fn make(&mut self, action: Action, target: SignInMethod, permit: &Permit) {
        let origin =
            if action == Action::ActivateByCode { permit.origin().known_to_partner() } else { permit.origin() };
        let is_by_others = origin.made_with.overlaps(Things::of(&[Thing::Staff, Thing::Channel, Thing::Import]));
        let is_from_this_session = self.session != SessionKind::None && !is_by_others;
        let origin = Origin { is_from_this_session, is_newer_than_hold: self.hold.is_some(), ..origin };
        let made =
            Entry { origin, player_has: true, owner_has: false, is_made_by_player: true, value: self.next_value };
        *self.credentials.slot(target) = Some(made);
    }

    fn keep_for_undoing(&mut self, action: Action, target: SignInMethod, permit: &Permit) {
        let is_by_others = permit.origin().is_an_outsiders();
        let (present, started) = (self.credentials.get(target), permit.hold_to_start());
        let (is_kept, still_counts) = match target {
            Password => (is_by_others && present.is_some_and(|it| !it.origin.is_an_outsiders()), true),
            PayPassword => (self.hold.is_some(), false),
            Code | EmailCode => (started.is_some() || action == Action::StaffRemove, started != Some(HoldAuthor::User)),
            _ => (started.is_some() && present.is_some(), false),
        };
        let is_forgotten = matches!(target, Password | PayPassword) && !is_by_others;
        let slot = self.former.slot(target);
        if is_kept {
            slot.get_or_insert((present, still_counts));
        } else if is_forgotten || (self.hold.is_none() && target != Password) {
            *slot = None;
        }
    }

    fn remove_passwords(&mut self, goes: impl Fn(Origin) -> bool) {
        for kind in [Password, PayPassword] {
            self.credentials.slot(kind).take_if(|it| goes(it.origin));
        }
    }

    /// The credentials that count for an undoing, and the situation of someone who has shown none of them yet.
    pub fn before_the_hold(&self) -> (Slots<Entry>, Situation) {
        let former = self
            .former
            .iter()
            .filter_map(|(method, (entry, still_counts))| Some((method, entry.filter(|_| still_counts)?)));
        let former: Vec<_> = former.collect();
        let signed_out = Self { session: SessionKind::None, shown: Slots::default(), ..*self };
        let situation = signed_out.situation().for_undoing(&former.iter().copied().map(credential).collect::<Vec<_>>());
        let mut usable = Slots::default();
        for it in &situation.credentials {
            let old = former.iter().find(|(method, _)| *method == it.method).map(|(_, entry)| *entry);
            *usable.slot(it.method) = old.or(self.credentials.get(it.method));
        }
        (usable, situation)
    }

    pub fn undo(&mut self, shown: &[Proof], permit: &Permit) {
        let is_suspect = |it: Origin| it.is_newer_than_hold || it.is_an_outsiders();
        self.remove_passwords(|origin| is_suspect(origin) || origin.is_weak());
        for contact in [Code, EmailCode] {
            self.credentials.slot(contact).take_if(|it| is_suspect(it.origin));
        }
        for (method, (entry, _)) in self.former.iter().collect::<Vec<_>>() {
            if !matches!(method, Password | PayPassword) || !self.has(method) {
                *self.credentials.slot(method) = entry;
            }
        }
        self.end_hold();
        self.sign_out();
        shown.iter().for_each(|proof| self.add_proof(*proof));
        self.session = SessionKind::Full;
        self.vouch_for_browser(permit);
    }
}

pub fn proof_now(situation: &Situation, method: SignInMethod) -> Proof {
    situation.proof(method, NOW)
}
