//! A client written from a release's OpenAPI document must still fit today's.

use std::collections::BTreeMap;

use super::*;

/// Whether each field is required, by a path such as `request.body.token`.
type Fields = BTreeMap<String, bool>;

fn items(list: &Value) -> impl Iterator<Item = &Value> {
    list.as_array().into_iter().flatten()
}

fn members(object: &Value) -> impl Iterator<Item = (&String, &Value)> {
    object.as_object().into_iter().flatten()
}

fn resolve<'a>(document: &'a Value, value: &'a Value) -> &'a Value {
    match value["$ref"].as_str() {
        Some(target) => resolve(document, document.pointer(&target[1..]).expect(target)),
        None => value,
    }
}

fn add(fields: &mut Fields, more: impl IntoIterator<Item = (String, bool)>) {
    for (path, is_required) in more {
        *fields.entry(path).or_default() |= is_required;
    }
}

fn schema_fields(document: &Value, schema: &Value, path: &str) -> Fields {
    let mut fields = Fields::new();
    if !schema.is_object() {
        return fields;
    }
    if schema.get("$ref").is_some() {
        fields = schema_fields(document, resolve(document, schema), path);
    }
    add(&mut fields, items(&schema["required"]).map(|name| (format!("{path}.{}", text(name)), true)));
    for (name, property) in members(&schema["properties"]) {
        let path = format!("{path}.{name}");
        add(&mut fields, schema_fields(document, property, &path).into_iter().chain([(path, false)]));
    }
    add(&mut fields, schema_fields(document, &schema["items"], path));
    // The channel API's wrapping key has any name, so it is no part of a path.
    for part in items(&schema["allOf"]).chain([&schema["additionalProperties"]]) {
        add(&mut fields, schema_fields(document, part, path));
    }
    let choices = items(&schema["anyOf"]).chain(items(&schema["oneOf"])).filter(|choice| choice["type"] != "null");
    let choices: Vec<_> = choices.map(|choice| schema_fields(document, choice, path)).collect();
    let all_require = |path| choices.iter().all(|choice| choice.get(path) == Some(&true));
    add(&mut fields, choices.iter().flat_map(Fields::keys).map(|path| (path.clone(), all_require(path))));
    fields
}

fn operation_fields(document: &Value, path: &str, method: &str) -> Fields {
    let item = &document["paths"][path];
    let body = |holder, name| {
        schema_fields(document, &resolve(document, holder)["content"]["application/json"]["schema"], name)
    };
    let mut fields = body(&item[method]["requestBody"], "request");
    for parameter in items(&item["parameters"]).chain(items(&item[method]["parameters"])) {
        let parameter = resolve(document, parameter);
        let path = format!("{}.{}", text(&parameter["in"]), text(&parameter["name"]));
        fields.insert(path, parameter["required"] == true);
    }
    for (status, response) in members(&item[method]["responses"]) {
        let answer = body(response, if status.starts_with('2') { "answer" } else { "refusal" });
        // An answer that promises more asks nothing of a client.
        add(&mut fields, answer.into_keys().map(|path| (path, false)));
    }
    fields
}

fn breaks(released: &Value, today: &Value) -> Vec<String> {
    let mut found = Vec::new();
    for (path, methods) in members(&released["paths"]) {
        for (method, _) in members(methods) {
            if today["paths"][path][method].is_null() {
                found.push(format!("{method} {path} is gone"));
                continue;
            }
            let (before, now) = (operation_fields(released, path, method), operation_fields(today, path, method));
            for field in before.keys().filter(|field| !now.contains_key(*field)) {
                found.push(format!("{method} {path}: {field} is gone"));
            }
            for (field, _) in now.iter().filter(|(field, required)| **required && before.get(*field) != Some(&true)) {
                // An old client never sends a new object, whatever that requires inside.
                let parent = field.rsplit_once('.').unwrap().0;
                if before.contains_key(parent) || !now.contains_key(parent) {
                    found.push(format!("{method} {path}: {field} is now required"));
                }
            }
        }
    }
    found
}

#[tokio::test]
async fn every_released_operation_and_field_remains_and_no_more_is_required() {
    let site = Site::start().await;
    let today = Answer::of(site.http.get(site.url("/openapi.json"))).await.json;
    for release in Release::all() {
        let released = release.json("openapi");
        let read = operation_fields(&released, "/user/pw/regist", "post");
        assert!(read["request.password"] && read.contains_key("answer.Resp.uid"), "{read:?}");
        let mut found = breaks(&released, &today);
        // The server has always required it, though the document did not say so.
        found.retain(|it| !it.ends_with("/services: request.services is now required"));
        assert_eq!(found, [""; 0]);
    }
}

fn document(request: Value, answer: Value) -> Value {
    let body = |schema| json!({"content": {"application/json": {"schema": schema}}});
    let parameters = json!([{"name": "page", "in": "query"}]);
    let post = json!({"parameters": parameters, "requestBody": body(request), "responses": {"200": body(answer)}});
    json!({"paths": {"/a": {"post": post}}})
}

fn request() -> Value {
    json!({"required": ["id"], "properties": {"id": {}, "note": {}}})
}

fn answer() -> Value {
    json!({"properties": {"cards": {"items": {"properties": {"bank": {}}}}}})
}

#[test]
fn the_comparison_names_each_kind_of_break() {
    let changed = |changes| document(merged(request(), changes), answer());
    let mut strict = changed(json!({}));
    strict["paths"]["/a"]["post"]["parameters"][0]["required"] = json!(true);
    for (today, expected) in [
        (json!({"paths": {}}), "post /a is gone"),
        (changed(json!({"properties": {"id": {}}})), "post /a: request.note is gone"),
        (changed(json!({"required": ["id", "note"]})), "post /a: request.note is now required"),
        (changed(json!({"allOf": [{"required": ["new"]}]})), "post /a: request.new is now required"),
        (document(request(), json!({"properties": {"cards": {}}})), "post /a: answer.cards.bank is gone"),
        (strict, "post /a: query.page is now required"),
    ] {
        assert_eq!(breaks(&document(request(), answer()), &today), [expected]);
    }
}

#[test]
fn the_comparison_allows_additions_and_named_schemas() {
    let more = json!({"properties": {"extra": {"required": ["inner"], "properties": {"inner": {}}}}});
    let today = document(
        json!({"allOf": [{"$ref": "#/schemas/Request"}, more]}),
        json!({"oneOf": [{"type": "null"}, {"$ref": "#/schemas/Answer", "required": ["cards", "new"]}]}),
    );
    let today = merged(today, json!({"schemas": {"Request": request(), "Answer": answer()}}));
    assert_eq!(breaks(&document(request(), answer()), &today), [""; 0]);
}
