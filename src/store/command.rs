//! Commands: writes that one statement can make, and that check for themselves whatever must still hold.
//!
//! A use case reads, decides, and gives a command such as `tickets::validate` to `Ctx` to execute. PostgreSQL runs it
//! with no transaction around it, which saves three round trips. Only the store can make one.

use super::{Conn, Durability, Result, StoreError};

type Statement<T> = Box<dyn FnMut(&mut Conn) -> Result<Outcome<T>> + Send>;

#[must_use = "a command does nothing until it is executed"]
pub(crate) struct Command<T = ()> {
    pub durability: Durability,
    statement: Statement<T>,
}

#[derive(PartialEq)]
pub(crate) enum Outcome<T = ()> {
    Applied(T),
    /// Another request changed what the caller had read, so the caller's decision no longer holds.
    Raced,
}

impl Outcome {
    pub(super) fn applied_if(is_so: bool) -> Self {
        if is_so { Self::Applied(()) } else { Self::Raced }
    }
}

impl<T> Command<T> {
    /// On SQLite `statement` may be several, since there it runs in a transaction.
    pub(super) fn new(
        durability: Durability,
        statement: impl FnMut(&mut Conn) -> Result<Outcome<T>> + Send + 'static,
    ) -> Self {
        Self { durability, statement: Box::new(statement) }
    }

    pub fn run(&mut self, conn: &mut Conn) -> Result<Outcome<T>> {
        in_transaction_on_sqlite(conn, self.durability, &mut self.statement)
    }
}

fn in_transaction_on_sqlite<T, E: From<StoreError>>(
    conn: &mut Conn,
    durability: Durability,
    work: impl FnOnce(&mut Conn) -> std::result::Result<T, E>,
) -> std::result::Result<T, E> {
    match conn {
        Conn::Sqlite(_) => conn.serialised(durability, work),
        Conn::Postgres(_) => work(conn),
    }
}

/// Runs `decide`, and then any command that it gives, on one connection. SQLite's transaction begins before the command is
/// known, so `durability` must be at least that of any command that `decide` may give.
pub(crate) fn decide_and_run<D, T, E: From<StoreError>>(
    conn: &mut Conn,
    durability: Durability,
    decide: impl FnOnce(&mut Conn) -> std::result::Result<(D, Option<Command<T>>), E>,
) -> std::result::Result<(D, Option<Outcome<T>>), E> {
    in_transaction_on_sqlite(conn, durability, |conn| {
        let (decision, command) = decide(conn)?;
        debug_assert!(command.as_ref().is_none_or(|command| command.durability <= durability));
        Ok((decision, command.map(|mut command| (command.statement)(conn)).transpose()?))
    })
}
