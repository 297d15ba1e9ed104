//! Moving pictures of documents in and out. They are too large for a file of users, so they travel as files of their own.

use crate::domain::event::{Change, Event};
use crate::domain::person::{Particulars, Side};
use crate::domain::picture;
use crate::domain::staff::Role;
use crate::service::account::pictures::{self, Encrypted};
use crate::service::account::{accounts, person_records};
use crate::service::kernel::{Ctx, Error, Named, Result, workers};
use crate::service::persons::applications::Case;
use crate::store::bulk;

const USERS_PER_PAGE: i64 = 2000;

/// Gives an imported customer a picture that they lack. False if they have one, which is never replaced.
pub(crate) async fn import(ctx: &Ctx, user_no: String, side: Side, file: Vec<u8>) -> Result<bool> {
    ctx.caller.require(Role::Admin)?;
    let found = ctx.read(move |tx| {
        let account = accounts::find_by_number(tx, &user_no)?;
        let is_imported = |it: &accounts::Account| it.user.import_hash.is_some() && it.user.customer_no.is_some();
        let uid = account.filter(is_imported).ok_or(Error::UserNotFound)?.user.uid;
        let has_one = Case::load(tx, &uid)?.holdings.person(tx, None)?.particulars().has(side.part());
        Ok((!has_one).then_some(uid))
    });
    let Some(uid) = found.await? else { return Ok(false) };
    let picture = workers::off_thread(move || Encrypted::new(&picture::copy_of_document(&file).named(side.as_str())?));
    let picture = picture.await?;
    ctx.write(move |tx| {
        let case = Case::load(tx, &uid)?;
        if case.holdings.person(tx, None)?.particulars().has(side.part()) {
            return Ok(false);
        }
        let mut particulars = Particulars::default();
        *particulars.picture_mut(side) = Some(pictures::add(tx, &uid, &picture)?);
        tx.record(Event::ImportUpdated, &uid, &[Change::set("details", side)])?;
        case.fill_in(tx, particulars).map(|()| true)
    })
    .await
}

/// Passes `write` the user number, the side and the JPEG of every picture that stands, one user's at a time.
pub(crate) async fn export(ctx: &Ctx, mut write: impl FnMut(&str, Side, &[u8]) -> Result<()>) -> Result<()> {
    ctx.caller.require(Role::Admin)?;
    ctx.write(|tx| tx.record_about(Event::PicturesExported, None, &[])).await?;
    let mut after = String::new();
    loop {
        let page = ctx.read(move |tx| Ok(bulk::users_after(tx.conn, &after, USERS_PER_PAGE)?)).await?;
        let Some(last) = page.last() else { return Ok(()) };
        after = last.uid.clone();
        for user in page.into_iter().filter(|it| it.customer_no.is_some()) {
            let jpegs = ctx.read(move |tx| {
                let accepted = person_records::load(tx, &user.uid)?.accepted;
                pictures::load_all(tx, &accepted.map(|it| it.particulars).unwrap_or_default())
            });
            jpegs.await?.iter().try_for_each(|(side, jpeg)| write(&user.user_no, *side, jpeg))?;
        }
    }
}
