//! Seeded random walks through the real routes of every door. Each answer must be the one that the policy gives.

use std::collections::BTreeSet;

use SignInMethod::{Code, IdNumber, Password, PayPassword};
use rand::rngs::StdRng;
use rand::seq::SliceRandom;
use rand::{Rng, SeedableRng};

use super::model::{Entry, SignInMethod, Table, World, proof_now, real_table};
use super::policy::{Action, Origin, SessionKind, Situation, Verdict, decide};
use super::*;
use crate::sign_in::sign_out;

const STEPS: usize = 60;

/// An answer, as far as the policy and a page can both tell.
#[derive(Debug, PartialEq)]
enum Seen {
    Allowed,
    /// A door without pages does not list the methods.
    Show(Option<Vec<String>>),
    Held,
}

fn expected(verdict: &Verdict, has_pages: bool) -> Seen {
    match verdict {
        Verdict::Allowed(_) => Seen::Allowed,
        Verdict::RefusedUntil(_) => Seen::Held,
        Verdict::Show { any_of, .. } => {
            let names: BTreeSet<_> = any_of.iter().map(ToString::to_string).collect();
            Seen::Show(has_pages.then(|| names.into_iter().collect()))
        }
    }
}

fn seen_on(page: &Browser) -> Seen {
    match page.page().as_str() {
        "portal-prove" => Seen::Show(Some(offered(page))),
        // These pages describe a hold without refusing anything.
        "portal-profile-overview" | "portal-profile-security" | "portal-undo_confirm" => Seen::Allowed,
        _ if page.text().contains(HELD) => Seen::Held,
        _ => Seen::Allowed,
    }
}

fn seen_in(answer: &str) -> Seen {
    if answer.contains(HELD) || answer.contains("保护期") || answer.contains("Held") {
        Seen::Held
    } else {
        Seen::Allowed
    }
}

/// The secret or number that a credential's value stands for. Value 0 is what `customer` sets.
fn text_of(method: SignInMethod, value: u8) -> String {
    match (method, value) {
        (Code, 0) => MOBILE.into(),
        (Code, _) => format!("19900001{value:03}"),
        (Password, 0) => PASSWORD.into(),
        (Password, _) => format!("{NEW_PASSWORD}-{value}"),
        (PayPassword, 0) => PIN.into(),
        (PayPassword, _) => format!("7{value:03}94"),
        _ => ID_CARD.into(),
    }
}

struct Walk<'a> {
    table: Table<'a>,
    random: StdRng,
    site: &'a Site,
    /// A partner with the wallet and CAS, one with the channel API, and a custody platform.
    partners: [Partner<'a>; 3],
    browser: Browser<'a>,
    passkey: Option<Passkey>,
    world: World,
    cap: u32,
    trail: Vec<String>,
}

type Step = std::result::Result<(), String>;

impl Walk<'_> {
    fn now(&self, method: SignInMethod) -> String {
        text_of(method, self.world.credentials.get(method).map_or(0, |it| it.value))
    }

    fn next(&self, method: SignInMethod) -> String {
        text_of(method, self.world.next_value)
    }

    fn agree(&mut self, action: Action, verdict: &Verdict, seen: Seen) -> Step {
        let wanted = expected(verdict, seen != Seen::Show(None));
        let is_alike = wanted == seen;
        self.trail.push(format!("{action}: {}", format!("{seen:?}").split('(').next().unwrap()));
        if is_alike { Ok(()) } else { Err(format!("{action}: the policy says {wanted:?}, the app {seen:?}")) }
    }

    /// Gives one proof on the proof page that the browser is at.
    async fn give(&mut self, method: SignInMethod, text: &str) {
        match method {
            Code => self.browser.prove_by_code(text).await,
            Password => self.browser.submit(&[("password", text)]).await,
            PayPassword => self.browser.submit(&[("pay_password", text)]).await,
            IdNumber => self.browser.submit(&[("id_card", text)]).await,
            _ => self.passkey.as_ref().unwrap().show(&mut self.browser).await,
        };
    }

    async fn sign_in(&mut self) -> Step {
        if self.world.session != SessionKind::None {
            sign_out(&mut self.browser).await;
        }
        self.world.sign_out();
        if self.random.gen_bool(0.5) {
            (self.browser, self.world.browser) = (self.site.browser(), None);
        }
        let (mobile, password) = (self.now(Code), self.now(Password));
        let by_password = self.world.has(Password) && self.random.gen_bool(0.6);
        match by_password {
            true => self.browser.get("/login").await.sign_in(&mobile, &password).await,
            false => self.browser.by_code("/login/code?next=/profile", &mobile).await,
        };
        self.world.offer(if by_password { Password } else { Code });
        loop {
            let verdict = (self.table)(Action::SignIn, &self.world.situation());
            // Someone with no login password is sent on to choose one, which may ask for more.
            let seen = if self.browser.is_signed_in().await { Seen::Allowed } else { seen_on(&self.browser) };
            self.agree(Action::SignIn, &verdict, seen)?;
            match verdict {
                Verdict::Allowed(permit) => {
                    self.world.let_in(&permit);
                    return Ok(());
                }
                Verdict::Show { any_of, .. } if !any_of.is_empty() => {
                    let method = *any_of.choose(&mut self.random).unwrap();
                    self.give(method, &self.now(method)).await;
                    self.world.offer(method);
                }
                _ => {
                    self.world.sign_out();
                    return Ok(());
                }
            }
        }
    }

    /// Asks for an action until it is allowed or held, or the walker tires of the proof page. `fields` are posted to
    /// `path`; with none, the page is only opened. Returns true if the action was allowed.
    async fn reach(
        &mut self,
        action: Action,
        path: &str,
        fields: &[(&str, &str)],
    ) -> std::result::Result<bool, String> {
        loop {
            let mut filled_in = self.world;
            let form = self.world.form_of(action);
            if fields.is_empty() {
                form.iter().filter(|it| self.world.can_show(**it)).for_each(|method| filled_in.offer(*method));
                self.browser.get(path).await;
            } else {
                form.iter().for_each(|method| {
                    if self.world.can_show(*method) {
                        self.world.show(*method)
                    }
                });
                filled_in = self.world;
                self.browser.post(path, fields).await;
            }
            let verdict = filled_in.ask(self.table, action, None);
            self.agree(action, &verdict, seen_on(&self.browser))?;
            let Verdict::Show { any_of, .. } = &verdict else { return Ok(matches!(verdict, Verdict::Allowed(_))) };
            let Some(&method) = any_of.choose(&mut self.random).filter(|_| self.random.gen_bool(0.8)) else {
                return Ok(false);
            };
            self.give(method, &self.now(method)).await;
            self.world.show_on_proof_page(method);
        }
    }

    /// Takes the model through an action that the app has just finished.
    fn finish(&mut self, action: Action, target: SignInMethod) -> Step {
        self.world.form_of(action).into_iter().for_each(|method| self.world.show(method));
        let verdict = self.world.ask(self.table, action, Some(target));
        self.agree(action, &verdict, seen_on(&self.browser))?;
        self.apply(action, target, verdict);
        Ok(())
    }

    fn apply(&mut self, action: Action, target: SignInMethod, verdict: Verdict) {
        if let Verdict::Allowed(permit) = verdict {
            self.world.carry_out(action, Some(target), &permit);
            self.world.next_value += 1;
        }
    }

    async fn act_on_pages(&mut self) -> Step {
        let [mobile, password, pin] = [Code, Password, PayPassword].map(|it| self.now(it));
        let [new_mobile, new_password, new_pin] = [Code, Password, PayPassword].map(|it| self.next(it));
        let new_pin = [("pay_password", new_pin.as_str()), ("pay_password_confirm", &new_pin)];
        let has_password = self.world.has(Password);
        match self.random.gen_range(0..10) {
            0 => _ = self.reach(Action::Unfreeze, "/profile/security/freeze", &[("action", "unfreeze")]).await?,
            1 => _ = self.reach(Action::WithdrawClosure, "/profile/privacy/keep", &[("keep", "1")]).await?,
            2 if has_password => {
                let fields = [("password", password.as_str()), ("pay_password", &pin)];
                let is_allowed = self.reach(Action::Unmask, "/profile/privacy", &fields).await?;
                assert_eq!(self.browser.body.contains(CARD), is_allowed);
            }
            3 => {
                self.cap += 1;
                let fields =
                    [("amount_cap", &*self.cap.to_string()), ("ends_on", "2040-01-01"), ("pay_password", &pin)];
                self.reach(Action::Authorise, "/profile/connections/0000", &fields).await?;
            }
            4 if self.reach(Action::ChangeLostContact, "/profile/security/mobile?lost=1", &[]).await? => {
                self.browser.submit(&[("identifier", &new_mobile)]).await.enter_code(&new_mobile).await;
                self.finish(Action::ChangeLostContact, Code)?;
            }
            5 if has_password
                && self.reach(Action::ResetPayPassword, "/profile/security/pay-password-reset", &[]).await? =>
            {
                let shown = [("password", password.as_str()), ("id_card", ID_CARD), ("bank_card", CARD)];
                self.browser.submit(&[&shown[..], &new_pin].concat()).await.enter_code(&mobile).await;
                self.finish(Action::ResetPayPassword, PayPassword)?;
            }
            6 if has_password => {
                let fields = [("old_password", password.as_str()), ("password", &new_password)];
                self.browser.post("/profile/security/password", &fields).await;
                self.finish(Action::ChangeLoginPassword, Password)?;
            }
            7 if self.reach(Action::SetLoginPassword, "/profile/security/password-reset", &[]).await? => {
                self.browser.submit(&[("password", &new_password)]).await;
                self.finish(Action::SetLoginPassword, Password)?;
            }
            8 if !self.world.has(SignInMethod::Passkey)
                && self.reach(Action::AddPasskey, "/profile/security/passkeys", &[]).await? =>
            {
                self.passkey = Some(Passkey::add(&mut self.browser, &[]).await);
                self.finish(Action::AddPasskey, SignInMethod::Passkey)?;
            }
            9 if self.world.has(SignInMethod::Passkey) => {
                let id = self.site.home.select("id", "passkeys").remove(0);
                if self.reach(Action::RemovePasskey, "/profile/security/passkeys", &[("remove", &id)]).await? {
                    self.finish(Action::RemovePasskey, SignInMethod::Passkey)?;
                }
            }
            _ => {}
        }
        Ok(())
    }

    /// Compares a door's answer with the policy's, and takes the model through it.
    fn settle_door(&mut self, mut asking: World, action: Action, target: SignInMethod, answer: &str) -> Step {
        if action == Action::ResetPasswordInApp {
            asking.sign_out();
            asking.browser = None;
            asking.offer(Code);
        }
        let verdict = asking.ask(self.table, action, Some(target));
        self.agree(action, &verdict, seen_in(answer))?;
        self.apply(action, target, verdict);
        Ok(())
    }

    async fn act_at_other_doors(&mut self) -> Step {
        let [mobile, password, pin] = [Code, Password, PayPassword].map(|it| self.now(it));
        let ([app, channel, custody], new_mobile, new_password) =
            (&self.partners, self.next(Code), self.next(Password));
        let by_api = self.world.has(Password).then(|| self.world.signed_in_by_api(self.table)).flatten();
        let shown_if = |is_allowed| if is_allowed { Seen::Allowed } else { Seen::Show(None) };
        match (self.random.gen_range(0..9), by_api) {
            (0, _) => {
                wallet_reset(app, &mobile, &new_password).await;
                self.settle_door(self.world, Action::ResetPasswordInApp, Password, "")
            }
            (1, _) => {
                channel
                    .channel("/user/pw/reset", json!({"uid": uid(self.site), "password": new_password}))
                    .await
                    .resp("0000");
                self.settle_door(self.world, Action::ChannelResetPassword, Password, "")
            }
            (2, _) => {
                let answer =
                    channel.channel("/certify/mobile", json!({"uid": uid(self.site), "mobile": new_mobile})).await;
                self.settle_door(self.world, Action::ChannelSetContact, Code, &answer.json.to_string())
            }
            (3, _) => {
                let answer = format!("{:?}", staff_replace_mobile(self.site, &new_mobile).await);
                self.settle_door(self.world, Action::StaffReplaceMobile, Code, &answer)
            }
            (4, _) if self.world.hold.is_some() => {
                let (answer, verdict) = (
                    by_staff(self.site, StaffAction::LiftHold).await,
                    self.world.ask(self.table, Action::StaffLiftHold, None),
                );
                if answer.is_ok() {
                    self.world.end_hold();
                }
                self.agree(Action::StaffLiftHold, &verdict, seen_in(&format!("{answer:?}")))
            }
            (5, _) => {
                let answer = custody
                    .host(json!({"loginMobile": mobile, "payPassword": md5(&pin), "loginPassword": md5("hosted")}))
                    .await;
                let verdict = self.world.ask(self.table, Action::PartnerSetPassword, None);
                if answer.status == 200 {
                    custody
                        .post(&format!("/user/hosted/{}/close", answer.text("/userNo")), json!({}))
                        .await
                        .is(200, "OK");
                }
                self.agree(Action::PartnerSetPassword, &verdict, seen_in(&answer.json.to_string()))
            }
            (6, Some(signed_in)) => {
                let token = app.wallet_login(&mobile, &password).await.text("/user/token");
                let cards = app.wallet("userCenter/getBankInfoList", json!({"token": token})).await.json.to_string();
                self.agree(
                    Action::ReadCardInApp,
                    &signed_in.ask(self.table, Action::ReadCardInApp, None),
                    shown_if(cards.contains(CARD)),
                )
            }
            (7 | 8, Some(signed_in)) => {
                let (status, _) = rest_ticket(app, &mobile, &password, &[]).await;
                self.agree(
                    Action::EnterSite,
                    &signed_in.ask(self.table, Action::EnterSite, None),
                    shown_if(status == 200),
                )
            }
            _ => Ok(()),
        }
    }

    async fn undo(&mut self) -> Step {
        let (usable, mut situation) = self.world.before_the_hold();
        let text = |method| text_of(method, usable.get(method).map_or(0, |it: Entry| it.value));
        let name = if usable.get(Code).is_some() { text(Code) } else { self.now(Code) };
        let Some(first) = [Code, Password].into_iter().find(|it| usable.get(*it).is_some()) else { return Ok(()) };
        self.world.sign_out();
        (self.browser, self.world.browser, situation.browser) = (self.site.browser(), None, None);
        situation.credentials.iter_mut().for_each(|it| it.origin = Origin { is_from_this_session: false, ..it.origin });
        self.browser.get("/undo").await;
        match first {
            Code => self.browser.submit(&[("identifier", &name), ("by_code", "1")]).await.enter_code(&name).await,
            _ => self.browser.submit(&[("identifier", &name), ("password", &text(Password))]).await,
        };
        situation.shown.push(proof_now(&situation, first));
        loop {
            let verdict = (self.table)(Action::Undo, &situation);
            self.agree(Action::Undo, &verdict, seen_on(&self.browser))?;
            match verdict {
                Verdict::Allowed(permit) => {
                    self.browser.is("portal-undo_confirm").submit(&[]).await.says("The change is undone");
                    self.world.undo(&situation.shown, &permit);
                    return Ok(());
                }
                Verdict::Show { any_of, .. } if !any_of.is_empty() => {
                    let method = *any_of.choose(&mut self.random).unwrap();
                    self.give(method, &text(method)).await;
                    situation.shown.push(proof_now(&situation, method));
                }
                _ => return Ok(()),
            }
        }
    }

    async fn step(&mut self) -> Step {
        match self.random.gen_range(0..20) {
            0..=2 => {
                // A pause outlasts the count of password comparisons, and not a session.
                self.site.advance(Duration::minutes(31));
                self.browser.get("/profile").await;
                self.world.pause();
            }
            3 | 4 if self.world.hold.is_some() => {
                self.site.advance(Duration::DAY);
                self.world.wait_a_day();
            }
            5 | 6 if self.world.hold.is_some() => self.undo().await?,
            7..=10 => self.act_at_other_doors().await?,
            11 => self.sign_in().await?,
            _ if self.world.session == SessionKind::None => self.sign_in().await?,
            _ => self.act_on_pages().await?,
        }
        // The app holds the account exactly when the model does.
        let is_held = self.site.home.count(&format!("safeguards WHERE held_until > {}", self.site.now().0)) > 0;
        if is_held == self.world.hold.is_some() {
            Ok(())
        } else {
            Err(format!("held is {is_held}, against the policy"))
        }
    }
}

/// Every answer that was seen, or else the first difference and the steps that led to it.
async fn walk(seed: u64, table: Table<'_>) -> std::result::Result<Vec<String>, String> {
    let site = start().await;
    customer(&site).await;
    let partners = [
        site.partner("app", "wallet,sso").await,
        site.partner("crm", "channel").await,
        site.partner("custody", "member").await,
    ];
    let mut world = World { next_value: 1, ..World::default() };
    for method in [Code, Password, PayPassword, IdNumber] {
        *world.credentials.slot(method) = Some(Entry { player_has: true, owner_has: true, ..Entry::default() });
    }
    let (random, browser) = (StdRng::seed_from_u64(seed), site.browser());
    let mut walk =
        Walk { table, random, site: &site, partners, browser, passkey: None, world, cap: 900_000, trail: Vec::new() };
    for _ in 0..STEPS {
        if let Err(difference) = walk.step().await {
            return Err(format!("seed {seed}: {difference}, at {}, after {:?}", walk.browser.url, walk.trail));
        }
    }
    Ok(walk.trail)
}

fn seeds() -> std::ops::Range<u64> {
    0..std::env::var("KAIHU_TEST_SEEDS").map_or(8, |count| count.parse().unwrap())
}

#[tokio::test]
async fn every_door_answers_as_the_policy_does() {
    let mut seen = BTreeSet::new();
    for seed in seeds() {
        seen.extend(walk(seed, &real_table).await.unwrap());
    }
    for answer in [
        "sign_in: Show",
        "enter_site: Show",
        "authorise: Held",
        "undo: Allowed",
        "add_passkey: Show",
        "staff_replace_mobile: Held",
    ] {
        assert!(seen.contains(answer), "no walk met {answer}: {seen:?}");
    }
}

#[tokio::test]
async fn a_walk_notices_a_row_that_differs_from_the_apps() {
    let weakened = |action, situation: &Situation| {
        decide(if action == Action::Unfreeze { Action::LowerRisk } else { action }.rule(), situation)
    };
    for seed in seeds() {
        if let Err(difference) = walk(seed, &weakened).await {
            return assert!(difference.contains("unfreeze: the policy says Allowed"), "{difference}");
        }
    }
    panic!("no walk noticed");
}
