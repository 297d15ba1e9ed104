//! A partner's logo, and where it is notified by default. They are apart from `PartnerRow`, which outside code builds.

use diesel::prelude::*;

use super::partners::PartnerRow;
use super::schema::{partner_extras, partners};
use super::{Conn, Result};

/// A partner, its `notify_url` and its logo's version.
type WithExtras = (PartnerRow, Option<String>, Option<String>);

pub fn with_all_partners(conn: &mut Conn) -> Result<Vec<WithExtras>> {
    let joined = partners::table.left_join(partner_extras::table.on(partner_extras::partner_id.eq(partners::id)));
    let (url, version) = (partner_extras::notify_url.nullable(), partner_extras::logo_version.nullable());
    Ok(on_backend!(conn, |conn| joined.select((partners::all_columns, url, version)).order(partners::id).load(conn))?)
}

pub fn notify_url(conn: &mut Conn, partner_id: &str) -> Result<Option<String>> {
    let url = partner_extras::table.find(partner_id).select(partner_extras::notify_url);
    Ok(on_backend!(conn, |conn| url.first::<Option<String>>(conn)).optional()?.flatten())
}

pub fn logo(conn: &mut Conn, partner_id: &str) -> Result<Option<Vec<u8>>> {
    let logo = partner_extras::table.find(partner_id).select(partner_extras::logo);
    Ok(on_backend!(conn, |conn| logo.first::<Option<Vec<u8>>>(conn)).optional()?.flatten())
}

macro_rules! upsert {
    ($conn:ident, $partner_id:ident, $values:expr) => {
        on_backend!($conn, |conn| diesel::insert_into(partner_extras::table)
            .values((partner_extras::partner_id.eq($partner_id), $values))
            .on_conflict(partner_extras::partner_id)
            .do_update()
            .set($values)
            .execute(conn))
    };
}

pub fn set_notify_url(conn: &mut Conn, partner_id: &str, url: Option<&str>) -> Result<()> {
    upsert!(conn, partner_id, partner_extras::notify_url.eq(url))?;
    Ok(())
}

pub fn set_logo(conn: &mut Conn, partner_id: &str, version: Option<&str>, logo: Option<&[u8]>) -> Result<()> {
    upsert!(conn, partner_id, (partner_extras::logo_version.eq(version), partner_extras::logo.eq(logo)))?;
    Ok(())
}
