//! Putting a question to the bank. Each is counted and timed, and one whose answer is unknown is logged.

use std::time::Instant;

use crate::bank::{Answer, FollowUp, Holder, Order, Sent, Unknown, Verdict};
use crate::config::ExtraCall;
use crate::domain::bank_step::{Need, Prompt};
use crate::domain::reconciliation::BanksAccount;
use crate::service::kernel::{App, random};

fn status(answer: &Answer) -> &'static str {
    match answer {
        Answer::Settled(Verdict::Succeeded { .. }) => "succeeded",
        Answer::Settled(Verdict::Declined(_)) => "declined",
        Answer::Needs(Need::Person(Prompt::Code { .. })) | Answer::WrongCode(_) => "needs_code",
        Answer::Needs(Need::Person(Prompt::Page(_))) => "needs_page",
        Answer::Needs(Need::Review { .. }) => "in_review",
        Answer::Pending => "pending",
        Answer::NotFound => "not_found",
    }
}

async fn measured<T>(
    app: &App,
    (operation, key): (&'static str, &str),
    asking: impl Future<Output = Result<T, Unknown>>,
    status: fn(&T) -> &'static str,
) -> Result<T, Unknown> {
    let started = Instant::now();
    let answer = asking.await;
    app.metrics.count_bank_call(operation, answer.as_ref().map_or("unknown", status), started.elapsed());
    answer.inspect_err(|cause| tracing::warn!(key, operation, %cause, "the bank's answer is unknown"))
}

pub(super) async fn send(app: &App, key: &str, order: &Order) -> Result<Answer, Unknown> {
    measured(app, (order.instruction.kind().as_str(), key), app.bank.send(key, order), status).await
}

pub(super) async fn follow_up(app: &App, key: &str, order: &Order, what: &FollowUp) -> Result<Answer, Unknown> {
    let of = Sent { key, account_no: order.holder.account_no.as_deref() };
    measured(app, (what.name(), key), app.bank.follow_up(&random::id(), of, what), status).await
}

pub(super) async fn account_state(app: &App, holder: &Holder) -> Result<Option<BanksAccount>, Unknown> {
    let key = random::id();
    measured(app, (ExtraCall::AccountState.as_str(), &key), app.bank.account_state(&key, holder), |_| "succeeded").await
}
