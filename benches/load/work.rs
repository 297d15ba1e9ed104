//! Each kind of work, and how to know that it succeeded.

use std::cell::{Cell, RefCell};

use kaihu::service::{Clock, SystemClock};
use serde_json::json;

use super::client::{Connection, between};
use super::server::{Installation, id_card, mobile};
use super::visitor::Visitor;

/// Enough that none reaches the limit on a user's sessions.
const SIGNING_IN: usize = 400;
const SIGNED_IN: usize = 64;
const FORM: &str = "Content-Type: application/x-www-form-urlencoded\r\n";

#[derive(Clone, Copy, Debug)]
pub enum Work {
    SignIn,
    GetUser,
    Profile,
    Cas,
    /// One session that enters a site over and over, whose old tickets must be dropped as fast.
    CasOfOneUser,
    Opening,
    /// From the merchant's request to the browser's return.
    Payment,
    /// Only the user's confirming of a payment whose page is open already, and its notification.
    Confirmation,
    OidcCode,
    UserInfo,
}

/// An installation's users who have a password, a session or a token.
pub struct Crowd<'a> {
    site: &'a Installation,
    cookies: Vec<String>,
    client: String,
    tokens: Vec<String>,
    /// The partner's id and the browser of users who have opened an account.
    payers: RefCell<Vec<(String, Visitor)>>,
    /// Browsers that show a payment which is waiting to be confirmed.
    at_payment_pages: RefCell<Vec<Visitor>>,
    /// Counts every call, so that rounds go on to new users.
    calls: Cell<usize>,
}

pub async fn get_user(site: &Installation, connection: &mut Connection, n: usize) -> bool {
    let body = format!(r#"{{"mobileNo":"{}"}}"#, mobile(site.scattered(n)));
    connection.send("POST /user/info/getUser", &site.credentials, &body).await.contains("idCardNo")
}

impl<'a> Crowd<'a> {
    pub async fn gather(site: &'a Installation, port: u16) -> Self {
        let mut crowd = Self {
            site,
            cookies: Vec::new(),
            client: String::new(),
            tokens: Vec::new(),
            payers: RefCell::default(),
            at_payment_pages: RefCell::default(),
            calls: Cell::new(0),
        };
        let connection = &mut Connection::open(port).await.unwrap();
        for n in 0..SIGNING_IN {
            let user = json!({"loginName": format!("bench{n}"), "password": "123456", "mobile": format!("198{n:08}")});
            connection.send("POST /user/pw/regist", &site.credentials, &user.to_string()).await;
        }
        for n in 0..SIGNED_IN {
            crowd.cookies.push(crowd.sign_in(connection, n).await.unwrap());
        }
        crowd
    }

    /// Adds an OpenID Connect client, which the signed-in users allow.
    pub async fn with_tokens(mut self, port: u16) -> Self {
        self.client = self.site.add_partner("client", "--api oidc --redirect-uri");
        tokio::time::sleep(std::time::Duration::from_secs(1)).await;
        let connection = &mut Connection::open(port).await.unwrap();
        // Other users than those who fetch codes, whose older tokens are dropped.
        for n in 0..SIGNED_IN * 2 {
            let cookie = match self.cookies.get(n) {
                Some(cookie) => cookie.clone(),
                None => self.sign_in(connection, n).await.unwrap(),
            };
            let mut visitor = Visitor::default();
            visitor.cookies.insert("TGT".into(), between(&cookie, "TGT=", ';').unwrap().into());
            visitor.get(connection, self.authorize()).await;
            visitor.submit(connection, "allow=1").await.unwrap();
            let token = self.oidc_code(connection, &cookie).await.unwrap();
            self.tokens.extend((n >= SIGNED_IN).then(|| format!("Authorization: Bearer {token}\r\n")));
        }
        self
    }

    pub async fn does(&self, work: Work, connection: &mut Connection) -> bool {
        let n = self.calls.replace(self.calls.get() + 1);
        let cookie = &self.cookies[n % SIGNED_IN];
        match work {
            Work::SignIn => self.sign_in(connection, SIGNED_IN * 2 + n % (SIGNING_IN - SIGNED_IN * 2)).await.is_some(),
            Work::GetUser => get_user(self.site, connection, n).await,
            Work::Profile => connection.send("GET /profile", cookie, "").await.contains("198****"),
            Work::Cas => self.cas(connection, cookie).await.is_some(),
            Work::CasOfOneUser => self.cas(connection, &self.cookies[0]).await.is_some(),
            Work::Opening => self.open_account(connection, self.site.users + n).await.is_some(),
            Work::Payment => confirm(self.ask_for_payment(connection, n).await, connection).await.is_some(),
            Work::Confirmation => {
                let user = self.at_payment_pages.borrow_mut().pop();
                confirm(user, connection).await.is_some()
            }
            Work::OidcCode => self.oidc_code(connection, cookie).await.is_some(),
            Work::UserInfo => {
                connection.send("GET /oidc/userinfo", &self.tokens[n % SIGNED_IN], "").await.contains("+86198")
            }
        }
    }

    /// Gives a browser's header.
    async fn sign_in(&self, connection: &mut Connection, n: usize) -> Option<String> {
        let login = format!("username=bench{n}&password=123456");
        let answer = connection.send("POST /cas/v1/tickets", &self.site.credentials, &login).await;
        Some(format!("Cookie: TGT=TGT-{}; browser=bench\r\n", between(answer, "TGT-", '\r')?))
    }

    async fn cas(&self, connection: &mut Connection, cookie: &str) -> Option<()> {
        let service = &self.site.partner.url;
        let redirect = connection.send(&format!("GET /cas/login?service={service}"), cookie, "").await;
        let validation =
            format!("GET /cas/serviceValidate?service={service}&ticket={}", between(redirect, "ticket=", '\r')?);
        connection.send(&validation, "", "").await.contains("authenticationSuccess").then_some(())
    }

    fn authorize(&self) -> String {
        format!(
            "/oidc/authorize?client_id=client&response_type=code&scope=openid+phone&redirect_uri={}",
            self.site.partner.url
        )
    }

    /// Gives the access token.
    async fn oidc_code(&self, connection: &mut Connection, cookie: &str) -> Option<String> {
        let redirect = connection.send(&format!("GET {}", self.authorize()), cookie, "").await;
        let code = between(between(redirect, "location: ", '\r')?, "code=", '&')?;
        let form = format!("grant_type=authorization_code&code={code}&redirect_uri={}", self.site.partner.url);
        let answer = connection.send("POST /oidc/token", &format!("{}{FORM}", self.client), &form).await;
        between(answer, "\"access_token\":\"", '"').filter(|_| answer.contains("id_token")).map(str::to_owned)
    }

    async fn open_account(&self, connection: &mut Connection, n: usize) -> Option<()> {
        let Installation { partner, credentials, .. } = self.site;
        let (mobile, id) = (mobile(n), format!("u{n}"));
        let user = json!({"mobile": mobile, "password": "a benchmark", "third_party_user_id": id});
        let registered = connection.send("POST /openapi/user/register", credentials, &user.to_string()).await;
        let request = json!({
            "htouhui_user_id": between(registered, "\"htouhui_user_id\":\"", '"')?, "third_party_user_id": id,
            "id_card": id_card(n), "real_name": "测试", "notify_url": partner.url, "return_url": partner.url,
        });
        let asked = connection.send("POST /openapi/user/openAccount", credentials, &request.to_string()).await;
        let url = between(asked, "\"url\":\"http://", '"')?;
        let (path, mut user) = (url[url.find('/')?..].to_owned(), Visitor::default());
        user.get(connection, path).await;
        user.submit(connection, "step=prove").await?;
        user.submit(connection, &format!("code={}", partner.hear_of(&format!("+86{mobile}")).await?)).await?;
        for step in ["bank_card=6200000000000005&agree=on", "pay_password=492817&pay_password_confirm=492817"] {
            user.submit(connection, step).await?;
        }
        let ends_on = SystemClock.now().date(time::UtcOffset::UTC) + time::Duration::days(30);
        user.submit(connection, &format!("pay_password=492817&amount_cap=1000&ends_on={ends_on}")).await?;
        let is_open = partner.hear_of(&id).await? == "3";
        self.payers.borrow_mut().push((id, user));
        is_open.then_some(())
    }

    /// Opens more payments' pages than a round of `Work::Confirmation` can confirm.
    pub async fn open_payment_pages(&self, port: u16) {
        let connection = &mut Connection::open(port).await.unwrap();
        while self.at_payment_pages.borrow().len() < 250 * std::thread::available_parallelism().unwrap().get() {
            let user = self.ask_for_payment(connection, self.calls.replace(self.calls.get() + 1)).await;
            self.at_payment_pages.borrow_mut().push(user.unwrap());
        }
    }

    /// Gives the payer's browser, at the payment's page. Openings must have been made first.
    async fn ask_for_payment(&self, connection: &mut Connection, n: usize) -> Option<Visitor> {
        let (Installation { partner, credentials, .. }, payers) = (self.site, self.payers.borrow().len());
        let (id, mut user) = self.payers.borrow()[n % payers].clone();
        let request = json!({
            "third_party_user_id": id, "order_no": n, "amount": "12.50", "purpose": "payment", "description": "测试",
            "notify_url": partner.url, "return_url": partner.url,
        });
        let asked = connection.send("POST /openapi/payment/confirm", credentials, &request.to_string()).await;
        let url = between(asked, "\"url\":\"http://", '"')?;
        let path = url[url.find('/')?..].to_owned();
        user.get(connection, path).await;
        Some(user)
    }
}

async fn confirm(user: Option<Visitor>, connection: &mut Connection) -> Option<()> {
    let mut user = user?;
    user.submit(connection, "pay_password=492817").await?;
    user.page.contains("state=confirmed").then_some(())
}
