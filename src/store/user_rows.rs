//! The rows that a struct of facts can hold, each with the query that finds it for one user.
//!
//! Every query uses an index on the user, never on a state. On PostgreSQL, reading by state would make the transaction
//! conflict with other users' transactions.

use std::marker::PhantomData;
use std::sync::LazyLock;

use diesel::dsl::{SqlTypeOf, count_star};
use diesel::pg::Pg;
use diesel::prelude::*;
use diesel::row::Row;

use super::Result;
use super::authentications::AuthenticationRow;
use super::bank_accounts::{Authorisation, StoredAccount};
use super::bank_checks::BankCheck;
use super::bank_differences::ListedDifference;
use super::bank_operations::BankCall;
use super::challenges::ChallengeRow;
use super::customers::CustomerRow;
use super::facts::{self, AllAtOnce, Facts, RowsOf, Source, UserQuery, UserRow};
use super::grants::Grant;
use super::hosted_users::HostedUser;
use super::identifiers::IdentifierRow;
use super::links::Link;
use super::lockouts::LockoutRow;
use super::oidc_tokens::Family;
use super::origins::OriginRow;
use super::partners::PartnerRow;
use super::passwords::PasswordRow;
use super::person_records::PersonRow;
use super::safeguards::Safeguards;
use super::sequences::Sequence;
use super::sessions::Session;
use super::statement::columns;
use super::tickets::Ticket;
use super::users::User;

type ColumnsOf<R> = SqlTypeOf<<R as Selectable<Pg>>::SelectExpression>;

/// Takes each row's type, and the SQL that follows `FROM`, with a `?` wherever the uid goes.
macro_rules! user_rows {
    ($($row:ty: $rest:literal;)+) => {$(
        impl UserRow for $row {
            fn query() -> &'static UserQuery {
                static QUERY: LazyLock<UserQuery> =
                    LazyLock::new(|| UserQuery::new(&columns(<$row as Selectable<Pg>>::construct_selection()), $rest));
                &QUERY
            }

            fn from_sqlite(conn: &mut SqliteConnection, uid: &str) -> Result<Vec<Self>> {
                Ok(RowsOf::<Self, ColumnsOf<Self>>(uid, PhantomData).load(conn)?)
            }

            fn from_postgres<'a>(row: &AllAtOnce<impl Row<'a, Pg>>) -> Result<Vec<Self>> {
                row.column::<Self, ColumnsOf<Self>>(&Self::query().as_column)
            }
        }
    )+};
}

user_rows! {
    User: "users WHERE uid = ?";
    IdentifierRow: "identifiers WHERE uid = ?";
    CustomerRow: "customers WHERE customer_no = (SELECT customer_no FROM users WHERE uid = ?)";
    PersonRow: "person_records WHERE uid = ?";
    PasswordRow: "passwords WHERE owner = ?";
    // Every counter's name begins with its owner. The range is wide enough for any collation, so match names exactly.
    LockoutRow: "lockouts WHERE subject >= ? AND subject < ? || 'z'";
    Safeguards: "safeguards WHERE subject = ?";
    OriginRow: "origins WHERE owner = ?";
    // What has been shown in each of the user's sessions.
    AuthenticationRow: "authentications WHERE session_id IN (SELECT id FROM sessions WHERE uid = ?)";
    LinkedAccountCount: "upstream_links WHERE uid = ?";
    AuthenticatorCount: "authenticators WHERE uid = ?";
    PasskeyCount: "passkeys WHERE owner = ?";
    SessionCount: "sessions WHERE uid = ?";
    Session: "sessions WHERE uid = ?";
    ChallengeRow: "challenges WHERE uid = ?";
    Ticket: "tickets WHERE uid = ?";
    Family: "token_families WHERE uid = ?";
    Grant: "grants WHERE uid = ?";
    FamilyCount: "token_families WHERE uid = ?";
    // Only the personal account, which is the one that an opening makes.
    StoredAccount: "bank_accounts WHERE uid = ? AND kind = 'PERSONAL'";
    Authorisation: "authorisations WHERE uid = ? ORDER BY granted_at";
    // The calls that are pending or wait for staff, and the latest call for each partner.
    BankCall: "bank_operations WHERE uid = ? AND (state || '' = 'pending' OR awaits_staff \
        OR id IN (SELECT max(id) FROM bank_operations WHERE uid = ? GROUP BY partner_id)) ORDER BY id";
    BankCheck: "bank_checks WHERE uid = ?";
    ListedDifference: "bank_differences WHERE uid = ? ORDER BY found_at, kind, partner_id";
    Link: "partner_links WHERE uid = ? ORDER BY created_at";
    // With the floor that is under every user's.
    Sequence: "sequences WHERE uid IN (?, '')";
    HostedUser: "hosted_users WHERE uid = ? ORDER BY created_at";
    // The partners that registered the user, are linked to them or host them.
    PartnerRow: "partners WHERE id IN (SELECT source FROM users WHERE uid = ? \
        UNION ALL SELECT partner_id FROM partner_links WHERE uid = ? \
        UNION ALL SELECT platform_id FROM hosted_users WHERE uid = ?)";
}

/// Lets a row type be a field without `Vec` or `Option`. If the row is missing, loading the facts gives `None`.
macro_rules! required_rows {
    ($($row:ty),+) => {$(
        impl Facts for $row {
            fn list_columns(list: &mut Vec<&'static str>) {
                Vec::<Self>::list_columns(list);
            }

            fn read(source: &mut impl Source) -> Result<Self> {
                facts::only(source.rows()?)
            }
        }
    )+};
}

required_rows!(User, AuthenticatorCount, FamilyCount, LinkedAccountCount, PasskeyCount, SessionCount);

macro_rules! counts {
    ($($name:ident),+) => {$(
        #[derive(Clone, Queryable)]
        pub(crate) struct $name(pub i64);

        impl Selectable<Pg> for $name {
            type SelectExpression = (count_star,);

            fn construct_selection() -> Self::SelectExpression {
                (count_star(),)
            }
        }
    )+};
}

counts!(AuthenticatorCount, FamilyCount, LinkedAccountCount, PasskeyCount, SessionCount);
