//! Changes that can hand an account to someone else. With `staff.second_approval` they wait for a second person.

use serde::{Deserialize, Serialize};

use super::second_person;
use crate::domain::assurance::Action;
use crate::domain::event::{Change, Event};
use crate::domain::identifier::{Contact, IdentifierKind};
use crate::domain::message::MessageKind;
use crate::domain::mobile::Mobile;
use crate::domain::time::Time;
use crate::service::account::accounts::Account;
use crate::service::account::{identity, notices};
use crate::service::auth::credentials::{self, Credentials};
use crate::service::auth::permits::{self, Permitted};
use crate::service::auth::undo_items::UndoItem;
use crate::service::auth::unproven_contacts::{self, FirstProof};
use crate::service::auth::{contact_changes, held_changes, undo_items};
use crate::service::banking::{holdings, new_contacts};
use crate::service::kernel::{Actor, Conflict, ReadTx, Result, WriteTx, present, random};
use crate::service::persons::applications::Case;
use crate::service::self_service::factors;
use crate::store::approvals::{self, ApprovalRow};
use crate::store::bank_operations;

#[derive(Serialize, Deserialize)]
pub(crate) enum GraveChange {
    /// Holds the new mobile, whose code has already been checked.
    ReplaceMobile(Contact),
    ReleaseMobile(Mobile),
    ReleaseDocument,
    RemoveSecondFactors,
    /// Approves the application with this id.
    ChangeIdentity(String),
}

pub(crate) struct Approval {
    pub id: String,
    pub change: GraveChange,
    /// An actor, as the audit log names them.
    pub asked_by: String,
    pub reason: String,
    asked_at: Time,
}

impl GraveChange {
    pub fn name(&self) -> &'static str {
        match self {
            Self::ReplaceMobile(_) => "replace-mobile",
            Self::ReleaseMobile(_) => "release-mobile",
            Self::ReleaseDocument => "release-document",
            Self::RemoveSecondFactors => "remove-factors",
            Self::ChangeIdentity(_) => "replace-identity",
        }
    }

    fn action(&self, account: &Account) -> Action {
        match self {
            // The code went to the number that the user already has, so staff have only helped them to prove it.
            Self::ReplaceMobile(new) if account.is_unproven(new) => Action::StaffAssist,
            Self::ReplaceMobile(_) => Action::StaffReplaceMobile,
            Self::RemoveSecondFactors => Action::StaffRemoveFactors,
            Self::ChangeIdentity(_) => Action::StaffChangeIdentity,
            Self::ReleaseMobile(_) | Self::ReleaseDocument => Action::StaffRemove,
        }
    }

    pub(super) fn permit(&self, tx: &mut ReadTx, account: &Account) -> Result<Permitted> {
        self.check(tx, account)?;
        permits::obtain_over(tx, account.uid(), self.action(account))
    }

    fn check(&self, tx: &mut ReadTx, account: &Account) -> Result<()> {
        let uid = account.uid();
        match self {
            Self::ReleaseMobile(mobile) if account.security_mobile().as_ref() != Some(mobile) => {
                Err(Conflict::Overtaken.into())
            }
            Self::ReleaseDocument if account.user.customer_no.is_none() => Err(Conflict::Overtaken.into()),
            Self::RemoveSecondFactors if Credentials::load(tx, uid)?.second_factors().is_empty() => {
                Err(Conflict::Overtaken.into())
            }
            // Releasing a document that the bank has on an account would let its holder open a second account.
            Self::ReleaseDocument
                if holdings::card(tx, uid)?.is_some() || bank_operations::has_pending(tx.conn, uid)? =>
            {
                Err(Conflict::AtTheBank.into())
            }
            Self::ChangeIdentity(id) => {
                let application = Case::load(tx, uid)?.in_review(id)?;
                identity::check_is_free(tx, account, &application.details.identity.document)
            }
            _ => Ok(()),
        }
    }

    fn make(&self, tx: &mut WriteTx, account: &Account) -> Result<()> {
        let permitted = self.permit(tx, account)?;
        match self {
            Self::ReplaceMobile(new) => {
                credentials::recover_from_lost_mobile(tx, account)?;
                if account.is_unproven(new) {
                    notices::tell(tx, account, MessageKind::ContactChanged, &[("contact", &new.masked())])?;
                    unproven_contacts::prove(tx, account, new, FirstProof::FromInside)
                } else {
                    contact_changes::replace(tx, permitted, new)
                }
            }
            Self::ReleaseMobile(mobile) => {
                if account.mobile().is_some() {
                    credentials::recover_from_lost_mobile(tx, account)?;
                    // Releasing and then adding a number is a replacement, which the owner must be able to undo.
                    held_changes::begin(tx, permitted)?;
                    undo_items::keep_contact(tx, account, IdentifierKind::Mobile, true)?;
                }
                new_contacts::release(tx, account, &Contact::Mobile(mobile.clone()))
            }
            Self::RemoveSecondFactors => factors::remove_all(tx, permitted),
            // Only a customer has an identity to change, and a customer's account is protected, so a hold always starts.
            Self::ChangeIdentity(id) => {
                held_changes::begin(tx, permitted)?;
                UndoItem::IdentityChange.keep(tx, account.uid())?;
                Case::load(tx, account.uid())?.approve(tx, id)
            }
            Self::ReleaseDocument => {
                let document = present(identity::customer(tx.app, account)?, "the customer")?.identity.document;
                identity::release(tx, &account.user)?;
                tx.record(Event::DocumentReleased, account.uid(), &[Change::removed("document", document.masked())])?;
                permitted.tell(tx, MessageKind::IdentityReleased, &[])
            }
        }
    }
}

/// Makes the change or, with `staff.second_approval`, saves it for approval in place of the user's earlier request.
pub(super) fn ask(tx: &mut WriteTx, account: &Account, change: GraveChange) -> Result<()> {
    if !tx.app.settings.staff.second_approval {
        return change.make(tx, account);
    }
    change.permit(tx, account)?;
    let id = random::id();
    let row = ApprovalRow {
        uid: account.uid().to_owned(),
        sealed_change: tx.app.keys.seal(&id, &change)?,
        id,
        asked_by: tx.caller.actor.to_string(),
        reason: present(tx.caller.reason.clone(), "a staff member's reason")?,
        created_at: tx.now,
    };
    approvals::save(tx.conn, &row)?;
    tx.record(Event::ApprovalAsked, account.uid(), &[Change::set("change", change.name())])
}

pub(super) fn waiting(tx: &mut ReadTx, uid: &str) -> Result<Option<Approval>> {
    let Some(ApprovalRow { id, asked_by, reason, sealed_change, created_at, .. }) =
        approvals::find(tx.conn, uid, tx.now)?
    else {
        return Ok(None);
    };
    Ok(Some(Approval { change: tx.app.keys.open(&id, &sealed_change)?, id, asked_by, reason, asked_at: created_at }))
}

fn answer(tx: &mut WriteTx, uid: &str, id: &str, how: Event) -> Result<Approval> {
    let approval = waiting(tx, uid)?.filter(|it| it.id == id).ok_or(Conflict::Overtaken)?;
    close(tx, uid, &approval, how).map(|()| approval)
}

fn close(tx: &mut WriteTx, uid: &str, approval: &Approval, how: Event) -> Result<()> {
    approvals::delete(tx.conn, uid)?;
    tx.record(how, uid, &[Change::set("change", approval.change.name()), Change::set("asked_by", &approval.asked_by)])
}

pub(super) fn approve(tx: &mut WriteTx, account: &Account, id: &str) -> Result<()> {
    let approval = answer(tx, account.uid(), id, Event::ApprovalGiven)?;
    second_person::check(tx, &approval.asked_by, approval.asked_at)?;
    approval.change.make(tx, account)
}

pub(super) fn refuse(tx: &mut WriteTx, account: &Account, id: &str) -> Result<()> {
    answer(tx, account.uid(), id, Event::ApprovalRefused).map(drop)
}

/// Ends a staff member's waiting requests. Their login may be being taken away because someone else has had it.
pub(super) fn lapse_all_asked_by(tx: &mut WriteTx, name: &str) -> Result<()> {
    for uid in approvals::asked_by(tx.conn, &Actor::staff_label(name), tx.now)? {
        let approval = present(waiting(tx, &uid)?, "a request for approval")?;
        close(tx, &uid, &approval, Event::ApprovalLapsed)?;
    }
    Ok(())
}
