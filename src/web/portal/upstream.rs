//! Signing in with WeChat, Alipay or another provider.

use rocket::{Route, get, post};
use serde::Serialize;

use super::onward;
use crate::domain::local_path::LocalPath;
use crate::domain::mobile::Mobile;
use crate::service::auth::upstream_sign_in::{self, Return, SignInFailure};
use crate::web::machinery::form::Form;
use crate::web::machinery::notice::Notice;
use crate::web::machinery::page::{Reply, see_other};
use crate::web::machinery::visit::Visit;

pub fn routes() -> Vec<Route> {
    rocket::routes![begin, come_back, show_link, submit_link]
}

fn offer_another_way(visit: &Visit<'_>, setback: SignInFailure, next: Option<&LocalPath>) -> Reply {
    let notice = match setback {
        SignInFailure::Declined => Notice::UpstreamDeclined,
        SignInFailure::NotAPerson => Notice::UpstreamPreview,
        SignInFailure::Failed => Notice::UpstreamFailed,
    };
    visit.announce(notice, &format!("/login{}", LocalPath::as_query(next)))
}

#[get("/login/<provider>", rank = 2)]
async fn begin(visit: Visit<'_>, provider: &str) -> Option<Reply> {
    let (upstreams, ctx) = (&visit.ctx.app.upstreams, &visit.ctx);
    [true, false].into_iter().find(|is_inside_wechat| upstreams.offered(*is_inside_wechat).contains(&provider))?;
    Some(match upstream_sign_in::begin(ctx, provider.to_owned(), visit.next.clone()).await {
        Ok(Some(url)) => see_other(url),
        Ok(None) => offer_another_way(&visit, SignInFailure::Failed, visit.next.as_ref()),
        Err(error) => Err(error.into()),
    })
}

#[get("/login/<provider>/callback")]
async fn come_back(visit: Visit<'_>, provider: &str) -> Reply {
    // Alipay calls the code `auth_code`. WeChat's phone app sends `authdeny` as the code when the user declines.
    let code = ["code", "auth_code"].into_iter().find_map(|name| visit.query.first(name));
    let code = code.filter(|code| !code.is_empty() && code != "authdeny");
    match upstream_sign_in::finish(&visit.ctx, provider, &visit.query.text("state"), code).await? {
        Return::Passed(passed) => onward::go_on(visit, *passed).await,
        Return::SignInFailure(setback, next) => offer_another_way(&visit, setback, next.as_ref()),
    }
}

#[derive(Serialize)]
struct LinkView {
    provider: String,
}

async fn link_page(visit: &Visit<'_>, form: &Form) -> Reply {
    let provider = upstream_sign_in::newcomers_provider(&visit.ctx).await?;
    visit.show_form(
        "portal/link.html",
        form,
        LinkView { provider: visit.ctx.app.upstreams.name(&provider, visit.ctx.caller.language) },
    )
}

#[get("/login/link")]
async fn show_link(visit: Visit<'_>) -> Reply {
    link_page(&visit, &Form::default()).await
}

#[post("/login/link", data = "<form>")]
async fn submit_link(visit: Visit<'_>, mut form: Form) -> Reply {
    if let (Some(mobile), Some(agreement)) = (form.identifier("mobile", Mobile::parse), form.agreed())
        && let Some(challenge) =
            form.accept(upstream_sign_in::give_mobile(&visit.ctx, mobile, agreement, visit.next.clone()).await)?
    {
        return onward::to_code_page(&challenge);
    }
    link_page(&visit, &form).await
}
