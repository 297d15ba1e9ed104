//! Deprecated queries, kept because a release made them public. Each module here is re-exported by the store module of
//! the same name, and nothing else in this crate may use them.

use rocket_sync_db_pools::Config;

use super::{Conn, Database, Result, SqliteAccess, StoreError};

impl Database {
    #[deprecated = "`App::open` connects by itself"]
    pub async fn connect(config: &Config) -> Result<Self> {
        Self::open(config, SqliteAccess::ReadWrite).await
    }

    /// For a few look-ups by key.
    #[deprecated = "use `read`"]
    pub async fn glance<T, E>(
        &self,
        work: impl FnOnce(&mut Conn) -> std::result::Result<T, E> + Send + 'static,
    ) -> std::result::Result<T, E>
    where
        T: Send + 'static,
        E: From<StoreError> + Send + 'static,
    {
        self.read_by_key(work).await
    }
}

pub(super) mod audit {

    use crate::store::{Conn, Result};

    use crate::store::audit::AuditEntry;

    /// Writes the entry and its event.
    #[deprecated = "Kaihu no longer uses it"]
    pub fn append(conn: &mut Conn, entry: &AuditEntry) -> Result<()> {
        crate::store::journal::Journal { audit: vec![entry.clone()], ..Default::default() }.write(conn)
    }
}

pub(super) mod bank_accounts {
    use crate::domain::opening::BankAccountKind;
    use crate::store::schema::{authorisations, bank_accounts};
    use crate::store::{Conn, Result};
    use diesel::prelude::*;

    use crate::domain::time::Time;
    use crate::store::bank_accounts::Authorisation;

    /// The columns that a bank account had in 0.2.0.
    #[derive(Clone, Queryable, Selectable, Insertable)]
    #[diesel(table_name = bank_accounts)]
    pub struct BankAccountRow {
        pub uid: String,
        pub kind: BankAccountKind,
        pub sealed_details: String,
        pub trade_password_set: bool,
        pub opened_at: Time,
        pub suspended: bool,
    }

    #[deprecated = "Kaihu no longer uses it"]
    pub fn insert(conn: &mut Conn, row: &BankAccountRow) -> Result<()> {
        diesel::insert_into(bank_accounts::table).values(row).execute(conn)?;
        Ok(())
    }

    #[deprecated = "Kaihu no longer uses it"]
    pub fn of_user(conn: &mut Conn, uid: &str) -> Result<Vec<BankAccountRow>> {
        let theirs = bank_accounts::table.filter(bank_accounts::uid.eq(uid)).order(bank_accounts::kind.desc());
        Ok(on_backend!(conn, |conn| theirs.select(BankAccountRow::as_select()).load(conn))?)
    }

    #[deprecated = "Kaihu no longer uses it"]
    pub fn live_authorisations(conn: &mut Conn, uid: &str, now: Time) -> Result<Vec<Authorisation>> {
        Ok(on_backend!(conn, |conn| authorisations::table
            .filter(authorisations::uid.eq(uid).and(authorisations::expires_at.gt(now)))
            .order(authorisations::granted_at)
            .load(conn))?)
    }
}

pub(super) mod bank_operations {
    use crate::store::schema::bank_operations::{self as operations, table};
    use diesel::prelude::*;

    use crate::domain::opening::{DeclineReason, OperationKind, OperationState};
    use crate::domain::time::Time;
    use crate::store::bank_operations::{due_by, record_outcome};
    use crate::store::{Conn, Result};

    /// The columns that a call to the bank had in 0.2.0.
    #[derive(Clone, Queryable, Selectable, Insertable)]
    #[diesel(table_name = operations, treat_none_as_default_value = false)]
    pub struct Operation {
        pub idempotency_key: String,
        pub uid: String,
        pub partner_id: String,
        pub flow_hash: Option<String>,
        pub kind: OperationKind,
        pub state: OperationState,
        pub sealed_request: Option<String>,
        pub document_index: Option<String>,
        pub decline_reason: Option<DeclineReason>,
        pub created_at: Time,
        pub next_check_at: Time,
        pub awaits_staff: bool,
        pub sealed_card: Option<String>,
    }

    #[deprecated = "Kaihu no longer uses it"]
    pub fn insert(conn: &mut Conn, operation: &Operation) -> Result<()> {
        diesel::insert_into(table).values(operation).execute(conn)?;
        Ok(())
    }

    #[deprecated = "Kaihu no longer uses it"]
    pub fn latest(conn: &mut Conn, uid: &str) -> Result<Option<Operation>> {
        let of_user = table.filter(operations::uid.eq(uid)).order(operations::id.desc());
        Ok(on_backend!(conn, |conn| of_user.select(Operation::as_select()).first(conn)).optional()?)
    }

    #[deprecated = "Kaihu no longer uses it"]
    pub fn oldest_pending(conn: &mut Conn, uid: &str) -> Result<Option<Operation>> {
        let pending = table.filter(operations::uid.eq(uid).and(operations::state.eq(OperationState::Pending)));
        Ok(on_backend!(conn, |conn| pending.order(operations::id).select(Operation::as_select()).first(conn))
            .optional()?)
    }

    #[deprecated = "Kaihu no longer uses it"]
    pub fn due(conn: &mut Conn, now: Time, limit: i64) -> Result<Vec<Operation>> {
        let due = due_by(now).order((operations::next_check_at, operations::id));
        Ok(due.select(Operation::as_select()).limit(limit).load(conn)?)
    }

    #[deprecated = "Kaihu no longer uses it"]
    pub fn check_again_at(conn: &mut Conn, key: &str, time: Time) -> Result<()> {
        let pending = operations::idempotency_key.eq(key).and(operations::state.eq(OperationState::Pending));
        diesel::update(table.filter(pending)).set(operations::next_check_at.eq(time)).execute(conn)?;
        Ok(())
    }

    /// Records the outcome of a pending call. False if the call was no longer pending.
    #[deprecated = "Kaihu no longer uses it"]
    pub fn settle(conn: &mut Conn, key: &str, declined: Option<DeclineReason>) -> Result<bool> {
        Ok(record_outcome(conn, key, declined)?.is_some())
    }

    /// Who is waiting for the bank to open an account on this document.
    #[deprecated = "Kaihu no longer uses it"]
    pub fn pending_holder(conn: &mut Conn, document_index: &str) -> Result<Option<String>> {
        // Not by state: reading all pending calls would make unrelated openings retry.
        let holders = table.filter(operations::document_index.eq(document_index)).select(operations::uid);
        Ok(on_backend!(conn, |conn| holders.first(conn)).optional()?)
    }
}

pub(super) mod copy {

    use crate::store::{Conn, Result};

    #[deprecated = "Kaihu no longer uses it"]
    pub fn replace_with(conn: &mut Conn, path: &str) -> Result<()> {
        crate::store::copy::replace_and(conn, path, |_| Ok(()))
    }
}

pub(super) mod customers {
    use crate::store::schema::customers;
    use crate::store::{Conn, Result};
    use diesel::prelude::*;

    use crate::store::customers::CustomerRow;

    #[deprecated = "Kaihu no longer uses it"]
    pub fn find(conn: &mut Conn, customer_no: &str) -> Result<Option<CustomerRow>> {
        Ok(on_backend!(conn, |conn| customers::table.find(customer_no).first(conn)).optional()?)
    }
}

pub(super) mod hosted_users {
    use crate::store::schema::hosted_users;
    use crate::store::{Conn, Result};
    use diesel::prelude::*;

    #[deprecated = "Kaihu no longer uses it"]
    pub fn delete_of_user(conn: &mut Conn, uid: &str) -> Result<()> {
        diesel::delete(hosted_users::table.filter(hosted_users::uid.eq(uid))).execute(conn)?;
        Ok(())
    }
}

pub(super) mod identifiers {
    use crate::store::schema::identifiers;
    use crate::store::{Conn, Result};
    use diesel::prelude::*;

    use crate::store::identifiers::IdentifierRow;

    #[deprecated = "Kaihu no longer uses it"]
    pub fn of_user(conn: &mut Conn, uid: &str) -> Result<Vec<IdentifierRow>> {
        Ok(on_backend!(conn, |conn| identifiers::table.filter(identifiers::uid.eq(uid)).load(conn))?)
    }
}

pub(super) mod lockouts {
    use crate::domain::lockout::Lockout;
    use crate::domain::password::PasswordKind;
    use crate::domain::time::Time;
    use crate::store::schema::lockouts::dsl::{failures, lockouts, resets_at};
    use crate::store::{Conn, Result};
    use diesel::prelude::*;

    #[deprecated = "Kaihu no longer uses it"]
    pub fn current(conn: &mut Conn, whose: &str, which: PasswordKind, now: Time) -> Result<Option<Lockout>> {
        let row = on_backend!(conn, |conn| lockouts.find((whose, which)).select((failures, resets_at)).first(conn))
            .optional()?;
        Ok(row.and_then(|(count, until)| Lockout { failures: count, resets_at: until }.at(now)))
    }
}

pub(super) mod outbox {
    use diesel::prelude::*;

    use crate::store::schema::outbox;

    use crate::store::{Conn, Result};

    use crate::store::outbox::Envelope;

    #[deprecated = "Kaihu no longer uses it"]
    pub fn insert(conn: &mut Conn, envelope: &Envelope) -> Result<()> {
        diesel::insert_into(outbox::table).values(envelope).execute(conn)?;
        Ok(())
    }
}

pub(super) mod sessions {

    use diesel::prelude::*;

    use crate::store::schema::sessions;

    use crate::store::{Conn, Result};

    use crate::domain::time::Time;
    use crate::store::sessions::Session;

    #[deprecated = "Kaihu no longer uses it"]
    pub fn insert(conn: &mut Conn, session: &Session) -> Result<()> {
        on_backend!(conn, |conn| diesel::insert_into(sessions::table).values(session).execute(conn))?;
        Ok(())
    }

    #[deprecated = "Kaihu no longer uses it"]
    pub fn find_live(conn: &mut Conn, id: &str, now: Time) -> Result<Option<Session>> {
        Ok(on_backend!(conn, |conn| sessions::table.find(id).filter(sessions::expires_at.gt(now)).first(conn))
            .optional()?)
    }
}

pub(super) mod sweep {

    use crate::store::{Conn, Result};

    use crate::domain::time::Time;

    /// Deletes expired rows. This only frees space: every query checks expiry for itself.
    #[deprecated = "Kaihu no longer uses it"]
    pub fn expired(conn: &mut Conn, now: Time) -> Result<()> {
        while crate::store::sweep::batch(conn, now)? {}
        Ok(())
    }
}

pub(super) mod tickets {

    use crate::domain::time::Time;
    use crate::store::{Conn, Result};

    #[deprecated = "Kaihu no longer uses it"]
    pub fn mark_validated(conn: &mut Conn, ticket_hash: &str, sealed_ticket: &str, keep_until: Time) -> Result<()> {
        crate::store::tickets::mark(conn, ticket_hash, sealed_ticket, keep_until).map(drop)
    }
}

pub(super) mod users {
    use crate::store::schema::users;
    use crate::store::{Conn, Result};
    use diesel::prelude::*;

    use crate::store::users::User;

    #[deprecated = "Kaihu no longer uses it"]
    pub fn insert(conn: &mut Conn, user: &User) -> Result<()> {
        diesel::insert_into(users::table).values(user).execute(conn)?;
        Ok(())
    }
}
