//! `kaihu pictures`: a folder with one file for each side of each customer's document.

use std::io::{Read, Write};
use std::path::{Path, PathBuf};

use super::{Failure, Outcome, print, worded};
use crate::domain::input::InputError;
use crate::domain::language::Language::English;
use crate::domain::person::Side;
use crate::domain::picture::MOST_UPLOAD_MIB;
use crate::service::console::transfer::pictures;
use crate::service::{Ctx, Error, Fault};
use crate::{private_files, wording};

#[derive(clap::Subcommand)]
pub enum Command {
    /// Give imported customers the pictures that they lack, from files named USER_NO-front.jpg and USER_NO-back.jpg
    Import { folder: PathBuf },
    /// Write every customer's pictures, unencrypted, to a new folder
    Export { folder: PathBuf },
}

pub async fn run(ctx: &Ctx, command: Command) -> Outcome {
    match command {
        Command::Import { folder } => import(ctx, &folder).await,
        Command::Export { folder } => export(ctx, &folder).await,
    }
}

fn suffix(side: Side) -> &'static str {
    if side == Side::Front { "-front" } else { "-back" }
}

/// The inner error says why this one file is refused.
async fn import_one(ctx: &Ctx, path: &Path) -> Outcome<Result<bool, String>> {
    let stem = path.file_stem().unwrap_or_default().to_string_lossy().to_lowercase();
    let Some((user_no, side)) = Side::ALL.iter().find_map(|side| Some((stem.strip_suffix(suffix(*side))?, *side)))
    else {
        return Ok(Err("name it as the user's number and -front or -back, such as 10000000001-front.jpg".into()));
    };
    let (mut file, limit) = (Vec::new(), MOST_UPLOAD_MIB << 20);
    let outcome = match std::fs::File::open(path).and_then(|it| it.take(limit + 1).read_to_end(&mut file)) {
        Err(cause) => return Ok(Err(cause.to_string())),
        Ok(size) if size as u64 > limit => {
            return Ok(Err(wording::input(InputError::TooLarge { kib: limit >> 10 }).say(English)));
        }
        Ok(_) => pictures::import(ctx, user_no.to_owned(), side, file).await,
    };
    Ok(match outcome {
        Err(Error::UserNotFound) => Err("no imported customer has this user number".into()),
        Err(Error::Invalid { cause, .. }) => Err(wording::input(cause).say(English)),
        outcome => Ok(worded(ctx, outcome)?),
    })
}

async fn import(ctx: &Ctx, folder: &Path) -> Outcome {
    let entries =
        std::fs::read_dir(folder).map_err(|cause| Failure(format!("cannot open {}: {cause}", folder.display())))?;
    let (mut added, mut present, mut refused) = (0, 0, 0);
    for entry in entries {
        let entry = entry?;
        // Such as the .DS_Store that a Mac leaves in every folder.
        if entry.file_name().as_encoded_bytes().starts_with(b".") {
            continue;
        }
        match import_one(ctx, &entry.path()).await? {
            Ok(true) => added += 1,
            Ok(false) => present += 1,
            Err(cause) => {
                refused += 1;
                writeln!(std::io::stderr(), "{}: {cause}", entry.file_name().display())?;
            }
        }
    }
    print(format_args!("{added} added, {present} already here, {refused} refused"))?;
    if refused == 0 {
        Ok(())
    } else {
        Err(Failure("mend the refused files and run it again: none is added twice".into()))
    }
}

async fn export(ctx: &Ctx, folder: &Path) -> Outcome {
    if folder.exists() {
        return Err(Failure(format!("{} exists: give a new name", folder.display())));
    }
    private_files::create_folder(folder)
        .map_err(|cause| Failure(format!("cannot create {}: {cause}", folder.display())))?;
    let mut written = 0;
    let write = |user_no: &str, side, jpeg: &[u8]| {
        written += 1;
        let file = private_files::create_file(&folder.join(format!("{user_no}{}.jpg", suffix(side))));
        file.and_then(|mut file| file.write_all(jpeg)).map_err(Fault::caused_by)
    };
    worded(ctx, pictures::export(ctx, write).await)?;
    print(format_args!("Wrote {written} pictures to {}.", folder.display()))
}
