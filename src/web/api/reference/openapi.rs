use rocket::get;
use rocket::serde::json::Json;
use serde_json::{Map, Value, json};

use super::{Dialect, Endpoint, dialects};
use crate::domain::partner::Api;
use crate::web::api::Call;
use crate::web::api::wallet::AppHeader;
use crate::web::api::wire::{FieldDoc, WireRequest};

#[get("/openapi.json")]
pub fn document(call: Call) -> Json<Value> {
    let (mut paths, mut tags) = (json!({}), Vec::new());
    for dialect in dialects() {
        let codes: String = dialect.codes.iter().map(|(code, meaning)| format!("\n| `{code}` | {meaning} |")).collect();
        tags.push(json!({"name": dialect.api, "description": format!("{}\n\n| Code | Meaning |\n|---|---|{codes}", dialect.about)}));
        for endpoint in &dialect.endpoints {
            for path in &endpoint.paths {
                paths[path][endpoint.method] = operation(&dialect, endpoint, path);
            }
        }
    }
    Json(json!({
        "openapi": "3.1.0",
        "info": {"title": format!("{} partner APIs", call.ctx.app.settings.site_name), "version": env!("CARGO_PKG_VERSION")},
        "servers": [{"url": call.ctx.app.settings.base_url()}],
        "tags": tags,
        "paths": paths,
        "components": {"securitySchemes": {"partner": {"type": "http", "scheme": "basic", "description": "Partner id and secret"},
            "token": {"type": "http", "scheme": "bearer", "description": "From `client_credentials` at /oidc/token"}}},
    }))
}

fn operation(dialect: &Dialect, endpoint: &Endpoint, path: &str) -> Value {
    let in_path = path.split('/').filter_map(|segment| segment.strip_prefix('{')?.strip_suffix('}'));
    let mut parameters: Vec<Value> = in_path
        .map(|name| json!({"name": name, "in": "path", "required": true, "schema": {"type": "string"}}))
        .collect();
    let is_signed = dialect.api == Api::Wallet || endpoint.answer.is_none();
    let mut operation = json!({
        "operationId": format!("{}{}", endpoint.method, path.replace(['/', '-'], "_").replace(['{', '}'], "")),
        "tags": [dialect.api],
        "summary": endpoint.summary,
        "security": if is_signed { json!([]) } else { json!([{"partner": []}, {"token": []}]) },
        "responses": responses(dialect, endpoint),
    });
    if endpoint.method == "get" {
        parameters.extend(endpoint.request.iter().map(|field| {
            json!({"name": field.name, "in": "query", "required": field.required, "description": field.description.trim(), "schema": {"type": "string"}})
        }));
    } else {
        operation["requestBody"] =
            json!({"required": true, "content": request(dialect.api, object(endpoint.request.iter().copied()))});
    }
    operation["parameters"] = json!(parameters);
    operation
}

fn object<'a>(fields: impl Iterator<Item = &'a FieldDoc> + Clone) -> Value {
    let property = |field: &FieldDoc| {
        let types = if field.required { json!(["string", "integer"]) } else { json!(["string", "integer", "null"]) };
        let schema =
            json!({"type": types, "minLength": u8::from(field.required), "description": field.description.trim()});
        (field.name.to_owned(), schema)
    };
    let required: Vec<_> = fields.clone().filter(|field| field.required).map(|field| field.name).collect();
    json!({"type": "object", "required": required, "properties": fields.map(property).collect::<Map<_, _>>()})
}

fn request(api: Api, fields: Value) -> Value {
    let schema = match api {
        Api::Open => {
            return json!({"application/json": {"schema": fields}, "application/x-www-form-urlencoded": {"schema": fields}});
        }
        Api::Channel => {
            json!({"anyOf": [fields, {"type": "object", "minProperties": 1, "maxProperties": 1, "additionalProperties": fields}]})
        }
        Api::Wallet => {
            json!({"type": "object", "required": ["app", "body"], "properties": {"app": object(AppHeader::FIELDS.iter()), "body": fields}})
        }
        Api::Member | Api::Sso | Api::Oidc => fields,
    };
    json!({"application/json": {"schema": schema}})
}

fn responses(dialect: &Dialect, endpoint: &Endpoint) -> Value {
    let to_the_flow = json!({"description": "A page call: to the account opening", "headers": {"Location": {"schema": {"type": "string"}}}});
    let Some(answer) = &endpoint.answer else {
        return json!({"303": to_the_flow, "default": {"description": "An error page", "content": {"text/html": {}}}});
    };
    let response = |description: &str, schema: Value| {
        let schema = if dialect.api == Api::Channel {
            json!({"type": "object", "required": ["Resp"], "properties": {"Resp": schema}})
        } else {
            schema
        };
        json!({"description": description, "content": {"application/json": {"schema": schema}}})
    };
    let success = json!({"allOf": [dialect.head, answer]});
    let or_refusal = |field: &str, of_success: Value| {
        let refusal = json!({"allOf": [dialect.head, {"not": {"properties": {field: {"const": of_success}}}}]});
        response("Success, or a refusal: read the code", json!({"anyOf": [success, refusal]}))
    };
    let ok = match dialect.api {
        Api::Channel => or_refusal("code", json!("0000")),
        Api::Wallet => or_refusal("errcode", json!(0)),
        _ => response("Success", success.clone()),
    };
    let mut responses = json!({"200": ok, "default": response("A refusal", dialect.head.clone())});
    // A page call may be a form's POST, and then shares this operation.
    if dialect.endpoints.iter().any(|other| other.answer.is_none() && other.paths == endpoint.paths) {
        responses["303"] = to_the_flow;
        responses["default"]["content"]["text/html"] = json!({});
    }
    responses
}
