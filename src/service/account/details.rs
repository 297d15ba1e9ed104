//! The details of a user that are simply edited.

use super::accounts::Account;
use crate::domain::event::{Change, Event};
use crate::domain::mask;
use crate::service::kernel::{Result, WriteTx};
use crate::store::subscriptions;
use crate::store::users::{self, UserUpdate};

/// `None` leaves a detail as it is; `Some(None)` clears it.
#[derive(Clone, Default)]
pub struct Details {
    pub nickname: Option<Option<String>>,
    pub address: Option<Option<String>>,
    pub avatar_url: Option<Option<String>>,
}

pub(crate) fn apply(tx: &mut WriteTx, account: &Account, details: Details) -> Result<()> {
    let Details { nickname, address, avatar_url } = details;
    let user = &account.user;
    // These details are masked, because the audit log outlives a closed account.
    let masked = |value: &Option<String>| value.as_ref().map(|text| mask::middle(&mask::last(text, 12), 1, 1));
    let fields = [
        ("nickname", &user.nickname, &nickname),
        ("address", &user.address, &address),
        ("avatar", &user.avatar_url, &avatar_url),
    ];
    let changes: Vec<Change> = fields
        .into_iter()
        .filter_map(|(field, before, after)| Some((field, before, after.as_ref().filter(|after| *after != before)?)))
        .map(|(field, before, after)| Change::new(field, masked(before), masked(after)))
        .collect();
    if changes.is_empty() {
        return Ok(());
    }
    users::update(tx.conn, account.uid(), &UserUpdate { nickname, address, avatar_url, ..UserUpdate::default() })?;
    tx.record(Event::ProfileChanged, account.uid(), &changes)
}

/// `owner` is the user's uid, or the number of one of their hosted users.
pub(crate) fn set_subscriptions(tx: &mut WriteTx, uid: &str, owner: &str, services: &[String]) -> Result<()> {
    let before = subscriptions::of(tx.conn, owner)?;
    if before == services {
        return Ok(());
    }
    subscriptions::replace(tx.conn, owner, services)?;
    let listed = |services: &[String]| Some(services.join(",")).filter(|list| !list.is_empty());
    let mut changes = vec![Change::new("subscriptions", listed(&before), listed(services))];
    changes.extend((owner != uid).then(|| Change::set("hosted_user", owner)));
    tx.record(Event::SubscriptionsChanged, uid, &changes)
}

pub(crate) fn set_sales_manager(tx: &mut WriteTx, account: &Account, sales_no: Option<String>) -> Result<()> {
    if account.user.sales_no == sales_no {
        return Ok(());
    }
    let change = Change::new("sales_no", account.user.sales_no.as_ref(), sales_no.as_ref());
    let sales_bound_at = Some(sales_no.as_ref().map(|_| tx.now));
    users::update(
        tx.conn,
        account.uid(),
        &UserUpdate { sales_no: Some(sales_no), sales_bound_at, ..UserUpdate::default() },
    )?;
    tx.record(Event::SalesManagerChanged, account.uid(), &[change])
}
