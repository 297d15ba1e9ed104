//! A staff member's own passkeys.

use crate::domain::event::{Change, Event};
use crate::domain::password::Password;
use crate::service::auth::passkeys::{self, Answer, Ceremony};
use crate::service::auth::staff_sign_in::{self, owner};
use crate::service::kernel::{Ctx, Result};
use crate::store;
use crate::store::passkeys::Passkey;

/// The staff member's passkeys, and the ceremony that a page needs to add another.
pub(crate) async fn list(ctx: &Ctx) -> Result<(Vec<Passkey>, Option<Ceremony>)> {
    let name = ctx.caller.staff_name()?;
    let owner = owner(&name);
    ctx.read(move |tx| Ok((store::passkeys::of(tx.conn, &owner)?, passkeys::start_registration(tx, &owner, &owner)?)))
        .await
}

/// A passkey replaces both the password and the authenticator at sign-in, so adding one requires both.
pub(crate) async fn add(ctx: &Ctx, password: &Password, code: String, label: String, answer: Answer) -> Result<()> {
    let name = staff_sign_in::confirm(ctx, password, code).await?;
    ctx.write(move |tx| {
        staff_sign_in::check_signed_in(tx)?;
        passkeys::add(tx, &owner(&name), &label, &answer)?;
        tx.record_about(Event::StaffChanged, None, &[Change::set("staff", &name), Change::set("passkey", &label)])
    })
    .await
}

pub(crate) async fn remove(ctx: &Ctx, id: String) -> Result<()> {
    let name = ctx.caller.staff_name()?;
    ctx.write(move |tx| {
        passkeys::remove(tx, &owner(&name), &id)?;
        tx.record_about(Event::StaffChanged, None, &[Change::set("staff", &name), Change::removed("passkey", "***")])
    })
    .await
}
