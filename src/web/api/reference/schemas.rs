//! The schema and the example of each request and answer, which the document and the page share.

use serde_json::{Map, Value, json};

use super::{Dialect, Endpoint, facts};
use crate::domain::partner::Api;
use crate::web::api::wallet::AppHeader;
use crate::web::api::wire::{FieldDoc, WireRequest};

pub fn extend(object: &mut Value, more: Value) {
    if let (Value::Object(object), Value::Object(more)) = (object, more) {
        object.extend(more);
    }
}

pub fn object(properties: impl IntoIterator<Item = (String, Value)>, required: &[&str]) -> Value {
    json!({"type": "object", "required": required, "properties": properties.into_iter().collect::<Map<_, _>>()})
}

pub fn field(api: Api, field: &FieldDoc) -> Value {
    let mut schema = json!({"type": "string", "minLength": u8::from(field.required), "description": field.description});
    extend(&mut schema, facts::of_request(api, field.name));
    schema
}

pub fn fields<'a>(api: Api, all: impl IntoIterator<Item = &'a FieldDoc> + Clone) -> Value {
    let required: Vec<_> = all.clone().into_iter().filter(|it| it.required).map(|it| it.name).collect();
    object(all.into_iter().map(|it| (it.name.to_owned(), field(api, it))), &required)
}

/// An answer never has null: a field with no value is left out.
pub fn of_answer(api: Api, schema: &Value) -> Value {
    if let Some(present) = schema["oneOf"].as_array().and_then(|all| all.iter().find(|it| it["type"] != "null")) {
        let mut plain = of_answer(api, present);
        extend(&mut plain, schema.get("description").map(|text| json!({"description": text})).unwrap_or_default());
        return plain;
    }
    let mut plain = schema.clone();
    if schema["type"].is_array() {
        plain["type"] = schema["type"][0].clone();
    }
    if schema["type"] == "array" {
        plain["items"] = of_answer(api, &schema["items"]);
    }
    for (name, inner) in schema["properties"].as_object().into_iter().flatten() {
        plain["properties"][name] = of_answer(api, inner);
        if inner["type"] != "object" {
            extend(&mut plain["properties"][name], facts::of_answer(api, name));
        }
    }
    plain
}

fn required(schema: &Value) -> impl Iterator<Item = &str> {
    schema["required"].as_array().into_iter().flatten().filter_map(Value::as_str)
}

fn properties(schema: &Value) -> impl Iterator<Item = (String, Value)> {
    schema["properties"].as_object().cloned().into_iter().flatten()
}

/// The dialects that refuse under HTTP 200 can promise none of an answer's own fields.
pub fn refuses_with_200(api: Api) -> bool {
    matches!(api, Api::Channel | Api::Wallet)
}

fn enveloped(api: Api, schema: Value) -> Value {
    if api == Api::Channel { object([("Resp".to_owned(), schema)], &["Resp"]) } else { schema }
}

pub fn refusal(dialect: &Dialect) -> Value {
    enveloped(dialect.api, of_answer(dialect.api, &dialect.head))
}

pub fn success(dialect: &Dialect, answer: &Value) -> Value {
    let [head, answer] = [&dialect.head, answer].map(|schema| of_answer(dialect.api, schema));
    let promised: Vec<_> =
        required(&head).chain(required(&answer).filter(|_| !refuses_with_200(dialect.api))).collect();
    let of_head = properties(&head).map(|(name, mut field)| {
        // The rest of the head comes only with refusals.
        field
            .as_object_mut()
            .into_iter()
            .for_each(|it| it.retain(|key, _| key != "examples" || promised.contains(&name.as_str())));
        (name, field)
    });
    enveloped(dialect.api, object(of_head.chain(properties(&answer)), &promised))
}

/// Null if no field has one.
pub fn example(schema: &Value) -> Value {
    match schema["type"].as_str() {
        Some("array") => json!([example(&schema["items"])]),
        Some("object") => {
            let members = properties(schema).map(|(name, inner)| (name, example(&inner)));
            members.filter(|(_, value)| !value.is_null()).collect::<Map<_, _>>().into()
        }
        _ => schema["examples"][0].clone(),
    }
}

/// The body or the query.
pub fn request_example(api: Api, endpoint: &Endpoint, path: &str) -> Value {
    let shown = endpoint.request.iter().copied().filter(|it| it.required || facts::shown(path).contains(&it.name));
    let mut body = example(&fields(api, shown));
    if let Some(key) = body.get_mut("key") {
        *key = facts::key_at(path).into();
    }
    if api == Api::Wallet { json!({"app": example(&fields(api, AppHeader::FIELDS)), "body": body}) } else { body }
}

pub fn path_parameters(path: &str) -> impl Iterator<Item = &str> {
    path.split('/').filter_map(|segment| segment.strip_prefix('{')?.strip_suffix('}'))
}
