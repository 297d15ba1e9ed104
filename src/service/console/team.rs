//! Staff accounts.

use super::grave_changes;
use crate::domain::event::{Change, Event};
use crate::domain::password::Password;
use crate::domain::staff::Role;
use crate::service::auth::{new_passwords, staff_sign_in};
use crate::service::kernel::{Actor, Conflict, Ctx, Named, Result, WriteTx, random};
use crate::store::staff;

pub use crate::store::staff::StaffRow;

/// How long an invitation's password works: long enough to span a weekend.
const FIRST_PASSWORD_LASTS: time::Duration = time::Duration::days(3);

pub async fn list(ctx: &Ctx) -> Result<Vec<StaffRow>> {
    ctx.caller.require(Role::Admin)?;
    ctx.read(|tx| Ok(staff::all(tx.conn)?)).await
}

pub async fn add(ctx: &Ctx, name: String, role: Role, password: &Password) -> Result<()> {
    add_with(ctx, name, role, password, false).await
}

async fn add_with(ctx: &Ctx, name: String, role: Role, password: &Password, is_first: bool) -> Result<()> {
    ctx.caller.require(Role::Admin)?;
    let password = staff_sign_in::prepare(ctx, &name, password).await?;
    ctx.write(move |tx| {
        if staff::find(tx.conn, &name)?.is_some() {
            return Err(Conflict::StaffName.into());
        }
        staff::insert(
            tx.conn,
            &StaffRow { name: name.clone(), role, disabled: false, sealed_factor: None, created_at: tx.now },
        )?;
        new_passwords::store_for_staff(tx, &staff_sign_in::owner(&name), &password)?;
        mark_password(tx, &name, is_first)?;
        tx.record_about(Event::StaffAdded, None, &[Change::set("staff", &name), Change::set("role", role)])
    })
    .await
}

fn mark_password(tx: &mut WriteTx, name: &str, is_first: bool) -> Result<()> {
    Ok(staff::set_first_password_expiry(tx.conn, name, is_first.then(|| tx.now + FIRST_PASSWORD_LASTS))?)
}

/// An admin may not change their own access, so that there is always an admin left.
fn check_may_change(ctx: &Ctx, name: &str) -> Result<()> {
    ctx.caller.require(Role::Admin)?;
    if matches!(&ctx.caller.actor, Actor::Staff { name: own, .. } if own == name) {
        Err(Conflict::OwnAccess.into())
    } else {
        Ok(())
    }
}

/// `None` leaves a setting unchanged. The staff member is signed out.
pub async fn set_access(ctx: &Ctx, name: String, role: Option<Role>, disabled: Option<bool>) -> Result<()> {
    check_may_change(ctx, &name)?;
    ctx.write(move |tx| {
        let old = staff_sign_in::load(tx, &name)?;
        let (new_role, is_disabled) = (role.unwrap_or(old.role), disabled.unwrap_or(old.disabled));
        staff::set_access(tx.conn, &name, new_role, is_disabled)?;
        if is_disabled || new_role < Role::Support {
            grave_changes::lapse_all_asked_by(tx, &name)?;
        }
        staff::delete_sessions_of(tx.conn, &name)?;
        let mut changes = vec![Change::set("staff", &name)];
        changes.extend(role.map(|role| Change::replaced("role", old.role, role)));
        changes.extend(disabled.map(|disabled| Change::replaced("disabled", old.disabled, disabled)));
        tx.record_about(Event::StaffChanged, None, &changes)
    })
    .await
}

/// Removes a staff member's authenticator, unlocks them, and sets their password if one is given.
pub async fn reset(ctx: &Ctx, name: String, password: Option<&Password>) -> Result<()> {
    reset_with(ctx, name, password, false).await
}

async fn reset_with(ctx: &Ctx, name: String, password: Option<&Password>, is_first: bool) -> Result<()> {
    check_may_change(ctx, &name)?;
    let prepared = match password {
        Some(password) => vec![staff_sign_in::prepare(ctx, &name, password).await?],
        None => Vec::new(),
    };
    ctx.write(move |tx| {
        staff_sign_in::load(tx, &name)?;
        staff::set_factor(tx.conn, &name, None)?;
        staff::delete_sessions_of(tx.conn, &name)?;
        staff_sign_in::start_afresh(tx, &name)?;
        grave_changes::lapse_all_asked_by(tx, &name)?;
        prepared.iter().try_for_each(|it| new_passwords::store_for_staff(tx, &staff_sign_in::owner(&name), it))?;
        let keeps_a_first = prepared.is_empty() && staff::first_password_expiry(tx.conn, &name)?.is_some();
        mark_password(tx, &name, is_first || keeps_a_first)?;
        let mut changes = vec![Change::set("staff", &name), Change::removed("authenticator", "***")];
        changes.extend(prepared.first().map(|_| Change::set("password", "***")));
        tx.record_about(Event::StaffChanged, None, &changes)
    })
    .await
}

/// Adds a staff member and returns a random first password, which they must replace when they enrol.
/// This way no admin chooses another's password.
pub(crate) async fn invite(ctx: &Ctx, name: String, role: Role) -> Result<String> {
    let (text, password) = first_password()?;
    add_with(ctx, name, role, &password, true).await.map(|()| text)
}

/// A `reset` that also gives them a new first password.
pub(crate) async fn invite_again(ctx: &Ctx, name: String) -> Result<String> {
    let (text, password) = first_password()?;
    reset_with(ctx, name, Some(&password), true).await.map(|()| text)
}

fn first_password() -> Result<(String, Password)> {
    let text = random::letters_and_digits(20);
    Password::guess(&text).named("password").map(|password| (text, password))
}
