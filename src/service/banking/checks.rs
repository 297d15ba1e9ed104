//! Checking a user's records against the bank's. Every route comes through here: the gateway's callback, staff, a
//! restore, and `kaihu reconcile`. A check first asks, outside any transaction, and then records what it found.

use rocket::futures::future::{FutureExt, try_join_all};
use time::Duration;

use super::calls::CALL_LEASE;
use super::holdings::{self, Holdings};
use super::news::Audience;
use super::under_way::{self, Job};
use super::{asking, differences, suspensions};
use crate::bank::{Holder, Unknown};
use crate::config::ExtraCall;
use crate::domain::event::{Change, Event};
use crate::domain::news::News;
use crate::domain::opening::{OperationKind, OperationState};
use crate::domain::partner::{self, PORTAL};
use crate::domain::reconciliation::{
    BanksAccount, Difference, DifferenceKind, OurAccount, OurRecords, TALLY_WINDOW, compare,
};
use crate::domain::restriction::RestrictionAuthor;
use crate::domain::user::Standing;
use crate::service::account::{accounts, restrictions};
use crate::service::kernel::{Actor, App, Ctx, ReadTx, Result, WriteOptions, WriteTx, throttle};
use crate::store::bank_checks::{self, BankCheck, DUE_NOW};
use crate::store::bank_differences::ListedDifference;
use crate::store::bank_operations::BankCall;
use crate::store::facts::facts;
use crate::store::links::Link;
use crate::store::{bank_accounts, bank_tally, partners};

const ROUND: i64 = 8;
const MOST_UNDER_WAY: usize = 100;
const TRY_AGAIN_AFTER: Duration = Duration::MINUTE;
/// A gateway may never tell us that a freeze has ended.
const FROZEN_RECHECK_INTERVAL: Duration = Duration::HOUR;
/// How long a query or a page waits for its user's check.
const INLINE_CHECK_TIMEOUT: std::time::Duration = std::time::Duration::from_secs(3);

pub(crate) fn are_offered(app: &App) -> bool {
    app.bank.offers(ExtraCall::AccountState)
}

facts! {
    struct CheckFacts {
        holdings: Holdings,
        links: Vec<Link>,
        listed: Vec<ListedDifference>,
    }
}

/// Our side of one check, at one moment.
struct Snapshot {
    uid: String,
    holder: Holder,
    records: OurRecords,
    /// Changes whenever one of the user's calls begins or is settled.
    calls: Vec<(String, OperationState)>,
    pending_calls: Vec<BankCall>,
    is_user_closed: bool,
    check: Option<BankCheck>,
    listed: Vec<ListedDifference>,
}

impl Snapshot {
    fn take(tx: &mut ReadTx, uid: &str) -> Result<Self> {
        let CheckFacts { holdings, links, listed } = accounts::load_facts(tx, uid)?;
        let (account, row) = (&holdings.account, holdings.row.as_ref());
        let awaiting_staff =
            |kinds: &'static [OperationKind]| holdings.unsettled_calls().filter(|it| kinds.contains(&it.kind));
        let our_account = row.map(|row| -> Result<_> {
            Ok(OurAccount {
                is_closed: row.is_closed,
                card_last_four: holdings::card_of(tx, row)?.last_four(),
                account_no: holdings.account_no(tx)?,
                is_known_to_match: !row.is_imported || row.has_matched,
            })
        });
        let live = holdings.live_authorisations(tx.now).map(|it| (it.partner_id.clone(), it.mandate(tx.zone())));
        let records = OurRecords {
            account: our_account.transpose()?,
            authorisations: live.collect(),
            is_frozen_by_bank: restrictions::authors(tx, &account.user)?.contains(&RestrictionAuthor::Bank),
            has_a_stop: suspensions::has_our_stop(tx, account)?,
            being_revoked: awaiting_staff(&[OperationKind::Revoke]).map(|it| it.partner_id.clone()).collect(),
            is_stop_unsettled: awaiting_staff(&[OperationKind::Suspend, OperationKind::Resume]).next().is_some(),
            linked: links.into_iter().map(|link| link.partner_id).chain([PORTAL.to_owned()]).collect(),
            is_from_backup: holdings.check.as_ref().is_some_and(|it| it.is_after_restore),
        };
        Ok(Self {
            uid: uid.to_owned(),
            holder: holdings::holder(tx, account, row)?,
            records,
            calls: holdings.calls.iter().map(|it| (it.idempotency_key.clone(), it.state)).collect(),
            pending_calls: holdings.pending_calls().cloned().collect(),
            is_user_closed: account.user.standing == Standing::Closed,
            check: holdings.check.clone(),
            listed,
        })
    }

    /// Whether the bank's answer, asked for at this snapshot, may describe a state that has passed by `later`.
    fn is_overtaken_by(&self, later: &Self) -> bool {
        self.pending_calls.iter().any(|it| it.waits_for.is_none())
            || (&self.calls, &self.records) != (&later.calls, &later.records)
    }

    /// Whether a match would leave nothing to write.
    fn is_at_rest(&self) -> bool {
        let is_known_to_match = self.records.account.as_ref().is_none_or(|it| it.is_known_to_match);
        self.pending_calls.is_empty() && self.check.is_none() && self.listed.is_empty() && is_known_to_match
    }

    fn compare(&self, tx: &mut ReadTx, theirs: Option<&BanksAccount>) -> Result<Vec<Difference>> {
        let mut known = self.records.linked.clone();
        for id in theirs.iter().flat_map(|it| it.authorisations.keys()) {
            if !known.contains(id) && partner::is_valid_id(id) && partners::find(tx.conn, id)?.is_some() {
                known.insert(id.clone());
            }
        }
        Ok(compare(&self.records, theirs, |id| known.contains(id), tx.today()))
    }
}

/// A question that has been put to the bank.
pub(crate) struct Asked {
    before: Snapshot,
    answer: Result<Option<BanksAccount>, Unknown>,
}

pub(crate) async fn ask(ctx: &Ctx, uid: String) -> Result<Asked> {
    let before = ctx.read(move |tx| Snapshot::take(tx, &uid)).await?;
    let answer = asking::account_state(&ctx.app, &before.holder).await;
    Ok(Asked { before, answer })
}

#[derive(Clone, PartialEq)]
pub(crate) enum CheckResult {
    /// Neither side has an account.
    NoAccount,
    Compared,
    /// A call crossed the question, so only a freeze counts.
    Discarded,
    /// With the cause.
    Unanswered(String),
}

/// What one check has found.
pub(crate) struct Finding {
    pub user_no: String,
    pub result: CheckResult,
    pub differences: Vec<Difference>,
    /// The user's records as they are now, unless there is nothing to write.
    present: Option<Snapshot>,
}

impl Asked {
    pub fn why_unanswered(&self) -> Option<&str> {
        self.answer.as_ref().err().map(|cause| cause.0.as_str())
    }

    /// Compares, and changes nothing.
    pub fn judge(&self, tx: &mut ReadTx) -> Result<Finding> {
        let Self { before, answer } = self;
        let finding = |result, differences, present| {
            Ok(Finding { user_no: before.holder.user_no.clone(), result, differences, present })
        };
        let theirs = match answer {
            Ok(theirs) => theirs.as_ref(),
            Err(cause) => {
                return finding(
                    CheckResult::Unanswered(cause.0.clone()),
                    Vec::new(),
                    Some(Snapshot::take(tx, &before.uid)?),
                );
            }
        };
        let has_account = before.records.account.is_some() || theirs.is_some();
        let compared = if has_account { CheckResult::Compared } else { CheckResult::NoAccount };
        if before.is_at_rest() && before.compare(tx, theirs)?.is_empty() {
            return finding(compared, Vec::new(), None);
        }
        let present = Snapshot::take(tx, &before.uid)?;
        if present.is_user_closed {
            return finding(CheckResult::NoAccount, Vec::new(), Some(present));
        }
        let mut found = present.compare(tx, theirs)?;
        if before.is_overtaken_by(&present) {
            found.retain(|it| it.kind == DifferenceKind::Frozen && it.remedy.is_some());
            return finding(CheckResult::Discarded, found, Some(present));
        }
        found.retain(|it| !present.pending_calls.iter().any(|step| it.may_come_from(step.subject())));
        finding(compared, found, Some(present))
    }
}

impl Finding {
    /// The user's uid, if the check would change or list anything new.
    fn uid_if_fresh(&self) -> Option<&str> {
        let present = self.present.as_ref()?;
        self.differences.iter().any(|it| differences::is_fresh(it, &present.listed)).then_some(&present.uid)
    }
}

/// Whether too many differences stop all changes.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Limit {
    Applies,
    OperatorHasAgreed,
}

/// Counts the checks, and only then acts on them, so that a batch which is wrong wholesale changes nothing.
/// Returns the findings, and whether changes are halted.
pub(crate) fn record(tx: &mut WriteTx, asked: &[Asked], limit: Limit) -> Result<(Vec<Finding>, bool)> {
    let findings = asked.iter().map(|it| it.judge(tx)).collect::<Result<Vec<_>>>()?;
    let is_halted = limit == Limit::Applies && count(tx, &findings)?;
    for finding in &findings {
        let Some(present) = &finding.present else { continue };
        match &finding.result {
            _ if is_halted && finding.uid_if_fresh().is_some() => bank_checks::schedule(tx.conn, &present.uid, None)?,
            CheckResult::Unanswered(_) | CheckResult::Discarded if !present.is_user_closed => {
                finding.differences.iter().try_for_each(|it| differences::act_on(tx, &present.uid, it))?;
                ask_again(tx, present)?;
            }
            _ => finish(tx, present, &finding.differences)?,
        }
    }
    Ok((findings, is_halted))
}

/// Adds the findings to the tally. True if changes are halted.
fn count(tx: &mut WriteTx, findings: &[Finding]) -> Result<bool> {
    let (before, mut differing) = (bank_tally::load(tx.conn)?.at(tx.now), 0);
    for uid in findings.iter().filter_map(Finding::uid_if_fresh) {
        // An account counts once, however often the gateway has us ask about it.
        let which = format!("{} {uid}", before.since.0);
        differing += i64::from(throttle::take_once(tx, "bank differences", &which, TALLY_WINDOW)?);
    }
    let is_counted = |it: &&Finding| it.result == CheckResult::Compared || !it.differences.is_empty();
    let after = before.counting(findings.iter().filter(is_counted).count() as i64, differing, tx.now);
    bank_tally::save(tx.conn, after)?;
    if after.halted_at != before.halted_at {
        let changes = [Change::set("checked", after.checked), Change::set("differing", after.differing)];
        tx.record_about(Event::ReconcilingHalted, None, &changes)?;
    }
    Ok(after.halted_at.is_some())
}

/// Whether a callback may have come after the bank gave its answer. The worker puts a check off before it asks, so one
/// that is due at once has been asked for by someone else.
fn was_asked_for_again(present: &Snapshot) -> bool {
    present.check.as_ref().is_some_and(|it| it.due_at == Some(DUE_NOW))
}

fn ask_again(tx: &mut WriteTx, present: &Snapshot) -> Result<()> {
    if !was_asked_for_again(present) {
        bank_checks::schedule(tx.conn, &present.uid, Some(tx.now + TRY_AGAIN_AFTER))?;
    }
    Ok(())
}

fn finish(tx: &mut WriteTx, present: &Snapshot, found: &[Difference]) -> Result<()> {
    let uid = &present.uid;
    differences::apply(tx, uid, found, &present.listed)?;
    // A review can last for days, so what it does not touch has been settled. The rest must be asked again.
    if !present.pending_calls.is_empty() {
        return ask_again(tx, present);
    } else if found.is_empty() && present.records.account.as_ref().is_some_and(|it| !it.is_known_to_match) {
        bank_accounts::mark_matched(tx.conn, uid)?;
    }
    let user = accounts::load(tx, uid)?.user;
    let is_frozen = restrictions::authors(tx, &user)?.contains(&RestrictionAuthor::Bank) && !present.is_user_closed;
    bank_checks::delete(tx.conn, uid)?;
    if was_asked_for_again(present) {
        bank_checks::schedule(tx.conn, uid, Some(DUE_NOW))?;
    } else if is_frozen {
        bank_checks::schedule(tx.conn, uid, Some(tx.now + FROZEN_RECHECK_INTERVAL))?;
    }
    if present.records.is_from_backup {
        Audience::of(tx, uid)?.linked().record(tx, News::AccountChecked)
    } else {
        Ok(())
    }
}

/// Checks one user. What follows is the system's doing, whoever set the check off.
pub(crate) async fn check_now(ctx: &Ctx, uid: String) -> Result<CheckResult> {
    let ctx = Ctx::of(&ctx.app, Actor::Worker);
    let asked = ask(&ctx, uid).await?;
    record_one(&ctx, asked).await
}

async fn record_one(ctx: &Ctx, asked: Asked) -> Result<CheckResult> {
    let recorded = ctx.write(move |tx| record(tx, std::slice::from_ref(&asked), Limit::Applies));
    Ok(recorded.await?.0.remove(0).result)
}

/// Runs `read`, which also gives its user's uid if their records are from a backup. That user is then checked first.
pub(crate) async fn read_checked<T: Send + 'static>(
    ctx: &Ctx,
    read: impl Fn(&mut ReadTx) -> Result<(T, Option<String>)> + Clone + Send + 'static,
) -> Result<T> {
    let uid = match ctx.read(read.clone()).await? {
        (_, Some(uid)) if are_offered(&ctx.app) => uid,
        (found, _) => return Ok(found),
    };
    let system = Ctx::of(&ctx.app, Actor::Worker);
    if let Ok(asked) = tokio::time::timeout(INLINE_CHECK_TIMEOUT, ask(&system, uid)).await {
        record_one(&system, asked?).await?;
    }
    Ok(ctx.read(read).await?.0)
}

/// The worker's chore.
pub(crate) async fn check_due(ctx: &Ctx) -> Result<()> {
    under_way::run(|running| next_round(ctx, running)).await
}

async fn next_round(ctx: &Ctx, running: usize) -> Result<Option<Vec<Job>>> {
    if running >= MOST_UNDER_WAY {
        return Ok(None);
    }
    let due = ctx.read(|tx| Ok(bank_checks::due(tx.conn, tx.now, ROUND)?)).await?;
    if due.is_empty() {
        return Ok(None);
    }
    let claims = due.into_iter().map(|uid| ctx.write_with(WriteOptions::UNSYNCED, move |tx| claim(tx, &uid)));
    let job = |uid| {
        let ctx = ctx.clone();
        async move { check_now(&ctx, uid).await.map(drop) }.boxed()
    };
    Ok(Some(try_join_all(claims).await?.into_iter().flatten().map(job).collect()))
}

fn claim(tx: &mut WriteTx, uid: &str) -> Result<Option<String>> {
    // If `account_state` has been taken out of the settings, checks wait for it to come back.
    let (is_offered, now) = (are_offered(tx.app), tx.now);
    let is_claimed = bank_checks::claim(tx.conn, uid, now, now + if is_offered { CALL_LEASE } else { Duration::HOUR })?;
    Ok((is_claimed && is_offered).then(|| uid.to_owned()))
}
