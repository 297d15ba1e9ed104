//! `kaihu reconcile`, and what a restore leaves to be reconciled.

use std::collections::BTreeMap;
use std::num::NonZeroU32;

use indicatif::{ProgressBar, ProgressStyle};

use super::{Failure, Outcome, print, worded};
use crate::domain::reconciliation::{DifferenceKind, Remedy};
use crate::service::Ctx;
use crate::service::banking::checks::{self, CheckResult, Finding};
use crate::service::ops::reconcile::{self, Options, Page, Run};
use crate::service::ops::restored::{self, Authorisations};

/// How many users are named for each kind of difference.
const EXAMPLES: usize = 10;

#[derive(clap::Args)]
pub struct Reconcile {
    /// Ask the bank about this many accounts a second, at most
    #[arg(long, value_name = "N", default_value = "50")]
    rate: NonZeroU32,
    /// Print the differences, and change nothing
    #[arg(long)]
    dry_run: bool,
    /// Make every change, however many accounts differ. Look at a dry run first.
    #[arg(long, conflicts_with = "dry_run")]
    agree: bool,
    /// Start from the first account, even if an earlier run stopped part way
    #[arg(long)]
    restart: bool,
}

fn in_words(kind: DifferenceKind) -> &'static str {
    match kind {
        DifferenceKind::Frozen => "the bank has frozen the account",
        DifferenceKind::Unfrozen => "the bank has lifted its freeze",
        DifferenceKind::Closed => "the bank has closed the account",
        DifferenceKind::Reopened => "the bank has the account open again",
        DifferenceKind::NoSuchAccount => "the bank has no such account",
        DifferenceKind::UnknownAccount => "the bank has an account that we lack",
        DifferenceKind::UnknownPartner => "the bank has an authorisation for a partner that we do not know",
        DifferenceKind::MissingAuthorisation => "the bank lacks an authorisation that we have",
        DifferenceKind::UnknownAuthorisation => "the bank has an authorisation that we lack",
        DifferenceKind::UnlinkedAuthorisation => "the bank has an authorisation for a partner with no link to the user",
        DifferenceKind::OtherTerms => "the bank has other terms",
        DifferenceKind::OtherCard => "the bank has another card",
        DifferenceKind::OtherNumber => "the bank has another account number",
        DifferenceKind::UnknownSuspension => "the bank has a suspension that we do not know of",
        DifferenceKind::MissingSuspension => "the bank lacks a suspension that we asked for",
    }
}

fn what_we_do(remedy: Option<Remedy>) -> &'static str {
    match remedy {
        None => "list it for staff",
        Some(Remedy::SetFrozen(true)) => "restrict the user",
        Some(Remedy::SetFrozen(false)) => "lift that restriction",
        Some(Remedy::SetClosed(true)) => "report no account, and list it for staff",
        Some(Remedy::SetClosed(false)) => "report the account again",
        Some(Remedy::EndOurs) => "end ours",
        Some(Remedy::RevokeAtBank) => "revoke it",
        Some(Remedy::LowerTo(_)) => "report the lower terms, and list it for staff",
        Some(Remedy::TreatAsStopped) => "stop the user's funds, and list it for staff",
        Some(Remedy::SuspendAgain) => "send it again",
    }
}

#[derive(Default)]
struct Totals {
    users: usize,
    accounts: usize,
    differing: usize,
    discarded: usize,
    unanswered: usize,
    last_cause: String,
    /// The count and the first users of each kind of difference, by its line.
    kinds: BTreeMap<String, (usize, Vec<String>)>,
}

impl Totals {
    fn add(&mut self, Finding { user_no, result, differences, .. }: Finding) {
        self.users += 1;
        self.differing += usize::from(!differences.is_empty());
        match result {
            CheckResult::NoAccount => {}
            CheckResult::Compared => self.accounts += 1,
            CheckResult::Discarded => self.discarded += 1,
            CheckResult::Unanswered(cause) => (self.unanswered, self.last_cause) = (self.unanswered + 1, cause),
        }
        for it in differences {
            let line = format!("{}: {}, so we {}", it.kind, in_words(it.kind), what_we_do(it.remedy));
            let (count, examples) = self.kinds.entry(line).or_default();
            *count += 1;
            if examples.len() < EXAMPLES {
                examples.push([user_no.as_str(), &it.partner_id].join(" ").trim_end().to_owned());
            }
        }
    }

    fn print(&self) -> Outcome {
        let Self { users, accounts, differing, discarded, .. } = self;
        print(format_args!("Asked about {users} users. Accounts compared: {accounts}. Differing: {differing}."))?;
        for (line, (count, examples)) in &self.kinds {
            let more = if *count > examples.len() { ", …" } else { "" };
            print(format_args!("{count:>7}  {line}\n         users: {}{more}", examples.join(", ")))?;
        }
        if *discarded > 0 {
            print(format_args!("Not compared, since a call of theirs was under way: {discarded}."))?;
        }
        Ok(())
    }
}

fn halted() -> Failure {
    Failure(
        "too many accounts differ from the bank's, so nothing more is changed: make sure of the gateway with \
         `kaihu reconcile --dry-run`, and then run `kaihu reconcile --agree`"
            .into(),
    )
}

pub async fn run(ctx: &Ctx, Reconcile { rate, dry_run, agree, restart }: Reconcile) -> Outcome {
    if !checks::are_offered(&ctx.app) {
        return Err(Failure(
            "the gateway cannot say what the bank has: list `account_state` in `bank.http.operations`".into(),
        ));
    } else if !dry_run && !agree && worded(ctx, reconcile::halt(ctx).await)?.is_some() {
        return Err(halted());
    }
    let options = Options { rate, is_dry_run: dry_run, is_agreed: agree, restarts: restart };
    let mut run = worded(ctx, Run::begin(ctx, options).await)?;
    if run.is_resumed() {
        print("Carrying on from where the last run stopped.")?;
    }
    let bar = ProgressBar::new(worded(ctx, run.users_left().await)?.unsigned_abs())
        .with_style(ProgressStyle::with_template("{wide_bar} {pos}/{len}  {eta} left")?);
    let (mut totals, mut stop) = (Totals::default(), None);
    while stop.is_none()
        && let Some(page) = worded(ctx, run.next_page().await)?
    {
        let findings;
        (findings, stop) = match page {
            Page::Checked(findings) => (findings, None),
            Page::Halted(findings) => (findings, Some(halted())),
            Page::Unanswered(cause) => {
                (Vec::new(), Some(Failure(format!("the bank is not answering ({cause}): run this again to carry on"))))
            }
        };
        bar.inc(findings.len() as u64);
        findings.into_iter().for_each(|finding| totals.add(finding));
    }
    bar.finish_and_clear();
    totals.print()?;
    print_untold_revocations(ctx).await?;
    if dry_run {
        print("This was a dry run: nothing was changed.")?;
    }
    let Totals { unanswered, last_cause, .. } = totals;
    let incomplete = || Failure(format!("the bank gave no usable answer about {unanswered} users ({last_cause})"));
    stop.or((unanswered > 0).then(incomplete)).map_or(Ok(()), Err)
}

async fn print_untold_revocations(ctx: &Ctx) -> Outcome {
    let mut untold = worded(ctx, reconcile::untold_revocations(ctx).await)?;
    untold.retain(|(_, it)| it.was_acted_on);
    if !untold.is_empty() {
        print("These were revoked, and their merchants could not be told, since they have no link to the user:")?;
    }
    untold.iter().try_for_each(|(user_no, it)| print(format_args!("  {user_no} {} {}", it.partner_id, it.at_the_bank)))
}

pub async fn report_restore(ctx: &Ctx) -> Outcome {
    print("Everyone must sign in again. Redo any block, password change or rotation made since the backup.")?;
    print("Partners' feed cursors no longer work, and their error tells them to reconcile.")?;
    match worded(ctx, restored::authorisations(ctx).await)? {
        Authorisations::ToBeChecked { users } => print(format_args!(
            "Users to be checked against the bank: {users}. Their authorisations read bank_pending until then. \
             The server does that by itself; run `kaihu reconcile` to do it now, and to see what differs."
        )),
        Authorisations::Unchecked { count, file } => print(format_args!(
            "Authorisations that could not be checked, since the gateway has no `account_state`: {count}. \
             Any that was revoked since the backup is live here again, so take this list to the bank: {}",
            file.display()
        )),
    }
}
