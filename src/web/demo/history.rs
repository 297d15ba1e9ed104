//! Made-up figures for the two months before the demo first ran, so that its reports have something to show.

use rand::rngs::StdRng;
use rand::{Rng, SeedableRng};
use time::Duration;

use crate::domain::figures::{Count, Figures, Milestone};
use crate::domain::opening::{DeclineReason, FlowState, Progress};
use crate::domain::partner::PORTAL;
use crate::service::{Ctx, Result};

const DAYS: i64 = 60;

fn one_flow(random: &mut StdRng) -> Figures {
    let given_up = if random.gen_bool(0.35) { FlowState::Left } else { FlowState::Expired };
    let (state, milestone, progress) = match random.gen_range(0..100) {
        ..9 => (given_up, Milestone::Started, Progress::NoAccount),
        9..27 => (given_up, Milestone::SignedIn, Progress::NoAccount),
        27..30 => (given_up, Milestone::SignedIn, Progress::AccountOpen),
        30..36 => (given_up, Milestone::SignedIn, Progress::TradePasswordSet),
        _ => (FlowState::Finished, Milestone::SignedIn, Progress::Authorised),
    };
    let took = (progress > Progress::NoAccount).then(|| Duration::seconds(random.gen_range(70..300)));
    let mut figures = Figures::of_ended_flow(state, milestone, progress, took);
    figures.add(&Figures::of([
        (Count::FlowsStarted, 1),
        (Count::Registered, random.gen_bool(0.9).into()),
        (Count::CodesSent, 1 + i64::from(random.gen_bool(0.08))),
        (Count::CodesAnswered, (milestone == Milestone::SignedIn).into()),
        (Count::AuthorisationsGranted, (state == FlowState::Finished).into()),
        (Count::AuthorisationsRevoked, random.gen_bool(0.04).into()),
    ]));
    if milestone == Milestone::SignedIn && random.gen_bool(if progress == Progress::NoAccount { 0.6 } else { 0.08 }) {
        let (reason, code) = match random.gen_range(0..10) {
            ..5 => (DeclineReason::MobileMismatch, "E2031"),
            5..8 => (DeclineReason::CardNotSupported, "E1007"),
            8 => (DeclineReason::Identity, "E2002"),
            _ => (DeclineReason::Card, "E1014"),
        };
        figures.add(&Figures::of_decline(reason, Some(code)));
    }
    figures
}

pub async fn make_up(ctx: &Ctx) -> Result<()> {
    ctx.write(|tx| {
        let mut random = StdRng::seed_from_u64(1);
        for days_ago in 1..=DAYS {
            let (time, trade) = (tx.now - Duration::days(days_ago), 90 - days_ago + random.gen_range(0..20));
            let flows: Vec<_> = (0..trade / 2).map(|_| one_flow(&mut random)).collect();
            tx.count_as_of(time, "demo", &flows.iter().sum())?;
            let paid =
                [(Count::PaymentsConfirmed, trade * 2), (Count::PaymentsFen, trade * random.gen_range(20_000..40_000))];
            tx.count_as_of(time, "demo", &Figures::of(paid))?;
            let own =
                [(Count::Registered, trade / 8), (Count::CodesSent, trade / 3), (Count::CodesAnswered, trade * 3 / 10)];
            tx.count_as_of(time, PORTAL, &Figures::of(own))?;
        }
        Ok(())
    })
    .await
}
