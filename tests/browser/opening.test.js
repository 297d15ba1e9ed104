// Only a real browser applies `form-action` and `SameSite` on the way from a merchant and back.
import assert from "node:assert/strict";
import { test } from "node:test";

import { assertOn, submit } from "./support/actions.js";
import { SCRIPT_MODES, openTab } from "./support/browser.js";
import { eventually } from "./support/eventually.js";
import { startMerchant } from "./support/merchant.js";
import { CARD, DECLINED_CARD, NEW_PIN, PIN, STALLED_CARD } from "./support/samples.js";
import { startSite } from "./support/site.js";

/** Enters by one of the merchant's pages, and goes as far as the bank card. */
async function start(t, javaScriptEnabled, entrance) {
  const [site, tab] = [await startSite(t, "serve"), await openTab(t, { javaScriptEnabled })];
  const merchant = await startMerchant(t, site);
  const userNo = await merchant.register();
  const enter = () => tab.page.goto(`${merchant.url}/${entrance}`).then(() => submit(tab));
  const assertReturned = async (status, card) => {
    const { origin, searchParams, hash } = new URL(tab.page.url());
    assert.deepEqual([origin, searchParams.get("order"), hash], [merchant.url, "7", "#paid"]);
    assert.equal(await tab.page.innerText("main"), `status ${status}`);
    const told = await eventually("the notification", () => merchant.notifications.shift());
    assert.deepEqual([told.htouhui_user_id, told.status, told.bank_card_number], [userNo, status, card]);
    assert.deepEqual(tab.complaints, []);
  };
  await enter();
  await assertOn(tab, "portal-opening-prove");
  await submit(tab);
  await submit(tab, { code: await site.nextCode() });
  return { tab, enter, assertReturned };
}

for (const { javaScriptEnabled, mode } of SCRIPT_MODES) {
  for (const entrance of ["page-call", "server-call"]) {
    test(`a ${entrance} ends at the merchant with status 3, ${mode}`, async (t) => {
      const { tab, assertReturned } = await start(t, javaScriptEnabled, entrance);
      await submit(tab, { bank_card: CARD, agree: true });
      await submit(tab, NEW_PIN);
      await submit(tab, { pay_password: PIN });
      await assertReturned(3, CARD);
    });
  }

  test(`a declined card, a time-out and leaving halfway all lead on to status 3, ${mode}`, async (t) => {
    const { tab, enter, assertReturned } = await start(t, javaScriptEnabled, "page-call");
    await submit(tab, { bank_card: DECLINED_CARD, agree: true });
    await assertOn(tab, "portal-opening-open");
    assert.ok(await tab.page.getByRole("alert").isVisible());

    await submit(tab, { bank_card: STALLED_CARD, agree: true });
    await assertOn(tab, "portal-opening-confirming");
    await tab.page.waitForSelector("[data-page=portal-opening-trade_password]");
    await tab.page.click("form:has([value=leave]) button");
    await tab.page.waitForURL(/\/back\?/);
    await assertReturned(1, STALLED_CARD);

    await enter();
    await submit(tab, NEW_PIN);
    await submit(tab, { pay_password: PIN });
    await assertReturned(3, STALLED_CARD);
  });
}
