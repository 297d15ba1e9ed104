//! A bank for trying things out, with its records in our own database. docs/bank.md lists what each input does.

use std::sync::Arc;

use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};
use time::{Duration, UtcOffset};
use url::Url;

use super::{Answer, Decline, FollowUp, Holder, Instruction, Order, Unknown, Verdict};
use crate::clock::Clock;
use crate::domain::bank_step::{BankPage, DeclinedField, Need, Prompt, Wait};
use crate::domain::mask;
use crate::domain::money::Money;
use crate::domain::opening::{BankAccountKind, DeclineReason, OperationKind};
use crate::domain::password::Password;
use crate::domain::reconciliation::{AccountState, BanksAccount};
use crate::domain::time::Time;
use crate::store::command::Command;
use crate::store::{Conn, Database, StoreError, bank_accounts, sandbox_bank, users};

pub const DECLINED_CARD: &str = "6200000000000013";
/// With this card the operation succeeds, but the call times out, as if the answer were lost.
pub const STALLED_CARD: &str = "6200000000000021";

pub(crate) const OTHER_MOBILES_CARD: &str = "6200000000000112";
const DECLINED_CARDS: [(&str, DeclineReason); 4] = [
    (DECLINED_CARD, DeclineReason::Card),
    ("6200000000000039", DeclineReason::Identity),
    (OTHER_MOBILES_CARD, DeclineReason::MobileMismatch),
    ("6200000000000120", DeclineReason::CardNotSupported),
];
/// An account that has had one of these cards is refused these operations.
const STUBBORN_CARDS: [(&str, &[OperationKind]); 2] = [
    ("6200000000000047", &[OperationKind::Revoke, OperationKind::Suspend, OperationKind::Close]),
    ("6200000000000054", &[OperationKind::Resume]),
];
/// Each card, and each cap of an authorisation, makes its operation wait for this.
pub(crate) const WAITING_INPUTS: [(&str, Money, Wait); 3] = [
    ("6200000000000088", Money(88), Wait::Code),
    ("6200000000000096", Money(96), Wait::Page),
    ("6200000000000104", Money(104), Wait::Review),
];
/// For `TROUBLE_LASTS` after one of these cards is given, the account is in this state.
const TROUBLED_CARDS: [(&str, AccountState); 2] =
    [("6200000000000138", AccountState::Frozen), ("6200000000000146", AccountState::Closed)];
const TROUBLE_LASTS: Duration = Duration::minutes(10);
const DECLINED_CAP: Money = Money(13);
const DECLINED_PIN: &str = "580013";
const DECLINED_MOBILE_END: &str = "0013";

/// The sandbox sends no SMS, and always takes this code.
pub(crate) const CODE: &str = "246810";
/// This code ends the operation, as a bank does after too many wrong ones.
const FATAL_CODE: &str = "000013";
const CODE_LASTS: Duration = Duration::seconds(120);
const REVIEW_TAKES: Duration = Duration::seconds(20);
/// The address of the page that plays the bank, up to the operation's key.
pub(crate) const PAGE: &str = "/sandbox-bank/";

pub(crate) struct SandboxBank {
    pub(super) database: Database,
    pub(super) clock: Arc<dyn Clock>,
    pub(super) site: Url,
    pub(super) zone: UtcOffset,
    pub(super) keeps_passwords: bool,
}

/// An operation's outcome. The first that is recorded under a key stands.
#[derive(Serialize, Deserialize)]
enum Outcome {
    Succeeded {
        bank_name: Option<String>,
        #[serde(default)]
        account_no: Option<String>,
    },
    Declined(DeclineReason),
}

/// An operation that waits, or has waited, for something.
#[derive(Serialize, Deserialize)]
pub(crate) struct Waiting {
    pub kind: OperationKind,
    pub return_url: Option<String>,
    waits_for: Wait,
    since: Time,
    user_no: String,
    sent_to: String,
}

fn unknown(cause: impl ToString) -> Unknown {
    Unknown(cause.to_string())
}

fn card_in(instruction: &Instruction) -> &str {
    match instruction {
        Instruction::Open { card, .. } | Instruction::ChangeCard { card, .. } => card.as_str(),
        _ => "",
    }
}

fn refusal(instruction: &Instruction) -> Option<DeclineReason> {
    let is_declined = match instruction {
        Instruction::SetTradePassword { password_md5 } => {
            Password::guess(DECLINED_PIN).is_ok_and(|pin| pin.md5() == password_md5)
        }
        Instruction::Authorise { mandate, .. } => mandate.cap == DECLINED_CAP,
        Instruction::ChangeMobile { mobile } => mobile.e164().ends_with(DECLINED_MOBILE_END),
        _ => false,
    };
    let of_card = DECLINED_CARDS.into_iter().find(|(card, _)| *card == card_in(instruction));
    of_card.map(|(_, reason)| reason).or(is_declined.then_some(DeclineReason::Other))
}

impl Outcome {
    fn success(kind: OperationKind, user_no: &str) -> Self {
        let account_no = (kind == OperationKind::Open).then(|| format!("9900{user_no}"));
        Self::Succeeded { bank_name: Some("Sandbox Bank".into()), account_no }
    }

    fn answer(self) -> Answer {
        Answer::Settled(match self {
            Self::Succeeded { bank_name, account_no } => Verdict::Succeeded { bank_name, account_no },
            Self::Declined(reason) => {
                let (field, code, message) = match reason {
                    DeclineReason::MobileMismatch => (DeclinedField::Mobile, "S0112", "预留手机号不符"),
                    DeclineReason::CardNotSupported => (DeclinedField::CardNumber, "S0120", "不支持信用卡"),
                    _ => return Answer::Settled(reason.into()),
                };
                Verdict::Declined(Decline {
                    reason,
                    field: Some(field),
                    code: Some(code.into()),
                    message: Some(message.into()),
                })
            }
        })
    }
}

impl SandboxBank {
    async fn run(&self, mut command: Command) -> Result<(), Unknown> {
        self.database.write(command.durability, move |conn| command.run(conn)).await.map(drop).map_err(unknown)
    }

    async fn settle(&self, key: &str, kind: OperationKind, outcome: &Outcome) -> Result<(), Unknown> {
        self.run(sandbox_bank::answer(key.to_owned(), kind, serde_json::to_string(outcome).map_err(unknown)?)).await
    }

    async fn note(&self, key: String, kind: OperationKind, value: &impl Serialize) -> Result<(), Unknown> {
        self.run(sandbox_bank::overwrite(key, kind, serde_json::to_string(value).map_err(unknown)?)).await
    }

    async fn find<T: DeserializeOwned>(&self, key: String) -> Result<Option<T>, Unknown> {
        let found = self.database.read(move |conn| sandbox_bank::find(conn, &key)).await.map_err(unknown)?;
        found.map(|text| serde_json::from_str(&text)).transpose().map_err(unknown)
    }

    fn what_to_wait_for(&self, instruction: &Instruction) -> Option<Wait> {
        let cap = if let Instruction::Authorise { mandate, .. } = instruction { Some(mandate.cap) } else { None };
        let chosen =
            WAITING_INPUTS.into_iter().find(|(card, own, _)| *card == card_in(instruction) || Some(*own) == cap);
        let needs_password =
            matches!(instruction, Instruction::AskForTradePassword { .. } | Instruction::Authorise { .. });
        chosen.map(|(.., wait)| wait).or((self.keeps_passwords && needs_password).then_some(Wait::Page))
    }

    pub(super) async fn send(&self, key: &str, order: &Order) -> Result<Answer, Unknown> {
        let (user_no, instruction, now) = (&order.holder.user_no, &order.instruction, self.clock.now());
        let (kind, card) = (instruction.kind(), card_in(instruction));
        if let Some(waits_for) = self.what_to_wait_for(instruction).filter(|_| refusal(instruction).is_none()) {
            let sent_to = match instruction {
                Instruction::Open { mobile: Some(mobile), .. }
                | Instruction::ChangeCard { mobile: Some(mobile), .. } => mask::middle(mobile.local(), 3, 4),
                _ => "1**********".to_owned(),
            };
            let (return_url, user_no) = (order.return_url.clone(), user_no.clone());
            if self.waiting(key).await?.is_none() {
                self.note(
                    format!("{key} waits"),
                    kind,
                    &Waiting { kind, return_url, waits_for, since: now, user_no, sent_to },
                )
                .await?;
            }
            return self.follow_up(key, &FollowUp::LookUp).await;
        }
        // A permanent refusal from `STUBBORN_CARDS` is stored as an outcome, keyed by user and operation.
        let standing = |kind| format!("{user_no} {kind}");
        let outcome = match refusal(instruction) {
            Some(reason) => Outcome::Declined(reason),
            None if kind.is_a_step() => Outcome::success(kind, user_no),
            None => self.find(standing(kind)).await?.unwrap_or(Outcome::success(kind, user_no)),
        };
        for kind in STUBBORN_CARDS.iter().filter(|(stubborn, _)| *stubborn == card).flat_map(|(_, kinds)| *kinds) {
            self.settle(&standing(*kind), *kind, &Outcome::Declined(DeclineReason::Other)).await?;
        }
        for (_, state) in TROUBLED_CARDS.iter().filter(|(troubled, _)| *troubled == card) {
            self.note(format!("{user_no} trouble"), kind, &(state, now + TROUBLE_LASTS)).await?;
        }
        self.settle(key, kind, &outcome).await?;
        if card == STALLED_CARD { Err(unknown("timed out")) } else { Ok(outcome.answer()) }
    }

    async fn waiting(&self, key: &str) -> Result<Option<Waiting>, Unknown> {
        self.find(format!("{key} waits")).await
    }

    pub(super) async fn follow_up(&self, key: &str, what: &FollowUp) -> Result<Answer, Unknown> {
        if let Some(outcome) = self.find::<Outcome>(key.to_owned()).await? {
            return Ok(outcome.answer());
        }
        let Some(mut waiting) = self.waiting(key).await? else { return Ok(Answer::NotFound) };
        let (now, success) = (self.clock.now(), Outcome::success(waiting.kind, &waiting.user_no));
        let outcome = match (waiting.waits_for, what) {
            (Wait::Review, _) if waiting.since + REVIEW_TAKES <= now => success,
            (Wait::Code | Wait::Page, FollowUp::Cancel) => Outcome::Declined(DeclineReason::Cancelled),
            (Wait::Code, FollowUp::Confirm(code)) => match code.as_str() {
                CODE if now < waiting.since + CODE_LASTS => success,
                FATAL_CODE => Outcome::Declined(DeclineReason::CodeWrong),
                _ => return Ok(Answer::WrongCode(self.need(key, &waiting)?)),
            },
            (Wait::Code, FollowUp::Resend) => {
                waiting.since = now;
                self.note(format!("{key} waits"), waiting.kind, &waiting).await?;
                return Ok(Answer::Needs(self.need(key, &waiting)?));
            }
            _ => return Ok(Answer::Needs(self.need(key, &waiting)?)),
        };
        self.settle(key, waiting.kind, &outcome).await?;
        // Another outcome may have been recorded first.
        Ok(self.find(key.to_owned()).await?.unwrap_or(outcome).answer())
    }

    fn need(&self, key: &str, waiting: &Waiting) -> Result<Need, Unknown> {
        Ok(match waiting.waits_for {
            Wait::Review => Need::Review { expected_by: Some(waiting.since + REVIEW_TAKES) },
            Wait::Code => {
                Need::Person(Prompt::Code { sent_to: waiting.sent_to.clone(), expires_at: waiting.since + CODE_LASTS })
            }
            Wait::Page | Wait::Abandoned => {
                let url = self.site.join(&format!("{PAGE}{key}")).map_err(unknown)?;
                Need::Person(Prompt::Page(BankPage { url, is_posted: false, fields: Vec::new() }))
            }
        })
    }

    /// The operation with this key, if it has ever needed the bank's page, and whether it still does.
    pub async fn on_page(&self, key: &str) -> Result<Option<(Waiting, bool)>, Unknown> {
        let Some(waiting) = self.waiting(key).await?.filter(|it| it.waits_for == Wait::Page) else { return Ok(None) };
        Ok(Some((waiting, self.find::<Outcome>(key.to_owned()).await?.is_none())))
    }

    /// Records what the person chose on the bank's page.
    pub async fn decide_on_page(&self, key: &str, waiting: &Waiting, agrees: bool) -> Result<(), Unknown> {
        let refused = Outcome::Declined(DeclineReason::Cancelled);
        self.settle(key, waiting.kind, &if agrees { Outcome::success(waiting.kind, &waiting.user_no) } else { refused })
            .await
    }

    /// The sandbox keeps no ledger, so it repeats our own records, unless a card has put the account in trouble.
    pub(super) async fn account_state(&self, holder: &Holder) -> Result<Option<BanksAccount>, Unknown> {
        let trouble = self.find::<(AccountState, Time)>(format!("{} trouble", holder.user_no)).await?;
        let state =
            trouble.filter(|(_, until)| self.clock.now() < *until).map_or(AccountState::Open, |(state, _)| state);
        let (user_no, zone) = (holder.user_no.clone(), self.zone);
        let ours = move |conn: &mut Conn| -> Result<_, StoreError> {
            let Some(uid) = users::uid_by_number(conn, &user_no)? else { return Ok(None) };
            let granted = bank_accounts::authorisations_of(conn, &uid)?;
            let authorisations = granted.iter().map(|it| (it.partner_id.clone(), it.mandate(zone))).collect();
            let personal =
                bank_accounts::all_of_user(conn, &uid)?.into_iter().find(|it| it.kind == BankAccountKind::Personal);
            Ok(personal.map(|it| BanksAccount {
                state,
                is_suspended: it.suspended,
                card_last_four: None,
                account_no: None,
                authorisations,
            }))
        };
        self.database.read(ours).await.map_err(unknown)
    }
}
