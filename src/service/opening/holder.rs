//! What the form that opens an account says of its holder, and the checks that come before the bank is asked.

use time::Date;

use super::flow::{Opening, Stage};
use crate::domain::bank_card::ConfirmedCard;
use crate::domain::deny_list::Deniable;
use crate::domain::document::{Document, Identity};
use crate::domain::input::InputError;
use crate::domain::mobile::Mobile;
use crate::domain::real_name::RealName;
use crate::domain::user::Verification;
use crate::service::account::accounts::Account;
use crate::service::account::deny_list;
use crate::service::account::{identity, identity_checks};
use crate::service::kernel::{Ctx, Error, Named, ReadTx, Result, throttle};

/// The name or document may be omitted if the page showed it as already known.
#[derive(Clone)]
pub(crate) struct OpeningDetails {
    pub name: Option<RealName>,
    pub document: Option<Document>,
    /// Needed if the document's number gives none, and none is on file.
    pub birth_date: Option<Date>,
    pub card: ConfirmedCard,
    /// The mobile that the card's bank has on file, if it differs from the user's.
    pub mobile: Option<Mobile>,
}

impl OpeningDetails {
    /// The holder's identity, from the typed and the known details. `None` if another step is due.
    pub(super) fn identity(&self, tx: &mut ReadTx, account: &Account, opening: &Opening) -> Result<Option<Identity>> {
        let Stage::Open { name, name_is_fixed, document } = &opening.stage else { return Ok(None) };
        throttle::check_failures(tx)?;
        let typed_name = self.name.as_ref().filter(|_| !name_is_fixed);
        let identity = Identity {
            name: typed_name.or(name.as_ref()).ok_or(InputError::Missing).named("real_name")?.clone(),
            document: document
                .as_ref()
                .or(self.document.as_ref())
                .ok_or(InputError::Missing)
                .named("id_card")?
                .clone()
                .born_on(self.birth_date),
        };
        if self.document.as_ref().is_some_and(|typed| !typed.matches(&identity.document)) {
            return Err(Error::IdentityMismatch);
        } else if let Some((field, cause)) = identity.document.fault_of_holder(self.birth_date, tx.today()) {
            return Err(cause).named(field);
        }
        // A document from a partner or on file was checked when the stage was decided.
        if document.is_none() || opening.has_details {
            identity::check_document(tx, account, &identity.document)?;
        }
        let own = [Deniable::Document(identity.document.clone()), Deniable::Card(self.card.card())];
        let contacts = account.login_contacts().map(Deniable::Contact).chain(self.mobile.clone().map(Into::into));
        deny_list::check(tx, own.into_iter().chain(contacts))?;
        Ok(Some(identity))
    }

    /// Has the real-name vendor check the details, if one is configured and the bank does not verify identities.
    /// Returns the identity that passed.
    pub(super) async fn vouched_for(
        &self,
        ctx: &Ctx,
        token: Option<String>,
    ) -> Result<Option<(Identity, Verification)>> {
        if ctx.app.real_names.is_none() || ctx.app.bank.verification() != Verification::Format {
            return Ok(None);
        }
        let details = self.clone();
        let due = ctx.read(move |tx| {
            let opening = Opening::find(tx, token.as_deref())?;
            opening.check_proof()?;
            let Some(account) = opening.account.clone() else { return Ok(None) };
            Ok(details.identity(tx, &account, &opening)?.map(|identity| (account, identity)))
        });
        let Some((account, identity)) = due.await? else { return Ok(None) };
        let (card, mobile) = (self.card.card(), self.mobile.clone().or(account.security_mobile()));
        let by = identity_checks::check(ctx, account.uid(), &identity, mobile.as_ref().map(|mobile| (&card, mobile)))
            .await?;
        Ok(Some((identity, by)))
    }
}
