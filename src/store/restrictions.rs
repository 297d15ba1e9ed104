use diesel::prelude::*;

use super::schema::restrictions::dsl::{author, restrictions, uid};
use super::{Conn, Result};
use crate::domain::restriction::RestrictionAuthor;

pub fn authors(conn: &mut Conn, whose: &str) -> Result<Vec<RestrictionAuthor>> {
    Ok(restrictions.filter(uid.eq(whose)).select(author).load(conn)?)
}

pub fn replace(conn: &mut Conn, whose: &str, authors: &[RestrictionAuthor]) -> Result<()> {
    diesel::delete(restrictions.filter(uid.eq(whose))).execute(conn)?;
    for one in authors {
        diesel::insert_into(restrictions).values((uid.eq(whose), author.eq(one))).execute(conn)?;
    }
    Ok(())
}
