use super::input::{InputError, Parsed};

/// A person's "I agree". A use case that records consent takes this as an argument, so no route can leave it out.
#[derive(Clone, Copy)]
pub(crate) struct Agreement;

impl Agreement {
    /// A ticked box sends some value, and an unticked one nothing.
    pub(crate) fn parse(sent: &str) -> Parsed<Self> {
        if sent.is_empty() { Err(InputError::Missing) } else { Ok(Self) }
    }
}
