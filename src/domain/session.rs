use time::Duration;

/// However busy, a browser session ends this long after its sign-in.
pub const MAX_AGE: Duration = Duration::hours(12);
/// For each user. A sign-in past it ends the session that was used longest ago.
pub(crate) const MOST_SESSIONS: usize = 20;
pub const APP_TOKEN_AGE: Duration = Duration::days(7);

text_enum! {
    /// Something that a person showed.
    SignInMethod {
        Password = "password",
        Code = "code",
        /// A login password that was set through an API with nothing but a code, and so shows no more than one.
        PasswordByCode = "password_by_code",
        PayPassword = "pay_password",
        IdNumber = "id_number",
        /// A partner's flow that carried the user's ID number.
        PartnerFlow = "partner_flow",
        /// A reset that staff sent.
        Support = "support",
        /// `Code` is one that went by SMS.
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

/// A second factor, which never stands alone unless it is a passkey, or else a code and a password.
pub(crate) fn is_multi_factor(methods: &[SignInMethod]) -> bool {
    use SignInMethod::{Code, EmailCode, Password, PayPassword};
    let has_any = |wanted: &[SignInMethod]| methods.iter().any(|method| wanted.contains(method));
    methods.iter().any(|method| method.is_second_factor())
        || (has_any(&[Code, EmailCode]) && has_any(&[Password, PayPassword]))
}

/// In each list the first match wins, because browsers also name those that they descend from.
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
