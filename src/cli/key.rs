use clap::Subcommand;

use super::{Outcome, print, worded};
use crate::service::Ctx;
use crate::service::doors::oidc::signing;
use crate::service::ops::key_rotation::{self, Rotation, Status};

#[derive(Subcommand)]
pub enum Command {
    /// Move everything to a new master key, beside running servers, or carry on with doing so
    Rotate,
    /// Say which key is in use, and what still needs an old one
    Status,
    /// Make new keys for OIDC's tokens. They are published at once, and sign from tomorrow.
    RotateSigning {
        /// The old ones have leaked: sign with the new ones now, and withdraw the old
        #[arg(long)]
        now: bool,
    },
}

pub async fn run(ctx: &Ctx, command: Command) -> Outcome {
    match command {
        Command::Rotate => rotate(ctx).await,
        Command::Status => status(ctx).await,
        Command::RotateSigning { now } => {
            let from = worded(ctx, signing::rotate(ctx, now).await)?.to_minute(ctx.app.settings.time_zone);
            print(format_args!("The new signing keys are published, and sign from {from}."))
        }
    }
}

async fn rotate(ctx: &Ctx) -> Outcome {
    let tell = |column: &str, count| drop(print(format_args!("redone: {count} of {column}")));
    let Rotation { old_id, new_id, new_file, old_file, is_finished } =
        worded(ctx, key_rotation::rotate(ctx, tell).await)?;
    print(format_args!("The new key, {new_id}, is in {}. Copy it to somewhere safe now.", new_file.display()))?;
    if !is_finished {
        return print(
            "Not finished: the old key still opens the database. Give every instance the new one as `master_key`, \
             and then run `kaihu key rotate` again, with that setting.",
        );
    }
    print(format_args!(
        "Finished. Key {old_id} no longer opens the database, and any other machine needs the new one to start."
    ))?;
    match old_file {
        Some(file) => {
            print(format_args!("Earlier backups need the old key: move {} to where you keep it.", file.display()))
        }
        None => print("Earlier backups need the old key: keep it for as long as you keep them."),
    }
}

async fn status(ctx: &Ctx) -> Outcome {
    let Status { key_id, old_id, outdated, passwords_to_upgrade } = worded(ctx, key_rotation::status(ctx).await)?;
    print(format_args!("master key: {key_id}"))?;
    outdated.iter().try_for_each(|(column, count)| print(format_args!("under an old key: {count} of {column}")))?;
    match old_id {
        Some(old) => {
            print(format_args!("a rotation from key {old} is under way: `kaihu key rotate` carries on with it"))
        }
        None if !outdated.is_empty() => print("`kaihu key rotate` would redo them"),
        None if passwords_to_upgrade == 0 => print("nothing needs an old key"),
        None => print(format_args!(
            "nothing needs an old key; {passwords_to_upgrade} passwords are sealed under this one, and get its pepper at their next use"
        )),
    }
}
