use super::trades::{self, Trade};
use super::{CodeAnswer, Hosted, check_code, is_trusted_creator, one_user, with_custody};
use crate::domain::assurance::Action;
use crate::domain::deny_list::Deniable;
use crate::domain::document::Identity;
use crate::domain::event::{Change, Event};
use crate::domain::identifier::Contact;
use crate::domain::input::InputError;
use crate::domain::message::MessageKind;
use crate::domain::news::News;
use crate::domain::partner::Api;
use crate::domain::password::{Password, PasswordKind};
use crate::domain::session::SignInMethod;
use crate::service::account::accounts::{self, Account};
use crate::service::account::deny_list;
use crate::service::account::{details, identity, notices, numbering};
use crate::service::auth::codes::Checked;
use crate::service::auth::new_passwords::{self, Prepared};
use crate::service::auth::password_facts::PasswordFacts;
use crate::service::auth::passwords::{self, Verified};
use crate::service::auth::permits::Requester;
use crate::service::auth::registration;
use crate::service::auth::unproven_contacts::{self, FirstProof};
use crate::service::banking::news::Audience;
use crate::service::kernel::{Conflict, Ctx, Error, Named, ReadTx, Result, WriteTx};
use crate::service::partners::Partner;
use crate::store::hosted_users::{self, HostedUser};
use crate::store::origins::OriginRow;

pub struct Master {
    pub user_no: String,
    pub pay_password: Password,
}

#[derive(Clone)]
pub struct HostedRegistration {
    pub login_contacts: Vec<Contact>,
    pub security_contacts: Vec<Contact>,
    pub login_password: Option<Password>,
    pub pay_password: Password,
    pub services: Vec<String>,
    pub hosted_services: Vec<String>,
    pub trade: Option<Trade>,
}

/// The parts of a registration that are checked in order. An error in one is reported only if the earlier ones pass.
pub struct Proofs {
    pub code: Option<CodeAnswer>,
    pub master: Result<Option<Master>>,
    pub identity: Result<Option<Identity>>,
}

/// A new identifier creates an active user and a hosted user. An existing identifier creates only the hosted user.
pub async fn register(ctx: &Ctx, request: HostedRegistration, proofs: Proofs) -> Result<Hosted> {
    ctx.caller.partner(Api::Member)?;
    let trade = request.trade.clone();
    let replayed = || {
        let trade = trade.clone();
        ctx.read(move |tx| trades::first_answer(tx, trade.as_ref()))
    };
    if let Some(first) = replayed().await? {
        return Ok(first);
    }
    match judge(ctx, request, proofs).await {
        // A concurrent duplicate of this request may have just spent the code.
        Err(Error::DeadCode) => replayed().await?.ok_or(Error::DeadCode),
        outcome => outcome,
    }
}

async fn judge(ctx: &Ctx, request: HostedRegistration, proofs: Proofs) -> Result<Hosted> {
    let code = check_code(ctx, proofs.code).await?;
    let mut contacts = request.login_contacts.iter().chain(&request.security_contacts);
    if code.as_ref().is_some_and(|code| contacts.all(|contact| *contact != code.contact)) {
        return Err(Error::WrongCode);
    }
    let mut verified = None;
    if let Some(Master { user_no, pay_password }) = proofs.master? {
        let master = ctx.read(move |tx| accounts::find_by_number(tx, &user_no)?.ok_or(Error::UserNotFound)).await?;
        if owner(ctx, &request).await?.is_none_or(|owner| owner.uid() != master.uid()) {
            return Err(Conflict::DifferentUsers.into());
        }
        verified = Some(authenticate(ctx, &master, &pay_password).await?);
    }
    let checked = CheckedRegistration { identity: proofs.identity?, request, code };
    if let Some(login) = &checked.request.login_password {
        new_passwords::check_different(login, &checked.request.pay_password)?;
    }
    if owner(ctx, &checked.request).await?.is_none() {
        match checked.clone().for_new_user(ctx).await {
            // Another request registered the identifier first, so continue as for an existing user.
            Err(Error::Taken(_)) => {}
            outcome => return outcome,
        }
    }
    checked.for_existing_user(ctx, verified).await
}

async fn owner(ctx: &Ctx, request: &HostedRegistration) -> Result<Option<Account>> {
    let contacts = request.login_contacts.clone();
    ctx.read(move |tx| {
        let owners =
            contacts.into_iter().map(|contact| accounts::owner(tx, &contact.into())).collect::<Result<Vec<_>>>()?;
        one_user(tx, owners.into_iter().flatten().collect())
    })
    .await
}

async fn authenticate(ctx: &Ctx, account: &Account, pay_password: &Password) -> Result<Verified> {
    account.check_standing().map_err(Error::without_reason)?;
    if !passwords::has(ctx, account.uid(), PasswordKind::Payment).await? {
        return Err(Error::NotActive);
    }
    passwords::check(ctx, account.uid(), PasswordKind::Payment, pay_password).await
}

#[derive(Clone)]
struct CheckedRegistration {
    request: HostedRegistration,
    code: Option<Checked>,
    identity: Option<Identity>,
}

impl CheckedRegistration {
    async fn for_new_user(self, ctx: &Ctx) -> Result<Hosted> {
        let login = self.request.login_password.as_ref().ok_or(InputError::Missing).named("loginPassword")?;
        let prepared = new_passwords::prepare_pair(ctx, login, &self.request.pay_password).await?;
        ctx.write(move |tx| {
            self.once_per_trade(tx, |tx, platform| {
                let HostedRegistration { login_contacts, security_contacts, services, .. } = &self.request;
                let mut user = numbering::blank_user(tx, &platform.id)?;
                for contact in security_contacts {
                    match contact {
                        Contact::Mobile(mobile) => user.security_mobile = Some(mobile.e164().to_owned()),
                        Contact::Email(email) => user.security_email = Some(email.as_str().to_owned()),
                    }
                }
                let is_proven = |contact: &Contact| self.code.as_ref().is_some_and(|code| code.contact == *contact);
                let identifiers: Vec<_> =
                    login_contacts.iter().map(|contact| (contact.clone().into(), is_proven(contact))).collect();
                let account = registration::create_for_partner(tx, user, &identifiers, &prepared, None)?;
                details::set_subscriptions(tx, account.uid(), account.uid(), services)?;
                let hosted = self.host(tx, platform, &account, &prepared)?;
                Ok((account, hosted))
            })
        })
        .await
    }

    async fn for_existing_user(self, ctx: &Ctx, verified: Option<Verified>) -> Result<Hosted> {
        let HostedRegistration { login_password, pay_password, .. } = &self.request;
        let account = owner(ctx, &self.request).await?.ok_or(Error::UserNotFound)?;
        let verified = match verified {
            Some(verified) => verified,
            None => authenticate(ctx, &account, pay_password).await?,
        };
        let uid = account.uid().to_owned();
        let prepared = match login_password {
            // Checked before any hashing, so that repeated registrations cannot be used to guess the login password.
            _ if ctx.read(move |tx| hosted_here(tx, &uid)).await?.is_some() => Vec::new(),
            Some(login) => new_passwords::prepare_pair(ctx, login, pay_password).await?,
            None => vec![new_passwords::prepare(ctx, account.uid(), PasswordKind::Payment, pay_password).await?],
        };
        ctx.write(move |tx| {
            self.once_per_trade(tx, |tx, platform| {
                verified.confirm(tx)?;
                let account = accounts::load(tx, &verified.owner)?;
                account.check_standing().map_err(Error::without_reason)?;
                let verified = identity::customer(tx.app, &account)?.map(|customer| customer.identity);
                match self.identity.as_ref().zip(verified) {
                    Some((stated, verified)) if stated.document != verified.document => {
                        return Err(Conflict::Identity.into());
                    }
                    Some((stated, verified)) if stated.name != verified.name => return Err(Conflict::Name.into()),
                    _ => {}
                }
                // Only the platform that created the user may prove the contact here.
                // Proof through another partner would leave the password that the creator set valid for good.
                if let Some(code) = &self.code
                    && is_trusted_creator(tx, platform, &account)?
                {
                    unproven_contacts::prove(tx, &account, &code.contact, FirstProof::FromInside)?;
                }
                let hosted = match hosted_here(tx, account.uid())? {
                    Some(hosted) => hosted,
                    None => self.host(tx, platform, &account, &prepared)?,
                };
                // A hosted user with no login password of its own inherits the master's.
                prepared.iter().try_for_each(Prepared::check_differs)?;
                Ok((account, hosted))
            })
        })
        .await
    }

    fn once_per_trade(
        &self,
        tx: &mut WriteTx,
        work: impl FnOnce(&mut WriteTx, &Partner) -> Result<(Account, HostedUser)>,
    ) -> Result<Hosted> {
        trades::once(tx, self.request.trade.as_ref(), |tx, platform| {
            self.code.iter().try_for_each(|code| code.spend(tx))?;
            work(tx, platform)
        })
    }

    fn host(
        &self,
        tx: &mut WriteTx,
        platform: &Partner,
        account: &Account,
        prepared: &[Prepared],
    ) -> Result<HostedUser> {
        let hosted = HostedUser {
            user_no: numbering::unused_number(tx)?,
            uid: account.uid().to_owned(),
            platform_id: platform.id.clone(),
            locked: false,
            funds_stopped: false,
            created_at: tx.now,
        };
        hosted_users::insert(tx.conn, &hosted)?;
        let master = Requester::load(tx, account.uid())?;
        let (permitted, facts) =
            (master.permit(Action::PartnerSetPassword)?, PasswordFacts::load(tx, &hosted.user_no)?);
        // The master's payment password allowed this, so the hosted user's passwords are no stronger than that.
        let weakness = master.own.passwords.origin(SignInMethod::PayPassword, None).counts_as;
        new_passwords::store(tx, &facts, prepared, |tx, method| {
            let origin = permitted.origin_row(tx, method);
            OriginRow { owner: hosted.user_no.clone(), counts_as: origin.counts_as | weakness, ..origin }
        })?;
        new_passwords::inherit(tx, &hosted.user_no, account.uid(), PasswordKind::Login)?;
        let changes = [Change::set("partner", &platform.id), Change::set("hosted_user", &hosted.user_no)];
        tx.record(Event::HostedUserCreated, account.uid(), &changes)?;

        details::set_subscriptions(tx, account.uid(), &hosted.user_no, &with_custody(&self.request.hosted_services))?;
        let document = self.identity.iter().map(|it| Deniable::Document(it.document.clone()));
        deny_list::check(tx, account.login_contacts().map(Deniable::Contact).chain(document))?;
        self.identity.iter().try_for_each(|stated| identity::state(tx, &account.user, stated))?;
        Audience::of(tx, account.uid())?.only(&platform.id).record(tx, News::Registered)?;
        let is_told = |contact: &Contact| account.is_proven(contact) || self.request.login_contacts.contains(contact);
        for contact in account.login_contacts().filter(is_told) {
            // Not `RegisteredByPartner`, which says that a code voids the password: a hosted user's account is in use.
            notices::tell_at(tx, account, &contact, MessageKind::HostedUserCreated, &[("partner", &platform.name)])?;
        }
        Ok(hosted)
    }
}

fn hosted_here(tx: &mut ReadTx, uid: &str) -> Result<Option<HostedUser>> {
    let platform = tx.caller.partner(Api::Member)?;
    Ok(hosted_users::of_user(tx.conn, uid)?.into_iter().find(|hosted| hosted.platform_id == platform.id))
}
