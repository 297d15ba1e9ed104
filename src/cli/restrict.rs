use std::fs::File;
use std::io::Write;
use std::path::PathBuf;

use super::{Failure, Outcome, print, worded};
use crate::domain::language::Language::English;
use crate::domain::restriction::RestrictionKind;
use crate::domain::staff::parse_reason;
use crate::service::console::restriction_lists::Order;
use crate::service::{Ctx, Named};
use crate::sheet::{self, ListOutcome, Unreadable};

#[derive(clap::Args)]
pub struct Restrict {
    /// A list of mobiles, emails, ID numbers, uids or user numbers, or any file that `import` reads
    file: PathBuf,
    /// funds_stopped, locked or blacklisted
    #[arg(long)]
    kind: String,
    /// Why, for the audit log
    #[arg(long, value_name = "TEXT")]
    reason: String,
    /// Lift staff's restriction of this kind instead
    #[arg(long)]
    lift: bool,
    /// Check every row, and change no one
    #[arg(long)]
    dry_run: bool,
    /// Such as utf-8 or gb18030, if it cannot be told from the file
    #[arg(long, value_name = "NAME")]
    encoding: Option<String>,
}

pub async fn run(ctx: &Ctx, Restrict { file: path, kind, reason, lift, dry_run, encoding }: Restrict) -> Outcome {
    let order = Order { kind: worded(ctx, RestrictionKind::parse(&kind).named("--kind"))?, lifts: lift };
    let reason = worded(ctx, parse_reason(&reason).named("--reason"))?;
    let file = File::open(&path).map_err(|cause| Failure(format!("cannot open {}: {cause}", path.display())))?;
    let outcome = sheet::restrict(ctx, (file, encoding), order, (!dry_run).then_some(&reason)).await;
    let ListOutcome { changed, already_so, still_restricted, warning, bad_rows } =
        worded(ctx, outcome)?.map_err(|Unreadable(why)| Failure(why.say(English)))?;
    let mut errors = std::io::stderr().lock();
    warning.iter().try_for_each(|warning| writeln!(errors, "warning: {}", warning.say(English)))?;
    bad_rows.iter().try_for_each(|(line, cause)| writeln!(errors, "line {line}: {}", cause.say(English)))?;
    still_restricted.iter().try_for_each(|(line, _)| writeln!(errors, "line {line}: still restricted by others"))?;
    let (changed, still_restricted) = (changed.len(), still_restricted.len());
    let (mood, refused) = (if dry_run { "would be " } else { "" }, bad_rows.len());
    match lift {
        false => print(format_args!("{changed} {mood}restricted, {already_so} already so, {refused} refused"))?,
        true => print(format_args!(
            "{changed} {mood}lifted, {still_restricted} still restricted by others, {already_so} not restricted, {refused} refused"
        ))?,
    }
    if refused > 0 { Err(Failure("the refused rows changed no one; all the others count".into())) } else { Ok(()) }
}
