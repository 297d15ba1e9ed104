//! `kaihu check --bank`, whose runner plays the bank's customer on standard input.

use super::{Failure, Outcome, line_from_stdin, print};
use crate::bank::contract::{Finding, Tester};
use crate::domain::bank_step::{BankCode, BankPage};
use crate::service::Ctx;
use crate::service::ops::health;

#[derive(Default)]
struct Terminal {
    checks: usize,
    faults: usize,
}

impl Tester for Terminal {
    fn report(&mut self, what: &str, finding: Finding) {
        self.checks += usize::from(!matches!(finding, Finding::NotTested(_)));
        self.faults += usize::from(matches!(finding, Finding::Wrong(_)));
        let _ = match finding {
            Finding::Right => print(format_args!("ok: {what}")),
            Finding::Wrong(fault) => print(format_args!("wrong: {what}: {fault}")),
            Finding::NotTested(reason) => print(format_args!("not tested: {what}: {reason}")),
        };
    }

    fn ask_for_code(&mut self, sent_to: &str) -> Option<BankCode> {
        print(format_args!("code? Type the code that the bank sent to {sent_to}, and press Enter.")).ok()?;
        BankCode::parse(&line_from_stdin().ok()?).ok()
    }

    fn ask_to_complete(&mut self, page: &BankPage) -> bool {
        let fields = url::form_urlencoded::Serializer::new(String::new()).extend_pairs(&page.fields).finish();
        let address = match page.is_posted {
            true => format!("POST {} {fields}", page.url),
            false => format!("GET {}", page.address()),
        };
        print(format_args!("page? Complete the bank's page, and then type done: {address}")).is_ok()
            && line_from_stdin().is_ok_and(|line| !line.is_empty())
    }
}

pub async fn run(ctx: &Ctx) -> Outcome {
    let mut terminal = Terminal::default();
    health::check_bank_contract(&ctx.app, &mut terminal).await?;
    match terminal {
        Terminal { faults: 0, .. } => Ok(()),
        Terminal { faults, checks } => {
            Err(Failure(format!("the bank gateway got {faults} of {checks} checks wrong: see above")))
        }
    }
}
