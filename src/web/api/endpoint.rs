//! How an endpoint is declared. One declaration both mounts its route and puts it in the reference.

use rocket::Route;
use rocket::http::Method;
use serde_json::Value;
use utoipa::PartialSchema;

use super::answers::Nothing;
use super::examples::Example;
use super::schema;
use super::text::Text;
use super::wire::{FieldDoc, WireRequest};
use crate::domain::partner::Api;

pub struct Dialect {
    pub api: Api,
    pub title: Text,
    pub about: Text,
    pub codes: &'static [(&'static str, Text)],
    /// The schema of what every answer has.
    pub head: Value,
    /// The fields of the `app` object, in a dialect whose calls are signed.
    pub signature: &'static [FieldDoc],
    pub endpoints: Vec<Endpoint>,
}

impl Dialect {
    pub fn routes(&self) -> impl Iterator<Item = Route> {
        self.endpoints.iter().flat_map(|endpoint| &endpoint.addresses).map(|address| address.route.clone())
    }
}

pub struct Endpoint {
    /// Most endpoints have one.
    pub addresses: Vec<Address>,
    pub summary: Text,
    pub request: Vec<&'static FieldDoc>,
    /// The optional fields that the request's example has.
    pub shown: &'static [&'static str],
    pub request_name: &'static str,
    /// The name and the schema of the fields of a success. A page call has none.
    pub answer: Option<(&'static str, Value)>,
}

pub struct Address {
    route: Route,
    /// The name and example of each parameter in the path, in their order.
    pub parameters: Vec<(&'static str, Example)>,
    /// The fields whose examples differ at this address, with those examples.
    pub own_examples: Vec<(&'static str, &'static str)>,
}

impl Address {
    pub fn method(&self) -> Method {
        self.route.method
    }

    /// As OpenAPI writes it, such as `/user/hosted/{userNo}`.
    pub fn path(&self) -> String {
        let mut names = self.parameters.iter().map(|(name, _)| format!("{{{name}}}"));
        let mut named = |segment: &str| segment.starts_with('<').then(|| names.next()).flatten();
        let segments = self.route.uri.path().split('/').map(|segment| named(segment).unwrap_or(segment.to_owned()));
        segments.collect::<Vec<_>>().join("/")
    }
}

fn name_of<T>() -> &'static str {
    std::any::type_name::<T>().rsplit("::").next().unwrap_or_default()
}

impl Endpoint {
    pub fn new<R: WireRequest, A: PartialSchema>(routes: Vec<Route>, summary: Text) -> Self {
        let answer = Some((name_of::<A>(), schema::of::<A>()));
        let request = R::FIELDS.iter().collect();
        Self { addresses: Vec::new(), summary, request, shown: &[], request_name: name_of::<R>(), answer }
            .also_at(routes)
    }

    /// A call that a browser makes, and that is answered with a redirect or a page.
    pub fn page_call<R: WireRequest, Signature: WireRequest>(routes: Vec<Route>, summary: Text) -> Self {
        let request = R::FIELDS.iter().chain(Signature::FIELDS).collect();
        Self { request, answer: None, ..Self::new::<R, Nothing>(routes, summary) }
    }

    pub fn also_at(mut self, routes: Vec<Route>) -> Self {
        let addresses =
            routes.into_iter().map(|route| Address { route, parameters: Vec::new(), own_examples: Vec::new() });
        self.addresses.extend(addresses);
        self
    }

    pub fn showing(self, optional_fields: &'static [&'static str]) -> Self {
        Self { shown: optional_fields, ..self }
    }

    /// Names the next parameter in the path of the address that was added last.
    pub fn with_parameter(mut self, name: &'static str, example: Example) -> Self {
        if let Some(address) = self.addresses.last_mut() {
            address.parameters.push((name, example));
        }
        self
    }

    /// Gives a field another example, at the address that was added last.
    pub fn with_example(mut self, field: &'static str, value: &'static str) -> Self {
        if let Some(address) = self.addresses.last_mut() {
            address.own_examples.push((field, value));
        }
        self
    }

    /// Gives the schema of the items of a list in the answer, where their type has none.
    pub fn with_items(mut self, list: &str, items: Value) -> Self {
        if let Some((_, answer)) = &mut self.answer {
            answer["properties"][list]["items"] = items;
        }
        self
    }
}
