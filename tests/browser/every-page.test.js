// Every page that a user sees: no axe-core violation, no CSP error, no sideways scroll at 360 px.
import assert from "node:assert/strict";
import { test } from "node:test";

import { assertOn, pageName, press, prove, submit } from "./support/actions.js";
import { assertAllSeen, audit, faults } from "./support/audit.js";
import { openTab } from "./support/browser.js";
import { beginAtShop, callAsDemoPartner, doStaffTask, openStaffPageOf, replaceMobileAsStaff, signInAsStaff } from "./support/demo.js";
import { eventually } from "./support/eventually.js";
import { addAuthenticator, totp, turnOffAutofill } from "./support/factors.js";
import { tourIdentityDetails } from "./support/identity.js";
import { startGateway } from "./support/gateway.js";
import { startMerchant } from "./support/merchant.js";
import { tourPayments } from "./support/payment.js";
import { CARD, DECLINED_CARD, EMAIL, IDENTITY, MOBILE, NEW_PIN, PASSWORD, PIN, SANDBOX_CODE, STALLED_CARD, STUBBORN_CARD, WAITING_CARDS, md5 } from "./support/samples.js";
import { startSite } from "./support/site.js";

const SAMPLE_CUSTOMER = "19900000001";

/** Moves that audit the page they reach. */
function tourOf(site, tab) {
  const go = (path) => tab.page.goto(new URL(path, site.url).href);
  const visit = (path) => go(path).then(() => audit(tab));
  const send = (values) => submit(tab, values).then(() => audit(tab));
  const refuse = async (values) => {
    const name = await pageName(tab);
    await send(values);
    await assertOn(tab, name, { refused: true });
  };
  return { site, tab, page: tab.page, go, visit, send, refuse, customer: {} };
}

async function publicPages({ tab, page, visit, refuse }) {
  for (const path of ["/", "/terms", "/docs", "/docs/first-steps", "/nothing", "/demo/services/invest", "/demo/travel"]) await visit(path);
  for (const path of ["/register", "/forgot", "/reset", "/login"]) {
    await visit(path);
    await refuse();
  }
  for (const password of ["a", "b"]) await submit(tab, { identifier: "nobody", password });
  await refuse({ identifier: "nobody", password: "c" });
  assert.equal(await page.locator("img.captcha").evaluate((picture) => picture.naturalWidth), 200);
}

/** The next page would reload itself in mid-audit, so it loses its `Refresh` header and keeps the rest. */
function holdNextPage(page, url = page.url()) {
  const hold = async (route) => {
    const response = await route.fetch();
    const headers = response.headers();
    delete headers.refresh;
    await route.fulfill({ response, headers });
  };
  return page.route(url, hold, { times: 1 });
}

async function hostedOpening({ site, tab, page, go, visit, send, refuse, customer }) {
  await visit("/demo");
  customer.mobile = await page.inputValue("#identifier");
  await send();
  await send({ password: PASSWORD });
  await send();
  await send();
  await refuse({ code: "1" });
  await send({ code: await site.nextCode() });
  const flow = page.url();
  await visit("/profile");
  await visit("/activate");
  await refuse();
  await visit("/profile/security/identity");
  await refuse();

  await go(flow);
  await refuse();
  await send({ bank_card: DECLINED_CARD, agree: true });
  await holdNextPage(page);
  await send({ bank_card: STALLED_CARD, agree: true });
  await go(flow);
  await page.waitForSelector("#pay_password_confirm");
  await page.waitForLoadState();
  await audit(tab);
  await refuse();
  await send(NEW_PIN);
  const terms = { amount_cap: "50000", ends_on: await page.inputValue("#ends_on") };
  await refuse({ amount_cap: "x", ends_on: "" });
  await submit(tab, { ...terms, pay_password: PIN });
  await eventually("the notification", () => page.reload().then(() => page.locator("pre").count()));
  await audit(tab);
  customer.url = page.url();
  await visit(flow);
}

async function raiseAndNewCard({ site, tab, page, go, visit, send, refuse, customer }) {
  await go(customer.url);
  await send({ amount_cap: "80000" });
  await assertOn(tab, "portal-opening-authorise");
  await visit("/profile/connections/demo");
  await refuse({ amount_cap: "x" });
  await send({ amount_cap: "90000", pay_password: PIN });
  await assertOn(tab, "portal-profile-connections");

  await go(customer.url);
  await press(tab, page.locator("button[name=type]"));
  await audit(tab);
  await refuse();
  await submit(tab, { bank_card: CARD, pay_password: PIN, agree: true });
  await send({ code: await site.nextCode() });
}

async function cardAndStops({ site, tab, page, go, visit, send, refuse, customer }) {
  const asStaff = (task) => openStaffPageOf(site, tab, customer.mobile).then(() => doStaffTask(tab, task));
  const warning = () => go("/profile/connections").then(() => page.locator(".note.warn").allInnerTexts()).then(String);
  await signInAsStaff(site, tab);
  await visit("/profile/card");
  // The card has just been changed, so the form is folded away.
  await page.click("summary");
  await refuse();
  // With the last of these cards, a suspension and a revocation stay in progress.
  for (const [card, role] of [[DECLINED_CARD, "alert"], [STUBBORN_CARD, "status"]]) {
    await submit(tab, { bank_card: card, pay_password: PIN, agree: true });
    await send({ code: await site.nextCode() });
    await assertOn(tab, "portal-profile-card");
    assert.ok(await page.getByRole(role).isVisible());
  }

  await asStaff("stop-funds");
  await visit("/profile/card");
  const suspending = await warning();
  assert.ok(suspending);
  await audit(tab);
  await eventually("the bank's refusal", () => openStaffPageOf(site, tab, customer.mobile).then(() => page.isVisible("a[href*=settle-bank-call]")));
  await doStaffTask(tab, "settle-bank-call");
  assert.ok(!["", suspending].includes(await warning()));
  await audit(tab);

  await asStaff("release-funds");
  await eventually("the resumption", async () => !(await warning()));
  await press(tab, page.locator("form:has([value=revoke]) button"));
  await audit(tab);
  await send();
  assert.equal(await page.locator(".rows .warn").count(), 1);
}

/** These need settings of their own. */
async function theBanksPages(t, tab) {
  const { site, page, visit, send, refuse } = tourOf(await startSite(t, "demo --bank-keeps-password"), tab);
  const follow = (selector) => press(tab, page.locator(selector)).then(() => audit(tab));
  await page.context().clearCookies();
  await beginAtShop(site, tab);
  await send({ bank_card: "6200000000000112", agree: true });
  await send({ bank_card: WAITING_CARDS.code, agree: true });
  await refuse({ bank_code: "0000" });
  await send({ bank_code: SANDBOX_CODE });
  await send();
  await follow("a[rel=noreferrer]");
  await follow(".links a");
  await press(tab, page.locator("a[rel=noreferrer]"));
  await follow("[value=agree]");
  await send({ amount_cap: "1.04" });
  await assertOn(tab, "portal-bank-review");
  for (const path of ["/profile/connections", "/profile/security", "/profile/security/pay-password", "/profile/privacy"]) await visit(path);

  const gateway = await startGateway(t);
  const real = tourOf(await startSite(t, "serve", gateway.settings("https://bank.example.com")), tab);
  await real.go("/register?next=/open-account");
  await submit(tab, { identifier: MOBILE, password: PASSWORD, agree: true });
  await submit(tab, { code: await real.site.nextCode() });
  await real.go("/open-account");
  await send({ ...IDENTITY, bank_card: WAITING_CARDS.page, agree: true });
  await assertOn(tab, "portal-bank-unusable");
  const step = page.url();
  gateway.stop();
  await press(tab, page.locator("[data-form='bank/again'] button"));
  await holdNextPage(page, step);
  await visit(step);
  await assertOn(tab, "portal-bank-asking");
}

/** A user whom a partner registered has accepted only the first terms. */
async function newTerms(t, tab) {
  const site = await startSite(t, "serve", { ROCKET_BRAND__TERMS_VERSION: "2" });
  const { page, go, send, refuse } = tourOf(site, tab);
  await (await startMerchant(t, site)).register();
  await page.context().clearCookies();
  await go("/login");
  await send({ identifier: MOBILE, password: PASSWORD });
  await assertOn(tab, "portal-new_terms");
  await refuse();
  await submit(tab, { agree: true });
  await assertOn(tab, "portal-profile-overview");
}

async function openIdConnect({ tab, page, go, visit, send }) {
  await go("/demo/travel");
  const request = await page.getAttribute("main a.button", "href");
  await visit(request.replace("scope=openid", "scope=openid+address+account+offline_access"));
  await send();
  // Its script would leave the page at once.
  await page.route("**/site.js*", (route) => route.abort(), { times: 1 });
  await visit(`${request}&response_mode=form_post`);
  await assertOn(tab, "portal-oidc-post");
}

async function accountPages({ site, tab, visit, refuse }) {
  for (const path of ["/sessions", "/connections", "/security", "/security/identity"]) await visit(`/profile${path}`);
  await visit("/profile");
  await refuse({ nickname: "x".repeat(300) });
  const settings = ["password", "pay-password", "pay-password-reset", "mobile", "email"].map((topic) => `security/${topic}`);
  for (const path of ["privacy", "privacy/close", ...settings]) {
    await visit(`/profile/${path}`);
    await refuse();
  }
  await submit(tab, { identifier: EMAIL, password: PASSWORD });
  await visit(await site.nextLink());
  for (const path of ["/demo/inbox", "/logout"]) await visit(path);
}

async function linkingAnAccount({ site, tab, page, go, send }) {
  const startFlow = async () => {
    await go("/demo");
    await press(tab, page.locator("[name=has_account]"));
    await send();
  };
  await startFlow();
  await page.context().clearCookies();
  await startFlow();
  await press(tab, page.locator("main a[href^='/register']"));
  await send({ identifier: MOBILE, password: PASSWORD, agree: true });
  await send({ code: await site.nextCode() });
}

async function resetAndHandOver({ site, tab, go, visit, send, refuse }) {
  await go("/forgot");
  await submit(tab, { identifier: MOBILE });
  await send({ code: await site.nextCode() });
  await refuse();
  const created = await fetch(`${site.url}/cas/v1/tickets`, { method: "POST", body: new URLSearchParams({ username: MOBILE, password: PASSWORD }) });
  await visit(`/cas/SetCookie.jsp?TGT=${created.headers.get("Location").split("/").pop()}&bakUrl=${site.url}/demo/services/forum`);
}

/** A new browser that has only a code, at a protected account and then at one that a partner registered. */
async function furtherProof({ site, tab, page, go, visit, send, refuse }) {
  const signInByCode = async (identifier) => {
    await page.context().clearCookies();
    await go("/login/code");
    await submit(tab, { identifier });
    await send({ code: await site.nextCode() });
  };
  await signInByCode(SAMPLE_CUSTOMER);
  await assertOn(tab, "portal-prove");
  await refuse();
  await refuse({ pay_password: "000001" });

  const register = (mobile) => {
    const body = new URLSearchParams({ mobile, password: PASSWORD, third_party_user_id: mobile });
    return fetch(`${site.url}/openapi/user/register`, { method: "POST", body, headers: { Authorization: `Basic ${btoa("demo:demo-secret")}` } });
  };
  const [unused, used] = ["19900030001", "19900030002"];
  for (const mobile of [unused, used]) await register(mobile);
  await go("/login");
  await submit(tab, { identifier: used, password: PASSWORD });
  await signInByCode(used);
  await press(tab, page.locator("[name=fresh]"));
  await audit(tab);
  await submit(tab);
  await assertOn(tab, "portal-activate");
  await signInByCode(unused);
  await visit("/profile");
}

/** At `localhost`, where the demo has passkeys. */
async function factors({ site, tab, page, go, visit, send, refuse }) {
  await page.context().clearCookies();
  await visit("/login/wechat");
  await send();
  await refuse();
  await submit(tab, { identifier: "19900030003", agree: true });
  await submit(tab, { code: await site.nextCode() });
  await visit("/profile/connections");
  await visit("/profile/connections/link/wechat");
  await go("/demo/travel");
  await visit(`${await page.getAttribute("main a.button", "href")}&acr_values=urn:kaihu:acr:mfa`);
  await visit("/profile/security/passkeys");

  const named = (path) => site.url.replace("127.0.0.1", "localhost") + path;
  await turnOffAutofill(tab);
  await addAuthenticator(tab);
  await visit(named("/login"));
  await go(named("/login/code"));
  await submit(tab, { identifier: "19900030003" });
  await submit(tab, { code: await site.nextCode() });
  await visit(named("/profile"));
  await visit(named("/profile/security/passkeys"));
  await press(tab, page.locator("[data-how]"));
  await audit(tab);
  await visit(named("/profile/security/totp"));
  await refuse();
  await send({ otp: totp(await page.textContent("#secret")) });
  for (const path of ["", "/totp"]) await visit(named(`/profile/security${path}`));
  await page.context().clearCookies();
  await go(named("/login/code"));
  await submit(tab, { identifier: "19900030003" });
  await send({ code: await site.nextCode() });
  await refuse({ otp: "1" });

  const account = { identifier: "19900030004", password: PASSWORD };
  await go(named("/register"));
  await submit(tab, { ...account, agree: true });
  await submit(tab, { code: await site.nextCode() });
  await go(named("/profile/security/passkeys"));
  await press(tab, page.locator("[data-how]"));
  await page.context().clearCookies();
  await go(named("/login"));
  await submit(tab, account);
  await visit(named("/profile/security/mobile"));
}

async function waysOut({ site, tab, page, go, visit, send, refuse }) {
  const contact = { loginMobile: "19900030005" };
  const passwords = { loginPassword: md5(PASSWORD), payPassword: md5(PIN) };
  const { verifyCodeId } = await callAsDemoPartner(site, "/user/verification-code", { mobile: contact.loginMobile });
  const proof = { verifyCodeId, verifyCode: await site.nextCode() };
  const { userNo } = await callAsDemoPartner(site, "/user/register-from-cp", { platformId: "demo", ...contact, ...passwords, ...proof });
  await page.context().clearCookies();
  await visit("/undo");
  await refuse();
  await go("/login");
  await submit(tab, { identifier: contact.loginMobile, password: PASSWORD });
  await visit("/profile/security/freeze");
  await visit(`/profile/connections/hosted/${userNo}`);
  await prove(tab, "code");
  await audit(tab);
  await send({ code: await site.nextCode() });
  await refuse();
  await visit("/profile/security/password-reset");
  await refuse();

  await signInAsStaff(site, tab);
  await openStaffPageOf(site, tab, contact.loginMobile);
  await replaceMobileAsStaff(site, tab, "19900030006");
  await go("/undo");
  await page.fill("[name=identifier]", contact.loginMobile);
  await press(tab, page.locator("[name=by_code]"));
  await send({ code: await site.nextCode() });
  await prove(tab, "pay_password", { pay_password: PIN });
  await audit(tab);
}

/** Losing its cookies makes the tab another browser, and getting them back makes it the first again. */
async function linkOpenedElsewhere({ site, tab, page, go, send }) {
  const [browser, identifier] = [page.context(), "elsewhere@example.com"];
  await browser.clearCookies();
  await go("/register?next=/open-account");
  await submit(tab, { identifier, password: PASSWORD, agree: true });
  await browser.clearCookies();
  await go(await site.nextLink());
  await send();
  await assertOn(tab, "portal-confirmed");

  await browser.clearCookies();
  await go("/forgot");
  await submit(tab, { identifier });
  const [waiting, cookies] = [page.url(), await browser.cookies()];
  await browser.clearCookies();
  await go(await site.nextLink());
  await submit(tab);
  await browser.clearCookies();
  await browser.addCookies(cookies);
  await holdNextPage(page, waiting);
  await go(waiting);
  await assertOn(tab, "portal-elsewhere");
  await audit(tab);
}

const LEGS = [publicPages, hostedOpening, raiseAndNewCard, cardAndStops, openIdConnect, accountPages, linkingAnAccount, resetAndHandOver, furtherProof, factors, waysOut, linkOpenedElsewhere];

for (const locale of ["zh-CN", "en"]) {
  test(`every page passes in ${locale}`, async (t) => {
    const tour = tourOf(await startSite(t, "demo"), await openTab(t, { locale }));
    for (const leg of LEGS) {
      await leg(tour);
      assert.equal(await tour.page.getAttribute("html", "lang"), locale);
    }
    await newTerms(t, tour.tab);
    await theBanksPages(t, tour.tab);
    await tourIdentityDetails(await startSite(t, "demo --full-identity"), tour.tab, await openTab(t, { locale }));
    await tourPayments(await startSite(t, "demo"), tour.tab, await openTab(t, { locale }));
    assertAllSeen(tour.tab, "portal");
    assertAllSeen(tour.tab, "demo");
  });
}

test("each of the checks can fail", async (t) => {
  const [site, tab] = [await startSite(t, "serve"), await openTab(t)];
  await tab.page.goto(site.url);
  await tab.page.evaluate(() => {
    document.querySelector("main").insertAdjacentHTML("beforeend", '<img width="900" height="9" style="color: red">');
    document.querySelector("h1").style.color = "black";
  });
  const found = (await faults(tab)).join("\n");
  for (const fault of [/image-alt \(light\)/, /color-contrast \(dark\)/, /Content Security Policy/, /sideways scroll/]) assert.match(found, fault);
  assert.doesNotMatch(found, /color-contrast \(light\)/);
  assert.throws(() => assertAllSeen(tab, "portal"), /never audited: .*portal-home/);
});
