//! A payment that a merchant asks a user to confirm, and the rules by which its state changes.

use time::Duration;

use super::money::Money;
use super::time::Time;

/// How long a request waits for the user, and then how long their confirmation waits for the merchant.
pub(crate) const LIFETIME: Duration = Duration::minutes(10);

text_enum! {
    PaymentPurpose { Payment = "payment", Withdrawal = "withdrawal", Investment = "investment", Repayment = "repayment" }
}

text_enum! {
    PaymentState {
        Pending = "pending",
        Confirmed = "confirmed",
        Redeemed = "redeemed",
        Declined = "declined",
        Cancelled = "cancelled",
        Expired = "expired",
    }
}

text_enum! {
    /// Why a merchant cannot ask for a confirmation, redeem it or cancel it.
    PaymentRefusal {
        NoAccount = "no_account",
        KeptByBank = "kept_by_bank",
        NotYetConfirmed = "not_yet_confirmed",
        Over = "over",
        AlreadyRedeemed = "already_redeemed",
        OtherAmount = "other_amount",
        UserRestricted = "user_restricted",
    }
}

/// All that decides what may happen to a payment next.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Course {
    pub state: PaymentState,
    pub confirmed_at: Option<Time>,
    /// Set for as long as the payment is pending or confirmed. After that `ended_at` is.
    pub expires_at: Option<Time>,
    pub ended_at: Option<Time>,
    /// Of the request that redeemed it.
    pub request_id: Option<String>,
}

/// A merchant's request to spend a confirmation.
pub(crate) struct Redemption {
    pub amount: Money,
    pub request_id: String,
}

impl Course {
    pub fn begun(now: Time) -> Self {
        let expires_at = Some(now + LIFETIME);
        Self { state: PaymentState::Pending, confirmed_at: None, expires_at, ended_at: None, request_id: None }
    }

    fn ended(&self, state: PaymentState, at: Time) -> Self {
        Self { state, expires_at: None, ended_at: Some(at), ..self.clone() }
    }

    /// The course by the clock, whether or not an expiry has been written down yet.
    pub fn at(&self, now: Time) -> Self {
        match self.expires_at {
            Some(expiry) if expiry <= now => self.ended(PaymentState::Expired, expiry),
            _ => self.clone(),
        }
    }

    /// `None` unless it waits for the user.
    pub fn confirmed(&self, now: Time) -> Option<Self> {
        let (state, confirmed_at) = (PaymentState::Confirmed, Some(now));
        (self.at(now).state == PaymentState::Pending).then(|| Self { state, confirmed_at, ..Self::begun(now) })
    }

    /// A user cannot take a confirmation back, since the merchant may be moving the money already.
    pub fn declined(&self, now: Time) -> Self {
        let present = self.at(now);
        if present.state == PaymentState::Pending { self.ended(PaymentState::Declined, now) } else { present }
    }

    /// One that has come to nothing already stays as it is.
    pub fn cancelled(&self, now: Time) -> Result<Self, PaymentRefusal> {
        let present = self.at(now);
        match present.state {
            PaymentState::Pending | PaymentState::Confirmed => Ok(self.ended(PaymentState::Cancelled, now)),
            PaymentState::Redeemed => Err(PaymentRefusal::AlreadyRedeemed),
            PaymentState::Declined | PaymentState::Cancelled | PaymentState::Expired => Ok(present),
        }
    }

    /// `amount` is what the user was shown. A repeat of the request that succeeded succeeds again, whatever has become of
    /// the user, since the merchant may have moved the money on the strength of the first answer.
    pub fn redeemed(
        &self,
        amount: Money,
        asked: &Redemption,
        may_pay: bool,
        now: Time,
    ) -> Result<Self, PaymentRefusal> {
        let request_id = Some(asked.request_id.clone());
        match self.at(now).state {
            PaymentState::Pending => Err(PaymentRefusal::NotYetConfirmed),
            PaymentState::Declined | PaymentState::Cancelled | PaymentState::Expired => Err(PaymentRefusal::Over),
            PaymentState::Redeemed if self.request_id != request_id => Err(PaymentRefusal::AlreadyRedeemed),
            _ if asked.amount != amount => Err(PaymentRefusal::OtherAmount),
            PaymentState::Redeemed => Ok(self.clone()),
            PaymentState::Confirmed if !may_pay => Err(PaymentRefusal::UserRestricted),
            PaymentState::Confirmed => Ok(Self { request_id, ..self.ended(PaymentState::Redeemed, now) }),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    const AMOUNT: Money = Money(1250);

    /// Every course that can follow, each with the request whose redemption it answers, if any.
    fn moves(course: &Course, now: Time) -> Vec<(Course, Option<&'static str>)> {
        let mut all = vec![(course.at(now), None), (course.declined(now), None)];
        all.extend(course.confirmed(now).into_iter().chain(course.cancelled(now).ok()).map(|it| (it, None)));
        for (id, amount, may_pay) in
            [("a", AMOUNT, true), ("b", AMOUNT, true), ("c", Money(1), true), ("d", AMOUNT, false)]
        {
            let answer = course.redeemed(AMOUNT, &Redemption { amount, request_id: id.into() }, may_pay, now);
            all.extend(answer.ok().map(|it| (it, Some(id))));
        }
        all
    }

    /// Returns how many redemptions were answered with a yes.
    fn search(course: &Course, now: Time, spent_by: Option<&str>, depth: u8) -> usize {
        let mut answered = 0;
        for pause in [Duration::ZERO, LIFETIME - Duration::MILLISECOND, LIFETIME] {
            let now = now + pause;
            for (next, redeemed_by) in moves(course, now) {
                assert_ne!(next.expires_at.is_some(), next.ended_at.is_some(), "{next:?}");
                assert!(course.ended_at.is_none() || next == *course, "{course:?} became {next:?}");
                if let (Some(id), None) = (redeemed_by, spent_by) {
                    assert!(["a", "b"].contains(&id) && now < course.confirmed_at.unwrap() + LIFETIME, "{next:?}");
                }
                assert!(redeemed_by.zip(spent_by).is_none_or(|(now, before)| now == before), "{next:?}");
                assert!(next.confirmed_at.is_none_or(|at| at < Time(0) + LIFETIME), "{next:?}");
                answered += usize::from(redeemed_by.is_some());
                if depth > 0 {
                    answered += search(&next, now, spent_by.or(redeemed_by), depth - 1);
                }
            }
        }
        answered
    }

    #[test]
    fn no_order_of_events_spends_a_payment_twice_late_unconfirmed_or_for_another_amount() {
        assert!(search(&Course::begun(Time(0)), Time(0), None, 4) > 100);
    }
}
