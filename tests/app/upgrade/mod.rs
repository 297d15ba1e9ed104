//! Today's code against what each release left in `tests/releases`. Each test allows additions.

mod accounts;
mod codes;
mod commands;
mod factors;
mod feed;
mod key_rotation;
mod linked_accounts;
mod oidc;
mod openapi;
mod opening;
mod partners;
mod queues;
mod release;
mod safeguards;
mod sessions;
mod settings;
mod staff;
mod storage;

use self::release::{Release, text, upgraded, upgraded_under, upgraded_with};
use crate::support::*;
