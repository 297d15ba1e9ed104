//! What the sample merchant remembers. It is kept in a file, as a real merchant's would be in its database.

use std::collections::HashMap;
use std::path::PathBuf;
use std::sync::{Mutex, MutexGuard, PoisonError};

use serde::{Deserialize, Serialize};

use crate::service::{Fault, Result};

/// A notification or an event whose signature was good.
#[derive(Clone, Serialize, Deserialize)]
pub struct Received {
    pub webhook_id: String,
    pub is_event: bool,
    pub name: String,
    /// The partner's own id for the user, or else our user number.
    pub user: String,
    pub body: String,
}

/// A customer's status is not among this: a stored one goes out of date, so the merchant asks for it.
#[derive(Clone, Default, Serialize, Deserialize)]
pub struct Customer {
    pub real_name: String,
    pub id_card: String,
    /// Empty unless `id_card` is a passport's number.
    #[serde(default)]
    pub id_country: String,
    /// The flow that the customer was last sent to, and whether their browser has come back from it.
    pub flow_id: Option<String>,
    pub has_returned: bool,
}

/// Something that a customer is buying.
#[derive(Clone, Serialize, Deserialize)]
pub struct Order {
    pub customer: String,
    /// In yuan.
    pub amount: String,
}

#[derive(Default, Serialize, Deserialize)]
pub struct Entries {
    pub customers: HashMap<String, Customer>,
    /// By their order numbers.
    #[serde(default)]
    pub orders: HashMap<String, Order>,
    /// Oldest first.
    pub received: Vec<Received>,
}

pub struct Books {
    file: PathBuf,
    entries: Mutex<Entries>,
}

impl Books {
    pub fn open(file: PathBuf) -> Self {
        let kept = std::fs::read(&file).ok().and_then(|json| serde_json::from_slice(&json).ok());
        Self { file, entries: Mutex::new(kept.unwrap_or_default()) }
    }

    pub fn read(&self) -> MutexGuard<'_, Entries> {
        self.entries.lock().unwrap_or_else(PoisonError::into_inner)
    }

    pub fn write<T>(&self, change: impl FnOnce(&mut Entries) -> T) -> Result<T> {
        let (mut entries, draft) = (self.read(), self.file.with_extension("part"));
        let changed = change(&mut entries);
        std::fs::write(&draft, serde_json::to_vec(&*entries).map_err(Fault::caused_by)?).map_err(Fault::caused_by)?;
        std::fs::rename(&draft, &self.file).map_err(Fault::caused_by).map(|()| changed)
    }
}
