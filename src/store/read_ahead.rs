//! Most of what a request will ask about one user, in one statement. SQLite has no round trips, and reads nothing here.

use std::sync::LazyLock;

use diesel::prelude::*;
use diesel::sql_types::{BigInt, Bool, Integer, Nullable, Text};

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

#[derive(Clone, Copy)]
pub enum Depth {
    Account,
    WithFacts,
}

pub struct Ahead {
    pub user: User,
    pub identifiers: Vec<IdentifierRow>,
    pub customer: Option<CustomerRow>,
    /// The one that was the key, live or not.
    pub session: Option<Session>,
    pub facts: Option<Facts>,
}

/// What signing in and the profile turn on. `FACTS` has them in this order.
#[derive(Queryable)]
pub struct Facts {
    /// Its hash, its stamp, and whether a code alone set it.
    pub login_password: Option<(String, String, bool)>,
    pub has_pay_password: bool,
    /// The login password's counter for unknown browsers: its failures, and when it resets.
    pub lockout: Option<(i32, Time)>,
    pub browser_epoch: Option<i64>,
    pub held_until: Option<Time>,
    pub personal_account: Option<BankAccountRow>,
    pub has_authorised_portal: bool,
    pub has_authenticator: bool,
    pub has_passkey: bool,
    pub has_link_in_question: bool,
    pub sessions: i64,
}

type AccountRow =
    (users::SqlType, Nullable<identifiers::SqlType>, Nullable<customers::SqlType>, Nullable<sessions::SqlType>);
type Account = (User, Option<IdentifierRow>, Option<CustomerRow>, Option<Session>);
type FactsRow = (
    Nullable<(Text, Text, Bool)>,
    Bool,
    Nullable<(Integer, BigInt)>,
    Nullable<BigInt>,
    Nullable<BigInt>,
    Nullable<bank_accounts::SqlType>,
    Bool,
    Bool,
    Bool,
    Bool,
    BigInt,
);

static ACCOUNT: LazyLock<String> = LazyLock::new(|| {
    columns((users::all_columns, identifiers::all_columns, customers::all_columns, sessions::all_columns))
});

/// Their columns, and the joins for those.
static FACTS: LazyLock<[String; 2]> = LazyLock::new(|| {
    let (login, payment, personal) = (PasswordKind::Login, PasswordKind::Payment, BankAccountKind::Personal);
    let columns = format!(
        ", passwords.hash, passwords.stamp, passwords.by_code_alone, \
         EXISTS (SELECT FROM passwords WHERE owner = users.uid AND kind = '{payment}'), \
         lockouts.failures, lockouts.resets_at, safeguards.browser_epoch, safeguards.held_until, {}, \
         EXISTS (SELECT FROM authorisations WHERE uid = users.uid AND partner_id = '{PORTAL}'), \
         EXISTS (SELECT FROM authenticators WHERE uid = users.uid), \
         EXISTS (SELECT FROM passkeys WHERE owner = users.uid), \
         EXISTS (SELECT FROM partner_links WHERE uid = users.uid AND in_question), \
         (SELECT count(*) FROM sessions WHERE uid = users.uid)",
        columns(bank_accounts::all_columns)
    );
    let joins = format!(
        "LEFT JOIN passwords ON passwords.owner = users.uid AND passwords.kind = '{login}' \
         LEFT JOIN lockouts ON lockouts.subject = users.uid AND lockouts.kind = '{login}' \
         LEFT JOIN safeguards ON safeguards.subject = users.uid \
         LEFT JOIN bank_accounts ON bank_accounts.uid = users.uid AND bank_accounts.kind = '{personal}'"
    );
    [columns, joins]
});

pub fn of_user(conn: &mut Conn, key: Key, depth: Depth) -> Result<Option<Ahead>> {
    let Conn::Postgres(conn) = conn else { return Ok(None) };
    let (is_its_session, is_the_user, values) = match key {
        Key::Uid(uid) => ("false", "users.uid = ?", vec![uid]),
        Key::Identifier(kind, value) => (
            "false",
            "users.uid = (SELECT uid FROM identifiers WHERE kind = ? AND value = ?)",
            vec![kind.as_str(), value],
        ),
        Key::Session(hash) => ("sessions.uid = users.uid", "sessions.token_hash = ?", vec![hash]),
        Key::SessionId(id) => ("sessions.uid = users.uid", "sessions.id = ?", vec![id]),
    };
    let sql = |columns: &str, joins: &str| {
        format!(
            "SELECT {}{columns} FROM users LEFT JOIN sessions ON {is_its_session} \
             LEFT JOIN identifiers ON identifiers.uid = users.uid \
             LEFT JOIN customers ON customers.customer_no = users.customer_no {joins} WHERE {is_the_user}",
            *ACCOUNT
        )
    };
    let values = values.into_iter().map(Value::Text);
    let (rows, facts): (Vec<Account>, Vec<Facts>) = match depth {
        Depth::Account => (Statement::<AccountRow>::new(&sql("", ""), values).load(conn)?, Vec::new()),
        Depth::WithFacts => {
            let rows = Statement::<(AccountRow, FactsRow)>::new(&sql(&FACTS[0], &FACTS[1]), values)
                .load::<(Account, Facts)>(conn)?;
            rows.into_iter().unzip()
        }
    };
    // The rows differ only in their identifier.
    let identifiers = rows.iter().filter_map(|(_, identifier, ..)| identifier.clone()).collect();
    let first = rows.into_iter().next();
    Ok(first.map(|(user, _, customer, session)| Ahead {
        user,
        identifiers,
        customer,
        session,
        facts: facts.into_iter().next(),
    }))
}
