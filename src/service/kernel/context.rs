//! The caller of a use case, and the context that carries it.

use std::net::IpAddr;
use std::sync::Arc;

use super::{App, Error, Partner, PartnerRefusal, Result};
use crate::domain::language::Language;
use crate::domain::partner::Api;
use crate::domain::power::Power;
use crate::domain::session::lineage;
use crate::domain::staff::Role;
use crate::store::sessions::Session;

#[derive(Clone, Default)]
pub enum Actor {
    /// Someone in a browser, signed in or not.
    #[default]
    Visitor,
    Partner(Arc<Partner>),
    Staff {
        name: String,
        role: Role,
    },
    /// Someone at the command line.
    Operator,
    Worker,
}

impl Actor {
    /// How the audit log names a staff member.
    pub(crate) fn staff_label(name: &str) -> String {
        format!("staff:{name}")
    }
}

impl std::fmt::Display for Actor {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        match self {
            Self::Visitor => f.write_str("user"),
            Self::Partner(partner) => write!(f, "partner:{}", partner.id),
            Self::Staff { name, .. } => f.write_str(&Self::staff_label(name)),
            Self::Operator => f.write_str("operator"),
            Self::Worker => f.write_str("system"),
        }
    }
}

#[derive(Clone, Default)]
pub struct Caller {
    pub actor: Actor,
    pub address: Option<IpAddr>,
    pub user_agent: Option<String>,
    pub language: Language,
    /// The random value in a browser's cookie, which ties its forms and codes to it.
    pub browser: Option<String>,
    pub session_token: Option<String>,
    /// Set when sessions are a wallet app's tokens, not a browser's.
    pub app_id: Option<String>,
    /// Why staff are doing this. It goes into every audit entry that follows.
    pub reason: Option<String>,
    /// The signed cookie of a browser that has signed in before.
    pub known_browser: Option<String>,
    /// The hash of the API secret that a partner authenticated with. It may have two during a rotation.
    pub secret_hash: Option<String>,
    #[deprecated = "nothing reads it: a session is loaded where it is needed"]
    pub resumed: Option<Arc<Session>>,
}

impl Caller {
    /// The part of the session's token that stays the same when the token is renewed.
    pub(crate) fn session_lineage(&self) -> Option<&str> {
        self.session_token.as_deref().map(lineage)
    }

    /// Refuses anyone but staff with at least this role. The operator at the command line has every role.
    pub fn require(&self, least: Role) -> Result<()> {
        match self.actor {
            Actor::Operator => Ok(()),
            Actor::Staff { role, .. } if role >= least => Ok(()),
            _ => Err(Error::NotPermitted),
        }
    }

    pub(crate) fn staff_name(&self) -> Result<String> {
        match &self.actor {
            Actor::Staff { name, .. } => Ok(name.clone()),
            _ => Err(Error::NotPermitted),
        }
    }

    /// The calling partner, if it may use `api`.
    pub fn partner(&self, api: Api) -> Result<Arc<Partner>> {
        match &self.actor {
            Actor::Partner(partner) => partner.check_granted(api).map(|()| Arc::clone(partner)),
            _ => Err(PartnerRefusal::BadCredentials.into()),
        }
    }

    /// The calling partner, if it has the `manage` API and this power.
    pub(crate) fn manager(&self, power: Power) -> Result<Arc<Partner>> {
        Some(self.partner(Api::Manage)?)
            .filter(|it| it.powers.contains(&power))
            .ok_or(PartnerRefusal::NotGranted.into())
    }
}

#[derive(Clone)]
pub struct Ctx {
    pub app: Arc<App>,
    pub caller: Arc<Caller>,
}

impl Ctx {
    pub fn new(app: &Arc<App>, caller: Caller) -> Self {
        Self { app: Arc::clone(app), caller: Arc::new(caller) }
    }

    pub fn of(app: &Arc<App>, actor: Actor) -> Self {
        Self::new(app, Caller { actor, ..Caller::default() })
    }

    pub fn with(&self, change: impl FnOnce(&mut Caller)) -> Self {
        let mut caller = Caller::clone(&self.caller);
        change(&mut caller);
        Self::new(&self.app, caller)
    }
}
