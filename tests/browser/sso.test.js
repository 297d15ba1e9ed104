// Only a real browser applies `form-action`, `SameSite` and the referrer policy on the way to another site.
import assert from "node:assert/strict";
import { test } from "node:test";

import { pageName, press, submit } from "./support/actions.js";
import { SCRIPT_MODES, openTab } from "./support/browser.js";
import { startMerchant } from "./support/merchant.js";
import { MOBILE, PASSWORD } from "./support/samples.js";
import { startSite } from "./support/site.js";

/** One user, and a service on another site. */
async function start(t, javaScriptEnabled) {
  const [site, tab] = [await startSite(t, "serve"), await openTab(t, { javaScriptEnabled })];
  const merchant = await startMerchant(t, site);
  const userNo = await merchant.register();
  const service = `${merchant.url}/home?next=%2Forders`;
  const cas = (path, query) => `${site.url}/cas/${path}?${new URLSearchParams(query)}`;
  const assertArrived = async (options = {}) => {
    const [arrivedAt, ticket] = tab.page.url().split("&ticket=");
    assert.equal(arrivedAt, service);
    const answer = await (await fetch(cas("p3/serviceValidate", { service, ticket, format: "JSON", ...options }))).json();
    assert.equal(answer.serviceResponse.authenticationSuccess?.attributes.userNo, userNo);
    assert.deepEqual(tab.complaints, []);
  };
  /** Unlike `goto`, this makes a cross-site request with a `Referer`. */
  const followFromService = async (url) => {
    await tab.page.goto(merchant.url);
    await tab.page.evaluate((href) => document.body.append(Object.assign(document.createElement("a"), { href, textContent: "Go" })), url);
    await press(tab, tab.page.getByRole("link"));
  };
  return { site, tab, service, cas, assertArrived, followFromService };
}

test("the fragment of a sign-in link outlasts the password page", async (t) => {
  const { tab, service, cas } = await start(t, true);
  await tab.page.goto(`${cas("login", { service })}#/orders/7`);
  await submit(tab, { identifier: MOBILE, password: "a wrong guess" });
  await submit(tab, { identifier: MOBILE, password: PASSWORD });
  assert.match(tab.page.url(), /&ticket=ST-[^#]+#\/orders\/7$/);
});

for (const { javaScriptEnabled, mode } of SCRIPT_MODES) {
  test(`a password, a session and a code each reach the service with a ticket that validates, ${mode}`, async (t) => {
    const { site, tab, service, cas, assertArrived, followFromService } = await start(t, javaScriptEnabled);
    await followFromService(cas("login", { service }));
    await submit(tab, { identifier: MOBILE, password: "a wrong guess" });
    await submit(tab, { identifier: MOBILE, password: PASSWORD });
    await assertArrived({ renew: "true" });

    await followFromService(cas("login", { service }));
    await assertArrived();

    await followFromService(cas("logout", { service }));
    assert.equal(tab.page.url(), service);
    await followFromService(cas("login", { service }));
    await press(tab, tab.page.locator("main a[href^='/login/code']"));
    await submit(tab, { identifier: MOBILE });
    await submit(tab, { code: await site.nextCode() });
    await assertArrived();
  });

  test(`SetCookie.jsp asks unless the service sent the browser, and then it is signed in, ${mode}`, async (t) => {
    const { site, tab, service, cas, assertArrived, followFromService } = await start(t, javaScriptEnabled);
    const link = async () => {
      const body = new URLSearchParams({ username: MOBILE, password: PASSWORD });
      const created = await fetch(`${site.url}/cas/v1/tickets`, { method: "POST", body });
      return cas("SetCookie.jsp", { TGT: created.headers.get("Location").split("/").pop(), bakUrl: service });
    };
    const assertSignedIn = async () => {
      assert.equal(tab.page.url(), service);
      await followFromService(cas("cmlogin", { successUrl: service, failUrl: service }));
      await assertArrived();
    };
    await followFromService(await link());
    await assertSignedIn();

    await tab.page.context().clearCookies();
    await tab.page.goto(await link());
    assert.equal(await pageName(tab), "portal-hand_over");
    await submit(tab);
    await assertSignedIn();
  });
}
