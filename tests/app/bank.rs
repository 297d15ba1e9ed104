//! The HTTP bank, against a gateway that misbehaves.

use std::collections::HashMap;
use std::sync::{Arc, Mutex};

use kaihu::domain::signature::sign_webhook;

use crate::support::*;

#[derive(Clone)]
enum Next {
    Decline,
    /// Does the work, and then this in place of the answer.
    WorkThen(Script),
    /// Does this without any work.
    Only(Script),
}

pub struct Gateway {
    pub peer: Peer,
    next: Arc<Mutex<Option<Next>>>,
    done: Arc<Mutex<HashMap<String, Value>>>,
}

impl Gateway {
    pub async fn start() -> Self {
        let gateway = Self { peer: Peer::start().await, next: Arc::default(), done: Arc::default() };
        let (next, done) = (gateway.next.clone(), gateway.done.clone());
        gateway.peer.follow(move |call| {
            let (body, time, mut done) =
                (call.json(), call.headers["webhook-timestamp"].parse().unwrap(), done.lock().unwrap());
            let key = body["key"].as_str().unwrap().to_owned();
            assert_eq!(
                call.headers["webhook-signature"],
                sign_webhook(GATEWAY_SECRET, &key, time, &call.body).unwrap()
            );
            let signed = |answer: &Value| {
                Script::Signed(
                    answer.to_string(),
                    sign_webhook(GATEWAY_SECRET, &format!("answer_{key}"), time, &answer.to_string()).unwrap(),
                )
            };
            if body["type"] == "look_up" {
                return signed(done.get(&key).unwrap_or(&json!({"status": "not_found"})));
            }
            let next = next.lock().unwrap().take();
            let answer = match &next {
                Some(Next::Only(script)) => return script.clone(),
                Some(Next::Decline) => json!({"status": "declined", "reason": "identity_mismatch"}),
                _ => json!({"status": "succeeded", "bank_name": "示例银行"}),
            };
            let answer = signed(done.entry(key.clone()).or_insert(answer));
            if let Some(Next::WorkThen(script)) = next { script } else { answer }
        });
        gateway
    }

    pub fn settings(&self) -> String {
        format!(
            "bank.provider = 'http'\nbank.http = {{ url = '{}/bank', secret = '{GATEWAY_SECRET}' }}",
            self.peer.origin
        )
    }
}

const APPLY: [(&str, &str); 2] = [("bank_card", CARD), ("agree", "on")];

#[tokio::test]
async fn every_operation_reaches_the_gateway_and_its_identities_are_bank_verified() {
    let gateway = Gateway::start().await;
    let site = Site::with(&gateway.settings()).await;
    let mut browser = site.partner("shop", "open").await.begin_opening().await;
    *gateway.next.lock().unwrap() = Some(Next::Decline);
    browser.hides("sandbox").submit(&APPLY).await.says("do not match").open_account().await;
    browser
        .get("/profile/security")
        .await
        .says("Confirmed by the bank")
        .get("/profile/connections")
        .await
        .says("示例银行")
        .confirm(&[("action", "revoke")])
        .await;
    site.settle().await;

    let user_no = site.home.select("user_no", "users").remove(0);
    let open = json!({"type": "open", "real_name": NAME, "id_type": "01", "id_number": ID_CARD, "id_country": null, "card_number": CARD, "mobile": "+8619900000001"});
    let expected = [
        open.clone(),
        open,
        json!({"type": "set_trade_password", "password_md5": md5(PIN)}),
        json!({"type": "authorise", "partner_id": "shop", "cap_fen": 5_000_000, "ends_on": "2031-06-15"}),
        json!({"type": "revoke", "partner_id": "shop"}),
    ];
    let calls = gateway.operations();
    assert_eq!(calls.len(), expected.len());
    for (call, expected) in calls.iter().zip(expected) {
        assert_eq!(*call, merged(expected, json!({"user_no": user_no, "key": call["key"]})));
    }
}

#[tokio::test]
async fn a_lost_or_untrustworthy_answer_is_unknown_and_settles_to_one_account() {
    let unsigned = Script::Answer(200, json!({"status": "declined"}).to_string());
    let mishaps = [
        Next::WorkThen(Script::HangUp),
        Next::WorkThen(Script::Stall),
        Next::WorkThen(unsigned),
        Next::Only(Script::Answer(200, "<html>".into())),
        Next::Only(Script::Answer(500, String::new())),
    ];
    join_all(mishaps.map(async |mishap| {
        let gateway = Gateway::start().await;
        let site = Site::with(&gateway.settings()).await;
        let mut browser = site.partner("shop", "open").await.begin_opening().await;
        *gateway.next.lock().unwrap() = Some(mishap);
        browser.submit(&APPLY).await.is("portal-opening-confirming");
        site.advance(Duration::seconds(3));
        site.settle().await;
        browser.reload().await.is("portal-opening-trade_password");
        assert_eq!((gateway.done.lock().unwrap().len(), site.home.count("bank_accounts")), (1, 1));
    }))
    .await;
}

/// A flow at its second step.
async fn opened(site: &Site) -> Browser<'_> {
    let mut browser = site.partner("shop", "open").await.begin_opening().await;
    browser.submit(&APPLY).await;
    browser
}

impl Gateway {
    fn lose_the_next_answer(&self) {
        *self.next.lock().unwrap() = Some(Next::WorkThen(Script::HangUp));
    }

    /// The last thing that the bank is asked to do, once everything has settled.
    async fn last_call(&self, site: &Site) -> Value {
        for _ in 0..3 {
            site.advance(Duration::seconds(3));
            site.settle().await;
        }
        self.operations().pop().unwrap()
    }

    fn operations(&self) -> Vec<Value> {
        self.peer.received().iter().map(|call| call.json()).filter(|body| body["type"] != "look_up").collect()
    }
}

#[tokio::test]
async fn unlinking_while_an_authorisation_is_unknown_revokes_it() {
    let gateway = Gateway::start().await;
    let site = Site::with(&gateway.settings()).await;
    let mut browser = opened(&site).await;
    browser.choose_pin(PIN).await;
    gateway.lose_the_next_answer();
    browser.submit(&[("pay_password", PIN)]).await.is("portal-opening-confirming");
    browser.get("/profile/connections").await.confirm(&[("action", "unlink")]).await;
    assert_eq!(gateway.last_call(&site).await["type"], "revoke");
    assert_eq!(site.home.count("authorisations"), 0);
}

#[tokio::test]
async fn a_payment_password_changed_while_the_old_one_is_on_its_way_reaches_the_bank() {
    let gateway = Gateway::start().await;
    let site = Site::with(&gateway.settings()).await;
    let mut browser = opened(&site).await;
    gateway.lose_the_next_answer();
    browser.choose_pin(PIN).await.is("portal-opening-confirming");
    let change = [("old_pay_password", PIN), ("pay_password", NEW_PIN), ("pay_password_confirm", NEW_PIN)];
    browser.get("/profile/security/pay-password").await.submit(&change).await.enter_code(MOBILE).await;
    assert_eq!(gateway.last_call(&site).await["password_md5"], md5(NEW_PIN));
}

#[tokio::test]
async fn staff_see_a_revocation_that_the_bank_refused() {
    let gateway = Gateway::start().await;
    let site = Site::with(&gateway.settings()).await;
    let mut browser = site.partner("shop", "open").await.begin_opening().await;
    browser.open_account().await;
    *gateway.next.lock().unwrap() = Some(Next::Decline);
    browser.get("/profile/connections").await.confirm(&[("action", "revoke")]).await;
    site.settle().await;
    let mut desk = crate::staff::staff_member(&site, "viewer").await;
    desk.get(&format!("/staff/search?q={MOBILE}")).await.says("Settle it with the bank");
}

#[tokio::test]
async fn no_other_document_is_verified_while_an_opening_is_unknown() {
    let gateway = Gateway::start().await;
    let site = Site::with(&gateway.settings()).await;
    let mut browser = site.partner("shop", "open").await.begin_opening().await;
    gateway.lose_the_next_answer();
    browser.submit(&APPLY).await.is("portal-opening-confirming");
    browser.get("/profile/security/identity").await.submit(&[("real_name", NAME), ("id_card", OTHER_ID_CARD)]).await;
    assert_eq!((browser.status, site.home.count("customers")), (422, 0));
}
