//! Sending a form as someone who errs would: with awkward text, from another account's tab, and twice.

use super::*;

/// Each of its quotes and brackets breaks a template that takes it for a key.
pub const AWKWARD: &str = "测试\"引'号[0]「括」{{<marquee>";

/// The cookies of another user's and another staff member's sessions.
#[derive(Clone)]
pub struct Bystanders(pub [(&'static str, String); 2]);

/// What has been done and sent so far. Looking and signing in are harmless however often they happen.
fn effects(site: &Site) -> [Vec<String>; 2] {
    let harmless = "'staff.viewed_user', 'user.signed_in', 'staff.signed_in', 'staff.code_wrong', 'user.data_downloaded', \
         'staff.record_downloaded', 'user.document_taken', 'staff.review_opened', 'user.pictures_viewed'";
    [
        site.home.select("action", &format!("audit WHERE action NOT IN ({harmless}) ORDER BY id")),
        site.home.select("template", "outbox ORDER BY id"),
    ]
}

impl Browser<'_> {
    /// If the form's real answers have `AWKWARD` among them, it is not also sent with that in every field.
    pub(super) async fn send_with_mistakes(&mut self, form: Filled, bystanders: Bystanders) -> &mut Self {
        // Past the cooldown of any earlier code.
        self.site.advance(Duration::SECOND);
        let (name, before) = (form.name.as_str(), effects(self.site));
        self.site.forms_tried.lock().unwrap().insert(name.to_owned());

        if !form.typed.is_empty() && !form.fields.values().any(|value| value.contains(AWKWARD)) {
            let mut awkward = form.clone();
            awkward.fields.remove("question");
            awkward.fields.extend(form.typed.iter().map(|field| (field.clone(), AWKWARD.to_owned())));
            let mut tab = self.clone();
            tab.send_plainly(&awkward).await;
            assert!(
                form.is_a_query || !tab.texts(".summary li, .note.bad").is_empty(),
                "{name} took awkward text: {}",
                tab.text()
            );
            assert!(!tab.is_posted, "Back to the refusal of {name} would be an error");
        }

        let is_signed_in = !self.texts("a[href='/profile'], .console").is_empty() && self.page() != "portal-error";
        assert!(form.is_a_query || !is_signed_in || form.fields.contains_key("stamp"), "{name} is bound to no account");
        if form.fields.contains_key("stamp") {
            let mut tab = self.clone();
            tab.cookies.extend(bystanders.0.map(|(cookie, token)| (cookie.to_owned(), token)));
            tab.send_plainly(&form).await;
            assert_eq!(effects(self.site), before, "{name} acted for another account");
        }

        self.send_plainly(&form).await;
        let is_a_page = self.header("Content-Type").starts_with("text/html");
        assert!(!(self.is_posted && is_a_page), "Reload would send {name} again");
        assert!(self.status < 400, "{name} was refused: {}", self.text());

        let (after, mut stale) = (effects(self.site), self.clone());
        stale.send_plainly(&form).await;
        assert_eq!(effects(self.site), after, "a stale copy of {name} acted again");
        self.cookies = stale.cookies;
        self
    }
}
