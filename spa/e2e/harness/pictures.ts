import type { Page } from "@playwright/test";
import path from "node:path";

/** Does nothing unless `LANGO_SCREENSHOTS` names a folder. */
export async function keepPicture(page: Page, name: string, fullPage = true): Promise<void> {
  const folder = process.env.LANGO_SCREENSHOTS;
  if (!folder) return;
  const file = `${page.viewportSize()?.width ?? 0}-${name.replace(/\W+/g, "-")}.png`;
  await page.screenshot({ path: path.join(folder, file), fullPage });
}
