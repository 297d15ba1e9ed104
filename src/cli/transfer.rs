use std::fs::File;
use std::io::Write;
use std::path::PathBuf;

use indicatif::{ProgressBar, ProgressStyle};

use super::{Failure, Outcome, print, worded};
use crate::domain::language::Language::English;
use crate::domain::old_hashes::Scheme;
use crate::domain::password::Password;
use crate::service::console::transfer::{Tally, whole};
use crate::service::{self, Ctx, Named};
use crate::sheet::{self, Causes, DateOrder, Finding, Instructions, Options, Summary, Totals, Unreadable};

#[derive(clap::Args)]
pub struct Import {
    file: PathBuf,
    /// Check every row, and add no one
    #[arg(long)]
    dry_run: bool,
    /// Such as utf-8, gb18030, big5 or windows-1252, if it cannot be told from the file
    #[arg(long, value_name = "NAME")]
    encoding: Option<String>,
    /// Read a column as one of ours; THEIRS is its heading, or #3 for the third. Repeat for more.
    #[arg(long, value_name = "THEIRS=OURS")]
    map: Vec<String>,
    /// Leave a column out; repeat for more
    #[arg(long, value_name = "NAME")]
    ignore: Vec<String>,
    /// Fill in what users from an earlier import lack, and apply restrictions
    #[arg(long)]
    update: bool,
    /// How hashes in hex were made, such as 'md5(md5(password)+salt)'
    #[arg(long, value_name = "FORMULA")]
    password_scheme: Option<String>,
    /// The same, for payment passwords
    #[arg(long, value_name = "FORMULA")]
    pay_password_scheme: Option<String>,
    /// Try the password on standard input against this user's hash
    #[arg(long, value_name = "IDENTIFIER", requires = "dry_run")]
    try_password_stdin: Option<String>,
    /// dmy or mdy, if the column of dates does not show it
    #[arg(long, value_name = "ORDER")]
    date_order: Option<String>,
    /// The workbook's sheet, if not the first visible one with users
    #[arg(long, value_name = "NAME")]
    sheet: Option<String>,
}

impl Import {
    fn instructions(&self, ctx: &Ctx, known_password: Option<String>) -> service::Result<Instructions> {
        let mapped = self.map.iter().map(|pair| {
            let (theirs, ours) = pair.rsplit_once('=').unwrap_or((pair, ""));
            Ok((theirs.to_owned(), Some(ours.trim().parse().named("--map")?)))
        });
        let date_order = self.date_order.as_deref().map(|typed| match typed.to_lowercase().as_str() {
            "day-first" => Ok(DateOrder::DayFirst),
            "month-first" => Ok(DateOrder::MonthFirst),
            letters => letters.parse(),
        });
        let known_password =
            known_password.as_deref().map(Password::guess).transpose().named("--try-password-stdin")?;
        Ok(Instructions {
            columns: mapped
                .chain(self.ignore.iter().map(|name| Ok((name.clone(), None))))
                .collect::<service::Result<_>>()?,
            scheme: self.password_scheme.as_deref().map(Scheme::parse).transpose().named("--password-scheme")?,
            pay_scheme: self
                .pay_password_scheme
                .as_deref()
                .map(Scheme::parse)
                .transpose()
                .named("--pay-password-scheme")?,
            date_order: date_order.transpose().named("--date-order")?,
            sheet: self.sheet.clone(),
            update: self.update,
            collected: ctx.app.settings.identity.demands().collect,
            known_user: self.try_password_stdin.clone().zip(known_password),
        })
    }
}

pub async fn import(ctx: &Ctx, flags: Import) -> Outcome {
    let known_password = flags.try_password_stdin.as_ref().map(|_| super::line_from_stdin()).transpose()?;
    let told = worded(ctx, flags.instructions(ctx, known_password))?;
    let Import { file: path, dry_run, encoding, update, try_password_stdin, .. } = flags;
    let file = File::open(&path).map_err(|cause| Failure(format!("cannot open {}: {cause}", path.display())))?;
    let bar = ProgressBar::new(file.metadata()?.len())
        .with_style(ProgressStyle::with_template("{wide_bar} {percent}%  {elapsed}")?);
    let (mut causes, naming) =
        (Causes::default(), |column: Option<&str>| column.map(|it| format!(", column {it}")).unwrap_or_default());
    let report = |finding| {
        let text = match finding {
            Finding::Headings(_) => return,
            Finding::Warning(warning) => format!("warning: {}", warning.say(English)),
            Finding::BadRow { line, column, cause } => {
                let cause = cause.say(English);
                causes.add(column, &cause);
                format!("line {line}{}: {cause}", naming(column))
            }
        };
        let _ = bar.suspend(|| writeln!(std::io::stderr(), "{text}"));
    };
    let outcome = sheet::import_as(ctx, bar.wrap_read(file), Options { dry_run, encoding }, told, report).await;
    bar.finish_and_clear();
    let Summary { totals: Totals { added, present, refused, updated, password_fits }, tally } =
        worded(ctx, outcome)?.map_err(|Unreadable(why)| Failure(why.say(English)))?;
    let mood = if dry_run { "would be " } else { "" };
    let updated = if update || updated > 0 { format!("{updated} {mood}updated, ") } else { String::new() };
    print(format_args!("{added} {mood}added, {updated}{present} already here, {refused} refused"))?;
    if tally != Tally::default() {
        let Tally { further_rows, accounts, authorisations, reduced } = tally;
        print(format_args!(
            "bank accounts: {accounts}; authorisations: {authorisations}; lowered or ended: {reduced}; links to further partners: {further_rows}"
        ))?;
    }
    for (count, column, cause) in causes.grouped() {
        writeln!(std::io::stderr(), "refused {count} times{}: {cause}", naming(column))?;
    }
    match (try_password_stdin, password_fits) {
        (None, _) => {}
        (Some(name), Some(true)) => print(format_args!("The password matches the hash of {name}."))?,
        (Some(name), Some(false)) => {
            return Err(Failure(format!("the password does not match the hash of {name}: check --password-scheme")));
        }
        (Some(name), None) => {
            return Err(Failure(format!("no good row is {name}'s: give a mobile, email or login name from the file")));
        }
    }
    if refused > 0 {
        Err(Failure("mend the refused rows and run it again: no one is added twice".into()))
    } else {
        Ok(())
    }
}

const LEFT_OUT: &str = "this is no backup. It leaves out passwords and so whether a user is active; authenticators, \
    recovery codes, passkeys and links to WeChat and the like; sites' grants; who is a borrower; bank accounts and \
    authorisations; hosted users; all but one partner of each user, with its notification URL; subscriptions; addresses, \
    avatars and languages; security-only and unconfirmed contacts; identities that a partner only stated, and who verified \
    the rest; customer numbers; referrers, sales managers and devices; accepted terms and consents; holds and closure \
    requests; closed users; pictures of documents, which `kaihu pictures export` writes; and all history. \
    `kaihu export --full` has far more.";

pub async fn export(ctx: &Ctx, in_full: bool) -> Outcome {
    let (outcome, left_out) = match in_full {
        true => (sheet::export_in_full(ctx, std::io::stdout()).await, whole::LEFT_OUT),
        false => (sheet::export(ctx, std::io::stdout()).await, LEFT_OUT),
    };
    worded(ctx, outcome)?;
    Ok(writeln!(std::io::stderr(), "note: {left_out}")?)
}
