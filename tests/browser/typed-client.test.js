import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { test } from "node:test";

import { submit } from "./support/actions.js";
import { openTab } from "./support/browser.js";
import { CARD, NEW_PIN, PIN } from "./support/samples.js";
import { startSite } from "./support/site.js";
import { merchantAt } from "./support/typed-merchant.js";

test("a client on openapi-typescript's types type-checks, and opens an account", async (t) => {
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
});
