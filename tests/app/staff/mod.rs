mod access;
mod actions;
mod admin;
mod every_page;
mod logs;
mod mistyped;
mod search;
mod second_person;
mod sign_in;

use kaihu::domain::password::Password;
use kaihu::service::{Actor, Ctx, staff};
use totp_rs::TOTP;

use crate::support::*;

const REASON: (&str, &str) = ("reason", "the customer called");

/// What the staff member's phone shows, from the address in the QR code.
pub fn phone(enrolment_page: &Browser) -> impl Fn(&Site) -> String + use<> {
    let totp = TOTP::from_url(&enrolment_page.attributes("a[href^=otpauth]", "href")[0]).unwrap();
    move |site| totp.generate(site.now().unix().unsigned_abs())
}

pub async fn try_sign_in<'a>(site: &'a Site, name: &str, password: &str, code: &str) -> Browser<'a> {
    let mut browser = site.browser();
    browser.get("/staff/login").await.submit(&[("identifier", name), ("password", password), ("code", code)]).await;
    browser
}

/// A new staff member, named after their role, at the overview.
pub async fn staff_member<'a>(site: &'a Site, role: &str) -> Browser<'a> {
    let operator = Ctx::of(site.app().unwrap(), Actor::Operator);
    staff::add(&operator, role.into(), role.parse().unwrap(), &Password::guess(PASSWORD).unwrap()).await.unwrap();
    let mut browser = try_sign_in(site, role, PASSWORD, "").await;
    let code = phone(&browser)(site);
    browser.submit(&[("code", &code)]).await.get("/staff").await.is("staff-overview");
    browser
}

pub async fn search<'a, 'b>(desk: &'b mut Browser<'a>, text: &str) -> &'b mut Browser<'a> {
    desk.get(&format!("/staff/search?q={}", kaihu::domain::signature::percent_encode(text))).await
}

/// Opens a task from the user's page, and sends it with a reason.
pub async fn carry_out<'a, 'b>(desk: &'b mut Browser<'a>, task: &str, values: &[(&str, &str)]) -> &'b mut Browser<'a> {
    desk.follow(task).await.submit(&[values, &[REASON]].concat()).await
}
