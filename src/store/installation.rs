//! Bringing a database up to this release, and tying it to its master key.

use diesel::connection::SimpleConnection;
use diesel::migration::MigrationSource;
use diesel::prelude::*;
use diesel_migrations::{EmbeddedMigrations, MigrationHarness, embed_migrations};

use super::schema::installation;
use super::{Conn, Durability, Result, StoreError};

const SQLITE: EmbeddedMigrations = embed_migrations!("migrations/sqlite");
const POSTGRES: EmbeddedMigrations = embed_migrations!("migrations/postgres");
/// "kaihu" in ASCII.
const MIGRATION_LOCK: i64 = 0x6b_61_69_68_75;

/// Safe for several processes at once: one migrates while the others wait.
pub fn migrate(conn: &mut Conn) -> Result<()> {
    // A busy server hardly ever lets go of SQLite's write lock, and a command that only reads must not wait for it.
    if is_current(conn) {
        return Ok(());
    }
    match conn {
        Conn::Sqlite(_) => conn.serialised(Durability::Synced, apply_pending),
        Conn::Postgres(_) => {
            // The lock is taken outside a transaction, whose snapshot would miss migrations applied during the wait.
            conn.batch_execute(&format!("SELECT pg_advisory_lock({MIGRATION_LOCK})"))?;
            let applied = apply_pending(conn);
            conn.batch_execute(&format!("SELECT pg_advisory_unlock({MIGRATION_LOCK})"))?;
            applied
        }
    }
}

/// Whether an SQLite database has exactly this release's migrations.
fn is_current(conn: &mut Conn) -> bool {
    let Conn::Sqlite(sqlite) = conn else { return false };
    matches!(sqlite.has_pending_migration(SQLITE), Ok(false)) && matches!(unknown_migration(conn), Ok(None))
}

pub(super) fn apply_pending(conn: &mut Conn) -> Result<()> {
    if let Some(version) = unknown_migration(conn)? {
        return Err(StoreError::Setup(format!(
            "the database is from a newer release (migration {version}): upgrade Kaihu, or restore a backup"
        )));
    }
    match conn {
        Conn::Sqlite(conn) => conn.run_pending_migrations(SQLITE).map(drop),
        Conn::Postgres(conn) => conn.run_pending_migrations(POSTGRES).map(drop),
    }
    .map_err(failed)
}

/// The version of an applied migration that this release does not know. SQLite and PostgreSQL use the same versions.
pub fn unknown_migration(conn: &mut Conn) -> Result<Option<String>> {
    let known = MigrationSource::<diesel::sqlite::Sqlite>::migrations(&SQLITE).map_err(failed)?;
    let applied = on_backend!(conn, |conn| conn.applied_migrations()).map_err(failed)?;
    let unknown = applied.iter().find(|version| known.iter().all(|ours| ours.name().version() != **version));
    Ok(unknown.map(ToString::to_string))
}

fn failed(cause: impl std::fmt::Display) -> StoreError {
    StoreError::Setup(format!("cannot migrate the database: {cause}"))
}

pub fn key_id(conn: &mut Conn) -> Result<Option<String>> {
    Ok(installation::table.select(installation::key_id).first(conn).optional()?)
}

/// Records the master key's id unless one is already recorded, and returns the recorded id.
pub fn claim(conn: &mut Conn, id: &str) -> Result<Option<String>> {
    if let known @ Some(_) = key_id(conn)? {
        return Ok(known);
    }
    let row = (installation::id.eq(1), installation::key_id.eq(id));
    on_backend!(&mut *conn, |conn| diesel::insert_into(installation::table)
        .values(row)
        .on_conflict_do_nothing()
        .execute(conn))?;
    key_id(conn)
}
