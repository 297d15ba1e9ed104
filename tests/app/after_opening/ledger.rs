//! A gateway that keeps one account's books, and misbehaves as it is told to.

use std::collections::{BTreeMap, HashMap};
use std::sync::{Arc, Mutex, MutexGuard};

use kaihu::domain::signature::sign_webhook;

use crate::support::*;

pub const BANK_CODE: &str = "73a915";
pub const BANK_ORIGIN: &str = "https://bank.test";
pub const ACCOUNT_NO: &str = "6633001122334455";

#[derive(Clone, Copy, PartialEq)]
pub enum Conduct {
    Obliges,
    Declines,
    /// Does the work, and the answer is lost.
    DropsTheAnswer,
    /// The call never arrives.
    DropsTheCall,
    /// Says "pending", and does the work at a later look-up.
    Stalls,
    /// These three apply to a step. Any other call is obliged.
    AsksForCode,
    AsksForPage,
    Reviews,
}

type Temper = Box<dyn FnMut(&str) -> Conduct + Send>;
type Overruling = Box<dyn FnMut(&Value) -> Option<Value> + Send>;

#[derive(Default)]
pub struct Books {
    pub user_no: Value,
    pub card: Value,
    pub mobile: Value,
    /// Each partner's cap in fen, and last day.
    pub caps: BTreeMap<String, Value>,
    pub ends: BTreeMap<String, Value>,
    pub suspended: bool,
    pub frozen: bool,
    pub closed: bool,
    /// An account was opened while another was open.
    pub opened_twice: bool,
    /// The `type` of every operation that arrived.
    pub asked: Vec<String>,
    /// What a review's answer gives.
    pub expected_by: Value,
    /// Each operation that needs a code, a page or a review, by its key.
    pub waiting: BTreeMap<String, (Value, Conduct)>,
    pub stalled: HashMap<String, Value>,
    outcomes: HashMap<String, Value>,
    conduct: Option<Temper>,
    overruling: Option<Overruling>,
}

impl Books {
    fn work(&mut self, key: &str, call: &Value) -> Value {
        let partner = call["partner_id"].as_str().unwrap_or_default().to_owned();
        let mut answer = json!({"status": "succeeded"});
        if call["type"] == "open" {
            self.opened_twice |= !self.card.is_null() && !self.closed;
            (self.user_no, self.closed) = (call["user_no"].clone(), false);
            // A gateway of 0.2.0 knows of no account number.
            answer["account_no"] = json!(call.get("return_url").map(|_| ACCOUNT_NO));
        }
        match call["type"].as_str().unwrap() {
            "open" | "change_card" => (self.card, self.mobile) = (call["card_number"].clone(), call["mobile"].clone()),
            "change_mobile" => self.mobile = call["mobile"].clone(),
            "authorise" => {
                self.caps.insert(partner.clone(), call["cap_fen"].clone());
                self.ends.insert(partner, call["ends_on"].clone());
            }
            "revoke" => _ = self.caps.remove(&partner),
            kind @ ("suspend" | "resume") => self.suspended = kind == "suspend",
            "close" => self.closed = true,
            other => assert!(["set_trade_password", "change_identity"].contains(&other)),
        }
        self.settle(key, answer)
    }

    fn settle(&mut self, key: &str, answer: Value) -> Value {
        self.waiting.remove(key);
        self.stalled.remove(key);
        self.outcomes.entry(key.into()).or_insert(answer).clone()
    }

    fn need(&self, key: &str) -> Value {
        match self.waiting[key].1 {
            Conduct::AsksForCode => json!({"status": "needs_code", "sent_to": "199****0001", "expires_in": 120}),
            Conduct::Reviews => json!({"status": "in_review", "expected_by": self.expected_by}),
            _ => {
                json!({"status": "needs_page", "url": format!("{BANK_ORIGIN}/sign"), "method": "POST", "fields": {"order": key}})
            }
        }
    }

    /// Takes an operation on, to its outcome or to whatever it needs next.
    fn proceed(&mut self, key: &str, call: &Value, conduct: Conduct) -> Value {
        let is_a_step = ["open", "change_card", "set_trade_password", "authorise"].iter().any(|it| call["type"] == *it);
        match conduct {
            Conduct::Declines => self.settle(key, json!({"status": "declined"})),
            Conduct::Stalls => {
                self.waiting.remove(key);
                self.stalled.insert(key.into(), call.clone());
                json!({"status": "pending"})
            }
            Conduct::AsksForCode | Conduct::AsksForPage | Conduct::Reviews if is_a_step => {
                self.waiting.insert(key.into(), (call.clone(), conduct));
                self.need(key)
            }
            _ => self.work(key, call),
        }
    }

    /// Ends every wait of this kind, as a person on the bank's page or a reviewer would. `then` says what follows.
    pub fn end_waits(&mut self, of_kind: Conduct, then: Conduct) {
        for (key, (call, _)) in self.waiting.clone().into_iter().filter(|(_, (_, kind))| *kind == of_kind) {
            self.proceed(&key, &call, then);
        }
    }

    fn account(&self) -> Value {
        let terms = |(partner, cap): (&String, &Value)| json!({"partner_id": partner, "cap_fen": cap, "ends_on": self.ends[partner]});
        let state =
            [(self.closed, "closed"), (self.frozen, "frozen"), (true, "open")].into_iter().find(|it| it.0).unwrap().1;
        json!(self.card.as_str().map(|card| json!({
            "state": state,
            "suspended": self.suspended,
            "card_last_four": card[card.len() - 4..],
            "authorisations": self.caps.iter().map(terms).collect::<Vec<_>>(),
        })))
    }

    fn answer(&mut self, call: &Value) -> Option<Value> {
        let kind = call["type"].as_str().unwrap();
        let key = call.get("of").unwrap_or(&call["key"]).as_str().unwrap();
        let conduct = self.conduct.as_mut().map_or(Conduct::Obliges, |conduct| conduct(kind));
        if conduct == Conduct::DropsTheCall {
            return None;
        }
        self.asked.extend((kind != "look_up").then(|| kind.to_owned()));
        if let Some(answer) = self.overruling.as_mut().and_then(|overruling| overruling(call)) {
            return Some(answer);
        }
        let answer =
            match (self.outcomes.get(key).cloned(), self.stalled.get(key).cloned(), self.waiting.get(key).cloned()) {
                _ if kind == "account_state" => json!({"status": "succeeded", "account": self.account()}),
                (Some(first), ..) => first,
                (_, Some(_), _) if conduct == Conduct::Stalls => json!({"status": "pending"}),
                (_, Some(stalled), _) => self.work(key, &stalled),
                (.., Some((waiting, need))) => match (kind, need) {
                    ("confirm", Conduct::AsksForCode) if call["code"] == BANK_CODE => {
                        self.proceed(key, &waiting, conduct)
                    }
                    ("confirm", Conduct::AsksForCode) => merged(self.need(key), json!({"wrong": true})),
                    ("cancel", Conduct::AsksForCode | Conduct::AsksForPage) => {
                        self.settle(key, json!({"status": "declined", "reason": "cancelled"}))
                    }
                    _ => self.need(key),
                },
                _ if kind == "look_up" || call.get("of").is_some() => json!({"status": "not_found"}),
                _ => self.proceed(key, call, conduct),
            };
        (conduct != Conduct::DropsTheAnswer).then_some(answer)
    }
}

pub struct Bank {
    pub peer: Peer,
    books: Arc<Mutex<Books>>,
}

impl Bank {
    pub async fn start() -> Self {
        let bank = Self { peer: Peer::start().await, books: Arc::default() };
        let books = Arc::clone(&bank.books);
        bank.peer.follow(move |call| {
            let (key, time) = (&call.headers["webhook-id"], call.headers["webhook-timestamp"].parse().unwrap());
            if sign_webhook(GATEWAY_SECRET, key, time, &call.body).as_ref() != Some(&call.headers["webhook-signature"])
            {
                return Script::Answer(401, String::new());
            }
            let Some(answer) = books.lock().unwrap().answer(&call.json()).map(|it| it.to_string()) else {
                return Script::HangUp;
            };
            let signature = sign_webhook(GATEWAY_SECRET, &format!("answer_{key}"), time, &answer).unwrap();
            Script::Signed(answer, signature)
        });
        bank
    }

    /// As a gateway from the first release has them.
    pub fn first_settings(&self) -> String {
        format!(
            "bank.provider = 'http'\nbank.http.url = '{}'\nbank.http.secret = '{GATEWAY_SECRET}'\n",
            self.peer.origin
        )
    }

    pub fn settings(&self) -> String {
        self.first_settings()
            + "bank.http.operations = ['change_card', 'change_mobile', 'suspend', 'resume', 'close']\n"
    }

    /// With everything that a gateway can have, but for the operations in `except`.
    pub fn full_settings(&self, except: &[&str]) -> String {
        let all = "change_card change_mobile suspend resume close confirm resend cancel account_state";
        let operations: Vec<_> = all.split(' ').filter(|it| !except.contains(it)).collect();
        self.first_settings()
            + &format!("bank.http.operations = {operations:?}\nbank.http.page_origins = ['{BANK_ORIGIN}']\n")
    }

    /// The bodies of the calls of this `type`.
    pub fn calls(&self, kind: &str) -> Vec<Value> {
        self.peer.received().iter().map(|call| call.json()).filter(|call| call["type"] == kind).collect()
    }

    /// Calls of this `type` get this conduct, and all others are obliged.
    pub fn treat(&self, kind: &'static str, conduct: Conduct) {
        self.behave(move |asked| if asked == kind { conduct } else { Conduct::Obliges });
    }

    /// `answer` is given each call. What it returns is sent in place of the books' own answer, and no work is done.
    pub fn overrule(&self, answer: impl FnMut(&Value) -> Option<Value> + Send + 'static) {
        self.books().overruling = Some(Box::new(answer));
    }

    /// Sends the callback, and gives its status.
    pub async fn notify(&self, site: &Site, about: Value) -> u16 {
        let (body, time) = (about.to_string(), site.now().unix());
        let signature = sign_webhook(GATEWAY_SECRET, "n1", time, &body).unwrap();
        let request =
            site.http.post(site.url("/bank/notify")).header("webhook-id", "n1").header("webhook-timestamp", time);
        request.header("webhook-signature", signature).body(body).send().await.unwrap().status().as_u16()
    }

    /// Changes the books, tells the site, and lets its worker act on that.
    pub async fn changes(&self, site: &Site, change: impl FnOnce(&mut Books)) {
        change(&mut self.books());
        let user_no = site.home.select("user_no", "users ORDER BY created_at").remove(0);
        assert_eq!(self.notify(site, json!({"user_no": user_no})).await, 200);
        site.settle().await;
    }

    pub fn books(&self) -> MutexGuard<'_, Books> {
        self.books.lock().unwrap()
    }

    /// `conduct` is given each call's `type`.
    pub fn behave(&self, conduct: impl FnMut(&str) -> Conduct + Send + 'static) {
        self.books().conduct = Some(Box::new(conduct));
    }
}
