// Paying at the sample merchant of `kaihu demo`.
import assert from "node:assert/strict";

import { assertOn, press, submit } from "./actions.js";
import { audit } from "./audit.js";
import { openAccountAtShop } from "./demo.js";
import { CARD, PIN } from "./samples.js";

/** Audits each page of a payment that is confirmed, one that is refused, one that expires, one that is opened elsewhere, and one
 *  whose password is locked. */
export async function tourPayments(site, tab, elsewhere) {
  const { page } = tab;
  const customer = await openAccountAtShop(site, tab, CARD);
  const buy = async (amount) => {
    await page.goto(customer.url);
    await submit(tab, { amount });
    await assertOn(tab, "portal-payment");
    return page.url();
  };
  const assertReceipt = async (state, fen) => {
    await assertOn(tab, "demo-receipt");
    assert.deepEqual((await page.locator("#payment code").allInnerTexts()).slice(1), [state, fen]);
    await audit(tab);
  };

  const link = await buy("1280.5");
  assert.deepEqual([await page.textContent("#amount"), await page.textContent("#payee")], ["¥1,280.50", "示例商城自营店"]);
  await audit(tab);
  await submit(tab, { pay_password: "135792" });
  await assertOn(tab, "portal-payment", { refused: true });
  await audit(tab);
  await submit(tab, { pay_password: PIN });
  await assertReceipt("redeemed", "128050");
  await page.goto(link);
  assert.equal(await page.locator("[name=pay_password]").count(), 0);
  await audit(tab);

  await buy("9999999.99");
  await audit(tab);
  await press(tab, page.locator("[data-form='payment.refuse'] button"));
  await assertReceipt("declined", "999999999");

  await buy("0.01");
  site.sql("UPDATE payments SET expires_at = created_at WHERE state = 'pending'");
  await submit(tab, { pay_password: PIN });
  await audit(tab);
  await submit(tab);
  await assertReceipt("expired", "1");

  await elsewhere.page.goto(await buy("5"));
  assert.equal(await elsewhere.page.locator("[name=pay_password]").count(), 0);
  await audit(elsewhere);
  await submit(elsewhere);
  await submit(elsewhere, { code: await site.nextCode() });
  await submit(elsewhere, { pay_password: PIN });
  assert.match(await elsewhere.page.innerText("#payment"), /redeemed/);

  const locked = await buy("6");
  for (let guess = 0; guess < 5; guess++) await submit(tab, { pay_password: "135792" });
  await page.goto(locked);
  assert.equal(await page.locator(".note.bad").count(), 1);
  await audit(tab);
}
