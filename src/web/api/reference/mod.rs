//! One description of the four APIs, made from their wire types, served as OpenAPI and as a page.

mod chinese;
mod facts;
mod openapi;
mod page;
mod schemas;
mod webhooks;

use rocket::Route;
use serde_json::{Value, json};
use utoipa::PartialSchema;

use super::wire::{FieldDoc, WireRequest};
use super::{channel, member, open, wallet};
use crate::domain::partner::Api;

pub fn routes() -> Vec<Route> {
    rocket::routes![openapi::document, page::page]
}

fn dialects() -> [Dialect; 4] {
    [open::reference(), member::reference(), channel::reference(), wallet::reference()]
}

pub struct Dialect {
    pub api: Api,
    pub title: &'static str,
    pub about: &'static str,
    pub codes: &'static [(&'static str, &'static str)],
    /// The schema of what every answer has.
    pub head: Value,
    pub endpoints: Vec<Endpoint>,
}

pub struct Endpoint {
    method: &'static str,
    paths: Vec<&'static str>,
    summary: &'static str,
    request: Vec<&'static FieldDoc>,
    /// Of the request's type and of the answer's.
    names: [&'static str; 2],
    /// The schema of the fields of a success. A page call has none.
    answer: Option<Value>,
}

pub fn schema<T: PartialSchema>() -> Value {
    json!(T::schema())
}

fn name_of<T>() -> &'static str {
    std::any::type_name::<T>().rsplit("::").next().unwrap_or_default()
}

impl Endpoint {
    pub fn post<R: WireRequest, A: PartialSchema>(path: &'static str, summary: &'static str) -> Self {
        Self {
            method: "post",
            paths: vec![path],
            summary,
            request: R::FIELDS.iter().collect(),
            names: [name_of::<R>(), name_of::<A>()],
            answer: Some(schema::<A>()),
        }
    }

    pub fn get<R: WireRequest, A: PartialSchema>(path: &'static str, summary: &'static str) -> Self {
        Self { method: "get", ..Self::post::<R, A>(path, summary) }
    }

    pub fn page_call<R: WireRequest, Signature: WireRequest>(path: &'static str, summary: &'static str) -> Self {
        Self {
            method: "get",
            paths: vec![path],
            summary,
            request: R::FIELDS.iter().chain(Signature::FIELDS).collect(),
            names: [name_of::<Signature>(), ""],
            answer: None,
        }
    }

    /// Its answer's `events` are the ones that we also push.
    pub fn listing_events(mut self) -> Self {
        self.answer.iter_mut().for_each(|answer| answer["properties"]["events"]["items"] = webhooks::event());
        self
    }

    pub fn also_at(mut self, path: &'static str) -> Self {
        self.paths.push(path);
        self
    }
}
