//! Today's code against what each release left in `tests/releases`. Each test allows additions.

mod accounts;
mod codes;
mod commands;
mod key_rotation;
mod openapi;
mod partners;
mod queues;
mod release;
mod sessions;
mod settings;
mod staff;
mod storage;

use self::release::{Release, text, upgraded};
use crate::support::*;
