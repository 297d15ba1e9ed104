//! Staff type what a caller says, and see only whether it all matches.

use time::Duration;

use crate::domain::document::Document;
use crate::domain::event::{Change, Event};
use crate::domain::input::{self, InputError, Parsed};
use crate::domain::signature::same;
use crate::domain::staff::Role;
use crate::service::account::{accounts, identity};
use crate::service::banking::holdings;
use crate::service::kernel::{Ctx, Named, Result, throttle};

/// Limits wrong answers about one user, so that a caller cannot find the numbers by guessing.
const WRONG_PER_DAY: u32 = 5;

#[derive(Clone)]
pub(crate) struct Claimed {
    pub id_number: Option<String>,
    pub card_end: Option<String>,
}

/// Parses the last digits of a card number, of which there must be at least four.
pub(crate) fn parse_card_end(typed: &str) -> Parsed<String> {
    let digits = input::compact(typed)?;
    match digits.len() {
        _ if !input::all_digits(&digits) => Err(InputError::Number),
        ..4 => Err(InputError::TooShort(4)),
        _ => Ok(digits),
    }
}

pub(crate) async fn matches(ctx: &Ctx, uid: String, claimed: Claimed) -> Result<bool> {
    ctx.caller.require(Role::Support)?;
    if claimed.id_number.is_none() && claimed.card_end.is_none() {
        return Err(InputError::AnyOne).named("id_card");
    }
    ctx.write(move |tx| {
        let account = accounts::load(tx, &uid)?;
        let (document, card) = (identity::document_on_file(tx.app, &account)?, holdings::card(tx, &uid)?);
        let is_their_document = |typed: &String| {
            document.as_ref().is_some_and(|own| {
                Document::parse(own.kind(), typed, tx.today()).is_ok_and(|it| same(it.number(), own.number()))
            })
        };
        let is_right = claimed.id_number.iter().all(is_their_document)
            && claimed.card_end.iter().all(|end| card.as_ref().is_some_and(|card| card.as_str().ends_with(end)));
        throttle::guess(tx, "caller checks", &uid, WRONG_PER_DAY, Duration::DAY, is_right)?;
        let asked = [claimed.id_number.as_ref().map(|_| "document"), claimed.card_end.as_ref().map(|_| "card")];
        let asked = asked.into_iter().flatten().collect::<Vec<_>>().join(", ");
        tx.record(Event::CallerChecked, &uid, &[Change::set("asked", asked), Change::set("matched", is_right)])?;
        Ok(is_right)
    })
    .await
}
