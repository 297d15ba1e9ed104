// An authenticator app, and Chromium's stand-in for a phone's passkeys.
import { createHmac } from "node:crypto";

/** RFC 6238, as an authenticator app does it. */
export function totp(base32, stepsAhead = 0) {
  const bits = [...base32].map((letter) => "ABCDEFGHIJKLMNOPQRSTUVWXYZ234567".indexOf(letter).toString(2).padStart(5, "0")).join("");
  const step = Buffer.alloc(8);
  step.writeBigInt64BE(BigInt(Math.floor(Date.now() / 30000) + stepsAhead));
  const mac = createHmac("sha1", Buffer.from(bits.match(/.{8}/g).map((byte) => parseInt(byte, 2)))).update(step).digest();
  return String((mac.readUInt32BE(mac[19] & 15) & 0x7fffffff) % 1e6).padStart(6, "0");
}

/** Gives a way to command it. */
export async function addAuthenticator({ page }) {
  const session = await page.context().newCDPSession(page);
  await session.send("WebAuthn.enable");
  const options = { protocol: "ctap2", transport: "internal", hasResidentKey: true, hasUserVerification: true, isUserVerified: true };
  const { authenticatorId } = await session.send("WebAuthn.addVirtualAuthenticator", { options });
  return (command, parameters) => session.send(`WebAuthn.${command}`, { authenticatorId, ...parameters });
}

/** That authenticator answers autofill at once, before anyone has chosen. */
export function turnOffAutofill({ page }) {
  return page.addInitScript(() => (window.PublicKeyCredential.isConditionalMediationAvailable = async () => false));
}
