use super::input::{self, InputError, Parsed};

text_enum! {
    UserStatus { PreOpened = "pre_opened", Active = "active" }
}

text_enum! {
    Standing {
        Normal = "normal",
        Disabled = "disabled",
        Blacklisted = "blacklisted",
        Closed = "closed",
    }
}

text_enum! {
    /// How a customer's identity was checked.
    Verification { Format = "format", Bank = "bank", Vendor = "vendor", Review = "review" }
}

impl Verification {
    /// Whether a bank, a vendor or a reviewer has checked the identity, and not just its format.
    pub(crate) fn is_confirmed(self) -> bool {
        self != Self::Format
    }
}

text_enum! {
    /// What a real-name vendor found.
    Finding { Match = "match", Mismatch = "mismatch", NoRecord = "no_record" }
}

pub fn parse_nickname(typed: &str) -> Parsed<String> {
    input::text(typed, 50)
}

pub fn parse_address(typed: &str) -> Parsed<String> {
    input::text(typed, 200)
}

pub fn parse_user_no(typed: &str) -> Parsed<String> {
    let digits = input::compact(typed)?;
    if digits.len() != 11 || !input::all_digits(&digits) || digits.starts_with('0') {
        return Err(InputError::UserNo);
    }
    Ok(digits)
}

text_enum! {
    /// The kind of device that a user registered on.
    Device { Web = "WEB", Ios = "IOS", Android = "ANDROID", Wap = "WAP", Mobile = "MOBILE", Other = "OTHER" }
}

pub fn parse_device(typed: &str) -> Parsed<Device> {
    input::compact(typed)?.to_ascii_uppercase().parse()
}

pub fn parse_uid(typed: &str) -> Parsed<String> {
    Ok(input::text(&input::compact(typed)?, 64)?.to_ascii_lowercase())
}

pub fn parse_sales_no(typed: &str) -> Parsed<String> {
    input::text(&input::fold(typed), 50)
}

/// Names separated by either kind of comma, given sorted and without repeats.
pub fn parse_services(typed: &str) -> Parsed<Vec<String>> {
    let list = input::text(&input::fold(typed), 1000)?;
    let names = list.split(',').map(str::trim).filter(|name| !name.is_empty());
    let mut names =
        names.map(|name| input::text(name, 50).map_err(|_| InputError::ServiceName)).collect::<Parsed<Vec<_>>>()?;
    names.sort();
    names.dedup();
    Ok(names)
}

/// The URL is kept as given. Pages show it, but the server never fetches it.
pub fn parse_picture_url(typed: &str) -> Parsed<String> {
    let text = input::text(typed, 500)?;
    let is_web = url::Url::parse(&text).is_ok_and(|url| matches!(url.scheme(), "http" | "https"));
    if is_web { Ok(text) } else { Err(InputError::Url) }
}

text_enum! {
    /// Why a user may not sign in, or may not move money.
    Block {
        Disabled = "disabled",
        Blacklisted = "blacklisted",
        Closed = "closed",
        Locked = "locked",
        FundsStopped = "funds_stopped",
        Closing = "closing",
        /// Stands for any of the above in what a partner sees, so that the reason stays private.
        Restricted = "restricted",
    }
}
