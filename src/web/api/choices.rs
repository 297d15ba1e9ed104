//! The schemas of answers' fields that hold one of a few values. A field names one as its `value_type`.
//!
//! Use one only for a list that will not grow, since a generated client refuses any other value.

use serde_json::json;
use utoipa::openapi::{KnownFormat, ObjectBuilder, RefOr, Schema, SchemaFormat, Type};
use utoipa::{PartialSchema, ToSchema};

use crate::domain::{document, news, opening, payment, person};

fn text() -> ObjectBuilder {
    ObjectBuilder::new().schema_type(Type::String)
}

fn small_number() -> ObjectBuilder {
    let format = SchemaFormat::KnownFormat(KnownFormat::Int32);
    ObjectBuilder::new().schema_type(Type::Integer).format(Some(format)).minimum(Some(0))
}

macro_rules! choices {
    ($($name:ident: $kind:ident in $values:expr $(, as in $example:expr)?;)+) => {$(
        pub struct $name;

        impl PartialSchema for $name {
            fn schema() -> RefOr<Schema> {
                let values = $values.iter().map(|value| json!(value));
                $kind().enum_values(Some(values))$(.examples([$example]))?.into()
            }
        }

        impl ToSchema for $name {}
    )+};
}

choices! {
    ZeroOrOne: small_number in [0, 1], as in 0;
    OpeningStatus: small_number in [0, 1, 2, 3], as in 3;
    UserStatus: small_number in [0, 1, 2], as in 1;
    NumberStatus: text in ["OK#", "DIS", "BLI", "NEX"], as in "OK#";
    RealNameStatus: text in ["TRU", "FLS", "NAU"], as in "TRU";
    OutwardStanding: text in news::OutwardStanding::ALL, as in "normal";
    Detail: text in news::Detail::ALL, as in "complete";
    RequirementsState: text in person::State::ALL, as in "complete";
    PaymentState: text in payment::PaymentState::ALL, as in "confirmed";
    DeclineReason: text in opening::DeclineReason::FOR_PARTNERS;
    DocumentKind: text in document::DocumentKind::ALL, as in "01";
    BankAccountKind: text in opening::BankAccountKind::ALL, as in "PERSONAL";
}
