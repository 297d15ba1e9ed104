use diesel::prelude::*;

use super::command::{Command, Outcome};
use super::schema::sandbox_bank::dsl::{idempotency_key, kind, outcome, sandbox_bank};
use super::{Conn, Durability, Result};
use crate::domain::opening::OperationKind;

/// The first outcome recorded under a key stands.
pub fn record(conn: &mut Conn, key: &str, operation: OperationKind, result: &str) -> Result<()> {
    let row = (idempotency_key.eq(key), kind.eq(operation), outcome.eq(result));
    on_backend!(conn, |conn| diesel::insert_into(sandbox_bank).values(row).on_conflict_do_nothing().execute(conn))?;
    Ok(())
}

/// `record`, as a command.
pub(crate) fn answer(key: String, operation: OperationKind, result: String) -> Command {
    Command::new(Durability::Synced, move |conn| record(conn, &key, operation, &result).map(Outcome::Applied))
}

pub fn find(conn: &mut Conn, key: &str) -> Result<Option<String>> {
    Ok(sandbox_bank.find(key).select(outcome).first(conn).optional()?)
}

/// Stores `result` under a key whose record may change.
pub(crate) fn overwrite(key: String, operation: OperationKind, result: String) -> Command {
    Command::new(Durability::Synced, move |conn| {
        let row = (idempotency_key.eq(&key), kind.eq(operation), outcome.eq(&result));
        let written = on_backend!(conn, |conn| diesel::insert_into(sandbox_bank)
            .values(row)
            .on_conflict(idempotency_key)
            .do_update()
            .set(outcome.eq(&result))
            .execute(conn));
        Ok(written.map(|_| Outcome::Applied(()))?)
    })
}
