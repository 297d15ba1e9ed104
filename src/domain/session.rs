use time::Duration;

/// However busy, a browser session ends this long after its sign-in.
pub const MAX_AGE: Duration = Duration::hours(12);
/// The most sessions that one user may have. A further sign-in ends the least recently used.
pub(crate) const MOST_SESSIONS: usize = 20;
pub const APP_TOKEN_AGE: Duration = Duration::days(7);

/// The start of a session's token, which stays the same when a proof renews the token. A sign-in or a new password
/// changes it. What follows it has at least 142 bits that no one can guess.
pub(crate) fn lineage(token: &str) -> &str {
    token.get(.."TGT-".len() + 16).unwrap_or(token)
}

text_enum! {
    /// A way in which a person proved who they are.
    SignInMethod {
        Password = "password",
        Code = "code",
        /// A login password that was set through an API with only a one-time code, and so proves no more than a code.
        PasswordByCode = "password_by_code",
        PayPassword = "pay_password",
        IdNumber = "id_number",
        /// A partner's flow that carried the user's ID number.
        PartnerFlow = "partner_flow",
        /// A reset that staff sent.
        Support = "support",
        /// A code sent by email. `Code` is one sent by SMS.
        EmailCode = "email_code",
        Authenticator = "authenticator",
        RecoveryCode = "recovery_code",
        Passkey = "passkey",
        /// An account at WeChat or the like, linked to this one.
        Upstream = "upstream",
    }
}

impl SignInMethod {
    pub(crate) fn is_second_factor(self) -> bool {
        matches!(self, Self::Authenticator | Self::RecoveryCode | Self::Passkey)
    }
}

/// True for any second factor, or for a code together with a password.
/// Of the second factors, only a passkey can be used alone.
pub(crate) fn is_multi_factor(methods: &[SignInMethod]) -> bool {
    use SignInMethod::{Code, EmailCode, Password, PayPassword};
    let has_any = |wanted: &[SignInMethod]| methods.iter().any(|method| wanted.contains(method));
    methods.iter().any(|method| method.is_second_factor())
        || (has_any(&[Code, EmailCode]) && has_any(&[Password, PayPassword]))
}

/// In each list the first match wins, because a `User-Agent` also names the browsers and systems that it derives from.
const BROWSERS: &[(&str, &str)] = &[
    ("MicroMessenger", "WeChat"),
    ("AlipayClient", "Alipay"),
    ("HuaweiBrowser", "Huawei Browser"),
    ("QQBrowser", "QQ Browser"),
    ("UCBrowser", "UC Browser"),
    ("Edg", "Edge"),
    ("Firefox", "Firefox"),
    ("CriOS", "Chrome"),
    ("Chrome", "Chrome"),
    ("Safari", "Safari"),
];
const SYSTEMS: &[(&str, &str)] = &[
    ("Harmony", "HarmonyOS"),
    ("Android", "Android"),
    ("iPhone", "iPhone"),
    ("iPad", "iPad"),
    ("Windows", "Windows"),
    ("Mac OS", "macOS"),
    ("Linux", "Linux"),
];

/// Enough of a `User-Agent` for its owner to recognise the device.
pub fn describe_device(user_agent: &str) -> Option<String> {
    let first = |names: &[(&str, &'static str)]| {
        names.iter().find(|(token, _)| user_agent.contains(token)).map(|(_, name)| *name)
    };
    let parts: Vec<&str> = [first(BROWSERS), first(SYSTEMS)].into_iter().flatten().collect();
    (!parts.is_empty()).then(|| parts.join(" · "))
}
