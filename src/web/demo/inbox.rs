//! Shows the SMS and email that the demo wrote to files.

use std::path::Path;

use mail_parser::MessageParser;
use rocket::{Route, State, get};
use serde::{Deserialize, Serialize};

use super::books::Received;
use super::merchant::Merchant;
use super::samples::StaffLogin;
use crate::web::machinery::page::Reply;
use crate::web::machinery::visit::Visit;

const SHOWN: usize = 20;

pub fn routes() -> Vec<Route> {
    rocket::routes![inbox]
}

#[derive(Serialize, Deserialize)]
struct Sms {
    to: String,
    text: String,
}

#[derive(Serialize)]
struct Email {
    to: String,
    subject: String,
    text: String,
    link: Option<String>,
}

#[derive(Serialize)]
struct InboxView {
    texts: Vec<Sms>,
    emails: Vec<Email>,
    received: Vec<Received>,
    staff_code: String,
}

#[get("/demo/inbox")]
fn inbox(visit: Visit<'_>, staff: &State<StaffLogin>, merchant: &State<Merchant>) -> Reply {
    let folder = visit.ctx.app.settings.sent_dir();
    let lines = std::fs::read_to_string(folder.join("sms.jsonl")).unwrap_or_default();
    let texts = lines.lines().rev().filter_map(|line| serde_json::from_str(line).ok()).take(SHOWN).collect();
    let mut files: Vec<_> =
        std::fs::read_dir(&folder).into_iter().flatten().flatten().map(|entry| entry.path()).collect();
    files.retain(|path| path.extension().is_some_and(|extension| extension == "eml"));
    files.sort();
    let emails = files.iter().rev().filter_map(|path| read_email(path)).take(SHOWN).collect();
    visit.show(
        "demo/inbox.html",
        InboxView {
            texts,
            emails,
            received: merchant.books.read().received.iter().rev().cloned().collect(),
            staff_code: staff.authenticator.code_at(visit.ctx.app.now()),
        },
    )
}

fn read_email(path: &Path) -> Option<Email> {
    let bytes = std::fs::read(path).ok()?;
    let email = MessageParser::default().parse(&bytes)?;
    let text = email.body_text(0)?.into_owned();
    Some(Email {
        to: email.to()?.first()?.address()?.to_owned(),
        subject: email.subject()?.to_owned(),
        link: text.split(|it: char| !it.is_ascii_graphic()).find(|word| word.contains("/confirm/")).map(str::to_owned),
        text,
    })
}
