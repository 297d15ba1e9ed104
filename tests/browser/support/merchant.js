// A partner on another origin, written from the guide alone.
import { createHmac, randomUUID } from "node:crypto";
import { once } from "node:events";
import http from "node:http";
import { text } from "node:stream/consumers";

import { Webhook } from "standardwebhooks";

import { eventually } from "./eventually.js";
import { IDENTITY, MOBILE, PASSWORD } from "./samples.js";

const ID = "shop";
const CUSTOMER = "u1";

const encode = (value) => encodeURIComponent(value).replace(/[!'()*]/g, (c) => `%${c.charCodeAt(0).toString(16).toUpperCase()}`);

function sign(secret, parameters) {
  const pairs = Object.keys(parameters).sort().map((name) => `${name}=${encode(parameters[name])}`);
  return createHmac("sha256", secret).update(pairs.join("&")).digest("hex");
}

function form(action, fields = {}) {
  const inputs = Object.entries(fields).map(([name, value]) => `<input type="hidden" name="${name}" value="${value}">`);
  return `<form method="post" action="${action}">${inputs.join("")}<button type="submit">Go</button></form>`;
}

/**
 * `/page-call` and `/server-call` each have a button that starts opening the one customer's account.
 * `/back` shows the status only if its signature holds, and `notifications` keeps only those that verify.
 */
export async function startMerchant(test, site, identity = IDENTITY) {
  const server = http.createServer();
  await once(server.listen(0, "127.0.0.1"), "listening");
  test.after(() => server.close().closeAllConnections());
  // Another host name makes it another site, not only another origin.
  const url = `http://localhost:${server.address().port}`;
  const secrets = JSON.parse(site.run(["partner", "add", ID, "--name", "Shop", "--api", "open,sso", "--url", url]));
  const notifications = [];
  const opening = { ...identity, third_party_user_id: CUSTOMER, notify_url: `${url}/notify`, return_url: `${url}/back?order=7#paid` };

  const call = async (endpoint, body) => {
    const headers = { Authorization: `Basic ${btoa(`${ID}:${secrets.secret}`)}`, "Content-Type": "application/json" };
    return (await fetch(`${site.url}/openapi/user/${endpoint}`, { method: "POST", headers, body: JSON.stringify(body) })).json();
  };
  const register = async () => {
    const answer = await call("register", { mobile: MOBILE, password: PASSWORD, third_party_user_id: CUSTOMER });
    opening.htouhui_user_id = answer.htouhui_user_id;
    return answer.htouhui_user_id;
  };

  const routes = {
    "GET /page-call": () => {
      const fields = { ...opening, partner_id: ID, nonce: randomUUID(), timestamp: Math.floor(Date.now() / 1000) };
      return form(`${site.url}/openapi/user/openAccount`, { ...fields, sign: sign(secrets.secret, fields) });
    },
    "GET /server-call": () => form("/server-call"),
    "POST /server-call": async ({ response }) => {
      response.writeHead(303, { Location: (await call("openAccount", opening)).url });
    },
    "GET /back": ({ query }) => {
      const signed = ["htouhui_user_id", "third_party_user_id", "status", "timestamp"].map((name) => [name, query.get(name)]);
      return query.get("sign") === sign(secrets.secret, Object.fromEntries(signed)) ? `status ${query.get("status")}` : "bad signature";
    },
    "POST /notify": async ({ request }) => {
      notifications.push(new Webhook(secrets.webhook_secret).verify(await text(request), request.headers));
    },
  };
  server.on("request", async (request, response) => {
    const { pathname, searchParams: query } = new URL(request.url, url);
    response.setHeader("Content-Type", "text/html; charset=utf-8");
    const content = await routes[`${request.method} ${pathname}`]?.({ request, response, query });
    response.end(`<main>${content ?? ""}</main>`);
  });

  // The server learns of a new partner a moment after the command adds it.
  await eventually("the partner's admission", async () => (await call("register", {})).code === 40001);
  return { url, register, notifications };
}
