//! Resetting the passwords that a user has at a custody platform.

use crate::domain::assurance::Action;
use crate::domain::event::{Change, Event};
use crate::domain::message::MessageKind;
use crate::domain::password::{Password, PasswordKind};
use crate::service::auth::new_passwords::{self, Prepared};
use crate::service::auth::password_facts::PasswordFacts;
use crate::service::auth::permits::{self, Permitted};
use crate::service::kernel::{Ctx, Error, ReadTx, Result, WriteTx};
use crate::service::partners;
use crate::store::hosted_users::{self, HostedUser};
use crate::store::origins::OriginRow;

fn permit(tx: &mut ReadTx, user_no: &str) -> Result<(Permitted, HostedUser)> {
    let permitted = permits::obtain(tx, Action::ResetHostedPassword)?;
    let hosted = hosted_users::find(tx.conn, user_no)?.filter(|hosted| hosted.uid == permitted.uid());
    Ok((permitted, hosted.ok_or(Error::Gone)?))
}

/// The name of the hosted user's platform. Refuses if the reset would be refused.
pub(crate) async fn platform_name(ctx: &Ctx, user_no: String) -> Result<String> {
    ctx.read(move |tx| {
        let (_, hosted) = permit(tx, &user_no)?;
        partners::name(tx, &hosted.platform_id)
    })
    .await
}

pub(crate) async fn reset(ctx: &Ctx, user_no: String, kind: PasswordKind, password: &Password) -> Result<()> {
    platform_name(ctx, user_no.clone()).await?;
    let prepared = new_passwords::prepare(ctx, &user_no, kind, password).await?;
    ctx.write(move |tx| {
        let (permitted, hosted) = permit(tx, &user_no)?;
        replace(tx, &permitted, &hosted, &prepared)
    })
    .await
}

/// Replaces a hosted user's password, for its user or for its platform.
pub(crate) fn replace(tx: &mut WriteTx, permitted: &Permitted, hosted: &HostedUser, password: &Prepared) -> Result<()> {
    let facts = PasswordFacts::load(tx, &hosted.user_no)?;
    new_passwords::store(tx, &facts, std::slice::from_ref(password), |tx, method| OriginRow {
        owner: hosted.user_no.clone(),
        ..permitted.origin_row(tx, method)
    })?;
    let changes = [Change::set("hosted_user", &hosted.user_no), Change::set("password", password.kind)];
    tx.record(Event::HostedPasswordChanged, permitted.uid(), &changes)?;
    let partner = partners::name(tx, &hosted.platform_id)?;
    permitted.tell(tx, MessageKind::HostedPasswordChanged, &[("partner", &partner)])
}
