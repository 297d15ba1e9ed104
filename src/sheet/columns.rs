use crate::domain::input;
use crate::domain::person::Item;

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
        PasswordHash = "password_hash",
        Salt = "salt",
        Active = "active",
        Disabled = "disabled",
        Blacklisted = "blacklisted",
        BirthDate = "birth_date",
        ValidFrom = "id_valid_from",
        ValidUntil = "id_valid_until",
        LongTerm = "id_long_term",
        Nationality = "nationality",
        Sex = "sex",
        Occupation = "occupation",
        Residence = "residence",
        BankCard = "bank_card",
        BankName = "bank_name",
        BankAccountNo = "bank_account_no",
        BankMobile = "bank_mobile",
        AccountOpenedAt = "account_opened_at",
        TradePasswordSet = "trade_password_set",
        PayPasswordHash = "pay_password_hash",
        PaySalt = "pay_salt",
        MandateCap = "mandate_cap",
        MandateEndsOn = "mandate_ends_on",
        NotifyUrl = "notify_url",
        SecondFactor = "second_factor",
        MustChangePassword = "must_change_password",
    }
}

impl Column {
    pub fn named(heading: &str) -> Option<Self> {
        let name = squeezed(heading);
        Self::exactly(heading)
            .or_else(|| Self::ALL.iter().copied().find(|it| it.other_names().split(' ').any(|other| other == name)))
            .filter(|_| !name.is_empty())
    }

    /// Finds a column by our own name for it, ignoring synonyms.
    pub fn exactly(heading: &str) -> Option<Self> {
        let name = squeezed(heading);
        Self::ALL.iter().copied().find(|column| column.as_str().bytes().filter(|byte| *byte != b'_').eq(name.bytes()))
    }

    fn other_names(self) -> &'static str {
        match self {
            Self::Mobile => {
                "手机号 手机号码 手机 联系电话 联系手机 电话 电话号码 移动电话 注册手机号 绑定手机 用户手机号 phone phonenumber phoneno phonenum mobileno mobilenum mobilenumber mobilephone cellphone tel telephone userphone usermobile"
            }
            Self::Email => "邮箱 电子邮箱 电子邮件 邮箱地址 邮件 邮件地址 用户邮箱 mail emailaddress useremail",
            Self::LoginName => "登录名 用户名 账号 帐号 登录账号 用户账号 username login userlogin account accountname",
            Self::Nickname => "昵称 用户昵称 nick displayname",
            Self::RealName => "姓名 真实姓名 客户姓名 用户姓名 truename fullname",
            Self::IdType => "证件类型 idcardtype certtype",
            Self::IdCard => "身份证 身份证号 身份证号码 证件号 证件号码 idno idnumber idcardno idcardnumber certno",
            Self::IdCountry => "证件国别",
            Self::UserNo => "用户号",
            Self::CreatedAt => {
                "注册时间 注册日期 创建时间 创建日期 created createtime createdtime createdate createddate datejoined registeredat regtime registertime gmtcreate userregistered"
            }
            Self::Standing => "状态 账号状态 帐号状态 账户状态 用户状态 status accountstatus userstatus",
            Self::Locked => "锁定 是否锁定 islocked",
            Self::FundsStopped => "止付 是否止付",
            Self::MobileVerified => "phoneverified phonenumberverified 手机已验证",
            Self::EmailVerified => "emailconfirmed 邮箱已验证",
            Self::PasswordHash => {
                "密码 登录密码 密码哈希 password passwd pwd userpass hashedpassword encryptedpassword passworddigest"
            }
            Self::Salt => "盐 盐值 密码盐 passwordsalt",
            Self::Active => "是否启用 启用 是否有效 isactive enabled isenabled",
            Self::Disabled => "是否禁用 禁用 是否停用 isdisabled",
            Self::Blacklisted => "黑名单 是否黑名单 isblacklisted banned isbanned",
            Self::BirthDate => "出生日期 dateofbirth",
            Self::ValidFrom => "证件起始日期 证件签发日期 证件有效期起 签发日期 有效期起 issuedate",
            Self::ValidUntil => "证件到期日 证件截止日期 证件有效期 证件有效期止 有效期至 有效期止 expirydate",
            Self::LongTerm => "长期有效 是否长期",
            Self::Nationality => "国籍",
            Self::Sex => "性别 gender",
            Self::Occupation => "职业",
            Self::Residence => "经常居住地 住所地 居住地址",
            Self::BankCard => {
                "银行卡号 银行卡 绑定银行卡 绑定卡号 银行卡号码 cardno cardnumber bankcardno bankcardnumber"
            }
            Self::BankName => "开户行 开户银行 银行名称 所属银行 发卡行 银行 bank",
            Self::BankAccountNo => {
                "电子账号 二类户 二类户账号 电子帐号 电子账户 电子账户号 存管账号 存管账户 银行电子账号 bankaccountnumber"
            }
            Self::BankMobile => {
                "银行预留手机号 预留手机号 预留手机 银行预留手机 bankphone reservedmobile reservedphone"
            }
            Self::AccountOpenedAt => "开户时间 开户日期 accountopened accountopendate openedat",
            Self::TradePasswordSet => {
                "已设置交易密码 是否设置交易密码 是否已设置交易密码 已设交易密码 是否设置支付密码"
            }
            Self::PayPasswordHash => "支付密码 交易密码 支付密码哈希 paypassword paypwd paymentpassword tradepassword",
            Self::PaySalt => "支付密码盐 支付密码盐值 交易密码盐 paypasswordsalt",
            Self::MandateCap => {
                "授权金额 授权金额(元) 授权额度 授权额度(元) 授权限额 单笔限额 单笔限额(元) amountcap mandatecap(yuan) mandateamount"
            }
            Self::MandateEndsOn => {
                "授权到期日 授权到期日期 授权截止日 授权截止日期 授权有效期至 endson mandateexpiry mandateenddate"
            }
            Self::NotifyUrl => "通知地址 回调地址 异步通知地址 callbackurl",
            Self::SecondFactor => {
                "两步验证 二次验证 totp totpsecret otpsecret totpenabled mfaenabled 2fa twofactorenabled"
            }
            Self::MustChangePassword => "强制改密 需修改密码 forcepasswordchange passwordexpired",
            Self::Partner => "商户 商户号 合作平台 merchant merchantid partnerid",
            Self::PartnerUserId => "商户用户编号 商户用户id 商户用户号 merchantuserid partneruserid",
            Self::Uid | Self::PasswordMd5 | Self::PayPasswordMd5 | Self::PasswordBcrypt => "",
        }
    }

    /// Every column but those of items that the operator does not collect, which are neither read nor written.
    pub(crate) fn in_use(collected: &[Item]) -> impl Iterator<Item = Self> {
        let item = |column| match column {
            Self::ValidFrom | Self::ValidUntil | Self::LongTerm => Some(Item::Validity),
            Self::Nationality | Self::Sex => Some(Item::Nationality),
            Self::Occupation => Some(Item::Occupation),
            Self::Residence => Some(Item::Residence),
            _ => None,
        };
        Self::ALL.iter().copied().filter(move |column| item(*column).is_none_or(|item| collected.contains(&item)))
    }

    pub fn signs_in(self) -> bool {
        matches!(self, Self::Mobile | Self::Email | Self::LoginName)
    }
}

/// Normalises a heading: drops case, width, spaces, separators and a hint such as （必填）, "required".
/// A note that changes the meaning, such as （紧急联系人）, "emergency contact", is kept.
fn squeezed(heading: &str) -> String {
    let whole = input::compact(&input::excerpt(heading, 100)).unwrap_or_default().to_lowercase();
    let (name, note) = whole.split_once(['(', '[', '【']).unwrap_or((&whole, ""));
    let is_only_advice = note.contains(|it: char| it.is_ascii_digit()) && !note.contains(['人', '备'])
        || "必 选填 可选 可空 唯一 格式 文本 是/否 加密 required optional unique format text yyyy yes/no y/n"
            .split(' ')
            .any(|word| note.contains(word));
    if is_only_advice { name } else { &whole }.replace(['_', '*', '"', '\'', '`', ':'], "")
}

/// Whether a heading of amounts names a unit other than the yuan.
pub fn names_another_unit(heading: &str) -> bool {
    ["分", "万", "千", "fen", "cent"].iter().any(|unit| heading.to_lowercase().contains(unit))
}

pub fn same_heading(named: &str, heading: &str) -> bool {
    named.trim() == heading.trim()
        || (!named.contains(['(', '（']) && !squeezed(named).is_empty() && squeezed(named) == squeezed(heading))
}

/// Whether dropping a column of this name could let in someone who was barred, shut out someone who was not, or lose
/// someone's bank account or authorisation.
pub fn seems_to_matter(heading: &str) -> bool {
    let name = squeezed(heading);
    let has_any = |words: &str| words.split(' ').any(|word| name.contains(word));
    let own_words = name.replace("account", "");
    let is_a_log =
        "last time date count changed 时间 日期 次数 最后 最近".split(' ').any(|word| own_words.contains(word))
            || name.ends_with("ip");
    has_any(
        "lock 锁 delete delflag isdel 删除 注销 banned black 黑名单 冻结 frozen 禁用 停用 封禁 封号 拉黑 可用 disable suspend freeze 禁止 销户 正常",
    ) || (!is_a_log
        && has_any(
            "pass pwd 密码 口令 salt 盐 hash status 状态 active enable phone mobile 手机 电话 mail 邮箱 idcard 证件 身份证 login 登录名 username 账号 帐号 valid 有效 credential sfz identityn",
        ))
        || has_any(
            "bank 银行 卡号 开户 存管 电子账 授权 代扣 解约 签约 撤销 终止 revoke cancel terminat mandate authoris authoriz cardn accountno accountnum acctno",
        )
        || name.ends_with("state")
        || ["pw", "isban", "activated", "statecode"].contains(&name.as_str())
        || name.split_once(['(', '[', '【']).is_some_and(|(bare, _)| Column::named(bare).is_some())
}
