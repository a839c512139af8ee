import { keepPicture } from "../harness/pictures.ts";
import { expect, test } from "./isp.ts";

const PIXELS_PER_MM = 96 / 25.4;

test("a voucher sheet has 24 to an A4 page, or fits a 58 mm roll", async ({ page, isp }) => {
  const batch = { plan: "day", count: 48, useBy: "2027-06-01T00:00:00Z" };
  const { id } = await isp.lango.api<{ id: string }>("POST", "/voucher-batches", batch);
  await page.setExtraHTTPHeaders({ Authorization: `Bearer ${isp.lango.dev.adminToken}` });

  await page.goto(`/api/v1/voucher-batches/${id}/sheet?paper=a4`);
  const pdf = await page.pdf({ preferCSSPageSize: true });
  expect(pdf.toString("latin1").match(/\/Type \/Page\b/g)).toHaveLength(2);
  await keepPicture(page, "A4 sheet");

  await page.goto(`/api/v1/voucher-batches/${id}/sheet?paper=58mm`);
  const rightEdge = await page.evaluate(() => document.body.getBoundingClientRect().left + document.body.scrollWidth);
  expect(rightEdge).toBeLessThan(58 * PIXELS_PER_MM);
  await keepPicture(page, "Roll", false);
});
