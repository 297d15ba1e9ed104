//! Where a person stands in an opening, and how a partner's flow ends.
//! An opening without a token is one that the user began on the portal.

use url::Url;

use crate::domain::bank_card::BankCard;
use crate::domain::document::Document;
use crate::domain::identifier::Contact;
use crate::domain::opening::{DeclineReason, FlowState, Least, Mandate, OpeningStep, OperationKind, Progress};
use crate::domain::partner::{Api, PORTAL};
use crate::domain::real_name::RealName;
use crate::domain::registered_url;
use crate::domain::signature::sign_parameters;
use crate::service::account::accounts::{self, Account};
use crate::service::account::{holds, identity};
use crate::service::auth::{activation, sessions};
use crate::service::banking::holdings::{self, Position};
pub use crate::service::banking::opening_links::{Holder, path, token_in};
use crate::service::banking::{cards, news, opening_links, reports};
use crate::service::kernel::{Conflict, Ctx, Error, Fault, Named, Result, Tx};
use crate::service::partners;
use crate::service::self_service::card::{self, CardDraft};
use crate::store::flows::{self, Flow};
use crate::store::read_ahead::Depth;
use crate::store::{bank_operations, links};

pub enum Stage {
    /// The partner named no user, and no one is signed in.
    SignIn,
    /// A code to this contact comes first.
    Prove(Contact),
    /// The user has no contact that a code could go to.
    AddContact,
    /// The partner will learn of the user, and of this card if they already have an account.
    Consent {
        card: Option<BankCard>,
    },
    /// The bank has not answered yet.
    Confirming,
    Open {
        name: Option<RealName>,
        name_is_fixed: bool,
        document: Option<Document>,
    },
    TradePassword {
        has_one: bool,
    },
    Authorise {
        card: Option<BankCard>,
    },
    Done,
    Ended(FlowState),
    Refused(Error),
    /// The partner has asked for a new card in place of this one.
    ChangeCard {
        present: BankCard,
    },
}

pub struct Opening {
    pub partner_id: String,
    pub partner_name: String,
    pub stage: Stage,
    pub progress: Progress,
    /// Why the bank refused the last try at this step.
    pub declined: Option<DeclineReason>,
    /// Known only once the person has shown who they are.
    pub account: Option<Account>,
    pub(crate) flow: Option<Flow>,
    pub(crate) least: Least,
    /// The partner's authorisation, which the flow would raise or renew.
    pub(crate) present: Option<Mandate>,
    pub(crate) draft: CardDraft,
}

pub async fn view(ctx: &Ctx, token: Option<String>) -> Result<Opening> {
    ctx.read(move |tx| find_opening(tx, token.as_deref())).await
}

/// Whether nothing is left for the person to do. That takes an authorisation, which is quicker to look for.
pub(crate) async fn is_done(ctx: &Ctx, token: String) -> Result<bool> {
    ctx.read(move |tx| {
        let flow = opening_links::find(tx, &token)?;
        Ok(match &flow.uid {
            Some(uid) if flow.is_live(tx.now) && holdings::live_mandate(tx, uid, &flow.partner_id)?.is_some() => {
                matches!(find_opening(tx, Some(&token))?.stage, Stage::Done)
            }
            _ => flow.state == FlowState::Finished,
        })
    })
    .await
}

/// The partner whose flow this is.
pub async fn partner_name(ctx: &Ctx, token: String) -> Result<String> {
    ctx.read(move |tx| {
        let flow = opening_links::find(tx, &token)?;
        partners::name(tx, &flow.partner_id)
    })
    .await
}

/// Pages show what this finds, and steps act only on it, so none can be skipped or repeated.
pub(crate) fn find_opening(tx: &mut Tx, token: Option<&str>) -> Result<Opening> {
    let flow = token.map(|token| opening_links::find(tx, token)).transpose()?;
    let partner_id = flow.as_ref().map_or(PORTAL, |flow| &flow.partner_id).to_owned();
    let mut opening = Opening {
        partner_name: partners::name(tx, &partner_id)?,
        partner_id,
        stage: Stage::SignIn,
        progress: Progress::NoAccount,
        declined: None,
        account: None,
        least: flow.as_ref().map(|flow| opening_links::least(tx, flow)).unwrap_or_default(),
        present: None,
        draft: CardDraft::default(),
        flow,
    };
    let stage = tx.briefly(|tx| {
        // In a transaction, each table that is read is one more to clash over.
        sessions::read_ahead(tx, if tx.is_transaction { Depth::Account } else { Depth::Profile })?;
        opening.find_stage(tx)
    });
    opening.stage = match stage {
        Err(error @ (Error::Fault(_) | Error::SignedOut)) => return Err(error),
        Err(refusal) => Stage::Refused(refusal),
        Ok(stage) => stage,
    };
    Ok(opening)
}

impl Opening {
    fn find_stage(&mut self, tx: &mut Tx) -> Result<Stage> {
        let mut holder: Option<Holder> = None;
        if let Some(flow) = &self.flow {
            match flow.state {
                FlowState::Open if flow.expires_at <= tx.now => return Ok(Stage::Ended(FlowState::Expired)),
                FlowState::Open => partners::load(tx, &flow.partner_id)?.check_granted(Api::Open)?,
                ended => return Ok(Stage::Ended(ended)),
            }
            holder = Some(tx.app.keys.open(&flow.token_hash, &flow.sealed_holder)?);
            let signed_in = sessions::current(tx)?.map(|session| session.uid);
            match &flow.uid {
                None if signed_in.is_none() => return Ok(Stage::SignIn),
                Some(uid) if signed_in.as_ref() != Some(uid) => {
                    if links::between(tx.conn, uid, &flow.partner_id)?.is_some_and(|link| link.in_question) {
                        return Ok(Stage::SignIn);
                    }
                    let account = accounts::load(tx, uid)?;
                    // Whoever has the link sees this, the partner too.
                    account.check_standing().map_err(Error::without_reason)?;
                    return Ok(account.code_contact().map_or(Stage::SignIn, Stage::Prove));
                }
                _ => {}
            }
        }
        let account = self.account.insert(sessions::account(tx)?).clone();
        account.check_funds()?;
        match (account.unproven_contact(), account.code_contact()) {
            (Some(unproven), _) => return Ok(Stage::Prove(unproven)),
            (None, None) => return Ok(Stage::AddContact),
            (None, Some(_)) => {}
        }
        if let Some(holder) = &holder {
            identity::check_document(tx, &account, &holder.document)?;
        }
        let position = Position::of(tx, account.uid(), &self.partner_id)?;
        self.progress = position.progress;
        let card = position.card(tx)?;
        if self.needs_consent(tx, &account)? {
            return Ok(Stage::Consent { card });
        }
        self.present = position.live_mandate;
        let changes_card = self.flow.as_ref().is_some_and(|flow| flow.changes_card);
        let is_granted = !changes_card && self.least.is_granted(self.present);
        if is_granted && self.progress == Progress::Authorised {
            return Ok(Stage::Done);
        }
        // One that is granted and cannot be used waits for the bank to resume it.
        if is_granted || bank_operations::oldest_pending(tx.conn, account.uid())?.is_some() {
            return Ok(Stage::Confirming);
        }
        let (kind, stage) = match self.progress.next_step() {
            _ if changes_card => {
                (OperationKind::ChangeCard, Stage::ChangeCard { present: cards::check_may_change(tx, &account)? })
            }
            Some(OpeningStep::Open) => (OperationKind::Open, open_stage(tx, &account, holder)?),
            Some(OpeningStep::TradePassword) => {
                let has_one = !activation::missing_of(tx, account.uid())?.pay_password;
                (OperationKind::SetTradePassword, Stage::TradePassword { has_one })
            }
            Some(OpeningStep::Authorise) | None => {
                holds::check(tx, account.uid())?;
                (OperationKind::Authorise, Stage::Authorise { card })
            }
        };
        let flow_hash = self.flow.as_ref().map(|flow| &flow.token_hash);
        let last_try = bank_operations::latest(tx.conn, account.uid())?
            .filter(|it| it.kind == kind && it.flow_hash.as_ref() == flow_hash);
        self.declined = last_try.as_ref().and_then(|it| it.decline_reason);
        if let Stage::Open { .. } | Stage::ChangeCard { .. } = stage {
            self.draft = card::draft(tx, &account, last_try.as_ref())?;
        }
        Ok(stage)
    }

    fn needs_consent(&self, tx: &mut Tx, account: &Account) -> Result<bool> {
        let Some(flow) = &self.flow else { return Ok(false) };
        match links::between(tx.conn, account.uid(), &flow.partner_id)? {
            Some(link) if link.partner_user_id != flow.partner_user_id => Err(Conflict::Link.into()),
            Some(link) => Ok(flow.uid.is_none()
                || link.in_question
                || (self.progress > Progress::NoAccount && !link.account_shared)),
            None if links::find(tx.conn, &flow.partner_id, &flow.partner_user_id)?.is_some() => {
                Err(Conflict::Link.into())
            }
            None => Ok(true),
        }
    }
}

fn open_stage(tx: &mut Tx, account: &Account, holder: Option<Holder>) -> Result<Stage> {
    Ok(match (identity::customer(tx, &account.user)?, holder) {
        (Some(customer), _) => Stage::Open {
            name: Some(customer.identity.name),
            name_is_fixed: customer.verified_by.is_confirmed(),
            document: Some(customer.identity.document),
        },
        (None, Some(holder)) => {
            Stage::Open { name: holder.name, name_is_fixed: false, document: Some(holder.document) }
        }
        (None, None) => Stage::Open { name: None, name_is_fixed: false, document: None },
    })
}

/// Ends the flow if it is still open, and gives the signed way back to the partner.
pub async fn leave(ctx: &Ctx, token: String) -> Result<Url> {
    ctx.write(move |tx| {
        let flow = opening_links::find(tx, &token)?;
        let report = reports::report(tx, &flow.partner_id, &flow.partner_user_id)?;
        let least = opening_links::least(tx, &flow);
        let is_granted = report.can_debit() && least.is_granted(report.mandate.as_ref().map(|(_, it)| *it));
        let state = match is_granted && !flow.changes_card {
            _ if flow.expires_at <= tx.now => FlowState::Expired,
            true => FlowState::Finished,
            false => FlowState::Left,
        };
        news::end_flow(tx, &flow, state)?;
        let partner = partners::load(tx, &flow.partner_id)?;
        let return_url = Url::parse(&flow.return_url).map_err(Fault::caused_by)?;
        partner.check_url(&return_url).named("return_url")?;
        let mut parameters = vec![
            ("htouhui_user_id", report.user_no.unwrap_or_default()),
            ("third_party_user_id", report.partner_user_id),
            ("status", report.progress.status().to_string()),
            ("timestamp", tx.now.unix().to_string()),
        ];
        let secret = partners::secret_by_hash(tx.app, &partner, flow.secret_hash.as_deref());
        parameters.push(("sign", sign_parameters(secret, &parameters)));
        Ok(registered_url::with_parameters(&return_url, &parameters))
    })
    .await
}

pub async fn expire_overdue(ctx: &Ctx) -> Result<()> {
    for flow in ctx.read(|tx| Ok(flows::overdue(tx.conn, tx.now, 100)?)).await? {
        ctx.write(move |tx| news::end_flow(tx, &flow, FlowState::Expired)).await?;
    }
    Ok(())
}
