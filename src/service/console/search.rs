//! The staff search box, which accepts any identifier of a user. Every query uses an index.

use crate::domain::identifier::Identifier;
use crate::domain::input;
use crate::domain::real_name::RealName;
use crate::domain::staff::Role;
use crate::domain::user::{self, Standing, UserStatus};
use crate::service::account::accounts::{self, Account};
use crate::service::account::identity::{self, Customer};
use crate::service::kernel::{Ctx, Error, ReadTx, Result};
use crate::service::partners;
use crate::store::hosted_users;
use crate::store::search::{self, Among, Run};
use crate::store::users::{self, User};

const PAGE: usize = 25;
/// A page ends after examining this many users, even if few of them match the filters.
const MOST_EXAMINED: usize = 1000;

text_enum! {
    State {
        PreOpened = "pre_opened",
        Active = "active",
        Locked = "locked",
        Disabled = "disabled",
        Blacklisted = "blacklisted",
        FundsStopped = "funds_stopped",
        Closed = "closed",
    }
}

impl State {
    pub fn holds_for(self, user: &User) -> bool {
        let is_open = user.standing != Standing::Closed;
        match self {
            Self::PreOpened => is_open && user.status == UserStatus::PreOpened,
            Self::Active => is_open && user.status == UserStatus::Active,
            Self::Locked => user.locked,
            Self::Disabled => user.standing == Standing::Disabled,
            Self::Blacklisted => user.standing == Standing::Blacklisted,
            Self::FundsStopped => user.funds_stopped,
            Self::Closed => !is_open,
        }
    }
}

#[derive(Clone, Default)]
pub struct Search {
    /// Empty text lists the newest users.
    pub text: String,
    pub state: Option<State>,
    /// Only users whom this partner registered.
    pub source: Option<String>,
    /// The cursor that the previous page returned.
    pub cursor: Option<String>,
}

pub struct Found {
    pub users: Vec<(Account, Option<Customer>)>,
    pub cursor: Option<String>,
}

/// One interpretation of the search text. Each lists users in its own order.
enum Source {
    Exact(Vec<String>),
    LastFour(String),
    Name(String),
    StatedName(String),
    EmailPrefix(String),
    Newest(Among),
}

impl Source {
    fn run(&self, tx: &mut ReadTx, after: &str, limit: i64) -> Result<Run> {
        Ok(match self {
            Self::Exact(uids) => {
                uids.iter().filter(|uid| uid.as_str() > after).map(|uid| (uid.clone(), uid.clone())).collect()
            }
            Self::LastFour(digits) => search::by_last_four(tx.conn, digits, after, limit)?,
            Self::Name(index) => search::by_name(tx.conn, index, after, limit)?,
            Self::StatedName(index) => search::by_stated_name(tx.conn, index, after, limit)?,
            Self::EmailPrefix(prefix) => search::by_email_prefix(tx.conn, prefix, after, limit)?,
            Self::Newest(among) => search::newest(tx.conn, among, after, limit)?,
        })
    }
}

impl Search {
    fn admits(&self, user: &User) -> bool {
        self.state.is_none_or(|state| state.holds_for(user))
            && self.source.as_ref().is_none_or(|source| *source == user.source)
    }

    fn sources(&self, tx: &mut ReadTx, partner_ids: &[&str]) -> Result<Vec<Source>> {
        let text = self.text.trim();
        if text.is_empty() {
            return Ok(vec![Source::Newest(match (self.state, &self.source) {
                (None | Some(State::PreOpened | State::Active), Some(source)) => Among::From(source.clone()),
                (None, None) => Among::All,
                (Some(State::PreOpened), _) => Among::With(UserStatus::PreOpened),
                (Some(State::Active), _) => Among::With(UserStatus::Active),
                (Some(_), _) => Among::Restricted,
            })]);
        }
        let Ok(compact) = input::compact(text) else { return Ok(Vec::new()) };
        let mut sources = vec![Source::Exact(exact_matches(tx, text, &compact, partner_ids)?)];
        sources.extend((compact.len() == 4 && input::all_digits(&compact)).then_some(Source::LastFour(compact)));
        for index in RealName::parse(text).iter().flat_map(|name| identity::name_indexes(tx.app, name)) {
            sources.extend([Source::Name(index.clone()), Source::StatedName(index)]);
        }
        let beginning = input::fold(text).to_lowercase();
        sources.extend((beginning.len() >= 2).then_some(Source::EmailPrefix(beginning)));
        Ok(sources)
    }
}

fn exact_matches(tx: &mut ReadTx, text: &str, compact: &str, partner_ids: &[&str]) -> Result<Vec<String>> {
    let mut uids = search::by_partner_user_id(tx.conn, partner_ids, text)?;
    for reading in Identifier::readings(text, tx.today()).unwrap_or_default() {
        uids.extend(accounts::owners(tx, &reading)?);
    }
    if let Ok(number) = user::parse_user_no(text) {
        uids.extend(users::uid_by_number(tx.conn, &number)?);
        uids.extend(hosted_users::find(tx.conn, &number)?.map(|hosted| hosted.uid));
    }
    uids.extend(search::by_customer_no(tx.conn, &compact.to_ascii_uppercase())?);
    uids.extend(search::by_start_of_uid(tx.conn, &compact.to_ascii_lowercase())?);
    uids.sort();
    uids.dedup();
    Ok(uids)
}

pub async fn find(ctx: &Ctx, search: Search) -> Result<Found> {
    ctx.caller.require(Role::Viewer)?;
    let partners = partners::all(ctx).await?;
    ctx.read(move |tx| {
        // The cursor is encrypted, because its position may be someone's whole email address.
        let cursor = search.cursor.as_ref().map(|sealed| tx.app.keys.open("cursor", sealed).map_err(|_| Error::Gone));
        let (first, mut after): (usize, String) = cursor.transpose()?.unwrap_or_default();
        let sources = search.sources(tx, &partners.iter().map(|partner| partner.id.as_str()).collect::<Vec<_>>())?;
        let (mut found, mut examined) = (Found { users: Vec::new(), cursor: None }, 0);
        for (index, source) in sources.iter().enumerate().skip(first) {
            while let run @ [_, ..] = source.run(tx, &after, PAGE as i64 + 1)?.as_slice() {
                for (position, uid) in run {
                    if found.users.len() == PAGE || examined == MOST_EXAMINED {
                        return Ok(Found { cursor: Some(tx.app.keys.seal("cursor", &(index, after))?), ..found });
                    }
                    (after, examined) = (position.clone(), examined + 1);
                    let account = accounts::load(tx, uid)?;
                    if search.admits(&account.user) && found.users.iter().all(|(listed, _)| listed.uid() != uid) {
                        let customer = identity::customer(tx.app, &account)?;
                        found.users.push((account, customer));
                    }
                }
            }
            after.clear();
        }
        Ok(found)
    })
    .await
}
