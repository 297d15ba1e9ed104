// A customer with a passport, and the texts that they agree to.
import assert from "node:assert/strict";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { test } from "node:test";

import { assertOn, press, submit } from "./support/actions.js";
import { audit } from "./support/audit.js";
import { openTab } from "./support/browser.js";
import { startMerchant } from "./support/merchant.js";
import { CARD, MOBILE, NEW_PIN, PASSWORD, PIN } from "./support/samples.js";
import { startSite } from "./support/site.js";

const PASSPORT = { real_name: "TEST SAMPLE", id_type: "03", id_country: "SG", id_card: "K1234567E" };
const MANDATE = `# 扣款授权协议

## 一、授权范围

1. 仅限您填写的**单笔限额**和有效期。
2. 您可以随时撤销，见 <https://example.com/help/how-to-revoke-a-debit-authorisation>。

| 项目 | 费用 | 说明 |
|---|--:|---|
| 每笔扣款 | 0 元 | 由收款平台承担，不另向您收取任何费用 |
`;

async function startWithAgreements(t) {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), "kaihu-agreements-"));
  t.after(() => fs.rmSync(folder, { recursive: true }));
  for (const name of ["terms", "privacy", "account"]) fs.writeFileSync(path.join(folder, `${name}.md`), `The ${name} text`);
  fs.writeFileSync(path.join(folder, "mandate.md"), MANDATE);
  return startSite(t, "serve", { ROCKET_BRAND__AGREEMENTS_DIR: folder });
}

for (const locale of ["zh-CN", "en"]) {
  test(`a passport holder finishes a merchant's flow, and reads again what they agreed to, in ${locale}`, async (t) => {
    const [site, tab] = [await startWithAgreements(t), await openTab(t, { locale })];
    const [merchant, { page }] = [await startMerchant(t, site, PASSPORT), tab];
    await merchant.register();
    await page.goto(`${merchant.url}/server-call`);
    await submit(tab);
    await submit(tab);
    await submit(tab, { code: await site.nextCode() });
    await audit(tab);
    await submit(tab, { birth_date: "1985-03-27", bank_card: CARD, agree: true });
    await submit(tab, NEW_PIN);
    await audit(tab);
    await submit(tab, { pay_password: PIN });
    assert.equal(await page.innerText("main"), "status 3");

    await page.goto(`${site.url}/profile/privacy`);
    await audit(tab);
    await press(tab, page.locator("#consents a").first());
    await audit(tab);
    assert.equal(await page.innerText(".document strong"), "单笔限额");
  });

  test(`someone who opens an account by themselves chooses another document, in ${locale}`, async (t) => {
    const [site, tab] = [await startSite(t, "serve"), await openTab(t, { locale })];
    await tab.page.goto(`${site.url}/register`);
    await submit(tab, { identifier: MOBILE, password: PASSWORD, agree: true });
    await submit(tab, { code: await site.nextCode() });
    await tab.page.goto(`${site.url}/open-account`);
    await audit(tab);
    await tab.page.click("details:has(#id_type) summary");
    await tab.page.selectOption("#id_type", "04");
    await submit(tab, { real_name: "测试样例", id_card: "H12345678", bank_card: CARD, agree: true });
    await assertOn(tab, "portal-opening-open", { refused: true });
    await audit(tab);
    await submit(tab, { birth_date: "1985-03-27" });
    await assertOn(tab, "portal-opening-trade_password");
  });
}
