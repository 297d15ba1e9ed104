//! The demo's users: a crowd for the charts, and a few who are stuck, each in their own way.

use std::sync::Arc;

use time::Duration;

use super::secrets::PASSWORD;
use crate::bank::DECLINED_CARD;
use crate::domain::agreement::Agreement;
use crate::domain::bank_card::BankCard;
use crate::domain::document::{Document, Identity};
use crate::domain::email::Email;
use crate::domain::input::{InputError, Parsed};
use crate::domain::mobile::Mobile;
use crate::domain::opening::Mandate;
use crate::domain::partner::parse_url;
use crate::domain::password::{OldHash, Password};
use crate::domain::real_name::RealName;
use crate::domain::user::Standing;
use crate::service::auth::sign_in::{self, Captcha};
use crate::service::console::transfer::{Importer, Record};
use crate::service::doors::channel;
use crate::service::doors::open::{self, OpenRequest};
use crate::service::kernel::random;
use crate::service::opening::flow::{self, Holder};
use crate::service::opening::holder::OpeningDetails;
use crate::service::opening::steps;
use crate::service::ops::deliveries::{self, Undelivered};
use crate::service::partners::Partner;
use crate::service::self_service::closing;
use crate::service::{Actor, App, Ctx, Named, Result};

/// User `n` has the mobile `mobile(n)`.
pub const STORIES: [(u32, &str); 7] = [
    (1, "has finished everything"),
    (2, "locked password"),
    (3, "undelivered SMS"),
    (4, "declined card"),
    (5, "partner never notified"),
    (6, "asks to close"),
    (7, "blacklisted"),
];
const CROWD: u32 = 180;
pub const PIN: &str = "492817";
const GOOD_CARD: &str = "6200000000000005";

pub fn mobile(n: u32) -> String {
    format!("19900000{n:03}")
}

/// A made-up but well-formed ID number for user `n`.
pub fn id_number(app: &App, n: u32) -> Parsed<Document> {
    let body = format!("110101{}{:02}{:02}99{}", 1960 + n % 40, 1 + n / 40 % 12, 1 + n / 480 % 28, n % 10);
    "0123456789X"
        .chars()
        .find_map(|check| Document::resident_id(&format!("{body}{check}"), app.today()).ok())
        .ok_or(InputError::IdCheckDigit)
}

fn record(app: &App, n: u32) -> Parsed<Record> {
    let old = |password| Password::guess(password).and_then(|password| OldHash::md5(password.md5()));
    let partner =
        if n < 10 { Some("demo") } else { [Some("demo"), None, Some("demoapp"), Some("demo")][n as usize % 4] };
    let ordinal = "甲乙丙丁戊己庚辛壬癸".chars().nth(n as usize % 10).unwrap_or_default();
    let identity = Identity { name: RealName::parse(&format!("测试{ordinal}"))?, document: id_number(app, n)? };
    let is_active = n < 10 || !n.is_multiple_of(3);
    Ok(Record {
        mobile: Some(Mobile::parse(&mobile(n))?),
        email: (n % 2 == 1).then(|| Email::parse(&format!("sample{n}@example.com"))).transpose()?,
        nickname: Some(format!("示例用户{n}")),
        identity: if is_active { identity.into() } else { Default::default() },
        created_at: Some(app.now() - Duration::hours((n * n * 7 % 701).into())),
        standing: (n == 7).then_some(Standing::Blacklisted),
        partner: partner.map(str::to_owned),
        partner_user_id: (partner == Some("demo")).then(|| format!("sample-{n}")),
        login_password: Some(old(PASSWORD)?),
        pay_password: is_active.then(|| old(PIN)).transpose()?,
        ..Record::default()
    })
}

/// Creates the sample users, unless they already exist.
pub async fn create(operator: &Ctx, shop: &Arc<Partner>) -> Result<()> {
    let (app, shop) = (&operator.app, Ctx::of(&operator.app, Actor::Partner(Arc::clone(shop))));
    let third = Mobile::parse(&mobile(3)).named("mobile")?;
    if channel::check_free(&shop, third.clone().into()).await.is_err() {
        return Ok(());
    }
    let password = Password::guess(PASSWORD).named("password")?;
    open::register(&shop, third, &password, "sample-3".into()).await?;
    fail(operator, "sms notices demo", "isv.MOBILE_NUMBER_ILLEGAL (a sample)").await?;
    let records = (1..=CROWD)
        .filter(|n| *n != 3)
        .map(|n| record(app, n))
        .map(|it| it.map(Into::into))
        .collect::<Parsed<_>>()
        .named("sample")?;
    Importer::new(operator, false)?.take_all(records).await?;
    super::history::make_up(operator).await?;

    open(&shop, 5, GOOD_CARD).await?;
    fail(operator, "partner demo", "HTTP 500").await?;
    open(&shop, 1, GOOD_CARD).await?;
    open(&shop, 4, DECLINED_CARD).await?;
    closing::close_own(&open(&shop, 6, GOOD_CARD).await?, &password).await?;
    for _ in 0..crate::domain::lockout::MAX_FAILURES {
        drop(signed_in(app, 2, "a wrong guess").await);
    }
    Ok(())
}

async fn fail(ctx: &Ctx, lane: &str, cause: &str) -> Result<()> {
    for delivery in deliveries::claim(ctx, lane.into(), 1).await? {
        deliveries::finish(ctx, delivery, Err(Undelivered::ForGood(cause.into()))).await?;
    }
    Ok(())
}

async fn signed_in(app: &Arc<App>, n: u32, password: &str) -> Result<Ctx> {
    let (visitor, mobile) = (Ctx::of(app, Actor::Visitor), Mobile::parse(&mobile(n)).named("mobile")?);
    let token = sign_in::with_password(
        &visitor,
        sign_in::Who::Reads(vec![mobile.into()]),
        &Password::guess(password).named("password")?,
        Captcha::NotOffered,
    )
    .await?;
    Ok(visitor.with(|caller| caller.session_token = Some(token)))
}

/// Takes user `n` as far through the shop's flow as the card allows.
async fn open(shop: &Ctx, n: u32, card: &str) -> Result<Ctx> {
    let (app, pin) = (&shop.app, Password::guess(PIN).named("pin")?);
    let request = OpenRequest {
        user_no: None,
        partner_user_id: format!("sample-{n}"),
        holder: Holder { name: None, document: id_number(app, n).named("id_card")? },
        notify_url: parse_url(&app.url("/demo/notify")).named("url")?,
        return_url: parse_url(&app.url("/demo/return")).named("url")?,
    };
    let (user, token) = (signed_in(app, n, PASSWORD).await?, random::id());
    open::start(shop, request, Some(token.clone())).await?;
    let details = OpeningDetails {
        name: None,
        document: None,
        birth_date: None,
        card: BankCard::parse(card).and_then(|card| card.confirm(None)).named("card")?,
        mobile: None,
    };
    steps::submit_details(&user, Some(token.clone()), details, Agreement::default()).await?;
    steps::confirm_trade_password(&user, Some(token.clone()), &pin).await?;
    steps::authorise(&user, Some(token.clone()), Mandate::suggested(app.today()), &pin).await?;
    flow::leave(&user, token).await.map(|_| user)
}
