//! Random lives of one account, against a bank that keeps its own ledger. It declines, stalls, drops calls and answers,
//! asks for codes and pages, reviews, freezes and cancels, while the app restarts and is restored, merchants ask for
//! payments, and a risk system restricts the user.

use std::cell::OnceCell;
use std::sync::Arc;

use rand::rngs::StdRng;
use rand::seq::SliceRandom;
use rand::{Rng, SeedableRng};

use super::ledger::{BANK_CODE, Books};
use super::*;

const STEPS: usize = 60;
const MOST_RESTARTS: usize = 2;
const CARDS: [&str; 3] = [CARD, NEW_CARD, "6200000000000070"];
const ROOMY: &str = "session.idle_secs = 43200\nthrottle.codes_per_contact_per_day = 999\n\
    throttle.codes_per_address_per_hour = 999\ndatabases.main.pool_size = 3\n";
const TROUBLES: [Conduct; 7] = {
    use Conduct::*;
    [Declines, DropsTheAnswer, DropsTheCall, Stalls, AsksForCode, AsksForPage, Reviews]
};

/// What the user and staff last asked for.
#[derive(Default)]
struct Wishes {
    stopped: bool,
    stopped_by_risk: bool,
    closing: bool,
    revoked: [bool; 2],
}

impl Wishes {
    fn is_restricted(&self) -> bool {
        self.stopped || self.stopped_by_risk || self.closing
    }
}

/// A payment that a shop has asked for.
struct Order {
    shop: usize,
    /// The user has typed their password on its page, and has not been restricted since.
    is_spendable: bool,
    redeemed_by: Option<String>,
}

struct Life<'a> {
    name: String,
    random: StdRng,
    bank: &'a Bank,
    /// A restart takes the next of these.
    spare_sites: std::slice::Iter<'a, OnceCell<Site>>,
    user: Browser<'a>,
    shops: [Partner<'a>; 2],
    risk: Partner<'a>,
    /// Each one's place is its number.
    orders: Vec<Order>,
    wishes: Wishes,
    /// The bank has changed something by itself, and we may not have been able to ask about it yet.
    is_behind: bool,
    /// The keys of the operations that the backup knows of.
    backed_up: Option<Vec<String>>,
}

fn has(browser: &Browser, field: &str) -> bool {
    !browser.texts(&format!("main [name={field}]")).is_empty()
}

impl<'a> Life<'a> {
    fn site(&self) -> &'a Site {
        self.user.site
    }

    /// Does what the page asks for. False if it asks for nothing.
    async fn fill_in(&mut self, which: usize) -> bool {
        let (user, random) = (&mut self.user, &mut self.random);
        let (card, cap) = (*CARDS.choose(random).unwrap(), random.gen_range(1..90_000).to_string());
        let then = *[Conduct::Obliges, Conduct::Obliges, Conduct::Reviews, Conduct::Declines].choose(random).unwrap();
        match user.page().as_str() {
            "portal-bank-code" | "portal-bank-page" if random.gen_bool(0.15) => user.submit(&[("step", "again")]).await,
            "portal-bank-code" if random.gen_bool(0.15) => user.submit(&[("step", "resend")]).await,
            "portal-bank-code" => {
                user.submit(&[("bank_code", if random.gen_bool(0.7) { BANK_CODE } else { "0000" })]).await
            }
            "portal-bank-page" => {
                self.bank.books().end_waits(Conduct::AsksForPage, then);
                user.follow("I have finished there").await
            }
            "portal-login" => user.sign_in(MOBILE, PASSWORD).await,
            "portal-prove" if has(user, "send") => user.prove_by_code(MOBILE).await,
            "portal-prove" if has(user, "password") => user.submit(&[("password", PASSWORD)]).await,
            "portal-verify" => user.enter_code(MOBILE).await,
            "portal-opening-prove" => user.submit(&[("step", "prove")]).await,
            "portal-opening-consent" => user.submit(&[("step", "consent")]).await,
            "portal-opening-open" => user.submit(&[("bank_card", card), ("agree", "on")]).await,
            "portal-opening-trade_password" if has(user, "pay_password_confirm") => user.choose_pin(PIN).await,
            "portal-opening-trade_password" => user.submit(&[("pay_password", PIN)]).await,
            "portal-opening-authorise" => {
                self.wishes.revoked[which] = false;
                user.submit(&[("pay_password", PIN)]).await
            }
            "portal-profile-mandate" if has(user, "amount_cap") => {
                user.submit(&[("amount_cap", &cap), ("pay_password", PIN)]).await
            }
            "portal-profile-card" if has(user, "bank_card") && !user.text().contains("is now") => {
                user.submit(&[("bank_card", card), ("pay_password", PIN), ("agree", "on")]).await
            }
            _ => return false,
        };
        true
    }

    /// Goes through some pages from this one, and may then close the browser or leave.
    async fn wander(&mut self, from: &str, which: usize) {
        self.user.get(from).await;
        for _ in 0..self.random.gen_range(1..9) {
            if !self.fill_in(which).await {
                break;
            }
        }
        if !self.user.texts("[value=leave]").is_empty() && self.random.gen_bool(0.2) {
            self.user.submit(&[("step", "leave")]).await;
        }
    }

    async fn signed_in(&mut self) -> &mut Browser<'a> {
        if !self.user.is_signed_in().await {
            self.user.get("/login").await.sign_in(MOBILE, PASSWORD).await;
        }
        &mut self.user
    }

    async fn bank_changes(&mut self, change: impl FnOnce(&mut Books)) {
        self.is_behind = true;
        self.bank.changes(self.site(), change).await;
    }

    async fn restart(&mut self) {
        let Some(place) = self.spare_sites.next() else { return };
        let started = Site::inside_at(Arc::clone(&self.site().home), self.site().now()).await;
        self.user.site = place.get_or_init(|| started);
        self.shops.iter_mut().chain([&mut self.risk]).for_each(|partner| partner.site = self.user.site);
    }

    async fn back_up_or_restore(&mut self) {
        let home = &self.site().home;
        let Some(known) = self.backed_up.take() else {
            home.back_up().await;
            return self.backed_up = Some(home.select("idempotency_key", "bank_operations"));
        };
        home.restore().await;
        self.wishes = Wishes::default();
        self.orders.iter_mut().for_each(|order| order.is_spendable = false);
        // We cannot know of an opening that the backup lacks until it succeeds, so the contract has the gateway refuse a second.
        let is_kept = |key: &String, call: &Value| call["type"] != "open" || known.contains(key);
        let mut books = self.bank.books();
        books.waiting.retain(|key, (call, _)| is_kept(key, call));
        books.stalled.retain(|key, call| is_kept(key, call));
    }

    async fn pay(&mut self, shop: usize) {
        let answer = self.shops[shop].ask_to_pay(json!({"order_no": self.orders.len().to_string()})).await;
        let Some(url) = answer.json["url"].as_str() else { return };
        assert!(!self.wishes.is_restricted(), "{}", self.name);
        let is_spendable = has(self.signed_in().await.get(url).await, "pay_password") && self.random.gen_bool(0.8);
        if is_spendable {
            self.user.submit(&[("pay_password", PIN)]).await;
        }
        self.orders.push(Order { shop, is_spendable, redeemed_by: None });
    }

    /// Tries every order, under one of two request ids.
    async fn redeem(&mut self) {
        for (number, order) in self.orders.iter_mut().enumerate() {
            let request_id = self.random.gen_range(0..2).to_string();
            if self.shops[order.shop].redeem(&number.to_string(), &request_id).await.status == 200 {
                let is_right = order.redeemed_by.as_ref().map_or(order.is_spendable, |first| *first == request_id);
                assert!(is_right, "{}: order {number}", self.name);
                order.redeemed_by = Some(request_id);
            }
        }
    }

    async fn step(&mut self) {
        let (site, which) = (self.site(), self.random.gen_range(0..2));
        let (shop, cap) = (self.shops[which].clone(), self.random.gen_range(1..90_000).to_string());
        match self.random.gen_range(0..30) {
            0..=6 => {
                if let Some(url) = shop.ask_to_open(json!({"amount_cap": cap})).await.json["url"].as_str() {
                    self.wander(url, which).await;
                }
            }
            7 => self.wander(&format!("/profile/connections/{}", shop.id), which).await,
            8 => self.wander("/profile/card", which).await,
            9 => {
                let how = ["revoke", "revoke", "unlink"].choose(&mut self.random).unwrap();
                let answer = shop.post(&format!("/openapi/user/{how}"), json!({"third_party_user_id": "u1"})).await;
                self.wishes.revoked[which] |= answer.status == 200;
            }
            10 | 11 => {
                self.wishes.stopped = !self.wishes.stopped && self.random.gen_bool(0.4);
                act(site, Action::SetFundsStopped(self.wishes.stopped)).await;
            }
            12 if has(self.signed_in().await.get("/profile/privacy").await, "keep") => {
                self.user.submit(&[("keep", "1")]).await;
                self.wishes.closing = site.home.count("users WHERE closure_requested_at IS NOT NULL") == 1;
            }
            12 if site.home.count("bank_accounts") == 1 && self.random.gen_bool(0.3) => {
                self.user.get("/profile/privacy/close").await.submit(&[("password", PASSWORD), ("agree", "on")]).await;
                self.wishes.closing = true;
            }
            13 | 14 => {
                let then = *[Conduct::Obliges, Conduct::Obliges, Conduct::Declines, Conduct::AsksForCode]
                    .choose(&mut self.random)
                    .unwrap();
                self.bank_changes(|books| books.end_waits(Conduct::Reviews, then)).await;
            }
            15 => {
                let freezes = self.random.gen_bool(0.4);
                self.bank_changes(|books| books.frozen = freezes && !books.frozen && !books.card.is_null()).await;
            }
            16 if self.random.gen_bool(0.5) => self.bank_changes(|books| _ = books.caps.remove(&shop.id)).await,
            17 => self.restart().await,
            18 | 19 => self.back_up_or_restore().await,
            20..=22 => self.pay(which).await,
            23 | 24 => self.redeem().await,
            25 => {
                self.wishes.stopped_by_risk = !self.wishes.stopped_by_risk && self.random.gen_bool(0.5);
                let call = if self.wishes.stopped_by_risk { "restrict" } else { "lift" };
                self.risk.restrict(call, "funds_stopped").await.is(200, 0);
            }
            _ => {
                site.advance(Duration::seconds(*[5, 30, 200, 1900].choose(&mut self.random).unwrap()));
                site.settle().await;
            }
        }
        self.orders.iter_mut().for_each(|order| order.is_spendable &= !self.wishes.is_restricted());
    }

    async fn assert_feed_replays_to_query(&self, shop: &Partner<'_>) -> Value {
        let (query, event) = (shop.standing().await, shop.events().await.pop());
        for field in ["status", "can_debit", "detail", "mandate", "expected_by"] {
            assert!(
                event.as_ref().is_none_or(|it| it["data"][field] == query[field]),
                "{}: {event:?} {query}",
                self.name
            );
        }
        query
    }

    async fn assert_no_debit_against_the_bank_or_the_user(&mut self) {
        self.is_behind &= self.site().home.count("bank_checks") > 0;
        for (shop, is_revoked) in self.shops.iter().zip(self.wishes.revoked) {
            let can_debit = self.assert_feed_replays_to_query(shop).await["can_debit"] == true;
            let bank_agrees = self.is_behind || bank_allows(&self.bank.books(), shop);
            let user_agrees = !self.wishes.is_restricted() && !is_revoked;
            assert!(!can_debit || (bank_agrees && user_agrees), "{}: {bank_agrees} {user_agrees}", self.name);
        }
    }

    /// The faults stop, the reviews end, and staff put right at the bank whatever was listed for them.
    async fn calm_down(&mut self) {
        let site = self.site();
        self.bank.behave(|_| Conduct::Obliges);
        for _ in 0..6 {
            site.advance(Duration::DAY);
            self.bank_changes(|books| books.end_waits(Conduct::Reviews, Conduct::Obliges)).await;
        }
        for id in site.home.select("kind || ':' || partner_id", "bank_differences WHERE NOT is_settled") {
            let (kind, partner_id) = id.split_once(':').unwrap();
            if let Some(shop) = self.shops.iter().find(|shop| kind == "other_terms" && shop.id == partner_id)
                && let Value::Object(reported) = &shop.standing().await["mandate"]
            {
                self.bank.books().caps.insert(partner_id.into(), reported["cap_fen"].clone());
                self.bank.books().ends.insert(partner_id.into(), reported["ends_on"].clone());
            }
            act(site, Action::SettleBankDifference(id)).await;
        }
    }

    async fn assert_agreement(&self) {
        let (name, home) = (&self.name, &self.site().home);
        assert_eq!(home.count("bank_operations WHERE state = 'pending' OR awaits_staff"), 0, "{name}");
        assert_eq!(home.count("bank_checks WHERE is_after_restore"), 0, "{name}");
        assert!(!self.bank.books().opened_twice, "{name}");
        let is_stopped = self.wishes.is_restricted();
        assert!(self.bank.books().suspended || !is_stopped || home.count("bank_accounts") == 0, "{name}");
        for shop in &self.shops {
            let query = self.assert_feed_replays_to_query(shop).await;
            let books = self.bank.books();
            let terms = books.caps.get(&shop.id).map(|cap| json!([cap, books.ends[&shop.id]]));
            assert_eq!(query.get("mandate").map(|it| json!([it["cap_fen"], it["ends_on"]])), terms, "{name}: {query}");
            assert_eq!(query["can_debit"], bank_allows(&books, shop), "{name}: {query}");
            let has_other_card = home.count("bank_differences WHERE kind = 'other_card'") == 1;
            assert!(
                query.get("bank_card_number").is_none_or(|card| (*card != books.card) == has_other_card),
                "{name}: {query}"
            );
        }
    }
}

fn bank_allows(books: &Books, shop: &Partner) -> bool {
    books.caps.contains_key(&shop.id) && !books.suspended && !books.frozen
}

async fn live(seed: u64) {
    let (bank, spare_sites) = (Bank::start().await, [const { OnceCell::new() }; MOST_RESTARTS]);
    let site = Site::with(&(bank.full_settings(if seed % 3 == 2 { &["cancel"] } else { &[] }) + ROOMY)).await;
    let shops = [site.partner("shop", "open").await, site.partner("other", "open").await];
    let mut life = Life {
        name: String::new(),
        random: StdRng::seed_from_u64(seed),
        bank: &bank,
        spare_sites: spare_sites.iter(),
        // Half the lives begin with the opening itself.
        user: if seed.is_multiple_of(2) { authorised(&shops[0]).await } else { shops[0].begin_opening().await },
        shops,
        risk: site.manager("risk", "restrict").await,
        orders: Vec::new(),
        wishes: Wishes::default(),
        is_behind: false,
        backed_up: None,
    };
    let mut moods = StdRng::seed_from_u64(!seed);
    bank.behave(move |_| if moods.gen_bool(0.45) { Conduct::Obliges } else { *TROUBLES.choose(&mut moods).unwrap() });
    for number in 0..STEPS {
        life.name = format!("seed {seed}, step {number}");
        life.step().await;
        life.assert_no_debit_against_the_bank_or_the_user().await;
    }
    life.name = format!("seed {seed}, at the end");
    life.calm_down().await;
    life.assert_agreement().await;
}

#[test]
fn we_never_say_that_a_partner_may_debit_against_the_bank_or_the_user_and_end_in_agreement() {
    let seeds = std::env::var("KAIHU_TEST_SEEDS").map_or(6, |count| count.parse().unwrap());
    let has_failed = |seed: &u64| {
        // Each life has a runtime of its own, which takes its sites' connections with it.
        std::panic::catch_unwind(|| tokio::runtime::Runtime::new().unwrap().block_on(live(*seed))).is_err()
    };
    assert_eq!((0..seeds).filter(has_failed).collect::<Vec<_>>(), [0; 0], "these seeds have failed, as printed above");
}
