//! Random lives of one account, against a bank that declines, stalls and drops calls and answers.

use rand::rngs::StdRng;
use rand::seq::SliceRandom;
use rand::{Rng, SeedableRng};

use super::*;

const STEPS: usize = 40;
const CARDS: [&str; 3] = [CARD, NEW_CARD, "6200000000000070"];
const ROOMY: &str =
    "session.idle_secs = 43200\nthrottle.codes_per_contact_per_day = 999\nthrottle.codes_per_address_per_hour = 999";

/// What the user and staff last asked for.
#[derive(Default)]
struct Wishes {
    stopped: bool,
    closing: bool,
    revoked: [bool; 2],
}

fn has(browser: &Browser, field: &str) -> bool {
    !browser.texts(&format!("main [name={field}]")).is_empty()
}

/// True if the user got as far as agreeing to it.
async fn authorise(user: &mut Browser<'_>, shop: &Partner<'_>, cap: &str) -> bool {
    let Some(url) = shop.ask_to_open(json!({"amount_cap": cap})).await.json["url"].as_str().map(str::to_owned) else {
        return false;
    };
    if user.get(&url).await.page() == "portal-opening-consent" {
        user.submit(&[("step", "consent")]).await;
    }
    has(user, "amount_cap") && user.submit(&[("pay_password", PIN)]).await.status < 400
}

async fn step(random: &mut StdRng, user: &mut Browser<'_>, shops: &[Partner<'_>; 2], wishes: &mut Wishes) {
    let (site, which) = (user.site, random.gen_range(0..2));
    let (shop, cap) = (&shops[which], random.gen_range(1..90_000).to_string());
    match random.gen_range(0..14) {
        0..=2 => wishes.revoked[which] &= !authorise(user, shop, &cap).await,
        3 if has(user.get(&format!("/profile/connections/{}", shop.id)).await, "amount_cap") => {
            user.submit(&[("amount_cap", &cap), ("pay_password", PIN)]).await;
        }
        4 => {
            let how = ["revoke", "unlink"].choose(random).unwrap();
            let answer = shop.post(&format!("/openapi/user/{how}"), json!({"third_party_user_id": "u1"})).await;
            wishes.revoked[which] |= answer.status == 200;
        }
        5 | 6 => {
            wishes.stopped = !wishes.stopped && random.gen_bool(0.6);
            act(site, Action::SetFundsStopped(wishes.stopped)).await;
        }
        7 if wishes.closing => {
            wishes.closing = user.get("/profile/privacy").await.submit(&[("keep", "1")]).await.status >= 400
        }
        7 if random.gen_bool(0.3) => {
            user.get("/profile/privacy/close").await.submit(&[("password", PASSWORD), ("agree", "on")]).await;
            wishes.closing = true;
        }
        8 if has(user.get("/profile/card").await, "bank_card") => {
            let card = *CARDS.choose(random).unwrap();
            if has(user.submit(&[("bank_card", card), ("pay_password", PIN), ("agree", "on")]).await, "code") {
                user.enter_code(MOBILE).await;
            }
        }
        9 | 10 => {
            let asked = shop.ask_to_open(json!({"amount_cap": cap})).await;
            if let Some(url) = asked.json["url"].as_str().filter(|_| random.gen_bool(0.6)) {
                user.get(url).await.submit(&[("step", "leave")]).await;
            }
        }
        _ => {
            site.advance(Duration::seconds(random.gen_range(1..200)));
            site.settle().await;
        }
    }
}

async fn assert_feed_replays_to_query(shop: &Partner<'_>, when: &str) {
    let (query, Some(event)) = (shop.standing().await, shop.events().await.pop()) else { return };
    for field in ["status", "can_debit", "detail", "mandate"] {
        assert_eq!(event["data"][field], query[field], "{when}: {event} {query}");
    }
}

async fn live(seed: u64) {
    let bank = Bank::start().await;
    let site = Site::with(&(bank.settings() + ROOMY)).await;
    let shops = [site.partner("shop", "open").await, site.partner("other", "open").await];
    let (mut user, mut wishes) = (authorised(&shops[0]).await, Wishes::default());
    let (mut random, mut moods) = (StdRng::seed_from_u64(seed), StdRng::seed_from_u64(!seed));
    let conducts = [Conduct::Declines, Conduct::DropsTheAnswer, Conduct::DropsTheCall, Conduct::Stalls];
    bank.behave(move |_| if moods.gen_bool(0.55) { Conduct::Obliges } else { *conducts.choose(&mut moods).unwrap() });
    for number in 0..STEPS {
        step(&mut random, &mut user, &shops, &mut wishes).await;
        for (shop, is_revoked) in shops.iter().zip(wishes.revoked) {
            let can_debit = shop.standing().await["can_debit"] == true;
            let bank_agrees = !bank.books().suspended && bank.books().caps.contains_key(&shop.id);
            let user_agrees = !wishes.stopped && !wishes.closing && !is_revoked;
            assert!(
                !can_debit || (bank_agrees && user_agrees),
                "seed {seed}, step {number}: {bank_agrees} {user_agrees}"
            );
            assert_feed_replays_to_query(shop, &format!("seed {seed}, step {number}")).await;
        }
    }

    bank.behave(|_| Conduct::Obliges);
    for _ in 0..6 {
        site.advance(Duration::HOUR);
        site.settle().await;
    }
    assert_eq!(site.home.count("bank_operations WHERE state = 'pending' OR awaits_staff"), 0, "seed {seed}");
    assert_eq!(bank.books().suspended, wishes.stopped || wishes.closing, "seed {seed}");
    for shop in &shops {
        assert_feed_replays_to_query(shop, &format!("seed {seed}")).await;
        let query = shop.standing().await;
        let books = bank.books();
        assert_eq!(query["mandate"].get("cap_fen"), books.caps.get(&shop.id), "seed {seed}: {query}");
        assert_eq!(query["can_debit"], books.caps.contains_key(&shop.id) && !books.suspended, "seed {seed}: {query}");
        assert!(query.get("bank_card_number").is_none_or(|card| *card == books.card), "seed {seed}: {query}");
    }
}

#[tokio::test]
async fn we_never_say_that_a_partner_may_debit_against_the_bank_or_the_user_and_lose_no_stop() {
    let seeds = std::env::var("KAIHU_TEST_SEEDS").map_or(6, |count| count.parse().unwrap());
    for seed in 0..seeds {
        live(seed).await;
    }
}
