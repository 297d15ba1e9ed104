//! A gateway that keeps one account's books, and misbehaves as it is told to.

use std::collections::{BTreeMap, HashMap};
use std::sync::{Arc, Mutex, MutexGuard};

use kaihu::domain::signature::sign_webhook;

use crate::support::*;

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
}

type Temper = Box<dyn FnMut(&str) -> Conduct + Send>;

#[derive(Default)]
pub struct Books {
    pub card: Value,
    pub mobile: Value,
    /// Each partner's cap in fen.
    pub caps: BTreeMap<String, Value>,
    pub suspended: bool,
    pub closed: bool,
    /// The `type` of every operation that arrived.
    pub asked: Vec<String>,
    outcomes: HashMap<String, Value>,
    stalled: HashMap<String, Value>,
    conduct: Option<Temper>,
}

impl Books {
    fn work(&mut self, key: &str, call: &Value) -> Value {
        let partner = call["partner_id"].as_str().unwrap_or_default().to_owned();
        match call["type"].as_str().unwrap() {
            "open" | "change_card" => (self.card, self.mobile) = (call["card_number"].clone(), call["mobile"].clone()),
            "change_mobile" => self.mobile = call["mobile"].clone(),
            "authorise" => _ = self.caps.insert(partner, call["cap_fen"].clone()),
            "revoke" => _ = self.caps.remove(&partner),
            kind @ ("suspend" | "resume") => self.suspended = kind == "suspend",
            "close" => self.closed = true,
            other => assert_eq!(other, "set_trade_password"),
        }
        self.outcomes.entry(key.into()).or_insert(json!({"status": "succeeded"})).clone()
    }

    fn answer(&mut self, call: &Value) -> Option<Value> {
        let (key, kind) = (call["key"].as_str().unwrap(), call["type"].as_str().unwrap());
        let conduct = self.conduct.as_mut().map_or(Conduct::Obliges, |conduct| conduct(kind));
        if conduct == Conduct::DropsTheCall {
            return None;
        }
        self.asked.extend((kind != "look_up").then(|| kind.to_owned()));
        let answer = match (self.outcomes.get(key).cloned(), self.stalled.get(key).cloned()) {
            (Some(first), _) => first,
            (None, Some(_)) if conduct == Conduct::Stalls => json!({"status": "pending"}),
            (None, Some(stalled)) => self.work(key, &stalled),
            _ if kind == "look_up" => json!({"status": "not_found"}),
            _ if conduct == Conduct::Declines => {
                self.outcomes.entry(key.into()).or_insert(json!({"status": "declined"})).clone()
            }
            _ if conduct == Conduct::Stalls => {
                self.stalled.insert(key.into(), call.clone());
                json!({"status": "pending"})
            }
            _ => self.work(key, call),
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

    pub fn books(&self) -> MutexGuard<'_, Books> {
        self.books.lock().unwrap()
    }

    /// `conduct` is given each call's `type`.
    pub fn behave(&self, conduct: impl FnMut(&str) -> Conduct + Send + 'static) {
        self.books().conduct = Some(Box::new(conduct));
    }
}
