// The checks that every page must pass.
import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";

import axe from "axe-core";

import { pageName } from "./actions.js";
import { saveScreenshots } from "./screenshots.js";

const TAGS = ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa", "best-practice"];
// Preloading would fetch the stylesheet, which the page's policy forbids.
const AXE_OPTIONS = { runOnly: TAGS, resultTypes: ["violations"], preload: false };

export async function faults({ page, complaints }) {
  const found = [];
  // Evaluating is outside the page's policy, so the policy stays in force.
  await page.evaluate(axe.source);
  for (const colorScheme of ["dark", "light"]) {
    await page.emulateMedia({ colorScheme });
    const violations = await page.evaluate(async (options) => (await window.axe.run(options)).violations, AXE_OPTIONS);
    found.push(...violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id} (${colorScheme}): ${html}`)));
  }
  if (await page.evaluate(() => document.documentElement.scrollWidth > document.documentElement.clientWidth)) found.push("sideways scroll");
  return [...found, ...complaints.splice(0)];
}

export async function audit(tab) {
  const name = await pageName(tab);
  tab.seen.push(name);
  await saveScreenshots(tab.page, `${name}-${tab.seen.filter((seen) => seen === name).length}`);
  assert.deepEqual({ name, faults: await faults(tab) }, { name, faults: [] });
}

/** Fails unless every page template under `templates/<folder>` was audited. */
export function assertAllSeen({ seen }, folder) {
  const files = fs.readdirSync(new URL(`../../../templates/${folder}`, import.meta.url), { recursive: true });
  const templates = files.filter((name) => name.endsWith(".html") && name !== "layout.html");
  const names = templates.map((name) => `${folder}-${name.replace(".html", "").replaceAll(path.sep, "-")}`);
  const missed = names.filter((name) => !seen.includes(name));
  assert.deepEqual(missed, [], `never audited: ${missed.join(", ")}`);
}
