//! Pictures of identity documents.

use diesel::prelude::*;

use super::schema::pictures;
use super::{Conn, Result};
use crate::domain::time::Time;

#[derive(Queryable, Insertable)]
#[diesel(table_name = pictures, treat_none_as_default_value = false)]
pub struct PictureRow {
    pub id: String,
    pub uid: String,
    pub sealed_key: String,
    pub expires_at: Option<Time>,
    pub encrypted_jpeg: Vec<u8>,
}

#[diesel::dsl::auto_type(no_type_alias)]
fn live<'a>(id: &'a str, now: Time) -> _ {
    pictures::table.filter(pictures::id.eq(id)).filter(pictures::expires_at.is_null().or(pictures::expires_at.gt(now)))
}

pub fn replace(conn: &mut Conn, row: &PictureRow) -> Result<()> {
    delete(conn, &row.id)?;
    diesel::insert_into(pictures::table).values(row).execute(conn)?;
    Ok(())
}

pub fn find(conn: &mut Conn, id: &str, now: Time) -> Result<Option<PictureRow>> {
    Ok(live(id, now).first(conn).optional()?)
}

pub fn exists(conn: &mut Conn, id: &str, now: Time) -> Result<bool> {
    Ok(live(id, now).count().get_result::<i64>(conn)? > 0)
}

/// Gives a picture another id, and takes away its expiry.
pub fn keep_as(conn: &mut Conn, id: &str, new_id: &str) -> Result<()> {
    let kept = (pictures::id.eq(new_id), pictures::expires_at.eq(None::<Time>));
    diesel::update(pictures::table.find(id)).set(kept).execute(conn)?;
    Ok(())
}

pub fn delete(conn: &mut Conn, id: &str) -> Result<()> {
    diesel::delete(pictures::table.find(id)).execute(conn)?;
    Ok(())
}

pub fn delete_unless_kept_past(conn: &mut Conn, uid: &str, time: Time) -> Result<()> {
    let unkept = pictures::expires_at.is_null().or(pictures::expires_at.le(time));
    diesel::delete(pictures::table.filter(pictures::uid.eq(uid).and(unkept))).execute(conn)?;
    Ok(())
}

/// Gives an expiry to each of the user's pictures that has none.
pub fn keep_until(conn: &mut Conn, uid: &str, time: Time) -> Result<()> {
    let lasting = pictures::table.filter(pictures::uid.eq(uid).and(pictures::expires_at.is_null()));
    diesel::update(lasting).set(pictures::expires_at.eq(time)).execute(conn)?;
    Ok(())
}
