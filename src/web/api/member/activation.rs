//! Activating a pre-opened user.

use rocket::{post, routes};
use serde::Serialize;
use utoipa::ToSchema;

use super::envelope::Envelope;
use super::users::{ACTIVE, code_answer};
use crate::domain::identifier::Identifier;
use crate::domain::partner::Api;
use crate::domain::password::Password;
use crate::domain::user;
use crate::service::doors::member::{self, Activation};
use crate::web::api::choices;
use crate::web::api::endpoint::Endpoint;
use crate::web::api::examples::{FIRST_PIN_MD5, HOSTED_USER_NO, example};
use crate::web::api::text::Text;
use crate::web::api::wire::WireRequest;
use crate::web::machinery::call::{Body, Call};

pub fn endpoints() -> Vec<Endpoint> {
    vec![
        Endpoint::new::<ActivateRequest, Activated>(
            routes![activate],
            Text("Set a pre-opened user's payment password", "为预开户用户设置支付密码"),
        )
        .showing(&["userNo", "verifyCodeId", "verifyCode"]),
    ]
}

wire_request!(ActivateRequest {
    /// Give this, `identifier`, or both if they name the same user.
    /// 与 `identifier` 至少传一个；都传时须指向同一用户。
    user_no: Optional = "userNo" => example(HOSTED_USER_NO),
    /// A mobile, email, login name or document number.
    /// 手机号、邮箱、登录名或证件号码。
    identifier: Optional = "identifier",
    /// MD5 hex; differs from the login password.
    /// 十六进制 MD5，不得与登录密码相同。
    pay_password: Required = "payPassword" => example(FIRST_PIN_MD5),
    /// With `verifyCode`. May be left out only for a user whom you created.
    /// 与 `verifyCode` 一起传入。只有您创建的用户可以不传。
    code_id: Optional = "verifyCodeId" => example("…"),
    /// Six digits, sent to one of the user's contacts.
    /// 6 位数字，发往该用户的某个联系方式。
    code: Optional = "verifyCode" => example("123456"),
});

#[derive(Serialize, ToSchema)]
#[serde(rename_all = "camelCase")]
struct Activated {
    #[schema(examples(json!(HOSTED_USER_NO)))]
    user_no: String,
    /// 1: active.
    /// 1 表示已激活。
    #[schema(inline, value_type = choices::UserStatus)]
    user_status: u8,
}

#[post("/user/activate", data = "<body>")]
async fn activate(call: Call, body: Body) -> Envelope<Activated> {
    let activated = async {
        let ctx = call.partner(Api::Member).await?;
        let request = ActivateRequest::read(&body.json()?);
        let activation = Activation {
            pay_password: request.pay_password.parse(Password::from_md5)?,
            code: code_answer(&request.code_id, &request.code)?,
            user_no: request.user_no.parse(user::parse_user_no)?,
            identifier: request.identifier.parse(|typed| Identifier::readings(typed, ctx.app.today()))?,
        };
        Ok(Activated { user_no: member::activate(&ctx, activation).await?, user_status: ACTIVE })
    };
    Envelope(activated.await)
}
