use crate::domain::input;

pub const MOST_ROWS_ABOVE_HEADER: usize = 100;

text_enum! {
    Column {
        Uid = "uid",
        UserNo = "user_no",
        Mobile = "mobile",
        Email = "email",
        LoginName = "login_name",
        Nickname = "nickname",
        RealName = "real_name",
        IdType = "id_type",
        IdCard = "id_card",
        IdCountry = "id_country",
        CreatedAt = "created_at",
        Standing = "standing",
        Locked = "locked",
        FundsStopped = "funds_stopped",
        Partner = "partner",
        PartnerUserId = "third_party_user_id",
        MobileVerified = "mobile_verified",
        EmailVerified = "email_verified",
        PasswordMd5 = "password_md5",
        PayPasswordMd5 = "pay_password_md5",
        PasswordBcrypt = "password_bcrypt",
    }
}

impl Column {
    /// Case, width, spaces and separators do not matter.
    pub fn named(heading: &str) -> Option<Self> {
        let squeeze =
            |name: &str| input::compact(name).unwrap_or_default().to_lowercase().replace(['_', '*', '"', '\''], "");
        Some(match squeeze(heading).as_str() {
            "手机号" | "手机号码" | "手机" => Self::Mobile,
            "邮箱" | "电子邮箱" => Self::Email,
            "登录名" => Self::LoginName,
            "昵称" => Self::Nickname,
            "姓名" | "真实姓名" => Self::RealName,
            "证件类型" => Self::IdType,
            "身份证号" | "身份证号码" | "证件号码" => Self::IdCard,
            "证件国别" => Self::IdCountry,
            "用户号" => Self::UserNo,
            "注册时间" => Self::CreatedAt,
            name => *Self::ALL.iter().find(|column| squeeze(column.as_str()) == name)?,
        })
    }

    pub fn signs_in(self) -> bool {
        matches!(self, Self::Mobile | Self::Email | Self::LoginName)
    }
}

/// How many known columns the row names, if it is a header.
pub fn as_header<'a>(cells: impl Iterator<Item = &'a str>) -> Option<usize> {
    let known: Vec<Column> = cells.filter_map(Column::named).collect();
    known.iter().any(|column| column.signs_in()).then_some(known.len())
}
