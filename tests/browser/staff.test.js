import assert from "node:assert/strict";
import { test } from "node:test";

import { assertOn, fill, press, submit } from "./support/actions.js";
import { assertAllSeen, audit } from "./support/audit.js";
import { openTab } from "./support/browser.js";
import { doStaffTask, openAccountAtShop, openStaffPageOf } from "./support/demo.js";
import { eventually } from "./support/eventually.js";
import { totp } from "./support/factors.js";
import { PASSWORD, STUBBORN_CARD } from "./support/samples.js";
import { startSite } from "./support/site.js";

async function checkCallerAndSettleBankCall(site, tab) {
  const { page } = tab;
  const { mobile, idNumber } = await openAccountAtShop(site, tab, STUBBORN_CARD);
  await openStaffPageOf(site, tab, mobile);
  await page.click("details:has(#card_end) summary");
  await audit(tab);
  for (const [digits, refused] of [["9999", true], [STUBBORN_CARD.slice(-4), false]]) {
    await submit(tab, { id_card: idNumber, card_end: digits });
    await assertOn(tab, "staff-user", { refused });
    await audit(tab);
  }
  assert.ok(!(await page.content()).includes(idNumber));

  await doStaffTask(tab, "stop-funds");
  const [user, settle] = [page.url(), page.locator("a[href*=settle-bank-call]")];
  await eventually("the bank's refusal", () => page.reload().then(() => settle.isVisible()));
  await page.goto(`${site.url}/staff`);
  await audit(tab);
  await press(tab, page.locator(`.thirds a[href="${new URL(user).pathname}"]`));
  await audit(tab);
  await press(tab, settle);
  await audit(tab);
  await submit(tab, { reason: "done at the bank's counter" });
  await assertOn(tab, "staff-user");
  assert.equal(await settle.count(), 0);
}

async function restrictAndDeny(tab, visit, send) {
  const { page } = tab;
  await visit("/restrict");
  await page.setInputFiles("#file", { name: "list.csv", mimeType: "text/csv", buffer: Buffer.from("手机号\n19900000001\n19900029999\n") });
  await send();
  await send({ reason: "a court order" });
  assert.equal(await page.locator(".note.good").count(), 1);
  await visit("/deny-list");
  await fill(tab, { value: "19900029999", reason: "a fraud ring" });
  await press(tab, page.locator("button[value=add]"));
  assert.match(await page.innerText("table"), /199\*{4}9999/);
  await audit(tab);
}

for (const locale of ["zh-CN", "en"]) {
  test(`every console page passes in ${locale}, and four stuck users are fixed from the keyboard`, async (t) => {
    const [site, tab] = [await startSite(t, "demo"), await openTab(t, { locale })];
    const { page } = tab;
    const visit = (path) => page.goto(`${site.url}/staff${path}`).then(() => audit(tab));
    const send = (values) => submit(tab, values).then(() => audit(tab));
    const enter = async (text) => {
      await page.keyboard.insertText(text);
      await Promise.all([page.waitForEvent("load"), page.keyboard.press("Enter")]);
    };

    site.run(["staff", "add", "desk", "--role", "admin", "--password-stdin"], PASSWORD);
    await visit("/login");
    await send({ identifier: "desk", password: PASSWORD });
    await send({ code: totp(await page.textContent("#secret")) });
    for (const path of ["", "/search", "/deliveries", "/deliveries/1/retry", "/audit?actor=desk", "/partners", "/partners/demo", "/partners/demo/backlog", "/reports", "/password", "/passkeys", "/guide", "/team"]) {
      await visit(path);
    }
    await send({ identifier: "newcomer" });
    const firstPassword = await page.textContent("#new_password");
    await visit("/team");
    await press(tab, page.locator("button[value=reset]").last());
    await audit(tab);
    await visit("/import");
    const file = `手机号,姓名,"it's ""[备注]"""\n19900020000,测试,\n1,,\n`;
    await page.setInputFiles("#file", { name: `用户 "[1]".csv`, mimeType: "text/csv", buffer: Buffer.from(file) });
    await send({ encoding: "" });
    await page.selectOption("#column3", "nickname");
    assert.equal(await page.locator("[data-form='staff/import.confirm']").count(), 0);
    await press(tab, page.locator("[data-form='staff/import.again'] button[type=submit]"));
    await assertOn(tab, "staff-import");
    assert.match(await page.innerText("main"), /it's "\[备注\]"/);

    await restrictAndDeny(tab, visit, send);

    await page.goto(`${site.url}/staff/audit`);
    for (const user of [2, 3, 4, 5]) {
      await page.keyboard.press("/");
      await enter(`+86 199-0000-000${user} `);
      await audit(tab);
      await page.click(".stuck input[name=reason]");
      await enter("the customer called");
      await eventually("the fix", () => page.reload().then(async () => (await page.locator(".stuck").count()) === 0));
      assert.match(await page.textContent("#timeline"), /the customer called/);
    }
    const userPage = new URL(page.url()).pathname.replace("/staff", "");
    await visit(`${userPage}/record`);
    await visit(`${userPage}/review`);
    await visit(`${userPage}/bank-account`);
    await send();
    assertAllSeen(tab, "staff");

    await checkCallerAndSettleBankCall(site, tab);

    await page.goto(`${site.url}/staff/login`);
    await send({ identifier: "newcomer", password: firstPassword });
    await submit(tab, { code: totp(await page.textContent("#secret")), password: PASSWORD });
    await assertOn(tab, "staff-recovery");
  });
}
