//! A partner platform: its credentials, and a server of its own.

use kaihu::domain::partner::parse_apis;
use kaihu::domain::signature::{sign_parameters, sign_webhook};
use kaihu::service::partners::{self, Terms};
use kaihu::service::{Actor, Ctx};
use reqwest::RequestBuilder;
use reqwest::header::HeaderMap;

use super::*;

#[derive(Clone)]
pub struct Partner<'a> {
    pub site: &'a Site,
    pub credentials: Credentials,
}

#[derive(Clone)]
pub struct Credentials {
    pub id: String,
    pub secret: String,
    pub webhook_secret: String,
    pub peer: Peer,
}

impl std::ops::Deref for Partner<'_> {
    type Target = Credentials;

    fn deref(&self) -> &Credentials {
        &self.credentials
    }
}

#[derive(Debug)]
pub struct Answer {
    pub status: u16,
    pub headers: HeaderMap,
    pub json: Value,
}

impl Answer {
    pub async fn of(request: RequestBuilder) -> Self {
        let response = request.send().await.unwrap();
        let (status, headers) = (response.status().as_u16(), response.headers().clone());
        let text = response.text().await.unwrap();
        Self {
            status,
            headers,
            json: serde_json::from_str(&text).unwrap_or_else(|_| panic!("{status} is not JSON: {text}")),
        }
    }

    /// The text at a JSON pointer.
    #[track_caller]
    pub fn text(&self, pointer: &str) -> String {
        self.json
            .pointer(pointer)
            .and_then(Value::as_str)
            .unwrap_or_else(|| panic!("no {pointer} in {}", self.json))
            .to_owned()
    }

    /// For the dialects that put `code` at the top.
    #[track_caller]
    pub fn is(&self, status: u16, code: impl Into<Value>) -> &Self {
        assert_eq!((self.status, &self.json["code"]), (status, &code.into()), "{}", self.json);
        self
    }

    #[track_caller]
    pub fn names(&self, field: &str) -> &Self {
        assert!(self.json.to_string().contains(&format!("{field}: ")), "{field} is not named in {}", self.json);
        self
    }
}

impl Site {
    pub async fn partner(&self, id: &str, apis: &str) -> Partner<'_> {
        self.named_partner(id, apis, &format!("{} Ltd", id.to_uppercase())).await
    }

    /// Its registered URL is `/app` on its own server.
    pub async fn named_partner(&self, id: &str, apis: &str, name: &str) -> Partner<'_> {
        let peer = Peer::start().await;
        let url = format!("{}/app", peer.origin);
        let secrets = match self.app() {
            Some(app) => {
                let terms = Terms {
                    name: Some(name.into()),
                    apis: parse_apis(apis).ok(),
                    urls: Some(vec![url.parse().unwrap()]),
                    disabled: None,
                };
                json!(partners::add(&Ctx::of(app, Actor::Operator), id.into(), terms, None).await.unwrap())
            }
            None => serde_json::from_str(
                &self.home.run(&["partner", "add", id, "--name", name, "--api", apis, "--url", &url]).await.succeeded(),
            )
            .unwrap(),
        };
        let text = |name: &str| secrets[name].as_str().unwrap().to_owned();
        Partner {
            site: self,
            credentials: Credentials {
                id: id.into(),
                secret: text("secret"),
                webhook_secret: text("webhook_secret"),
                peer,
            },
        }
    }
}

/// `base` with the fields of `changes` put over it.
pub fn merged(mut base: Value, changes: Value) -> Value {
    base.as_object_mut().unwrap().extend(changes.as_object().unwrap().clone());
    base
}

impl<'a> Partner<'a> {
    pub fn url(&self, path: &str) -> String {
        format!("{}/app{path}", self.peer.origin)
    }

    pub fn request(&self, method: reqwest::Method, path: &str) -> RequestBuilder {
        self.site.http.request(method, self.site.url(path)).basic_auth(&self.id, Some(&self.secret))
    }

    pub async fn post(&self, path: &str, body: Value) -> Answer {
        Answer::of(self.request(reqwest::Method::POST, path).json(&body)).await
    }

    pub async fn get(&self, path: &str) -> Answer {
        Answer::of(self.request(reqwest::Method::GET, path)).await
    }

    pub async fn register(&self, mobile: &str, their_id: &str) -> Answer {
        self.post(
            "/openapi/user/register",
            json!({"mobile": mobile, "password": PASSWORD, "third_party_user_id": their_id}),
        )
        .await
    }

    pub async fn query(&self, their_id: &str) -> Answer {
        self.get(&format!("/openapi/user/query?id_card={ID_CARD}&third_party_user_id={their_id}")).await
    }

    pub fn open_request(&self, changes: Value) -> Value {
        let (notify_url, return_url) = (self.url("/notify"), self.url("/back?order=7#top"));
        merged(
            json!({"third_party_user_id": "u1", "id_card": ID_CARD, "real_name": NAME, "notify_url": notify_url, "return_url": return_url}),
            changes,
        )
    }

    pub async fn ask_to_open(&self, changes: Value) -> Answer {
        self.post("/openapi/user/openAccount", self.open_request(changes)).await
    }

    pub fn page_call(&self, changes: Value) -> Vec<(String, String)> {
        let call = json!({"partner_id": self.id, "timestamp": self.site.now().unix().to_string(), "nonce": "n1"});
        let fields = self.open_request(merged(call, changes));
        let mut pairs: Vec<_> = fields
            .as_object()
            .unwrap()
            .iter()
            .map(|(name, value)| (name.clone(), value.as_str().unwrap().to_owned()))
            .collect();
        pairs.push(("sign".into(), sign_parameters(&self.secret, &pairs)));
        pairs
    }

    /// Registers `u1`, and takes a new browser through the code to the first step.
    pub async fn begin_opening(&self) -> Browser<'a> {
        let user_no = self.register(MOBILE, "u1").await.text("/htouhui_user_id");
        let url = self.ask_to_open(json!({"htouhui_user_id": user_no})).await.text("/url");
        let mut browser = self.site.browser();
        browser.get(&url).await.submit(&[("step", "prove")]).await.enter_code(MOBILE).await;
        browser
    }

    /// The body of each notification so far. Every one must be rightly signed.
    pub async fn notifications(&self) -> Vec<Value> {
        self.site.settle().await;
        // Those that are due together travel together, and may arrive in any order.
        let (mut received, queued) = (self.peer.received(), self.site.home.select("message_id", "outbox ORDER BY id"));
        received.sort_by_key(|call| queued.iter().position(|id| *id == call.headers["webhook-id"]));
        let verified = received.into_iter().map(|call| {
            let (id, timestamp) = (&call.headers["webhook-id"], call.headers["webhook-timestamp"].parse().unwrap());
            let expected = sign_webhook(&self.webhook_secret, id, timestamp, &call.body).unwrap();
            assert!(call.headers["webhook-signature"].split(' ').any(|signature| signature == expected));
            assert_eq!((call.method.as_str(), call.path.as_str()), ("POST", "/app/notify"));
            call.json()
        });
        verified.collect()
    }

    pub async fn notified_statuses(&self) -> Vec<u64> {
        self.notifications().await.iter().map(|body| body["status"].as_u64().unwrap()).collect()
    }
}
