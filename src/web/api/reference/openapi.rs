//! The OpenAPI document. `?lang=zh-CN` gives its text in Chinese.

use rocket::get;
use rocket::serde::json::Json;
use serde_json::{Value, json};

use super::chinese::say;
use super::webhooks::{self, Webhook};
use super::{Dialect, Endpoint, dialects, facts, schemas};
use crate::domain::language::Language;
use crate::domain::partner::Api;
use crate::web::api::Call;
use crate::web::api::wallet::AppHeader;
use crate::web::api::wire::WireRequest;
use crate::web::machinery::fields::Query;

const REFUSALS: [(&str, &str); 8] = [
    ("400", "The request is malformed"),
    ("401", "The credentials are bad"),
    ("403", "You may not do this"),
    ("404", "There is no such user"),
    ("409", "It conflicts with what is on file"),
    ("429", "Too many requests"),
    ("500", "Our fault"),
    ("503", "Try again"),
];

/// The named schemas so far.
struct Components(Value);

impl Components {
    fn name(&mut self, name: &str, schema: Value) -> Value {
        self.0[name] = schema;
        json!({"$ref": format!("#/components/schemas/{name}")})
    }

    fn of(&mut self, dialect: &Dialect, name: &str, schema: Value) -> Value {
        self.name(&format!("{}{name}", dialect.title.trim_end_matches(" API")), schema)
    }
}

#[get("/openapi.json")]
pub fn document(call: Call, query: Query) -> Json<Value> {
    let language = query.0.text("lang").parse().unwrap_or(Language::English);
    let (mut paths, mut tags, mut hooks, mut named) = (json!({}), Vec::new(), json!({}), Components(json!({})));
    for dialect in dialects() {
        let codes: String =
            dialect.codes.iter().map(|(code, meaning)| format!("\n- `{code}`: {}", say(meaning, language))).collect();
        tags.push(json!({"name": dialect.api, "description": format!("{}\n{codes}", say(dialect.about, language))}));
        for endpoint in &dialect.endpoints {
            for path in &endpoint.paths {
                paths[path][endpoint.method] = operation(&dialect, endpoint, path, &mut named);
            }
        }
    }
    for hook in webhooks::all() {
        let name = hook.name.to_lowercase();
        hooks[name]["post"] = webhook(hook, &mut named);
    }
    let mut document = json!({
        "openapi": "3.1.0",
        "info": {"title": format!("{} partner APIs", call.ctx.app.settings.site_name), "version": env!("CARGO_PKG_VERSION")},
        "servers": [{"url": call.ctx.app.settings.base_url()}],
        "tags": tags,
        "paths": paths,
        "webhooks": hooks,
        "components": {"schemas": named.0, "securitySchemes": {
            "partner": {"type": "http", "scheme": "basic", "description": "Partner id and secret"},
            "token": {"type": "http", "scheme": "bearer", "description": "From `client_credentials` at /oidc/token"},
        }},
    });
    translate(&mut document, language);
    Json(document)
}

fn translate(part: &mut Value, language: Language) {
    match part {
        Value::Array(items) => items.iter_mut().for_each(|item| translate(item, language)),
        Value::Object(members) => members.iter_mut().for_each(|(name, value)| match (name.as_str(), value) {
            ("description" | "summary", Value::String(text)) => *text = say(text, language).to_owned(),
            (_, value) => translate(value, language),
        }),
        _ => {}
    }
}

fn content(schema: Value, example: Value) -> Value {
    json!({"application/json": {"schema": schema, "example": example}})
}

fn operation(dialect: &Dialect, endpoint: &Endpoint, path: &str, named: &mut Components) -> Value {
    let (api, is_signed) = (dialect.api, dialect.api == Api::Wallet || endpoint.answer.is_none());
    let in_path = |name| {
        let mut schema = json!({"type": "string"});
        schemas::extend(&mut schema, facts::of_request(api, name));
        json!({"name": name, "in": "path", "required": true, "schema": schema})
    };
    let mut parameters: Vec<Value> = schemas::path_parameters(path).map(in_path).collect();
    let mut operation = json!({
        "operationId": format!("{}{}", endpoint.method, path.replace(['/', '-'], "_").replace(['{', '}'], "")),
        "tags": [api],
        "summary": endpoint.summary,
        "security": if is_signed { json!([]) } else { json!([{"partner": []}, {"token": []}]) },
        "responses": responses(dialect, endpoint, named),
    });
    if endpoint.method == "get" {
        let in_query = endpoint.request.iter().map(|it| (it, schemas::field(api, it)));
        parameters.extend(in_query.map(|(it, schema)| {
            json!({"name": it.name, "in": "query", "required": it.required, "description": it.description, "schema": schema})
        }));
    } else {
        // Only JSON is listed. The server takes more, but generators fail on a body that has two forms.
        let (name, mut body) = (endpoint.names[0], schemas::fields(api, endpoint.request.iter().copied()));
        if api == Api::Wallet {
            let app = named.of(dialect, "App", schemas::fields(api, AppHeader::FIELDS));
            let fields = named.of(dialect, &name.replace("Request", "Fields"), body);
            body = schemas::object([("app".into(), app), ("body".into(), fields)], &["app", "body"]);
        }
        let example = schemas::request_example(api, endpoint, path);
        operation["requestBody"] =
            json!({"required": true, "content": content(named.of(dialect, name, body), example)});
    }
    operation["parameters"] = json!(parameters);
    operation
}

fn responses(dialect: &Dialect, endpoint: &Endpoint, named: &mut Components) -> Value {
    let Some(answer) = &endpoint.answer else {
        return json!({
            "303": {"description": "A page call: to the account opening", "headers": {"Location": {"schema": {"type": "string"}}}},
            "default": {"description": "An error page", "content": {"text/html": {"schema": {"type": "string"}}}},
        });
    };
    let (success, refusal) =
        (schemas::success(dialect, answer), named.of(dialect, "Refusal", schemas::refusal(dialect)));
    let refused = |why| json!({"description": why, "content": {"application/json": {"schema": refusal}}});
    let (name, example) = (endpoint.names[1].replace("Nothing", "Done"), schemas::example(&success));
    let description =
        if schemas::refuses_with_200(dialect.api) { "Success, or a refusal: read the code" } else { "Success" };
    let mut responses = json!({
        "200": {"description": description, "content": content(named.of(dialect, &name, success), example)},
        "default": refused("A refusal"),
    });
    for (status, why) in REFUSALS {
        if dialect.codes.iter().any(|(_, meaning)| meaning.contains("HTTP") && meaning.contains(status)) {
            responses[status] = refused(why);
        }
    }
    responses
}

fn webhook(Webhook { name, summary, body }: Webhook, named: &mut Components) -> Value {
    let header = |name| json!({"name": name, "in": "header", "required": true, "schema": {"type": "string"}});
    let (headers, example) =
        (["webhook-id", "webhook-timestamp", "webhook-signature"].map(header), schemas::example(&body));
    json!({
        "summary": summary,
        "description": "Signed as Standard Webhooks says, with your `webhook_secret`.",
        "parameters": headers,
        "requestBody": {"required": true, "content": content(named.name(name, body), example)},
        "responses": {"2XX": {"description": "Delivered"}, "410": {"description": "We stop trying"}, "default": {"description": "We try again later"}},
    })
}
