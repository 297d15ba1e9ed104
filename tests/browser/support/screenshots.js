import path from "node:path";

import { PHONE } from "./browser.js";

/** Does nothing unless `SCREENSHOTS` names a folder. Leaves the page at the width of a phone. */
export async function saveScreenshots(page, name) {
  if (!process.env.SCREENSHOTS) return;
  const language = await page.getAttribute("html", "lang");
  for (const width of [1200, PHONE.width]) {
    await page.setViewportSize({ ...PHONE, width });
    for (const colorScheme of ["dark", "light"]) {
      await page.emulateMedia({ colorScheme });
      const file = path.join(process.env.SCREENSHOTS, `${language}-${width}-${colorScheme}-${name}.png`);
      await page.screenshot({ path: file, fullPage: true });
    }
  }
}
