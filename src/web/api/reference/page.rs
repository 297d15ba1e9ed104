use rocket::get;
use serde::Serialize;
use serde_json::Value;

use super::{Dialect, Endpoint, dialects};
use crate::domain::partner::Api;
use crate::web::api::wallet::AppHeader;
use crate::web::api::wire::{FieldDoc, WireRequest};
use crate::web::machinery::page::Reply;
use crate::web::machinery::visit::Visit;

#[derive(Serialize)]
struct Row {
    name: String,
    /// Whether it is required, or its type.
    note: String,
    /// Text and code by turns, as split at backticks.
    description: Vec<String>,
}

#[derive(Serialize)]
struct EndpointView {
    method: String,
    paths: Vec<&'static str>,
    summary: &'static str,
    request: Vec<Row>,
    answer: Vec<Row>,
}

#[derive(Serialize)]
struct DialectView {
    id: Api,
    title: &'static str,
    about: Vec<String>,
    signature: Vec<Row>,
    head: Vec<Row>,
    codes: &'static [(&'static str, &'static str)],
    endpoints: Vec<EndpointView>,
}

#[derive(Serialize)]
struct ReferenceView {
    base_url: String,
    dialects: [DialectView; 4],
}

#[get("/docs")]
pub fn page(visit: Visit<'_>) -> Reply {
    visit.show(
        "portal/reference.html",
        ReferenceView { base_url: visit.ctx.app.settings.base_url(), dialects: dialects().map(dialect) },
    )
}

fn runs(text: &str) -> Vec<String> {
    text.trim().split('`').map(str::to_owned).collect()
}

fn dialect(dialect: Dialect) -> DialectView {
    let endpoint = |Endpoint { method, paths, summary, request, answer }| EndpointView {
        method: method.to_uppercase(),
        paths,
        summary,
        request: request.into_iter().map(request_row).collect(),
        answer: answer_rows("", &answer.unwrap_or_default()),
    };
    DialectView {
        id: dialect.api,
        title: dialect.title,
        about: runs(dialect.about),
        signature: AppHeader::FIELDS.iter().filter(|_| dialect.api == Api::Wallet).map(request_row).collect(),
        head: answer_rows("", &dialect.head),
        codes: dialect.codes,
        endpoints: dialect.endpoints.into_iter().map(endpoint).collect(),
    }
}

fn request_row(field: &FieldDoc) -> Row {
    let note = if field.required { "required" } else { "optional" };
    Row { name: field.name.into(), note: note.into(), description: runs(field.description) }
}

/// One row for each leaf of a schema, named by its path.
fn answer_rows(path: &str, schema: &Value) -> Vec<Row> {
    if let Some(choices) = schema["oneOf"].as_array() {
        return choices
            .iter()
            .filter(|choice| choice["type"] != "null")
            .flat_map(|choice| answer_rows(path, choice))
            .collect();
    }
    match schema["type"].as_str().or(schema["type"][0].as_str()) {
        None => Vec::new(),
        Some("array") => answer_rows(&format!("{path}[]"), &schema["items"]),
        Some("object") => {
            let properties = schema["properties"].as_object().into_iter().flatten();
            properties
                .flat_map(|(name, inner)| answer_rows(format!("{path}.{name}").trim_start_matches('.'), inner))
                .collect()
        }
        Some(kind) => vec![Row {
            name: path.into(),
            note: kind.into(),
            description: runs(schema["description"].as_str().unwrap_or_default()),
        }],
    }
}
