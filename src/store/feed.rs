use diesel::prelude::*;

use super::schema::{feed, feed_heads, partners};
use super::{Conn, Result};
use crate::domain::time::Time;

#[derive(Clone, Copy, Default, Queryable)]
pub struct Head {
    pub last_place: i64,
    /// Events up to this place are gone.
    pub swept_to: i64,
}

#[derive(Insertable)]
#[diesel(table_name = feed, treat_none_as_default_value = false)]
pub struct NewEvent {
    pub partner_id: String,
    pub at: Time,
    pub sealed_event: String,
}

pub fn head(conn: &mut Conn, partner_id: &str) -> Result<Head> {
    let head = feed_heads::table.find(partner_id).select((feed_heads::last_place, feed_heads::swept_to));
    Ok(head.first(conn).optional()?.unwrap_or_default())
}

fn save_head(conn: &mut Conn, partner_id: &str, head: Head) -> Result<()> {
    let values = (feed_heads::last_place.eq(head.last_place), feed_heads::swept_to.eq(head.swept_to));
    on_backend!(conn, |conn| diesel::insert_into(feed_heads::table)
        .values((feed_heads::partner_id.eq(partner_id), values))
        .on_conflict(feed_heads::partner_id)
        .do_update()
        .set(values)
        .execute(conn))?;
    Ok(())
}

/// Empties every partner's feed, and moves its start beyond `place`, so that every earlier cursor is too old.
pub fn restart_beyond(conn: &mut Conn, place: i64) -> Result<()> {
    diesel::delete(feed::table).execute(conn)?;
    for partner_id in partners::table.select(partners::id).load::<String>(conn)? {
        let start = head(conn, &partner_id)?.last_place.max(place) + 1;
        save_head(conn, &partner_id, Head { last_place: start, swept_to: start })?;
    }
    Ok(())
}

pub fn unplaced(conn: &mut Conn, partner_id: &str, limit: i64) -> Result<Vec<i64>> {
    let unplaced = feed::table.filter(feed::partner_id.eq(partner_id).and(feed::place.is_null()));
    Ok(unplaced.order(feed::id).select(feed::id).limit(limit).load(conn)?)
}

/// Numbers the partner's committed events. An event that commits later gets a later place, whatever its id.
pub fn place(conn: &mut Conn, partner_id: &str, limit: i64) -> Result<Head> {
    let mut head = head(conn, partner_id)?;
    for id in unplaced(conn, partner_id, limit)? {
        head.last_place += 1;
        on_backend!(conn, |conn| diesel::update(feed::table.find(id))
            .set(feed::place.eq(head.last_place))
            .execute(conn))?;
    }
    save_head(conn, partner_id, head).map(|()| head)
}

/// Each event's place, and the event.
pub fn after(conn: &mut Conn, partner_id: &str, place: i64, limit: i64) -> Result<Vec<(i64, String)>> {
    let later = feed::table.filter(feed::partner_id.eq(partner_id).and(feed::place.gt(place))).order(feed::place);
    Ok(on_backend!(conn, |conn| later
        .select((feed::place.assume_not_null(), feed::sealed_event))
        .limit(limit)
        .load(conn))?)
}

/// Deletes a batch of one partner's events from before `cutoff`. True if there were any. The events are numbered first,
/// so that a reader who missed them can be told so.
pub fn sweep(conn: &mut Conn, cutoff: Time, batch: i64) -> Result<bool> {
    let old = feed::table.filter(feed::at.le(cutoff));
    let Some(partner_id) = old.order(feed::at).select(feed::partner_id).first::<String>(conn).optional()? else {
        return Ok(false);
    };
    let head = place(conn, &partner_id, batch)?;
    let placed = feed::table.filter(feed::partner_id.eq(&partner_id).and(feed::place.gt(head.swept_to)));
    let first: Vec<(i64, Time)> =
        placed.order(feed::place).select((feed::place.assume_not_null(), feed::at)).limit(batch).load(conn)?;
    let Some(&(swept_to, _)) = first.iter().take_while(|(_, at)| *at <= cutoff).last() else { return Ok(false) };
    diesel::delete(placed.filter(feed::place.le(swept_to))).execute(conn)?;
    save_head(conn, &partner_id, Head { swept_to, ..head }).map(|()| true)
}
