use rocket::get;
use serde::Serialize;
use serde_json::Value;

use super::chinese::say;
use super::{Dialect, Endpoint, dialects, facts, schemas, webhooks};
use crate::domain::language::Language;
use crate::domain::partner::Api;
use crate::domain::signature::percent_encode;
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
    summary: Vec<String>,
    request: Vec<Row>,
    answer: Vec<Row>,
    /// A request, and then any answer.
    example: Vec<String>,
}

#[derive(Serialize)]
struct DialectView {
    id: Api,
    title: &'static str,
    about: Vec<String>,
    signature: Vec<Row>,
    head: Vec<Row>,
    codes: Vec<(&'static str, Vec<String>)>,
    endpoints: Vec<EndpointView>,
}

#[derive(Serialize)]
struct ReferenceView {
    base_url: String,
    dialects: [DialectView; 4],
    webhooks: [EndpointView; 2],
}

#[get("/docs")]
pub fn page(visit: Visit<'_>) -> Reply {
    let reader = Reader(visit.ctx.caller.language);
    let view = ReferenceView {
        base_url: visit.ctx.app.settings.base_url(),
        dialects: dialects().map(|it| reader.dialect(&it)),
        webhooks: webhooks::all().map(|hook| EndpointView {
            method: String::new(),
            paths: Vec::new(),
            summary: reader.runs(hook.summary),
            request: reader.answer_rows("", &hook.body),
            answer: Vec::new(),
            example: vec![format!("{:#}", schemas::example(&hook.body))],
        }),
    };
    visit.show("portal/reference.html", view)
}

fn request_example(api: Api, endpoint: &Endpoint) -> String {
    let text = |value: &Value| percent_encode(value.as_str().unwrap_or_default());
    let (mut path, fields) = (endpoint.paths[0].to_owned(), schemas::request_example(api, endpoint, endpoint.paths[0]));
    for name in schemas::path_parameters(endpoint.paths[0]) {
        path = path.replace(&format!("{{{name}}}"), &text(&schemas::example(&facts::of_request(api, name))));
    }
    if endpoint.method == "post" {
        return format!("POST {path}\n\n{fields:#}");
    }
    let query: Vec<_> =
        fields.as_object().into_iter().flatten().map(|(name, value)| format!("{name}={}", text(value))).collect();
    format!("GET {path}?{}", query.join("&")).trim_end_matches('?').to_owned()
}

struct Reader(Language);

impl Reader {
    fn runs(&self, text: &str) -> Vec<String> {
        say(text, self.0).split('`').map(str::to_owned).collect()
    }

    fn dialect(&self, dialect: &Dialect) -> DialectView {
        let endpoint = |endpoint: &Endpoint| {
            let answer =
                endpoint.answer.as_ref().map(|it| format!("{:#}", schemas::example(&schemas::success(dialect, it))));
            EndpointView {
                method: endpoint.method.to_uppercase(),
                paths: endpoint.paths.clone(),
                summary: self.runs(endpoint.summary),
                request: endpoint.request.iter().map(|it| self.request_row(it)).collect(),
                answer: endpoint
                    .answer
                    .iter()
                    .flat_map(|it| self.answer_rows("", &schemas::of_answer(dialect.api, it)))
                    .collect(),
                example: vec![
                    request_example(dialect.api, endpoint),
                    answer.unwrap_or("303 See Other\nLocation: /open-account/…".into()),
                ],
            }
        };
        DialectView {
            id: dialect.api,
            title: say(dialect.title, self.0),
            about: self.runs(dialect.about),
            signature: AppHeader::FIELDS
                .iter()
                .filter(|_| dialect.api == Api::Wallet)
                .map(|it| self.request_row(it))
                .collect(),
            head: self.answer_rows("", &schemas::of_answer(dialect.api, &dialect.head)),
            codes: dialect.codes.iter().map(|(code, meaning)| (*code, self.runs(meaning))).collect(),
            endpoints: dialect.endpoints.iter().map(endpoint).collect(),
        }
    }

    fn request_row(&self, field: &FieldDoc) -> Row {
        let note = say(if field.required { "required" } else { "optional" }, self.0);
        Row { name: field.name.into(), note: note.into(), description: self.runs(field.description) }
    }

    /// One row for each leaf of a schema, named by its path.
    fn answer_rows(&self, path: &str, schema: &Value) -> Vec<Row> {
        match schema["type"].as_str().unwrap_or_default() {
            "array" => self.answer_rows(&format!("{path}[]"), &schema["items"]),
            "object" => {
                let properties = schema["properties"].as_object().into_iter().flatten();
                properties
                    .flat_map(|(name, inner)| self.answer_rows(format!("{path}.{name}").trim_start_matches('.'), inner))
                    .collect()
            }
            kind => {
                let description = self.runs(schema["description"].as_str().unwrap_or_default());
                vec![Row { name: path.into(), note: kind.into(), description }]
            }
        }
    }
}
