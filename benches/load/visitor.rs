//! A browser: it keeps cookies, follows redirects, and sends a form's hidden fields.

use std::collections::BTreeMap;

use super::client::{Connection, between};

#[derive(Clone, Default)]
pub struct Visitor {
    pub cookies: BTreeMap<String, String>,
    path: String,
    pub page: String,
}

impl Visitor {
    pub fn header(&self) -> String {
        let cookies: Vec<_> = self.cookies.iter().map(|(name, value)| format!("{name}={value}")).collect();
        format!("Cookie: {}\r\n", cookies.join("; "))
    }

    async fn send(&mut self, connection: &mut Connection, method: &str, body: &str) {
        let headers = self.header() + "Content-Type: application/x-www-form-urlencoded\r\n";
        self.page = connection.send(&format!("{method} {}", self.path), &headers, body).await.to_owned();
        for cookie in self.page.split("\r\nset-cookie: ").skip(1) {
            let (name, value) = cookie.split(';').next().unwrap().split_once('=').unwrap();
            self.cookies.insert(name.into(), value.into());
        }
        self.cookies.retain(|_, value| !value.is_empty());
        if let Some(next) = between(&self.page, "\r\nlocation: ", '\r').filter(|to| to.starts_with('/')) {
            Box::pin(self.get(connection, next.to_owned())).await;
        }
    }

    pub async fn get(&mut self, connection: &mut Connection, path: String) {
        self.path = path;
        self.send(connection, "GET", "").await;
    }

    /// The form that has the first of `fields`, which are encoded.
    pub async fn submit(&mut self, connection: &mut Connection, fields: &str) -> Option<()> {
        let first = format!("name=\"{}\"", fields.split('=').next()?);
        let form = self.page.split("<form").skip(1).find(|form| form.contains(&first))?;
        let mut body = fields.to_owned();
        for input in form.split("<input type=\"hidden\"").skip(1) {
            let (name, value) = (between(input, "name=\"", '"')?, between(input, "value=\"", '"')?);
            if !fields.starts_with(&format!("{name}=")) {
                body += &format!("&{name}={value}");
            }
        }
        self.send(connection, "POST", &body).await;
        Some(())
    }
}
