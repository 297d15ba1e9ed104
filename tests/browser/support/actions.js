// What a person does on a page, and where it takes them.
import assert from "node:assert/strict";

/** Fills the fields (`true` ticks a box), and returns the first submit button of their form. */
export async function fill({ page }, values = {}) {
  const [first] = Object.keys(values);
  const form = page.locator(first ? `main form:has([name=${first}])` : "main form").first();
  for (const [name, value] of Object.entries(values)) {
    const field = form.locator(`[name=${name}]`);
    await (value === true ? field.check() : field.fill(value));
  }
  return form.locator("button[type=submit]").first();
}

/** Clicks, and waits for the next page. */
export async function press({ page }, locator) {
  await Promise.all([page.waitForEvent("load"), locator.click()]);
}

export const submit = async (tab, values) => press(tab, await fill(tab, values));

/** Presses a risky button, and says yes to its question. */
export async function confirm(tab, locator) {
  await press(tab, locator);
  assert.match(await pageName(tab), /-question$/);
  await submit(tab);
}

/** On the page that asks for proof: unfolds one method and sends its form. */
export async function prove(tab, method, values = {}) {
  const choice = tab.page.locator(`details:has([name=method][value=${method}])`);
  if ((await choice.getAttribute("open")) === null) await choice.locator("summary").click();
  await fill(tab, values);
  await press(tab, choice.locator("button[type=submit]").first());
}

export const pageName = ({ page }) => page.getAttribute("body", "data-page");

/** `refused` says whether the page should be showing a form's errors. */
export async function assertOn(tab, name, { refused = false } = {}) {
  const errors = await tab.page.locator(".summary").allInnerTexts();
  assert.deepEqual({ name: await pageName(tab), refused: errors.length > 0 }, { name, refused }, await tab.page.innerText("main"));
}
