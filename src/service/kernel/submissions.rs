//! What is remembered of a posted form: that it was sent, and for a minute how it was answered.

use serde::Serialize;
use serde::de::DeserializeOwned;
use time::Duration;

use super::{Ctx, ReadTx, Result, WriteOptions, random, stash, throttle};

/// As long as a page may plausibly stay open in a session that is kept alive.
const SPENT_FOR: Duration = Duration::DAY;
/// An answer may hold a session's cookie or recovery codes, so it is kept only for as long as a slow network needs.
const ANSWER_KEPT_FOR: Duration = Duration::MINUTE;
const POLL: std::time::Duration = std::time::Duration::from_millis(100);
/// How often a repeat looks for the first request's answer. In all it waits longer than a call to the bank may take.
const POLLS: usize = 150;

pub(crate) enum Claim<Answer> {
    First,
    /// The first request's answer, if it is still kept for this session.
    Repeat(Option<Answer>),
}

fn answer_name<'a>(form: &'a str, session_token: Option<&'a str>) -> [&'a str; 3] {
    ["form answer", form, session_token.unwrap_or_default()]
}

/// Claims a form for this request. A repeat waits until the request that holds the claim has been answered.
pub(crate) async fn claim<Answer: DeserializeOwned + Send + 'static>(ctx: &Ctx, form: &str) -> Result<Claim<Answer>> {
    for _ in 0..POLLS {
        let form = form.to_owned();
        let claim = ctx.write_with(WriteOptions::UNSYNCED, move |tx| {
            let name = answer_name(&form, tx.caller.session_token.as_deref());
            match stash::get::<bool>(tx, &["form", &form])? {
                None => stash::put(tx, &["form", &form], &false, SPENT_FOR).map(|()| Some(Claim::First)),
                Some(true) => stash::get(tx, &name).map(|answer| Some(Claim::Repeat(answer.flatten()))),
                Some(false) => Ok(None),
            }
        });
        match claim.await? {
            Some(claim) => return Ok(claim),
            None => tokio::time::sleep(POLL).await,
        }
    }
    Ok(Claim::Repeat(None))
}

/// Records that a claimed form has had its effect. If the answer gives the session a `next_token`, a repeat may come with
/// either token.
pub(crate) async fn spend(
    ctx: &Ctx,
    form: String,
    answer: Option<impl Serialize + Send + 'static>,
    next_token: Option<String>,
) -> Result<()> {
    ctx.write_with(WriteOptions::UNSYNCED, move |tx| {
        for token in next_token.as_deref().map(Some).into_iter().chain([tx.caller.session_token.as_deref()]) {
            stash::put(tx, &answer_name(&form, token), &answer, ANSWER_KEPT_FOR)?;
        }
        stash::put(tx, &["form", &form], &true, SPENT_FOR)
    })
    .await
}

/// Lets a claimed form be sent again, since it did nothing.
pub(crate) async fn release(ctx: &Ctx, form: String) -> Result<()> {
    ctx.write_with(WriteOptions::UNSYNCED, move |tx| stash::remove(tx, &["form", &form])).await
}

fn page_name<'a>(tx: &ReadTx<'a>, id: &'a str) -> [&'a str; 3] {
    ["page", tx.caller.browser.as_deref().unwrap_or_default(), id]
}

/// Keeps a page for this browser to fetch, and returns its id.
pub(crate) async fn keep_page(ctx: &Ctx, page: impl Serialize + Send + 'static) -> Result<String> {
    ctx.write_with(WriteOptions::UNSYNCED, move |tx| {
        throttle::limit_per_address(tx, "kept pages")?;
        let id = random::id();
        let name = page_name(tx, &id);
        stash::put(tx, &name, &page, ANSWER_KEPT_FOR).map(|()| id.clone())
    })
    .await
}

/// A kept page is given once.
pub(crate) async fn take_page<Page: DeserializeOwned + Send + 'static>(ctx: &Ctx, id: String) -> Result<Option<Page>> {
    ctx.write_with(WriteOptions::UNSYNCED, move |tx| {
        let name = page_name(tx, &id);
        let page = stash::get(tx, &name)?;
        stash::remove(tx, &name).map(|()| page)
    })
    .await
}
