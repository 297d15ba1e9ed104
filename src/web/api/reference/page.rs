use rocket::get;
use rocket::http::Method;
use serde::Serialize;
use serde_json::Value;

use super::schemas;
use crate::domain::language::Language;
use crate::domain::partner::Api;
use crate::domain::signature::percent_encode;
use crate::web::api::dialects;
use crate::web::api::endpoint::{Address, Dialect, Endpoint};
use crate::web::api::open::webhooks;
use crate::web::api::text::{self, Text};

use crate::web::api::wire::FieldDoc;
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
    paths: Vec<String>,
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
    /// The fields that only some refusals have.
    of_refusals: Vec<Row>,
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
        dialects: dialects::all().map(|it| reader.dialect(&it)),
        webhooks: webhooks::all().map(|hook| EndpointView {
            method: String::new(),
            paths: Vec::new(),
            summary: runs(hook.summary.say(reader.0)),
            request: reader.answer_rows("", &hook.body),
            answer: Vec::new(),
            example: vec![format!("{:#}", schemas::example(&hook.body))],
        }),
    };
    visit.show("portal/reference.html", view)
}

fn request_example(dialect: &Dialect, endpoint: &Endpoint) -> String {
    let text = |value: &Value| value.as_str().map_or_else(|| value.to_string(), percent_encode);
    let address = &endpoint.addresses[0];
    let (mut path, fields) = (address.path(), schemas::request_example(dialect, endpoint, address));
    for (name, example) in &address.parameters {
        path = path.replace(&format!("{{{name}}}"), &text(&schemas::example(&example.0.clone().into())));
    }
    if address.method() == Method::Post {
        return format!("POST {path}\n\n{fields:#}");
    }
    let query: Vec<_> =
        fields.as_object().into_iter().flatten().map(|(name, value)| format!("{name}={}", text(value))).collect();
    format!("GET {path}?{}", query.join("&")).trim_end_matches('?').to_owned()
}

fn runs(text: &str) -> Vec<String> {
    text.split('`').map(str::to_owned).collect()
}

struct Reader(Language);

impl Reader {
    fn dialect(&self, dialect: &Dialect) -> DialectView {
        let endpoint = |endpoint: &Endpoint| {
            let answer = endpoint
                .answer
                .as_ref()
                .map(|(_, it)| format!("{:#}", schemas::example(&schemas::success(dialect, it))));
            EndpointView {
                method: endpoint.addresses[0].method().to_string(),
                paths: endpoint.addresses.iter().map(Address::path).collect(),
                summary: runs(endpoint.summary.say(self.0)),
                request: endpoint.request.iter().map(|it| self.request_row(it)).collect(),
                answer: endpoint.answer.iter().flat_map(|(_, it)| self.answer_rows("", it)).collect(),
                example: vec![
                    request_example(dialect, endpoint),
                    answer.unwrap_or("303 See Other\nLocation: /open-account/…".into()),
                ],
            }
        };
        let is_always_there = |row: &Row| schemas::required(&dialect.head).any(|name| name == row.name);
        let (head, of_refusals) = self.answer_rows("", &dialect.head).into_iter().partition(is_always_there);
        DialectView {
            id: dialect.api,
            title: dialect.title.say(self.0),
            about: runs(dialect.about.say(self.0)),
            signature: dialect.signature.iter().map(|it| self.request_row(it)).collect(),
            head,
            of_refusals,
            codes: dialect.codes.iter().map(|(code, meaning)| (*code, runs(meaning.say(self.0)))).collect(),
            endpoints: dialect.endpoints.iter().map(endpoint).collect(),
        }
    }

    fn request_row(&self, field: &FieldDoc) -> Row {
        let note = if field.required { Text("required", "必填") } else { Text("optional", "选填") }.say(self.0);
        Row { name: field.name.into(), note: note.into(), description: runs(text::pick(field.description, self.0)) }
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
                let description = runs(text::pick(schema["description"].as_str().unwrap_or_default(), self.0));
                vec![Row { name: path.into(), note: kind.into(), description }]
            }
        }
    }
}
