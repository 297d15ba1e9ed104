//! Pictures of identity documents: keeping them encrypted, and the passes by which a page may show one.

use time::Duration;

use crate::domain::person::{Particulars, Side};
use crate::domain::signature::same;
use crate::service::kernel::master_key::MasterKey;
use crate::service::kernel::{App, Error, ReadTx, Result, WriteTx, present, random};
use crate::store::pictures::{self, PictureRow};

/// How long an upload waits for the rest of its form.
const UPLOAD_WAITS: Duration = Duration::DAY;
const PASS_LASTS: Duration = Duration::minutes(30);

/// A JPEG under a key of its own. Encrypting takes a while, so it is done before any transaction.
#[derive(Clone)]
pub(crate) struct Encrypted {
    key: MasterKey,
    bytes: Vec<u8>,
}

impl Encrypted {
    pub fn new(jpeg: &[u8]) -> Result<Self> {
        let key = MasterKey::generate();
        Ok(Self { bytes: key.seal_bytes("", jpeg)?, key })
    }

    fn row(&self, app: &App, uid: &str, id: String) -> Result<PictureRow> {
        let (sealed_key, encrypted_jpeg) = (app.keys.seal(uid, &self.key)?, self.bytes.clone());
        Ok(PictureRow { id, uid: uid.to_owned(), sealed_key, expires_at: None, encrypted_jpeg })
    }
}

/// An upload belongs to its browser, so that no other session can slip a picture into the form.
fn upload_id(tx: &ReadTx, uid: &str, side: Side) -> String {
    tx.app.keys.hash(&["upload", uid, tx.caller.browser.as_deref().unwrap_or_default(), side.as_str()])
}

/// Keeps an upload until its form is accepted, since a browser cannot fill in a file again.
pub(crate) fn save_upload(tx: &mut WriteTx, uid: &str, side: Side, picture: &Encrypted) -> Result<()> {
    let row = picture.row(tx.app, uid, upload_id(tx, uid, side))?;
    Ok(pictures::replace(tx.conn, &PictureRow { expires_at: Some(tx.now + UPLOAD_WAITS), ..row })?)
}

/// Particulars with nothing but this browser's waiting uploads.
pub(crate) fn uploads(tx: &mut ReadTx, uid: &str) -> Result<Particulars> {
    let mut found = Particulars::default();
    for &side in Side::ALL {
        let id = upload_id(tx, uid, side);
        *found.picture_mut(side) = pictures::exists(tx.conn, &id, tx.now)?.then_some(id);
    }
    Ok(found)
}

/// Makes lasting pictures of the uploads that these particulars name.
pub(crate) fn keep_uploads(tx: &mut WriteTx, uid: &str, particulars: &mut Particulars) -> Result<()> {
    for &side in Side::ALL {
        if let Some(id) = particulars.picture_mut(side).as_mut().filter(|id| **id == upload_id(tx, uid, side)) {
            let upload = std::mem::replace(id, random::id());
            pictures::keep_as(tx.conn, &upload, id)?;
        }
    }
    Ok(())
}

/// Gives the new picture's id.
pub(crate) fn add(tx: &mut WriteTx, uid: &str, picture: &Encrypted) -> Result<String> {
    let row = picture.row(tx.app, uid, random::id())?;
    Ok(pictures::replace(tx.conn, &row).map(|()| row.id)?)
}

/// Stores a picture under the id that it had in another installation.
pub(crate) fn restore(tx: &mut WriteTx, uid: &str, id: &str, jpeg: &[u8]) -> Result<()> {
    Ok(pictures::replace(tx.conn, &Encrypted::new(jpeg)?.row(tx.app, uid, id.to_owned())?)?)
}

/// Deletes a user's pictures and uploads, but not those that are retained.
pub(super) fn erase(tx: &mut WriteTx, uid: &str) -> Result<()> {
    Ok(pictures::delete_unless_kept_past(tx.conn, uid, tx.now + UPLOAD_WAITS)?)
}

pub(crate) struct Picture {
    pub uid: String,
    pub jpeg: Vec<u8>,
}

/// `None` once it has been deleted, as a rejected picture is when it is replaced.
pub(crate) fn find(tx: &mut ReadTx, id: &str) -> Result<Option<Picture>> {
    let Some(PictureRow { uid, sealed_key, encrypted_jpeg, .. }) = pictures::find(tx.conn, id, tx.now)? else {
        return Ok(None);
    };
    let jpeg = tx.app.keys.open::<MasterKey>(&uid, &sealed_key)?.open_bytes("", &encrypted_jpeg);
    Ok(Some(Picture { uid, jpeg: present(jpeg, "a picture that opens")? }))
}

/// The JPEG of each picture that these particulars name.
pub(crate) fn load_all(tx: &mut ReadTx, particulars: &Particulars) -> Result<Vec<(Side, Vec<u8>)>> {
    let found = particulars.pictures().map(|(side, id)| Ok(find(tx, id)?.map(|it| (side, it.jpeg))));
    found.filter_map(Result::transpose).collect()
}

fn pass_until(tx: &ReadTx, id: &str, until: i64) -> String {
    let (until, session) = (until.to_string(), tx.caller.session_lineage().unwrap_or_default());
    format!("{id}.{until}.{}", tx.app.keys.hash(&["picture pass", session, id, &until]))
}

/// For a page that may show these pictures: what lets its own session fetch each of them, for a while.
pub(crate) fn passes(tx: &ReadTx, particulars: &Particulars) -> Vec<(Side, String)> {
    particulars.pictures().map(|(side, id)| (side, pass_until(tx, id, (tx.now + PASS_LASTS).unix()))).collect()
}

/// The caller must have checked that the session is live, since a pass outlasts the renewal of its token.
pub(crate) fn by_pass(tx: &mut ReadTx, pass: &str) -> Result<Picture> {
    let mut parts = pass.split('.');
    let (id, until) = (parts.next().unwrap_or_default(), parts.next().and_then(|it| it.parse().ok()).unwrap_or(0));
    if until <= tx.now.unix() || !same(pass, &pass_until(tx, id, until)) {
        return Err(Error::Gone);
    }
    find(tx, id)?.ok_or(Error::Gone)
}
