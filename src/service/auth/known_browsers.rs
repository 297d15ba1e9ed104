//! Browsers that have signed in before. A cookie holds a signed entry, called a mark, for each account. The signature
//! covers the account's epoch, so raising the epoch voids every mark. The server stores a browser only if it is
//! trusted.

use time::Duration;

use crate::domain::assurance::Things;
use crate::domain::time::Time;
use crate::service::kernel::{ReadTx, Result, WriteTx, random, stash};
use crate::store::safeguards;

const MARK: &str = "known browser";
pub(crate) const REMEMBERED_FOR: Duration = Duration::days(365);
const TRUSTED: &str = "trusted browser";
const TRUSTED_FOR: Duration = Duration::days(30);
/// The most accounts that one cookie remembers, since a family's tablet has several users.
const MOST_MARKS: usize = 6;

#[derive(Clone)]
pub(crate) struct KnownBrowser {
    pub id: String,
    pub since: Time,
    /// The things that could each have made this browser known.
    pub counts_as: Things,
}

impl KnownBrowser {
    pub fn new(tx: &ReadTx) -> Self {
        Self { id: random::letters_and_digits(12), since: tx.now, counts_as: Things::ALL }
    }

    /// This browser, after it has also shown proofs that count as `things`.
    pub fn vouched_for_by(self, things: Things) -> Self {
        Self { counts_as: self.counts_as & things, ..self }
    }

    /// The name includes the epoch, so a browser that is forgotten is no longer trusted either.
    fn name(&self, uid: &str, epoch: i64) -> String {
        format!("{uid} {epoch} {}", self.id)
    }

    /// Trust is kept on the server and not in the cookie, since it stands in for a second factor.
    pub fn trust(&self, tx: &mut WriteTx, uid: &str, epoch: i64) -> Result<()> {
        stash::put(tx, &[TRUSTED, &self.name(uid, epoch)], &(), TRUSTED_FOR)
    }

    pub fn is_trusted(&self, tx: &mut ReadTx, uid: &str, epoch: i64) -> Result<bool> {
        Ok(stash::get::<()>(tx, &[TRUSTED, &self.name(uid, epoch)])?.is_some())
    }
}

fn marks<'a>(tx: &ReadTx<'a>) -> impl Iterator<Item = &'a str> + use<'a> {
    tx.caller.known_browser.iter().flat_map(|cookie| cookie.split('_')).take(MOST_MARKS)
}

/// A mark is `id.since.until.things.signature`. One from 0.2.0 has no things, and is a thing of its own.
fn read(tx: &ReadTx, subject: &str, epoch: i64, mark: &str) -> Option<KnownBrowser> {
    let (signed, given) = mark.rsplit_once('.')?;
    let [id, since, until, ref things @ ..] = signed.split('.').collect::<Vec<_>>()[..] else { return None };
    let is_good = tx.app.keys.has_signed(given, &[MARK, subject, &epoch.to_string(), signed], tx.now)
        && tx.now < Time(until.parse().ok()?);
    let counts_as = Things(things.first().map_or(Ok(0), |bits| bits.parse()).ok()?);
    is_good.then_some(KnownBrowser { id: id.to_owned(), since: Time(since.parse().ok()?), counts_as })
}

/// The caller's browser, if its cookie has a valid mark for `subject`: a uid, or `staff:<name>`.
pub(crate) fn recognise(tx: &ReadTx, subject: &str, epoch: i64) -> Option<KnownBrowser> {
    marks(tx).find_map(|mark| read(tx, subject, epoch, mark))
}

/// The browser's new cookie, if the caller is a browser. A browser that is already known keeps its id and `since`.
pub(crate) fn remember(tx: &ReadTx, subject: &str, epoch: i64, known: Option<&KnownBrowser>) -> Option<String> {
    tx.caller.browser.as_ref()?;
    let KnownBrowser { id, since, counts_as } = known.cloned().unwrap_or_else(|| KnownBrowser::new(tx));
    let signed = format!("{id}.{}.{}.{}", since.0, (tx.now + REMEMBERED_FOR).0, counts_as.0);

    let own = format!("{signed}.{}", tx.app.keys.sign(&[MARK, subject, &epoch.to_string(), &signed]));
    let is_plain = |mark: &&str| mark.len() < 128 && mark.bytes().all(|it| it.is_ascii_alphanumeric() || it == b'.');
    let others = marks(tx).filter(is_plain).filter(|mark| !mark.starts_with(&id));
    Some([own.as_str()].into_iter().chain(others).take(MOST_MARKS).collect::<Vec<_>>().join("_"))
}

/// The new cookie of a browser that has just signed in.
pub(crate) fn renew(tx: &mut ReadTx, subject: &str) -> Result<Option<String>> {
    let epoch = epoch(tx, subject)?;
    Ok(remember(tx, subject, epoch, recognise(tx, subject, epoch).as_ref()))
}

pub(crate) fn forget_all(tx: &mut WriteTx, subject: &str) -> Result<()> {
    Ok(safeguards::next_browser_epoch(tx.conn, subject)?)
}

pub(crate) fn epoch(tx: &mut ReadTx, subject: &str) -> Result<i64> {
    Ok(safeguards::of(tx.conn, subject)?.browser_epoch)
}
