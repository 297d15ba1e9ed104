//! Most of what a request will ask about one user, in one statement. SQLite has no round trips, and reads nothing here.

use std::sync::LazyLock;

use diesel::pg::Pg;
use diesel::prelude::*;
use diesel::sql_types::{Array, BigInt, Bool, Integer, Nullable, Record, Text};

use super::bank_accounts::BankAccountRow;
use super::customers::CustomerRow;
use super::identifiers::IdentifierRow;
use super::schema::{bank_accounts, customers, identifiers, sessions, users};
use super::sessions::Session;
use super::statement::{Statement, Value, columns};
use super::users::User;
use super::{Conn, Result};
use crate::domain::identifier::IdentifierKind;
use crate::domain::opening::BankAccountKind;
use crate::domain::partner::PORTAL;
use crate::domain::password::PasswordKind;
use crate::domain::time::Time;

#[derive(Clone, Copy)]
pub enum Key<'a> {
    Uid(&'a str),
    Identifier(IdentifierKind, &'a str),
    /// By its token's hash.
    Session(&'a str),
    SessionId(&'a str),
}

/// What comes with the account. Each table that a statement names costs time, so neither kind of facts has the other's.
#[derive(Clone, Copy)]
pub enum Depth {
    Account,
    SignIn,
    Profile,
}

pub struct Ahead {
    pub user: User,
    pub identifiers: Vec<IdentifierRow>,
    pub customer: Option<CustomerRow>,
    /// The one that was the key, live or not.
    pub session: Option<Session>,
    pub for_sign_in: Option<SignInFacts>,
    pub for_profile: Option<ProfileFacts>,
}

/// `FOR_SIGN_IN` has them in this order.
#[derive(Queryable)]
pub struct SignInFacts {
    /// Its hash, its stamp, and whether a code alone set it.
    pub login_password: Option<(String, String, bool)>,
    /// The login password's counter for unknown browsers: its failures, and when it resets.
    pub lockout: Option<(i32, Time)>,
    pub browser_epoch: Option<i64>,
    pub has_authenticator: bool,
    pub sessions: i64,
}

/// `FOR_PROFILE` has them in this order.
#[derive(Queryable)]
pub struct ProfileFacts {
    pub passwords: Vec<PasswordKind>,
    pub held_until: Option<Time>,
    pub personal_account: Option<BankAccountRow>,
    pub has_authorised_portal: bool,
    pub has_passkey: bool,
    pub has_link_in_question: bool,
}

/// One kind of facts.
pub trait Facts {
    fn of(ahead: &Ahead) -> Option<&Self>;
}

impl Facts for SignInFacts {
    fn of(ahead: &Ahead) -> Option<&Self> {
        ahead.for_sign_in.as_ref()
    }
}

impl Facts for ProfileFacts {
    fn of(ahead: &Ahead) -> Option<&Self> {
        ahead.for_profile.as_ref()
    }
}

type SignInRow = (Nullable<(Text, Text, Bool)>, Nullable<(Integer, BigInt)>, Nullable<BigInt>, Bool, BigInt);
type ProfileRow = (Array<Text>, Nullable<BigInt>, Nullable<bank_accounts::SqlType>, Bool, Bool, Bool);

/// Identifiers and the session come as records, so that the answer is one row and no wider than it need be.
type AccountRow = (
    users::SqlType,
    Array<Record<identifiers::SqlType>>,
    Nullable<customers::SqlType>,
    Nullable<Record<sessions::SqlType>>,
);
type Fields<Row, Columns> = <Row as Queryable<Columns, Pg>>::Row;
type Account = (
    User,
    Vec<Fields<IdentifierRow, identifiers::SqlType>>,
    Option<CustomerRow>,
    Option<Fields<Session, sessions::SqlType>>,
);

static ACCOUNT: LazyLock<String> = LazyLock::new(|| {
    format!(
        "{}, ARRAY(SELECT ROW({}) FROM identifiers WHERE uid = users.uid), {}",
        columns(users::all_columns),
        columns(identifiers::all_columns),
        columns(customers::all_columns)
    )
});

static SESSION: LazyLock<String> = LazyLock::new(|| format!("ROW({})", columns(sessions::all_columns)));

/// The columns of some facts, and the joins for those.
type Sql = LazyLock<[String; 2]>;

static FOR_SIGN_IN: Sql = LazyLock::new(|| {
    let login = PasswordKind::Login;
    let columns = ", passwords.hash, passwords.stamp, passwords.by_code_alone, lockouts.failures, lockouts.resets_at, \
         (SELECT browser_epoch FROM safeguards WHERE subject = users.uid), \
         EXISTS (SELECT FROM authenticators WHERE uid = users.uid), \
         (SELECT count(*) FROM sessions WHERE uid = users.uid)";
    let joins = format!(
        "LEFT JOIN passwords ON passwords.owner = users.uid AND passwords.kind = '{login}' \
         LEFT JOIN lockouts ON lockouts.subject = users.uid AND lockouts.kind = '{login}'"
    );
    [columns.to_owned(), joins]
});

static FOR_PROFILE: Sql = LazyLock::new(|| {
    let columns = format!(
        ", ARRAY(SELECT kind FROM passwords WHERE owner = users.uid), \
         (SELECT held_until FROM safeguards WHERE subject = users.uid), {}, \
         EXISTS (SELECT FROM authorisations WHERE uid = users.uid AND partner_id = '{PORTAL}'), \
         EXISTS (SELECT FROM passkeys WHERE owner = users.uid), \
         EXISTS (SELECT FROM partner_links WHERE uid = users.uid AND in_question)",
        columns(bank_accounts::all_columns)
    );
    let personal = BankAccountKind::Personal;
    [columns, format!("LEFT JOIN bank_accounts ON bank_accounts.uid = users.uid AND bank_accounts.kind = '{personal}'")]
});

pub fn of_user(conn: &mut Conn, key: Key, depth: Depth) -> Result<Option<Ahead>> {
    let Conn::Postgres(conn) = conn else { return Ok(None) };
    let (alone, in_session) =
        (("NULL", "users"), (SESSION.as_str(), "sessions JOIN users ON users.uid = sessions.uid"));
    let ((session, from), is_the_user, values) = match key {
        Key::Uid(uid) => (alone, "users.uid = ?", vec![uid]),
        Key::Identifier(kind, value) => (
            alone,
            "users.uid = (SELECT uid FROM identifiers WHERE kind = ? AND value = ?)",
            vec![kind.as_str(), value],
        ),
        Key::Session(hash) => (in_session, "sessions.token_hash = ?", vec![hash]),
        Key::SessionId(id) => (in_session, "sessions.id = ?", vec![id]),
    };
    let sql = |[columns, joins]: &[String; 2]| {
        format!(
            "SELECT {}, {session}{columns} FROM {from} \
             LEFT JOIN customers ON customers.customer_no = users.customer_no {joins} WHERE {is_the_user}",
            *ACCOUNT
        )
    };
    let values = values.into_iter().map(Value::Text);
    let read = match depth {
        Depth::Account => Statement::<AccountRow>::new(&sql(&Default::default()), values)
            .get_result(conn)
            .and_then(|account| ahead(account, None, None)),
        Depth::SignIn => Statement::<(AccountRow, SignInRow)>::new(&sql(&FOR_SIGN_IN), values)
            .get_result::<(Account, SignInFacts)>(conn)
            .and_then(|(account, facts)| ahead(account, Some(facts), None)),
        Depth::Profile => Statement::<(AccountRow, ProfileRow)>::new(&sql(&FOR_PROFILE), values)
            .get_result::<(Account, ProfileFacts)>(conn)
            .and_then(|(account, facts)| ahead(account, None, Some(facts))),
    };
    Ok(read.optional()?)
}

fn ahead(
    (user, identifiers, customer, session): Account,
    for_sign_in: Option<SignInFacts>,
    for_profile: Option<ProfileFacts>,
) -> QueryResult<Ahead> {
    let identifiers = identifiers.into_iter().map(built::<_, identifiers::SqlType>).collect::<QueryResult<_>>()?;
    let session = session.map(built::<_, sessions::SqlType>).transpose()?;
    Ok(Ahead { user, identifiers, customer, session, for_sign_in, for_profile })
}

fn built<Row: Queryable<Columns, Pg>, Columns>(fields: Fields<Row, Columns>) -> QueryResult<Row> {
    Row::build(fields).map_err(diesel::result::Error::DeserializationError)
}
