//! Ids and identifiers that a user once had, kept only as keyed hashes.

use crate::service::kernel::{ReadTx, Result, WriteTx};
use crate::store::former_ties;

#[derive(Clone, Copy)]
pub(crate) enum FormerIdentifier<'a> {
    /// A partner's own id for a linked user.
    Link(&'a str),
    /// A hosted user's number.
    Hosted(&'a str),
    /// An identifier of an imported user, which the same file must not bring in again as someone new.
    Imported(&'a str),
}

impl FormerIdentifier<'_> {
    /// `scope` is the partner, or an identifier's kind.
    fn hash(self, tx: &ReadTx, scope: &str) -> String {
        match self {
            Self::Link(id) => tx.app.keys.hash(&["former link", scope, id]),
            Self::Hosted(number) => tx.app.keys.hash(&["former hosted user", scope, number]),
            Self::Imported(value) => tx.app.keys.hash(&["former identifier", scope, value]),
        }
    }

    /// Every index under which the tie may be stored. There are two during a key rotation.
    pub fn indexes(self, tx: &ReadTx, scope: &str) -> Vec<String> {
        tx.app.keys.indexes_of_hash(&self.hash(tx, scope))
    }

    pub fn note_end(self, tx: &mut WriteTx, scope: &str, is_closed: bool) -> Result<()> {
        let (earlier, index) = (self.indexes(tx, scope), tx.app.keys.index_of_hash(&self.hash(tx, scope)));
        Ok(former_ties::replace(tx.conn, &earlier, &index, is_closed)?)
    }

    /// Whether the tie ended because the account was closed, or `None` if there was no such tie.
    pub fn was_closed(self, tx: &mut ReadTx, scope: &str) -> Result<Option<bool>> {
        let indexes = self.indexes(tx, scope);
        Ok(former_ties::among(tx.conn, &indexes)?.pop().map(|(_, is_closed)| is_closed))
    }
}
