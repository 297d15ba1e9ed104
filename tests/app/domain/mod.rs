mod properties;
mod rules;
mod typed_input;

use kaihu::domain::bank_card::BankCard;
use kaihu::domain::code::Code;
use kaihu::domain::document::{Document, DocumentKind};
use kaihu::domain::email::Email;
// `text_enum!` names this module through `crate::domain`.
pub use kaihu::domain::input;
use kaihu::domain::input::Parsed;
use kaihu::domain::mobile::Mobile;
use kaihu::domain::password::Password;
use kaihu::domain::real_name::RealName;
use time::Date;
use time::macros::date;

const TODAY: Date = date!(2030 - 06 - 15);

fn mobile(typed: &str) -> Parsed<String> {
    Mobile::parse(typed).map(|it| it.e164().to_owned())
}

fn email(typed: &str) -> Parsed<String> {
    Email::parse(typed).map(|it| it.as_str().to_owned())
}

fn document(kind: DocumentKind, typed: &str) -> Parsed<String> {
    Document::parse(kind, typed, TODAY).map(|it| it.number().to_owned())
}

fn real_name(typed: &str) -> Parsed<String> {
    RealName::parse(typed).map(|it| it.as_str().to_owned())
}

fn bank_card(typed: &str) -> Parsed<String> {
    BankCard::parse(typed).map(|it| it.as_str().to_owned())
}

fn code(typed: &str) -> Parsed<String> {
    Code::parse(typed).map(|it| it.as_str().to_owned())
}

fn md5(typed: &str) -> Parsed<String> {
    Password::from_md5(typed).map(|it| it.md5().to_owned())
}
