//! Request types. serde would stop at the first odd value without naming its field, so a request holds
//! each value as it came, and the route parses them in the order that its dialect prescribes.

use super::examples::Example;
use crate::domain::input::{InputError, Parsed};
use crate::service::{Named, Result};
use crate::web::machinery::fields::{Fields, parse_optional};

pub struct Field<const REQUIRED: bool> {
    name: &'static str,
    raw: Parsed<Option<String>>,
}

pub type Required = Field<true>;
pub type Optional = Field<false>;

impl<const REQUIRED: bool> Field<REQUIRED> {
    pub const IS_REQUIRED: bool = REQUIRED;

    pub fn read(fields: &Fields, name: &'static str) -> Self {
        Self { name, raw: fields.raw(name) }
    }

    pub fn is_given(&self) -> bool {
        !matches!(&self.raw, Ok(text) if text.as_deref().unwrap_or_default().trim().is_empty())
    }

    /// False only if it is absent or `null`, so that an empty value can mean "clear it".
    pub fn is_present(&self) -> bool {
        self.raw != Ok(None)
    }

    /// For an optional field that this request turns out to need.
    pub fn require<T>(&self, parse: impl FnOnce(&str) -> Parsed<T>) -> Result<T> {
        parse_optional(&self.raw, parse).and_then(|value| value.ok_or(InputError::Missing)).named(self.name)
    }
}

impl Required {
    pub fn parse<T>(&self, parse: impl FnOnce(&str) -> Parsed<T>) -> Result<T> {
        self.require(parse)
    }

    /// For a field that must be sent, and whose empty value means "none".
    pub fn parse_unless_empty<T>(&self, parse: impl FnOnce(&str) -> Parsed<T>) -> Result<Option<T>> {
        if self.is_present() { parse_optional(&self.raw, parse) } else { Err(InputError::Missing) }.named(self.name)
    }
}

impl Optional {
    pub fn parse<T>(&self, parse: impl FnOnce(&str) -> Parsed<T>) -> Result<Option<T>> {
        parse_optional(&self.raw, parse).named(self.name)
    }
}

/// For fields that are given all together or not at all. True if they are given.
pub fn together(fields: &[&Optional]) -> Result<bool> {
    match fields.iter().find(|field| !field.is_given()) {
        Some(absent) if fields.iter().any(|field| field.is_given()) => Err(InputError::Incomplete).named(absent.name),
        absent => Ok(absent.is_none()),
    }
}

pub struct FieldDoc {
    pub name: &'static str,
    pub required: bool,
    /// The field's doc comment: a line of English, and then a line of Chinese.
    pub description: &'static str,
    pub example: fn() -> Example,
}

pub trait WireRequest {
    const FIELDS: &[FieldDoc];

    fn read(fields: &Fields) -> Self;
}

impl WireRequest for () {
    const FIELDS: &[FieldDoc] = &[];

    fn read(_: &Fields) {}
}

/// Declares a request. For the reference, each field has a line of English and a line of Chinese as its doc comment,
/// and after `=>` its example and limits.
macro_rules! wire_request {
    ($name:ident { $(
        #[doc = $english:literal] #[doc = $chinese:literal]
        $field:ident: $kind:ident = $wire:literal $(=> $example:expr)?
    ),+ $(,)? }) => {
        pub(crate) struct $name {
            $(pub(super) $field: $crate::web::api::wire::$kind),+
        }

        impl $crate::web::api::wire::WireRequest for $name {
            const FIELDS: &[$crate::web::api::wire::FieldDoc] = &[$($crate::web::api::wire::FieldDoc {
                name: $wire,
                required: $crate::web::api::wire::$kind::IS_REQUIRED,
                description: concat!($english, "\n", $chinese),
                example: || None$(.or(Some($example)))?.unwrap_or_default(),
            }),+];

            fn read(fields: &$crate::web::machinery::fields::Fields) -> Self {
                Self { $($field: $crate::web::api::wire::$kind::read(fields, $wire)),+ }
            }
        }
    };
}
