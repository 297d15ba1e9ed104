//! Statements that save round trips, and that Diesel has no words for. Unlike its own raw SQL, they stay prepared.

use std::fmt::Display;
use std::marker::PhantomData;

use diesel::backend::Backend;
use diesel::pg::{Pg, PgQueryBuilder};
use diesel::prelude::*;
use diesel::query_builder::{AstPass, Query, QueryBuilder, QueryFragment, QueryId};
use diesel::serialize::ToSql;
use diesel::sql_types::{BigInt, HasSqlType, Nullable, Text};

use super::{Conn, Result};

pub enum Value<'a> {
    Text(&'a str),
    MaybeText(Option<&'a str>),
    Number(i64),
}

/// For the busiest updates, since Diesel keeps none of its own prepared. Gives how many rows it changed.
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
    DB: Backend + HasSqlType<Text> + HasSqlType<BigInt>,
    str: ToSql<Text, DB>,
    i64: ToSql<BigInt, DB>,
{
    fn walk_ast<'b>(&'b self, mut out: AstPass<'_, 'b, DB>) -> QueryResult<()> {
        let mut values = self.values.iter();
        for part in self.sql.split('?') {
            out.push_sql(part);
            match values.next() {
                Some(Value::Text(text)) => out.push_bind_param::<Text, str>(text)?,
                Some(Value::Number(number)) => out.push_bind_param::<BigInt, i64>(number)?,
                Some(Value::MaybeText(text)) => out.push_bind_param::<Nullable<Text>, Option<&str>>(text)?,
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

/// A select list, in the schema's order.
pub fn columns(of: impl QueryFragment<Pg>) -> String {
    let mut sql = PgQueryBuilder::new();
    of.to_sql(&mut sql, &Pg).expect("a column is only a name");
    sql.finish()
}

/// Writes to different rows, as one statement of PostgreSQL's. None of them sees the others' work.
pub struct Together<'a>(pub &'a [&'a dyn QueryFragment<Pg>]);

impl QueryFragment<Pg> for Together<'_> {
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

impl QueryId for Together<'_> {
    type QueryId = ();
    const HAS_STATIC_QUERY_ID: bool = false;
}

impl RunQueryDsl<PgConnection> for Together<'_> {}

/// A statement whose SQL depends only on the type `Name`, so that Diesel need not write it out to find it again.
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

/// Compares a row's state in a way that no index serves. PostgreSQL would go by the few rows in that state rather than
/// by the row's key, and every transaction on one of them would then clash with every other.
pub const HAS_STATE: &str = "state || '' = ?";

/// Several writes as one statement of PostgreSQL's, for use outside a transaction: `list` is what follows `WITH`.
///
/// It takes the lock that each transaction takes, and so waits behind one that runs alone. A stream of such statements
/// could otherwise make that one lose for ever.
pub fn with(list: impl Display, then: &str) -> String {
    format!("WITH yielding AS (SELECT FROM installation WHERE false FOR KEY SHARE), {list} {then}")
}
