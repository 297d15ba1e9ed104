//! Signing in with WeChat, Alipay or another provider.

use rocket::{Route, get, post};
use serde::Serialize;

use super::onward;
use super::providers::ProviderView;
use crate::domain::assurance::Action;
use crate::domain::input;
use crate::domain::local_path::LocalPath;
use crate::domain::mobile::Mobile;
use crate::domain::signature::percent_encode;
use crate::service::auth::upstream_sign_in::{self, Callback, Return, SignInFailure};
use crate::service::self_service::{factors, profile};
use crate::service::{Conflict, Error};
use crate::web::machinery::form::Form;
use crate::web::machinery::notice::Notice;
use crate::web::machinery::page::{Reply, see_other};
use crate::web::machinery::visit::Visit;

const LINK_TO_OWN: &str = "/profile/connections/link";

pub fn routes() -> Vec<Route> {
    rocket::routes![begin, come_back, show_link, submit_link, show_link_to_own]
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
    visit.ctx.app.upstreams.has(provider).then_some(())?;
    let links = visit.query.has("link");
    Some(match upstream_sign_in::begin(&visit.ctx, provider.to_owned(), links, visit.next.clone()).await {
        Ok(Some(url)) => see_other(url),
        Ok(None) => offer_another_way(&visit, SignInFailure::Failed, visit.next.as_ref()),
        // A form's redirect may not leave this site, so a detour must come back to a page with a link.
        Err(Error::SignedOut | Error::Lacks(_)) => see_other(format!("{LINK_TO_OWN}/{provider}{}", visit.onwards())),
        Err(error) => Err(error.into()),
    })
}

#[get("/login/<provider>/callback")]
async fn come_back(visit: Visit<'_>, provider: &str) -> Reply {
    // Alipay calls the code `auth_code`. WeChat's phone app sends `authdeny` as the code when the user declines.
    let code = ["code", "auth_code"].into_iter().find_map(|name| visit.query.first(name));
    let callback = match (code.filter(|code| !code.is_empty() && code != "authdeny"), visit.query.first("error")) {
        (Some(code), _) => Callback::Code(code),
        (None, Some(error)) if error != "access_denied" => {
            Callback::Error(input::excerpt(&format!("{error} {}", visit.query.text("error_description")), 300))
        }
        (None, _) => Callback::Declined,
    };
    match upstream_sign_in::finish(&visit.ctx, provider, &visit.query.text("state"), callback).await {
        Ok(Return::Passed(passed)) => onward::go_on(visit, *passed).await,
        Ok(Return::SignInFailure(setback, next)) => offer_another_way(&visit, setback, next.as_ref()),
        Err(Error::Conflict(Conflict::UpstreamTaken)) if visit.signed_in => {
            visit.announce(Notice::UpstreamTaken, "/profile/connections")
        }
        Err(error) => Err(error.into()),
    }
}

#[derive(Serialize)]
struct LinkView {
    provider: String,
    /// The page that links the provider to an account whose owner has signed in some other way.
    link_to_own: String,
}

async fn link_page(visit: &Visit<'_>, form: &Form) -> Reply {
    let provider = upstream_sign_in::newcomers_provider(&visit.ctx).await?;
    visit.show_form(
        "portal/link.html",
        form,
        LinkView {
            link_to_own: format!("{LINK_TO_OWN}/{provider}{}", visit.onwards()),
            provider: visit.ctx.app.upstreams.name(&provider, visit.ctx.caller.language),
        },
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
        return onward::to_code_page(&challenge, visit.next.as_ref());
    }
    link_page(&visit, &form).await
}

#[derive(Serialize)]
struct LinkToOwnView {
    account: String,
    name: String,
    /// `None` if the provider cannot be used in this browser.
    provider: Option<ProviderView>,
}

#[get("/profile/connections/link/<provider>")]
async fn show_link_to_own(visit: Visit<'_>, provider: &str) -> Reply {
    let ctx = &visit.ctx;
    ctx.app.upstreams.has(provider).then_some(()).ok_or(Error::Gone)?;
    factors::check_may_add(ctx, Action::AddLinkedAccount).await?;
    let query = format!("?link&next={}", percent_encode(visit.next_or("/profile/connections")));
    let view = LinkToOwnView {
        account: profile::own(ctx).await?.account.masked_name(),
        name: ctx.app.upstreams.name(provider, ctx.caller.language),
        provider: ProviderView::in_this_browser(&visit, &query).into_iter().find(|it| it.key == provider),
    };
    visit.show("portal/profile/link.html", view)
}
