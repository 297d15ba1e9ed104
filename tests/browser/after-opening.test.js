// An account's later life, as the demo's merchant sees it: by asking, and by being told.
import assert from "node:assert/strict";
import { test } from "node:test";

import { assertOn, press, submit } from "./support/actions.js";
import { openTab } from "./support/browser.js";
import { awaitNotification, doStaffTask, openAccountAtShop, openStaffPageOf, signInAsStaff } from "./support/demo.js";
import { eventually } from "./support/eventually.js";
import { CARD, OTHER_CARD, PIN } from "./support/samples.js";
import { startSite } from "./support/site.js";

const COMPLETE = "status 3 · complete · normal";

test("the merchant follows a raise, a new card, and a stop and its release", async (t) => {
  const [site, tab] = [await startSite(t, "demo"), await openTab(t)];
  const { page } = tab;
  const { url, mobile } = await openAccountAtShop(site, tab, CARD);

  const assertQuery = async (expected) => {
    await page.goto(url);
    assert.equal(await page.innerText("#query"), expected);
  };
  const taken = new Set();
  /** The customer's next event (`field` is `type`) or notification (`event`) of this name. */
  const next = (field, name) =>
    eventually(name, async () => {
      await page.goto(`${site.url}/demo/inbox`);
      const bodies = (await page.locator("#received pre").allTextContents()).reverse();
      const body = bodies.find((it) => !taken.has(it) && it.includes(url.split("/").pop()) && JSON.parse(it)[field] === name);
      return body && taken.add(body) && JSON.parse(body);
    });
  const event = async (name) => (await next("type", name)).data;
  const notification = (name) => next("event", name);

  await assertQuery(COMPLETE);
  assert.equal((await event("account.opened")).card_last_four, CARD.slice(-4));
  const first = await event("mandate.granted");
  assert.ok(first.mandate.cap_fen < 8_000_000);
  assert.equal((await notification("flow.finished")).can_debit, true);

  await page.goto(url);
  await submit(tab, { amount_cap: "80000" });
  await assertOn(tab, "portal-opening-authorise");
  await submit(tab, { pay_password: PIN });
  await awaitNotification(tab);
  await assertQuery(COMPLETE);
  assert.equal((await event("mandate.granted")).mandate.cap_fen, 8_000_000);
  assert.equal((await notification("flow.finished")).mandate.cap_fen, 8_000_000);

  await page.goto(url);
  await press(tab, page.locator("button[name=type]"));
  await assertOn(tab, "portal-opening-card");
  await submit(tab, { bank_card: OTHER_CARD, pay_password: PIN, agree: true });
  await submit(tab, { code: await site.nextCode() });
  await assertOn(tab, "portal-opening-ended");
  await submit(tab);
  await awaitNotification(tab);
  await assertQuery(COMPLETE);
  assert.equal((await event("account.card_changed")).card_last_four, OTHER_CARD.slice(-4));
  assert.equal((await notification("flow.finished")).bank_card_number, OTHER_CARD);

  await signInAsStaff(site, tab);
  await openStaffPageOf(site, tab, mobile);
  await doStaffTask(tab, "stop-funds");
  await assertQuery("status 2 · suspended · restricted");
  for (const told of [await event("user.restricted"), await notification("user.restricted")]) {
    assert.deepEqual([told.status, told.can_debit], [2, false]);
  }

  await openStaffPageOf(site, tab, mobile);
  await eventually("the bank's suspension", () => page.reload().then(async () => !(await page.isVisible(".note.warn.spread"))));
  await doStaffTask(tab, "release-funds");
  assert.equal((await event("user.restored")).standing, "normal");
  const resumed = await notification("mandate.resumed");
  assert.deepEqual([resumed.status, resumed.can_debit, resumed.mandate.cap_fen], [3, true, 8_000_000]);
  await assertQuery(COMPLETE);
  assert.deepEqual(tab.complaints, []);
});
