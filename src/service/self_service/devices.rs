//! The browsers and apps that a user is signed in on.

use crate::domain::assurance::Action;
use crate::domain::event::{Change, Event};
use crate::domain::session::SignInMethod;
use crate::service::auth::permits;
use crate::service::auth::sessions::{self, Tokens};
use crate::service::kernel::{Ctx, Result};
use crate::store::audit::{self, AuditEntry};
use crate::store::facts::{self, Key};
use crate::store::sessions::Session;

pub struct Activity {
    pub current_id: String,
    pub sessions: Vec<Session>,
    pub recent: Vec<AuditEntry>,
    /// The sign-in methods used in each of `sessions`, in the same order.
    pub methods: Vec<Vec<SignInMethod>>,
}

pub async fn activity(ctx: &Ctx) -> Result<Activity> {
    ctx.read(|tx| {
        let (own, account) = sessions::signed_in(tx)?;
        let recent = audit::latest_of_user(tx.conn, account.uid(), Event::FOR_STAFF_ONLY, 20)?;
        let live = sessions::live_of(tx, account.uid())?;
        let shown: Vec<_> = facts::load(tx.conn, Key::Uid(account.uid()))?.unwrap_or_default();
        let methods_of = |session| sessions::methods_shown(session, &shown).into_iter().map(|(method, _)| method);
        let methods = live.iter().map(|session| methods_of(session).collect()).collect();
        Ok(Activity { current_id: own.id, sessions: live, recent, methods })
    })
    .await
}

/// Ends one of the caller's other sessions, or with no id all of them, and forgets every other browser.
/// Gives this browser's new tokens.
pub(crate) async fn end_others(ctx: &Ctx, id: Option<String>) -> Result<Option<Tokens>> {
    ctx.write(move |tx| {
        let permitted = permits::obtain(tx, Action::LowerRisk)?;
        let ends = |other: &str| id.as_ref().is_none_or(|id| id == other);
        let (ended, tokens) = sessions::end_from(tx, permitted.session()?, ends)?;
        match ended {
            0 => tx.record(Event::BrowsersForgotten, permitted.uid(), &[])?,
            count => tx.record(Event::SessionsEnded, permitted.uid(), &[Change::removed("sessions", count)])?,
        }
        Ok(tokens)
    })
    .await
}
