//! The settings of the bank.
//!
//! Outside code builds `Bank` and `Gateway`, so they keep the fields of 0.2.0. `BankTable` reads every key, and
//! `BankOptions` holds the rest.

use serde::Deserialize;
use url::Url;

use super::providers::{Gateway, WebhookSecret, http_url, origin};
use crate::domain::opening::OperationKind;

#[derive(Default, Deserialize)]
#[serde(from = "BankTable")]
pub struct Bank {
    pub provider: BankProvider,
    pub http: Option<Gateway>,
    /// The bank's name as shown to users.
    pub name: Option<String>,
}

#[derive(Clone, Copy, Default, PartialEq, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum BankProvider {
    #[default]
    Sandbox,
    Http,
}

text_enum! {
    /// A call that a gateway may have, and that is no operation on an account.
    ExtraCall { Confirm = "confirm", Resend = "resend", Cancel = "cancel", AccountState = "account_state" }
}

/// Who keeps users' trade passwords.
#[derive(Clone, Copy, Default, PartialEq, Deserialize)]
#[serde(rename_all = "lowercase")]
pub(crate) enum PasswordKeeper {
    #[default]
    Kaihu,
    Bank,
}

/// What the chosen provider can do.
#[derive(Clone, Default, Deserialize)]
#[serde(from = "BankTable")]
pub(crate) struct BankOptions {
    pub operations: Vec<OperationKind>,
    pub extra_calls: Vec<ExtraCall>,
    pub page_origins: Vec<Url>,
    pub trade_password: PasswordKeeper,
}

impl BankOptions {
    pub fn of_sandbox(trade_password: PasswordKeeper) -> Self {
        let (operations, extra_calls) = (OperationKind::ALL.to_vec(), ExtraCall::ALL.to_vec());
        Self { operations, extra_calls, page_origins: Vec::new(), trade_password }
    }
}

#[derive(Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
struct BankTable {
    provider: BankProvider,
    http: Option<GatewayTable>,
    name: Option<String>,
    sandbox: SandboxTable,
}

#[derive(Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
struct SandboxTable {
    trade_password: PasswordKeeper,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct GatewayTable {
    #[serde(deserialize_with = "http_url")]
    url: Url,
    secret: WebhookSecret,
    #[serde(default)]
    operations: Operations,
    #[serde(default)]
    page_origins: Vec<Origin>,
    #[serde(default)]
    trade_password: PasswordKeeper,
}

#[derive(Deserialize)]
struct Origin(#[serde(deserialize_with = "origin")] Url);

#[derive(Default, Deserialize)]
#[serde(try_from = "Vec<String>")]
pub(super) struct Operations {
    pub kinds: Vec<OperationKind>,
    extra_calls: Vec<ExtraCall>,
}

impl TryFrom<Vec<String>> for Operations {
    type Error = String;

    fn try_from(names: Vec<String>) -> Result<Self, String> {
        let mut listed = Self::default();
        for name in names.iter().filter(|name| *name != "look_up") {
            match (name.parse(), name.parse()) {
                (Ok(kind), _) => listed.kinds.push(kind),
                (_, Ok(call)) => listed.extra_calls.push(call),
                _ => return Err(format!("there is no operation `{name}`")),
            }
        }
        Ok(listed)
    }
}

impl From<BankTable> for Bank {
    fn from(BankTable { provider, http, name, .. }: BankTable) -> Self {
        let http = http.map(|it| Gateway { url: it.url, secret: it.secret, operations: it.operations.kinds });
        Self { provider, http, name }
    }
}

impl From<BankTable> for BankOptions {
    fn from(table: BankTable) -> Self {
        match table.http.filter(|_| table.provider == BankProvider::Http) {
            None => Self::of_sandbox(table.sandbox.trade_password),
            Some(gateway) => Self {
                operations: gateway.operations.kinds,
                extra_calls: gateway.operations.extra_calls,
                page_origins: gateway.page_origins.into_iter().map(|origin| origin.0).collect(),
                trade_password: gateway.trade_password,
            },
        }
    }
}
