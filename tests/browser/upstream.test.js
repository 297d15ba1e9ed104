// Signing in here through npm's oidc-provider.
import assert from "node:assert/strict";
import { once } from "node:events";
import http from "node:http";
import { test } from "node:test";

import Provider from "oidc-provider";

import { assertOn, press, prove, submit } from "./support/actions.js";
import { openTab } from "./support/browser.js";
import { totp } from "./support/factors.js";
import { MOBILE } from "./support/samples.js";
import { startSite } from "./support/site.js";

const SECRET = "a secret/with+signs:%";

/** Whoever `person.id` names signs in there and consents, with no page. No one means a refusal. */
async function start(t, person) {
  const server = http.createServer();
  await once(server.listen(0, "127.0.0.1"), "listening");
  t.after(() => server.close().closeAllConnections());
  const issuer = `http://localhost:${server.address().port}`;
  const site = await startSite(t, "serve", { ROCKET_UPSTREAM: `{oidc={corp={issuer="${issuer}",client_id="kaihu",client_secret="${SECRET}",name="Corp"}}}` });
  const provider = new Provider(issuer, {
    clients: [{ client_id: "kaihu", client_secret: SECRET, redirect_uris: [`${site.url}/login/corp/callback`] }],
    features: { devInteractions: { enabled: false } },
    pkce: { required: () => true },
  });
  const serve = provider.callback();
  server.on("request", async (request, response) => {
    if (request.url === "/jwks" && person.hidesKeys) return response.end('{"keys": []}');
    if (!request.url.startsWith("/interaction")) return serve(request, response);
    if (!person.id) return provider.interactionFinished(request, response, { error: "access_denied" });
    const grant = new provider.Grant({ accountId: person.id, clientId: "kaihu" });
    grant.addOIDCScope("openid");
    return provider.interactionFinished(request, response, { login: { accountId: person.id }, consent: { grantId: await grant.save() } });
  });
  return site;
}

test("another provider's user links a mobile, comes back, and is still asked for a second factor", async (t) => {
  const person = {};
  const [site, tab] = [await start(t, person), await openTab(t, { locale: "en" })];
  const { page } = tab;
  const comeAs = async (id) => {
    person.id = id;
    await page.context().clearCookies();
    await page.goto(`${site.url}/login`);
    await press(tab, page.getByRole("link", { name: "Corp" }));
  };
  await comeAs(undefined);
  assert.match(await page.innerText("main"), /did not allow it/);
  await comeAs("first");
  await submit(tab, { identifier: MOBILE, agree: true });
  await submit(tab, { code: await site.nextCode() });
  await comeAs("second");
  await assertOn(tab, "portal-link");
  await comeAs("first");
  await assertOn(tab, "portal-profile-overview");

  await page.goto(`${site.url}/profile/security/totp`);
  await prove(tab, "code");
  await submit(tab, { code: await site.nextCode() });
  await submit(tab, { otp: totp(await page.textContent("#secret")) });
  await comeAs("first");
  await assertOn(tab, "portal-prove");
  person.hidesKeys = true;
  await comeAs("first");
  assert.match(await page.innerText("main"), /did not go through/);
});
