// Chromium at the width of a phone.
import fs from "node:fs";
import path from "node:path";

import { chromium } from "playwright-core";

export const PHONE = { width: 360, height: 720 };
export const SCRIPT_MODES = [
  { javaScriptEnabled: true, mode: "with JavaScript" },
  { javaScriptEnabled: false, mode: "without JavaScript" },
];

const QUIET = ["--disable-background-networking", "--disable-component-update", "--disable-sync", "--no-first-run", "--disable-quic"];

function findChromium() {
  const onPath = process.env.PATH.split(path.delimiter).map((folder) => path.join(folder, "chromium"));
  const found = process.env.CHROMIUM ?? onPath.find((file) => fs.existsSync(file));
  if (!found) throw new Error("put chromium on PATH, or name it in CHROMIUM");
  return found;
}

/** `complaints` collects CSP and script errors, and `seen` the pages audited. The browser ends with the test. */
export async function openTab(test, options = {}) {
  const browser = await chromium.launch({ executablePath: findChromium(), args: QUIET });
  test.after(() => browser.close());
  const page = await browser.newPage({ locale: "zh-CN", viewport: PHONE, ...options });
  const complaints = [];
  page.on("console", (message) => message.text().includes("Content Security Policy") && complaints.push(message.text()));
  page.on("pageerror", (error) => complaints.push(error.message));
  return { page, complaints, seen: [] };
}
