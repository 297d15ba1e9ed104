// Passkeys, with Chromium's virtual authenticator.
import assert from "node:assert/strict";
import { once } from "node:events";
import http from "node:http";
import { test } from "node:test";

import { assertOn, confirm, press, submit } from "./support/actions.js";
import { openTab } from "./support/browser.js";
import { addAuthenticator, totp, turnOffAutofill } from "./support/factors.js";
import { MOBILE, PASSWORD } from "./support/samples.js";
import { startSite } from "./support/site.js";

async function start(t) {
  const [site, tab] = [await startSite(t, "serve"), await openTab(t, { locale: "en" })];
  const { page } = tab;
  const device = await addAuthenticator(tab);
  const go = (path) => page.goto(site.url.replace("127.0.0.1", "localhost") + path);
  const afresh = (path) => page.context().clearCookies().then(() => go(path));
  const usePasskey = () => press(tab, page.locator("[data-how]"));
  const register = async (identifier) => {
    await afresh("/register");
    await submit(tab, { identifier, password: PASSWORD, agree: true });
    await submit(tab, { code: await site.nextCode() });
  };
  const registerWithPasskey = async () => {
    await register(MOBILE);
    await press(tab, page.locator("main a[href^='/profile/security/passkeys']"));
    await page.fill("#name", "Blue phone");
    await usePasskey();
    await assertOn(tab, "portal-profile-overview");
  };
  const enrolAuthenticator = async () => {
    await go("/profile/security/totp");
    await submit(tab, { password: PASSWORD, otp: totp(await page.textContent("#secret")) });
  };
  return { site, tab, page, device, go, afresh, usePasskey, register, registerWithPasskey, enrolAuthenticator };
}

test("a passkey is offered after sign-up, signs in with no name, is a second factor, and is removed", async (t) => {
  const { tab, page, go, afresh, usePasskey, registerWithPasskey, enrolAuthenticator } = await start(t);
  await registerWithPasskey();
  await enrolAuthenticator();
  await afresh("/login");
  await page.waitForURL("**/profile");

  await turnOffAutofill(tab);
  await afresh("/login");
  await usePasskey();
  await assertOn(tab, "portal-profile-overview");
  await afresh("/login");
  await submit(tab, { identifier: MOBILE, password: PASSWORD });
  await assertOn(tab, "portal-prove");
  await usePasskey();
  await assertOn(tab, "portal-profile-overview");

  await go("/profile/security/passkeys");
  assert.match(await page.innerText("main"), /Blue phone[^]*Last used/);
  await confirm(tab, page.locator("form:has([name=remove]) button"));
  await afresh("/login");
  await usePasskey();
  await assertOn(tab, "portal-login", { refused: true });
  assert.deepEqual(tab.complaints, []);
});

test("a staff member adds one, signs in with it, and removes it", async (t) => {
  const { site, tab, page, go, afresh, usePasskey } = await start(t);
  await turnOffAutofill(tab);
  site.run(["staff", "add", "desk", "--role", "viewer", "--password-stdin"], PASSWORD);
  await go("/staff/login");
  await submit(tab, { identifier: "desk", password: PASSWORD });
  const secret = await page.textContent("#secret");
  await submit(tab, { code: totp(secret) });
  await go("/staff/passkeys");
  await page.fill("#password", PASSWORD);
  await page.fill("#code", totp(secret, 1));
  await usePasskey();
  await afresh("/staff/login");
  await usePasskey();
  await assertOn(tab, "staff-overview");
  await go("/staff/passkeys");
  await confirm(tab, page.locator("form:has([name=remove]) button"));
  await afresh("/staff/login");
  await usePasskey();
  await assertOn(tab, "staff-login", { refused: true });
});

test("a wrong origin, a repeated challenge, no verification and another user's passkey are refused", async (t) => {
  const { tab, page, device, go, afresh, usePasskey, register, registerWithPasskey, enrolAuthenticator } = await start(t);
  await turnOffAutofill(tab);
  await registerWithPasskey();

  // Another port has the same passkeys, as a neighbouring subdomain would.
  const neighbour = http.createServer((_, response) => response.setHeader("Content-Type", "text/html").end());
  await once(neighbour.listen(0, "127.0.0.1"), "listening");
  t.after(() => neighbour.close().closeAllConnections());

  /** The sign-in page's passkey form, answered at `elsewhere` if that is given. */
  const answer = async ({ elsewhere, userVerification = "required" }) => {
    await afresh("/login");
    const form = await page.locator("form:has([data-how])").evaluate((it) => Object.fromEntries(new FormData(it)));
    const publicKey = JSON.parse(await page.getAttribute("[data-how]", "data-options"));
    if (elsewhere) await page.goto(elsewhere);
    const sign = async (options) => (await navigator.credentials.get({ publicKey: window.PublicKeyCredential.parseRequestOptionsFromJSON(options) })).toJSON();
    const { id, response } = await page.evaluate(sign, { ...publicKey, userVerification });
    await go("/terms");
    return { ...form, credential: JSON.stringify({ id, ...response, clientExtensionResults: {} }) };
  };
  const post = async (form) => {
    const { origin } = new URL(page.url());
    const response = await page.request.post(`${origin}/login/passkey`, { form, maxRedirects: 0, headers: { "Accept-Language": "en" } });
    return response.headers().location ?? (await response.text()).match(/did not work here/)?.[0];
  };

  const good = await answer({});
  const cookies = await page.context().cookies();
  assert.equal(await post(good), "/profile");
  await page.context().clearCookies();
  await page.context().addCookies(cookies);
  assert.equal(await post(good), "did not work here");
  assert.equal(await post(await answer({ elsewhere: `http://localhost:${neighbour.address().port}` })), "did not work here");
  await device("setResponseOverrideBits", { isBadUV: true });
  assert.equal(await post(await answer({ userVerification: "discouraged" })), "did not work here");
  await device("setResponseOverrideBits", { isBadUV: false });

  const [first] = (await device("getCredentials")).credentials;
  await register("19900020001");
  await go("/profile/security/passkeys");
  await usePasskey();
  await enrolAuthenticator();
  await device("clearCredentials");
  await device("addCredential", { credential: { ...first, signCount: 100 } });
  await afresh("/login");
  await submit(tab, { identifier: "19900020001", password: PASSWORD });
  await usePasskey();
  await assertOn(tab, "portal-prove", { refused: true });
});

test("without JavaScript no page offers what it cannot do", async (t) => {
  const [site, { page }] = [await startSite(t, "serve"), await openTab(t, { locale: "en", javaScriptEnabled: false })];
  for (const path of ["/login", "/staff/login"]) {
    await page.goto(site.url.replace("127.0.0.1", "localhost") + path);
    assert.doesNotMatch(await page.innerText("main"), /passkey|or sign in with/i);
  }
});
