//! What is stored about one owner's passwords. The owner is a user, a hosted user or a staff member.

use crate::domain::assurance::{Hold, Origin};
use crate::domain::lockout::Lockout;
use crate::domain::password::PasswordKind;
use crate::domain::session::SignInMethod;
use crate::domain::time::Time;
use crate::service::kernel::{ReadTx, Result, present};
use crate::store::facts::{self, Key, facts};
use crate::store::lockouts::LockoutRow;
use crate::store::origins::{self, OriginRow};
use crate::store::passwords::PasswordRow;
use crate::store::safeguards::Safeguards;

facts! {
    #[derive(Clone)]
    pub(crate) struct PasswordFacts {
        passwords: Vec<PasswordRow>,
        lockouts: Vec<LockoutRow>,
        pub safeguards: Option<Safeguards>,
        /// The origins of all the owner's credentials, and not only of their passwords.
        origins: Vec<OriginRow>,
    }
}

impl PasswordFacts {
    pub fn load(tx: &mut ReadTx, owner: &str) -> Result<Self> {
        present(facts::load(tx.conn, Key::Uid(owner))?, "the facts of a password's owner")
    }

    pub fn get(&self, kind: PasswordKind) -> Option<&PasswordRow> {
        self.passwords.iter().find(|password| password.kind == kind)
    }

    pub fn has(&self, kind: PasswordKind) -> bool {
        self.get(kind).is_some()
    }

    pub fn origin_row(&self, method: SignInMethod) -> Option<&OriginRow> {
        self.origins.iter().find(|row| row.credential == origins::name(method))
    }

    /// Where a credential came from, as the session with this id sees it.
    pub fn origin(&self, method: SignInMethod, session_id: Option<&str>) -> Origin {
        self.origin_row(method).map(|row| self.read_origin(row, session_id)).unwrap_or_default()
    }

    /// The origin of the owner's `count` passkeys, which are shown as one. It matters only if all are from this session.
    pub fn origin_of_passkeys(&self, count: usize, session_id: Option<&str>) -> Origin {
        let rows = self.origins.iter().filter(|row| row.credential.starts_with(origins::name(SignInMethod::Passkey)));
        let new: Vec<_> =
            rows.map(|row| self.read_origin(row, session_id)).filter(|it| it.is_from_this_session).collect();
        new.first().copied().filter(|_| new.len() >= count).unwrap_or_default()
    }

    fn read_origin(&self, row: &OriginRow, session_id: Option<&str>) -> Origin {
        let hold_id = self.safeguards.as_ref().and_then(|it| it.hold_id.as_ref());
        Origin {
            made_with: row.made_with,
            counts_as: row.counts_as,
            is_from_this_session: session_id.is_some() && row.session_id.as_deref() == session_id,
            is_newer_than_hold: hold_id.is_some() && row.hold_id.as_ref() == hold_id,
        }
    }

    pub fn hold(&self, now: Time) -> Option<Hold> {
        self.safeguards.as_ref()?.hold_at(now)
    }

    pub fn hold_id(&self, now: Time) -> Option<&str> {
        self.safeguards.as_ref()?.hold_id_at(now)
    }

    /// The hold that the payment password waits for, if it was set in that hold.
    pub fn hold_on_pay_password(&self, now: Time) -> Option<Hold> {
        self.hold(now).filter(|_| self.origin(SignInMethod::PayPassword, None).is_newer_than_hold)
    }

    pub fn lockout(&self, counter_name: &str, kind: PasswordKind, now: Time) -> Option<Lockout> {
        let row = self.lockouts.iter().find(|it| it.counter_name == counter_name && it.password_kind == kind)?;
        Lockout { failures: row.failure_count, resets_at: row.counted_until }.at(now)
    }

    pub fn has_lockouts(&self, kind: PasswordKind) -> bool {
        self.lockouts.iter().any(|it| it.password_kind == kind)
    }

    /// A browser is known only by a cookie that was signed in this epoch.
    pub fn browser_epoch(&self) -> i64 {
        self.safeguards.as_ref().map_or(0, |it| it.browser_epoch)
    }
}
