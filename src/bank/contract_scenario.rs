//! The life of the made-up account with which a gateway is checked, and what the bank should hold after each step.

use super::{Custodian, Instruction, PasswordPurpose};
use crate::domain::bank_card::BankCard;
use crate::domain::document::{Document, Identity};
use crate::domain::input::Parsed;
use crate::domain::mobile::Mobile;
use crate::domain::opening::Mandate;
use crate::domain::password::Password;
use crate::domain::real_name::RealName;
use crate::domain::time::Time;

pub(super) const PARTNER: &str = "kaihu-check";

fn sample_identity(name: &str, now: Time) -> Parsed<Identity> {
    let document = Document::resident_id("110101199001029920", now.date(time::UtcOffset::UTC))?;
    Ok(Identity { name: RealName::parse(name)?, document })
}

pub(super) fn opening(card: &str, now: Time) -> Parsed<Instruction> {
    let (identity, mobile) = (sample_identity("测试样例", now)?, Some(Mobile::parse("19900000001")?));
    Ok(Instruction::Open { identity, card: BankCard::parse(card)?, mobile, particulars: Default::default() })
}

pub(super) fn an_accounts_life(bank: &Custodian, now: Time) -> Parsed<Vec<Instruction>> {
    let (partner_id, mandate) = (PARTNER.to_owned(), Mandate::suggested(now.date(time::UtcOffset::UTC)));
    let password = match bank.keeps_trade_password() {
        true => Instruction::AskForTradePassword { purpose: PasswordPurpose::Set },
        false => Instruction::SetTradePassword { password_md5: Password::guess("492817")?.md5().to_owned() },
    };
    let all = [
        opening("6200000000000005", now)?,
        password,
        Instruction::Authorise { partner_id: partner_id.clone(), mandate },
        Instruction::ChangeCard {
            card: BankCard::parse("6200000000000062")?,
            mobile: Some(Mobile::parse("19900000001")?),
        },
        Instruction::ChangeMobile { mobile: Mobile::parse("19900000002")? },
        Instruction::ChangeIdentity {
            identity: sample_identity("测试更名", now)?, particulars: Default::default()
        },
        Instruction::Suspend,
        Instruction::Resume,
        Instruction::Revoke { partner_id },
        Instruction::Close,
    ];
    Ok(all.into_iter().filter(|it| bank.has(it.kind())).collect())
}

/// What the account should be like after the operations that have succeeded so far.
#[derive(Default)]
pub(super) struct Expected {
    pub card_last_four: Option<String>,
    pub mandate: Option<Mandate>,
    pub is_suspended: bool,
    pub is_closed: bool,
}

impl Expected {
    pub(super) fn follow(&mut self, instruction: &Instruction) {
        match instruction {
            Instruction::Open { card, .. } | Instruction::ChangeCard { card, .. } => {
                self.card_last_four = Some(card.last_four())
            }
            Instruction::Authorise { mandate, .. } => self.mandate = Some(*mandate),
            Instruction::Revoke { .. } => self.mandate = None,
            Instruction::Suspend | Instruction::Resume => {
                self.is_suspended = matches!(instruction, Instruction::Suspend)
            }
            Instruction::Close => self.is_closed = true,
            _ => {}
        }
    }
}
