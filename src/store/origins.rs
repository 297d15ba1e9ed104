//! Where each credential came from.

use diesel::prelude::*;
use serde::{Deserialize, Serialize};

use super::schema::origins;
use super::statement::{Statement, Value};
use super::{Conn, Result};
use crate::domain::assurance::{Thing, Things};
use crate::domain::session::SignInMethod;
use crate::domain::time::Time;

#[derive(Clone, Queryable, Selectable, Serialize, Deserialize)]
#[diesel(table_name = origins)]
pub struct OriginRow {
    /// A uid, or a hosted user's number.
    pub owner: String,
    /// The `name` of its method. For a passkey or a linked account, a space and its id or provider follow.
    pub credential: String,
    pub made_at: Time,
    pub made_with: Things,
    pub counts_as: Things,
    /// The session and the hold in which it was made, if any.
    pub session_id: Option<String>,
    pub hold_id: Option<String>,
}

impl OriginRow {
    /// For a credential that an `open` or `member` partner supplied.
    pub fn by_partner(owner: &str, method: SignInMethod, made_at: Time) -> Self {
        let (owner, credential, partner) = (owner.to_owned(), name(method).to_owned(), Thing::Partner.into());
        Self { owner, credential, made_at, made_with: partner, counts_as: partner, session_id: None, hold_id: None }
    }
}

/// The stored name of the credential that a method shows.
pub fn name(method: SignInMethod) -> &'static str {
    match method {
        SignInMethod::Password | SignInMethod::PasswordByCode => "login password",
        SignInMethod::PayPassword => "payment password",
        SignInMethod::Code => "mobile",
        SignInMethod::EmailCode => "email",
        SignInMethod::IdNumber | SignInMethod::PartnerFlow => "identity",
        other => other.as_str(),
    }
}

/// The statement of `save`, for running together with the write of the credential itself.
pub(super) fn saving(row: &OriginRow) -> Statement<'_> {
    let sql = "INSERT INTO origins (owner, credential, made_at, made_with, counts_as, session_id, hold_id) \
        VALUES (?, ?, ?, ?, ?, ?, ?) ON CONFLICT (owner, credential) DO UPDATE SET made_at = excluded.made_at, \
        made_with = excluded.made_with, counts_as = excluded.counts_as, session_id = excluded.session_id, \
        hold_id = excluded.hold_id";
    let names = [Value::Text(&row.owner), Value::Text(&row.credential)];
    let numbers = [row.made_at.0, row.made_with.into(), row.counts_as.into()].map(Value::Number);
    let ids = [row.session_id.as_deref(), row.hold_id.as_deref()].map(Value::MaybeText);
    Statement::new(sql, names.into_iter().chain(numbers).chain(ids))
}

pub fn save(conn: &mut Conn, row: &OriginRow) -> Result<()> {
    on_backend!(conn, |conn| saving(row).execute(conn))?;
    Ok(())
}

pub fn set_counts_as(conn: &mut Conn, owner: &str, method: SignInMethod, things: Things) -> Result<()> {
    let row = origins::table.find((owner, name(method)));
    diesel::update(row).set(origins::counts_as.eq(i64::from(things))).execute(conn)?;
    Ok(())
}

pub fn delete(conn: &mut Conn, owner: &str, method: SignInMethod) -> Result<()> {
    diesel::delete(origins::table.find((owner, name(method)))).execute(conn)?;
    Ok(())
}

pub fn delete_all(conn: &mut Conn, owner: &str) -> Result<()> {
    diesel::delete(origins::table.filter(origins::owner.eq(owner))).execute(conn)?;
    Ok(())
}
