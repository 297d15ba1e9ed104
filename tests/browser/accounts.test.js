import assert from "node:assert/strict";
import { test } from "node:test";

import { assertOn, submit } from "./support/actions.js";
import { SCRIPT_MODES, openTab } from "./support/browser.js";
import { startMerchant } from "./support/merchant.js";
import { EMAIL, MOBILE, NEW_PIN, PASSWORD } from "./support/samples.js";
import { startSite } from "./support/site.js";

const FORGOTTEN = "kettle-on-the-stove";

const byCode = async (site, tab) => submit(tab, { code: await site.nextCode() });

async function byLink(site, tab) {
  await tab.page.goto(await site.nextLink());
  await assertOn(tab, "portal-confirm");
  await submit(tab);
}

async function assertActive(tab) {
  await assertOn(tab, "portal-profile-overview");
  assert.equal(await tab.page.innerText(".person .tag"), "已激活");
}

for (const { javaScriptEnabled, mode } of SCRIPT_MODES) {
  for (const [way, identifier, prove] of [["a mobile by code", MOBILE, byCode], ["an email by link", EMAIL, byLink]]) {
    test(`registers ${way}, activates and resets the password, ${mode}`, async (t) => {
      const [site, tab] = [await startSite(t, "serve"), await openTab(t, { javaScriptEnabled })];
      const { page } = tab;
      await page.goto(`${site.url}/register`);
      assert.equal(await page.isVisible("[data-show]"), javaScriptEnabled);
      await submit(tab, { identifier, password: FORGOTTEN, agree: true });
      await prove(site, tab);
      await page.goto(`${site.url}/activate`);
      await submit(tab, NEW_PIN);
      await assertActive(tab);

      await page.context().clearCookies();
      await page.goto(`${site.url}/forgot`);
      await submit(tab, { identifier });
      await prove(site, tab);
      await assertOn(tab, "portal-prove");
      await submit(tab, { pay_password: NEW_PIN.pay_password });
      await submit(tab, { password: PASSWORD });
      await assertActive(tab);

      await page.goto(`${site.url}/logout`);
      await submit(tab);
      await submit(tab, { identifier, password: FORGOTTEN });
      await assertOn(tab, "portal-login", { refused: true });
      await submit(tab, { identifier, password: PASSWORD });
      await assertActive(tab);
      assert.deepEqual(tab.complaints, []);
    });
  }

  test(`someone pre-opened by a partner activates with a code, ${mode}`, async (t) => {
    const [site, tab] = [await startSite(t, "serve"), await openTab(t, { javaScriptEnabled })];
    await (await startMerchant(t, site)).register();
    await tab.page.goto(`${site.url}/activate`);
    await submit(tab, { identifier: MOBILE });
    await byCode(site, tab);
    await submit(tab, { password: PASSWORD, ...NEW_PIN });
    await assertActive(tab);
    assert.deepEqual(tab.complaints, []);
  });
}
