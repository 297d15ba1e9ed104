//! Moving users from one installation to another with all that they have, as lines of JSON.

mod format;
mod reading;
mod writing;

use self::format::{FORMAT, Header};
pub(crate) use self::format::{Line, Loss};
use crate::domain::event::{Change, Event};
use crate::domain::staff::Role;
use crate::service::console::transfer::{Outcome, Verdict};
use crate::service::kernel::{App, Ctx, Fault, ReadTx, Result, WriteOptions, WriteTx};
use crate::service::persons::chasing;
use crate::store::users::User;
use crate::store::{agreement_texts, bulk, former_ties, sequences};

const USERS_PER_PAGE: i64 = 200;
/// A page of users with pictures ends long before it has that many.
pub(crate) const BYTES_PER_PAGE: usize = 8 << 20;
const TIES_PER_LINE: i64 = 1000;

pub(crate) const LEFT_OUT: &str = "this is no backup. It leaves out partners, staff and the deny list; authenticators, \
    recovery codes, passkeys and links to WeChat and the like; sessions, sites' grants and tokens; open flows, payments and \
    members' trades; queued messages and partners' feeds; closed accounts' retained records; the reports; and the audit \
    log and other history.";

/// Keyed hashes mean the same only where the first and the present master key are both the same.
fn key_ids(app: &App) -> [String; 2] {
    let ring = app.keys.ring();
    [ring.original().id.clone(), ring.writing().id.clone()]
}

impl Header {
    pub fn is_readable(&self) -> bool {
        self.format == FORMAT
    }

    pub fn has_our_keys(&self, app: &App) -> bool {
        self.key_ids == key_ids(app)
    }
}

fn json(line: &Line) -> Result<String> {
    serde_json::to_string(line).map_err(Fault::caused_by)
}

/// Gives `emit` each line of the export in turn.
pub(crate) async fn export(ctx: &Ctx, mut emit: impl FnMut(&str) -> Result<()>) -> Result<()> {
    ctx.caller.require(Role::Admin)?;
    let (header, texts) = ctx
        .write(|tx| {
            tx.record_about(Event::UsersExported, None, &[Change::set("full", true)])?;
            let (key_ids, highest_sequence) = (key_ids(tx.app), sequences::highest(tx.conn)?);
            let header = Header { format: FORMAT, made_at: tx.now, key_ids, highest_sequence };
            Ok((header, agreement_texts::all(tx.conn)?))
        })
        .await?;
    [Line::KaihuExport(header)]
        .into_iter()
        .chain(texts.into_iter().map(Line::Agreement))
        .try_for_each(|it| emit(&json(&it)?))?;
    let mut after = String::new();
    loop {
        let ties = ctx.read(move |tx| Ok(former_ties::page(tx.conn, &after, TIES_PER_LINE)?)).await?;
        let Some((last, _)) = ties.last() else { break };
        after = last.clone();
        emit(&json(&Line::FormerTies(ties))?)?;
    }
    let (mut after, mut users) = (String::new(), 0);
    loop {
        let page = page_of_users(ctx, after).await?;
        let Some((last, _)) = page.last() else { return emit(&json(&Line::End { users })?) };
        (after, users) = (last.clone(), users + page.len() as u64);
        page.iter().try_for_each(|(_, line)| emit(line))?;
    }
}

/// The uid and the line of each of the next users.
async fn page_of_users(ctx: &Ctx, after: String) -> Result<Vec<(String, String)>> {
    ctx.read(move |tx| {
        let (mut page, mut bytes) = (Vec::new(), 0);
        for User { uid, .. } in bulk::users_after(tx.conn, &after, USERS_PER_PAGE)? {
            let line = json(&Line::User(Box::new(reading::whole_user(tx, &uid)?)))?;
            bytes += line.len();
            page.push((uid, line));
            if bytes >= BYTES_PER_PAGE {
                break;
            }
        }
        Ok(page)
    })
    .await
}

/// What has become of a line with a user on it.
pub(crate) struct Arrival {
    pub line: u64,
    pub outcome: Outcome,
    pub losses: Vec<Loss>,
}

/// Takes numbered lines in one transaction. `has_our_keys` is what the file's header says.
pub(crate) async fn import(
    ctx: &Ctx,
    lines: Vec<(u64, Line)>,
    has_our_keys: bool,
    dry_run: bool,
) -> Result<Vec<Arrival>> {
    ctx.caller.require(Role::Admin)?;
    if dry_run {
        let judge_all = move |tx: &mut ReadTx| {
            let users = lines.iter().filter_map(|(number, line)| Some((*number, line.user()?)));
            users.map(|(line, user)| writing::judge(tx, line, user)).collect()
        };
        return ctx.read(judge_all).await;
    }
    let arrivals = ctx.write_with(WriteOptions::BULK, move |tx| {
        let taken = lines.iter().map(|(number, line)| take(tx, *number, line, has_our_keys));
        let arrivals = taken.filter_map(Result::transpose).collect::<Result<_>>()?;
        chasing::restart_round(tx).map(|()| arrivals)
    });
    arrivals.await
}

fn take(tx: &mut WriteTx, number: u64, line: &Line, has_our_keys: bool) -> Result<Option<Arrival>> {
    match line {
        // The other installation may have gone on counting since the export.
        Line::KaihuExport(header) => {
            sequences::raise_floor(tx.conn, tx.now.0.max(header.highest_sequence.saturating_add(1)))?
        }
        Line::Agreement(text) => agreement_texts::add_if_new(tx.conn, text)?,
        Line::FormerTies(ties) if has_our_keys => {
            for (hash, is_closed) in ties {
                former_ties::replace(tx.conn, std::slice::from_ref(hash), hash, *is_closed)?;
            }
        }
        Line::User(user) => {
            let arrival = writing::judge(tx, number, user)?;
            if let Verdict::Added = arrival.outcome.verdict {
                writing::add(tx, user, has_our_keys)?;
            }
            return Ok(Some(arrival));
        }
        Line::FormerTies(_) | Line::End { .. } => {}
    }
    Ok(None)
}
