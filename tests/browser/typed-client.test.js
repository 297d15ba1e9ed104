import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { test } from "node:test";

import { submit } from "./support/actions.js";
import { openTab } from "./support/browser.js";
import { CARD, NEW_PIN, PIN } from "./support/samples.js";
import { startSite } from "./support/site.js";
import { merchantAt } from "./support/typed-merchant.js";

test("a client on openapi-typescript's types type-checks, opens an account, takes a payment and restricts a user", async (t) => {
  const [site, tab] = [await startSite(t, "demo"), await openTab(t)];
  const run = (tool, ...args) => execFileSync(`node_modules/.bin/${tool}`, args, { stdio: ["ignore", "inherit", "inherit"] });
  run("openapi-typescript", `${site.url}/openapi.json`, "--output", "target/openapi.d.ts");
  const strictly = ["--noEmit", "--strict", "--allowJs", "--checkJs", "--target", "es2022", "--module", "preserve", "--typeRoots", "none"];
  run("tsc", ...strictly, "tests/browser/support/typed-merchant.js");

  const merchant = merchantAt(site.url, "demo:demo-secret");
  await tab.page.goto(await merchant.begin());
  await submit(tab);
  await submit(tab, { code: await site.nextCode() });
  for (const step of [{ bank_card: CARD, agree: true }, NEW_PIN, { pay_password: PIN }]) await submit(tab, step);
  assert.deepEqual(await merchant.standing(), { status: 3, detail: "complete" });

  await tab.page.goto(await merchant.linkToPay("12.50"));
  await submit(tab, { pay_password: PIN });
  assert.deepEqual([await merchant.redeem("12.51"), await merchant.redeem("12.5")], [50005, { state: "redeemed", amount_fen: 1250 }]);

  const risk = merchantAt(site.url, "demorisk:demo-secret");
  assert.deepEqual(await risk.stopFunds("restrict"), [{ kind: "funds_stopped", author: "partner:demorisk" }]);
  assert.equal((await merchant.standing()).status, 2);
  assert.deepEqual(await risk.stopFunds("lift"), []);
});
