use reqwest::{Client, RequestBuilder};
use serde_json::{Value, json};
use url::Url;

use super::{Failure, PendingSignIn, Person, WECHAT, below, filled, unavailable};
use crate::config::{self, WeChatApp};
use crate::domain::mobile::Mobile;
use crate::outgoing;
use crate::start_error::StartError;

/// WeChat's `errcode` values for an invalid, a used and an expired code.
const BAD_CODE_ERRORS: [i64; 3] = [40029, 40163, 42003];

pub struct WeChat {
    http: Client,
    settings: config::WeChat,
}

/// A failure comes with HTTP 200, and `errcode` in the body.
async fn call(request: RequestBuilder) -> Result<Value, Failure> {
    let answer = super::json(request).await?;
    match answer["errcode"].as_i64().unwrap_or(0) {
        0 => Ok(answer),
        code if BAD_CODE_ERRORS.contains(&code) => Err(Failure::BadCode),
        40226 => Err(Failure::Blocked),
        40164 => Err(unavailable("errcode 40164: add this server's address to the app's list at WeChat")),
        code => Err(unavailable(format!("errcode {code}"))),
    }
}

/// An `openid` means something only together with its app.
fn subjects(app: &WeChatApp, answer: &Value) -> Result<Vec<String>, Failure> {
    if answer["is_snapshotuser"] == 1 {
        return Err(Failure::NotAPerson);
    }
    let in_app =
        format!("{} {}", app.app_id, filled(answer, "openid").ok_or_else(|| unavailable("it gave no openid"))?);
    Ok(filled(answer, "unionid").map(|id| format!("unionid {id}")).into_iter().chain([in_app]).collect())
}

impl WeChat {
    pub(super) fn new(settings: config::WeChat) -> Result<Self, StartError> {
        Ok(Self { http: outgoing::client()?, settings })
    }

    pub(super) fn app_for(&self, is_inside_wechat: bool) -> Option<&WeChatApp> {
        if is_inside_wechat { &self.settings.official_account } else { &self.settings.web }.as_ref()
    }

    fn app_of(&self, trip: &PendingSignIn) -> Result<&WeChatApp, Failure> {
        self.app_for(trip.is_inside_wechat).ok_or_else(|| unavailable("no app is set up for this browser"))
    }

    fn api(&self, path: &str) -> Url {
        below(&self.settings.api_endpoint, path)
    }

    /// WeChat requires the parameters in this order, and the `#wechat_redirect` fragment.
    pub(super) fn authorize_url(&self, trip: &PendingSignIn) -> Result<Url, Failure> {
        let (path, scope) = match trip.is_inside_wechat {
            true => ("/connect/oauth2/authorize", "snsapi_userinfo"),
            false => ("/connect/qrconnect", "snsapi_login"),
        };
        let mut url = below(&self.settings.authorize_endpoint, path);
        url.query_pairs_mut().extend_pairs([
            ("appid", self.app_of(trip)?.app_id.as_str()),
            ("redirect_uri", &trip.redirect_uri),
            ("response_type", "code"),
            ("scope", scope),
            ("state", &trip.state),
        ]);
        url.set_fragment(Some("wechat_redirect"));
        Ok(url)
    }

    async fn exchange(&self, app: &WeChatApp, path: &str, code: (&str, &str)) -> Result<Vec<String>, Failure> {
        let query =
            [("appid", app.app_id.as_str()), ("secret", &app.secret), code, ("grant_type", "authorization_code")];
        subjects(app, &call(self.http.get(self.api(path)).query(&query)).await?)
    }

    pub(super) async fn identify(&self, trip: &PendingSignIn, code: &str) -> Result<Vec<String>, Failure> {
        self.exchange(self.app_of(trip)?, "/sns/oauth2/access_token", ("code", code)).await
    }

    pub fn mini_program(&self) -> Option<MiniProgram<'_>> {
        self.settings.mini_program.as_ref().map(|app| MiniProgram { wechat: self, app })
    }
}

pub struct MiniProgram<'a> {
    wechat: &'a WeChat,
    app: &'a WeChatApp,
}

impl MiniProgram<'_> {
    pub async fn identify(&self, js_code: &str) -> Result<Person, Failure> {
        let subjects = self.wechat.exchange(self.app, "/sns/jscode2session", ("js_code", js_code)).await?;
        Ok(Person { provider: WECHAT.into(), subjects })
    }

    /// The access token is not cached, since WeChat's `stable_token` returns the same one each time.
    pub async fn mobile(&self, phone_code: &str) -> Result<Mobile, Failure> {
        let Self { wechat, app } = self;
        let credentials = json!({"grant_type": "client_credential", "appid": app.app_id, "secret": app.secret});
        let token = call(wechat.http.post(wechat.api("/cgi-bin/stable_token")).json(&credentials)).await?;
        let token = filled(&token, "access_token").ok_or_else(|| unavailable("it gave no access token"))?;
        let request =
            wechat.http.post(wechat.api("/wxa/business/getuserphonenumber")).query(&[("access_token", token)]);
        let phone = call(request.json(&json!({"code": phone_code}))).await?["phone_info"].take();
        if phone["watermark"]["appid"] != app.app_id {
            return Err(Failure::BadCode);
        }
        // WeChat documents the country code as text, but sometimes sends a number.
        let country = phone["countryCode"].to_string().replace('"', "");
        let number = format!("+{country}{}", filled(&phone, "purePhoneNumber").unwrap_or_default());
        Mobile::parse(&number).map_err(|_| Failure::BadCode)
    }
}
