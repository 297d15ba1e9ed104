//! Building JSON schemas.

use serde_json::{Map, Value, json};
use utoipa::PartialSchema;

/// The schema of an answer's type.
pub fn of<T: PartialSchema>() -> Value {
    without_nulls(&json!(T::schema()))
}

/// An answer never has null: a field with no value is left out.
fn without_nulls(schema: &Value) -> Value {
    if let Some(present) = schema["oneOf"].as_array().and_then(|all| all.iter().find(|it| it["type"] != "null")) {
        let mut plain = without_nulls(present);
        extend(&mut plain, schema.get("description").map(|text| json!({"description": text})).unwrap_or_default());
        return plain;
    }
    // A struct that flattens another is described in parts, which the reference and some generators cannot read.
    if let Some(parts) = schema["allOf"].as_array() {
        let mut whole = object([], &[]);
        for mut part in parts.iter().map(without_nulls) {
            extend(&mut whole["properties"], part["properties"].take());
            let required = [&whole, &part].map(|it| it["required"].as_array().cloned().unwrap_or_default());
            whole["required"] = required.concat().into();
        }
        return whole;
    }
    let mut plain = schema.clone();
    if schema["type"].is_array() {
        plain["type"] = schema["type"][0].clone();
    }
    if schema["type"] == "array" {
        plain["items"] = without_nulls(&schema["items"]);
    }
    for (name, inner) in schema["properties"].as_object().into_iter().flatten() {
        plain["properties"][name] = without_nulls(inner);
    }
    plain
}

pub fn extend(object: &mut Value, more: Value) {
    if let (Value::Object(object), Value::Object(more)) = (object, more) {
        object.extend(more);
    }
}

pub fn object(properties: impl IntoIterator<Item = (String, Value)>, required: &[&str]) -> Value {
    json!({"type": "object", "required": required, "properties": properties.into_iter().collect::<Map<_, _>>()})
}
