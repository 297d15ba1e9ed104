// A passport holder's way through `kaihu demo --full-identity`, with a reviewer in a second tab.
import assert from "node:assert/strict";

import { assertOn, press, submit } from "./actions.js";
import { audit } from "./audit.js";
import { awaitNotification, signInAsStaff } from "./demo.js";
import { CARD, NEW_PIN, PASSWORD, PIN } from "./samples.js";

const DETAILS = { birth_date: "1985-03-27", id_valid_from: "2020-03-01", id_long_term: true, residence: "测试路 1 号" };

async function photograph({ page }, words) {
  await page.setContent(`<div style="width:800px;height:500px;font:40px/2 serif;background:#dfe8f0">${words}</div>`);
  return { name: "IMG_0001.jpg", mimeType: "image/jpeg", buffer: await page.locator("div").screenshot({ type: "jpeg" }) };
}

async function decide(site, desk, decision, prepare = async () => {}) {
  await desk.page.goto(`${site.url}/staff`);
  await press(desk, desk.page.locator("#reviews a"));
  assert.ok(await desk.page.locator("img.scan").evaluateAll((all) => all.length >= 2 && all.every((it) => it.naturalWidth === 800)));
  await prepare(desk.page);
  await audit(desk);
  await press(desk, desk.page.locator(`button[value=${decision}]`));
  await assertOn(desk, "staff-user");
  await audit(desk);
}

async function openAfterOneRejection(site, tab, desk, [front, back, cover]) {
  const { page } = tab;
  await page.goto(`${site.url}/demo`);
  await submit(tab, { password: PASSWORD });
  await submit(tab, { real_name: "TEST SAMPLE", id_card: "K1234567E", id_country: "SG" });
  await submit(tab);
  await submit(tab, { code: await site.nextCode() });
  await audit(tab);
  await page.setInputFiles("#picture_front", front);
  await page.setInputFiles("#picture_back", cover);
  await submit(tab, DETAILS);
  await assertOn(tab, "portal-opening-details", { refused: true });
  await audit(tab);
  await page.selectOption("#sex", "female");
  await page.selectOption("#occupation", "professional");
  await submit(tab);
  await assertOn(tab, "portal-opening-in_review");
  await audit(tab);

  await decide(site, desk, "reject", (page) => page.selectOption("#picture_back", "wrong_side"));
  await page.reload();
  await audit(tab);
  const fields = page.locator("[data-form=details] :is(input, select):not([type=hidden], [readonly])");
  assert.deepEqual(await fields.evaluateAll((all) => all.map((it) => it.name)), ["picture_back"]);
  await page.setInputFiles("#picture_back", back);
  await submit(tab);
  await decide(site, desk, "approve");

  await page.reload();
  await audit(tab);
  await submit(tab, { bank_card: CARD, agree: true });
  await submit(tab, NEW_PIN);
  await submit(tab, { pay_password: PIN });
  await awaitNotification(tab);
  assert.match(await page.innerText("#status"), /^status 3/);
}

async function lookAtPicturesAndChangeName(site, tab, desk, [front, back]) {
  const { page } = tab;
  await page.goto(`${site.url}/profile/security/password-reset`);
  await submit(tab, { password: `${PASSWORD}-2` });
  await page.goto(`${site.url}/profile/identity`);
  await audit(tab);
  await press(tab, page.locator("a[href$='/pictures']"));
  await audit(tab);
  await submit(tab, { password: `${PASSWORD}-2`, pay_password: PIN });
  assert.equal(await page.locator("img.scan").count(), 2);
  await audit(tab);

  await page.goto(`${site.url}/profile/identity/change`);
  await audit(tab);
  await page.setInputFiles("#picture_front", front);
  await page.setInputFiles("#picture_back", back);
  await submit(tab, { real_name: "TEST RENAMED", id_valid_from: "2025-03-01", id_long_term: true, pay_password: PIN });
  await assertOn(tab, "portal-identity-overview");
  await decide(site, desk, "approve_change", (page) => page.check("#same_person").then(() => page.fill("#reason", "the photos match")));
  await page.reload();
  await audit(tab);
}

export async function tourIdentityDetails(site, tab, desk) {
  const photos = [await photograph(desk, "PASSPORT<br>TEST SAMPLE<br>K1234567E"), await photograph(desk, "VISA"), await photograph(desk, "COVER")];
  await signInAsStaff(site, desk);
  await openAfterOneRejection(site, tab, desk, photos);
  await lookAtPicturesAndChangeName(site, tab, desk, photos);
}
