// @ts-check
// Improvements only: every page works without this file, but for passkeys.
"use strict";

/**
 * @template {Element} T
 * @param {string} selector
 * @param {new () => T} type
 * @returns {T[]}
 */
function all(selector, type) {
  return [...document.querySelectorAll(selector)].flatMap((element) => (element instanceof type ? [element] : []));
}

/** @param {HTMLButtonElement} button */
function offerToShowPassword(button) {
  const input = document.getElementById(button.getAttribute("aria-controls") ?? "");
  if (!(input instanceof HTMLInputElement)) return;
  /** @param {boolean} shown */
  const show = (shown) => {
    input.type = shown ? "text" : "password";
    button.textContent = (shown ? button.dataset.hide : button.dataset.show) ?? "";
  };
  button.hidden = false;
  button.addEventListener("click", () => show(input.type === "password"));
  // A browser may remember what was typed into a text field.
  input.form?.addEventListener("submit", () => show(false));
}

/** @param {HTMLButtonElement} button */
function countDown(button) {
  const label = button.textContent;
  const ready = Date.now() + Number(button.dataset.wait) * 1000;
  const tick = () => {
    const left = Math.ceil((ready - Date.now()) / 1000);
    button.disabled = left > 0;
    button.textContent = left > 0 ? (button.dataset.waiting ?? "").replace("#", String(left)) : label;
    if (left > 0) setTimeout(tick, 500);
  };
  tick();
}

/** @param {HTMLElement} line */
function countDownToExpiry(line) {
  const expiry = Date.now() + Number(line.dataset.lasts) * 1000;
  const tick = () => {
    const left = Math.ceil((expiry - Date.now()) / 1000);
    line.textContent = (left > 0 ? line.dataset.left?.replace("#", String(left)) : line.dataset.over) ?? "";
    if (left > 0) setTimeout(tick, 500);
  };
  tick();
}

/** @param {HTMLInputElement} input */
function groupDigits(input) {
  input.addEventListener("input", () => {
    // Regrouping in the middle would move the caret.
    if (input.selectionStart === input.value.length) {
      input.value = input.value.replace(/\s/g, "").replace(/(\d{4})(?=\d)/g, "$1 ");
    }
  });
}

/** @param {HTMLInputElement} input */
function limitSize(input) {
  input.addEventListener("change", () => {
    const tooLarge = (input.files?.[0]?.size ?? 0) > Number(input.dataset.maxBytes);
    input.setCustomValidity(tooLarge ? (input.dataset.tooLarge ?? "") : "");
    input.reportValidity();
  });
}

/**
 * A country's name in the page's language, which the browser knows and the server does not.
 * @param {string} code
 */
function countryName(code) {
  const names = "DisplayNames" in Intl ? new Intl.DisplayNames([document.documentElement.lang], { type: "region" }) : null;
  return names?.of(code) ?? code;
}

/** @param {HTMLDataListElement} list */
function offerCountries(list) {
  list.append(...(list.dataset.codes ?? "").split(" ").map((code) => new Option(countryName(code), code)));
  all("#nationality, #id_country", HTMLInputElement).forEach((input) => input.setAttribute("list", list.id));
}

/** @param {HTMLFormElement} form */
function ignoreDoubleClick(form) {
  let sentAt = 0;
  form.addEventListener("submit", (event) => {
    if (Date.now() - sentAt < 1500) event.preventDefault();
    else sentAt = Date.now();
  });
}

/**
 * No server sees a link's fragment, but a browser carries it through redirects if the form's address has it.
 * @param {HTMLFormElement} form
 */
function keepFragment(form) {
  form.setAttribute("action", form.getAttribute("action") + location.hash);
}

/**
 * Sends what has been typed along with the link, so that the server can keep it for the way back.
 * @param {HTMLAnchorElement} link
 */
function keepAnswersOnDetour(link) {
  const form = all("input[name=has_detours]", HTMLInputElement)[0]?.form;
  link.addEventListener("click", (event) => {
    if (!form || event.ctrlKey || event.metaKey || event.shiftKey) return;
    event.preventDefault();
    const detour = Object.assign(document.createElement("input"), { type: "hidden", name: "detour", value: link.getAttribute("href") });
    form.append(detour);
    form.submit();
    detour.remove();
  });
}

/**
 * A download leaves the page as it is, which would go on showing the last try's errors.
 * @param {HTMLFormElement} form
 */
function clearErrorsOnDownload(form) {
  form.addEventListener("submit", () => {
    all(".summary, .message", HTMLElement).forEach((error) => error.remove());
    all("[aria-invalid]", HTMLElement).forEach((field) => field.removeAttribute("aria-invalid"));
  });
}

/**
 * An import uses the choices that were previewed, so its button goes once one of them is changed.
 * @param {HTMLElement} warning
 */
function requireNewPreview(warning) {
  all("[data-form='staff/import.again']", HTMLFormElement)[0]?.addEventListener("input", () => {
    all("[data-form='staff/import.confirm']", HTMLFormElement)[0]?.remove();
    warning.hidden = false;
  });
}

/** @param {HTMLButtonElement} button */
function offerToCopy(button) {
  const text = document.getElementById(button.dataset.copies ?? "")?.textContent ?? "";
  button.hidden = !navigator.clipboard;
  button.addEventListener("click", async () => {
    await navigator.clipboard.writeText(text);
    button.textContent = button.dataset.copied ?? "";
  });
}

/** @param {HTMLInputElement} search */
function focusOnSlash(search) {
  document.addEventListener("keydown", (event) => {
    const isTyping = document.activeElement === search ? search.value !== "" : document.activeElement?.matches("input, textarea, select");
    if (event.key !== "/" || isTyping) return;
    event.preventDefault();
    search.focus();
    search.select();
  });
}

/** @param {string} text base64url */
function toBytes(text) {
  return Uint8Array.from(atob(text.replace(/-/g, "+").replace(/_/g, "/")), (character) => character.charCodeAt(0));
}

/** @param {ArrayBuffer | null} bytes */
function toText(bytes) {
  return bytes && btoa(String.fromCharCode(...new Uint8Array(bytes))).replace(/\+/g, "-").replace(/\//g, "_").replace(/=/g, "");
}

/**
 * The server's options, with bytes where the browser wants them.
 * @param {HTMLButtonElement} button
 * @returns {PublicKeyCredentialCreationOptions & PublicKeyCredentialRequestOptions}
 */
function passkeyOptions(button) {
  const options = JSON.parse(button.dataset.options ?? "");
  options.challenge = toBytes(options.challenge);
  for (const named of [options.user, ...(options.excludeCredentials ?? [])]) if (named) named.id = toBytes(named.id);
  return options;
}

/** @param {PublicKeyCredential} credential */
function passkeyAnswer({ id, response }) {
  const common = { clientDataJSON: toText(response.clientDataJSON), clientExtensionResults: {} };
  if (response instanceof AuthenticatorAssertionResponse) {
    const { authenticatorData, signature, userHandle } = response;
    return { ...common, id, authenticatorData: toText(authenticatorData), signature: toText(signature), userHandle: toText(userHandle) };
  }
  const { attestationObject } = /** @type {AuthenticatorAttestationResponse} */ (response);
  return { ...common, attestationObject: toText(attestationObject), transports: [] };
}

/** @param {HTMLButtonElement} button */
async function offerPasskey(button) {
  const { form, nextElementSibling: failure } = button;
  const field = form?.elements.namedItem("credential");
  if (!form || !(field instanceof HTMLInputElement) || !(failure instanceof HTMLElement)) return;
  /** @param {Credential | null} credential */
  const send = (credential) => {
    field.value = JSON.stringify(passkeyAnswer(/** @type {PublicKeyCredential} */ (credential)));
    form.submit();
  };
  const autofill = new AbortController();
  button.addEventListener("click", () => {
    // A browser runs one request at a time.
    autofill.abort();
    failure.hidden = true;
    const options = { publicKey: passkeyOptions(button) };
    const asked = button.dataset.how === "create" ? navigator.credentials.create(options) : navigator.credentials.get(options);
    asked.then(send, () => (failure.hidden = false));
  });
  if (document.querySelector("[autocomplete~=webauthn]") && (await PublicKeyCredential.isConditionalMediationAvailable?.())) {
    navigator.credentials.get({ publicKey: passkeyOptions(button), mediation: "conditional", signal: autofill.signal }).then(send, () => {});
  }
}

/** @param {string | undefined} origin */
function passkeysWorkAt(origin) {
  return origin === location.origin && "PublicKeyCredential" in window;
}

all("[data-origin]", HTMLElement).forEach((element) => (element.hidden = !passkeysWorkAt(element.dataset.origin)));
all("[data-unless-origin]", HTMLElement).forEach((element) => (element.hidden = passkeysWorkAt(element.dataset.unlessOrigin)));
all("button[data-how]:not([hidden])", HTMLButtonElement).forEach(offerPasskey);
all("[data-page=portal-login] main form[action]", HTMLFormElement).forEach(keepFragment);
all("#q", HTMLInputElement).forEach(focusOnSlash);
all(".console .sheet input:not([type=hidden])", HTMLInputElement)[0]?.focus({ preventScroll: true });
all("button[data-show]", HTMLButtonElement).forEach(offerToShowPassword);
all("button[data-wait]", HTMLButtonElement).forEach(countDown);
all("[data-lasts]", HTMLElement).forEach(countDownToExpiry);
all("#bank_card", HTMLInputElement).forEach(groupDigits);
all("input[data-max-bytes]", HTMLInputElement).forEach(limitSize);
all("datalist#countries", HTMLDataListElement).forEach(offerCountries);
all("[data-country]", HTMLElement).forEach((element) => element.prepend(`${countryName(element.dataset.country ?? "")} `));
all("form[method=post]", HTMLFormElement).forEach(ignoreDoubleClick);
all("a[data-detour]", HTMLAnchorElement).forEach(keepAnswersOnDetour);
all("form[data-download]", HTMLFormElement).forEach(clearErrorsOnDownload);
all("[data-preview-is-stale]", HTMLElement).forEach(requireNewPreview);
all("button[data-copies]", HTMLButtonElement).forEach(offerToCopy);
all("form[data-at-once]", HTMLFormElement)[0]?.submit();
all(".summary", HTMLElement)[0]?.focus();
