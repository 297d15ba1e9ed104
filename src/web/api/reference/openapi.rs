//! The OpenAPI document. `?lang=zh-CN` gives its text in Chinese.

use rocket::get;
use rocket::http::Method;
use rocket::serde::json::Json;
use serde_json::{Value, json};

use super::schemas;
use crate::domain::language::Language;
use crate::web::api::endpoint::{Address, Dialect, Endpoint};
use crate::web::api::examples::Example;
use crate::web::api::open::webhooks::{self, Webhook};
use crate::web::api::text::{self, Text};
use crate::web::api::{dialects, schema};
use crate::web::machinery::call::Call;

use crate::web::machinery::fields::Query;

const REFUSALS: [(&str, Text); 8] = [
    ("400", Text("The request is malformed", "请求格式有误")),
    ("401", Text("The credentials are bad", "凭证有误")),
    ("403", Text("You may not do this", "无权进行此操作")),
    ("404", Text("There is no such user", "用户不存在")),
    ("409", Text("It conflicts with what is on file", "与已有记录冲突")),
    ("429", Text("Too many requests", "请求过于频繁")),
    ("500", Text("Our fault", "我方故障")),
    ("503", Text("Try again", "请重试")),
];

/// The named schemas so far.
struct Components(Value);

impl Components {
    fn name(&mut self, name: &str, schema: Value) -> Value {
        self.0[name] = schema;
        json!({"$ref": format!("#/components/schemas/{name}")})
    }

    fn of(&mut self, dialect: &Dialect, name: &str, schema: Value) -> Value {
        self.name(&format!("{}{name}", dialect.title.0.trim_end_matches(" API")), schema)
    }
}

#[get("/openapi.json")]
pub fn document(call: Call, query: Query) -> Json<Value> {
    let language = query.0.text("lang").parse().unwrap_or(Language::English);
    let (mut paths, mut hooks, mut named, dialects) = (json!({}), json!({}), Components(json!({})), dialects::all());
    for dialect in &dialects {
        for endpoint in &dialect.endpoints {
            for address in &endpoint.addresses {
                paths[address.path()][method_name(address)] = operation(dialect, endpoint, address, &mut named);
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
        "tags": [],
        "paths": paths,
        "webhooks": hooks,
        "components": {"schemas": named.0, "securitySchemes": {
            "partner": {"type": "http", "scheme": "basic", "description": Text("Partner id and secret", "合作方编号和密钥")},
            "token": {"type": "http", "scheme": "bearer", "description": Text("From `client_credentials` at /oidc/token", "在 /oidc/token 以 `client_credentials` 方式获取")},
        }},
    });
    translate(&mut document, language);
    document["tags"] = dialects.iter().map(|dialect| tag(dialect, language)).collect();
    Json(document)
}

fn tag(dialect: &Dialect, language: Language) -> Value {
    let codes: String =
        dialect.codes.iter().map(|(code, meaning)| format!("\n- `{code}`: {}", meaning.say(language))).collect();
    json!({"name": dialect.api, "description": format!("{}\n{codes}", dialect.about.say(language))})
}

fn method_name(address: &Address) -> String {
    address.method().as_str().to_lowercase()
}

/// Leaves one language in each description.
fn translate(part: &mut Value, language: Language) {
    match part {
        Value::Array(items) => items.iter_mut().for_each(|item| translate(item, language)),
        Value::Object(members) => members.iter_mut().for_each(|(name, value)| match (name.as_str(), value) {
            ("description" | "summary", Value::String(both)) => *both = text::pick(both, language).to_owned(),
            (_, value) => translate(value, language),
        }),
        _ => {}
    }
}

fn content(schema: Value, example: Value) -> Value {
    json!({"application/json": {"schema": schema, "example": example}})
}

fn operation(dialect: &Dialect, endpoint: &Endpoint, address: &Address, named: &mut Components) -> Value {
    let is_signed = !dialect.signature.is_empty() || endpoint.answer.is_none();
    let in_path = |(name, example): &(&str, Example)| {
        let mut schema = json!({"type": "string"});
        schema::extend(&mut schema, example.0.clone().into());
        json!({"name": name, "in": "path", "required": true, "schema": schema})
    };
    let mut parameters: Vec<Value> = address.parameters.iter().map(in_path).collect();
    let mut operation = json!({
        "operationId": format!("{}{}", method_name(address), address.path().replace(['/', '-'], "_").replace(['{', '}'], "")),
        "tags": [dialect.api],
        "summary": endpoint.summary,
        "security": if is_signed { json!([]) } else { json!([{"partner": []}, {"token": []}]) },
        "responses": responses(dialect, endpoint, named),
    });
    if address.method() == Method::Get {
        let in_query = endpoint.request.iter().map(|it| (it, schemas::field(it)));
        parameters.extend(in_query.map(|(it, schema)| {
            json!({"name": it.name, "in": "query", "required": it.required, "description": it.description, "schema": schema})
        }));
    } else {
        // Only JSON is listed. The server takes more, but generators fail on a body that has two forms.
        let (name, mut body) = (endpoint.request_name, schemas::fields(endpoint.request.iter().copied()));
        if !dialect.signature.is_empty() {
            let app = named.of(dialect, "App", schemas::fields(dialect.signature));
            let fields = named.of(dialect, &name.replace("Request", "Fields"), body);
            body = schema::object([("app".into(), app), ("body".into(), fields)], &["app", "body"]);
        }
        let example = schemas::request_example(dialect, endpoint, address);
        operation["requestBody"] =
            json!({"required": true, "content": content(named.of(dialect, name, body), example)});
    }
    operation["parameters"] = json!(parameters);
    operation
}

fn responses(dialect: &Dialect, endpoint: &Endpoint, named: &mut Components) -> Value {
    let Some((name, answer)) = &endpoint.answer else {
        return json!({
            "303": {"description": Text("A page call: to the account opening", "页面调用：跳转到开户流程"), "headers": {"Location": {"schema": {"type": "string"}}}},
            "default": {"description": Text("An error page", "错误页面"), "content": {"text/html": {"schema": {"type": "string"}}}},
        });
    };
    let (success, refusal) =
        (schemas::success(dialect, answer), named.of(dialect, "Refusal", schemas::refusal(dialect)));
    let refused = |why: Text| json!({"description": why, "content": {"application/json": {"schema": refusal}}});
    let (name, example) = (name.replace("Nothing", "Done"), schemas::example(&success));
    let description = if schemas::refuses_with_200(dialect.api) {
        Text("Success, or a refusal: read the code", "成功或被拒绝，请看返回码")
    } else {
        Text("Success", "成功")
    };
    let mut responses = json!({
        "200": {"description": description, "content": content(named.of(dialect, &name, success), example)},
        "default": refused(Text("A refusal", "请求被拒绝")),
    });
    for (status, why) in REFUSALS {
        if dialect.codes.iter().any(|(_, meaning)| meaning.0.contains("HTTP") && meaning.0.contains(status)) {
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
        "description": Text("Signed as Standard Webhooks says, with your `webhook_secret`.", "按 Standard Webhooks 规范，用您的 `webhook_secret` 签名。"),
        "parameters": headers,
        "requestBody": {"required": true, "content": content(named.name(name, body), example)},
        "responses": {"2XX": {"description": Text("Delivered", "已送达")}, "410": {"description": Text("We stop trying", "我们不再重试")}, "default": {"description": Text("We try again later", "我们稍后重试")}},
    })
}
