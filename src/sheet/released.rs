//! Deprecated items, kept because a release made them public. Nothing in this crate may use them.

use std::io::{Read, Seek};

use super::import::{self, Finding, Options, Totals};
use super::{Instructions, Unreadable};
use crate::service::{Ctx, Result};

/// Imports the valid rows and passes each bad one to `report`. The inner error is for a file that cannot be read.
#[deprecated = "it takes none of the newer options of `kaihu import`"]
pub async fn import(
    ctx: &Ctx,
    file: impl Read + Seek + Send + 'static,
    options: Options,
    report: impl FnMut(Finding),
) -> Result<Result<Totals, Unreadable>> {
    Ok(import::import_as(ctx, file, options, Instructions::default(), report).await?.map(|summary| summary.totals))
}
