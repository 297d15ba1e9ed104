//! Named values from a query, a form or a JSON object, read by one set of rules.

use rocket::Request;
use rocket::request::{FromRequest, Outcome};
use serde_json::{Map, Value};

use crate::domain::input::{InputError, Parsed};

#[derive(Clone, Default)]
pub struct Fields(Vec<(String, Value)>);

impl Fields {
    pub fn from_form(encoded: &[u8]) -> Self {
        Self::from_pairs(url::form_urlencoded::parse(encoded).into_owned())
    }

    pub fn from_pairs(pairs: impl IntoIterator<Item = (String, String)>) -> Self {
        Self(pairs.into_iter().map(|(name, value)| (name, Value::String(value))).collect())
    }

    pub fn from_query(request: &Request<'_>) -> Self {
        Self::from_form(request.uri().query().map(|query| query.as_str().as_bytes()).unwrap_or_default())
    }

    pub fn from_json(bytes: &[u8]) -> Parsed<Self> {
        let object: Map<String, Value> = serde_json::from_slice(strip_bom(bytes)).map_err(|_| InputError::NotJson)?;
        Ok(Self(object.into_iter().collect()))
    }

    /// The object under `name`, or an empty one if it is absent.
    pub fn object(&self, name: &str) -> Parsed<Self> {
        match self.0.iter().find(|(key, _)| key == name).map(|(_, value)| value) {
            Some(Value::Object(object)) => Ok(Self(object.clone().into_iter().collect())),
            None | Some(Value::Null) => Ok(Self::default()),
            Some(_) => Err(InputError::NotJson),
        }
    }

    /// Unwraps fields that are nested in one object,
    /// if its key is the only key or ends in `Req`, as `UserInfoReq` does.
    pub fn unwrapped(self) -> Self {
        match self.0.iter().filter(|(_, value)| value.is_object()).collect::<Vec<_>>().as_slice() {
            [(wrapper, _)] if self.0.len() == 1 || wrapper.ends_with("Req") => self.object(wrapper).unwrap_or_default(),
            _ => self,
        }
    }

    /// The field's value as sent, even if empty. `null` counts as absent, and an integer as its digits.
    pub fn raw(&self, name: &str) -> Parsed<Option<String>> {
        let mut values = self.0.iter().filter(|(key, _)| key == name).map(|(_, value)| value);
        match (values.next(), values.next()) {
            (_, Some(_)) => Err(InputError::Repeated),
            (None | Some(Value::Null), _) => Ok(None),
            (Some(Value::String(text)), _) => Ok(Some(text.clone())),
            // A float has already lost digits.
            (Some(Value::Number(number)), _) if !number.is_f64() => Ok(Some(number.to_string())),
            _ => Err(InputError::NotText),
        }
    }

    pub fn optional<T>(&self, name: &str, parse: impl FnOnce(&str) -> Parsed<T>) -> Parsed<Option<T>> {
        parse_optional(&self.raw(name), parse)
    }

    pub fn required<T>(&self, name: &str, parse: impl FnOnce(&str) -> Parsed<T>) -> Parsed<T> {
        self.optional(name, parse)?.ok_or(InputError::Missing)
    }

    /// The field's value, or empty if it is absent or unreadable.
    pub fn text(&self, name: &str) -> String {
        self.raw(name).ok().flatten().unwrap_or_default()
    }

    /// The field's first value. Unlike `raw`, this accepts a repeated field.
    pub fn first(&self, name: &str) -> Option<String> {
        self.0.iter().find(|(key, _)| key == name)?.1.as_str().map(str::to_owned)
    }

    pub fn names(&self) -> impl Iterator<Item = &str> {
        self.0.iter().map(|(name, _)| name.as_str())
    }

    pub fn has(&self, name: &str) -> bool {
        self.0.iter().any(|(key, _)| key == name)
    }

    pub fn pairs(&self) -> Vec<(String, String)> {
        self.0.iter().filter_map(|(name, value)| Some((name.clone(), value.as_str()?.to_owned()))).collect()
    }
}

pub fn strip_bom(bytes: &[u8]) -> &[u8] {
    bytes.strip_prefix("\u{feff}".as_bytes()).unwrap_or(bytes)
}

/// Empty text, and text in which the parser finds nothing, count as absent.
pub fn parse_optional<T>(raw: &Parsed<Option<String>>, parse: impl FnOnce(&str) -> Parsed<T>) -> Parsed<Option<T>> {
    let text = raw.as_ref().map_err(|cause| *cause)?.as_deref().filter(|text| !text.is_empty());
    match text.map(parse).transpose() {
        Err(InputError::Missing) => Ok(None),
        parsed => parsed,
    }
}

pub struct Query(pub Fields);

#[rocket::async_trait]
impl<'r> FromRequest<'r> for Query {
    type Error = std::convert::Infallible;

    async fn from_request(request: &'r Request<'_>) -> Outcome<Self, Self::Error> {
        Outcome::Success(Self(Fields::from_query(request)))
    }
}
