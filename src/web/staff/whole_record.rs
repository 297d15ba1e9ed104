//! Downloading one customer's whole record: a page to print, the same as JSON, their pictures, and the texts agreed to.

use std::io::{Cursor, Write};
use zip::CompressionMethod;

use rocket::http::ContentType;
use rocket::{Route, get, post};
use rocket_dyn_templates::Metadata;
use serde::Serialize;
use serde_json::{Value, json};
use zip::write::{SimpleFileOptions, ZipWriter};

use super::entry::{self, EntryView};
use super::summary::uid;
use super::visit::StaffVisit;
use crate::domain::agreement::AgreementKind;
use crate::domain::event::Event;
use crate::domain::language::Language;
use crate::service::Result;
use crate::service::console::whole_record::{self, WholeRecord};
use crate::service::kernel::{Fault, present};
use crate::store::agreement_texts::AgreementText;
use crate::templates;
use crate::web::machinery::form::Form;
use crate::web::machinery::markdown;
use crate::web::machinery::page::{Reply, download};

/// The entries that the printed page repeats under the identity.
const ABOUT_IDENTITY: [Event; 6] = [
    Event::IdentityChanged,
    Event::IdentityStated,
    Event::IdentityVerified,
    Event::DocumentTaken,
    Event::DocumentReleased,
    Event::CallerChecked,
];

pub fn routes() -> Vec<Route> {
    rocket::routes![show, submit]
}

#[derive(Serialize)]
struct FormPageView {
    uid: String,
    user_no: String,
}

async fn page(visit: &StaffVisit<'_>, uid: String, form: &Form) -> Reply {
    let user_no = whole_record::user_no(&visit.ctx, uid.clone()).await?;
    visit.page("staff/record.html", form, FormPageView { uid, user_no })
}

#[get("/staff/users/<segment>/record")]
async fn show(visit: StaffVisit<'_>, segment: &str) -> Reply {
    page(&visit, uid(segment)?, &Form::default()).await
}

#[post("/staff/users/<segment>/record", data = "<form>")]
async fn submit(visit: StaffVisit<'_>, templates: Metadata<'_>, segment: &str, mut form: Form) -> Reply {
    let uid = uid(segment)?;
    let Some(record) = form.accept(whole_record::download(&visit.ctx, uid.clone(), &form.text("reason")).await)? else {
        return page(&visit, uid, &form).await;
    };
    let mut files = vec![
        ("record.html".to_owned(), printable(&visit, &templates, &record)?.into_bytes()),
        ("record.json".to_owned(), format!("{:#}\n", as_json(&visit, &record)).into_bytes()),
    ];
    files.extend(record.texts.into_iter().map(|text| (file_name(&text), text.body.into_bytes())));
    files.extend(record.pictures.into_iter().map(|(id, jpeg)| (format!("pictures/{id}.jpg"), jpeg)));
    download(ContentType::ZIP, &format!("customer-{}.zip", record.user_no), zipped(files).map_err(Fault::caused_by)?)
}

fn file_name(text: &AgreementText) -> String {
    format!("agreements/{}.{}", text.hash, if text.is_markdown { "md" } else { "txt" })
}

fn zipped(files: Vec<(String, Vec<u8>)>) -> zip::result::ZipResult<Vec<u8>> {
    let mut zip = ZipWriter::new(Cursor::new(Vec::new()));
    for (name, bytes) in files {
        let method = if name.ends_with(".jpg") { CompressionMethod::Stored } else { CompressionMethod::Deflated };
        zip.start_file(name, SimpleFileOptions::default().compression_method(method))?;
        zip.write_all(&bytes)?;
    }
    Ok(zip.finish()?.into_inner())
}

fn as_json(visit: &StaffVisit<'_>, record: &WholeRecord) -> Value {
    let trail = record.trail.iter().map(|it| {
        let at = it.at.rfc3339(visit.zone());
        json!({"at": at, "actor": it.actor, "address": it.address, "action": it.action, "changes": it.changes(), "reason": it.reason})
    });
    let mut json = record.facts.clone();
    json["audit_trail"] = trail.collect();
    json
}

#[derive(Serialize)]
struct TextView<'a> {
    kind: AgreementKind,
    sha256: &'a str,
    file: String,
    html: Option<String>,
    body: &'a str,
}

#[derive(Serialize)]
struct PrintView<'a> {
    language: Language,
    /// Of every time on the page, from UTC.
    offset: String,
    record: &'a Value,
    identity_trail: Vec<EntryView>,
    trail: Vec<EntryView>,
    texts: Vec<TextView<'a>>,
    /// Who made each entry of the record's history, in words.
    history_actors: Vec<String>,
    picture_ids: Vec<&'a str>,
}

fn printable(visit: &StaffVisit<'_>, engine: &Metadata<'_>, record: &WholeRecord) -> Result<String> {
    let (language, in_words) = (visit.ctx.caller.language, |entry| EntryView::new(visit, entry));
    let texts = record.texts.iter().map(|text| TextView {
        kind: text.kind,
        sha256: &text.hash,
        file: file_name(text),
        html: markdown::html_of(text),
        body: &text.body,
    });
    let history = record.facts["history"].as_array().into_iter().flatten();
    let view = PrintView {
        language,
        offset: visit.zone().to_string().replacen(":00", "", 1),
        record: &record.facts,
        identity_trail: record.trail.iter().filter(|it| ABOUT_IDENTITY.contains(&it.action)).map(in_words).collect(),
        trail: record.trail.iter().map(in_words).collect(),
        texts: texts.collect(),
        history_actors: history
            .map(|it| entry::actor_in_words(it["by"].as_str().unwrap_or_default(), language))
            .collect(),
        picture_ids: record.pictures.iter().map(|(id, _)| id.as_str()).collect(),
    };
    let rendered = templates::in_language(language, || engine.render("record/customer.html", view));
    present(rendered.map(|(_, html)| html), "the printable record")
}
