//! Every route and command that can change anything, and the rows of the policy's table that it answers to.

use std::collections::BTreeSet;

use rocket::http::Method;

use super::policy::Action::{self, *};
use super::policy::Rule;
use super::*;

#[derive(Clone, Copy)]
enum Cover {
    Rows(&'static [Action]),
    /// It changes no user's credentials, money or standing, for this reason.
    Outside(#[expect(dead_code, reason = "the reason is for the reader")] &'static str),
}
use Cover::{Outside, Rows};

const READS: Cover = Outside("it only reads, or counts a guess");
const REGISTERS: Cover = Outside("it makes a new account, which has nothing to lose");
const SENDS_CODE: Cover = Outside("it sends a code, and the policy is asked when that is answered");
const PROVES: Cover = Outside("it only collects proof, and ends in another row");
const ENDS_ACCESS: Cover = Outside("it ends the caller's own session or token");
const PARTNERS_OWN: Cover = Outside("a partner changes its own records of a user, or gives up its own access");
const ADMINISTERS: Cover = Outside("it changes staff, partners, keys or deliveries, under the console's roles");
const OPERATES: Cover = Outside("whoever runs it has the database and the master key");

const OPENING: Cover = Rows(&[
    LinkPartner,
    GiveDetails,
    OpenWithKnownIdentity,
    OpenWithNewIdentity,
    SetPayPasswordInOpening,
    SendPayPasswordToBank,
    Authorise,
    ChangeCard,
]);
const CONTACTS: Cover = Rows(&[AddFirstEmail, ChangeContact, ChangeLostContact]);

/// Each line lists routes, by their paths, or commands. A route is a POST unless it names its method.
const CHANGES: &[(&str, Cover)] = &[
    ("/register /user/pw/regist /openapi/user/register /if/userCenter/register", REGISTERS),
    ("/login /login/passkey /cas/login /cas/SetCookie.jsp /cas/v1/tickets /if/userCenter/login", Rows(&[SignIn])),
    ("GET:/login/<provider>/callback", Rows(&[SignIn, AddLinkedAccount])),
    ("GET:/cas/SetCookie.jsp", Rows(&[SignIn])),
    ("/if/userCenter/loginByWechat", Rows(&[SignIn, LinkAccount])),
    ("/login/code /login/link /forgot /user/verification-code /if/userSecurity/getSmsCode", SENDS_CODE),
    ("/prove /reset /undo /profile/security/second-factor", PROVES),
    (
        "/verify/<id>",
        Rows(&[SignIn, LinkAccount, ProveContact, ChangePayPassword, ResetPayPassword, ChangeContact, ChangeCard]),
    ),
    ("/prove/<id> /confirm/<token>", Rows(&[SignIn, LinkAccount, ChangeLostContact])),
    ("/forgot/<id>", Rows(&[ResetLoginPassword, RemovePasskey])),
    ("/undo/<id>", Rows(&[Undo])),
    ("/logout DELETE:/cas/v1/tickets/<token> /oidc/logout /oidc/logout/confirm /oidc/revoke", ENDS_ACCESS),
    (
        "/cas/v1/tickets/<token> GET:/cas/login GET:/cas/cmlogin /oidc/authorize GET:/oidc/authorize /oidc/continue",
        Rows(&[EnterSite]),
    ),
    ("/oidc/token", Outside("it redeems what `enter_site` has allowed")),
    ("/activate", Rows(&[SetLoginPassword, SetFirstPayPassword])),
    ("/open-account /open-account/<token>", OPENING),
    ("/profile", Rows(&[EditProfile, ProveContact])),
    ("/profile/avatar /terms/new /if/userCenter/updateHeadImage", Rows(&[EditProfile])),
    ("/profile/identity", Rows(&[LowerRisk])),
    ("/profile/identity/<topic>", Rows(&[EditProfile, GiveDetails, AskToChangeIdentity])),
    ("/profile/identity/pictures", Rows(&[Unmask, UnmaskWithoutPayPassword])),
    ("/staff/users/<segment>/review", Rows(&[StaffReviewDetails, StaffChangeIdentity])),
    ("/pay/<token>", Rows(&[ConfirmPayment])),
    (
        "/openapi/payment/confirm /openapi/payment/redeem /openapi/payment/cancel",
        Outside("it asks for, spends or gives up a `confirm_payment`"),
    ),
    ("/openapi/manage/user/restrict /openapi/manage/user/lift", Rows(&[PartnerRestrict])),
    ("/openapi/payment/query /openapi/manage/user/find /staff/restrict", READS),
    (
        "/openapi/manage/deny-list/add /openapi/manage/deny-list/remove /staff/deny-list",
        Outside("it only bars values that no one may add"),
    ),
    ("/staff/restrict/<id> kaihu:restrict", Rows(&[StaffAssist])),
    ("/profile/card", Rows(&[ChangeCard])),
    ("/bank/step/<key>", Rows(&[ContinueAtBank, TakeOverAtBank, LowerRisk])),
    ("/profile/security/pay-password-at-bank", Rows(&[SendPayPasswordToBank])),
    ("/bank/return/<key> GET:/bank/return/<key> /bank/notify", Outside("it only makes us ask the bank")),
    ("/sandbox-bank/<key>", Outside("it plays the bank, and exists only with the sandbox")),
    ("/profile/connections", Rows(&[LowerRisk, UnlinkPartner, RemoveLinkedAccount, LinkPartner])),
    ("/profile/connections/<partner_id>", Rows(&[LowerRisk, Authorise])),
    ("/profile/connections/hosted/<user_no>", Rows(&[ResetHostedPassword])),
    ("/profile/sessions", Rows(&[LowerRisk])),
    ("/profile/privacy", Rows(&[DownloadData, Unmask, UnmaskWithoutPayPassword])),
    ("/profile/privacy/close", Rows(&[AskToClose, CloseProtectedAccount])),
    ("/profile/privacy/keep", Rows(&[WithdrawClosure])),
    ("/profile/security/password /if/userSecurity/updateLoginPassword", Rows(&[ChangeLoginPassword])),
    ("/profile/security/password-reset", Rows(&[SetLoginPassword])),
    ("/profile/security/pay-password /if/userSecurity/updateTradePassword", Rows(&[ChangePayPassword])),
    ("/profile/security/pay-password-reset", Rows(&[ResetPayPassword, ResetPayPasswordWithoutCard])),
    ("/profile/security/mobile /profile/security/email", CONTACTS),
    ("/profile/security/identity", Rows(&[GiveIdentity])),
    ("/profile/security/totp", Rows(&[AddAuthenticator, RenewRecoveryCodes, RemoveAuthenticator])),
    ("/profile/security/passkeys", Rows(&[AddPasskey, RemovePasskey])),
    ("/profile/security/freeze", Rows(&[LowerRisk, Unfreeze])),
    ("/if/userCenter/updateUserInfo", Rows(&[EditProfile, ChangeLostContact])),
    (
        "/if/userCenter/getBankInfoList /if/userCenter/getUserBaseInfo /if/userSecurity/getUserSecurityInfo",
        Rows(&[ReadCardInApp]),
    ),
    ("/if/userSecurity/forgetPassword", Rows(&[ResetPasswordInApp])),
    ("/if/userInfo/updateMobileNum /if/userSecurity/updateMobileNum", Rows(&[ChangeMobileInApp])),
    ("/if/userCenter/getUserStatus /if/userSecurity/verifySmsCodeOnly /if/userSecurity/isRealName", READS),
    ("/user/pw/reset /user/pw/reset/mobile", Rows(&[ChannelResetPassword])),
    ("/certify/mobile /certify/email", Rows(&[ChannelSetContact, ChannelAddFirstEmail])),
    ("/user/info/getUser /user/info/getUser/<_> /check/loginName /check/mobile /check/email /check/identityNo", READS),
    ("/user/activate", Rows(&[ActivateByCode, PartnerSetPassword])),
    (
        "/user/register-from-cp /user/request-from-cp /user/hosted/<user_no>/change-password",
        Rows(&[PartnerSetPassword]),
    ),
    ("/user/hosted/<user_no>/verify-password /openapi/user/query /oidc/introspect /oidc/userinfo", READS),
    ("/user/hosted/<user_no>/services /user/hosted/<user_no>/close /user/sales/modify", PARTNERS_OWN),
    ("/openapi/user/openAccount /openapi/user/revoke /openapi/user/unlink /openapi/user/update", PARTNERS_OWN),
    (
        "/staff/users/<segment>/<task>",
        Rows(&[StaffAssist, StaffReplaceMobile, StaffRemoveFactors, StaffEditBankAccount, StaffRemove, StaffLiftHold]),
    ),
    ("/staff/users/<segment>/reveal /staff/users/<segment>/caller /staff/users/<segment>/record /staff/import", READS),
    ("/staff/import/<id> kaihu:import", Rows(&[ImportAddCredential])),
    (
        "/staff/login /staff/login/passkey /staff/enrol /staff/password /staff/passkeys /staff/logout /staff/team",
        ADMINISTERS,
    ),
    ("/staff/add-partner /staff/partners/<id> /staff/partners/<id>/backlog /staff/deliveries/<id>/retry", ADMINISTERS),
    ("kaihu:partner:add kaihu:partner:update kaihu:partner:rotate kaihu:partner:disable", ADMINISTERS),
    (
        "kaihu:staff:add kaihu:staff:disable kaihu:staff:enable kaihu:staff:reset kaihu:key:rotate kaihu:key:rotate-signing",
        ADMINISTERS,
    ),
    (
        "kaihu:partner:list kaihu:staff:list kaihu:key:status kaihu:export kaihu:pictures:export kaihu:check kaihu:texts",
        READS,
    ),
    (
        "kaihu:serve kaihu:demo kaihu:backup kaihu:restore kaihu:restored kaihu:reconcile kaihu:copy-to kaihu:pictures:import",
        OPERATES,
    ),
];

/// Every command, as `kaihu:partner:add`, from the binary's own help.
async fn commands(home: &Home) -> Vec<String> {
    let (mut found, mut parents) = (Vec::new(), vec![Vec::<String>::new()]);
    while let Some(parent) = parents.pop() {
        let arguments: Vec<_> = parent.iter().map(String::as_str).chain(["--help"]).collect();
        let help = home.run(&arguments).await.succeeded();
        let listed = help.lines().skip_while(|line| *line != "Commands:").skip(1).take_while(|line| !line.is_empty());
        let children: Vec<_> =
            listed.filter_map(|line| line.split_whitespace().next()).filter(|it| *it != "help").collect();
        found.extend(children.is_empty().then(|| format!("kaihu:{}", parent.join(":"))));
        parents.extend(children.into_iter().map(|child| [&parent[..], &[child.to_owned()]].concat()));
    }
    found
}

/// The routes that are not GETs and the commands, and then the GETs.
async fn what_exists() -> (BTreeSet<String>, BTreeSet<String>) {
    let site = Site::start().await;
    let rocket = kaihu::web::rocket(site.app().unwrap(), kaihu::config::defaults()).unwrap();
    let name = |route: &rocket::Route| match route.method {
        Method::Post => route.uri.path().to_string(),
        method => format!("{method}:{}", route.uri.path()),
    };
    let (gets, mut changing): (BTreeSet<_>, BTreeSet<_>) =
        rocket.routes().map(name).partition(|it| it.starts_with("GET:"));
    changing.retain(|it| !it.starts_with("OPTIONS:"));
    changing.extend(commands(&site.home).await);
    (changing, gets)
}

/// What exists and is not listed, what is listed and does not exist, and each row that nothing answers to.
fn gaps(changes: &[(&str, Cover)], (changing, gets): &(BTreeSet<String>, BTreeSet<String>)) -> Vec<String> {
    let listed: BTreeSet<String> = changes.iter().flat_map(|(names, _)| names.split(' ')).map(str::to_owned).collect();
    let is_used =
        |action: &&Action| changes.iter().any(|(_, cover)| matches!(cover, Rows(rows) if rows.contains(action)));
    let unlisted = changing.difference(&listed).map(|name| format!("{name} is not in the table"));
    let stale =
        listed.difference(changing).filter(|it| !gets.contains(*it)).map(|name| format!("{name} does not exist"));
    unlisted
        .chain(stale)
        .chain(Action::ALL.iter().filter(|it| !is_used(it)).map(|it| format!("nothing does {it}")))
        .collect()
}

#[tokio::test]
async fn every_route_and_command_that_changes_anything_is_in_the_table() {
    let existing = what_exists().await;
    assert_eq!(gaps(CHANGES, &existing), [""; 0]);

    let without_freezing: Vec<_> = CHANGES.iter().copied().filter(|(names, _)| !names.ends_with("freeze")).collect();
    assert_eq!(
        gaps(&without_freezing, &existing),
        ["/profile/security/freeze is not in the table", "nothing does unfreeze"]
    );
}

/// A variant's name as words: `AllowedIfUserStartedIt` becomes `allowed if user started it`.
fn words(value: impl std::fmt::Debug) -> String {
    let spaced = |it: char| if it.is_uppercase() { format!(" {}", it.to_lowercase()) } else { it.to_string() };
    format!("{value:?}").chars().map(spaced).collect::<String>().trim().to_owned()
}

#[test]
fn the_guide_prints_the_table() {
    let guide = std::fs::read_to_string("docs/security.md").unwrap();
    let row = |action: &Action| {
        let Rule { level, also, during_hold, starts_hold, tells_owner, .. } = action.rule();
        let level = also.into_iter().fold(words(level), |level, also| format!("{level}, and {}", words(also)));
        let told = if tells_owner { "yes" } else { "no" };
        format!("| {} | {level} | {} | {} | {told} |\n", words(action), words(during_hold), words(starts_hold))
    };
    let table: String = Action::ALL.iter().map(row).collect();
    assert!(guide.contains(&table), "docs/security.md should have these rows:\n{table}");
}
