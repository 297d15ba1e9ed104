// Errands in `kaihu demo`, at its sample merchant and in its console.
import { assertOn, press, submit } from "./actions.js";
import { NEW_PIN, PASSWORD, PIN } from "./samples.js";

/** Registers a new customer and takes them as far as the bank card. `url` is the merchant's page about them. */
export async function beginAtShop(site, tab) {
  const { page } = tab;
  await page.goto(`${site.url}/demo`);
  const mobile = await page.inputValue("#identifier");
  await submit(tab, { password: PASSWORD });
  const [url, idNumber] = [page.url(), await page.inputValue("#id_card")];
  await submit(tab);
  await submit(tab);
  await submit(tab, { code: await site.nextCode() });
  return { url, mobile, idNumber };
}

/** `beginAtShop`, and on to status 3. */
export async function openAccountAtShop(site, tab, card) {
  const customer = await beginAtShop(site, tab);
  await submit(tab, { bank_card: card, agree: true });
  await submit(tab, NEW_PIN);
  await submit(tab, { pay_password: PIN });
  await awaitNotification(tab);
  return customer;
}

/** The merchant's page reloads itself until one has come. */
export async function awaitNotification({ page }) {
  await page.waitForSelector("[data-page=demo-customer] pre");
  await page.waitForLoadState();
}

export async function signInAsStaff(site, tab) {
  await tab.page.goto(`${site.url}/demo/inbox`);
  const code = await tab.page.innerText("#staff_code");
  await tab.page.goto(`${site.url}/staff/login`);
  await submit(tab, { identifier: "admin", password: "demo-password", code });
  await assertOn(tab, "staff-overview");
}

export async function openStaffPageOf(site, tab, mobile) {
  await tab.page.goto(`${site.url}/staff/search?q=${mobile}`);
  await assertOn(tab, "staff-user");
}

/** From the console's page about a user, and back to it. */
export async function doStaffTask(tab, task) {
  await press(tab, tab.page.locator(`main a[href*="/${task}"]`).first());
  await submit(tab, { reason: "the customer called" });
  await assertOn(tab, "staff-user");
}

/** From the console's page about a user. */
export async function replaceMobileAsStaff(site, tab, mobile) {
  await press(tab, tab.page.locator('main a[href*="/replace-mobile"]').first());
  await submit(tab, { identifier: mobile, reason: "the customer called" });
  await submit(tab, { code: await site.nextCode(), reason: "the customer called" });
}

export async function callAsDemoPartner(site, path, body) {
  const headers = { Authorization: `Basic ${btoa("demo:demo-secret")}`, "Content-Type": "application/json" };
  return (await fetch(site.url + path, { method: "POST", headers, body: JSON.stringify(body) })).json();
}
