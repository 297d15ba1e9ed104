// Back, refresh and a double click do the harmless thing.
import assert from "node:assert/strict";
import { test } from "node:test";

import { assertOn, submit } from "./support/actions.js";
import { SCRIPT_MODES, openTab } from "./support/browser.js";
import { eventually } from "./support/eventually.js";
import { startMerchant } from "./support/merchant.js";
import { CARD, MOBILE, NEW_PIN, PASSWORD, PIN } from "./support/samples.js";
import { startSite } from "./support/site.js";

const COOLDOWN = { ROCKET_THROTTLE__CODE_COOLDOWN_SECS: "60" };

/** A double click at its worst: the server acts on the first request, and the browser drops that answer, cookies and all. */
async function submitTwice(tab, values) {
  let repeated = false;
  const sendFirst = async (route, request) => {
    if (repeated || request.method() !== "POST") return route.continue();
    const cookie = (await tab.page.context().cookies(request.url())).map(({ name, value }) => `${name}=${value}`).join("; ");
    await fetch(request.url(), { method: "POST", headers: { ...request.headers(), cookie }, body: request.postData(), redirect: "manual" });
    repeated = true;
    await route.continue();
  };
  await tab.page.route("**/*", sendFirst);
  await submit(tab, values);
  await tab.page.unroute("**/*", sendFirst);
  assert.ok(repeated);
}

/** Opens an account for a merchant, taking each step with `step(tab, values, nextPage)`. */
async function openAccount(t, javaScriptEnabled, step) {
  const [site, tab] = [await startSite(t, "serve", COOLDOWN), await openTab(t, { javaScriptEnabled })];
  const merchant = await startMerchant(t, site);
  await merchant.register();
  await tab.page.goto(`${merchant.url}/page-call`);
  await step(tab, {}, "portal-opening-prove");
  await step(tab, {}, "portal-verify");
  await step(tab, { code: await site.nextCode() }, "portal-opening-open");
  await step(tab, { bank_card: CARD, agree: true }, "portal-opening-trade_password");
  await step(tab, NEW_PIN, "portal-opening-authorise");
  const assertDoneOnce = async () => {
    assert.equal(await tab.page.innerText("main"), "status 3");
    await eventually("the notification", () => merchant.notifications.length);
    await tab.page.goto(`${site.url}/profile/connections`);
    assert.equal(await tab.page.locator("[name=action][value=revoke]").count(), 1);
    assert.deepEqual([site.codes().length, merchant.notifications.length, tab.complaints], [1, 1, []]);
  };
  return { tab, assertDoneOnce };
}

for (const { javaScriptEnabled, mode } of SCRIPT_MODES) {
  test(`refresh and Back repeat no step of an opening, ${mode}`, async (t) => {
    const { tab, assertDoneOnce } = await openAccount(t, javaScriptEnabled, async (tab, values, nextPage) => {
      await submit(tab, values);
      assert.equal((await tab.page.reload()).request().method(), "GET");
      await assertOn(tab, nextPage);
    });
    await tab.page.goBack();
    await assertOn(tab, "portal-opening-authorise");
    await submit(tab, { pay_password: PIN });
    await tab.page.goBack();
    await assertOn(tab, "portal-opening-ended");
    await submit(tab);
    await assertDoneOnce();
  });
}

// With JavaScript the second request is never sent.
test("a double click repeats no step of an opening", async (t) => {
  const { tab, assertDoneOnce } = await openAccount(t, false, async (tab, values, nextPage) => {
    // A code signs in once, so the answer with its cookie must not be the one that is dropped.
    await (values.code ? submit : submitTwice)(tab, values);
    await assertOn(tab, nextPage);
  });
  await submitTwice(tab, { pay_password: PIN });
  await assertDoneOnce();
});

test("double clicks, refresh and Back register once, with one code", async (t) => {
  const [site, tab] = [await startSite(t, "serve", COOLDOWN), await openTab(t, { javaScriptEnabled: false })];
  await tab.page.goto(`${site.url}/register`);
  await submitTwice(tab, { identifier: MOBILE, password: PASSWORD, agree: true });
  await tab.page.reload();
  await assertOn(tab, "portal-verify");
  await submitTwice(tab, { code: await site.nextCode() });
  await assertOn(tab, "portal-profile-overview");
  await tab.page.goBack();
  await assertOn(tab, "portal-profile-overview");
  assert.equal(site.codes().length, 1);
});

test("Back after a wrong code is the code page, where the right code still works", async (t) => {
  const [site, tab] = [await startSite(t, "serve", COOLDOWN), await openTab(t)];
  await tab.page.goto(`${site.url}/register`);
  await submit(tab, { identifier: MOBILE, password: PASSWORD, agree: true });
  const code = await site.nextCode();
  await submit(tab, { code: code === "000000" ? "111111" : "000000" });
  await assertOn(tab, "portal-verify", { refused: true });
  await tab.page.goto(`${site.url}/terms`);
  await tab.page.goBack();
  await submit(tab, { code });
  await assertOn(tab, "portal-profile-overview");
});
