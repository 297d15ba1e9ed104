//! One user's page.

use rocket::{Route, get, post};
use serde::Serialize;

use super::approval::ApprovalView;
use super::bank_matters::BankMattersView;
use super::deliveries::DeliveryView;
use super::deny_list::DenialView;
use super::entry::EntryView;
use super::summary::{IdentityView, Summary, shown_contact, shown_text, uid};
use super::tasks::{Task, TaskGroup};
use super::user_state;
use super::visit::StaffVisit;
use crate::domain::bank_card::BankCard;
use crate::domain::bank_step::STUCK_AFTER;
use crate::domain::identifier::Contact;
use crate::domain::input::{self, InputError};
use crate::domain::person::Side;
use crate::domain::restriction::{RestrictionAuthor, RestrictionKind};
use crate::domain::staff::Role;
use crate::domain::user::Verification;
use crate::i18n::Phrase;
use crate::service::console::caller_check::{self, Claimed};
use crate::service::console::dossier::{self, Dossier, Obstacle};
use crate::service::{Block, Error};
use crate::web::machinery::form::Form;
use crate::web::machinery::notice::Notice;
use crate::web::machinery::page::{Reply, see_other};
use crate::web::machinery::stamp::State;
use crate::web::portal::connections::ConnectionsView;
use crate::web::portal::details_status::{ParticularsView, StatusView};
use crate::web::portal::sessions::SessionView;

pub fn routes() -> Vec<Route> {
    rocket::routes![show, after_reveal, reveal, after_check, check_caller]
}

#[derive(Serialize)]
struct ObstacleView {
    sentence: String,
    /// False if the obstacle is only a step that the user has yet to take.
    is_grave: bool,
    /// The path of the task that fixes the obstacle, and the translation key of its button.
    fix: Option<(String, String)>,
}

impl ObstacleView {
    fn new(visit: &StaffVisit, dossier: &Dossier, obstacle: &Obstacle) -> Self {
        let uid = dossier.account.uid();
        let (language, zone, say) = (visit.ctx.caller.language, visit.zone(), Phrase::new);
        let task = |task: Task| Some((task.path(uid), task.key()));
        let is_a_fresh_call =
            matches!(obstacle, Obstacle::AwaitingBank { since } if visit.ctx.app.now() < *since + STUCK_AFTER);
        let stopped_by: Vec<_> = dossier.restrictions.authors(RestrictionKind::FundsStopped).collect();
        let (phrase, fix) = match obstacle {
            Obstacle::Blocked(Block::FundsStopped) if stopped_by.contains(&&RestrictionAuthor::Bank) => {
                (say("stuck-frozen-by-bank"), task(Task::CheckWithBank))
            }
            Obstacle::Blocked(Block::FundsStopped) if stopped_by == [&RestrictionAuthor::Details] => {
                (say("stuck-details-overdue"), None)
            }
            Obstacle::Declined { reason, at, .. } if reason.is_unfinished() => {
                (Phrase::new(format!("stuck-{reason}")).with("time", at.to_minute(zone)), None)
            }
            Obstacle::Blocked(Block::FundsStopped) if !Task::ReleaseFunds.suits(dossier) => (say("stuck-frozen"), None),
            Obstacle::Held { until } if !Task::LiftHold.suits(dossier) => {
                (say("stuck-held-by-others").with("time", until.to_minute(zone)), None)
            }
            Obstacle::Blocked(block) => {
                let undo = match block {
                    Block::Disabled | Block::Blacklisted => task(Task::Restore),
                    Block::Locked => task(Task::Unlock),
                    Block::FundsStopped => task(Task::ReleaseFunds),
                    Block::Closed | Block::Closing | Block::Restricted => None,
                };
                (Phrase::new(format!("stuck-{block}")), undo)
            }
            Obstacle::PasswordLocked { kind, until } => (
                Phrase::new(format!("stuck-locked-{kind}")).with("time", until.clock_rounded_up(zone)),
                task(Task::UnlockPasswords),
            ),
            Obstacle::Undelivered { delivery, partner } => {
                let view = DeliveryView::new(visit, delivery);
                let retry = view.can_retry.then(|| {
                    (format!("/staff/deliveries/{}/retry?next=/staff/users/{uid}", view.id), "deliveries-retry".into())
                });
                let phrase = match (partner, view.can_retry) {
                    (Some(partner), _) => say("stuck-notification").with("partner", partner.clone()),
                    (None, true) => say("stuck-message"),
                    (None, false) => say("stuck-code"),
                };
                let channel = Phrase::new(format!("channel-{}", view.channel)).say(language);
                (
                    phrase
                        .with("channel", channel)
                        .with("to", view.to)
                        .with("error", view.error.unwrap_or_else(|| "—".into())),
                    retry,
                )
            }
            Obstacle::Declined { reason, at, invited_to_retry: false } => {
                (Phrase::new(format!("stuck-{reason}")).with("time", at.to_minute(zone)), task(Task::InviteToRetry))
            }
            Obstacle::Declined { invited_to_retry: true, .. } => (say("stuck-invited"), None),
            Obstacle::BankOutOfStep { at } => (say("stuck-bank-out-of-step").with("time", at.to_minute(zone)), None),
            Obstacle::AwaitingBank { .. } if is_a_fresh_call => (say("stuck-asking-bank"), None),
            Obstacle::AwaitingBank { since } => (say("stuck-awaiting-bank").with("time", since.to_minute(zone)), None),
            Obstacle::AskedToClose { at } => (say("stuck-closing").with("time", at.to_minute(zone)), None),
            Obstacle::ProofLocked { until } => {
                (say("stuck-proof-locked").with("time", until.to_minute(zone)), task(Task::UnlockPasswords))
            }
            Obstacle::SecondFactorLocked { until } => {
                (say("stuck-second-factor-locked").with("time", until.to_minute(zone)), task(Task::UnlockPasswords))
            }
            Obstacle::Held { until } => (say("stuck-held").with("time", until.to_minute(zone)), task(Task::LiftHold)),
            Obstacle::LostContact { at } => (say("stuck-lost-contact").with("time", at.to_minute(zone)), None),
            Obstacle::Unproven => (say("stuck-unproven"), None),
            Obstacle::NoLoginPassword => (say("stuck-no-password"), task(Task::SendReset)),
            Obstacle::NoPayPassword => (say("stuck-not-active"), None),
        };
        let is_a_step = matches!(
            obstacle,
            Obstacle::Unproven | Obstacle::NoPayPassword | Obstacle::Declined { invited_to_retry: true, .. }
        ) || matches!(obstacle, Obstacle::Declined { reason, .. } if reason.is_unfinished());
        Self { sentence: phrase.say(language), is_grave: !is_a_step && !is_a_fresh_call, fix }
    }
}

#[derive(Serialize)]
#[serde(rename_all = "snake_case")]
enum Moment {
    Entry(EntryView),
    Delivery(DeliveryView),
}

#[derive(Serialize)]
struct UserView {
    user: Summary,
    revealed: bool,
    state: State,
    taken_document: Option<TakenDocumentView>,
    obstacles: Vec<ObstacleView>,
    /// The kind of each restriction that a partner has set, and the partner's id and name.
    partners_restrictions: Vec<(RestrictionKind, String, String)>,
    denials: Vec<DenialView>,
    /// The key of each label, and its value.
    details: Vec<(&'static str, String)>,
    referrer_uid: Option<String>,
    verified_by: Option<Verification>,
    stated_identity: Option<IdentityView>,
    details_status: Option<StatusView>,
    particulars: ParticularsView,
    picture_passes: Vec<(Side, String)>,
    former_identities: Vec<IdentityView>,
    #[serde(flatten)]
    connections: ConnectionsView,
    sessions: Vec<SessionView>,
    timeline: Vec<Moment>,
    /// The path and the label's key of each thing that can be done now.
    tasks: Vec<(TaskGroup, Vec<(String, String)>)>,
    bank: BankMattersView,
    approval: Option<ApprovalView>,
    retained: Option<RetainedView>,
}

/// The other account, which has the document that this user was refused with.
#[derive(Serialize)]
struct TakenDocumentView {
    uid: String,
    user_no: String,
    refused_at: String,
}

#[derive(Serialize)]
struct RetainedView {
    until: String,
    identity: Option<IdentityView>,
    cards: Vec<BankCard>,
}

fn details(visit: &StaffVisit, dossier: &Dossier) -> Vec<(&'static str, String)> {
    let (account, user, revealed) = (&dossier.account, &dossier.account.user, dossier.revealed);
    let others = account.security_only_contacts();
    let listed = |items: Vec<String>| Some(items.join(", ")).filter(|list| !list.is_empty());
    let details = [
        ("user-security-contacts", listed(others.map(|contact| shown_contact(&contact, revealed)).collect())),
        (
            "user-pending-email",
            user.pending_email.clone().map(|email| shown_contact(&Contact::from_stored(email), revealed)),
        ),
        ("field-nickname", user.nickname.as_deref().map(|text| shown_text(text, revealed))),
        ("field-address", user.address.as_deref().map(|text| shown_text(text, revealed))),
        ("user-customer-no", user.customer_no.clone()),
        ("user-activated", user.activated_at.map(|at| at.to_minute(visit.zone()))),
        ("user-device", user.device.clone()),
        ("user-language", Some(user.language.to_string())),
        ("user-terms", user.terms_version.clone()),
        ("user-subscriptions", listed(dossier.subscriptions.clone())),
        ("user-sales-no", user.sales_no.clone()),
    ];
    details.into_iter().filter_map(|(label, value)| Some((label, value?))).collect()
}

fn offered(dossier: &Dossier, group: TaskGroup) -> Vec<(String, String)> {
    let suited = Task::ALL.iter().filter(|task| task.group() == group && task.suits(dossier));
    suited.map(|task| (task.path(dossier.account.uid()), task.key())).collect()
}

/// Whether only partners have set this restriction. Theirs are listed apart, since support cannot lift them.
fn is_only_partners(dossier: &Dossier, obstacle: &Obstacle) -> bool {
    let kind = match obstacle {
        Obstacle::Blocked(Block::FundsStopped) => RestrictionKind::FundsStopped,
        Obstacle::Blocked(Block::Locked) => RestrictionKind::Locked,
        Obstacle::Blocked(Block::Blacklisted) => RestrictionKind::Blacklisted,
        _ => return false,
    };
    dossier.restrictions.authors(kind).all(|author| author.partner_id().is_some())
}

fn page(visit: &StaffVisit, form: &Form, dossier: Dossier) -> Reply {
    let (revealed, zone) = (dossier.revealed, visit.zone());
    let deliveries =
        dossier.deliveries.iter().map(|it| (it.envelope.created_at, Moment::Delivery(DeliveryView::new(visit, it))));
    let mut timeline: Vec<_> =
        deliveries.chain(dossier.changes.iter().map(|it| (it.at, Moment::Entry(EntryView::new(visit, it))))).collect();
    timeline.sort_by_key(|(at, _)| std::cmp::Reverse(*at));
    let mut particulars = ParticularsView::from(dossier.details.person.particulars());
    particulars.residence = particulars.residence.map(|text| shown_text(&text, revealed));
    let former = dossier.details.person.record.former.iter();
    let obstacles = dossier.obstacles.iter().filter(|it| !is_only_partners(&dossier, it));
    let view = UserView {
        particulars,
        former_identities: former.map(|it| IdentityView::new(it.clone().into(), revealed)).collect(),
        details_status: StatusView::new(&dossier.details),
        user: Summary::new(visit, &dossier.account, dossier.customer.as_ref(), dossier.source_name.clone(), revealed),
        revealed,
        state: user_state::of(visit, &dossier),
        obstacles: obstacles.map(|obstacle| ObstacleView::new(visit, &dossier, obstacle)).collect(),
        partners_restrictions: dossier.partners_restrictions.clone(),
        denials: dossier.denials.iter().map(|denial| DenialView::new(visit, denial)).collect(),
        details: details(visit, &dossier),
        tasks: TaskGroup::ALL.iter().map(|group| (*group, offered(&dossier, *group))).collect(),
        bank: BankMattersView::new(visit, &dossier.bank, revealed),
        approval: dossier.approval.map(|approval| ApprovalView::new(visit, approval, revealed)),
        retained: dossier.retained.map(|(until, record)| {
            let (identity, cards) =
                record.map(|it| (IdentityView::new(it.identity.into(), true), it.dealings.cards)).unzip();
            RetainedView { until: until.date(zone).to_string(), identity, cards: cards.unwrap_or_default() }
        }),
        taken_document: dossier.taken_document.map(|it| TakenDocumentView {
            uid: it.holder.uid,
            user_no: it.holder.user_no,
            refused_at: it.refused_at.to_minute(zone),
        }),
        timeline: timeline.into_iter().map(|(_, moment)| moment).collect(),
        referrer_uid: dossier.account.user.referrer_uid,
        picture_passes: dossier.picture_passes,
        verified_by: dossier.customer.map(|customer| customer.verified_by),
        stated_identity: dossier.stated_identity.map(|identity| IdentityView::new(identity, revealed)),
        connections: ConnectionsView::new(&visit.ctx, dossier.connections, revealed),
        sessions: dossier.sessions.into_iter().map(|session| SessionView::new(session, zone)).collect(),
    };
    visit.page("staff/user.html", form, view)
}

#[get("/staff/users/<segment>")]
async fn show(visit: StaffVisit<'_>, segment: &str) -> Reply {
    page(&visit, &Form::default(), dossier::open(&visit.ctx, uid(segment)?).await?)
}

#[get("/staff/users/<segment>/reveal")]
fn after_reveal(_visit: StaffVisit<'_>, segment: &str) -> Reply {
    see_other(format!("/staff/users/{}", uid(segment)?))
}

/// Unmasked details appear only in this answer, which is shown once, so that every viewing is audited.
#[post("/staff/users/<segment>/reveal", data = "<form>")]
async fn reveal(visit: StaffVisit<'_>, segment: &str, mut form: Form) -> Reply {
    match form.accept(dossier::reveal(&visit.ctx, uid(segment)?, &form.text("reason")).await)? {
        Some(revealed) => page(&visit, &Form::default(), revealed),
        None => page(&visit, &form, dossier::open(&visit.ctx, uid(segment)?).await?),
    }
}

#[get("/staff/users/<segment>/caller")]
fn after_check(_visit: StaffVisit<'_>, segment: &str) -> Reply {
    see_other(format!("/staff/users/{}", uid(segment)?))
}

#[post("/staff/users/<segment>/caller", data = "<form>")]
async fn check_caller(visit: StaffVisit<'_>, segment: &str, mut form: Form) -> Reply {
    visit.ctx.caller.require(Role::Support)?;
    let (uid, id_number) = (uid(segment)?, form.optional("id_card", |typed| input::text(typed, 100)));
    if let (Some(id_number), Some(card_end)) = (id_number, form.optional("card_end", caller_check::parse_card_end)) {
        match form.accept(caller_check::matches(&visit.ctx, uid.clone(), Claimed { id_number, card_end }).await)? {
            Some(true) => return visit.announce(Notice::CallerMatches, &format!("/staff/users/{uid}")),
            Some(false) => {
                _ = form.accept::<()>(Err(Error::Invalid { field: "caller", cause: InputError::NotWhatWeHold }))?
            }
            None => {}
        }
    }
    page(&visit, &form, dossier::open(&visit.ctx, uid).await?)
}
