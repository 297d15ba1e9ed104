//! What a field's type does not say: its example, its length and its values. One name means one thing in most places.

use serde_json::{Value, json};

use crate::domain::document::DocumentKind;
use crate::domain::news::{Detail, News, OutwardStanding};
use crate::domain::opening::{BankAccountKind, DeclineReason};
use crate::domain::partner::Api::{self, Channel, Member, Open, Wallet};

const MOBILE: &str = "19900020001";
const ID_NUMBER: &str = "110101199001029920";
/// Of `first-secret`, `second-secret`, `492817` and `730594`.
const PASSWORDS: [&str; 4] = [
    "1e58f56f31bf57de55b7018a754c9381",
    "6790b85f2b2e56123cbbb2f4993b32a6",
    "b3edd73e4674e75c7024f817d973ad99",
    "6c9bd4468588f9728aa101de9c3961d2",
];

fn example(value: impl Into<Value>) -> Value {
    json!({"examples": [value.into()]})
}

fn up_to(length: u16, value: &str) -> Value {
    json!({"examples": [value], "maxLength": length})
}

/// Only for a list that will not grow: a generated client refuses any other value.
fn one_of(values: Value, shown: impl Into<Value>) -> Value {
    json!({"examples": [shown.into()], "enum": values})
}

pub fn of_request(api: Api, name: &str) -> Value {
    match (api, name) {
        (_, "password") => json!({"examples": ["first-secret"], "minLength": 6, "maxLength": 128}),
        (_, "third_party_user_id") => up_to(50, "shop-1"),
        (_, "notify_url") => up_to(200, "https://shop.example/notify"),
        (_, "return_url") => up_to(256, "https://shop.example/back"),
        (_, "order_no" | "tradeNo") => up_to(64, "A-1001"),
        (_, "platformId") => up_to(64, "shop"),
        (_, "loginName") => up_to(50, "sample"),
        (_, "nickname" | "nickName") => up_to(50, "小测"),
        (_, "loginEmail" | "securityEmail") => up_to(50, "test@example.com"),
        (_, "jsCode") => up_to(200, "0a1b2c"),
        (_, "phoneCode") => up_to(200, "3d4e5f"),
        (_, "otp") => up_to(50, "123456"),
        (_, "is_borrower") => one_of(json!(["0", "1"]), "1"),
        (Open, "type") => one_of(json!(["0", "1", "2", "3"]), "0"),
        (Channel, "type") | (_, "idType" | "identityType") => one_of(json!(DocumentKind::ALL), "01"),
        (_, "mobile" | "mobileNo" | "loginMobile" | "mobileNum" | "oldMobileNum" | "key") => example(MOBILE),
        (_, "newMobileNum") => example("19900020002"),
        (_, "id_card" | "idNo" | "identityNo") => example(ID_NUMBER),
        (_, "real_name" | "customerName") => example("测试"),
        // Encrypted with the key of the guide's examples.
        (Wallet, "realName") => example("i4WUo8c6+XE="),
        (Wallet, "cardID") => example("RqE8MGwoqlICc/p6zoz0uGvpAyVoPOWS"),
        (_, "loginPassword" | "oldLoginPassword") => example(PASSWORDS[0]),
        (_, "newLoginPassword") => example(PASSWORDS[1]),
        (_, "payPassword" | "tradePassword" | "oldPayPassword" | "oldTradePassword") => example(PASSWORDS[2]),
        (_, "newPayPassword" | "newTradePassword") => example(PASSWORDS[3]),
        (_, "smsCode" | "verifyCode" | "firstSmsCode" | "secondSmsCode") => example("123456"),
        (_, "partner_id" | "appId" | "channel") => example("shop"),
        (_, "timestamp") => example("1803867300"),
        (_, "timeStamp") => example("1803867300000"),
        (_, "nonce") => up_to(200, "4821937"),
        (_, "sign" | "signature") => example("…"),
        (_, "limit") => example("100"),
        _ => of_either(name),
    }
}

pub fn of_answer(api: Api, name: &str) -> Value {
    match (api, name) {
        (Open, "code") | (_, "errcode") => example(0),
        (Member, "code") | (Open, "message") => example("OK"),
        (_, "code") => example("0000"),
        (_, "message") => example("Success"),
        (_, "reason" | "errmsg") => example("成功"),
        (_, "success" | "can_debit") => example(true),
        (_, "has_more") => example(false),
        (_, "next") => example("1"),
        (Wallet, "status") => one_of(json!(["OK#", "DIS", "BLI", "NEX"]), "OK#"),
        (_, "status") => one_of(json!([0, 1, 2, 3]), 3),
        (_, "userStatus") => one_of(json!([0, 1, 2]), 1),
        (_, "is_borrower" | "lockStatus" | "fundsStopStatus") => one_of(json!([0, 1]), 0),
        (_, "standing") => one_of(json!(OutwardStanding::ALL), "normal"),
        (_, "detail") => one_of(json!(Detail::ALL), "complete"),
        (_, "decline_reason") => json!({"enum": DeclineReason::ALL}),
        (_, "isRealName") => one_of(json!(["TRU", "FLS", "NAU"]), "TRU"),
        (_, "idCardType") => one_of(json!(DocumentKind::ALL), "01"),
        (Wallet, "type") => one_of(json!(BankAccountKind::ALL), "PERSONAL"),
        (_, "type" | "event") => example(News::FlowFinished.as_str()),
        (_, "third_party_user_id") => example("shop-1"),
        (_, "order_no" | "tradeNo") => example("A-1001"),
        (_, "url") => example("https://accounts.example/open-account/…"),
        (_, "id" | "flow_id") => example("…"),
        (_, "expires_at" | "occurred_at" | "createdAt") => example("2027-03-01T10:15:00+08:00"),
        (_, "createTime" | "mobileNoUpdateTime") => example("2027-03-01 10:15:00"),
        (_, "bank_card_number" | "accountId") => example("6200000000000005"),
        (_, "cap_fen") => example(5_000_000),
        (_, "expireIn") => example(604_800),
        (_, "mobileNo" | "mobileNum") => example(MOBILE),
        (_, "realName" | "accountName" | "userName") => example("测试"),
        (_, "name") => example("*试"),
        (_, "cardID") => example("11****19900102****"),
        (_, "nickname") => example("小测"),
        (_, "bank") => example("示例银行"),
        (_, "userType") => example("0"),
        (_, "userRegSource") => example("shop"),
        _ => of_either(name),
    }
}

fn of_either(name: &str) -> Value {
    match name {
        "htouhui_user_id" | "user_no" | "masterUserNo" => example("10000000001"),
        "userNo" => example("10000000002"),
        "uid" | "userId" | "referrerId" => example("0123456789abcdef0123456789abcdef"),
        "token" => example("TGT-…"),
        "verifyCodeId" => example("…"),
        "ends_on" => example("2028-02-29"),
        "email" => example("test@example.com"),
        "address" => example("示例路 1 号"),
        "headImageUrl" => example("https://shop.example/avatar.png"),
        "salesNo" => example("S001"),
        "services" => example("borrower"),
        _ => json!({}),
    }
}

/// The optional fields that a request's example has, by the end of its path.
pub fn shown(path: &str) -> &'static [&'static str] {
    match &path[path.rfind('/').unwrap_or(0)..] {
        "/openAccount" => &["real_name", "order_no"],
        "/users" | "/events" => &["limit"],
        "/verification-code" => &["mobile"],
        "/register-from-cp" | "/request-from-cp" => &["loginMobile", "loginPassword", "tradeNo"],
        "/activate" => &["userNo", "verifyCodeId", "verifyCode"],
        "/verify-password" => &["payPassword"],
        "/change-password" => &["oldPayPassword", "newPayPassword"],
        "/services" => &["services"],
        "/getUser" | "/{channel}" => &["uid"],
        "/modify" => &["salesNo"],
        "/identityNo" => &["type"],
        "/updateUserInfo" => &["nickname"],
        _ => &[],
    }
}

/// The one field whose meaning turns on the path.
pub fn key_at(path: &str) -> &'static str {
    match path {
        "/check/loginName" => "sample",
        "/check/email" => "test@example.com",
        "/check/identityNo" => ID_NUMBER,
        _ => MOBILE,
    }
}
