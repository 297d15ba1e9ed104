// Opening an account with a bank that has its own code, page and review, and that may keep the trade password.
import assert from "node:assert/strict";
import { test } from "node:test";

import { assertOn, press, submit } from "./support/actions.js";
import { openTab } from "./support/browser.js";
import { beginAtShop } from "./support/demo.js";
import { eventually } from "./support/eventually.js";
import { startGateway } from "./support/gateway.js";
import { startMerchant } from "./support/merchant.js";
import { CARD, NEW_PIN, PIN, SANDBOX_CODE, WAITING_CARDS } from "./support/samples.js";
import { startSite } from "./support/site.js";

const toBank = (tab) => press(tab, tab.page.locator("a[rel=noreferrer]"));
const agreeAtBank = (tab) => toBank(tab).then(() => press(tab, tab.page.locator("[value=agree]")));

/** A new customer of the sample merchant, at the bank card. `merchantReads` asserts what its query says. */
async function begin(t, site, locale) {
  const tab = await openTab(t, { locale, javaScriptEnabled: false });
  const { url } = await beginAtShop(site, tab);
  const query = async () => (await (await fetch(url)).text()).match(/id="query"><code>status (\d · \w+)/)[1];
  return { tab, url, query, merchantReads: async (expected) => assert.equal(await query(), expected) };
}

async function finish(tab, merchantReads) {
  await submit(tab, NEW_PIN);
  await submit(tab, { pay_password: PIN });
  await assertOn(tab, "demo-customer");
  await merchantReads("3 · complete");
  assert.deepEqual(tab.complaints, []);
}

for (const locale of ["zh-CN", "en"]) {
  test(`the demo opens accounts by the bank's code, its page and its review, in ${locale}`, async (t) => {
    const site = await startSite(t, "demo");

    const reviewed = await begin(t, site, locale);
    await submit(reviewed.tab, { bank_card: WAITING_CARDS.review, agree: true });
    await assertOn(reviewed.tab, "portal-bank-review");
    await reviewed.merchantReads("0 · bank_pending");
    assert.match(await (await fetch(reviewed.url)).text(), /expected_by \d{4}-/);
    await reviewed.tab.page.context().browser().close();

    const coded = await begin(t, site, locale);
    await submit(coded.tab, { bank_card: WAITING_CARDS.code, agree: true });
    await submit(coded.tab, { bank_code: "246801" });
    await assertOn(coded.tab, "portal-bank-code", { refused: true });
    await coded.merchantReads("0 · bank_pending");
    await submit(coded.tab, { bank_code: SANDBOX_CODE });
    await coded.merchantReads("1 · not_started");
    await finish(coded.tab, coded.merchantReads);

    const { tab, merchantReads } = await begin(t, site, locale);
    await submit(tab, { bank_card: WAITING_CARDS.page, agree: true });
    await toBank(tab);
    await assertOn(tab, "portal-sandbox_bank");
    await press(tab, tab.page.locator(".links a"));
    await assertOn(tab, "portal-bank-page");
    await merchantReads("0 · bank_pending");
    await press(tab, tab.page.locator("[data-form='bank/again'] button"));
    await merchantReads("0 · declined");
    await submit(tab, { bank_card: WAITING_CARDS.page, agree: true });
    await agreeAtBank(tab);
    await merchantReads("1 · not_started");
    await finish(tab, merchantReads);

    await eventually("the review's end", async () => (await reviewed.query()) === "1 · not_started");
    const later = await openTab(t, { locale, javaScriptEnabled: false });
    await later.page.goto(reviewed.url);
    await submit(later);
    await submit(later);
    await submit(later, { code: await site.nextCode() });
    await finish(later, reviewed.merchantReads);
  });

  test(`the demo opens an account with the bank keeping the trade password, in ${locale}`, async (t) => {
    const { tab, merchantReads } = await begin(t, await startSite(t, "demo --bank-keeps-password"), locale);
    await submit(tab, { bank_card: CARD, agree: true });
    for (const [waiting, done] of [["1 · bank_pending", "2 · not_started"], ["2 · bank_pending", "3 · complete"]]) {
      assert.equal(await tab.page.locator("[type=password]").count(), 0);
      await submit(tab);
      await merchantReads(waiting);
      await agreeAtBank(tab);
      await merchantReads(done);
    }
    await assertOn(tab, "demo-customer");
    assert.deepEqual(tab.complaints, []);
  });
}

test("the page's policy lets a form be posted to the bank's own origin, and the way back leads on", async (t) => {
  const gateway = await startGateway(t);
  const [site, tab] = [await startSite(t, "serve", gateway.settings(gateway.origin)), await openTab(t, { javaScriptEnabled: false })];
  const merchant = await startMerchant(t, site);
  await merchant.register();
  await tab.page.goto(`${merchant.url}/server-call`);
  await submit(tab);
  await submit(tab);
  await submit(tab, { code: await site.nextCode() });
  await submit(tab, { bank_card: WAITING_CARDS.page, agree: true });
  await submit(tab);
  assert.equal(new URL(tab.page.url()).origin, gateway.origin);
  await press(tab, tab.page.locator("button"));
  await assertOn(tab, "portal-opening-trade_password");
  assert.deepEqual(tab.complaints, []);
});

test("the code's time left counts down", async (t) => {
  const [site, tab] = [await startSite(t, "demo"), await openTab(t, { locale: "en" })];
  await beginAtShop(site, tab);
  await tab.page.clock.install();
  await submit(tab, { bank_card: WAITING_CARDS.code, agree: true });
  await tab.page.clock.fastForward(60_000);
  assert.match(await tab.page.innerText("[data-lasts]"), /works for [456]\d more seconds/);
  await tab.page.clock.fastForward(61_000);
  assert.match(await tab.page.innerText("[data-lasts]"), /has expired/);
});
