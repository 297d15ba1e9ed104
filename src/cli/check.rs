use super::{Failure, Outcome, print, worded};
use crate::config::{self, BankProvider, Settings, SmsProvider};
use crate::domain::identifier::Contact;
use crate::domain::language::Language;
use crate::domain::message::{Message, MessageKind};
use crate::outbox::Worker;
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

pub async fn run(ctx: &Ctx, send_to: &[String], whole_bank_contract: bool) -> Outcome {
    let (app, worker) = (&ctx.app, Worker::new(&ctx.app)?);
    drop(crate::web::rocket(app, config::figment()?)?);
    worded(ctx, health::check_database(ctx).await)?;
    print("ok: settings, database and master key")?;
    print(format_args!("database: {}", app.settings.database_name()))?;
    warnings(&app.settings).try_for_each(|warning| print(format_args!("warning: {warning}")))?;
    if app.settings.mail.url.is_some() {
        worker
            .probe_mail()
            .await
            .map_err(|cause| Failure(format!("the mail server failed ({cause}): check `mail.url`")))?;
        print("ok: mail server")?;
    }
    if whole_bank_contract {
        check_bank_contract(ctx).await?;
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
        let message = Message::new(MessageKind::VerifyCode, Language::default(), &[("code", "000000")]);
        if let Err(Undelivered::ForNow(cause) | Undelivered::ForGood(cause) | Undelivered::NotBefore(cause, _)) =
            worker.send(&random::id(), &contact, message).await
        {
            return Err(Failure(format!(
                "the test message was not sent ({}): check its provider's settings",
                cause.replace('\n', " ")
            )));
        }
        print(format_args!("ok: sent a test message to {}", contact.shown()))?;
    }
    Ok(())
}

async fn check_bank_contract(ctx: &Ctx) -> Outcome {
    let findings = health::check_bank_contract(&ctx.app).await?;
    for (what, fault) in &findings {
        match fault {
            None => print(format_args!("ok: {what}"))?,
            Some(fault) => print(format_args!("wrong: {what}: {fault}"))?,
        }
    }
    match findings.iter().filter(|(_, fault)| fault.is_some()).count() {
        0 => Ok(()),
        count => Err(Failure(format!("the bank gateway got {count} of {} checks wrong: see above", findings.len()))),
    }
}
