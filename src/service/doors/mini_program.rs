//! Signing in to a wallet that is a WeChat mini program.

use time::Duration;

use crate::domain::assurance::{Action, Proof};
use crate::domain::identifier::Contact;
use crate::domain::input::InputError;
use crate::domain::message::MessageKind;
use crate::domain::mobile::Mobile;
use crate::domain::partner::Api;
use crate::domain::password::{Password, PasswordKind};
use crate::domain::session::SignInMethod;
use crate::domain::user::Device;
use crate::service::account::accounts::{self, Account};
use crate::service::account::{notices, numbering};
use crate::service::auth::admission::{self, Decision};
use crate::service::auth::evidence::Evidence;
use crate::service::auth::passwords::{self, Verified};
use crate::service::auth::permits::Requester;
use crate::service::auth::{on_file, registration, sign_in, upstream_links, upstream_sign_in};
use crate::service::kernel::{
    Conflict, Ctx, Error, Lack, Named, Result, WriteOptions, WriteTx, messages, stash, throttle,
};
use crate::store::users::User;
use crate::upstreams::wechat::MiniProgram;
use crate::upstreams::{Failure, Person, WECHAT};

/// WeChat's phone code is single-use and billed, so the mobile is cached for this long while the app asks for a
/// password.
const NUMBER_KEPT_FOR: Duration = Duration::minutes(10);

pub(crate) struct Request {
    pub js_code: String,
    pub phone_code: Option<String>,
    pub password: Option<Password>,
    pub id_number: Option<String>,
    pub otp: Option<String>,
}

/// The user's account and session token.
type SignedIn = (Account, String);

fn refusal(field: &'static str) -> impl Fn(Failure) -> Error {
    move |failure| {
        upstream_sign_in::note_failure(WECHAT, &failure);
        match failure {
            Failure::Unavailable(_) => Error::TryLater,
            Failure::Blocked => Error::Invalid { field, cause: InputError::UpstreamBlocked },
            Failure::BadCode | Failure::NotAPerson => Error::Invalid { field, cause: InputError::UpstreamRefused },
        }
    }
}

pub(crate) async fn sign_in(ctx: &Ctx, request: Request) -> Result<SignedIn> {
    ctx.caller.partner(Api::Wallet)?;
    let wechat = ctx.app.upstreams.wechat.as_ref().and_then(|wechat| wechat.mini_program());
    let wechat = wechat.ok_or(InputError::NoMiniProgram).named("jsCode")?;
    // Rate-limited, because the wallet's key is on every phone and WeChat has one quota for all the app's calls.
    ctx.write_with(WriteOptions::UNSYNCED, |tx| throttle::limit_per_address(tx, "trips")).await?;
    let person = wechat.identify(&request.js_code).await.map_err(refusal("jsCode"))?;
    let (known, otp) = (person.clone(), request.otp.clone());
    let returning = ctx.write(move |tx| {
        let Some(account) = upstream_links::owner(tx, &known)? else { return Ok(None) };
        let (owner, evidence) =
            (Requester::load(tx, account.uid())?, Evidence::of(Proof::plain(SignInMethod::Upstream, tx.now)));
        admit(tx, &owner, evidence, otp.as_deref(), None).map(Some)
    });
    match returning.await? {
        Some(outcome) => outcome,
        None => link(ctx, mobile(ctx, &wechat, &person, request.phone_code.as_deref()).await?, person, request).await,
    }
}

async fn mobile(ctx: &Ctx, wechat: &MiniProgram<'_>, person: &Person, phone_code: Option<&str>) -> Result<Mobile> {
    let given = match phone_code {
        Some(code) => Some(wechat.mobile(code).await.map_err(refusal("phoneCode"))?),
        None => None,
    };
    let subjects = person.subjects.join(" ");
    ctx.write_with(WriteOptions::UNSYNCED, move |tx| match &given {
        Some(mobile) => stash::put(tx, &["wechat mobile", &subjects], mobile, NUMBER_KEPT_FOR).map(|()| mobile.clone()),
        None => stash::get(tx, &["wechat mobile", &subjects])?.ok_or(Error::Lacks(Lack::Mobile)),
    })
    .await
}

/// Links the WeChat identity to the user with this mobile, registering them if needed.
/// A mobile reported by WeChat counts as the same evidence as an SMS code.
async fn link(ctx: &Ctx, mobile: Mobile, person: Person, request: Request) -> Result<SignedIn> {
    let Request { password, id_number, otp, .. } = request;
    let (contact, named) = (Contact::Mobile(mobile.clone()), mobile.clone());
    let before = ctx.read(move |tx| accounts::find(tx, &named.into())).await?;
    let (mut verified, mut knows_id_number) = (None::<Verified>, false);
    if let Some((account, password)) = before.as_ref().zip(password) {
        verified = Some(passwords::check(ctx, account.uid(), PasswordKind::Login, &password).await?);
    }
    if let Some((account, typed)) = before.as_ref().zip(id_number) {
        knows_id_number = on_file::check_id_number(ctx, account, typed).await.map(|()| true)?;
    }
    ctx.write(move |tx| {
        let account = match (accounts::find(tx, &mobile.clone().into())?, &before) {
            (None, _) => register(tx, &mobile)?,
            (Some(now), Some(before)) if now.uid() == before.uid() => now,
            _ => return Err(Conflict::Overtaken.into()),
        };
        let owner = Requester::load(tx, account.uid())?;
        let mut evidence = Evidence::of_code(tx, &owner, &contact);
        if let Some(verified) = verified.as_ref().filter(|it| it.owner == account.uid()) {
            verified.confirm(tx)?;
            evidence = evidence.and(owner.proof(tx, SignInMethod::Password));
        }
        if knows_id_number {
            evidence = evidence.and(owner.proof(tx, SignInMethod::IdNumber));
        }
        admit(tx, &owner, evidence, otp.as_deref(), Some(&person))
    })
    .await?
}

fn register(tx: &mut WriteTx, mobile: &Mobile) -> Result<Account> {
    if !messages::is_served(tx, mobile) {
        return Err(InputError::MobileCountry).named("phoneCode");
    }
    let app = tx.caller.partner(Api::Wallet)?;
    let user = User { device: Some(Device::Mobile.to_string()), ..numbering::blank_user(tx, &app.id)? };
    let account = registration::create(tx, user, &[(mobile.clone().into(), true)], &[])?;
    notices::tell(tx, &account, MessageKind::Registered, &[]).map(|()| account)
}

/// Signs the user in if the evidence is enough.
/// The inner error may have counted a wrong guess, so the transaction must commit.
fn admit(
    tx: &mut WriteTx,
    owner: &Requester,
    evidence: Evidence,
    otp: Option<&str>,
    to_link: Option<&Person>,
) -> Result<Result<SignedIn>> {
    owner.account().check_standing()?;
    let action = if to_link.is_some() { Action::LinkAccount } else { Action::SignIn };
    let evidence = match sign_in::with_otp(tx, owner, evidence, otp)? {
        Ok(evidence) => evidence,
        Err(refusal) => return Ok(Err(refusal)),
    };
    let tokens = match (admission::decide(tx, owner, &evidence, action)?, to_link) {
        (Decision::NeedsMore(needs), _) if needs.may_start_fresh => return Err(Conflict::ContactInUse.into()),
        (Decision::NeedsMore(_), _) => return Err(Error::Lacks(Lack::FurtherProof)),
        (Decision::Enough(sufficient), Some(person)) => upstream_links::link_and_sign_in(tx, person, *sufficient)?,
        (Decision::Enough(sufficient), None) => sufficient.sign_in(tx)?,
    };
    Ok(Ok((owner.account().clone(), tokens.session)))
}
