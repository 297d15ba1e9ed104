//! The two promises of docs/security.md: a search of the policy, walks that hold the app to it, and known cases.

mod doors;
mod every_change;
mod holds;
mod model;
mod search;
mod theft;
mod walk;
mod ways_out;

/// The policy is private to the crate, so these tests compile its source for themselves.
#[allow(dead_code, unused_imports, reason = "the app uses parts that the model does not")]
#[path = "../../../src/domain/assurance/mod.rs"]
mod policy;

use kaihu::domain::{session, time};
use kaihu::service::support::actions::{self, Action as StaffAction};
use kaihu::service::{Actor, Ctx, Result};

use crate::sign_in::customer;
use crate::support::*;

const SETTINGS: &str =
    "session.idle_secs = 43200\nthrottle.codes_per_contact_per_hour = 999\nthrottle.codes_per_contact_per_day = 999\n";
const HELD: &str = "on hold until";
const THIEFS_MOBILE: &str = "19900000666";

/// A site whose sessions outlast a pause.
async fn start() -> Site {
    Site::with(SETTINGS).await
}

/// The latest reset link that support has sent to this mobile.
async fn supports_link(site: &Site, mobile: &str) -> String {
    by_staff(site, StaffAction::SendReset).await.unwrap();
    let texts = site.texts_to(mobile).await.join(" ");
    texts.split(|it: char| !it.is_ascii_graphic()).rfind(|word| word.contains("/confirm/")).unwrap().to_owned()
}

fn uid(site: &Site) -> String {
    site.home.select("uid", "users ORDER BY created_at, customer_no IS NULL").remove(0)
}

async fn by_staff(site: &Site, action: StaffAction) -> Result<()> {
    actions::act(&Ctx::of(site.app().unwrap(), Actor::Operator), uid(site), action, "a call").await
}

pub async fn staff_replace_mobile(site: &Site, new: &str) -> Result<()> {
    by_staff(site, StaffAction::ReplaceMobile(kaihu::domain::mobile::Mobile::parse(new).unwrap())).await?;
    by_staff(site, StaffAction::ConfirmMobile(kaihu::domain::code::Code::parse(&site.code(new).await).unwrap())).await
}

async fn wallet_reset(app: &Partner<'_>, mobile: &str, password: &str) {
    let reset = json!({"mobileNum": mobile, "smsCode": app.wallet_code(mobile).await, "loginPassword": md5(password)});
    app.wallet("userSecurity/forgetPassword", reset).await.errcode(0);
}

/// The status and body of CAS REST's answer to a request for a ticket.
pub async fn rest_ticket(partner: &Partner<'_>, name: &str, password: &str, more: &[(&str, &str)]) -> (u16, String) {
    let granted = crate::cas::rest_request(partner.site, name, password).send().await.unwrap();
    let path = granted.headers()["Location"].to_str().unwrap().trim_start_matches(BASE_URL);
    let request = partner.site.http.post(partner.site.url(path));
    let answer = request.form(&[&[("service", partner.url("").as_str())], more].concat()).send().await.unwrap();
    (answer.status().as_u16(), answer.text().await.unwrap())
}

pub async fn reset_pin<'a, 'b>(browser: &'b mut Browser<'a>, password: &str, card: &str) -> &'b mut Browser<'a> {
    let shown = [("password", password), ("id_card", ID_CARD), ("bank_card", card)];
    let pin = [("pay_password", NEW_PIN), ("pay_password_confirm", NEW_PIN)];
    browser.get("/profile/security/pay-password-reset").await.submit(&[&shown[..], &pin].concat()).await
}

async fn unmasks(browser: &mut Browser<'_>, password: &str, pin: &str) -> bool {
    browser.post("/profile/privacy", &[("password", password), ("pay_password", pin)]).await.body.contains(CARD)
}

/// The methods that the proof page offers.
fn offered(page: &Browser) -> Vec<String> {
    let mut methods = page.attributes("main [name=method]", "value");
    methods.extend(page.attributes("[data-how=get]", "data-how").pop().map(|_| "passkey".to_owned()));
    methods.sort();
    methods.dedup();
    methods
}
