//! What a user sees of themselves, and the details that they may simply edit.

use super::connections;
use crate::domain::event::{Change, Event};
use crate::domain::language::Language;
use crate::domain::opening::Progress;
use crate::domain::partner::PORTAL;
use crate::domain::time::Time;
use crate::service::account::accounts::Account;
use crate::service::account::details::{self, Details};
use crate::service::account::holds;
use crate::service::account::identity::{self, Customer};
use crate::service::auth::activation::{self, Missing};
use crate::service::auth::sessions::{self, Session};
use crate::service::banking::holdings;
use crate::service::kernel::{Ctx, Result, Tx};
use crate::store::passkeys;
use crate::store::read_ahead::{Depth, ProfileFacts};
use crate::store::users::{self, UserUpdate};

pub struct Profile {
    pub account: Account,
    pub customer: Option<Customer>,
    pub missing: Missing,
    pub progress: Progress,
    pub held_until: Option<Time>,
    /// Each partner's id and name.
    pub links_in_question: Vec<(String, String)>,
    /// On their first day.
    pub(crate) is_offered_a_passkey: bool,
}

pub async fn own(ctx: &Ctx) -> Result<Profile> {
    ctx.read_by_key(read).await.map(|(_, profile)| profile)
}

/// `own` and `sessions::resume` in one read.
pub(crate) async fn resume(ctx: &Ctx) -> Result<Profile> {
    let (session, profile) = ctx.read_by_key(read).await?;
    sessions::note_use(ctx, &session).await.map(|()| profile)
}

fn read(tx: &mut Tx) -> Result<(Session, Profile)> {
    sessions::read_ahead(tx, Depth::Profile)?;
    let (session, account) = sessions::signed_in(tx)?;
    let (uid, progress) = (account.uid(), holdings::progress(tx, account.uid(), PORTAL)?);
    let lacks_a_passkey = |it: &ProfileFacts| Some(!it.has_passkey);
    let profile = Profile {
        held_until: holds::until(tx, uid)?,
        is_offered_a_passkey: tx.now < account.user.created_at + time::Duration::DAY
            && account.unproven_contact().is_none()
            && tx.fact(uid, lacks_a_passkey, |conn| Ok(passkeys::of(conn, uid)?.is_empty()))?,
        links_in_question: if account.user.source == PORTAL {
            // Its first contact was proven as it was made, so it cannot have changed hands.
            Vec::new()
        } else {
            connections::links_in_question(tx, uid)?
        },
        customer: identity::customer(tx, &account.user)?,
        missing: activation::missing_of(tx, account.uid())?,
        progress,
        account,
    };
    Ok((session, profile))
}

pub async fn update(ctx: &Ctx, details: Details) -> Result<()> {
    ctx.write(move |tx| {
        let account = sessions::account(tx)?;
        details::apply(tx, &account, details.clone())
    })
    .await
}

/// Messages follow the language that the user last chose.
pub async fn set_language(ctx: &Ctx, language: Language) -> Result<()> {
    ctx.write(move |tx| {
        let account = sessions::account(tx)?;
        if account.user.language == language {
            return Ok(());
        }
        users::update(tx.conn, account.uid(), &UserUpdate { language: Some(language), ..UserUpdate::default() })?;
        tx.record(
            Event::ProfileChanged,
            account.uid(),
            &[Change::replaced("language", account.user.language, language)],
        )
    })
    .await
}
