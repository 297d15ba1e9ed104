//! Which of a chunk's claims the database already holds.

use std::collections::{HashMap, HashSet};
use std::sync::Arc;

use super::candidate::Candidate;
use super::claims::{Claim, Claims};
use crate::domain::identifier::IdentifierKind;
use crate::service::account::ties::FormerIdentifier;
use crate::service::kernel::{ReadTx, Result};
use crate::service::partners::Partner;
use crate::store::identifiers::IdentifierRow;
use crate::store::{bank_operations, bulk, deny_list, former_ties, users};

/// Returns the uid of each person who is here already, by the hash of their row.
pub(super) fn note_taken(
    tx: &mut ReadTx,
    candidates: &[Candidate],
    partners: &[Arc<Partner>],
    taken: &mut Claims,
) -> Result<HashMap<String, String>> {
    let (mut owned, mut known) = (HashSet::new(), HashMap::new());
    for &kind in IdentifierKind::ALL {
        let forms: HashMap<&str, &str> = candidates.iter().flat_map(|it| it.forms_of(kind)).collect();
        let values: Vec<&str> = forms.keys().copied().collect();
        for (value, owner) in bulk::owners(tx.conn, kind, &values)? {
            let value = forms[value.as_str()];
            taken.add(&Claim::Identifier(kind, value));
            owned.insert((value, owner));
        }
        if kind == IdentifierKind::Document {
            // A document also counts as taken while the bank is opening an account with it.
            for awaited in bank_operations::awaited_documents(tx.conn, &values)?.iter().flatten() {
                taken.add(&Claim::Identifier(kind, forms[awaited.as_str()]));
            }
        }
    }
    if !deny_list::is_empty(tx.conn)? {
        taken.add(&Claim::DenyList);
    }
    if !former_ties::are_none(tx.conn)? {
        let rows = candidates.iter().flat_map(|it| &it.identifiers);
        let forms: HashMap<String, &IdentifierRow> = rows
            .flat_map(|row| {
                FormerIdentifier::Imported(&row.value)
                    .indexes(tx, row.kind.as_str())
                    .into_iter()
                    .map(move |index| (index, row))
            })
            .collect();
        for (index, _) in former_ties::among(tx.conn, &forms.keys().cloned().collect::<Vec<_>>())? {
            taken.add(&Claim::GivenUp(forms[&index].kind, &forms[&index].value));
        }
    }
    // A row with an existing user's uid and identifiers, as in an export, counts as already imported.
    for it in candidates
        .iter()
        .filter(|it| it.identifiers.iter().all(|row| owned.contains(&(row.value.as_str(), row.uid.clone()))))
    {
        known.insert(it.row_hash.clone(), it.user.uid.clone());
    }
    for user in users::find_all(tx.conn, &candidates.iter().map(|it| it.user.uid.as_str()).collect::<Vec<_>>())? {
        taken.add(&Claim::Uid(&user.uid));
    }
    let rows: HashMap<&str, &str> = candidates
        .iter()
        .flat_map(|it| it.row_indexes.iter().map(|index| (index.as_str(), it.row_hash.as_str())))
        .collect();
    for (index, uid) in bulk::imported_users(tx.conn, &rows.keys().copied().collect::<Vec<_>>())? {
        known.insert(rows[index.as_str()].to_owned(), uid);
    }
    known.keys().for_each(|row_hash| taken.add(&Claim::Row(row_hash)));
    let numbers: Vec<&str> = candidates.iter().map(|it| it.user.user_no.as_str()).collect();
    bulk::used_numbers(tx.conn, &numbers)?.iter().for_each(|number| taken.add(&Claim::Number(number)));
    for partner in partners {
        let links = candidates.iter().filter_map(|it| it.link.as_ref()).filter(|link| link.partner_id == partner.id);
        let ids: Vec<&str> = links.map(|link| link.partner_user_id.as_str()).collect();
        bulk::used_partner_user_ids(tx.conn, &partner.id, &ids)?
            .iter()
            .for_each(|id| taken.add(&Claim::Link(&partner.id, id)));
    }
    Ok(known)
}
