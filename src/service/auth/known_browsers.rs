//! Browsers that have signed in before. Only trust is stored: a cookie holds a signed mark for each account,
//! and the account an epoch, whose change makes every mark worthless.

use time::Duration;

use crate::domain::time::Time;
use crate::service::kernel::{Result, Tx, random, stash};
use crate::store::read_ahead::SignInFacts;
use crate::store::safeguards;

const MARK: &str = "known browser";
const REMEMBERED_FOR: Duration = Duration::days(365);
const TRUSTED: &str = "trusted browser";
const TRUSTED_FOR: Duration = Duration::days(30);
/// A family's tablet has several users.
const MOST_MARKS: usize = 6;

#[derive(Clone)]
pub(crate) struct KnownBrowser {
    pub id: String,
    pub since: Time,
}

impl KnownBrowser {
    pub fn new(tx: &Tx) -> Self {
        Self { id: random::letters_and_digits(12), since: tx.now }
    }

    /// It has the epoch, so a browser that is forgotten is no longer trusted either.
    fn name(&self, tx: &mut Tx, uid: &str) -> Result<String> {
        Ok(format!("{uid} {} {}", epoch(tx, uid)?, self.id))
    }

    /// Kept here and not in its cookie, since it stands in for a second factor.
    pub fn trust(&self, tx: &mut Tx, uid: &str) -> Result<()> {
        let name = self.name(tx, uid)?;
        stash::put(tx, &[TRUSTED, &name], &(), TRUSTED_FOR)
    }

    pub fn is_trusted(&self, tx: &mut Tx, uid: &str) -> Result<bool> {
        let name = self.name(tx, uid)?;
        Ok(stash::get::<()>(tx, &[TRUSTED, &name])?.is_some())
    }
}

fn marks<'a>(tx: &Tx<'a>) -> impl Iterator<Item = &'a str> + use<'a> {
    tx.caller.known_browser.iter().flat_map(|cookie| cookie.split('_')).take(MOST_MARKS)
}

/// A mark is `id.since.until.signature`.
fn read(tx: &Tx, subject: &str, epoch: i64, mark: &str) -> Option<KnownBrowser> {
    let (signed, given) = mark.rsplit_once('.')?;
    let [id, since, until] = signed.split('.').collect::<Vec<_>>()[..] else { return None };
    let is_good = tx.app.keys.has_signed(given, &[MARK, subject, &epoch.to_string(), signed], tx.now)
        && tx.now < Time(until.parse().ok()?);
    is_good.then_some(KnownBrowser { id: id.to_owned(), since: Time(since.parse().ok()?) })
}

/// `subject` is a uid, or the owner of a staff member's password.
pub(crate) fn recognise(tx: &mut Tx, subject: &str) -> Result<Option<KnownBrowser>> {
    if tx.caller.known_browser.is_none() {
        return Ok(None);
    }
    let epoch = epoch(tx, subject)?;
    Ok(marks(tx).find_map(|mark| read(tx, subject, epoch, mark)))
}

/// The browser's new cookie, if the caller is a browser. One that was known stays known since the same day.
pub(crate) fn remember(tx: &mut Tx, subject: &str, known: Option<&KnownBrowser>) -> Result<Option<String>> {
    if tx.caller.browser.is_none() {
        return Ok(None);
    }
    let KnownBrowser { id, since } = known.cloned().unwrap_or_else(|| KnownBrowser::new(tx));
    let signed = format!("{id}.{}.{}", since.0, (tx.now + REMEMBERED_FOR).0);
    let epoch = epoch(tx, subject)?;
    let own = format!("{signed}.{}", tx.app.keys.sign(&[MARK, subject, &epoch.to_string(), &signed]));
    let is_plain = |mark: &&str| mark.len() < 128 && mark.bytes().all(|it| it.is_ascii_alphanumeric() || it == b'.');
    let others = marks(tx).filter(is_plain).filter(|mark| !mark.starts_with(&id));
    Ok(Some([own.as_str()].into_iter().chain(others).take(MOST_MARKS).collect::<Vec<_>>().join("_")))
}

pub(crate) fn forget_all(tx: &mut Tx, subject: &str) -> Result<()> {
    Ok(safeguards::change(tx.conn, subject, |it| it.browser_epoch += 1)?)
}

fn epoch(tx: &mut Tx, subject: &str) -> Result<i64> {
    tx.fact(
        subject,
        |it: &SignInFacts| Some(it.browser_epoch.unwrap_or(0)),
        |conn| Ok(safeguards::of(conn, subject)?.browser_epoch),
    )
}
