//! A posted form: checked against forgery on arrival, and shown again with its errors and answers.

use std::collections::BTreeMap;

use rocket::Request;
use rocket::data::{Data, FromData, Outcome};
use rocket::http::Status;
use serde::Serialize;

use super::fields::Fields;
use super::{body, caller, draft, state};
use crate::domain::agreement::Agreement;
use crate::domain::identifier::IdentifierKind;
use crate::domain::input::{InputError, Parsed};
use crate::domain::language::Language;
use crate::domain::password::{Password, PasswordKind};
use crate::domain::signature::same;
use crate::i18n::Phrase;
use crate::service::auth::{passkeys, passwords};
use crate::service::{App, Ctx, Error, Lack, Result};
use crate::wording;

#[derive(Default)]
pub struct Form {
    fields: Fields,
    refusals: Vec<(&'static str, Error)>,
}

impl Form {
    /// For a page that opens with answers already in it.
    pub fn prefilled<Name: Into<String>>(values: impl IntoIterator<Item = (Name, String)>) -> Self {
        Self {
            fields: Fields::from_pairs(values.into_iter().map(|(name, value)| (name.into(), value))),
            refusals: Vec::new(),
        }
    }

    /// For a form that is sent by GET, and so changes nothing.
    pub fn of_query(fields: &Fields) -> Self {
        Self { fields: fields.clone(), refusals: Vec::new() }
    }

    /// Accepts the field `other` in place of `name`, for a protocol that has its own name for that field.
    pub fn also_called(self, name: &str, other: &str) -> Self {
        if self.has(name) {
            return self;
        }
        let renamed = |(key, value): (String, String)| (if key == other { name.to_owned() } else { key }, value);
        Self { fields: Fields::from_pairs(self.fields.pairs().into_iter().map(renamed)), ..self }
    }

    pub fn text(&self, name: &str) -> String {
        self.fields.text(name)
    }

    pub fn has(&self, name: &str) -> bool {
        self.fields.has(name)
    }

    /// Returns `None` after recording an error on the form, as do the methods below.
    pub fn required<T>(&mut self, name: &'static str, parse: impl FnOnce(&str) -> Parsed<T>) -> Option<T> {
        self.check(name, self.fields.required(name, parse))
    }

    /// Parses the field `identifier`, which holds a different thing on each page. Error messages call it `what`.
    pub fn identifier<T>(&mut self, what: &'static str, parse: impl FnOnce(&str) -> Parsed<T>) -> Option<T> {
        match self.fields.required("identifier", parse) {
            Ok(value) => Some(value),
            Err(cause) => self.note("identifier", Error::Invalid { field: what, cause }),
        }
    }

    pub fn optional<T>(&mut self, name: &'static str, parse: impl FnOnce(&str) -> Parsed<T>) -> Option<Option<T>> {
        self.check(name, self.fields.optional(name, parse))
    }

    pub fn check<T>(&mut self, field: &'static str, parsed: Parsed<T>) -> Option<T> {
        parsed.map_err(|cause| self.refusals.push((field, Error::Invalid { field, cause }))).ok()
    }

    pub fn agreed(&mut self) -> Option<Agreement> {
        self.required("agree", Agreement::parse)
    }

    /// A new login password. The strength check is slow, so `passwords::chosen_on_page` runs it off the async threads.
    pub async fn new_password(&mut self, ctx: &Ctx) -> Result<Option<Password>> {
        let Some(typed) = self.required("password", |typed| Ok(typed.to_owned())) else { return Ok(None) };
        self.accept(passwords::chosen_on_page(ctx, typed).await)
    }

    /// The passkey credential that the page's script got from the browser, if any.
    pub fn passkey(&self) -> Option<passkeys::Answer> {
        let answer = passkeys::Answer { state: self.text("passkey_state"), credential: self.text("credential") };
        Some(answer).filter(|answer| !answer.credential.is_empty())
    }

    /// A new payment password, typed twice.
    pub fn new_pin(&mut self) -> Option<Password> {
        let pin = self.required("pay_password", Password::new_pin)?;
        self.required("pay_password_confirm", |again| match Password::pin_guess(again)? {
            again if again.md5() == pin.md5() => Ok(again),
            _ => Err(InputError::NotTheSame),
        })
    }

    /// Records an error that the person can fix, beside its field, and returns `Ok(None)`. Any other error is returned.
    pub fn accept<T>(&mut self, outcome: Result<T>) -> Result<Option<T>> {
        let error = match outcome {
            Ok(value) => return Ok(Some(value)),
            Err(
                error @ (Error::SignedOut
                | Error::NotPermitted
                | Error::Gone
                | Error::Fault(_)
                | Error::Lacks(Lack::ProofFor(_))),
            ) => return Err(error),
            Err(error) => error,
        };
        let fields: &[&'static str] = match &error {
            Error::Invalid { field: "avatar", .. } => return Ok(self.note("avatar", error)),
            Error::Invalid { field: "passkey", .. } => &[],
            Error::Invalid { field, .. } => &[field, "identifier"],
            Error::WrongPassword { kind, .. } | Error::PasswordLocked { kind, .. } => match kind {
                PasswordKind::Login => &["old_password", "password"],
                PasswordKind::Payment => &["old_pay_password", "pay_password"],
            },
            Error::PasswordsEqual => &["pay_password", "password"],
            Error::WrongCode | Error::DeadCode => &["code"],
            Error::CaptchaRequired { .. } => return Ok(self.note("captcha", error)),
            Error::IdentityMismatch | Error::Taken(IdentifierKind::Document) => &["id_card"],
            Error::Taken(_) => &["identifier"],
            _ => &[],
        };
        let field = fields.iter().copied().find(|field| self.has(field)).unwrap_or_default();
        Ok(self.note(field, error))
    }

    fn note<T>(&mut self, field: &'static str, error: Error) -> Option<T> {
        self.refusals.push((field, error));
        None
    }

    /// What was typed, without the secrets.
    fn answers(&self) -> impl Iterator<Item = (String, String)> {
        self.fields.pairs().into_iter().filter(|(name, _)| !SECRETS.contains(&name.as_str()))
    }

    /// Whether the page is being shown for the first time, and not after a post.
    pub(super) fn is_blank(&self) -> bool {
        !self.has("csrf") && self.refusals.is_empty()
    }

    /// Every value of a field that checkboxes repeat.
    pub fn all(&self, name: &str) -> Vec<String> {
        self.fields.pairs().into_iter().filter(|(key, _)| key == name).map(|(_, value)| value).collect()
    }

    pub fn refusals(&self) -> impl Iterator<Item = &Error> {
        self.refusals.iter().map(|(_, error)| error)
    }

    pub fn view(&self, app: &App, language: Language, csrf: String) -> FormView {
        let word = |(field, error): &(&'static str, Error)| {
            let asked_for = match error {
                Error::Invalid { field, cause: InputError::Missing } => {
                    Phrase::new(format!("missing-{field}")).try_say(language)
                }
                _ => None,
            };
            FieldError { field, message: asked_for.unwrap_or_else(|| wording::refusal(app, error).say(language)) }
        };
        let errors: Vec<FieldError> = self.refusals.iter().map(word).collect();
        FormView {
            csrf,
            values: self.answers().collect(),
            messages: errors.iter().map(|error| (error.field, error.message.clone())).collect(),
            errors,
        }
    }
}

/// Fields that are never sent back to the browser.
const SECRETS: [&str; 11] = [
    "password",
    "old_password",
    "pay_password",
    "old_pay_password",
    "pay_password_confirm",
    "code",
    "otp",
    "captcha",
    "csrf",
    "credential",
    "passkey_state",
];

#[derive(Serialize)]
struct FieldError {
    field: &'static str,
    message: String,
}

#[derive(Serialize)]
pub struct FormView {
    csrf: String,
    values: BTreeMap<String, String>,
    errors: Vec<FieldError>,
    messages: BTreeMap<&'static str, String>,
}

fn from_our_page(request: &Request<'_>, fields: Fields) -> Result<Form, (Status, ())> {
    let expected = caller::in_browser(request).browser.map(|browser| state::app(request).csrf_token(&browser));
    let from_elsewhere = matches!(request.headers().get_one("Sec-Fetch-Site"), Some("cross-site" | "same-site"));
    if from_elsewhere || !expected.is_some_and(|token| same(&token, &fields.text("csrf"))) {
        return Err((Status::Forbidden, ()));
    }
    let form = Form { fields, refusals: Vec::new() };
    draft::note_posted(request, form.answers().collect());
    Ok(form)
}

fn outcome<'r, T>(result: Result<T, (Status, ())>) -> Outcome<'r, T, ()> {
    result.map_or_else(Outcome::Error, Outcome::Success)
}

#[rocket::async_trait]
impl<'r> FromData<'r> for Form {
    type Error = ();

    async fn from_data(request: &'r Request<'_>, data: Data<'r>) -> Outcome<'r, Self> {
        outcome(match body::read(request, data, body::LIMIT_KIB).await {
            Ok(bytes) => from_our_page(request, Fields::from_form(&bytes)),
            Err(InputError::TooLarge { .. }) => Err((Status::PayloadTooLarge, ())),
            Err(_) => Err((Status::BadRequest, ())),
        })
    }
}

/// A form with a file of at most `MIB` mebibytes.
pub struct Upload<const MIB: u64> {
    pub form: Form,
    pub file: Parsed<Vec<u8>>,
}

#[rocket::async_trait]
impl<'r, const MIB: u64> FromData<'r> for Upload<MIB> {
    type Error = ();

    async fn from_data(request: &'r Request<'_>, data: Data<'r>) -> Outcome<'r, Self> {
        outcome(match body::read_multipart(request, data, MIB * 1024).await {
            Ok(body::Multipart { fields, file }) => {
                let file = Some(file).filter(|file| !file.is_empty()).ok_or(InputError::Missing);
                from_our_page(request, Fields::from_pairs(fields)).map(|form| Self { form, file })
            }
            // The CSRF token was never read, which is safe because a form with no fields and no file can do nothing.
            Err(cause) => Ok(Self { form: Form::default(), file: Err(cause) }),
        })
    }
}
