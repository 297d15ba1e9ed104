//! Facts: the rows about one user that a decision needs, loaded together as a struct.
//!
//! [`facts!`] declares such a struct. Each of its fields is a `Vec` or an `Option` of one of the rows that
//! `user_rows.rs` lists, or another struct of facts. PostgreSQL reads them all in one statement, to save round trips.
//! SQLite has no round trips, and runs one query for each field.
//!
//! Nothing keeps facts up to date. After a write that changes any of them, load them again.

use std::marker::PhantomData;
use std::sync::LazyLock;

use diesel::connection::{DefaultLoadingMode, LoadConnection};
use diesel::deserialize::FromSql;
use diesel::pg::Pg;
use diesel::prelude::*;
use diesel::query_builder::{AstPass, Query, QueryFragment, QueryId};
use diesel::result::Error::{DeserializationError, NotFound};
use diesel::row::{Field, Row};
use diesel::sql_types::{Array, Record, Text, Untyped};
use diesel::sqlite::Sqlite;

use super::schema::sessions;
use super::sessions::Session;
use super::statement::{Statement, Value, columns};
use super::{Conn, Result, StoreError};
use crate::domain::identifier::IdentifierKind;

/// Declares a struct of facts, which [`load`] and [`of_session`] can then fill.
macro_rules! facts {
    ($(#[$meta:meta])* $vis:vis struct $name:ident { $($(#[$doc:meta])* $field_vis:vis $field:ident: $type:ty,)+ }) => {
        $(#[$meta])*
        $vis struct $name {
            $($(#[$doc])* $field_vis $field: $type),+
        }

        impl $crate::store::facts::Facts for $name {
            fn list_columns(list: &mut Vec<&'static str>) {
                $(<$type as $crate::store::facts::Facts>::list_columns(list);)+
            }

            fn read(source: &mut impl $crate::store::facts::Source) -> $crate::store::Result<Self> {
                Ok(Self { $($field: $crate::store::facts::Facts::read(source)?),+ })
            }
        }
    };
}
pub(crate) use facts;

/// Whose facts to load.
#[derive(Clone, Copy)]
pub(crate) enum Key<'a> {
    /// Facts that do not include the user's own row, such as passwords, also take a staff member or a hosted user here.
    Uid(&'a str),
    Identifier(IdentifierKind, &'a str),
    PartnerUser {
        partner_id: &'a str,
        partner_user_id: &'a str,
    },
}

#[derive(Clone, Copy)]
pub(crate) enum SessionKey<'a> {
    TokenHash(&'a str),
    Id(&'a str),
}

/// `None` if the key names no user.
pub(crate) fn load<F: Facts>(conn: &mut Conn, key: Key) -> Result<Option<F>> {
    let (subject, values) = match key {
        Key::Uid(uid) => ("SELECT CAST(? AS TEXT) AS uid", vec![uid]),
        Key::Identifier(kind, value) => {
            ("SELECT uid FROM identifiers WHERE kind = ? AND value = ?", vec![kind.as_str(), value])
        }
        Key::PartnerUser { partner_id, partner_user_id } => (
            "SELECT uid FROM partner_links WHERE partner_id = ? AND partner_user_id = ?",
            vec![partner_id, partner_user_id],
        ),
    };
    let values = values.into_iter().map(Value::Text);
    unless_missing(match (conn, key) {
        (Conn::Sqlite(conn), Key::Uid(uid)) => F::read(&mut OneByOne { conn, uid }),
        (Conn::Sqlite(conn), _) => {
            let uid = Statement::<Text>::new(subject, values).get_result::<String>(conn);
            uid.map_err(StoreError::from).and_then(|uid| F::read(&mut OneByOne { conn, uid: &uid }))
        }
        (Conn::Postgres(conn), _) => {
            let columns = column_list::<F>(Vec::new());
            let sql = format!("SELECT {} FROM ({subject}) subject", columns.join(", "));
            AllAtOnce::fetch(conn, columns, Statement::new(&sql, values)).and_then(|mut row| F::read(&mut row))
        }
    })
}

/// A session, live or not, and the facts of its user.
pub(crate) fn of_session<F: Facts>(conn: &mut Conn, key: SessionKey) -> Result<Option<(Session, F)>> {
    static SESSION: LazyLock<String> = LazyLock::new(|| format!("ARRAY[ROW({})]", columns(sessions::all_columns)));
    unless_missing(match conn {
        Conn::Sqlite(conn) => {
            let session: QueryResult<Session> = match key {
                SessionKey::TokenHash(hash) => sessions::table.filter(sessions::token_hash.eq(hash)).first(conn),
                SessionKey::Id(id) => sessions::table.find(id).first(conn),
            };
            session.map_err(StoreError::from).and_then(|session| {
                let facts = F::read(&mut OneByOne { conn, uid: &session.uid })?;
                Ok((session, facts))
            })
        }
        Conn::Postgres(conn) => {
            let (key_column, value) = match key {
                SessionKey::TokenHash(hash) => ("token_hash", [Value::Text(hash)]),
                SessionKey::Id(id) => ("id", [Value::Text(id)]),
            };
            let columns = column_list::<F>(vec![&SESSION]);
            let sql = format!(
                "SELECT {} FROM sessions, LATERAL (SELECT sessions.uid) subject WHERE sessions.{key_column} = ?",
                columns.join(", ")
            );
            AllAtOnce::fetch(conn, columns, Statement::new(&sql, value)).and_then(|mut row| {
                let session = only(row.column::<Session, sessions::SqlType>(&SESSION)?)?;
                Ok((session, F::read(&mut row)?))
            })
        }
    })
}

fn column_list<F: Facts>(mut list: Vec<&'static str>) -> Vec<&'static str> {
    F::list_columns(&mut list);
    list
}

/// Takes a row that must exist. If it is missing, `load` and `of_session` return `None`.
pub(super) fn only<T>(mut rows: Vec<T>) -> Result<T> {
    rows.pop().ok_or(StoreError::Query(NotFound))
}

fn unless_missing<T>(loaded: Result<T>) -> Result<Option<T>> {
    match loaded {
        Err(StoreError::Query(NotFound)) => Ok(None),
        loaded => loaded.map(Some),
    }
}

pub(crate) trait Facts: Sized {
    /// Adds PostgreSQL's expression for each kind of row. Fields of the same kind, as in two nested structs, share one.
    fn list_columns(list: &mut Vec<&'static str>);
    fn read(source: &mut impl Source) -> Result<Self>;
}

impl<R: UserRow> Facts for Vec<R> {
    fn list_columns(list: &mut Vec<&'static str>) {
        let column = R::query().as_column.as_str();
        if !list.contains(&column) {
            list.push(column);
        }
    }

    fn read(source: &mut impl Source) -> Result<Self> {
        source.rows()
    }
}

impl<R: UserRow> Facts for Option<R> {
    fn list_columns(list: &mut Vec<&'static str>) {
        Vec::<R>::list_columns(list);
    }

    fn read(source: &mut impl Source) -> Result<Self> {
        Ok(source.rows()?.pop())
    }
}

/// A kind of row that belongs to a user. `user_rows.rs` implements it.
pub(crate) trait UserRow: Sized {
    fn query() -> &'static UserQuery;
    fn from_sqlite(conn: &mut SqliteConnection, uid: &str) -> Result<Vec<Self>>;
    fn from_postgres<'a>(row: &AllAtOnce<impl Row<'a, Pg>>) -> Result<Vec<Self>>;
}

/// One query for a user's rows, in both the forms that it is run in.
pub(crate) struct UserQuery {
    /// In pieces, with the uid between each and the next.
    alone: Vec<String>,
    pub(super) as_column: String,
}

impl UserQuery {
    /// `rest` is what follows `FROM`, with a `?` wherever the uid goes.
    pub(super) fn new(columns: &str, rest: &str) -> Self {
        Self {
            alone: format!("SELECT {columns} FROM {rest}").split('?').map(str::to_owned).collect(),
            as_column: format!("ARRAY(SELECT ROW({columns}) FROM {})", rest.replace('?', "subject.uid")),
        }
    }
}

/// SQLite's query for one user's rows of the type `R`. Diesel finds it in its cache by that type, and not by its text.
pub(super) struct RowsOf<'a, R, Columns>(pub &'a str, pub PhantomData<(R, Columns)>);

impl<R: UserRow, Columns> QueryFragment<Sqlite> for RowsOf<'_, R, Columns> {
    fn walk_ast<'b>(&'b self, mut out: AstPass<'_, 'b, Sqlite>) -> QueryResult<()> {
        for (place, piece) in R::query().alone.iter().enumerate() {
            if place > 0 {
                out.push_bind_param::<Text, str>(self.0)?;
            }
            out.push_sql(piece);
        }
        Ok(())
    }
}

impl<R: 'static, Columns> QueryId for RowsOf<'_, R, Columns> {
    type QueryId = RowsOf<'static, R, ()>;
}

impl<R, Columns> Query for RowsOf<'_, R, Columns> {
    type SqlType = Columns;
}

impl<R, Columns> RunQueryDsl<SqliteConnection> for RowsOf<'_, R, Columns> {}

/// Where the fields of a struct of facts come from.
pub(crate) trait Source {
    fn rows<R: UserRow>(&mut self) -> Result<Vec<R>>;
}

struct OneByOne<'a> {
    conn: &'a mut SqliteConnection,
    uid: &'a str,
}

impl Source for OneByOne<'_> {
    fn rows<R: UserRow>(&mut self) -> Result<Vec<R>> {
        R::from_sqlite(self.conn, self.uid)
    }
}

/// PostgreSQL's answer: one row, with an array of records for each kind of row.
pub(crate) struct AllAtOnce<Answer> {
    answer: Answer,
    /// The expression that each column was selected by.
    columns: Vec<&'static str>,
}

impl<'a> AllAtOnce<<PgConnection as LoadConnection>::Row<'a, 'a>> {
    fn fetch(
        conn: &'a mut PgConnection,
        columns: Vec<&'static str>,
        statement: Statement<'a, Untyped>,
    ) -> Result<Self> {
        let answer = LoadConnection::<DefaultLoadingMode>::load(conn, statement)?.next().ok_or(NotFound)??;
        Ok(Self { answer, columns })
    }
}

impl<'a, Answer: Row<'a, Pg>> AllAtOnce<Answer> {
    pub(super) fn column<R, Columns>(&self, expression: &str) -> Result<Vec<R>>
    where
        R: Queryable<Columns, Pg>,
        Vec<R::Row>: FromSql<Array<Record<Columns>>, Pg>,
        Columns: 'static,
    {
        let field = self.columns.iter().position(|it| *it == expression).and_then(|place| self.answer.get(place));
        let records = Vec::<R::Row>::from_nullable_sql(field.as_ref().and_then(Field::value));
        Ok(records.and_then(|records| records.into_iter().map(R::build).collect()).map_err(DeserializationError)?)
    }
}

impl<'a, Answer: Row<'a, Pg>> Source for AllAtOnce<Answer> {
    fn rows<R: UserRow>(&mut self) -> Result<Vec<R>> {
        R::from_postgres(self)
    }
}
