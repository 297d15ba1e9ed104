//! Raw SQL that saves round trips and that Diesel's DSL cannot express.
//! Unlike `sql_query`, these statements stay prepared.

use diesel::expression::{ValidGrouping, is_aggregate};
use std::fmt::Display;
use std::marker::PhantomData;

use diesel::backend::Backend;
use diesel::pg::{Pg, PgQueryBuilder};
use diesel::prelude::*;
use diesel::query_builder::{AstPass, Query, QueryBuilder, QueryFragment, QueryId};
use diesel::serialize::ToSql;
use diesel::sql_types::{BigInt, Bool, HasSqlType, Nullable, Text};

use super::{Conn, Result};
use crate::domain::time::Time;

pub enum Value<'a> {
    Text(&'a str),
    MaybeText(Option<&'a str>),
    Number(i64),
    MaybeTime(Option<Time>),
    Flag(bool),
}

/// Runs a prepared statement and returns the rows changed.
/// For frequent updates, since Diesel keeps no `UPDATE` prepared.
pub fn run<'a>(conn: &mut Conn, sql: &'a str, values: impl IntoIterator<Item = Value<'a>>) -> Result<usize> {
    let statement = Statement::<()>::new(sql, values);
    Ok(on_backend!(conn, |conn| statement.execute(conn))?)
}

/// SQL with a `?` for each value, whose rows are of the SQL type `Row`.
pub struct Statement<'a, Row = ()> {
    sql: &'a str,
    values: Vec<Value<'a>>,
    row: PhantomData<Row>,
}

impl<'a, Row> Statement<'a, Row> {
    pub fn new(sql: &'a str, values: impl IntoIterator<Item = Value<'a>>) -> Self {
        Self { sql, values: values.into_iter().collect(), row: PhantomData }
    }
}

impl<Row, DB> QueryFragment<DB> for Statement<'_, Row>
where
    DB: Backend + HasSqlType<Text> + HasSqlType<BigInt> + HasSqlType<Bool>,
    bool: ToSql<Bool, DB>,
    str: ToSql<Text, DB>,
    i64: ToSql<BigInt, DB>,
    Time: ToSql<BigInt, DB>,
{
    fn walk_ast<'b>(&'b self, mut out: AstPass<'_, 'b, DB>) -> QueryResult<()> {
        let mut values = self.values.iter();
        for part in self.sql.split('?') {
            out.push_sql(part);
            match values.next() {
                Some(Value::Text(text)) => out.push_bind_param::<Text, str>(text)?,
                Some(Value::Number(number)) => out.push_bind_param::<BigInt, i64>(number)?,
                Some(Value::MaybeText(text)) => out.push_bind_param::<Nullable<Text>, Option<&str>>(text)?,
                Some(Value::MaybeTime(time)) => out.push_bind_param::<Nullable<BigInt>, Option<Time>>(time)?,
                Some(Value::Flag(flag)) => out.push_bind_param::<Bool, bool>(flag)?,
                None => {}
            }
        }
        Ok(())
    }
}

impl<Row> QueryId for Statement<'_, Row> {
    type QueryId = ();
    const HAS_STATIC_QUERY_ID: bool = false;
}

impl<Row> Query for Statement<'_, Row> {
    type SqlType = Row;
}

impl<Row, C> RunQueryDsl<C> for Statement<'_, Row> {}

/// A condition that reads no table of the outer query can be one of its columns.
impl Expression for Statement<'_, Bool> {
    type SqlType = Bool;
}

impl<Source> AppearsOnTable<Source> for Statement<'_, Bool> {}

impl<Source> SelectableExpression<Source> for Statement<'_, Bool> {}

impl<Groups> ValidGrouping<Groups> for Statement<'_, Bool> {
    type IsAggregate = is_aggregate::Never;
}

/// The `?` for each of so many values in a list.
pub fn marks(count: usize) -> String {
    vec!["?"; count].join(", ")
}

/// A select list, in the schema's order.
pub fn columns(of: impl QueryFragment<Pg>) -> String {
    let mut sql = PgQueryBuilder::new();
    of.to_sql(&mut sql, &Pg).expect("a column is only a name");
    sql.finish()
}

/// Writes to different rows, combined into one PostgreSQL statement. No write sees the effect of another.
pub struct CombinedWrites<'a>(pub &'a [&'a dyn QueryFragment<Pg>]);

impl QueryFragment<Pg> for CombinedWrites<'_> {
    fn walk_ast<'b>(&'b self, mut out: AstPass<'_, 'b, Pg>) -> QueryResult<()> {
        for (place, write) in self.0.iter().enumerate() {
            out.push_sql(&format!("{} w{place} AS (", if place == 0 { "WITH" } else { "," }));
            write.walk_ast(out.reborrow())?;
            out.push_sql(")");
        }
        out.push_sql(" SELECT");
        Ok(())
    }
}

impl QueryId for CombinedWrites<'_> {
    type QueryId = ();
    const HAS_STATIC_QUERY_ID: bool = false;
}

impl RunQueryDsl<PgConnection> for CombinedWrites<'_> {}

/// A statement whose SQL depends only on the type `Name`, so Diesel finds it in its cache without building the SQL.
pub struct Unchanging<Name, Query>(PhantomData<Name>, Query);

pub fn unchanging_for<Name, Query>(_: &Name, query: Query) -> Unchanging<Name, Query> {
    Unchanging(PhantomData, query)
}

impl<Name, Query: QueryFragment<DB>, DB: Backend> QueryFragment<DB> for Unchanging<Name, Query> {
    fn walk_ast<'b>(&'b self, out: AstPass<'_, 'b, DB>) -> QueryResult<()> {
        self.1.walk_ast(out)
    }
}

impl<Name: 'static, Query> QueryId for Unchanging<Name, Query> {
    type QueryId = Unchanging<Name, ()>;
}

impl<Name, Query, C> RunQueryDsl<C> for Unchanging<Name, Query> {}

/// Compares a row's state in a way that no index can serve. Otherwise PostgreSQL would use the index on the state
/// instead of the row's key, and all transactions on rows in that state would conflict with each other.
pub const HAS_STATE: &str = "state || '' = ?";

/// A condition that always holds, and lets its PostgreSQL statement commit without waiting for the disk or a standby.
pub const UNSYNCED: &str = "set_config('synchronous_commit', 'off', true) IS NOT NULL";

/// Several writes as one PostgreSQL statement, for use outside a transaction: `list` is what follows `WITH`.
///
/// The statement takes the same table lock as every transaction, so it waits behind a `LockMode::Exclusive` one.
/// Otherwise a stream of such statements could make the exclusive transaction fail on every retry.
pub fn with(list: impl Display, then: &str) -> String {
    format!("WITH yielding AS (SELECT FROM installation WHERE false FOR KEY SHARE), {list} {then}")
}
