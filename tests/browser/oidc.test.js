// npm's openid-client against the binary, and the demo's sample site.
import assert from "node:assert/strict";
import { once } from "node:events";
import http from "node:http";
import { test } from "node:test";

import * as client from "openid-client";

import { assertOn, press, submit } from "./support/actions.js";
import { SCRIPT_MODES, openTab } from "./support/browser.js";
import { eventually } from "./support/eventually.js";
import { MOBILE, PASSWORD } from "./support/samples.js";
import { startSite } from "./support/site.js";

/** A client on another site. `arrivals` has each request that reached `/back`. */
async function startClient(t, site, flags, authentication) {
  const arrivals = [];
  const server = http.createServer(async (request, response) => {
    const body = request.method === "POST" ? Buffer.concat(await request.toArray()) : undefined;
    if (request.url.startsWith("/back")) arrivals.push(new Request(url + request.url, { method: request.method, headers: request.headers, body }));
    response.setHeader("Content-Type", "text/html").end("<main>client</main>");
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  t.after(() => server.close().closeAllConnections());
  const url = `http://localhost:${server.address().port}`;
  const uris = ["--redirect-uri", `${url}/back`, "--post-logout-uri", `${url}/out`];
  const { secret } = JSON.parse(site.run(["partner", "add", "my-app", "--name", "My app", "--api", "oidc", ...uris, ...flags]));
  const execute = [client.allowInsecureRequests, client.enableNonRepudiationChecks];
  const config = await client.discovery(new URL(site.url), "my-app", undefined, authentication(secret), { execute });
  return { url, arrivals, config };
}

async function register(site, tab) {
  await submit(tab, { identifier: MOBILE, password: PASSWORD, agree: true });
  await submit(tab, { code: await site.nextCode() });
  await assertOn(tab, "portal-oidc-consent");
}

/** A new user's way through the code flow with PKCE. */
async function signIn(site, tab, { url, arrivals, config }, parameters) {
  const checks = { pkceCodeVerifier: client.randomPKCECodeVerifier(), expectedState: client.randomState(), expectedNonce: client.randomNonce(), maxAge: 300 };
  const request = client.buildAuthorizationUrl(config, {
    redirect_uri: `${url}/back`,
    scope: "openid phone offline_access",
    code_challenge: await client.calculatePKCECodeChallenge(checks.pkceCodeVerifier),
    code_challenge_method: "S256",
    state: checks.expectedState,
    nonce: checks.expectedNonce,
    max_age: "300",
    prompt: "create",
    ...parameters,
  });
  await tab.page.goto(request.href);
  await register(site, tab);
  await tab.page.click("[name=allow]");
  if (parameters.clicks) await tab.page.click("[data-page=portal-oidc-post] button");
  await tab.page.waitForURL(`${url}/back**`);
  assert.deepEqual(tab.complaints, []);
  return client.authorizationCodeGrant(config, arrivals.pop(), checks);
}

test("openid-client signs in, refreshes, introspects, revokes and signs out", async (t) => {
  const [site, tab] = [await startSite(t, "serve"), await openTab(t)];
  const app = await startClient(t, site, [], client.ClientSecretBasic);
  const { config } = app;
  const first = await signIn(site, tab, app, {});
  const { sub } = first.claims();
  assert.deepEqual(await client.fetchUserInfo(config, first.access_token, sub), { sub, phone_number: `+86${MOBILE}`, phone_number_verified: true });

  const second = await client.refreshTokenGrant(config, first.refresh_token);
  assert.equal(second.claims().sub, sub);
  assert.equal((await client.tokenIntrospection(config, second.access_token)).sub, sub);
  await client.tokenRevocation(config, second.refresh_token);
  assert.equal((await client.tokenIntrospection(config, second.access_token)).active, false);
  await assert.rejects(client.refreshTokenGrant(config, second.refresh_token), { error: "invalid_grant" });
  await assert.rejects(client.fetchUserInfo(config, second.access_token, sub), { status: 401 });
  assert.equal((await client.tokenIntrospection(config, (await client.clientCredentialsGrant(config)).access_token)).client_id, "my-app");

  await tab.page.goto(client.buildEndSessionUrl(config, { id_token_hint: first.id_token, post_logout_redirect_uri: `${app.url}/out` }).href);
  assert.equal(tab.page.url(), `${app.url}/out`);
  await tab.page.goto(`${site.url}/profile`);
  await assertOn(tab, "portal-login");
});

for (const { javaScriptEnabled, mode } of SCRIPT_MODES) {
  test(`a public client gets an ES256 token by form_post, and a sign-out that asks returns to it, ${mode}`, async (t) => {
    const [site, tab] = [await startSite(t, "serve"), await openTab(t, { javaScriptEnabled })];
    const app = await startClient(t, site, ["--public", "--id-token-algorithm", "ES256"], client.None);
    const tokens = await signIn(site, tab, app, { response_mode: "form_post", ...(!javaScriptEnabled && { clicks: "1" }) });
    assert.equal(JSON.parse(Buffer.from(tokens.id_token.split(".")[0], "base64url")).alg, "ES256");
    if (javaScriptEnabled) {
      const ask = async ([url, token]) => (await fetch(url, { headers: { Authorization: `Bearer ${token}` } })).json();
      assert.equal((await tab.page.evaluate(ask, [`${site.url}/oidc/userinfo`, tokens.access_token])).sub, tokens.claims().sub);
    }
    await tab.page.goto(client.buildEndSessionUrl(app.config, { post_logout_redirect_uri: `${app.url}/out` }).href);
    await submit(tab);
    assert.equal(tab.page.url(), `${app.url}/out`);
  });
}

test("a new user registers from the sample site, is then known at a CAS site, and one sign-out ends both", async (t) => {
  const [site, tab] = [await startSite(t, "demo"), await openTab(t)];
  const { page } = tab;
  const isSignedInAt = (path) => page.goto(site.url + path).then(() => page.isVisible(".note.good"));
  const sites = ["/demo/travel", "/demo/services/forum"];
  assert.equal(await isSignedInAt(sites[0]), false);
  await press(tab, page.locator("main a.button").first());
  await press(tab, page.locator("main a[href^='/register']"));
  await register(site, tab);
  await submit(tab);
  assert.match(await page.innerText("main"), new RegExp(MOBILE));

  await page.goto(site.url + sites[1]);
  await press(tab, page.locator("main a.button"));
  assert.deepEqual([await isSignedInAt(sites[1]), await isSignedInAt(sites[0])], [true, true]);
  await press(tab, page.locator("main a[href^='/oidc/logout']"));
  for (const path of sites) await eventually(`the logout at ${path}`, async () => !(await isSignedInAt(path)));
});
