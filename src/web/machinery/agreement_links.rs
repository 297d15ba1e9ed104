//! A form's links to the agreements, and the hidden field that says which texts those were.
//!
//! The texts may change before the form comes back, and its consent must name the ones that the person could read. The
//! field is signed and dated, so that no one can claim to have agreed to an older text that suits them better.

use std::collections::HashMap;

use serde::Serialize;

use crate::domain::agreement::{Agreement, AgreementKind, LinkedText, Occasion};
use crate::service::Ctx;

pub(super) const FIELD: &str = "agreement";
const SECONDS_IN_A_DAY: i64 = 86_400;

#[derive(Serialize)]
pub struct LinkView {
    path: String,
    /// The key of the text's name.
    name: String,
}

/// Terms with no privacy notice beside them are both.
pub fn name_of(kind: AgreementKind, beside: &[LinkedText]) -> String {
    let is_both = kind == AgreementKind::Terms && beside.iter().all(|it| it.kind != AgreementKind::Privacy);
    if is_both { "title-portal-terms".to_owned() } else { format!("agreement-{kind}") }
}

pub fn links(texts: &[LinkedText]) -> Vec<LinkView> {
    texts.iter().map(|it| LinkView { path: it.path(), name: name_of(it.kind, texts) }).collect()
}

#[derive(Serialize)]
pub struct AgreementsView {
    field: String,
    links: HashMap<Occasion, Vec<LinkView>>,
}

impl AgreementsView {
    pub(super) fn new(ctx: &Ctx, in_force: &Agreement) -> Self {
        let texts = in_force.0.iter().map(|it| format!("{}-{}", it.kind, it.sha256)).collect::<Vec<_>>().join(",");
        let day = today(ctx).to_string();
        Self {
            field: format!("{texts}:{day}:{}", ctx.app.keys.sign(&[FIELD, &texts, &day])),
            links: Occasion::ALL.iter().map(|&it| (it, links(&in_force.texts_for(it)))).collect(),
        }
    }
}

fn today(ctx: &Ctx) -> i64 {
    ctx.app.now().unix() / SECONDS_IN_A_DAY
}

/// What a posted form's page linked to. `None` if those texts are no longer in force and the page is older than yesterday,
/// or if we did not sign them. A form without the field is from a page that linked to `/terms`, which shows `in_force`.
pub(super) fn linked(ctx: &Ctx, field: &str, in_force: Agreement) -> Option<Agreement> {
    if field.is_empty() {
        return Some(in_force);
    }
    let [texts, day, signature] = field.splitn(3, ':').collect::<Vec<_>>()[..] else { return None };
    let parse = |text: &str| {
        let (kind, sha256) = text.split_once('-')?;
        Some(LinkedText { kind: kind.parse().ok()?, sha256: sha256.to_owned() })
    };
    let claimed = Agreement(texts.split(',').map(parse).collect::<Option<_>>()?);
    let is_signed = ctx.app.keys.has_signed(signature, &[FIELD, texts, day], ctx.app.now());
    let is_recent = day.parse().is_ok_and(|day: i64| day >= today(ctx) - 1);
    (claimed == in_force || (is_signed && is_recent)).then_some(claimed)
}
