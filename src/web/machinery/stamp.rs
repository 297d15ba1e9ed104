//! What a form carries about the page that showed it: whose page it was, which copy, and what it said.

use serde::Serialize;

use crate::service::App;
use crate::service::kernel::random;

/// Who a page is shown to.
#[derive(Clone)]
pub enum Viewer {
    User { uid: String },
    Staff { name: String },
}

const STAFF: &str = "s";

/// A short keyed hash, from which a page's reader learns nothing of what was hashed.
fn mark(app: &App, what: &str, value: &str) -> String {
    app.keys.hash(&["stamp", what, value])[..16].to_owned()
}

impl Viewer {
    pub(super) fn mark(&self, app: &App) -> String {
        match self {
            Self::User { uid } => format!("u{}", mark(app, "user", uid)),
            Self::Staff { name } => format!("{STAFF}{}", mark(app, "staff", name)),
        }
    }
}

/// The hidden field `stamp`. It is empty on a page that was shown to no one in particular. It guards a person against
/// their own stale tabs, and is no permission: a form without it is taken as it is.
pub(super) struct Stamp {
    pub viewer: String,
    session: String,
    /// Differs between any two copies of a page. It is empty if the page's forms may be repeated.
    copy: String,
}

impl Stamp {
    pub fn new(app: &App, viewer: &Viewer, session_token: Option<&str>, works_once: bool) -> Self {
        Self {
            viewer: viewer.mark(app),
            session: mark(app, "session", session_token.unwrap_or_default()),
            copy: if works_once { random::id() } else { String::new() },
        }
    }

    pub fn parse(text: &str) -> Option<Self> {
        let [viewer, session, copy] = text.split('.').map(str::to_owned).collect::<Vec<_>>().try_into().ok()?;
        Some(Self { viewer, session, copy })
    }

    pub fn text(&self) -> String {
        format!("{}.{}.{}", self.viewer, self.session, self.copy)
    }

    pub fn is_for_staff(&self) -> bool {
        self.viewer.starts_with(STAFF)
    }

    pub fn works_once(&self) -> bool {
        !self.copy.is_empty()
    }

    /// A token never moves to another account, so the same token means the same viewer, and no query is needed.
    pub fn was_shown_in(&self, app: &App, session_token: Option<&str>) -> bool {
        self.session == mark(app, "session", session_token.unwrap_or_default())
    }
}

/// The facts that a form's sender relied on. A view passes this to `forms::csrf` as `state`, and the route compares it
/// with the present facts in `Form::is_current`.
#[derive(Serialize)]
pub struct State(pub(super) String);

impl State {
    pub fn of(app: &App, facts: &impl Serialize) -> Self {
        Self(mark(app, "state", &serde_json::to_string(facts).unwrap_or_default()))
    }
}
