//! A request field's example and limits, and the sample values that several calls share.

use serde::Serialize;
use serde_json::{Map, Value, json};

pub const MOBILE: &str = "19900020001";
pub const ID_NUMBER: &str = "110101199001029920";
pub const USER_NO: &str = "10000000001";
pub const HOSTED_USER_NO: &str = "10000000002";
pub const UID: &str = "0123456789abcdef0123456789abcdef";
/// Of `first-secret`.
pub const FIRST_PASSWORD_MD5: &str = "1e58f56f31bf57de55b7018a754c9381";
/// Of `second-secret`.
pub const SECOND_PASSWORD_MD5: &str = "6790b85f2b2e56123cbbb2f4993b32a6";
/// Of `492817`.
pub const FIRST_PIN_MD5: &str = "b3edd73e4674e75c7024f817d973ad99";
/// Of `730594`.
pub const SECOND_PIN_MD5: &str = "6c9bd4468588f9728aa101de9c3961d2";

/// Members of a field's JSON schema.
#[derive(Clone, Default)]
pub struct Example(pub Map<String, Value>);

pub fn example(value: &str) -> Example {
    Example::default().with("examples", [value])
}

impl Example {
    fn with(mut self, keyword: &str, value: impl Serialize) -> Self {
        self.0.insert(keyword.to_owned(), json!(value));
        self
    }

    /// A whole number, from 1. A query has only text, so the server reads both.
    pub fn count(example: u16) -> Self {
        Self::default().with("type", "integer").with("minimum", 1).with("examples", [example])
    }

    pub fn at_least(self, characters: u16) -> Self {
        self.with("minLength", characters)
    }

    pub fn up_to(self, characters: u16) -> Self {
        self.with("maxLength", characters)
    }

    /// Only for a list that will not grow, since a generated client refuses any other value.
    pub fn one_of(self, values: impl Serialize) -> Self {
        self.with("enum", values)
    }
}
