use diesel::prelude::*;
use diesel::sql_types::{Nullable, Text};

use super::command::{Command, Outcome};
use super::partners::PartnerRow;
use super::schema::{flows, partners};
use super::statement::{self, HAS_STATE, Statement, Value};
use super::{Conn, Durability, Result};
use crate::domain::figures::Milestone;
use crate::domain::opening::FlowState;
use crate::domain::time::Time;

/// One open-account request of a partner.
#[derive(Clone, Queryable, Selectable, Insertable)]
#[diesel(treat_none_as_default_value = false)]
pub struct Flow {
    pub token_hash: String,
    pub partner_id: String,
    pub partner_user_id: String,
    /// Unknown until someone signs in and consents, if the partner named no user.
    pub uid: Option<String>,
    pub sealed_holder: String,
    pub notify_url: String,
    pub return_url: String,
    pub state: FlowState,
    pub expires_at: Time,
    pub order_no: Option<String>,
    /// Stored for a flow with an order number, because a repeat of that order must get the same link.
    pub sealed_token: Option<String>,
    /// The hash of the partner secret that began the flow. The same secret signs the redirect back to the partner.
    pub secret_hash: Option<String>,
    /// With `least_expiry`: the lowest cap and earliest end that the partner accepts for the authorisation.
    pub least_cap_fen: Option<i64>,
    pub least_expiry: Option<Time>,
    pub changes_card: bool,
}

impl Flow {
    pub(crate) fn is_live(&self, now: Time) -> bool {
        self.state == FlowState::Open && now < self.expires_at
    }
}

/// The columns that are no fields of `Flow`, since outside code builds that.
#[derive(Clone, Copy, Default, Queryable, Selectable, Insertable)]
#[diesel(table_name = flows, treat_none_as_default_value = false)]
pub(crate) struct FlowMarks {
    /// The partner asks only for the identity details that are due.
    pub asks_what_is_due: bool,
    /// `None` for a flow that the reports leave out.
    pub milestone: Option<Milestone>,
}

pub fn insert(conn: &mut Conn, flow: &Flow) -> Result<()> {
    add(conn, flow, FlowMarks::default())
}

pub(crate) fn add(conn: &mut Conn, flow: &Flow, marks: FlowMarks) -> Result<()> {
    diesel::insert_into(flows::table).values((flow, marks)).execute(conn)?;
    Ok(())
}

pub(crate) fn note_signed_in(token_hash: String) -> Command {
    Command::new(Durability::Written, move |conn| {
        let sql = "UPDATE flows SET milestone = ? WHERE token_hash = ?";
        let values = [Milestone::SignedIn.as_str(), &token_hash].map(Value::Text);
        Ok(Outcome::applied_if(statement::run(conn, sql, values)? == 1))
    })
}

pub fn find(conn: &mut Conn, token_hash: &str) -> Result<Option<Flow>> {
    Ok(on_backend!(conn, |conn| flows::table.find(token_hash).select(Flow::as_select()).first(conn)).optional()?)
}

pub(crate) fn find_with_partner(conn: &mut Conn, token_hash: &str) -> Result<Option<(Flow, PartnerRow, FlowMarks)>> {
    let with_partner = flows::table.inner_join(partners::table.on(partners::id.eq(flows::partner_id)));
    let found = with_partner.filter(flows::token_hash.eq(token_hash));
    Ok(on_backend!(conn, |conn| {
        found.select((Flow::as_select(), PartnerRow::as_select(), FlowMarks::as_select())).first(conn)
    })
    .optional()?)
}

#[diesel::dsl::auto_type(no_type_alias)]
pub(super) fn overdue_by(now: Time) -> _ {
    let open: FlowState = FlowState::Open;
    flows::table.filter(flows::state.eq(open).and(flows::expires_at.le(now)))
}

pub fn overdue(conn: &mut Conn, now: Time, limit: i64) -> Result<Vec<Flow>> {
    Ok(on_backend!(conn, |conn| overdue_by(now).select(Flow::as_select()).limit(limit).load(conn))?)
}

pub fn set_user(conn: &mut Conn, token_hash: &str, uid: &str) -> Result<()> {
    diesel::update(flows::table.find(token_hash)).set(flows::uid.eq(uid)).execute(conn)?;
    Ok(())
}

/// Ends an open flow and erases the stated name and ID number. False if the flow was no longer open.
pub fn end(conn: &mut Conn, token_hash: &str, state: FlowState) -> Result<bool> {
    Ok(end_at_milestone(conn, token_hash, state)?.is_some())
}

/// `end`, which gives the milestone of a flow that was still open.
pub(crate) fn end_at_milestone(
    conn: &mut Conn,
    token_hash: &str,
    state: FlowState,
) -> Result<Option<Option<Milestone>>> {
    let sql = format!(
        "UPDATE flows SET state = ?, sealed_holder = '' WHERE token_hash = ? AND {HAS_STATE} RETURNING milestone"
    );
    let values = [state.as_str(), token_hash, FlowState::Open.as_str()].map(Value::Text);
    let ending = Statement::<Nullable<Text>>::new(&sql, values);
    Ok(on_backend!(conn, |conn| ending.get_result(conn)).optional()?)
}

pub(crate) fn clear_changes_card(conn: &mut Conn, token_hash: &str) -> Result<()> {
    diesel::update(flows::table.find(token_hash)).set(flows::changes_card.eq(false)).execute(conn)?;
    Ok(())
}

pub(crate) fn live_of_order(conn: &mut Conn, partner_id: &str, order_no: &str, now: Time) -> Result<Option<Flow>> {
    let of_order = flows::table.filter(flows::partner_id.eq(partner_id).and(flows::order_no.eq(order_no)));
    let all: Vec<Flow> = on_backend!(conn, |conn| of_order.select(Flow::as_select()).load(conn))?;
    Ok(all.into_iter().find(|flow| flow.is_live(now)))
}

pub(crate) fn open_of_user(conn: &mut Conn, uid: &str) -> Result<Vec<Flow>> {
    let all: Vec<Flow> =
        on_backend!(conn, |conn| flows::table.filter(flows::uid.eq(uid)).select(Flow::as_select()).load(conn))?;
    Ok(all.into_iter().filter(|flow| flow.state == FlowState::Open).collect())
}
