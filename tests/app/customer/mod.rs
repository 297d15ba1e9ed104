//! The whole customer: any document, and proof of what was agreed.

mod agreements;
mod documents;
mod whole_record;

use crate::after_opening::ledger::Bank;
use crate::staff::{search, staff_member};
use crate::support::*;
