//! A browser without JavaScript. It sends only what the page's own forms hold.

use std::collections::BTreeMap;

use reqwest::header::HeaderMap;
use reqwest::{Method, RequestBuilder};
use scraper::{ElementRef, Html, Selector};

use super::*;

/// A clone is another tab, or the page that Back returns to.
#[derive(Clone)]
pub struct Browser<'a> {
    pub site: &'a Site,
    /// If there is one, it and `site` take turns, request by request.
    pub other_instance: Option<&'a Site>,
    pub language: &'static str,
    pub agent: Option<&'static str>,
    pub cookies: BTreeMap<String, String>,
    /// A path here, or the whole URL once the browser has left for a partner.
    pub url: String,
    pub status: u16,
    pub headers: HeaderMap,
    pub body: String,
    /// Whether the page is the direct answer to a POST, which Reload would send again.
    pub is_posted: bool,
    /// If this is set, every form is also sent wrongly: see `erring`.
    pub errs_beside: Option<Bystanders>,
}

/// A form as a person has filled it in.
#[derive(Clone)]
pub struct Filled {
    /// Its `data-form`.
    pub name: String,
    pub action: String,
    pub fields: BTreeMap<String, String>,
    /// The names of the fields that take any text.
    pub typed: Vec<String>,
    pub is_a_query: bool,
    pub files: Vec<(String, Vec<u8>)>,
}

fn select<'a>(within: ElementRef<'a>, selector: &str) -> Vec<ElementRef<'a>> {
    within.select(&Selector::parse(selector).unwrap()).collect()
}

impl<'a> Browser<'a> {
    pub fn new(site: &'a Site) -> Self {
        Self {
            site,
            other_instance: None,
            language: "en",
            agent: None,
            cookies: BTreeMap::new(),
            url: String::new(),
            status: 0,
            headers: HeaderMap::new(),
            body: String::new(),
            is_posted: false,
            errs_beside: None,
        }
    }

    fn local(&self, url: &str) -> Option<String> {
        let path = url
            .strip_prefix(BASE_URL)
            .or_else(|| url.strip_prefix(&format!("{}/", self.site.origin)).map(|_| &url[self.site.origin.len()..]));
        Some(path.unwrap_or(url)).filter(|path| path.starts_with('/')).map(str::to_owned)
    }

    pub fn request(&self, method: Method, url: &str) -> RequestBuilder {
        let cookies: Vec<String> = self.cookies.iter().map(|(name, value)| format!("{name}={value}")).collect();
        let request = self.site.http.request(method, self.site.url(&self.local(url).unwrap()));
        let request = self.agent.into_iter().fold(request, |request, agent| request.header("User-Agent", agent));
        request
            .header("Accept", "text/html")
            .header("Accept-Language", self.language)
            .header("Cookie", cookies.join("; "))
    }

    /// Follows redirects for as long as they stay on the site.
    pub async fn send(&mut self, mut request: RequestBuilder) -> &mut Self {
        for _ in 0..10 {
            let (client, built) = request.build_split();
            let built = built.unwrap();
            self.is_posted = built.method() == Method::POST;
            let response = client.execute(built).await.unwrap();
            for cookie in response.headers().get_all("Set-Cookie") {
                let (name, value) = cookie.to_str().unwrap().split(';').next().unwrap().split_once('=').unwrap();
                self.cookies.insert(name.into(), value.into());
                self.cookies.retain(|_, value| !value.is_empty());
            }
            self.url = self.local(response.url().as_str()).unwrap();
            (self.status, self.headers) = (response.status().as_u16(), response.headers().clone());
            self.body = response.text().await.unwrap();
            assert!(self.status != 500, "a fault at {}", self.url);
            assert!(!self.body.contains("<marquee"), "someone's text became markup at {}", self.url);
            self.site.pages_seen.lock().unwrap().extend(self.attributes("body", "data-page"));
            if let Some(other) = &mut self.other_instance {
                std::mem::swap(&mut self.site, other);
            }
            match self.header("Location") {
                location if location.is_empty() => return self,
                location if self.local(&location).is_some() => request = self.request(Method::GET, &location),
                elsewhere => {
                    self.url = elsewhere;
                    return self;
                }
            }
        }
        panic!("too many redirects at {}", self.url);
    }

    pub async fn get(&mut self, url: &str) -> &mut Self {
        self.send(self.request(Method::GET, url)).await
    }

    pub async fn reload(&mut self) -> &mut Self {
        self.get(&self.url.clone()).await
    }

    pub async fn follow(&mut self, text: &str) -> &mut Self {
        let href = {
            let html = Html::parse_document(&self.body);
            let link = select(html.root_element(), "a")
                .into_iter()
                .find(|link| link.text().collect::<String>().contains(text));
            link.unwrap_or_else(|| panic!("no link {text:?} in: {}", self.text())).attr("href").unwrap().to_owned()
        };
        self.get(&href).await
    }

    /// The action and fields of the first form that can hold `values`. A hidden value picks its form.
    pub fn form(&self, values: &[(&str, &str)]) -> (String, BTreeMap<String, String>) {
        let Filled { action, fields, .. } = self.fill(values);
        (action, fields)
    }

    pub fn fill(&self, values: &[(&str, &str)]) -> Filled {
        let html = Html::parse_document(&self.body);
        let is_fixed =
            |control: &ElementRef| control.attr("type") == Some("hidden") || control.value().name() == "button";
        let takes = |form: &ElementRef, (name, value): &(&str, &str)| {
            select(*form, &format!("[name='{name}']"))
                .iter()
                .any(|control| !is_fixed(control) || control.attr("value") == Some(value))
        };
        let form = select(html.root_element(), "main form")
            .into_iter()
            .find(|form| values.iter().all(|pair| takes(form, pair)));
        let form = form.unwrap_or_else(|| panic!("no form for {values:?} at {} in: {}", self.url, self.text()));
        self.filled(form, values)
    }

    /// The form with this `data-form`, wherever it is on the page.
    pub fn fill_named(&self, name: &str, values: &[(&str, &str)]) -> Filled {
        let html = Html::parse_document(&self.body);
        let form = select(html.root_element(), &format!("[data-form='{name}']")).pop();
        self.filled(form.unwrap_or_else(|| panic!("no form {name} at {} in: {}", self.url, self.text())), values)
    }

    fn filled(&self, form: ElementRef, values: &[(&str, &str)]) -> Filled {
        let mut fields = BTreeMap::new();
        for control in select(form, "input[name]:not([type=checkbox], [type=radio]), input[checked], select, textarea")
        {
            let chosen = [select(control, "option[selected]"), select(control, "option"), vec![control]].concat()[0];
            let value = chosen.attr("value").map_or_else(|| chosen.text().collect(), str::to_owned);
            fields.insert(control.attr("name").unwrap().to_owned(), value);
        }
        fields.extend(values.iter().map(|(name, value)| (name.to_string(), value.to_string())));
        let typed =
            select(form, "input[name]:not([type=hidden], [type=checkbox], [type=radio], [type=file]), textarea");
        Filled {
            name: form.attr("data-form").unwrap_or_default().to_owned(),
            action: form.attr("action").unwrap_or(&self.url).to_owned(),
            typed: typed.iter().map(|control| control.attr("name").unwrap().to_owned()).collect(),
            is_a_query: form.attr("method") != Some("post"),
            files: Vec::new(),
            fields,
        }
    }

    pub async fn submit(&mut self, values: &[(&str, &str)]) -> &mut Self {
        self.send_form(self.fill(values)).await
    }

    pub async fn send_form(&mut self, form: Filled) -> &mut Self {
        match self.errs_beside.clone() {
            Some(bystanders) => Box::pin(self.send_with_mistakes(form, bystanders)).await,
            None => self.send_plainly(&form).await,
        }
    }

    pub async fn send_plainly(&mut self, Filled { action, fields, files, is_a_query, .. }: &Filled) -> &mut Self {
        let request = self.request(if *is_a_query { Method::GET } else { Method::POST }, action);
        if files.is_empty() {
            return self.send(if *is_a_query { request.query(fields) } else { request.form(fields) }).await;
        }
        let part = |name: &str| format!("--cut\r\nContent-Disposition: form-data; name=\"{name}\"");
        let texts = fields.iter().filter(|(name, _)| files.iter().all(|(field, _)| field != *name));
        let head: String = texts.map(|(name, value)| format!("{}\r\n\r\n{value}\r\n", part(name))).collect();
        let mut body = head.into_bytes();
        for (field, file) in files {
            body.extend([format!("{}; filename=\"upload\"\r\n\r\n", part(field)).as_bytes(), file, b"\r\n"].concat());
        }
        body.extend(b"--cut--\r\n");
        self.send(request.header("Content-Type", "multipart/form-data; boundary=cut").body(body)).await
    }

    /// Presses a risky button, and says yes to its question.
    pub async fn confirm(&mut self, values: &[(&str, &str)]) -> &mut Self {
        assert!(self.submit(values).await.page().ends_with("-question"), "nothing was asked: {}", self.text());
        self.submit(&[]).await
    }

    /// Posts these fields whatever the page shows, as a stale or a forged form would.
    pub async fn post(&mut self, path: &str, values: &[(&str, &str)]) -> &mut Self {
        let csrf = self.get("/forgot").await.attributes("[name=csrf]", "value").remove(0);
        self.send(self.request(Method::POST, path).form(&[values, &[("csrf", &csrf)]].concat())).await
    }

    /// The same form from `times` tabs at once.
    pub async fn submit_at_once(&self, times: usize, values: &[(&str, &str)]) -> Vec<Self> {
        join_all(vec![self.clone(); times].into_iter().map(async |mut tab| tab.submit(values).await.clone())).await
    }

    pub async fn upload(&mut self, field: &str, file: &[u8]) -> &mut Self {
        self.upload_with(field, file, &[]).await
    }

    pub async fn upload_with(&mut self, field: &str, file: &[u8], values: &[(&str, &str)]) -> &mut Self {
        let form = self.fill(&[values, &[(field, "")]].concat());
        self.send_form(Filled { files: vec![(field.to_owned(), file.to_vec())], ..form }).await
    }

    /// On an import's preview, says what the columns with these headings are.
    pub async fn preview_again(&mut self, columns: &[(&str, &str)], values: &[(&str, &str)]) -> &mut Self {
        let mut form = self.fill_named("staff/import.again", values);
        form.fields.retain(|name, _| name != "heading" && name != "column");
        let mut request = self.request(Method::GET, &form.action).query(&form.fields);
        for heading in self.attributes("[name=heading]", "value") {
            let column = columns.iter().find(|(theirs, _)| *theirs == heading).map_or("", |(_, ours)| ours);
            request = request.query(&[("heading", heading.as_str()), ("column", column)]);
        }
        self.send(request).await
    }

    pub async fn enter_code(&mut self, contact: &str) -> &mut Self {
        let code = self.site.code(contact).await;
        self.submit(&[("code", &code)]).await
    }

    /// On the proof page, asks for a code to this contact and enters it.
    pub async fn prove_by_code(&mut self, contact: &str) -> &mut Self {
        let method = if contact.contains('@') { "email_code" } else { "code" };
        self.is("portal-prove").submit(&[("send", method)]).await.enter_code(contact).await
    }

    pub async fn choose_pin(&mut self, pin: &str) -> &mut Self {
        self.submit(&[("pay_password", pin), ("pay_password_confirm", pin)]).await
    }

    pub async fn choose_passwords(&mut self, login: &str, pin: &str) -> &mut Self {
        self.submit(&[("password", login), ("pay_password", pin), ("pay_password_confirm", pin)]).await
    }

    /// Asks for a code at `path`, and enters it.
    pub async fn by_code(&mut self, path: &str, contact: &str) -> &mut Self {
        self.get(path).await.submit(&[("identifier", contact)]).await.enter_code(contact).await
    }

    /// The `data-page` of the page that is shown.
    pub fn page(&self) -> String {
        self.attributes("body", "data-page").concat()
    }

    /// Solves the captcha, if the page has one.
    pub async fn sign_in(&mut self, identifier: &str, password: &str) -> &mut Self {
        let picture = self.attributes("[name=captcha_id]", "value").pop();
        let solution = picture.map(|id| kaihu::service::captcha::solution(self.site.app().unwrap(), &id));
        let mut values = vec![("identifier", identifier), ("password", password)];
        values.extend(solution.as_deref().map(|digits| ("captcha", digits)));
        self.submit(&values).await
    }

    /// The three steps, from the first.
    pub async fn open_account(&mut self) -> &mut Self {
        self.submit(&[("bank_card", CARD), ("agree", "on")])
            .await
            .choose_pin(PIN)
            .await
            .submit(&[("pay_password", PIN)])
            .await
    }

    /// Lets so much time pass that nothing shown at the sign-in is recent, without letting the session go idle.
    pub async fn linger(&mut self) -> &mut Self {
        for _ in 0..3 {
            self.site.advance(Duration::minutes(7));
            self.get("/profile").await;
        }
        self
    }

    pub async fn is_signed_in(&self) -> bool {
        self.clone().get("/profile").await.url == "/profile"
    }

    pub fn header(&self, name: &str) -> String {
        self.headers.get(name).map(|value| value.to_str().unwrap().to_owned()).unwrap_or_default()
    }

    pub fn attributes(&self, selector: &str, attribute: &str) -> Vec<String> {
        let html = Html::parse_document(&self.body);
        select(html.root_element(), selector)
            .iter()
            .filter_map(|element| element.attr(attribute))
            .map(str::to_owned)
            .collect()
    }

    pub fn texts(&self, selector: &str) -> Vec<String> {
        let html = Html::parse_document(&self.body);
        let words =
            |element: &ElementRef| element.text().collect::<String>().split_whitespace().collect::<Vec<_>>().join(" ");
        select(html.root_element(), selector).iter().map(words).collect()
    }

    pub fn text(&self) -> String {
        self.texts("body").concat()
    }

    /// A parameter of the URL that the browser is at.
    pub fn parameter(&self, name: &str) -> String {
        let url = url::Url::parse(BASE_URL).unwrap().join(&self.url).unwrap();
        url.query_pairs()
            .find(|(key, _)| key == name)
            .unwrap_or_else(|| panic!("no {name} in {url}: {}", self.text()))
            .1
            .into_owned()
    }

    #[track_caller]
    pub fn is(&mut self, page: &str) -> &mut Self {
        assert_eq!(self.attributes("body", "data-page"), [page], "{} {}: {}", self.status, self.url, self.text());
        self
    }

    #[track_caller]
    pub fn says(&mut self, words: &str) -> &mut Self {
        assert!(self.text().contains(words), "no {words:?} at {} in: {}", self.url, self.text());
        self
    }

    #[track_caller]
    pub fn hides(&mut self, words: &str) -> &mut Self {
        // A few digits turn up by chance in tokens and ids.
        let is_chance =
            |run: &&str| words.len() < 8 && run.len() >= 16 && run.bytes().any(|it| it.is_ascii_lowercase());
        let tokens = self.body.split(|it: char| !it.is_ascii_hexdigit()).filter(is_chance);
        let body = tokens.fold(self.body.clone(), |body, token| body.replace(token, ""));
        assert!(!body.contains(words), "{words:?} at {} in: {}", self.url, self.text());
        self
    }

    /// The same words stand beside the field and in the summary, which links to it.
    #[track_caller]
    pub fn refuses(&mut self, field: &str, words: &str) -> &mut Self {
        let beside = self.texts(&format!("#{field}-message"));
        assert!(beside.concat().contains(words), "no {words:?} beside {field} in: {}", self.text());
        assert_eq!(self.texts(&format!(".summary a[href='#{field}']")), beside);
        self
    }
}
