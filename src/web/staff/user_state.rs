//! What a staff member's form about a user is bound to.

use serde_json::json;

use super::visit::StaffVisit;
use crate::domain::event::Change;
use crate::domain::identifier::Contact;
use crate::service::console::dossier::Dossier;
use crate::web::machinery::stamp::State;

/// Everything that a task overwrites or removes. Sign-ins, locks after wrong guesses and messages are left out, since
/// they change while a caller is on the line and no task would undo one unseen.
pub fn of(visit: &StaffVisit, dossier: &Dossier) -> State {
    let (user, connections) = (&dossier.account.user, &dossier.connections);
    let contacts: Vec<_> = dossier.account.security_contacts().map(|it| it.canonical().to_owned()).collect();
    let bank_accounts: Vec<_> = connections.bank_accounts.iter().map(|it| (it.kind, &it.details)).collect();
    let links: Vec<_> = connections.partners.iter().map(|it| (&it.partner_id, &it.partner_user_id)).collect();
    let hosted: Vec<_> = connections.hosted.iter().map(|it| &it.subscriptions).collect();
    let passkeys: Vec<_> = connections.factors.passkeys.iter().map(|it| &it.id).collect();
    // A restriction that was lifted and imposed again looks the same, but has another reason.
    let restricts = |change: &Change| {
        ["standing", "locked", "funds_stopped", "frozen_by_bank", "details_overdue"].contains(&change.field.as_str())
    };
    let last_restriction =
        dossier.changes.iter().find(|it| it.changes().iter().any(restricts)).map(|it| (it.at.0, &it.reason));
    let facts = json!([
        [last_restriction, dossier.replacement.as_ref().map(Contact::canonical)],
        [user.standing, user.locked, format!("{:?}", dossier.restrictions.all())],
        [user.closure_requested_at.map(|it| it.0), dossier.hold.map(|it| it.until.0)],
        [contacts, user.customer_no, user.sales_no, dossier.subscriptions],
        [bank_accounts, links, hosted],
        [passkeys, connections.factors.authenticator.map(|(since, _)| since.0)],
    ]);
    State::of(&visit.ctx.app, &facts)
}
