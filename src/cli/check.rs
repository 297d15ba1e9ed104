use super::{Failure, Outcome, print, worded};
use crate::config::{self, BankProvider, Settings, SmsProvider};
use crate::domain::identifier::Contact;
use crate::domain::language::Language;
use crate::domain::message::{Message, MessageKind};
use crate::outbox::{self, Worker};
use crate::service::account::agreements::InForce;
use crate::service::kernel::random;
use crate::service::ops::deliveries::Undelivered;
use crate::service::ops::health;
use crate::service::{Ctx, Named};

/// What is not connected to anything real, or only in part.
pub fn warnings(settings: &Settings) -> impl Iterator<Item = String> {
    let unmapped = settings.sms.unmapped().join(", ");
    let written_to = |name| format!("it is written to {}", settings.sent_dir().join(name).display());
    let all = [
        settings.mail.url.is_none().then(|| format!("mail is not connected: {}", written_to("*.eml"))),
        (settings.sms.provider == SmsProvider::File)
            .then(|| format!("SMS is not connected: {}", written_to("sms.jsonl"))),
        (!unmapped.is_empty()).then(|| format!("these SMS cannot be sent until `templates` maps them: {unmapped}")),
        (settings.bank.provider == BankProvider::Sandbox)
            .then(|| "no bank is connected: accounts are opened in the sandbox".into()),
    ];
    all.into_iter().flatten()
}

pub async fn run(ctx: &Ctx, send_to: &[String], every_template: bool, whole_bank_contract: bool) -> Outcome {
    let (app, worker) = (&ctx.app, Worker::new(&ctx.app)?);
    drop(crate::web::rocket(app, config::figment()?)?);
    worded(ctx, health::check_database(ctx).await)?;
    print("ok: settings, database and master key")?;
    print(format_args!("database: {}", app.settings.database_name()))?;
    warnings(&app.settings).try_for_each(|warning| print(format_args!("warning: {warning}")))?;
    config::idle_template_dir(&config::figment()?).iter().try_for_each(|it| print(format_args!("warning: {it}")))?;
    for file in worded(ctx, InForce::load(&app.settings)?.changed_files(ctx).await)? {
        let file = file.display();
        print(format_args!("warning: {file} has changed and `brand.terms_version` has not, so no one is asked again"))?;
    }
    if app.settings.mail.url.is_some() {
        let probed = worker.probe_mail_server().await;
        if probed
            .map_err(|cause| Failure(format!("the mail server failed ({cause}): check `mail.url`")))?
            .sent_password_in_clear
        {
            print(format_args!("warning: {}", outbox::PASSWORD_IN_CLEAR))?;
        }
        print("ok: mail server")?;
    }
    if whole_bank_contract {
        super::bank_check::run(ctx).await?;
    } else if app.settings.bank.provider == BankProvider::Http {
        health::check_bank(app)
            .await
            .map_err(|cause| Failure(format!("the bank gateway failed ({cause}): check `bank.http`")))?;
        print("ok: bank gateway")?;
    }
    if app.settings.sms.provider != SmsProvider::File && send_to.is_empty() {
        print("not tested: SMS, which only sending can test; add --send-to MOBILE")?;
    }
    for typed in send_to {
        let contact = worded(ctx, Contact::parse(typed).named("--send-to"))?;
        if every_template {
            send_every_template(ctx, &worker, &contact).await?;
        } else if let Some(cause) = send_sample(ctx, &worker, &contact, MessageKind::VerifyCode).await {
            return Err(Failure(format!("the test message was not sent ({cause}): check its provider's settings")));
        } else {
            print(format_args!("ok: sent a test message to {}", contact.shown()))?;
        }
    }
    Ok(())
}

/// Gives the cause of a refusal. The values are as long as real ones, since vendors limit that.
async fn send_sample(ctx: &Ctx, worker: &Worker, to: &Contact, kind: MessageKind) -> Option<String> {
    let link = ctx.app.url(&format!("/confirm/{}", "0".repeat(32)));
    let sample = |name: &'static str| match name {
        "code" => (name, "000000"),
        "link" => (name, link.as_str()),
        "amount" => (name, "50,000.00"),
        "date" => (name, "2030-12-31"),
        "method" => (name, "通行密钥"),
        "card" => (name, "0005"),
        "contact" => (name, "199****0000"),
        _ => (name, "测试商户"),
    };
    let message =
        Message::new(kind, Language::default(), &Vec::from_iter(kind.parameters().iter().copied().map(sample)));
    let (Undelivered::ForNow(cause)
    | Undelivered::ForGood(cause)
    | Undelivered::NotBefore(cause, _)
    | Undelivered::Unconfirmed(cause)) = worker.send(&random::id(), to, message).await.err()?;
    Some(cause.replace('\n', " "))
}

async fn send_every_template(ctx: &Ctx, worker: &Worker, to: &Contact) -> Outcome {
    let mut refused = 0;
    for &kind in MessageKind::ALL {
        if matches!(to, Contact::Mobile(mobile) if ctx.app.settings.sms.skips_message(kind, mobile)) {
            print(format_args!("not mapped: {kind}"))?;
        } else if let Some(cause) = send_sample(ctx, worker, to, kind).await {
            refused += 1;
            print(format_args!("wrong: {kind}: {cause}"))?;
        } else {
            print(format_args!("ok: {kind}"))?;
        }
    }
    if refused == 0 {
        Ok(())
    } else {
        Err(Failure(format!("{refused} templates were not sent to {}: see above", to.shown())))
    }
}
