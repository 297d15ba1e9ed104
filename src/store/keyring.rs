use diesel::prelude::*;
use diesel::sql_types::BigInt;

use super::schema::{installation, keyring};
use super::statement::Statement;
use super::{Conn, Result, StoreError};

/// Counts the changes to the ring.
pub fn generation(conn: &mut Conn) -> Result<i64> {
    Ok(on_backend!(conn, |conn| installation::table.select(installation::key_generation).first(conn))?)
}

/// The error for a transaction whose snapshot has an older key ring than this process. A retry will see the newer ring.
pub fn stale_key_ring_error() -> StoreError {
    let cause = "the keyring is older than this process's: if a backup was restored, restart";
    StoreError::Contended(diesel::result::Error::QueryBuilderError(cause.into()))
}

/// The id of each key that opens the ring, and the ring as that key seals it.
pub fn copies(conn: &mut Conn) -> Result<Vec<(String, String)>> {
    Ok(keyring::table.load(conn)?)
}

/// Replaces the stored ring. The key id of the first of `copies` becomes the installation's key id.
pub fn replace(conn: &mut Conn, generation: i64, copies: &[(String, String)]) -> Result<()> {
    diesel::delete(keyring::table).execute(conn)?;
    for (id, sealed) in copies {
        diesel::insert_into(keyring::table)
            .values((keyring::key_id.eq(id), keyring::sealed_ring.eq(sealed)))
            .execute(conn)?;
    }
    let known_by = copies.first().map(|(id, _)| installation::key_id.eq(id));
    diesel::update(installation::table).set((known_by, installation::key_generation.eq(generation))).execute(conn)?;
    Ok(())
}

/// Whether the `keyring` table exists. A backup made by release 0.1.0 lacks it.
pub fn exists(conn: &mut Conn) -> Result<bool> {
    let Conn::Sqlite(conn) = conn else { return Ok(true) };
    let tables = Statement::<BigInt>::new("SELECT count(*) FROM sqlite_master WHERE name = 'keyring'", []);
    Ok(tables.get_result::<i64>(conn)? > 0)
}
