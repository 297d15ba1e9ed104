//! A user's restrictions. Each lasts until every author who has set it has lifted their own.

use super::input::{InputError, Parsed};
use super::user::Standing;

text_enum! {
    RestrictionKind { FundsStopped = "funds_stopped", Locked = "locked", Blacklisted = "blacklisted", Disabled = "disabled" }
}

impl RestrictionKind {
    /// The kinds that a partner or a file can set. Only staff disable an account.
    pub(crate) const OFFERED: &[Self] = &[Self::FundsStopped, Self::Locked, Self::Blacklisted];

    pub(crate) fn parse(typed: &str) -> Parsed<Self> {
        let named = typed.trim().parse().ok().filter(|kind| Self::OFFERED.contains(kind));
        named.ok_or(InputError::NotOneOf(&["funds_stopped", "locked", "blacklisted"]))
    }
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum RestrictionAuthor {
    /// All staff together. They also own imported restrictions, and those of earlier releases.
    Staff,
    User,
    /// The bank has frozen the account.
    Bank,
    /// The user's identity details are overdue, and the grace has run out.
    Details,
    /// The partner with this id, which has the `manage` API.
    Partner(String),
}

impl RestrictionAuthor {
    /// Staff own whatever no one else is known to, so that it can always be lifted.
    pub fn from_stored(text: &str) -> Self {
        match (text, text.strip_prefix("partner:")) {
            (_, Some(id)) => Self::Partner(id.to_owned()),
            ("user", _) => Self::User,
            ("bank", _) => Self::Bank,
            ("details", _) => Self::Details,
            _ => Self::Staff,
        }
    }

    pub fn partner_id(&self) -> Option<&str> {
        if let Self::Partner(id) = self { Some(id) } else { None }
    }
}

impl std::fmt::Display for RestrictionAuthor {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        match self {
            Self::Staff => f.write_str("staff"),
            Self::User => f.write_str("user"),
            Self::Bank => f.write_str("bank"),
            Self::Details => f.write_str("details"),
            Self::Partner(id) => write!(f, "partner:{id}"),
        }
    }
}

/// What the user's own row says, which is all that anything else reads.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Flags {
    pub standing: Standing,
    pub locked: bool,
    pub funds_stopped: bool,
}

impl Flags {
    pub fn shows(self, kind: RestrictionKind) -> bool {
        match kind {
            RestrictionKind::FundsStopped => self.funds_stopped,
            RestrictionKind::Locked => self.locked,
            RestrictionKind::Blacklisted => self.standing == Standing::Blacklisted,
            RestrictionKind::Disabled => self.standing == Standing::Disabled,
        }
    }
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Restrictions {
    all: Vec<(RestrictionKind, RestrictionAuthor)>,
    is_closed: bool,
}

impl Restrictions {
    /// An import or an earlier release sets a flag and lists no author, which makes it staff's.
    pub fn new(flags: Flags, mut all: Vec<(RestrictionKind, RestrictionAuthor)>) -> Self {
        for &kind in RestrictionKind::ALL {
            if flags.shows(kind) && all.iter().all(|(listed, _)| *listed != kind) {
                all.push((kind, RestrictionAuthor::Staff));
            }
        }
        Self { all, is_closed: flags.standing == Standing::Closed }
    }

    pub fn all(&self) -> &[(RestrictionKind, RestrictionAuthor)] {
        &self.all
    }

    pub fn authors(&self, kind: RestrictionKind) -> impl Iterator<Item = &RestrictionAuthor> {
        self.all.iter().filter(move |(listed, _)| *listed == kind).map(|(_, author)| author)
    }

    pub fn has(&self, kind: RestrictionKind, author: &RestrictionAuthor) -> bool {
        self.authors(kind).any(|it| it == author)
    }

    /// Places or lifts one author's restriction, and returns true if that changed anything.
    pub fn set(&mut self, kind: RestrictionKind, author: &RestrictionAuthor, is_set: bool) -> bool {
        if self.has(kind, author) == is_set {
            return false;
        }
        self.all.retain(|(listed, by)| (*listed, by) != (kind, author));
        self.all.extend(is_set.then(|| (kind, author.clone())));
        true
    }

    /// A blacklisting hides that an account is disabled, and lifting it brings that back.
    pub fn flags(&self) -> Flags {
        let has = |kind| self.authors(kind).next().is_some();
        let standing = match (self.is_closed, has(RestrictionKind::Blacklisted), has(RestrictionKind::Disabled)) {
            (true, ..) => Standing::Closed,
            (_, true, _) => Standing::Blacklisted,
            (.., true) => Standing::Disabled,
            _ => Standing::Normal,
        };
        Flags { standing, locked: has(RestrictionKind::Locked), funds_stopped: has(RestrictionKind::FundsStopped) }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn whatever_a_partner_sets_and_lifts_it_leaves_the_user_as_others_had_them() {
        let partner = RestrictionAuthor::from_stored("partner:risk");
        let moves: Vec<_> = RestrictionKind::OFFERED.iter().flat_map(|kind| [(*kind, true), (*kind, false)]).collect();
        for (&standing, bits) in Standing::ALL.iter().flat_map(|it| (0..4).map(move |bits| (it, bits))) {
            let before = Flags { standing, locked: bits & 1 > 0, funds_stopped: bits & 2 > 0 };
            for path in 0..moves.len().pow(4) {
                let mut now = Restrictions::new(before, Vec::new());
                let lifts = RestrictionKind::OFFERED.iter().map(|kind| (*kind, false));
                for (kind, is_set) in (0..4).map(|at| moves[path / moves.len().pow(at) % moves.len()]).chain(lifts) {
                    now.set(kind, &partner, is_set);
                    assert!(!is_set || standing == Standing::Closed || now.flags().shows(kind), "{now:?}");
                    now = Restrictions::new(now.flags(), now.all().to_vec());
                }
                assert_eq!(now.flags(), before);
            }
        }
    }
}
