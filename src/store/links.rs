use diesel::prelude::*;

use super::schema::partner_links;
use super::{Conn, Result};
use crate::domain::opening::FlowState;
use crate::domain::time::Time;

/// Ties a user to a partner's own id for them.
#[derive(Clone, Queryable, Selectable, Insertable)]
#[diesel(table_name = partner_links, treat_none_as_default_value = false)]
pub struct Link {
    pub partner_id: String,
    pub partner_user_id: String,
    pub uid: String,
    /// The user opened or confirmed the bank account in this partner's flow.
    pub account_shared: bool,
    /// Where the partner last asked to be notified.
    pub notify_url: Option<String>,
    pub created_at: Time,
    /// The account has changed hands, and its new owner has not yet confirmed that this link is theirs.
    pub in_question: bool,
    /// Whether the user is a borrower, as set by this partner.
    /// For this partner only, it overrides the user's subscription.
    pub is_borrower: Option<bool>,
    /// How the user's last flow with this partner ended, if it ended without an authorisation.
    pub flow_ended: Option<FlowState>,
}

impl Link {
    pub(crate) fn new(partner_id: &str, partner_user_id: &str, uid: &str, now: Time) -> Self {
        Self {
            partner_id: partner_id.to_owned(),
            partner_user_id: partner_user_id.to_owned(),
            uid: uid.to_owned(),
            account_shared: false,
            notify_url: None,
            created_at: now,
            in_question: false,
            is_borrower: None,
            flow_ended: None,
        }
    }
}

pub fn insert(conn: &mut Conn, link: &Link) -> Result<()> {
    diesel::insert_into(partner_links::table).values(link).execute(conn)?;
    Ok(())
}

pub fn find(conn: &mut Conn, partner_id: &str, partner_user_id: &str) -> Result<Option<Link>> {
    Ok(on_backend!(conn, |conn| partner_links::table.find((partner_id, partner_user_id)).first(conn)).optional()?)
}

#[diesel::dsl::auto_type(no_type_alias)]
fn joining<'a>(uid: &'a str, partner_id: &'a str) -> _ {
    partner_links::table.filter(partner_links::uid.eq(uid).and(partner_links::partner_id.eq(partner_id)))
}

pub fn between(conn: &mut Conn, uid: &str, partner_id: &str) -> Result<Option<Link>> {
    Ok(on_backend!(conn, |conn| joining(uid, partner_id).first(conn)).optional()?)
}

pub fn of_user(conn: &mut Conn, uid: &str) -> Result<Vec<Link>> {
    Ok(on_backend!(conn, |conn| partner_links::table
        .filter(partner_links::uid.eq(uid))
        .order(partner_links::created_at)
        .load(conn))?)
}

pub fn share_account(conn: &mut Conn, uid: &str, partner_id: &str) -> Result<()> {
    diesel::update(joining(uid, partner_id)).set(partner_links::account_shared.eq(true)).execute(conn)?;
    Ok(())
}

pub(crate) fn stop_sharing_account(conn: &mut Conn, uid: &str) -> Result<()> {
    let theirs = partner_links::table.filter(partner_links::uid.eq(uid));
    diesel::update(theirs).set(partner_links::account_shared.eq(false)).execute(conn)?;
    Ok(())
}

pub fn set_notify_url(conn: &mut Conn, uid: &str, partner_id: &str, url: &str) -> Result<()> {
    diesel::update(joining(uid, partner_id)).set(partner_links::notify_url.eq(url)).execute(conn)?;
    Ok(())
}

/// Stores a new flow's notification URL, and clears how the last flow ended.
pub(crate) fn begin_flow(conn: &mut Conn, uid: &str, partner_id: &str, notify_url: &str) -> Result<()> {
    let begun = (partner_links::notify_url.eq(notify_url), partner_links::flow_ended.eq(None::<FlowState>));
    diesel::update(joining(uid, partner_id)).set(begun).execute(conn)?;
    Ok(())
}

pub fn delete(conn: &mut Conn, uid: &str, partner_id: &str) -> Result<()> {
    diesel::delete(joining(uid, partner_id)).execute(conn)?;
    Ok(())
}

pub(crate) fn set_in_question(conn: &mut Conn, uid: &str, partner_id: &str, is_so: bool) -> Result<()> {
    diesel::update(joining(uid, partner_id)).set(partner_links::in_question.eq(is_so)).execute(conn)?;
    Ok(())
}

pub(crate) fn set_is_borrower(conn: &mut Conn, uid: &str, partner_id: &str, is_so: bool) -> Result<()> {
    diesel::update(joining(uid, partner_id)).set(partner_links::is_borrower.eq(is_so)).execute(conn)?;
    Ok(())
}

pub(crate) fn set_flow_ended(conn: &mut Conn, uid: &str, partner_id: &str, how: Option<FlowState>) -> Result<()> {
    diesel::update(joining(uid, partner_id)).set(partner_links::flow_ended.eq(how)).execute(conn)?;
    Ok(())
}

/// A page of the partner's links, ordered by the partner's own user ids.
pub(crate) fn of_partner(conn: &mut Conn, partner_id: &str, after: &str, limit: i64) -> Result<Vec<Link>> {
    let later = partner_links::partner_id.eq(partner_id).and(partner_links::partner_user_id.gt(after));
    Ok(partner_links::table.filter(later).order(partner_links::partner_user_id).limit(limit).load(conn)?)
}
