//! Checks a gateway's test environment against the contract in docs/bank.md.
//! It opens and closes a made-up account.

use std::sync::Arc;

use time::Duration;

use super::contract_scenario::{Expected, PARTNER, an_accounts_life, opening};
use super::{Answer, Custodian, FollowUp, Gateway, Holder, Instruction, Order, Sent, Unknown, Verdict};
use crate::clock::Clock;
use crate::config::{self, ExtraCall, WebhookSecret};
use crate::domain::bank_step::{BankCode, BankPage, Need, Prompt};
use crate::domain::input::Parsed;
use crate::domain::opening::DeclineReason;
use crate::domain::reconciliation::AccountState;
use crate::domain::time::Time;

/// A test environment may answer an `open` with one of these cards by asking for a code, a page or a review.
const WAITING_CARDS: [&str; 3] = ["6200000000000088", "6200000000000096", "6200000000000104"];
/// How many seconds to wait for an operation that is pending, or in review.
const PENDING_LOOK_UPS: usize = 10;
const REVIEW_LOOK_UPS: usize = 600;
/// More answers than any real operation goes through.
const MOST_ROUNDS: usize = 8;
/// A wrong code, unless the bank happens to have sent it.
const WRONG_CODE: &str = "909091";

pub enum Finding {
    Right,
    Wrong(String),
    NotTested(String),
}

/// Whoever runs the check, and plays the customer.
pub trait Tester {
    fn report(&mut self, what: &str, finding: Finding);
    /// `None` if no one can answer.
    fn ask_for_code(&mut self, sent_to: &str) -> Option<BankCode>;
    /// Returns true once the page has been completed, and false if no one can do that.
    fn ask_to_complete(&mut self, page: &BankPage) -> bool;
}

impl From<Unknown> for Finding {
    fn from(cause: Unknown) -> Self {
        Self::Wrong(cause.0)
    }
}

type Checked<T = ()> = Result<T, Finding>;

fn expect(is_right: bool, otherwise: &str) -> Checked {
    if is_right { Ok(()) } else { Err(Finding::Wrong(otherwise.into())) }
}

/// Whether two answers give the same state. A code's time left and a page's one-time fields may differ.
fn are_alike(one: &Answer, other: &Answer) -> bool {
    use Prompt::{Code, Page};
    match (one, other) {
        (Answer::Needs(Need::Person(one)), Answer::Needs(Need::Person(other))) => {
            matches!((one, other), (Code { .. }, Code { .. }) | (Page(_), Page(_)))
        }
        // A review in a test environment may end at any moment.
        (Answer::Needs(Need::Review { .. }), other) => *other != Answer::NotFound,
        _ => one == other,
    }
}

struct HourSlow(Arc<dyn Clock>);

impl Clock for HourSlow {
    fn now(&self) -> Time {
        self.0.now() - Duration::HOUR
    }
}

pub struct Check<'a, T> {
    pub bank: &'a Custodian,
    pub gateway: &'a Gateway,
    pub tester: &'a mut T,
    /// Begins every key. It must be new for each run, as must `user_no`.
    pub run: String,
    /// Begins the number of each made-up user.
    pub user_no: String,
    pub return_url: String,
    pub keys_used: u32,
}

impl<T: Tester> Check<'_, T> {
    pub async fn all(mut self) -> Parsed<()> {
        let (now, unseen) = (self.gateway.clock.now(), self.new_key());
        let answer = self.follow_up(&unseen, FollowUp::LookUp).await;
        let checked = answer.and_then(|it| expect(it == Answer::NotFound, "it gave an outcome; answer not_found"));
        self.report("a look-up of a key that it never saw", checked);
        self.refuses_bad_signatures().await;
        for (place, card) in (1..).zip(WAITING_CARDS) {
            self.try_waiting_card(place, card, opening(card, now)?).await;
        }
        let mut expected = Expected::default();
        self.compare_account("for a user that it never saw", &expected).await;
        for instruction in an_accounts_life(self.bank, now)? {
            let (kind, order) = (instruction.kind(), self.order(0, instruction));
            let checked = self.carry_out(&order).await;
            let (is_done, is_untested) = (checked.is_ok(), matches!(checked, Err(Finding::NotTested(_))));
            self.report(&format!("{kind}, its repeat and its look-up"), checked);
            if is_untested {
                break;
            } else if is_done {
                expected.follow(&order.instruction);
                self.compare_account(&format!("after {kind}"), &expected).await;
            }
        }
        Ok(())
    }

    fn report(&mut self, what: &str, checked: Checked) {
        self.tester.report(what, checked.err().unwrap_or(Finding::Right));
    }

    fn new_key(&mut self) -> String {
        self.keys_used += 1;
        format!("{}-{}", self.run, self.keys_used)
    }

    fn holder(&self, place: u8) -> Holder {
        Holder { user_no: format!("{}{place}", self.user_no), account_no: None }
    }

    fn order(&self, place: u8, instruction: Instruction) -> Order {
        let return_url = (self.bank.has_pages() && instruction.kind().is_a_step()).then(|| self.return_url.clone());
        Order { holder: self.holder(place), instruction, return_url, pictures: Vec::new() }
    }

    async fn follow_up(&mut self, key: &str, what: FollowUp) -> Checked<Answer> {
        let own_key = self.new_key();
        Ok(self.gateway.follow_up(&own_key, Sent { key, account_no: None }, &what).await?)
    }

    async fn refuses_bad_signatures(&mut self) {
        let Gateway { client, settings, clock } = self.gateway;
        let forged = config::Gateway { secret: WebhookSecret(format!("whsec_{}", "A".repeat(32))), ..settings.clone() };
        let stale: Arc<dyn Clock> = Arc::new(HourSlow(Arc::clone(clock)));
        for (what, settings, clock) in [("forged", forged, Arc::clone(clock)), ("stale", settings.clone(), stale)] {
            let (key, revoke) = (self.new_key(), self.order(0, Instruction::Revoke { partner_id: PARTNER.into() }));
            let answer = Gateway { client: client.clone(), settings, clock }.send(&key, &revoke).await;
            let was_taken =
                answer.is_ok() || matches!(self.follow_up(&key, FollowUp::LookUp).await, Ok(Answer::Settled(_)));
            self.report(
                &format!("a {what} signature"),
                expect(!was_taken, "it took the call; refuse it with HTTP 401"),
            );
        }
    }

    /// Looks an operation up every second, for as long as `is_waiting` holds of its answer.
    async fn wait(
        &mut self,
        key: &str,
        mut answer: Answer,
        seconds: usize,
        is_waiting: fn(&Answer) -> bool,
    ) -> Checked<Answer> {
        for _ in 0..seconds {
            if !is_waiting(&answer) {
                break;
            }
            tokio::time::sleep(std::time::Duration::from_secs(1)).await;
            answer = self.follow_up(key, FollowUp::LookUp).await?;
        }
        Ok(answer)
    }

    /// Sends an operation twice, looks it up, and gives its first answer other than `pending`.
    async fn begin(&mut self, key: &str, order: &Order) -> Checked<Answer> {
        let first = self.gateway.send(key, order).await?;
        let first = self.wait(key, first, PENDING_LOOK_UPS, |it| *it == Answer::Pending).await?;
        expect(first != Answer::Pending, "still pending")?;
        expect(first != Answer::NotFound, "pending, and then not_found")?;
        let again = self.gateway.send(key, order).await?;
        expect(
            are_alike(&first, &again),
            "the same key again gave another outcome; give the first, and do nothing more",
        )?;
        let found = self.follow_up(key, FollowUp::LookUp).await?;
        expect(are_alike(&first, &found), "the look-up did not give the outcome; record a key before you act on it")?;
        if let Answer::Needs(need) = &first {
            expect(order.instruction.kind().is_a_step(), "only a step can need a code, a page or a review")?;
            self.check_need(need)?;
        }
        Ok(first)
    }

    fn check_need(&self, need: &Need) -> Checked {
        match need {
            Need::Person(Prompt::Code { .. }) => expect(
                self.bank.offers(ExtraCall::Confirm),
                "it asked for a code; list `confirm` in `bank.http.operations`",
            ),
            Need::Person(Prompt::Page(page)) => expect(
                self.bank.may_send_to(page),
                &format!(
                    "its page is at {}; list that in `bank.http.page_origins`",
                    page.url.origin().ascii_serialization()
                ),
            ),
            Need::Review { .. } => Ok(()),
        }
    }

    /// Takes an operation to its success, through whatever it needs.
    async fn carry_out(&mut self, order: &Order) -> Checked {
        let key = self.new_key();
        let answer = self.begin(&key, order).await?;
        let is_asked_on_page = matches!(answer, Answer::Needs(Need::Person(Prompt::Page(_))));
        let must_be = matches!(order.instruction, Instruction::AskForTradePassword { .. });
        expect(is_asked_on_page || !must_be, "the bank keeps the trade password, so answer needs_page")?;
        self.finish(&key, answer).await
    }

    async fn finish(&mut self, key: &str, mut answer: Answer) -> Checked {
        let no_one = |what: &str| Finding::NotTested(format!("it needs {what}, and no one answered on standard input"));
        for _ in 0..MOST_ROUNDS {
            if let Answer::Needs(need) = &answer {
                self.check_need(need)?;
            }
            answer = match answer {
                Answer::Settled(Verdict::Succeeded { .. }) => {
                    let found = self.follow_up(key, FollowUp::LookUp).await?;
                    return expect(found == answer, "the look-up did not give the outcome");
                }
                Answer::Settled(Verdict::Declined(_)) => {
                    return expect(false, "it declined; a test environment must accept the made-up holder and cards");
                }
                Answer::NotFound => return expect(false, "it answered not_found for a key that it had seen"),
                Answer::Pending => self.wait(key, answer, PENDING_LOOK_UPS, |it| *it == Answer::Pending).await?,
                Answer::Needs(Need::Review { .. }) | Answer::WrongCode(Need::Review { .. }) => {
                    let is_in_review = |it: &Answer| matches!(it, Answer::Needs(Need::Review { .. }));
                    let later = self.wait(key, answer, REVIEW_LOOK_UPS, is_in_review).await?;
                    if is_in_review(&later) {
                        return Err(Finding::NotTested("its review did not end within ten minutes".into()));
                    }
                    later
                }
                Answer::Needs(Need::Person(prompt)) | Answer::WrongCode(Need::Person(prompt)) => match prompt {
                    Prompt::Code { sent_to, .. } => {
                        let code = self.tester.ask_for_code(&sent_to).ok_or_else(|| no_one("the bank's code"))?;
                        self.follow_up(key, FollowUp::Confirm(code)).await?
                    }
                    Prompt::Page(page) if self.tester.ask_to_complete(&page) => {
                        self.follow_up(key, FollowUp::LookUp).await?
                    }
                    Prompt::Page(_) => return Err(no_one("the bank's page")),
                },
            };
        }
        expect(false, "it never settled the operation")
    }

    /// Tries whichever new answer the gateway gives for this card, with the calls that go with that answer.
    /// A gateway with none of the new settings is sent nothing that it was not sent before.
    async fn try_waiting_card(&mut self, place: u8, card: &str, open: Instruction) {
        if !self.bank.has_pages() && !ExtraCall::ALL.iter().any(|call| self.bank.offers(*call)) {
            return;
        }
        let (order, mut key) = (self.order(place, open), self.new_key());
        let what = format!("open with card {card}");
        let mut answer = match self.begin(&key, &order).await {
            Ok(Answer::Settled(_)) => {
                return self.tester.report(&what, Finding::NotTested("it needed no code, page or review".into()));
            }
            Ok(answer) => answer,
            Err(finding) => return self.tester.report(&what, finding),
        };
        if matches!(answer, Answer::Needs(Need::Person(Prompt::Code { .. }))) {
            let checked = self.refuses_a_wrong_code(&key).await;
            self.report("needs_code, and confirm with a wrong code", checked);
            if self.bank.offers(ExtraCall::Resend) {
                let resent = self.follow_up(&key, FollowUp::Resend).await;
                self.report("resend", resent.and_then(|it| expect(are_alike(&answer, &it), "answer needs_code")));
            }
        }
        if matches!(answer, Answer::Needs(Need::Person(_))) && self.bank.offers(ExtraCall::Cancel) {
            let checked = self.cancels(&key).await;
            self.report(&format!("cancel of an {what}"), checked);
            key = self.new_key();
            answer = match self.begin(&key, &order).await {
                Ok(answer) => answer,
                Err(finding) => return self.tester.report(&format!("{what} after a cancel"), finding),
            };
        }
        let need = match answer {
            Answer::Needs(Need::Person(Prompt::Code { .. })) => "needs_code",
            Answer::Needs(Need::Person(Prompt::Page(_))) => "needs_page",
            _ => "in_review",
        };
        let checked = self.finish(&key, answer).await;
        let is_done = checked.is_ok();
        self.report(&format!("{what}, through {need}"), checked);
        if is_done && self.bank.offers(ExtraCall::Cancel) {
            let late = self.follow_up(&key, FollowUp::Cancel).await;
            let stands = |it| matches!(it, Answer::Settled(Verdict::Succeeded { .. }));
            self.report("a cancel that comes too late", late.and_then(|it| expect(stands(it), "answer succeeded")));
        }
    }

    async fn refuses_a_wrong_code(&mut self, key: &str) -> Checked {
        let code = BankCode::parse(WRONG_CODE).map_err(|_| Finding::Wrong("the sample code is malformed".into()))?;
        let answer = self.follow_up(key, FollowUp::Confirm(code)).await?;
        expect(matches!(answer, Answer::WrongCode(_)), "answer needs_code with `wrong: true`")
    }

    async fn cancels(&mut self, key: &str) -> Checked {
        for what in [FollowUp::Cancel, FollowUp::Cancel, FollowUp::LookUp] {
            let answer = self.follow_up(key, what).await?;
            let is_cancelled =
                matches!(answer, Answer::Settled(Verdict::Declined(it)) if it.reason == DeclineReason::Cancelled);
            expect(is_cancelled, "a cancel, its repeat and a look-up must each answer declined, with `cancelled`")?;
        }
        Ok(())
    }

    async fn compare_account(&mut self, when: &str, expected: &Expected) {
        if self.bank.offers(ExtraCall::AccountState) {
            let checked = self.account_is(expected).await;
            self.report(&format!("account_state {when}"), checked);
        }
    }

    async fn account_is(&mut self, expected: &Expected) -> Checked {
        let key = self.new_key();
        let (account, card) = match (self.gateway.account_state(&key, &self.holder(0)).await?, &expected.card_last_four)
        {
            (Some(account), Some(card)) => (account, card),
            (found, card) => {
                return expect(found.is_none() && card.is_none(), "`account` is null exactly when there is none");
            }
        };
        let state = if expected.is_closed { AccountState::Closed } else { AccountState::Open };
        expect(account.state == state, &format!("`state` should be {state}"))?;
        expect(
            account.is_suspended == expected.is_suspended,
            &format!("`suspended` should be {}", expected.is_suspended),
        )?;
        expect(account.card_last_four.is_none_or(|it| it == *card), &format!("`card_last_four` should be {card}"))?;
        let granted = expected.mandate.map(|mandate| (PARTNER.to_owned(), mandate));
        expect(
            account.authorisations.into_iter().eq(granted),
            "`authorisations` should hold exactly what was authorised",
        )
    }
}
