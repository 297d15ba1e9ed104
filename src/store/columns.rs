//! How domain values are kept in columns.

use diesel::backend::Backend;
use diesel::deserialize::{self, FromSql};
use diesel::serialize::{self, Output, ToSql};
use diesel::sql_types::{BigInt, Text};

use crate::domain::time::Time;
use crate::domain::{
    agreement, assurance, bank_step, code, deny_list, event, figures, identifier, language, message, oidc, opening,
    partner, password, payment, reconciliation, restriction, session, staff, user,
};

impl<B: Backend> ToSql<BigInt, B> for Time
where
    i64: ToSql<BigInt, B>,
{
    fn to_sql<'b>(&'b self, out: &mut Output<'b, '_, B>) -> serialize::Result {
        self.0.to_sql(out)
    }
}

impl<B: Backend> FromSql<BigInt, B> for Time
where
    i64: FromSql<BigInt, B>,
{
    fn from_sql(value: B::RawValue<'_>) -> deserialize::Result<Self> {
        i64::from_sql(value).map(Self)
    }
}

impl<B: Backend> FromSql<BigInt, B> for assurance::Things
where
    i64: FromSql<BigInt, B>,
{
    fn from_sql(value: B::RawValue<'_>) -> deserialize::Result<Self> {
        Ok(Self(i64::from_sql(value)?.try_into()?))
    }
}

impl From<assurance::Things> for i64 {
    fn from(things: assurance::Things) -> Self {
        things.0.into()
    }
}

macro_rules! text_columns {
    ($($kind:ty),+ $(,)?) => {$(
        impl<B: Backend> ToSql<Text, B> for $kind
        where
            str: ToSql<Text, B>,
        {
            fn to_sql<'b>(&'b self, out: &mut Output<'b, '_, B>) -> serialize::Result {
                self.as_str().to_sql(out)
            }
        }

        impl<B: Backend> FromSql<Text, B> for $kind
        where
            String: FromSql<Text, B>,
        {
            fn from_sql(value: B::RawValue<'_>) -> deserialize::Result<Self> {
                let text = String::from_sql(value)?;
                text.parse().map_err(|_| format!("{text:?} is no {}", stringify!($kind)).into())
            }
        }
    )+};
}

text_columns!(
    agreement::AgreementKind,
    assurance::HoldAuthor,
    bank_step::DeclinedField,
    bank_step::Wait,
    code::ChallengeState,
    deny_list::DeniedKind,
    event::Event,
    figures::Milestone,
    identifier::IdentifierKind,
    language::Language,
    message::Channel,
    message::DeliveryState,
    oidc::Algorithm,
    opening::BankAccountKind,
    opening::DeclineReason,
    opening::FlowState,
    opening::OperationKind,
    opening::OperationState,
    partner::Api,
    password::PasswordKind,
    payment::PaymentPurpose,
    payment::PaymentState,
    reconciliation::DifferenceKind,
    restriction::RestrictionKind,
    session::SignInMethod,
    staff::Role,
    user::Finding,
    user::Standing,
    user::UserStatus,
    user::Verification,
);
