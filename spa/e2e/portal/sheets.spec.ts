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

test("each design fills its pages, and no code leaves its card", async ({ page, isp }, { outputDir }) => {
  const logo = `data:image/svg+xml;base64,${btoa('<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 8 8"><path d="M0 8 4 1 8 8" fill="#c60"/></svg>')}`;
  await isp.lango.api("PATCH", "/settings", { portal: { logo } });
  const code = { length: 12, alphabet: "digits", prefix: "MN" };
  const batch = { plan: "day", count: 60, useBy: "2027-06-01T00:00:00Z", code };
  const { id } = await isp.lango.api<{ id: string }>("POST", "/voucher-batches", batch);
  await page.setExtraHTTPHeaders({ Authorization: `Bearer ${isp.lango.dev.adminToken}` });

  for (const [design, perPage] of Object.entries({ banner: 24, ticket: 12, dense: 60 })) {
    for (const qr of [true, false]) {
      await page.goto(`/api/v1/voucher-batches/${id}/sheet?design=${design}&qr=${qr}`);
      const path = `${process.env.LANGO_SCREENSHOTS ?? outputDir}/${design}-${qr}.pdf`;
      const pdf = await page.pdf({ preferCSSPageSize: true, path });
      expect
        .soft(pdf.toString("latin1").match(/\/Type \/Page\b/g), path)
        .toHaveLength(Math.ceil(batch.count / perPage));
      const spill = await page
        .locator(".code")
        .first()
        .evaluate((box) => box.scrollWidth - box.clientWidth);
      expect.soft(spill, path).toBe(0);
    }
  }
});
