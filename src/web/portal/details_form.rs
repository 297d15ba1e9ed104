//! The form for identity details, which an opening and the profile share.

use std::collections::BTreeMap;

use serde::Serialize;
use serde_json::Value;

use super::documents;
use crate::domain::document::{Country, Document, DocumentKind, StatedIdentity};
use crate::domain::input::InputError;
use crate::domain::person::{self, Answers, Occupation, Part, Particulars, Questions, Rejection, Side};
use crate::domain::picture::MOST_UPLOAD_MIB;
use crate::domain::real_name::RealName;
use crate::domain::time::parse_date;
use crate::service::self_service::identity_details::{self, Questionnaire};
use crate::service::{Ctx, Error, Result};
use crate::web::machinery::form::Form;
use crate::web::machinery::posted::Upload;
use crate::web::machinery::stamp::State;

/// The hidden field with the dates that the person has been asked to check.
const QUERIED_DATES: &str = "queried_dates";

pub type DetailsUpload = Upload<MOST_UPLOAD_MIB, 2>;

#[derive(Serialize)]
pub struct DetailsView {
    asked: Vec<Part>,
    rejections: Vec<Rejection>,
    /// Of the fields' first values.
    suggested: BTreeMap<&'static str, Value>,
    name: Option<String>,
    document: Option<String>,
    is_from_partner: bool,
    is_change: bool,
    /// A reviewer has rejected a name or a number that this form cannot replace.
    needs_a_change: bool,
    /// The same, for a number that only the partner can correct.
    is_partners_number_rejected: bool,
    drops_a_change: bool,
    asks_birth_date: bool,
    asks_sex: bool,
    /// Whether the number gives the nationality and the sex is not known until the number has been typed.
    may_be_a_resident: bool,
    document_kinds: Vec<DocumentKind>,
    occupations: &'static [Occupation],
    countries: String,
    /// The pass to each picture that has been uploaded, and waits for the rest of the form.
    uploads: BTreeMap<&'static str, String>,
    /// The pictures that stand unless others are chosen.
    kept_pictures: Vec<Side>,
    picture_mib: u64,
    queried_dates: Option<String>,
    /// The last day of a document that is due for renewal.
    expiry: Option<String>,
    bank: Option<String>,
    state: State,
}

fn dates_in(form: &Form) -> String {
    ["id_valid_from", "id_valid_until", "id_long_term"].map(|name| form.text(name)).join(" ")
}

/// Another tab may have given other details, which this form would overwrite unseen.
fn state(ctx: &Ctx, questions: &Questions) -> State {
    State::of(&ctx.app, &(&questions.asked, &questions.identity, &questions.kept, &questions.suggested))
}

impl DetailsView {
    pub fn new(ctx: &Ctx, form: &Form, questionnaire: Questionnaire) -> Self {
        let Questionnaire { questions, passes, is_from_partner, .. } = questionnaire;
        let (StatedIdentity { name, document }, asks_document) = (&questions.identity, questions.asks(Part::Document));
        let is_queried = |error: &Error| matches!(error, Error::Invalid { cause: InputError::UnusualTerm, .. });
        let is_change = questions.replaced.is_some();
        let cannot_mend_all = questions.rejections.iter().any(|it| !questions.asks(it.part));
        let fixed_document = document.as_ref().filter(|_| !asks_document);
        let mut suggested: BTreeMap<_, _> = questions.suggested.fields().collect();
        suggested.entry("nationality").or_insert(serde_json::json!(fixed_document.and_then(Document::country)));
        Self {
            suggested,
            // The page for a change is shown to any session.
            name: name.as_ref().map(|it| if is_change { it.masked() } else { it.as_str().to_owned() }),
            document: document.as_ref().map(|it| if is_from_partner { it.with_last_four() } else { it.masked() }),
            asks_birth_date: fixed_document.is_some_and(|it| it.birth_date().is_none()),
            asks_sex: fixed_document.is_none_or(|it| it.sex().is_none()),
            may_be_a_resident: asks_document,
            document_kinds: ctx.app.settings.identity.documents.clone(),
            occupations: Occupation::ALL,
            countries: Country::all_codes(),
            uploads: passes.into_iter().map(|(side, pass)| (side.as_str(), pass)).collect(),
            kept_pictures: questions.kept.pictures().map(|(side, _)| side).collect(),
            picture_mib: MOST_UPLOAD_MIB,
            queried_dates: (form.refusals().any(is_queried) || are_dates_confirmed(form)).then(|| dates_in(form)),
            expiry: questions.expiring.and_then(|it| it.until.last_day()).map(|day| day.to_string()),
            bank: ctx.app.settings.bank_name().map(str::to_owned),
            state: state(ctx, &questions),
            needs_a_change: !is_from_partner && cannot_mend_all,
            is_partners_number_rejected: is_from_partner && cannot_mend_all,
            drops_a_change: questions.drops_a_change,
            asked: questions.asked,
            rejections: questions.rejections,
            is_from_partner,
            is_change,
        }
    }
}

fn are_dates_confirmed(form: &Form) -> bool {
    form.text(QUERIED_DATES) == dates_in(form)
}

/// Keeps each good picture first, whatever else is wrong with the form.
pub async fn take_pictures(ctx: &Ctx, upload: &mut DetailsUpload) -> Result<()> {
    for &side in Side::ALL {
        if let Some(file) = upload.take_file(side.as_str()) {
            let kept = identity_details::upload_picture(ctx, side, file).await;
            upload.form.accept_for(side.as_str(), kept)?;
        }
    }
    Ok(())
}

/// `None` after recording every error on the form.
pub fn read(ctx: &Ctx, form: &mut Form, questionnaire: &Questionnaire) -> Option<Answers> {
    if !form.is_current(&state(ctx, &questionnaire.questions)) {
        return None;
    }
    let (today, has_number) = (ctx.app.today(), !form.text("id_card").trim().is_empty());
    let offered = &ctx.app.settings.identity.documents;
    let answers = Answers {
        identity: StatedIdentity {
            name: form.optional("real_name", RealName::parse).flatten(),
            document: has_number.then(|| documents::read(ctx, form, offered)).flatten(),
        },
        birth_date: form.optional("birth_date", |typed| Document::parse_birth_date(typed, today)).flatten(),
        valid_from: form.optional("id_valid_from", parse_date).flatten(),
        valid_until: form.optional("id_valid_until", parse_date).flatten(),
        is_long_term: form.has("id_long_term"),
        are_dates_confirmed: are_dates_confirmed(form),
        particulars: Particulars {
            nationality: form.optional("nationality", Country::parse).flatten(),
            sex: form.optional("sex", str::parse).flatten(),
            occupation: form.optional("occupation", str::parse).flatten(),
            residence: form.optional("residence", person::parse_residence).flatten(),
            ..Particulars::default()
        },
    };
    // A document that could not be read has its own errors, and must not also count as left out.
    let is_unread = has_number && answers.identity.document.is_none();
    for (field, cause) in questionnaire.take(&answers, today).err().unwrap_or_default() {
        if !form.refuses(field) && !(is_unread && (field == "id_card" || cause == InputError::NothingChanged)) {
            form.check::<()>(field, Err(cause));
        }
    }
    form.refusals().next().is_none().then_some(answers)
}
