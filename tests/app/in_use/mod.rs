//! What people meet off the happy path: the second try, the other browser, the reload, the detour and awkward input.

mod claims;
mod dead_ends;
mod detours;
mod every_form;
mod input;
mod outside;
mod stale_forms;
mod words;

use kaihu::domain::signature::percent_encode;
use kaihu::service::support::actions::Action;

use crate::after_opening::{NEW_CARD, act, authorised};
use crate::oidc::client;
use crate::staff::{carry_out, search, staff_member, try_sign_in};
use crate::support::*;

const REASON: (&str, &str) = ("reason", "the customer called");

/// Signs in in a browser that is at any page.
async fn switch_to(browser: &mut Browser<'_>, contact: &str) {
    browser.get("/logout").await.submit(&[]).await.sign_in(contact, PASSWORD).await;
}
