//! A user's holdings, together with the partners that linked, host or registered the user.

use super::holdings::Holdings;
use crate::service::account::accounts::{self, Account};
use crate::service::kernel::{Partner, ReadTx, Result};
use crate::service::partners;
use crate::store::facts::facts;
use crate::store::hosted_users::HostedUser;
use crate::store::links::Link;
use crate::store::partners::PartnerRow;

facts! {
    pub(crate) struct Relations {
        pub holdings: Holdings,
        pub links: Vec<Link>,
        pub hosted_users: Vec<HostedUser>,
        /// The partners of `links` and `hosted_users`, and the partner that registered the user.
        pub partners: Vec<PartnerRow>,
    }
}

impl Relations {
    pub fn load(tx: &mut ReadTx, uid: &str) -> Result<Self> {
        accounts::load_facts(tx, uid)
    }

    pub fn reload(&self, tx: &mut ReadTx) -> Result<Self> {
        Self::load(tx, self.account().uid())
    }

    pub fn account(&self) -> &Account {
        &self.holdings.account
    }

    pub fn link(&self, partner_id: &str) -> Option<&Link> {
        self.links.iter().find(|link| link.partner_id == partner_id)
    }

    pub fn hosted_user(&self, partner_id: &str) -> Option<&HostedUser> {
        self.hosted_users.iter().find(|hosted| hosted.platform_id == partner_id)
    }

    /// Whether the partner has a link to this user that is not in question, or hosts them.
    pub fn is_linked(&self, partner_id: &str) -> bool {
        self.link(partner_id).is_some_and(|link| !link.in_question) || self.hosted_user(partner_id).is_some()
    }

    /// Any partner. One that the user has no relation with takes a query.
    pub fn partner(&self, tx: &mut ReadTx, partner_id: &str) -> Result<Partner> {
        match self.partners.iter().find(|row| row.id == partner_id) {
            Some(row) => partners::from_row(tx, row.clone()),
            None => partners::load(tx, partner_id),
        }
    }

    pub fn is_disabled(&self, partner_id: &str) -> bool {
        self.partners.iter().any(|partner| partner.id == partner_id && partner.disabled)
    }

    /// The ids of the partners that see the user's card.
    pub fn who_see_the_card(&self) -> impl Iterator<Item = &str> {
        self.links.iter().filter(|link| link.account_shared).map(|link| link.partner_id.as_str())
    }

    /// The name shown to the user for one of these partners, or for the portal.
    pub fn partner_name(&self, tx: &ReadTx, partner_id: &str) -> String {
        let row = self.partners.iter().find(|row| row.id == partner_id);
        partners::display_name(tx.app, partner_id, row)
    }
}
