//! The schema and the example of each request and answer, which the document and the page share.

use serde_json::{Map, Value, json};

use crate::domain::partner::Api;
use crate::web::api::endpoint::{Address, Dialect, Endpoint};
use crate::web::api::schema::{extend, object};

use crate::web::api::wire::FieldDoc;

pub fn field(field: &FieldDoc) -> Value {
    let mut schema = json!({"type": "string", "minLength": u8::from(field.required), "description": field.description});
    extend(&mut schema, (field.example)().0.into());
    if let Some(members) = schema.as_object_mut().filter(|it| it["type"] != "string") {
        members.shift_remove("minLength");
    }
    schema
}

pub fn fields<'a>(all: impl IntoIterator<Item = &'a FieldDoc> + Clone) -> Value {
    let required: Vec<_> = all.clone().into_iter().filter(|it| it.required).map(|it| it.name).collect();
    object(all.into_iter().map(|it| (it.name.to_owned(), field(it))), &required)
}

pub fn required(schema: &Value) -> impl Iterator<Item = &str> {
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
    enveloped(dialect.api, dialect.head.clone())
}

pub fn success(dialect: &Dialect, answer: &Value) -> Value {
    let head = &dialect.head;
    let promised: Vec<_> = required(head).chain(required(answer).filter(|_| !refuses_with_200(dialect.api))).collect();
    let of_head = properties(head).map(|(name, mut field)| {
        // The rest of the head comes only with refusals.
        field
            .as_object_mut()
            .into_iter()
            .for_each(|it| it.retain(|key, _| key != "examples" || promised.contains(&name.as_str())));
        (name, field)
    });
    enveloped(dialect.api, object(of_head.chain(properties(answer)), &promised))
}

/// Null if no field has one.
pub fn example(schema: &Value) -> Value {
    match schema["type"].as_str() {
        Some("array") => Some(example(&schema["items"])).filter(|item| !item.is_null()).map(|item| vec![item]).into(),
        Some("object") => {
            let members = properties(schema).map(|(name, inner)| (name, example(&inner)));
            members.filter(|(_, value)| !value.is_null()).collect::<Map<_, _>>().into()
        }
        _ => schema["examples"][0].clone(),
    }
}

/// The body or the query.
pub fn request_example(dialect: &Dialect, endpoint: &Endpoint, address: &Address) -> Value {
    let shown = endpoint.request.iter().copied().filter(|it| it.required || endpoint.shown.contains(&it.name));
    let mut body = example(&fields(shown));
    for &(field, value) in &address.own_examples {
        body[field] = value.into();
    }
    if dialect.signature.is_empty() { body } else { json!({"app": example(&fields(dialect.signature)), "body": body}) }
}
