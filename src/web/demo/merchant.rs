//! A sample merchant. It knows only what a real one would: its credentials, and the public API over HTTP.

use rand::Rng;
use rocket::http::Status;
use rocket::request::{FromRequest, Outcome};
use rocket::{Request, Route, State, get, post};
use serde::Serialize;
use serde_json::{Value, json};

use super::books::{Books, Customer, Received};
use crate::bank::sandbox::{DECLINED_CARD, OTHER_MOBILES_CARD, STALLED_CARD, WAITING_INPUTS};
use crate::domain::signature::{FRESHNESS, same, sign_parameters, sign_webhook};
use crate::domain::time::Time;
use crate::service::kernel::random;
use crate::service::partners::{Partner, Secrets};
use crate::service::{App, Error, Fault, Named, PartnerRefusal, Result};
use crate::web::machinery::call::Body;
use crate::web::machinery::call::Call;
use crate::web::machinery::form::Form;
use crate::web::machinery::page::{Reply, see_other};
use crate::web::machinery::visit::Visit;

pub fn routes() -> Vec<Route> {
    rocket::routes![front, register, customer, open_account, come_back, notified]
}

pub struct Merchant {
    id: String,
    pub secrets: Secrets,
    pub base_url: String,
    http: reqwest::Client,
    pub books: Books,
}

impl Merchant {
    pub fn new(app: &App, partner: &Partner, http: reqwest::Client) -> Self {
        Self {
            id: partner.id.clone(),
            secrets: partner.current.clone(),
            base_url: app.settings.base_url(),
            http,
            books: Books::open(app.settings.data_dir.join("merchant.json")),
        }
    }

    pub fn customer(&self, id: &str) -> Result<Customer> {
        self.books.read().customers.get(id).cloned().ok_or(Error::Gone)
    }

    fn save(&self, id: &str, customer: Customer) -> Result<()> {
        self.books.write(|books| drop(books.customers.insert(id.to_owned(), customer)))
    }

    /// The inner error is the API's own message.
    pub async fn call(&self, visit: &Visit<'_>, endpoint: &str, body: Value) -> Result<Result<Value, String>> {
        let request = self.http.post(format!("{}/openapi/{endpoint}", self.base_url));
        let request = request
            .basic_auth(&self.id, Some(&self.secrets.secret))
            .header("Accept-Language", visit.ctx.caller.language.as_str());
        let response = request.json(&body).send().await.map_err(Fault::caused_by)?;
        let answer: Value = response.json().await.map_err(Fault::caused_by)?;
        Ok(if answer["code"] == 0 {
            Ok(answer)
        } else {
            Err(format!("{} {}", answer["code"], answer["message"].as_str().unwrap_or_default()))
        })
    }
}

/// Refuses a browser's return unless these of its parameters, and its time, are signed with the merchant's secret.
pub fn check_return(visit: &Visit<'_>, merchant: &Merchant, names: &[&str]) -> Result<()> {
    let signed: Vec<_> = names.iter().chain(&["timestamp"]).map(|name| (*name, visit.query.text(name))).collect();
    let is_signed = same(&sign_parameters(&merchant.secrets.secret, &signed), &visit.query.text("sign"));
    if is_signed { Ok(()) } else { Err(PartnerRefusal::BadSignature.into()) }
}

#[derive(Serialize)]
struct FrontView {
    refusal: Option<String>,
}

#[get("/demo")]
fn front(visit: Visit<'_>) -> Reply {
    let mobile = format!("1990000{:04}", rand::thread_rng().gen_range(1000..10_000));
    visit.show_form("demo/front.html", &Form::prefilled([("identifier", mobile)]), FrontView { refusal: None })
}

#[post("/demo", data = "<form>")]
async fn register(visit: Visit<'_>, merchant: &State<Merchant>, form: Form) -> Reply {
    let id = format!("shop-{}", random::letters_and_digits(8));
    let id_card =
        super::people::id_number(&visit.ctx.app, rand::thread_rng().gen_range(1000..13_000)).named("id_card")?;
    let customer =
        Customer { real_name: "测试用户".into(), id_card: id_card.number().to_owned(), ..Customer::default() };
    if !form.has("has_account") {
        let request =
            json!({"mobile": form.text("identifier"), "password": form.text("password"), "third_party_user_id": id});
        if let Err(refusal) = merchant.call(&visit, "user/register", request).await? {
            return visit.show_form("demo/front.html", &form, FrontView { refusal: Some(refusal) });
        }
    }
    merchant.save(&id, customer)?;
    see_other(format!("/demo/customers/{id}"))
}

#[derive(Serialize)]
struct CustomerView<'a> {
    id: &'a str,
    #[serde(flatten)]
    customer: Customer,
    refusal: Option<String>,
    /// The current response of the `query` endpoint for this customer.
    now: Value,
    /// The body of each notification about them, newest first.
    notifications: Vec<String>,
    is_waiting: bool,
    declined_card: &'a str,
    stalled_card: &'a str,
    mismatched_card: &'a str,
    waiting_cards: [&'a str; 3],
}

async fn customer_page(
    visit: &Visit<'_>,
    merchant: &Merchant,
    id: &str,
    form: &Form,
    refusal: Option<String>,
) -> Reply {
    let customer = merchant.customer(id)?;
    let now = merchant.call(visit, "user/query", json!({"third_party_user_id": id})).await?.unwrap_or_default();
    let is_theirs = |it: &&Received| !it.is_event && it.user == id;
    let notifications: Vec<_> =
        merchant.books.read().received.iter().rev().filter(is_theirs).map(|it| it.body.clone()).collect();
    let is_told = customer.flow_id.as_ref().is_none_or(|flow| notifications.iter().any(|body| body.contains(flow)));
    let is_waiting = customer.has_returned && !is_told;
    let view = CustomerView {
        id,
        customer,
        refusal,
        now,
        notifications,
        is_waiting,
        declined_card: DECLINED_CARD,
        stalled_card: STALLED_CARD,
        mismatched_card: OTHER_MOBILES_CARD,
        waiting_cards: WAITING_INPUTS.map(|(card, ..)| card),
    };
    Ok(visit.show_form("demo/customer.html", form, view)?.refreshing_if(is_waiting))
}

#[get("/demo/customers/<id>")]
async fn customer(visit: Visit<'_>, merchant: &State<Merchant>, id: &str) -> Reply {
    customer_page(&visit, merchant, id, &Form::default(), None).await
}

#[post("/demo/customers/<id>", data = "<form>")]
async fn open_account(visit: Visit<'_>, merchant: &State<Merchant>, id: &str, form: Form) -> Reply {
    merchant.customer(id)?;
    if form.has("revoke") {
        return match merchant.call(&visit, "user/revoke", json!({"third_party_user_id": id})).await? {
            Ok(_) => see_other(format!("/demo/customers/{id}")),
            Err(refusal) => customer_page(&visit, merchant, id, &form, Some(refusal)).await,
        };
    }
    let (real_name, id_card, id_country) = (form.text("real_name"), form.text("id_card"), form.text("id_country"));
    // `htouhui_user_id` is left out. It is optional, and is refused once the user has unlinked.
    let request = json!({
        "third_party_user_id": id,
        "real_name": real_name,
        "id_card": id_card,
        "id_type": if id_country.trim().is_empty() { "01" } else { "03" },
        "id_country": id_country,
        "type": form.text("type"),
        "amount_cap": form.text("amount_cap"),
        "ends_on": form.text("ends_on"),
        "notify_url": format!("{}/demo/notify", merchant.base_url),
        "return_url": format!("{}/demo/return", merchant.base_url),
    });
    match merchant.call(&visit, "user/openAccount", request).await? {
        Ok(answer) => {
            let flow_id = answer["flow_id"].as_str().map(str::to_owned);
            merchant.save(id, Customer { real_name, id_card, id_country, flow_id, has_returned: false })?;
            see_other(answer["url"].as_str().unwrap_or("/demo"))
        }
        Err(refusal) => customer_page(&visit, merchant, id, &form, Some(refusal)).await,
    }
}

#[get("/demo/return")]
fn come_back(visit: Visit<'_>, merchant: &State<Merchant>) -> Reply {
    check_return(&visit, merchant, &["htouhui_user_id", "third_party_user_id", "status"])?;
    let id = visit.query.text("third_party_user_id");
    merchant.save(&id, Customer { has_returned: true, ..merchant.customer(&id)? })?;
    see_other(format!("/demo/customers/{id}"))
}

struct WebhookHeaders {
    id: String,
    timestamp: i64,
    signatures: String,
}

#[rocket::async_trait]
impl<'r> FromRequest<'r> for WebhookHeaders {
    type Error = ();

    async fn from_request(request: &'r Request<'_>) -> Outcome<Self, ()> {
        let header = |name| request.headers().get_one(name).unwrap_or_default().to_owned();
        let timestamp = header("webhook-timestamp").parse().unwrap_or_default();
        Outcome::Success(Self { id: header("webhook-id"), timestamp, signatures: header("webhook-signature") })
    }
}

#[post("/demo/notify", data = "<body>")]
fn notified(call: Call, merchant: &State<Merchant>, headers: WebhookHeaders, body: Body) -> Status {
    let body = body.text();
    let expected = sign_webhook(&merchant.secrets.webhook_secret, &headers.id, headers.timestamp, body);
    let is_signed =
        expected.is_some_and(|expected| headers.signatures.split(' ').any(|signature| same(signature, &expected)));
    if !is_signed || !Time::from_unix(headers.timestamp).is_within(FRESHNESS, call.ctx.app.now()) {
        return Status::Unauthorized;
    }
    let notification: Value = serde_json::from_str(body).unwrap_or_default();
    let is_event = notification["type"].is_string();
    let name = notification[if is_event { "type" } else { "event" }].as_str().unwrap_or_default().to_owned();
    let about = if is_event { &notification["data"] } else { &notification };
    let user = about["third_party_user_id"].as_str().or(about["user_no"].as_str()).unwrap_or_default().to_owned();
    let received = Received { webhook_id: headers.id, is_event, name, user, body: format!("{notification:#}") };
    let kept = merchant.books.write(|books| {
        if books.received.iter().all(|earlier| earlier.webhook_id != received.webhook_id) {
            books.received.push(received);
        }
    });
    // Anything but a success has the notification sent again.
    kept.map_or(Status::InternalServerError, |()| Status::NoContent)
}
