//! Telling partners of a change to a user. Recipients and payload are fixed in the transaction of the change.

use std::rc::Rc;

use serde_json::{Value, json};
use time::Duration;

use super::holdings::Holdings;
use super::relations::Relations;
use super::reports;
use crate::domain::bank_card::BankCard;
use crate::domain::figures::Figures;
use crate::domain::news::News;
use crate::domain::opening::{DeclineReason, FLOW_LIFETIME, FlowState, Progress};
use crate::domain::partner::Api;
use crate::service::account::accounts::{self, Account};
use crate::service::kernel::{Partner, ReadTx, Result, WriteTx, present};
use crate::service::partners::notifications::{self, Notification, Report};
use crate::service::partners::{self, feed};
use crate::store::facts::facts;
use crate::store::flows::{self, Flow};
use crate::store::links::{self, Link};
use crate::store::partners::PartnerRow;
use crate::store::sequences::Sequence;

/// A partner, and how it is related to the user: by a link, as their host or as their registration channel.
#[derive(Clone)]
struct Listener {
    partner: Partner,
    link: Option<Link>,
    hosted_user_no: Option<String>,
    is_their_channel: bool,
}

/// The partners who are to hear of a change, and the facts that they will be told.
///
/// Create it after the change. If the change ends a link, create it before, and call `with_fresh_facts` afterwards.
#[derive(Clone)]
pub(crate) struct Audience {
    relations: Rc<Relations>,
    listeners: Vec<Listener>,
    flow: Option<Flow>,
    /// More fields for each event.
    subject: Value,
}

impl Audience {
    pub fn of(tx: &mut ReadTx, uid: &str) -> Result<Self> {
        let relations = Relations::load(tx, uid)?;
        Self::from_relations(tx, relations)
    }

    pub fn from_relations(tx: &ReadTx, relations: Relations) -> Result<Self> {
        let mut listeners = Vec::new();
        for row in &relations.partners {
            let partner = partners::from_row(tx, row.clone())?;
            listeners.push(Listener {
                link: relations.link(&partner.id).cloned(),
                hosted_user_no: relations.hosted_user(&partner.id).map(|hosted| hosted.user_no.clone()),
                is_their_channel: is_their_channel(&partner, relations.account()),
                partner,
            });
        }
        listeners.sort_by(|one, other| one.partner.id.cmp(&other.partner.id));
        Ok(Self { relations: Rc::new(relations), listeners, flow: None, subject: Value::Null })
    }

    /// The same listeners, with the user's relations reloaded.
    pub fn with_fresh_facts(self, tx: &mut ReadTx) -> Result<Self> {
        Ok(Self { relations: Rc::new(self.relations.reload(tx)?), ..self })
    }

    pub fn relations(&self) -> &Relations {
        &self.relations
    }

    fn keep(mut self, keeps: impl Fn(&Listener) -> bool) -> Self {
        self.listeners.retain(keeps);
        self
    }

    pub fn only(self, partner_id: &str) -> Self {
        self.keep(|it| it.partner.id == partner_id)
    }

    pub fn except(self, partner_id: &str) -> Self {
        self.keep(|it| it.partner.id != partner_id)
    }

    /// Splits the listeners into those with a live authorisation and those without.
    pub fn split_by_authorisation(self, tx: &ReadTx) -> (Self, Self) {
        let relations = Rc::clone(&self.relations);
        let has_one = |it: &Listener| relations.holdings.live_mandate(tx, &it.partner.id).is_some();
        (self.clone().keep(has_one), self.keep(|it| !has_one(it)))
    }

    pub fn linked(self) -> Self {
        self.keep(|it| it.link.is_some())
    }

    pub fn hosting(self) -> Self {
        self.keep(|it| it.hosted_user_no.is_some())
    }

    pub fn who_see_the_card(self) -> Self {
        self.keep(|it| it.link.as_ref().is_some_and(|link| link.account_shared))
    }

    pub fn in_flow(self, flow: Option<Flow>) -> Self {
        Self { flow, ..self }
    }

    pub fn about(self, subject: Value) -> Self {
        Self { subject, ..self }
    }

    /// Puts the news in each listener's feed.
    pub fn record(&self, tx: &mut WriteTx, news: News) -> Result<()> {
        self.tell(tx, news, false)
    }

    /// Puts the news in each listener's feed, and sends a notification to the URL that each last gave.
    pub fn notify(&self, tx: &mut WriteTx, news: News) -> Result<()> {
        self.tell(tx, news, true)
    }

    fn tell(&self, tx: &mut WriteTx, news: News, notifies: bool) -> Result<()> {
        let (account, flow) = (self.relations.account(), self.flow.as_ref());
        for listener in &self.listeners {
            let partner_id = listener.partner.id.as_str();
            // After an account changes hands, a partner hears only of the link's end until the new owner confirms the
            // link.
            let link =
                listener.link.as_ref().filter(|it| !it.in_question || matches!(news, News::Unlinked | News::Closed));
            if link.is_none() && listener.hosted_user_no.is_none() && !listener.is_their_channel {
                continue;
            }
            let sequence = tx.next_sequence(account.uid(), partner_id, &self.relations.holdings.sequences);
            let report = link.map(|link| self.report(tx, partner_id, &link.partner_user_id)).transpose()?;
            let user_no = Some(account.user.user_no.clone());
            let report = report.map(|report| Report { user_no, sequence: Some(sequence), ..report });
            // The report omits the decline reason while an earlier authorisation is live, so the event carries it.
            let declined =
                self.relations.holdings.latest_call_for(partner_id).filter(|_| news == News::AccountDeclined);
            let decline_reason = declined.and_then(|call| call.decline_reason).map(DeclineReason::for_partners);
            let subject = self.subject.clone();
            Event { news, sequence, account, report: report.as_ref(), flow, decline_reason, subject }
                .append(tx, listener)?;
            if let (true, Some(link), Some(report)) = (notifies, link, &report)
                && let Some(url) = &notifications::usual_url(tx, link)?
            {
                Notification { partner_id, uid: Some(account.uid()), url, news, flow }.send(tx, report)?;
            }
        }
        Ok(())
    }

    pub fn report(&self, tx: &mut ReadTx, partner_id: &str, partner_user_id: &str) -> Result<Report> {
        match self.relations.link(partner_id).filter(|link| link.partner_user_id == partner_user_id) {
            Some(link) => reports::of_link(tx, &self.relations.holdings, link),
            None => reports::report(tx, partner_id, partner_user_id),
        }
    }

    /// Ends an open flow of this audience's user, once, and tells its partner.
    pub fn end_flow(mut self, tx: &mut WriteTx, flow: &Flow, state: FlowState) -> Result<()> {
        if !end_and_count(tx, flow, state, Some(&self.relations.holdings))? {
            return Ok(());
        }
        let (partner_id, news) = (flow.partner_id.as_str(), news_of_ending(state));
        if news != News::FlowFinished && self.relations.holdings.live_mandate(tx, partner_id).is_none() {
            links::set_flow_ended(tx.conn, self.relations.account().uid(), partner_id, Some(state))?;
            self = self.with_fresh_facts(tx)?;
        }
        self.clone().linked().only(partner_id).in_flow(Some(flow.clone())).record(tx, news)?;
        let report = self.report(tx, partner_id, &flow.partner_user_id)?;
        notify_of_ending(tx, flow, news, &report)
    }
}

/// What goes into one partner's feed.
struct Event<'a> {
    news: News,
    sequence: i64,
    account: &'a Account,
    report: Option<&'a Report>,
    flow: Option<&'a Flow>,
    decline_reason: Option<DeclineReason>,
    subject: Value,
}

impl Event<'_> {
    fn append(self, tx: &mut WriteTx, listener: &Listener) -> Result<()> {
        let Self { news, sequence, account, report, flow, decline_reason, subject } = self;
        let own = json!({
            "sequence": sequence,
            "decline_reason": decline_reason,
            "user_no": account.user.user_no,
            "standing": account.outward_standing(),
            "uid": listener.is_their_channel.then_some(account.uid()),
            "hosted_user_no": listener.hosted_user_no,
            "card_last_four": report.and_then(|it| it.card.as_ref()).map(BankCard::last_four),
            "flow_id": flow.map(|flow| notifications::flow_id(tx, flow)),
            "order_no": flow.map(|flow| &flow.order_no),
        });
        let data = notifications::merged([own, subject].into_iter().chain(report.map(Report::fields)));
        feed::append(tx, &listener.partner, account.uid(), news, data)
    }
}

fn is_their_channel(partner: &Partner, account: &Account) -> bool {
    partner.id == account.user.source && partner.apis.contains(&Api::Channel)
}

facts! {
    struct Newcomer {
        partners: Vec<PartnerRow>,
        sequences: Vec<Sequence>,
    }
}

/// Adds `Registered` to the partner's feed. It skips `Audience`, since a user just created has no relations to load.
pub(crate) fn of_registration(tx: &mut WriteTx, account: &Account, link: Link) -> Result<()> {
    let Newcomer { partners: rows, sequences } = accounts::load_facts(tx, account.uid())?;
    let row = present(rows.into_iter().find(|row| row.id == link.partner_id), "the partner of a new link")?;
    let (partner, report) = (partners::from_row(tx, row)?, reports::of_newcomer(tx, account, &link));
    let is_their_channel = is_their_channel(&partner, account);
    let listener = Listener { partner, link: Some(link), hosted_user_no: None, is_their_channel };
    Event {
        news: News::Registered,
        sequence: tx.next_sequence(account.uid(), &listener.partner.id, &sequences),
        account,
        report: Some(&report),
        flow: None,
        decline_reason: None,
        subject: Value::Null,
    }
    .append(tx, &listener)
}

/// Ends an open flow, once, and tells its partner.
pub(crate) fn end_flow(tx: &mut WriteTx, flow: &Flow, state: FlowState) -> Result<()> {
    if let Some(uid) = &flow.uid {
        return Audience::of(tx, uid)?.end_flow(tx, flow, state);
    } else if !end_and_count(tx, flow, state, None)? {
        return Ok(());
    }
    let report = reports::report(tx, &flow.partner_id, &flow.partner_user_id)?;
    notify_of_ending(tx, flow, news_of_ending(state), &report)
}

/// Ends the flow, and adds it to the figures of the day on which it began. False if it was no longer open.
fn end_and_count(tx: &mut WriteTx, flow: &Flow, state: FlowState, holdings: Option<&Holdings>) -> Result<bool> {
    let ended = flows::end_at_milestone(tx.conn, &flow.token_hash, state)?;
    if let Some(Some(milestone)) = ended {
        let began_at = flow.expires_at - FLOW_LIFETIME;
        let progress = holdings.map_or(Progress::NoAccount, |it| it.progress(tx, &flow.partner_id));
        let is_new = holdings.and_then(Holdings::personal).is_some_and(|it| it.opened_at >= began_at);
        let took = is_new.then(|| Duration::milliseconds(tx.now.0 - began_at.0));
        tx.count_as_of(began_at, &flow.partner_id, &Figures::of_ended_flow(state, milestone, progress, took))?;
    }
    Ok(ended.is_some())
}

fn news_of_ending(state: FlowState) -> News {
    match state {
        FlowState::Left => News::FlowLeft,
        FlowState::Expired => News::FlowExpired,
        FlowState::Open | FlowState::Finished => News::FlowFinished,
    }
}

fn notify_of_ending(tx: &mut WriteTx, flow: &Flow, news: News, report: &Report) -> Result<()> {
    let (partner_id, uid) = (flow.partner_id.as_str(), flow.uid.as_deref());
    Notification { partner_id, uid, url: &flow.notify_url, news, flow: Some(flow) }.send(tx, report)
}
