use diesel::prelude::*;

use super::schema::authentications::dsl::{authentications, session_id};
use super::statement::{Statement, Value};
use super::{Conn, Result};
use crate::domain::assurance::{Proof, Things};
use crate::domain::session::SignInMethod;
use crate::domain::time::Time;

/// The last time that a method was shown in a session.
#[derive(Clone, Queryable, Selectable)]
#[diesel(table_name = super::schema::authentications)]
pub struct AuthenticationRow {
    pub session_id: String,
    pub method: SignInMethod,
    pub at: Time,
    counts_as: Things,
    /// When it was last enough alone. A later, weaker proof by the same method must not take that strength away.
    enough_alone_at: Option<Time>,
}

impl AuthenticationRow {
    pub fn proofs(&self) -> impl Iterator<Item = Proof> + use<> {
        let latest = Proof { counts_as: self.counts_as, ..Proof::plain(self.method, self.at) };
        let enough = self.enough_alone_at.map(|time| Proof { at: time, is_enough_alone: true, ..latest });
        enough.into_iter().chain((self.enough_alone_at != Some(self.at)).then_some(latest))
    }
}

/// The SQL and values that insert these proofs, whose methods must differ.
pub(super) fn inserting<'a>(session: &'a str, proofs: &[Proof]) -> (String, Vec<Value<'a>>) {
    let (mut rows, mut values) = (Vec::new(), Vec::new());
    for proof in proofs {
        rows.push(if proof.is_enough_alone { "(?, ?, ?, ?, ?)" } else { "(?, ?, ?, ?, NULL)" });
        values.extend([session, proof.method.as_str()].map(Value::Text));
        values.extend([proof.at.0, proof.counts_as.into()].map(Value::Number));
        values.extend(proof.is_enough_alone.then_some(Value::Number(proof.at.0)));
    }
    let columns = "session_id, method, at, counts_as, enough_alone_at";
    (format!("INSERT INTO authentications ({columns}) VALUES {}", rows.join(", ")), values)
}

pub fn record(conn: &mut Conn, session: &str, proof: Proof) -> Result<()> {
    let (insert, values) = inserting(session, &[proof]);
    let sql = format!(
        "{insert} ON CONFLICT (session_id, method) DO UPDATE SET at = excluded.at, counts_as = excluded.counts_as, \
         enough_alone_at = COALESCE(excluded.enough_alone_at, authentications.enough_alone_at)"
    );
    let statement = Statement::<()>::new(&sql, values);
    on_backend!(conn, |conn| statement.execute(conn))?;
    Ok(())
}

pub fn clear(conn: &mut Conn, session: &str) -> Result<()> {
    diesel::delete(authentications.filter(session_id.eq(session))).execute(conn)?;
    Ok(())
}
