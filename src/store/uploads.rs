use diesel::prelude::*;

use super::schema::uploads;
use super::{Conn, Result};
use crate::domain::time::Time;

pub fn insert(conn: &mut Conn, id: &str, sealed_file: &[u8], expires_at: Time) -> Result<()> {
    let row = (uploads::id.eq(id), uploads::sealed_file.eq(sealed_file), uploads::expires_at.eq(expires_at));
    diesel::insert_into(uploads::table).values(row).execute(conn)?;
    Ok(())
}

pub fn find_live(conn: &mut Conn, id: &str, now: Time) -> Result<Option<Vec<u8>>> {
    Ok(uploads::table
        .find(id)
        .filter(uploads::expires_at.gt(now))
        .select(uploads::sealed_file)
        .first(conn)
        .optional()?)
}

pub(crate) fn ids(conn: &mut Conn) -> Result<Vec<String>> {
    Ok(uploads::table.select(uploads::id).load(conn)?)
}

/// If `sealed_file` is `None`, deletes the upload.
pub(crate) fn replace_file(conn: &mut Conn, id: &str, sealed_file: Option<Vec<u8>>) -> Result<()> {
    match sealed_file {
        Some(file) => diesel::update(uploads::table.find(id)).set(uploads::sealed_file.eq(file)).execute(conn),
        None => diesel::delete(uploads::table.find(id)).execute(conn),
    }?;
    Ok(())
}
