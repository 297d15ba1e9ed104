// What an owner does who has lost something or been robbed, on a phone, in both languages.
import assert from "node:assert/strict";
import { test } from "node:test";

import { assertOn, confirm, press, prove, submit } from "./support/actions.js";
import { audit } from "./support/audit.js";
import { openTab } from "./support/browser.js";
import { callAsDemoPartner, doStaffTask, openAccountAtShop, openStaffPageOf, replaceMobileAsStaff, signInAsStaff } from "./support/demo.js";
import { eventually } from "./support/eventually.js";
import { addAuthenticator, totp, turnOffAutofill } from "./support/factors.js";
import { CARD, EMAIL, MOBILE, PASSWORD, PIN, md5 } from "./support/samples.js";
import { startSite } from "./support/site.js";

const NEW_MOBILE = "19900020009";
const NEW_PASSWORD = "a-kite-over-the-hill";
const OTHER_PIN = { pay_password: "730594", pay_password_confirm: "730594" };

function movesIn(site, tab) {
  const { page } = tab;
  // Passkeys need a host name.
  const go = (path) => page.goto(site.url.replace("127.0.0.1", "localhost") + path);
  const click = (selector) => press(tab, page.locator(`main ${selector}`).first());
  const inNewBrowser = (path) => page.context().clearCookies().then(() => go(path));
  const signIn = (identifier, password = PASSWORD) => inNewBrowser("/login").then(() => submit(tab, { identifier, password }));
  const enterCode = async () => submit(tab, { code: await site.nextCode() });
  const proveByCode = () => prove(tab, "code").then(enterCode);
  const isOnHold = () => go("/profile").then(() => page.isVisible("[name=signed_in] + button"));
  const call = (path, body) => callAsDemoPartner(site, path, body);
  return { site, tab, page, go, click, inNewBrowser, signIn, enterCode, proveByCode, isOnHold, call };
}

async function replacesALostNumberAndUndoesIt({ site, tab, go, click, signIn, enterCode, isOnHold }) {
  const { mobile } = await openAccountAtShop(site, tab, CARD);
  await signIn(mobile);
  await go("/profile/security/mobile");
  await click("a[href*=lost]");
  await audit(tab);
  await prove(tab, "pay_password", { pay_password: PIN });
  await audit(tab);
  await submit(tab, { identifier: NEW_MOBILE });
  await enterCode();
  assert.ok(await isOnHold());
  await audit(tab);

  await click("[name=signed_in] + button");
  await assertOn(tab, "portal-undo_confirm");
  await submit(tab);
  assert.ok(!(await isOnHold()));
  await signIn(mobile);
  await assertOn(tab, "portal-profile-overview");
}

async function undoesWhatStaffDidFromTheSignInPage({ site, tab, page, click, inNewBrowser, enterCode }) {
  const { mobile } = await openAccountAtShop(site, tab, CARD);
  await signInAsStaff(site, tab);
  await openStaffPageOf(site, tab, mobile);
  await replaceMobileAsStaff(site, tab, NEW_MOBILE);

  await inNewBrowser("/login");
  await click("a[href^='/undo']");
  await page.fill("[name=identifier]", mobile);
  await click("[name=by_code]");
  await enterCode();
  await audit(tab);
  await prove(tab, "pay_password", { pay_password: PIN });
  await audit(tab);
  await submit(tab);
  assert.match(await page.innerText("main"), new RegExp(`\\*${mobile.slice(-4)}`));
}

async function removesALostPasskeyWhileResetting({ site, tab, page, go, click, inNewBrowser, signIn, enterCode, isOnHold }) {
  const { mobile } = await openAccountAtShop(site, tab, CARD);
  await turnOffAutofill(tab);
  const device = await addAuthenticator(tab);
  await signIn(mobile);
  await go("/profile/security/passkeys");
  await prove(tab, "pay_password", { pay_password: PIN });
  await click("[data-how]");
  await device("clearCredentials");

  await inNewBrowser("/forgot");
  await submit(tab, { identifier: mobile });
  await enterCode();
  await prove(tab, "pay_password", { pay_password: PIN });
  await audit(tab);
  await submit(tab, { password: NEW_PASSWORD, remove: true });
  assert.ok(await isOnHold());
  await go("/profile/security/passkeys");
  assert.equal(await page.locator("[name=remove]").count(), 0);
}

async function resetsThePaymentPasswordWithoutTheCard({ site, tab, page, go, signIn, enterCode, proveByCode, isOnHold }) {
  const { mobile, idNumber } = await openAccountAtShop(site, tab, CARD);
  await signIn(mobile);
  await go("/profile/security/totp");
  await proveByCode();
  await submit(tab, { otp: totp(await page.textContent("#secret")), password: PASSWORD });
  const recoveryCode = (await page.innerText("pre.codes")).split("\n")[0];

  await signIn(mobile);
  await prove(tab, "authenticator", { otp: recoveryCode });
  await go("/profile/security/pay-password-reset");
  await audit(tab);
  await submit(tab, { password: PASSWORD, id_card: idNumber, ...OTHER_PIN });
  await enterCode();
  assert.ok(await isOnHold());
}

async function replacesAPasswordThatAPartnerRegistered({ site, tab, page, inNewBrowser, signIn, enterCode, call }) {
  await call("/openapi/user/register", { mobile: MOBILE, password: PASSWORD, third_party_user_id: "forgetful" });
  await signIn(MOBILE);
  await inNewBrowser("/forgot");
  await submit(tab, { identifier: MOBILE });
  await enterCode();
  await assertOn(tab, "portal-prove");
  await audit(tab);

  await signInAsStaff(site, tab);
  await openStaffPageOf(site, tab, MOBILE);
  await doStaffTask(tab, "send-reset");
  await page.goto(await site.nextLink());
  await submit(tab);
  await submit(tab, { password: NEW_PASSWORD });
  await signIn(MOBILE, NEW_PASSWORD);
  await assertOn(tab, "portal-profile-overview");
}

async function resetsAHostedUsersPassword({ site, tab, go, click, signIn, proveByCode, call }) {
  const { mobile } = await openAccountAtShop(site, tab, CARD);
  const { userNo } = await call("/user/register-from-cp", { platformId: "demo", loginMobile: mobile, loginPassword: md5(PASSWORD), payPassword: md5(PIN) });
  await signIn(mobile);
  await go("/profile/connections");
  await click("a[href*=hosted]");
  await proveByCode();
  await submit(tab, OTHER_PIN);
  assert.equal((await call(`/user/hosted/${userNo}/verify-password`, { payPassword: md5(OTHER_PIN.pay_password) })).code, "OK");
}

async function removesAMistypedEmail({ site, tab, page, go, click, signIn, proveByCode, call }) {
  const { verifyCodeId } = await call("/user/verification-code", { mobile: MOBILE });
  const contacts = { loginMobile: MOBILE, loginEmail: EMAIL, verifyCodeId, verifyCode: await site.nextCode() };
  await call("/user/register-from-cp", { platformId: "demo", ...contacts, loginPassword: md5(PASSWORD), payPassword: md5(PIN) });
  await signIn(MOBILE);
  await click("a[href$='/security/email']");
  await confirm(tab, page.locator("[name=remove]"));
  await proveByCode();
  await audit(tab);
  await confirm(tab, page.locator("[name=remove]"));
  await go("/profile");
  assert.doesNotMatch(await page.innerText("main"), /example\.com/);
}

async function freezesAndUnfreezes({ site, tab, go, click, signIn, proveByCode, call }) {
  const { mobile, url } = await openAccountAtShop(site, tab, CARD);
  const canDebit = async () => (await call("/openapi/user/query", { third_party_user_id: url.split("/").pop() })).can_debit;
  await signIn(mobile);
  await go("/profile/security");
  await click("a[href*=freeze]");
  await click("[value=freeze]");
  assert.equal(await canDebit(), false);
  await go("/profile/security/freeze");
  await audit(tab);
  await click("[value=unfreeze]");
  await proveByCode();
  await click("[value=unfreeze]");
  await eventually("the bank's resumption", canDebit);
}

const WAYS_OUT = [
  replacesALostNumberAndUndoesIt,
  undoesWhatStaffDidFromTheSignInPage,
  removesALostPasskeyWhileResetting,
  resetsThePaymentPasswordWithoutTheCard,
  replacesAPasswordThatAPartnerRegistered,
  resetsAHostedUsersPassword,
  removesAMistypedEmail,
  freezesAndUnfreezes,
];

for (const locale of ["zh-CN", "en"]) {
  for (const way of WAYS_OUT) {
    const story = way.name.replace(/[A-Z]/g, (capital) => ` ${capital.toLowerCase()}`);
    test(`an owner ${story}, in ${locale}`, async (t) => {
      const [site, tab] = [await startSite(t, "demo"), await openTab(t, { locale })];
      await way(movesIn(site, tab));
    });
  }
}
