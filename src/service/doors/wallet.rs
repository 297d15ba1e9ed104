//! What a first-party mobile app can ask for. Its tokens are sessions that only that app can use.

use crate::domain::assurance::Action;
use crate::domain::code::Code;
use crate::domain::deny_list::Deniable;
use crate::domain::document::Identity;
use crate::domain::email::Email;
use crate::domain::identifier::Contact;
use crate::domain::input::InputError;
use crate::domain::message::MessageKind;
use crate::domain::mobile::Mobile;
use crate::domain::opening::{DeclineReason, OperationKind};
use crate::domain::partner::Api;
use crate::domain::password::{Password, PasswordKind};
use crate::domain::signature::FRESHNESS;
use crate::domain::time::Time;
use crate::domain::user::Device;
use crate::service::account::accounts::{self, Account};
use crate::service::account::deny_list;
use crate::service::account::details::{self, Details};
use crate::service::account::identity::{self, Customer};
use crate::service::account::{contacts, identity_checks, notices, numbering};
use crate::service::auth::codes::{self, Checked};
use crate::service::auth::evidence::Evidence;
use crate::service::auth::offered_proofs::Offered;
use crate::service::auth::permits::{self, Requester};
use crate::service::auth::sessions::{self, Session};
use crate::service::auth::sign_in::{self, Who};
use crate::service::auth::unproven_contacts::{self, FirstProof};
use crate::service::auth::{
    contact_changes, further_proof, new_passwords, password_changes, passwords, registration, session_proofs,
};
use crate::service::banking::holdings::{self, BankAccount};
use crate::service::banking::trade_passwords;
use crate::service::kernel::{Ctx, Error, Named, PartnerRefusal, ReadTx, Result, WriteTx, throttle};
use crate::service::partners;
use crate::store::users::User;
use crate::store::{avatars, bank_operations};

/// Makes the app the caller, and returns the key that satisfied `is_signed_with`.
pub async fn authenticate(
    ctx: &Ctx,
    app_id: &str,
    time: Time,
    nonce: &str,
    signature: &str,
    is_signed_with: impl Fn(&str) -> bool,
) -> Result<(Ctx, String)> {
    let (ctx, key) = partners::authenticate(ctx, app_id, is_signed_with, PartnerRefusal::BadSignature).await?;
    ctx.caller.partner(Api::Wallet)?;
    // The signature is single-use as well as the nonce.
    // The signed parts are joined without separators, so a replay could move digits from the time to the nonce.
    let nonce = format!("{app_id} {nonce}");
    // A call is fresh from 5 minutes before its time to 5 after, so its nonce is kept for all of that.
    let kept_for = FRESHNESS * 2 + time::Duration::SECOND;
    let marks = [("nonce", nonce.as_str()), ("signature", signature)];
    if !time.is_within(FRESHNESS, ctx.app.now()) || !throttle::take_each_once(&ctx, &marks, kept_for).await? {
        return Err(PartnerRefusal::Stale.into());
    }
    Ok((ctx.with(|caller| caller.app_id = Some(app_id.to_owned())), key))
}

async fn check_code(ctx: &Ctx, mobile: &Mobile, code: Code) -> Result<Checked> {
    codes::check_for_partner(ctx, Api::Wallet, Contact::Mobile(mobile.clone()), code).await
}

/// Checks a code without spending it.
pub async fn try_code(ctx: &Ctx, mobile: &Mobile, code: Code) -> Result<()> {
    check_code(ctx, mobile, code).await.map(drop)
}

pub struct WalletRegistration {
    pub mobile: Mobile,
    pub code: Code,
    pub nickname: String,
    pub identity: Identity,
    pub login_password: Password,
    pub pay_password: Password,
}

pub async fn register(ctx: &Ctx, request: WalletRegistration) -> Result<()> {
    let WalletRegistration { mobile, code, nickname, identity, login_password, pay_password } = request;
    let code = check_code(ctx, &mobile, code).await?;
    let prepared = new_passwords::prepare_pair(ctx, &login_password, &pay_password).await?;
    let verified_by = identity_checks::check(ctx, mobile.e164(), &identity, None).await?;
    ctx.write(move |tx| {
        code.spend(tx)?;
        let app = tx.caller.partner(Api::Wallet)?;
        let user = User {
            nickname: Some(nickname.clone()),
            device: Some(Device::Mobile.to_string()),
            ..numbering::blank_user(tx, &app.id)?
        };
        deny_list::check(tx, [Deniable::Document(identity.document.clone())])?;
        let account = registration::create(tx, user, &[(mobile.clone().into(), true)], &prepared)?;
        identity::check_document(tx, &account, &identity.document)?;
        identity::establish(tx, &account, &identity, verified_by)?;
        notices::tell(tx, &account, MessageKind::Registered, &[])
    })
    .await
}

pub async fn find(ctx: &Ctx, mobile: Mobile) -> Result<Option<Account>> {
    ctx.caller.partner(Api::Wallet)?;
    ctx.read(move |tx| accounts::find(tx, &mobile.into())).await
}

/// Returns the account and its session token. `further` is used only if the password is weak.
pub(crate) async fn sign_in(
    ctx: &Ctx,
    mobile: Mobile,
    password: &Password,
    otp: Option<String>,
    further: Vec<Offered>,
) -> Result<(Account, String)> {
    let account = find(ctx, mobile.clone()).await?.ok_or(Error::UserNotFound)?;
    Ok((account, sign_in::with_password_for_api(ctx, Who::Reads(vec![mobile.into()]), password, otp, further).await?))
}

/// Whether the session may see the card number, and the part of the ID number that apps show.
fn may_read_numbers(tx: &mut ReadTx, session: &Session) -> Result<bool> {
    match permits::obtain_in(tx, session, Action::ReadCardInApp) {
        Err(Error::Lacks(_)) => Ok(false),
        permit => permit.map(|_| true),
    }
}

pub struct Standing {
    pub account: Account,
    pub customer: Option<Customer>,
    /// The user's latest bank call was a declined opening, and it counts against their identity.
    pub refused_by_bank: bool,
}

pub async fn standing(ctx: &Ctx) -> Result<Standing> {
    Ok(standing_and_access(ctx).await?.0)
}

/// `standing`, and whether any of the ID number may be shown.
pub(crate) async fn standing_and_access(ctx: &Ctx) -> Result<(Standing, bool)> {
    ctx.read(|tx| {
        let (session, account) = sessions::signed_in(tx)?;
        let customer = identity::customer(tx.app, &account)?;
        let opening =
            bank_operations::latest_of_user(tx.conn, account.uid())?.filter(|it| it.kind == OperationKind::Open);
        // A declined card says nothing against an identity that is already verified.
        let refused_by_bank = opening
            .and_then(|it| it.decline_reason)
            .is_some_and(|why| why == DeclineReason::Identity || (customer.is_none() && !why.is_unfinished()));
        Ok((Standing { account, customer, refused_by_bank }, may_read_numbers(tx, &session)?))
    })
    .await
}

/// The numbers are fully masked for a token whose password is weak.
pub async fn bank_accounts(ctx: &Ctx) -> Result<Vec<BankAccount>> {
    ctx.read(|tx| {
        let (session, account) = sessions::signed_in(tx)?;
        let mut accounts = holdings::bank_accounts(tx, account.uid())?;
        if !may_read_numbers(tx, &session)? {
            accounts.iter_mut().for_each(|it| it.details.number = it.details.number.blanked());
        }
        Ok(accounts)
    })
    .await
}

/// A new email gets a confirmation link, which asks for whatever proof is missing.
pub async fn update(ctx: &Ctx, details: Details, email: Option<Email>) -> Result<()> {
    ctx.write(move |tx| {
        let account = permits::obtain(tx, Action::EditProfile)?.account;
        if details.avatar_url.is_some() {
            avatars::replace(tx.conn, account.uid(), None)?;
        }
        details::apply(tx, &account, details.clone())?;
        match email.clone() {
            None => Ok(()),
            own if own == account.email() => contacts::set_pending_email(tx, &account, None),
            Some(new) if account.user.pending_email.as_deref() == Some(new.as_str()) => {
                contact_changes::ask_again(tx, &account, &Contact::Email(new))
            }
            Some(new) => {
                let new = Contact::Email(new);
                contact_changes::check_may_add(&account, &new)?;
                contact_changes::ask_new_for_app(tx, &account, &new)
            }
        }
    })
    .await
}

pub(crate) async fn reset_password(
    ctx: &Ctx,
    mobile: Mobile,
    code: Code,
    password: &Password,
    otp: Option<String>,
) -> Result<()> {
    let code = check_code(ctx, &mobile, code).await?;
    let uid = find(ctx, mobile.clone()).await?.ok_or(Error::UserNotFound)?.user.uid;
    let second_factor = ctx.write({
        let uid = uid.clone();
        move |tx| {
            let owner = Requester::load(tx, &uid)?;
            sign_in::with_otp(tx, &owner, Evidence::default(), otp.as_deref())
        }
    });
    let second_factor = second_factor.await??.shown;
    let password = new_passwords::prepare(ctx, &uid, PasswordKind::Login, password).await?;
    ctx.write(move |tx| {
        code.spend(tx)?;
        let account =
            accounts::find(tx, &mobile.clone().into())?.filter(|it| it.uid() == uid).ok_or(Error::UserNotFound)?;
        account.check_standing()?;
        unproven_contacts::prove_by_code_alone(tx, &account, &code.contact)?;
        let owner = Requester::load(tx, &uid)?.having_shown(second_factor.clone());
        let by_code = owner.proof_of_code(tx, &code.contact);
        password_changes::apply_reset(tx, owner.having_shown([by_code]).permit(Action::ResetPasswordInApp)?, &password)
    })
    .await
}

/// Spends a code that went to the signed-in user's own mobile, and adds it to what their session has shown.
fn show_code(tx: &mut WriteTx, code: &Checked) -> Result<Requester> {
    code.spend(tx)?;
    let account = sessions::account(tx)?;
    unproven_contacts::prove(tx, &account, &code.contact, FirstProof::FromInside)?;
    let requester = Requester::signed_in(tx)?;
    let proof = requester.proof_of_code(tx, &code.contact);
    session_proofs::record(tx, requester, proof)
}

pub async fn change_password(ctx: &Ctx, kind: PasswordKind, code: Code, old: &Password, new: &Password) -> Result<()> {
    let account = ctx.read(sessions::account).await?;
    if kind == PasswordKind::Payment {
        trade_passwords::check_is_ours(&ctx.app)?;
    }
    let code = check_code(ctx, &account.security_mobile().ok_or(Error::DeadCode)?, code).await?;
    if !passwords::has(ctx, account.uid(), kind).await? {
        return Err(Error::NotActive);
    }
    let (_, verified) = password_changes::confirm_own(ctx, kind, old).await?;
    let password = new_passwords::prepare(ctx, account.uid(), kind, new).await?;
    let action = if kind == PasswordKind::Login { Action::ChangeLoginPassword } else { Action::ChangePayPassword };
    ctx.write(move |tx| {
        verified.confirm(tx)?;
        let permitted = show_code(tx, &code)?.permit(action)?;
        password_changes::apply_change(tx, permitted, &password).map(drop)
    })
    .await
}

/// Each number comes with the code that it was sent.
pub async fn change_mobile(ctx: &Ctx, password: &Password, old: (Mobile, Code), new: (Mobile, Code)) -> Result<()> {
    change_mobile_with(ctx, password, old, new, Vec::new()).await
}

/// `further` is used only if the password and the old number are not two different things.
pub(crate) async fn change_mobile_with(
    ctx: &Ctx,
    password: &Password,
    old: (Mobile, Code),
    new: (Mobile, Code),
    further: Vec<Offered>,
) -> Result<()> {
    let account = ctx.read(sessions::account).await?;
    if account.mobile().as_ref() != Some(&old.0) {
        return Err(InputError::NotTheUsers).named("oldMobileNum");
    }
    if old.0 == new.0 {
        return Err(InputError::Unchanged).named("newMobileNum");
    }
    let (first, second) = (check_code(ctx, &old.0, old.1).await?, check_code(ctx, &new.0, new.1).await?);
    let (_, verified) = password_changes::confirm_own(ctx, PasswordKind::Login, password).await?;
    further_proof::give_if_needed(ctx, Action::ChangeMobileInApp, further).await?;
    ctx.write(move |tx| {
        second.spend(tx)?;
        verified.confirm(tx)?;
        let permitted = show_code(tx, &first)?.permit(Action::ChangeMobileInApp)?;
        contact_changes::replace(tx, permitted, &second.contact)
    })
    .await
}
