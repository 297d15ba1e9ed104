//! Every shape of account, every stolen or lost thing, and every sequence of moves that the policy allows.

use std::collections::{HashSet, VecDeque};

use SignInMethod::{Authenticator, Code, EmailCode, IdNumber, Passkey, Password, PayPassword, Upstream};

use super::model::{Entry, METHODS, Shown, SignInMethod, Table, WAYS_IN, World, proof_now, real_table};
use super::policy::{Action, HoldAuthor, Origin, SessionKind, Situation, Thing, Things, Verdict, decide};

#[derive(Clone, Copy, Debug, PartialEq)]
enum Player {
    Owner,
    Thief(Thing),
    AtSignedInBrowser,
}

#[derive(Clone, Copy, Debug)]
#[expect(dead_code, reason = "the fields are read when a failure prints its moves")]
enum Move {
    SignIn,
    SignInByApi,
    /// The player's code arrives as a reset that support has sent.
    ResetWithSupportsLink,
    WaitADay,
    Do(Action, Option<SignInMethod>),
}

/// What the theft promise denies a thief outright.
const PRIZES: [Action; 8] = [
    Action::ConfirmPayment,
    Action::AskToChangeIdentity,
    Action::Authorise,
    Action::ChangeCard,
    Action::Unmask,
    Action::UnmaskWithoutPayPassword,
    Action::Unfreeze,
    Action::CloseProtectedAccount,
];

/// Each action that makes or removes a credential, with those that it can be aimed at. This match has no wildcard, so a
/// new action cannot escape the search.
fn targets(action: Action, world: &World) -> Vec<SignInMethod> {
    use Action::*;
    let lacking = |methods: &[SignInMethod]| methods.iter().copied().filter(|it| !world.has(*it)).collect();
    let having = |methods: &[SignInMethod]| methods.iter().copied().filter(|it| world.has(*it)).collect();
    match action {
        ResetLoginPassword | ResetPasswordInApp | SetLoginPassword | ChannelResetPassword => vec![Password],
        ChangeLoginPassword => having(&[Password]),
        ActivateByCode | SetFirstPayPassword | SetPayPasswordInOpening => lacking(&[PayPassword]),
        ChangePayPassword | ResetPayPassword | ResetPayPasswordWithoutCard
            if world.has(Code) || world.has(EmailCode) =>
        {
            having(&[PayPassword])
        }
        ChangePayPassword | ResetPayPassword | ResetPayPasswordWithoutCard => Vec::new(),
        GiveIdentity | OpenWithNewIdentity => lacking(&[IdNumber]),
        LinkAccount | AddLinkedAccount => lacking(&[Upstream]),
        AddFirstEmail | ChannelAddFirstEmail => lacking(&[EmailCode]),
        ChangeContact | ChangeLostContact => vec![Code, EmailCode],
        ChannelSetContact => [vec![Code], having(&[EmailCode])].concat(),
        ChangeMobileInApp | StaffRemove => having(&[Code]),
        StaffReplaceMobile => vec![Code],
        AddAuthenticator => lacking(&[Authenticator]),
        RenewRecoveryCodes | RemoveAuthenticator => having(&[Authenticator]),
        AddPasskey => lacking(&[Passkey]),
        RemovePasskey => having(&[Passkey]),
        RemoveLinkedAccount => having(&[Upstream]),
        StaffRemoveFactors => having(&[Authenticator, Passkey]),
        ImportAddCredential => lacking(&[Code, EmailCode, Password, PayPassword]),
        // A partner stops speaking for a user who has proven a contact, and hosted users' passwords open nothing here.
        PartnerSetPassword | ResetHostedPassword => Vec::new(),
        SignIn
        | EditProfile
        | ReadCardInApp
        | EnterSite
        | LowerRisk
        | ProveContact
        | LinkPartner
        | ContinueAtBank
        | TakeOverAtBank
        | DownloadData
        | UnlinkPartner
        | AskToClose
        | WithdrawClosure
        | OpenWithKnownIdentity
        | Unfreeze
        | CloseProtectedAccount
        | UnmaskWithoutPayPassword
        | Undo
        | SendPayPasswordToBank
        | Authorise
        | ChangeCard
        | Unmask
        | StaffAssist
        | StaffEditBankAccount
        | GiveDetails
        | AskToChangeIdentity
        | StaffReviewDetails
        | StaffChangeIdentity
        | ConfirmPayment
        | PartnerRestrict
        | StaffLiftHold => Vec::new(),
    }
}

/// The role whose door the action is behind, if it is behind one.
fn role_for(action: Action) -> Option<Thing> {
    let roles = [
        ("staff_", Thing::Staff),
        ("channel_", Thing::Channel),
        ("import_", Thing::Import),
        ("partner_", Thing::Partner),
    ];
    roles.into_iter().find(|(prefix, _)| action.as_str().starts_with(prefix)).map(|(_, role)| role)
}

/// The world once the player has shown all that they can, which never does them harm. What no decision will read again is
/// dropped, so that worlds which differ in nothing else are searched once.
fn settled(mut world: World) -> World {
    for method in METHODS {
        if world.session != SessionKind::None && world.can_show(method) {
            world.show_on_proof_page(method);
        }
        let former = world.former.slot(method).iter_mut().filter_map(|(entry, _)| entry.as_mut());
        for entry in world.credentials.slot(method).iter_mut().chain(former) {
            if !entry.origin.is_from_this_session {
                entry.origin.made_with = Things::NONE;
            }
        }
    }
    world
}

/// Whether the owner has the credential, or could get it back by undoing.
fn is_owners(world: &World, method: SignInMethod) -> bool {
    let former = world.former.get(method).and_then(|(entry, _)| entry);
    [world.credentials.get(method), former].iter().flatten().any(|it| it.owner_has && !it.origin.is_weak())
}

fn has_something_to_lose(world: &World) -> bool {
    is_owners(world, PayPassword) || is_owners(world, IdNumber)
}

struct Game<'a> {
    table: Table<'a>,
    player: Player,
}

impl Game<'_> {
    /// A new attempt in which the player has offered all that they can. It needs one of `first` to begin.
    fn attempt(world: &World, first: &[SignInMethod]) -> Option<World> {
        let mut attempt = *world;
        attempt.sign_out();
        METHODS.into_iter().filter(|it| world.can_show(*it)).for_each(|method| attempt.offer(method));
        first.iter().any(|method| world.can_show(*method)).then_some(attempt)
    }

    /// The world in which the action is asked for, if the player can reach its door and fill in its form.
    fn approach(&self, world: &World, action: Action) -> Option<World> {
        let world = match action {
            _ if role_for(action).is_some() => {
                return role_for(action).filter(|it| self.player == Player::Thief(*it)).map(|_| *world);
            }
            Action::ResetLoginPassword => return Self::attempt(world, &[Code, EmailCode]),
            Action::LinkAccount => return Self::attempt(world, &[Code]),
            Action::ResetPasswordInApp | Action::ActivateByCode => {
                let mut attempt = World { browser: None, ..*world };
                attempt.sign_out();
                let contacts: &[_] = if action == Action::ActivateByCode { &[Code, EmailCode] } else { &[Code] };
                attempt.offer(contacts.iter().copied().find(|it| world.can_show(*it))?);
                if action == Action::ResetPasswordInApp && world.can_show(Authenticator) {
                    attempt.offer(Authenticator);
                }
                return Some(attempt);
            }
            // The merchant gives anyone the link. Its page takes a code, and then the payment password.
            Action::ConfirmPayment if world.session == SessionKind::None => {
                let mut attempt = *world;
                [Code, EmailCode].into_iter().filter(|it| world.can_show(*it)).for_each(|it| attempt.offer(it));
                attempt
            }
            _ => Some(*world).filter(|it| it.session != SessionKind::None)?,
        };

        let needs_password = action.rule().form.contains(&super::policy::FormField::LoginPassword);
        let is_filled_in =
            world.form_of(action).iter().all(|it| world.can_show(*it)) && (world.has(Password) || !needs_password);
        is_filled_in.then_some(world)
    }

    fn do_action(&self, world: &World, action: Action, target: Option<SignInMethod>) -> Option<World> {
        let mut next = self.approach(world, action)?;
        let Verdict::Allowed(permit) = next.ask(self.table, action, target) else { return None };
        match action {
            Action::ResetLoginPassword | Action::LinkAccount => next.let_in(&permit),
            Action::ActivateByCode => {
                (next.session, next.shown, next.browser) = (world.session, world.shown, world.browser)
            }
            Action::StaffLiftHold => next.end_hold(),
            // A lock that is lifted again has ended every session, and forgotten every browser.
            Action::PartnerRestrict => {
                next.sign_out();
                next.browser = None;
            }
            _ => {}
        }
        next.carry_out(action, target, &permit);
        if self.player != Player::Owner && !self.can_start_a_recovery() {
            next.taken = METHODS.into_iter().find(|it| *it != Upstream && world.has(*it) && !next.has(*it));
        }
        Some(next)
    }

    fn reset_with_supports_link(&self, world: &World) -> Option<World> {
        let contact = [Code, EmailCode]
            .into_iter()
            .find(|it| world.can_show(*it) && self.player == Player::Thief(Thing::Staff))?;
        let mut next = Self::attempt(world, &[contact])?;
        let mut situation = next.situation();
        let [code, word] = situation.proofs_of_supports_link(proof_now(&situation, contact), world.has(IdNumber));
        next.shown.slot(contact).as_mut()?.counts_as = code.counts_as;
        situation = next.situation();
        situation.shown.push(word);
        let Verdict::Allowed(permit) = (self.table)(Action::ResetLoginPassword, &situation) else { return None };
        next.let_in(&permit);
        next.carry_out(Action::ResetLoginPassword, Some(Password), &permit);
        Some(next)
    }

    fn moves(&self, world: &World) -> Vec<(Move, World)> {
        let mut later = *world;
        later.wait_a_day();
        // Only whether a browser is a week old matters, and counting its days would multiply the states.
        later.browser.iter_mut().for_each(|(_, days)| *days = 7);
        let signed_in =
            Self::attempt(world, &WAYS_IN).and_then(|mut it| match (self.table)(Action::SignIn, &it.situation()) {
                Verdict::Allowed(permit) => {
                    it.let_in(&permit);
                    Some(it)
                }
                _ => None,
            });
        let mut moves = vec![
            (Move::SignIn, signed_in),
            (Move::SignInByApi, world.can_show(Password).then(|| world.signed_in_by_api(self.table)).flatten()),
            (Move::ResetWithSupportsLink, self.reset_with_supports_link(world)),
            (Move::WaitADay, Some(later)),
        ];
        for action in
            [Action::StaffLiftHold, Action::StaffEditBankAccount, Action::StaffChangeIdentity, Action::PartnerRestrict]
        {
            moves.push((Move::Do(action, None), self.do_action(world, action, None)));
        }
        for &action in Action::ALL {
            let aimed = targets(action, world).into_iter().map(Some);
            moves.extend(aimed.map(|target| (Move::Do(action, target), self.do_action(world, action, target))));
        }
        moves.into_iter().filter_map(|(step, world)| Some((step, settled(world?)))).collect()
    }

    /// The shortest sequence of moves, from any of `starts`, to a world of which `finds` has something to say. Moves for
    /// which `stops` holds are not followed.
    fn shortest<T>(
        &self,
        starts: &[World],
        stops: impl Fn(&World, Move) -> bool,
        finds: impl Fn(&World) -> Option<T>,
    ) -> Option<(T, World, Vec<Move>)> {
        let mut queue: VecDeque<_> = starts.iter().map(|start| (start, settled(*start), Vec::new())).collect();
        let mut seen: HashSet<_> = queue.iter().map(|(_, world, _)| *world).collect();
        while let Some((start, world, path)) = queue.pop_front() {
            if let Some(found) = finds(&world) {
                return Some((found, *start, path));
            }
            for (step, next) in self.moves(&world) {
                if !stops(&world, step) && seen.insert(next) {
                    queue.push_back((start, next, [&path[..], &[step]].concat()));
                }
            }
        }
        None
    }

    /// What the thief can now do that the promise denies them outright.
    fn prize(&self, world: &World) -> Option<String> {
        let is_at_hand = |action: &Action| match action {
            Action::UnmaskWithoutPayPassword => !world.has(PayPassword) && world.has(IdNumber),
            _ => true,
        };
        let prize = PRIZES.into_iter().filter(is_at_hand).find(|it| self.do_action(world, *it, None).is_some())?;
        // Staff can make an account unprotected, but not one that has papers, and so could have a bank account.
        let has_papers = world.credentials.get(IdNumber).is_some_and(|it| it.owner_has);
        (has_papers || self.player != Player::Thief(Thing::Staff)).then(|| format!("can {prize}"))
    }

    fn can_start_a_recovery(&self) -> bool {
        matches!(self.player, Player::Thief(Thing::Staff | Thing::Channel | Thing::Import))
    }

    /// What the thief has gained in this world that the promise denies them.
    fn breach(&self, world: &World) -> Option<String> {
        if let Some(prize) = self.prize(world) {
            return Some(prize);
        } else if self.can_start_a_recovery() {
            return self.cannot_undo(world).then(|| "leaves the owner unable to undo the hold".into());
        }
        // The owner's reset replaces the login password, and removes linked accounts and what one code has set.
        let survives = |(method, it): &(SignInMethod, Entry)| {
            let is_removed = matches!(method, Password | Upstream) || (*method == PayPassword && it.origin.is_weak());
            it.is_made_by_player && !is_removed
        };
        let left =
            world.credentials.iter().find(survives).map(|(method, _)| format!("leaves a {method} of their own behind"));
        left.or(world.taken.map(|method| format!("takes away the {method}")))
    }

    fn cannot_undo(&self, world: &World) -> bool {
        // With one thing left, no one could tell the owner from a thief.
        let is_promised = has_something_to_lose(world) && (is_owners(world, Code) || is_owners(world, EmailCode));
        if !is_promised || world.hold.is_none_or(|author| author == HoldAuthor::User) {
            return false;
        }
        let (usable, mut situation) = world.before_the_hold();
        let owners: Vec<_> = usable.iter().filter(|(_, it)| it.owner_has).map(|(method, _)| method).collect();
        situation.shown = owners.iter().map(|method| proof_now(&situation, *method)).collect();
        !owners.iter().any(|it| WAYS_IN.contains(it))
            || !matches!((self.table)(Action::Undo, &situation), Verdict::Allowed(_))
    }
}

/// Every account: each set of credentials, with its passwords the owner's own or set by each of `setters`.
fn shapes(setters: &[Thing]) -> Vec<World> {
    let mut shapes = vec![World::default()];
    for method in METHODS {
        let weak =
            setters.iter().filter(|setter| method == Password || (method == PayPassword && **setter != Thing::Channel));
        let origins = weak.map(|it| Origin { made_with: (*it).into(), counts_as: (*it).into(), ..Origin::default() });
        let entries = origins
            .chain([Origin::default()])
            .map(|origin| Some(Entry { origin, owner_has: true, ..Entry::default() }));
        let entries: Vec<_> = entries.chain([None]).collect();
        let with = |mut shape: World, entry: &Option<Entry>| {
            *shape.credentials.slot(method) = *entry;
            shape
        };
        shapes = shapes.into_iter().flat_map(|shape| entries.iter().map(move |entry| with(shape, entry))).collect();
    }
    let is_set_by_phone = |shape: &World| shape.credentials.iter().any(|(_, it)| it.origin.made_with.has(Thing::Phone));
    shapes.retain(|shape| shape.has(Code) || !is_set_by_phone(shape));
    shapes
}

fn describe(shape: &World) -> String {
    let one =
        |(method, it): (SignInMethod, Entry)| match SETTERS.into_iter().find(|setter| it.origin.made_with.has(*setter))
        {
            Some(setter) => format!("{method} set by {setter:?}"),
            None => method.to_string(),
        };
    shape.credentials.iter().map(one).collect::<Vec<_>>().join(", ")
}

const SETTERS: [Thing; 3] = [Thing::Phone, Thing::Partner, Thing::Channel];

/// What a thief really has. It does not ask the policy, whose view of this is under test.
fn give_to(player: Player, mut world: World) -> World {
    let Player::Thief(stolen) = player else {
        world.session = SessionKind::Full;
        world.browser = Some((Things::NONE, 7));
        for (method, _) in world.credentials.iter().collect::<Vec<_>>() {
            *world.shown.slot(method) =
                Some(Shown { counts_as: Things::NONE, is_enough_alone: false, is_recent: false });
        }
        return world;
    };
    let opened = match stolen {
        Thing::Phone => Code,
        Thing::Mailbox => EmailCode,
        Thing::LoginPassword => Password,
        Thing::PayPassword => PayPassword,
        Thing::Authenticator | Thing::RecoveryCodes => Authenticator,
        Thing::Passkey => Passkey,
        Thing::LinkedAccount => Upstream,
        Thing::Papers | Thing::Partner | Thing::Channel | Thing::Staff | Thing::Import => IdNumber,
    };
    for method in METHODS {
        if let Some(entry) = world.credentials.slot(method) {
            entry.player_has = method == opened || entry.origin.made_with.has(stolen);
        }
    }
    world
}

fn find_theft(table: Table, player: Player) -> Option<String> {
    find_theft_among(table, player, World::is_protected)
}

fn find_theft_among(table: Table, player: Player, is_searched: fn(&World) -> bool) -> Option<String> {
    // Once a hold on their own contact has run out, staff have kept their promise: the owner was told, and had a day.
    let has_had_a_day = |world: &World, step| {
        let is_recovery =
            world.hold == Some(HoldAuthor::Staff) && world.credentials.get(Code).is_some_and(|it| it.is_made_by_player);
        matches!(step, Move::WaitADay) && is_recovery
    };
    let is_over = |world: &World, step| {
        player == Player::Thief(Thing::Staff) && (has_had_a_day(world, step) || !has_something_to_lose(world))
    };
    let protected = shapes(&SETTERS).into_iter().filter(is_searched);
    let (game, starts) = (Game { table, player }, protected.map(|shape| give_to(player, shape)).collect::<Vec<_>>());
    let (breach, start, moves) = game.shortest(&starts, is_over, |world| game.breach(world))?;
    Some(format!("{player:?} {breach}, on an account with {}, after {moves:?}", describe(&start)))
}

fn find_dead_end(table: Table) -> Option<String> {
    let game = Game { table, player: Player::Owner };
    for shape in shapes(&[Thing::Partner]) {
        for (lost, _) in shape.credentials.iter() {
            let others: Vec<_> = shape.credentials.iter().filter(|(method, _)| *method != lost).collect();
            // A partner's passwords and the papers are one thing.
            let is_partners =
                |(method, it): &&(SignInMethod, Entry)| *method == IdNumber || it.origin.made_with.has(Thing::Partner);
            let partners = others.iter().filter(is_partners).count();
            let things = others.len() - partners + partners.min(1);
            let is_promised = things >= 2 && others.iter().any(|(method, _)| WAYS_IN.contains(method));
            if !is_promised || (lost == Authenticator && !shape.has(Passkey)) {
                continue;
            }
            let mut start = shape;
            others.iter().for_each(|(method, _)| start.credentials.slot(*method).as_mut().unwrap().player_has = true);
            let has_control = |world: &World| {
                // Papers cannot be replaced, but a payment password shows them again.
                let has_all = world.credentials.iter().all(|(method, it)| it.player_has || method == IdNumber);
                let can = |action| game.do_action(world, action, None).is_some();
                (has_all && can(Action::Unfreeze) && (!world.has(PayPassword) || can(Action::Authorise))).then_some(())
            };
            // The owner replaces only what is lost, and adds only what a reset needs.
            let is_aimless = |world: &World, step| match step {
                Move::Do(_, Some(target)) => {
                    target != lost && (world.has(target) || !matches!(target, Code | Password))
                }
                _ => false,
            };
            if game.shortest(&[start], is_aimless, has_control).is_none() {
                return Some(format!("no way back without the {lost}, on an account with {}", describe(&shape)));
            }
        }
    }
    None
}

/// The real table, with the row of `action` replaced by that of `like`.
fn with_row_of(action: Action, like: Action) -> impl Fn(Action, &Situation) -> Verdict {
    move |asked, situation| decide(if asked == action { like.rule() } else { asked.rule() }, situation)
}

#[test]
fn one_stolen_thing_is_never_enough() {
    use Thing::*;
    // A passkey is not here, since it counts as two things.
    for thing in [Phone, Mailbox, LoginPassword, PayPassword, Authenticator, LinkedAccount, Papers, Partner] {
        assert_eq!(find_theft(&real_table, Player::Thief(thing)), None);
    }
    assert_eq!(find_theft(&real_table, Player::AtSignedInBrowser), None);
}

#[test]
fn nor_is_it_when_the_bank_keeps_the_payment_password() {
    use Thing::*;
    let table = |action: Action, situation: &Situation| {
        let is_offered = !matches!(action, Action::SetFirstPayPassword | Action::SetPayPasswordInOpening);
        let rule = if is_offered { action.rule() } else { Action::Undo.rule() };
        decide(rule, &Situation { bank_keeps_pay_password: true, ..situation.clone() })
    };
    let has_a_bank_account = |world: &World| world.has(IdNumber) && !world.has(SignInMethod::PayPassword);
    let thieves =
        [Phone, Mailbox, LoginPassword, Authenticator, LinkedAccount, Papers, Partner, Channel, Import, Staff];
    for player in thieves.map(Player::Thief).into_iter().chain([Player::AtSignedInBrowser]) {
        assert_eq!(find_theft_among(&table, player, has_a_bank_account), None);
    }
}

#[test]
fn a_channel_or_an_import_moves_no_money_and_can_be_undone() {
    assert_eq!(find_theft(&real_table, Player::Thief(Thing::Channel)), None);
    assert_eq!(find_theft(&real_table, Player::Thief(Thing::Import)), None);
}

#[test]
fn one_support_login_moves_no_money_and_can_be_undone() {
    assert_eq!(find_theft(&real_table, Player::Thief(Thing::Staff)), None);
}

#[test]
fn an_owner_who_has_lost_one_thing_has_a_way_back() {
    assert_eq!(find_dead_end(&real_table), None);
}

#[test]
fn the_search_finds_the_theft_that_a_weakened_row_allows() {
    let [password, staff] = [Thing::LoginPassword, Thing::Staff].map(Player::Thief);
    for (action, like, player, expected) in [
        (Action::AddPasskey, Action::UnlinkPartner, password, "Do(AddPasskey"),
        (Action::SetFirstPayPassword, Action::LowerRisk, Player::AtSignedInBrowser, "Do(SetFirstPayPassword"),
        (Action::Unfreeze, Action::DownloadData, password, "can unfreeze"),
        (Action::ConfirmPayment, Action::ResetPasswordInApp, Player::Thief(Thing::Phone), "can confirm_payment"),
        (Action::StaffLiftHold, Action::StaffAssist, staff, "Do(StaffLiftHold"),
        (Action::StaffReplaceMobile, Action::StaffRemove, staff, "Do(StaffReplaceMobile"),
    ] {
        let found = find_theft(&with_row_of(action, like), player);
        assert!(found.as_ref().is_some_and(|it| it.contains(expected)), "{action}: {found:?}");
    }
}

#[test]
fn the_search_finds_the_dead_end_that_a_stricter_row_makes() {
    let found = find_dead_end(&with_row_of(Action::RemovePasskey, Action::AddPasskey));
    assert!(found.as_ref().is_some_and(|it| it.starts_with("no way back without the passkey")), "{found:?}");
}
