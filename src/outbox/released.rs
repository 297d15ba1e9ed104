//! Deprecated items, kept because a release made them public. Nothing in this crate may use them.

use super::Worker;

impl Worker {
    #[deprecated = "run the command `kaihu check`"]
    pub async fn probe_mail(&self) -> Result<(), String> {
        match self.ctx.app.settings.mail.url {
            Some(_) => self.probe_mail_server().await.map(drop),
            None => Ok(()),
        }
    }
}

pub(super) mod tencent {
    use crate::domain::time::Time;

    /// The `Authorization` header of a call to Tencent's SMS service.
    #[deprecated = "Kaihu no longer uses it"]
    pub fn authorization(secret_id: &str, secret_key: &str, host: &str, body: &str, now: Time) -> String {
        crate::clouds::tencent::authorization("sms", secret_id, secret_key, host, body, now)
    }
}
