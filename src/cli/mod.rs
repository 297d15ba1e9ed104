//! The command line.

mod bank_check;
mod check;
mod key;
mod partner;
mod pictures;
mod reconcile;
mod restrict;
mod serve;
mod staff;
mod transfer;

use std::io::Write;
use std::path::PathBuf;
use std::process::ExitCode;
use std::sync::Arc;

use clap::{Parser, Subcommand};

use crate::config::{self, Settings};
use crate::domain::language::Language;
use crate::service::ops::{backup, restored};
use crate::service::{self, Actor, App, Ctx, SystemClock};
use crate::{i18n, wording};

/// A customer account centre. Settings come from Rocket.toml and ROCKET_* variables.
#[derive(Parser)]
#[command(name = "kaihu", version)]
struct Arguments {
    #[command(subcommand)]
    command: Option<Command>,
}

#[derive(Subcommand)]
enum Command {
    /// Migrate and serve (the default)
    Serve,
    /// Serve on loopback with sample data, a sample merchant and a message inbox
    Demo {
        /// Send the sample partner's events to this loopback URL, and let its notifications and returns go below it
        #[arg(long, value_name = "URL")]
        listener: Option<url::Url>,
        /// Have the sandbox bank keep the trade password, and ask for it on its own page
        #[arg(long)]
        bank_keeps_password: bool,
        /// Collect every identity detail and both pictures, and have staff review them
        #[arg(long)]
        full_identity: bool,
    },
    /// Manage the platforms that call the APIs
    #[command(subcommand)]
    Partner(partner::Command),
    /// Manage who may use the support console
    #[command(subcommand)]
    Staff(staff::Command),
    /// Rotate the master key, or the keys that sign tokens
    #[command(subcommand)]
    Key(key::Command),
    /// Move users in from a CSV, TSV or xlsx file, or from a full export
    Import(transfer::Import),
    /// Write every user, without passwords, to standard output as CSV
    Export {
        /// Write JSON Lines instead, with passwords' hashes, bank accounts, authorisations and consents
        #[arg(long)]
        full: bool,
    },
    /// Restrict every user whom a file names, or lift that
    Restrict(restrict::Restrict),
    /// Move pictures of customers' documents in or out
    #[command(subcommand)]
    Pictures(pictures::Command),
    /// Print the built-in texts of pages and messages, which `brand.texts_dir` can replace
    Texts {
        /// zh-CN or en
        #[arg(long, default_value = "zh-CN", value_parser = ["zh-CN", "en"])]
        language: String,
    },
    /// Test the settings, the database, the key and the providers
    Check {
        /// Also send a test code to this mobile or email; repeat for more
        #[arg(long, value_name = "CONTACT")]
        send_to: Vec<String>,
        /// With --send-to: send every template, with sample values, and not only the test code
        #[arg(long, requires = "send_to")]
        every_template: bool,
        /// Run the whole contract against the bank gateway. It opens an account there: use a test environment.
        #[arg(long)]
        bank: bool,
    },
    /// Copy the SQLite database, consistently, to a new file
    Backup { file: PathBuf },
    /// Check a backup, and then put it in place of the SQLite database
    Restore { file: PathBuf },
    /// Run this after restoring the database by other means, such as pg_restore, and before serving again
    Restored,
    /// Check every account against the bank's records, and settle the differences toward the safer side
    Reconcile(reconcile::Reconcile),
    /// Copy the whole SQLite database into an empty PostgreSQL one
    CopyTo { url: String },
}

/// One line that says what to do.
struct Failure(String);

impl<E: std::error::Error> From<E> for Failure {
    fn from(error: E) -> Self {
        Self(error.to_string())
    }
}

type Outcome<T = ()> = Result<T, Failure>;

pub fn main() -> ExitCode {
    let command = match Arguments::try_parse() {
        Ok(arguments) => arguments.command.unwrap_or(Command::Serve),
        Err(error) => return refuse_arguments(&error),
    };
    let runtime = tokio::runtime::Builder::new_multi_thread().enable_all().build();
    match runtime.map_err(Failure::from).and_then(|runtime| runtime.block_on(run_naming_database(command))) {
        Ok(()) => ExitCode::SUCCESS,
        Err(Failure(advice)) => {
            let _ = writeln!(std::io::stderr(), "kaihu: {advice}");
            ExitCode::FAILURE
        }
    }
}

/// Like every failure, on one line. Help and the version come this way too, and stay whole.
fn refuse_arguments(error: &clap::Error) -> ExitCode {
    let text = error.to_string();
    let Some(cause) = text.strip_prefix("error: ") else { error.exit() };
    let lines = cause.lines().take_while(|line| !line.starts_with("Usage:") && !line.starts_with("For more"));
    let cause = lines.flat_map(str::split_whitespace).collect::<Vec<_>>().join(" ");
    let _ = writeln!(std::io::stderr(), "kaihu: {cause}: see --help");
    ExitCode::from(2)
}

fn is_new(settings: &Settings) -> bool {
    let url = settings.database().url;
    !config::is_postgres(&url) && !std::path::Path::new(&url).exists()
}

/// A command in the wrong folder works on another database, and may make one. Standard output stays the command's own.
async fn run_naming_database(command: Command) -> Outcome {
    if matches!(command, Command::Serve | Command::Demo { .. } | Command::Texts { .. }) {
        return run(command).await;
    }
    let settings = Settings::read(&config::figment()?)?;
    let (was_new, outcome) = (is_new(&settings), run(command).await);
    let name = settings.database_name();
    match (outcome, was_new && !is_new(&settings)) {
        (Ok(()), true) => Ok(writeln!(std::io::stderr(), "created a new database: {name}")?),
        (Ok(()), false) => Ok(writeln!(std::io::stderr(), "database: {name}")?),
        (Err(Failure(advice)), true) => Err(Failure(format!("{advice} (created a new database: {name})"))),
        (failed, false) => failed,
    }
}

async fn run(command: Command) -> Outcome {
    match command {
        Command::Serve => serve::serve().await,
        Command::Demo { listener, bank_keeps_password, full_identity } => {
            serve::demo(listener, bank_keeps_password, full_identity).await
        }
        Command::Staff(command) => staff::run(&operator().await?, command).await,
        Command::Key(command) => key::run(&operator().await?, command).await,
        Command::Import(import) => transfer::import(&operator().await?, import).await,
        Command::Restrict(flags) => {
            refuse_missing_database()?;
            restrict::run(&operator().await?, flags).await
        }
        Command::Pictures(command) => pictures::run(&operator().await?, command).await,
        Command::Export { full } => transfer::export(&operator().await?, full).await,
        Command::Texts { language } => i18n::built_in(language.parse().unwrap_or_default()).try_for_each(print),
        Command::Check { send_to, every_template, bank } => {
            refuse_misspelt_settings()?;
            check::run(&operator().await?, &send_to, every_template, bank).await
        }
        Command::Backup { file } => {
            let app = operator().await?.app;
            // Naming the source shows up a job that ran in the wrong folder, and so copied a new, empty database.
            let (users, source) = (backup::back_up(&app, &file)?, std::path::absolute(app.settings.database().url)?);
            print(format_args!("Wrote {} from {}. Users in it: {users}.", file.display(), source.display()))?;
            print("The master key is not in it, and it is useless without: keep the key too, somewhere else.")
        }
        Command::Restore { file } => {
            let kept = backup::restore(&Settings::read(&config::figment()?)?, &file)?;
            let kept = kept.map(|kept| format!(" The database that it replaced is kept as {}.", kept.display()));
            print(format_args!("Restored.{}", kept.unwrap_or_default()))?;
            reconcile::report_restore(&operator().await?).await
        }
        Command::Restored => {
            let ctx = operator().await?;
            worded(&ctx, restored::note_restore(&ctx).await)?;
            reconcile::report_restore(&ctx).await
        }
        Command::Reconcile(flags) => reconcile::run(&operator().await?, flags).await,
        Command::CopyTo { url } => {
            let rows = backup::copy_to(&operator().await?.app, &url)?;
            print(format_args!(
                "Copied {rows} rows. Set `databases.main.url` and keep the same master key. Later changes here are not copied."
            ))
        }
        Command::Partner(command) => partner::run(&operator().await?, command).await,
    }
}

/// In a new database, every row of a list would seem to name no one.
fn refuse_missing_database() -> Outcome {
    let settings = Settings::read(&config::figment()?)?;
    let advice = || format!("no database ({}): run this in the installation's folder", settings.database_name());
    if is_new(&settings) { Err(Failure(advice())) } else { Ok(()) }
}

fn refuse_misspelt_settings() -> Outcome {
    let unknown_keys = config::unknown_keys(&config::figment()?);
    if unknown_keys.is_empty() { Ok(()) } else { Err(Failure(unknown_keys.join("; "))) }
}

async fn operator() -> Outcome<Ctx> {
    let figment = config::figment()?;
    let unknown_keys = config::unknown_keys(&figment);
    let settings = Settings::read(&figment)?;
    if is_new(&settings) && !unknown_keys.is_empty() {
        return Err(Failure(format!(
            "no new database is made while a setting is misspelt: {}",
            unknown_keys.join("; ")
        )));
    }
    unknown_keys.iter().try_for_each(|warning| writeln!(std::io::stderr(), "warning: {warning}"))?;
    let app = App::open(settings, Arc::new(SystemClock)).await?;
    Ok(Ctx::of(&app, Actor::Operator))
}

/// Puts a refusal into words.
fn worded<T>(ctx: &Ctx, outcome: service::Result<T>) -> Outcome<T> {
    outcome.map_err(|error| match error {
        service::Error::Fault(fault) => Failure(fault.with_sources()),
        refusal => Failure(wording::with_field(&ctx.app, &refusal, Language::English)),
    })
}

/// Unlike `println!`, this does not panic when the reader has gone.
fn print(line: impl std::fmt::Display) -> Outcome {
    Ok(writeln!(std::io::stdout(), "{line}")?)
}

fn line_from_stdin() -> Outcome<String> {
    let mut line = String::new();
    std::io::stdin().read_line(&mut line)?;
    Ok(line.trim_end_matches(['\r', '\n']).to_owned())
}
