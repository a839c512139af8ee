import type { Page } from "@playwright/test";
import axe from "axe-core";

type WithAxe = typeof globalThis & { axe: typeof axe };

/** What axe finds in a part of the page. Loading axe takes longer than running it, so a page gets it only once. */
export async function seriousFindings(page: Page, part: string): Promise<string[]> {
  if (!(await page.evaluate(() => "axe" in globalThis))) await page.evaluate(`${axe.source}; null`);
  return page.evaluate(async (within) => {
    const { violations } = await (globalThis as WithAxe).axe.run(within, { resultTypes: ["violations"] });
    return violations
      .filter(({ impact }) => impact === "serious" || impact === "critical")
      .flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.html} ${node.failureSummary ?? ""}`));
  }, part);
}
