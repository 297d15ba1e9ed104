//! A form's answers: parsed by its route, and shown again with their errors.

use std::collections::BTreeMap;

use serde::Serialize;

use super::agreement_links::{self, AgreementsView};
use super::draft::Draft;
use super::fields::Fields;
use super::stamp::{Stamp, State};
use crate::domain::agreement::Agreement;
use crate::domain::bank_step::{DeclinedField, Refusal};
use crate::domain::identifier::IdentifierKind;
use crate::domain::input::{InputError, Parsed};
use crate::domain::password::{Password, PasswordKind};
use crate::i18n::Phrase;
use crate::service::account::agreements::InForce;
use crate::service::auth::{new_passwords, passkeys};
use crate::service::{Conflict, Ctx, Error, Fault, Lack, Result};
use crate::wording;

#[derive(Default)]
pub struct Form {
    fields: Fields,
    refusals: Vec<(&'static str, Error)>,
    /// The field that the bank objected to when this form was last sent.
    declined_field: Option<&'static str>,
    /// The texts that its page linked to, if it was posted and they can be relied on.
    linked: Option<Agreement>,
}

impl Form {
    /// For a page that opens with answers already in it.
    pub fn prefilled<Name: Into<String>>(values: impl IntoIterator<Item = (Name, String)>) -> Self {
        Self {
            fields: Fields::from_pairs(values.into_iter().map(|(name, value)| (name.into(), value))),
            ..Self::default()
        }
    }

    /// Only for a form that is sent by GET, and so changes nothing, or one that `posted` has checked.
    pub fn of_fields(fields: &Fields) -> Self {
        Self { fields: fields.clone(), ..Self::default() }
    }

    pub(super) fn posted(ctx: &Ctx, in_force: &InForce, fields: &Fields) -> Self {
        let (field, in_force) = (fields.text(agreement_links::FIELD), in_force.agreement(ctx.caller.language));
        Self { linked: agreement_links::linked(ctx, &field, in_force), ..Self::of_fields(fields) }
    }

    /// Accepts the field `other` in place of `name`, for a protocol that has its own name for that field.
    pub fn also_called(self, name: &str, other: &str) -> Self {
        if self.has(name) {
            return self;
        }
        let renamed = |(key, value): (String, String)| (if key == other { name.to_owned() } else { key }, value);
        Self { fields: Fields::from_pairs(self.fields.pairs().into_iter().map(renamed)), ..self }
    }

    /// Marks the field that the bank's refusal names, on a form that is being shown afresh.
    pub fn marking(self, refusal: Option<Refusal>) -> Self {
        let name = |field| match field {
            DeclinedField::RealName => "real_name",
            DeclinedField::IdNumber => "id_card",
            DeclinedField::CardNumber => "bank_card",
            DeclinedField::Mobile => "bank_mobile",
            DeclinedField::Password => "pay_password",
            DeclinedField::Cap => "amount_cap",
            DeclinedField::EndsOn => "ends_on",
        };
        Self { declined_field: refusal.and_then(|it| it.field).filter(|_| self.is_blank()).map(name), ..self }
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
        self.required("agree", |_ticked| Ok(())).and_then(|()| self.agreed_by_sending())
    }

    /// For a form which says that pressing its button accepts the texts that it links to.
    pub fn agreed_by_sending(&mut self) -> Option<Agreement> {
        self.linked.clone().or_else(|| self.note("", Conflict::AgreementsChanged.into()))
    }

    /// A new login password. The strength check is slow, so `new_passwords::chosen_on_page` runs it off the async threads.
    pub async fn new_password(&mut self, ctx: &Ctx) -> Result<Option<Password>> {
        let Some(typed) = self.required("password", |typed| Ok(typed.to_owned())) else { return Ok(None) };
        self.accept(new_passwords::chosen_on_page(ctx, typed).await)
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
            Error::Invalid { field: "passkey", .. } => &[],
            // A file is not among the form's fields.
            Error::Invalid { field, cause: InputError::SamePicture } => return Ok(self.note(field, error)),
            Error::Invalid { field, .. } => &[field, "identifier"],
            Error::WrongPassword { kind, .. } | Error::PasswordLocked { kind, .. } => match kind {
                PasswordKind::Login => &["old_password", "password"],
                PasswordKind::Payment => &["old_pay_password", "pay_password"],
            },
            Error::PasswordsEqual => &["pay_password", "password"],
            Error::WrongCode | Error::LastWrongCode | Error::DeadCode => &["code", "bank_code"],
            Error::CaptchaRequired { .. } => return Ok(self.note("captcha", error)),
            Error::IdentityMismatch | Error::Taken(IdentifierKind::Document) => &["id_card"],
            Error::Taken(_) => &["identifier"],
            _ => &[],
        };
        let field = fields.iter().copied().find(|field| self.has(field)).unwrap_or_default();
        Ok(self.note(field, error))
    }

    /// `accept` for what became of the file in this field. A busy server must not cost the person the rest of the form.
    pub fn accept_for(&mut self, field: &'static str, outcome: Result<()>) -> Result<Option<()>> {
        match outcome {
            Err(error @ (Error::Invalid { .. } | Error::Throttled { .. } | Error::Fault(Fault::Busy))) => {
                Ok(self.note(field, error))
            }
            outcome => self.accept(outcome),
        }
    }

    fn note<T>(&mut self, field: &'static str, error: Error) -> Option<T> {
        self.refusals.push((field, error));
        None
    }

    /// Whether the form was shown with this state. If not, it is refused, and its answers are dropped so that the page
    /// shows what is there now. Only a staff member's reason is kept.
    pub fn is_current(&mut self, present: &State) -> bool {
        if !self.has("state") || self.text("state") == present.0 {
            return true;
        }
        self.fields = Fields::from_pairs(self.answers().filter(|(name, _)| name == "reason"));
        self.note::<()>("", Conflict::StaleForm.into());
        false
    }

    /// What was typed, without the secrets.
    fn answers(&self) -> impl Iterator<Item = (String, String)> + use<> {
        let is_typed = |name: &str| !SECRETS.contains(&name) && !MACHINERY.contains(&name);
        self.fields.pairs().into_iter().filter(move |(name, _)| is_typed(name))
    }

    pub(super) fn draft(&self) -> Draft {
        Draft { viewer: Stamp::parse(&self.text("stamp")).map(|stamp| stamp.viewer), answers: self.answers().collect() }
    }

    /// The fields of a form that has asked its question.
    pub(super) fn to_send_again(&self) -> Vec<(String, String)> {
        let bindings = self
            .fields
            .pairs()
            .into_iter()
            .filter(|(name, _)| ["csrf", "stamp", "state", agreement_links::FIELD].contains(&&**name));
        bindings.chain(self.answers()).collect()
    }

    /// This form with a draft's answers in place of its own.
    pub(super) fn resumed(&self, draft: Draft) -> Self {
        Self { declined_field: self.declined_field, ..Self::prefilled(self.answers().chain(draft.answers)) }
    }

    /// Whether the page is being shown for the first time, and not after a post.
    pub(super) fn is_blank(&self) -> bool {
        !self.has("csrf") && self.refusals.is_empty()
    }

    pub fn pairs(&self) -> Vec<(String, String)> {
        self.fields.pairs()
    }

    /// Every value of a field that checkboxes repeat.
    pub fn all(&self, name: &str) -> Vec<String> {
        self.fields.pairs().into_iter().filter(|(key, _)| key == name).map(|(_, value)| value).collect()
    }

    pub fn refusals(&self) -> impl Iterator<Item = &Error> {
        self.refusals.iter().map(|(_, error)| error)
    }

    pub fn refuses(&self, field: &str) -> bool {
        self.refusals.iter().any(|(refused, _)| *refused == field)
    }

    pub fn view(&self, ctx: &Ctx, in_force: &InForce, csrf: String, stamp: String) -> FormView {
        let word = |(field, error): &(&'static str, Error)| {
            let asked_for = match error {
                Error::Invalid { field, cause: InputError::Missing } => Some(Phrase::new(format!("missing-{field}"))),
                _ => None,
            };
            let asked_for = asked_for.filter(|phrase| phrase.try_say(ctx.caller.language).is_some());
            FieldError {
                field,
                message: wording::say(ctx, &asked_for.unwrap_or_else(|| wording::refusal(&ctx.app, error))),
            }
        };
        let declined =
            self.declined_field.map(|field| (field, Error::Invalid { field, cause: InputError::DeclinedByBank }));
        let errors: Vec<FieldError> = self.refusals.iter().chain(&declined).map(word).collect();
        FormView {
            csrf,
            stamp,
            agreements: AgreementsView::new(ctx, &in_force.agreement(ctx.caller.language)),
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
    "bank_code",
    "otp",
    "captcha",
    "credential",
    "passkey_state",
];

/// A field that stands for a form's files.
pub(super) const FILE_SIZES: &str = "file_sizes";

/// Hidden fields that say how to treat a form, and are not its answers.
const MACHINERY: [&str; 11] = [
    FILE_SIZES,
    "csrf",
    "stamp",
    "state",
    agreement_links::FIELD,
    "step",
    "question",
    "about",
    "back",
    "detour",
    "has_detours",
];

#[derive(Serialize)]
struct FieldError {
    field: &'static str,
    message: String,
}

#[derive(Serialize)]
pub struct FormView {
    csrf: String,
    stamp: String,
    agreements: AgreementsView,
    values: BTreeMap<String, String>,
    errors: Vec<FieldError>,
    messages: BTreeMap<&'static str, String>,
}
