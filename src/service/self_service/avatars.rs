//! A user's picture.

use crate::domain::assurance::Action;
use crate::domain::picture;
use crate::service::account::accounts;
use crate::service::account::details::{self, Details};
use crate::service::auth::{permits, sessions};
use crate::service::kernel::spool::Spool;
use crate::service::kernel::{App, Ctx, Error, Named, Result};
use crate::store::avatars;

/// `None` removes the picture.
pub async fn set(ctx: &Ctx, upload: Option<Vec<u8>>) -> Result<()> {
    set_from(ctx, upload.map(Spool::holding)).await
}

pub(crate) async fn set_from(ctx: &Ctx, upload: Option<Spool>) -> Result<()> {
    ctx.read(sessions::account).await?;
    let jpeg = match upload {
        Some(upload) => {
            Some(ctx.app.pictures.run(move |()| picture::redraw(&upload.into_bytes()?).named("avatar")).await??)
        }
        None => None,
    };
    ctx.write(move |tx| {
        let account = permits::obtain(tx, Action::EditProfile)?.account;
        avatars::replace(tx.conn, account.uid(), jpeg.as_deref())?;
        let version = tx.now.0.to_string();
        let path = jpeg.as_ref().map(|_| path(tx.app, account.uid(), &version));
        details::apply(tx, &account, Details { avatar_url: Some(path), ..Details::default() })
    })
    .await
}

/// Apps load the picture without a session, so its path is unguessable and acts as the permission.
fn path(app: &App, uid: &str, version: &str) -> String {
    format!("/avatars/{uid}/{}.jpg", app.keys.hash(&["avatar", uid, version]))
}

pub async fn jpeg(ctx: &Ctx, uid: &str, file: &str) -> Result<Vec<u8>> {
    if !uid.bytes().all(|byte| byte.is_ascii_hexdigit()) {
        return Err(Error::UserNotFound);
    }
    let (uid, asked) = (uid.to_owned(), format!("/avatars/{uid}/{file}"));
    ctx.read(move |tx| {
        let current = accounts::load(tx, &uid)?.user.avatar_url;
        avatars::find(tx.conn, &uid)?.filter(|_| current == Some(asked)).ok_or(Error::UserNotFound)
    })
    .await
}

/// An uploaded picture is kept as a path, so that it follows `base_url`.
pub fn url(app: &App, user: &crate::store::users::User) -> Option<String> {
    user.avatar_url.as_ref().map(|url| if url.starts_with('/') { app.url(url) } else { url.clone() })
}
