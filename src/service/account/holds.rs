//! A day's pause on what moves money or the account itself, for its owner to notice a theft in.

use time::Duration;

use crate::domain::event::{Change, Event};
use crate::domain::time::Time;
use crate::service::kernel::{Conflict, Error, Result, Tx};
use crate::store::read_ahead::ProfileFacts;
use crate::store::safeguards;

const LENGTH: Duration = Duration::DAY;

pub(crate) fn until(tx: &mut Tx, uid: &str) -> Result<Option<Time>> {
    let until =
        tx.fact(uid, |it: &ProfileFacts| Some(it.held_until), |conn| Ok(safeguards::of(conn, uid)?.held_until))?;
    Ok(until.filter(|until| tx.now < *until))
}

pub(crate) fn check(tx: &mut Tx, uid: &str) -> Result<()> {
    until(tx, uid)?.map_or(Ok(()), |until| Err(Error::Held { until }))
}

pub(crate) fn begin(tx: &mut Tx, uid: &str) -> Result<()> {
    let until = tx.now + LENGTH;
    safeguards::change(tx.conn, uid, |it| it.held_until = Some(until))?;
    tx.record(Event::Held, uid, &[Change::set("until", until.to_minute(tx.zone()))])
}

pub(crate) fn lift(tx: &mut Tx, uid: &str) -> Result<()> {
    until(tx, uid)?.ok_or(Conflict::Overtaken)?;
    safeguards::change(tx.conn, uid, |it| it.held_until = None)?;
    tx.record(Event::HoldLifted, uid, &[])
}
