// What static/site.js adds.
import assert from "node:assert/strict";
import { test } from "node:test";

import { assertOn, fill, press, submit } from "./support/actions.js";
import { openTab } from "./support/browser.js";
import { signInAsStaff } from "./support/demo.js";
import { CARD, IDENTITY, MOBILE, PASSWORD } from "./support/samples.js";
import { startSite } from "./support/site.js";

const APPLICATION = { identifier: MOBILE, password: PASSWORD, agree: true };

async function start(t, settings) {
  const [site, tab] = [await startSite(t, "serve", settings), await openTab(t, { locale: "en" })];
  await tab.page.goto(`${site.url}/register?next=/open-account`);
  return { site, tab, page: tab.page };
}

test("a password can be shown and hidden again", async (t) => {
  const { page } = await start(t);
  await page.fill("#password", PASSWORD);
  for (const [name, type] of [["Show", "text"], ["Hide", "password"]]) {
    await page.getByRole("button", { name }).click();
    assert.deepEqual([await page.getAttribute("#password", "type"), await page.inputValue("#password")], [type, PASSWORD]);
  }
});

test("resending counts down, and then sends a code that works", async (t) => {
  const { site, tab, page } = await start(t, { ROCKET_THROTTLE__CODE_COOLDOWN_SECS: "4" });
  await submit(tab, APPLICATION);
  const resend = page.locator("[data-wait]");
  assert.ok(await resend.isDisabled());
  await page.waitForFunction(() => document.querySelector("[data-wait]").textContent === "Send again in 1 s");
  await site.nextCode();
  await press(tab, resend);
  await submit(tab, { code: await site.nextCode() });
  await assertOn(tab, "portal-opening-open");
});

test("a card's digits are grouped, and accepted so", async (t) => {
  const { site, tab, page } = await start(t);
  await submit(tab, APPLICATION);
  await submit(tab, { code: await site.nextCode() });
  await page.locator("#bank_card").pressSequentially(CARD);
  assert.equal(await page.inputValue("#bank_card"), "6200 0000 0000 0005");
  await submit(tab, { ...IDENTITY, agree: true });
  await assertOn(tab, "portal-opening-trade_password");
});

test("a double click sends the form once", async (t) => {
  const { tab, page } = await start(t);
  const button = await fill(tab, APPLICATION);
  // Both clicks in one task, so that the second cannot miss the page.
  const clickTwice = (element) => {
    const cancelled = [];
    window.addEventListener("submit", (event) => cancelled.push(event.defaultPrevented));
    element.click();
    element.click();
    return cancelled;
  };
  const [, cancelled] = await Promise.all([page.waitForEvent("load"), button.evaluate(clickTwice)]);
  assert.deepEqual(cancelled, [false, true]);
  await assertOn(tab, "portal-verify");
});

test("`/` types nothing in the staff's empty search box, and is an ordinary key after that", async (t) => {
  const [site, tab] = [await startSite(t, "demo"), await openTab(t)];
  await signInAsStaff(site, tab);
  const search = tab.page.locator("#q");
  await search.press("/");
  assert.equal(await search.inputValue(), "");
  await tab.page.keyboard.type("a/b");
  assert.equal(await search.inputValue(), "a/b");
});
