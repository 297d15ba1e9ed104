//! Who counts as a second person.
//!
//! An admin who invites or resets a staff member sees their first password, and could enrol in their place. One stolen
//! admin login could then both ask and approve, so two members do not count as two people while one login could be
//! behind both.

use std::collections::BTreeSet;

use time::Duration;

use super::time::Time;

/// How long before a request a first password still counts. The team has this long to notice a member whom no one knows.
pub const FIRST_PASSWORD_COUNTS_FOR: Duration = Duration::WEEK;

/// One staff member gave another a first password, in the time that counts.
pub struct FirstPassword {
    pub from: String,
    pub to: String,
}

pub struct Request<'a> {
    pub asker: &'a str,
    pub asked_at: Time,
}

pub struct Approver<'a> {
    pub name: &'a str,
    /// When they last enrolled an authenticator. The operator has none.
    pub enrolled_at: Option<Time>,
}

#[derive(Debug, PartialEq)]
pub enum Unfit {
    IsTheAsker,
    EnrolledSince,
    MayBeTheAsker,
}

pub fn check(request: &Request, approver: &Approver, given: &[FirstPassword]) -> Result<(), Unfit> {
    if approver.name == request.asker {
        Err(Unfit::IsTheAsker)
    } else if approver.enrolled_at.is_some_and(|enrolled_at| request.asked_at < enrolled_at) {
        Err(Unfit::EnrolledSince)
    } else if !logins_behind(request.asker, given).is_disjoint(&logins_behind(approver.name, given)) {
        Err(Unfit::MayBeTheAsker)
    } else {
        Ok(())
    }
}

/// The member, whoever gave them a first password, whoever gave that person one, and so on.
fn logins_behind<'a>(member: &'a str, given: &'a [FirstPassword]) -> BTreeSet<&'a str> {
    let (mut found, mut unvisited) = (BTreeSet::new(), vec![member]);
    while let Some(login) = unvisited.pop() {
        if found.insert(login) {
            unvisited.extend(given.iter().filter(|it| it.to == login).map(|it| it.from.as_str()));
        }
    }
    found
}

#[cfg(test)]
mod tests {
    use super::*;

    const MEMBERS: [&str; 4] = ["a", "b", "c", "d"];

    fn judge(asker: &str, name: &str, enrolled_at: i64, given: &[(&str, &str)]) -> Result<(), Unfit> {
        let given: Vec<_> =
            given.iter().map(|(from, to)| FirstPassword { from: (*from).into(), to: (*to).into() }).collect();
        check(&Request { asker, asked_at: Time(10) }, &Approver { name, enrolled_at: Some(Time(enrolled_at)) }, &given)
    }

    #[test]
    fn a_colleague_approves_if_they_had_enrolled_by_the_request() {
        assert_eq!(judge("a", "b", 10, &[]), Ok(()));
        assert_eq!(judge("a", "b", 11, &[]), Err(Unfit::EnrolledSince));
    }

    #[test]
    fn a_newcomer_approves_for_anyone_who_had_no_hand_in_their_invitation() {
        assert_eq!(judge("a", "b", 0, &[("c", "b"), ("d", "a")]), Ok(()));
    }

    /// The thief begins with one login, and gains each one that a login of theirs gives a first password to.
    #[test]
    fn no_series_of_invitations_lets_one_stolen_login_approve_its_own_request() {
        fn search(held: &[&'static str], given: &[(&'static str, &'static str)]) {
            for (asker, approver) in held.iter().flat_map(|asker| held.iter().map(move |approver| (asker, approver))) {
                assert!(judge(asker, approver, 0, given).is_err(), "{asker} asks, {approver} approves: {given:?}");
            }
            for (from, to) in held.iter().flat_map(|from| MEMBERS.map(|to| (*from, to))).filter(|_| given.len() < 4) {
                search(&[held, &[to]].concat(), &[given, &[(from, to)]].concat());
            }
        }
        search(&["a"], &[]);
    }
}
