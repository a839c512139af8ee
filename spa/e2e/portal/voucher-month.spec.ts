import type { Browser } from "@playwright/test";
import { Desk } from "../admin/desk.ts";
import { join, PASSWORD } from "../admin/test.ts";
import { expect, type Isp, newMac, test } from "./isp.ts";

const DAY = 24 * 60;
const PRICE = { hour: 20, day: 50, home: 1500 };

/** Someone's own phone, with the admin open. */
async function phone(browser: Browser, isp: Isp): Promise<Desk> {
  const viewport = { width: 390, height: 844 };
  const context = await browser.newContext({ viewport, baseURL: isp.lango.dev.url, reducedMotion: "reduce" });
  context.setDefaultTimeout(15_000);
  return new Desk(await context.newPage());
}

function shillings(amount: number): RegExp {
  return new RegExp(`KES\\s${amount.toLocaleString("en")}(?![\\d,.])`);
}

async function expectFigures(desk: Desk, figures: Record<string, number | string>): Promise<void> {
  for (const [label, value] of Object.entries(figures)) {
    const figure = desk.main.locator(".figure").filter({ has: desk.page.getByText(label, { exact: true }) });
    await expect(figure.locator(".figure-value"), label).toHaveText(
      typeof value === "string" ? value : shillings(value),
    );
  }
}

async function expectCells(desk: Desk, row: string, cells: Record<string, number | string>): Promise<void> {
  for (const [title, value] of Object.entries(cells)) {
    const cell = desk.row(row).locator(`[data-title="${title}"]`);
    await expect(cell, `${row}: ${title}`).toHaveText(typeof value === "string" ? value : shillings(value));
  }
}

/** Sends the open form for a batch, and returns the codes on the screen that follows. */
async function makeBatch(desk: Desk, count: number, fields: Record<string, string>): Promise<string[]> {
  await desk.fill({ ...fields, "How many": String(count) });
  await desk.dialog.locator("[type=submit]").click();
  await expect(desk.main.locator("[data-title=Code]")).toHaveCount(count);
  return desk.main.locator("[data-title=Code]").allInnerTexts();
}

test("a month of two agents, their guests, a lost batch and a collector adds up", async ({
  browser,
  isp,
  playwright,
}) => {
  test.setTimeout(240_000);
  const { lango } = isp;
  // From 10 January to 1 March, so that the month has no sale of another test's.
  await isp.wait(50 * DAY);
  await isp.allowLoginBy("http-pap");
  const guestsUse = async (codes: string[]) => {
    for (const username of codes) {
      const [mac, guest] = [newMac(), await playwright.request.newContext({ maxRedirects: 0 })];
      await guest.get(`${isp.hotspotUrl}/join?mac=${mac}`);
      await guest.get(`${isp.hotspotUrl}/login`, { params: { username, password: username } });
      await isp.expectDevice(mac, "online");
      await guest.dispose();
    }
  };
  const [owner, shop, collector] = [await phone(browser, isp), await phone(browser, isp), await phone(browser, isp)];
  const email = await join(lango, owner.page.request, "owner");
  const signInAgain = async (desk: Desk, as: string) => {
    await expect(await desk.page.request.post("/api/v1/session", { data: { email: as, password: PASSWORD } })).toBeOK();
    await desk.page.goto("/admin/");
    await desk.settled();
  };

  // The 1st. The kiosk takes two batches on consignment, at 10 %.
  await owner.open("/agents");
  await owner.press("New agent");
  await owner.complete({ Name: "Kiosk", Commission: "10" });
  await expectFigures(owner, { Owed: 0 });
  const kiosk = owner.page.url().replace(/.*\/admin/, "");
  await owner.pick("More", "New vouchers");
  await owner.dialog.getByText("Codes and devices").click();
  await owner.fill({ "Made of": "digits", Length: "6", Plan: "day" });
  await owner.send();
  await expect(owner.dialog).toContainText("A length of 8 would do");
  await owner.expectRefusal(400);
  const dayCodes = await makeBatch(owner, 6, { Label: "Market", Length: "9" });
  await owner.press("Print the unused");
  await expect(owner.dialog.frameLocator("iframe").locator("article")).toHaveCount(24);
  await owner.inspect("print dialog", "[role=dialog] select");
  await owner.closeDialog();
  await owner.open(kiosk);
  await owner.pick("More", "New vouchers");
  const lostCodes = await makeBatch(owner, 4, { Plan: "hour", Label: "Lost" });

  // The duka pays 200 ahead, keeps 5 of each hour, and makes its own.
  await owner.open("/agents");
  await owner.press("New agent");
  await owner.dialog.getByText("A sum for each plan instead").click();
  await owner.complete({ Name: "Duka", Sells: "deposit", "One hour · KES\\s20": "5" });
  await owner.press("Add to the deposit");
  await owner.complete({ Amount: "200" });
  const duka = owner.page.url().replace(/.*\/admin/, "");
  await owner.pick("More", "Let them sign in");
  await owner.send({ Email: "duka@shops.example" });
  const token = /#\/join\/(\w+)/.exec(await owner.dialog.getByText(/#\/join\//).innerText())?.[1];
  await expect(
    await shop.page.request.post("/api/v1/staff-links/use", { data: { token, password: PASSWORD } }),
  ).toBeOK();
  await shop.open("/");
  await shop.press("New vouchers");
  await shop.send({ Plan: "hour", "How many": "14" });
  await expect(shop.dialog).toContainText("cost 210, and the deposit has 200");
  await shop.expectRefusal(409);
  const hourCodes = await makeBatch(shop, 5, {});
  await shop.inspect("shop batch");

  await guestsUse([...dayCodes.slice(0, 2), ...hourCodes.slice(0, 2), ...lostCodes.slice(0, 1)]);
  await isp.wait(14 * DAY);
  await guestsUse(dayCodes.slice(2, 3));
  await isp.wait(14 * DAY);

  // The 29th. Two more guests, and the collector's round.
  await guestsUse([...dayCodes.slice(3, 4), ...hourCodes.slice(2, 3)]);
  await isp.wait(1);
  await join(lango, collector.page.request, "collector");
  await collector.open("/");
  const due = { expiresAt: "2027-03-30T09:00:00Z", customer: await isp.customer({ area: "Hilltop" }) };
  const round = [await isp.connection(due), await isp.connection(due)];
  await lango.sweep();
  await collector.open("/arrears?area=Hilltop");
  await collector.inspect("collector's round");
  for (const { login } of round) {
    await collector.main.getByRole("listitem").filter({ hasText: login }).getByRole("button").click();
    await expect(collector.dialog.getByLabel("Amount")).toHaveValue(String(PRICE.home));
    await collector.dialog.locator("[type=submit]").click();
    await expect(collector.dialog).toContainText("Receipt");
    await collector.dialog.getByRole("button", { name: "OK" }).click();
    await expect(collector.dialog).toBeHidden();
  }
  const collected = round.length * PRICE.home;
  await collector.open("/");
  await expectFigures(collector, { "You hold": collected });
  await collector.inspect("collector");

  // The evening's figures.
  const sold = { kiosk: 4 * PRICE.day + PRICE.hour, duka: 3 * PRICE.hour, today: PRICE.day + PRICE.hour };
  const income = { "Vouchers today": sold.today, "Vouchers this month": sold.kiosk + sold.duka };
  await signInAgain(owner, email);
  await expectFigures(owner, income);
  await owner.inspect("dashboard with vouchers");
  await owner.open("/reports");
  await expectFigures(owner, income);
  await expect(owner.main.getByRole("heading", { name: /^Total/ })).toHaveText(shillings(collected));
  await owner.open("/voucher-sales");
  await expect(owner.main.getByRole("heading", { name: /^Total/ })).toHaveText(shillings(sold.kiosk + sold.duka));
  await expectCells(owner, "15 Mar", { Vouchers: "1", Amount: PRICE.day });
  await owner.inspect("voucher sales");
  for (const [by, row, count, amount] of [
    ["plan", "Day pass", 4, 4 * PRICE.day],
    ["batch", "Lost", 1, PRICE.hour],
    ["agent", "Duka", 3, sold.duka],
    ["router", "simulated", 8, sold.kiosk + sold.duka],
  ] as const) {
    await owner.main.getByLabel("Totals").selectOption(by);
    await expectCells(owner, row, { Vouchers: String(count), Amount: amount });
  }
  await owner.open("/vouchers");
  await owner.press("Find a code");
  await owner.complete({ Code: dayCodes[2]?.replace(/.../g, "$&-") ?? "" });
  await expect(owner.main).toContainText(/Sold byKiosk.*First used15 Mar 2027.*Routersimulated/);
  await owner.inspect("a code");

  // Settling up.
  const commission = sold.kiosk / 10;
  await owner.open(kiosk);
  await owner.pick(owner.row("Lost"), "Take back the unsold");
  await owner.complete();
  await expectCells(owner, "Lost", { Unused: "0", Finished: "1", "Revoked or expired": "3" });
  await expectCells(owner, "Market", { Unused: "2", "In use": "1", Finished: "3" });
  await expectFigures(owner, { Sold: sold.kiosk, Commission: commission, "Paid in": 0, Owed: sold.kiosk - commission });
  await owner.inspect("settling up");
  await owner.press("Settle up");
  await owner.complete();
  await expectFigures(owner, { "Paid in": sold.kiosk - commission, Owed: 0 });

  await owner.open(duka);
  await owner.pick(owner.row("5 × One hour"), "Take back the unsold");
  await owner.complete();
  const dukas = {
    "Vouchers made": sold.duka,
    Commission: 3 * 5,
    "Paid in": 200,
    "Deposit left": 200 - sold.duka + 3 * 5,
  };
  await expectFigures(owner, dukas);
  await signInAgain(shop, "duka@shops.example");
  await expectFigures(shop, dukas);
  await shop.main.getByRole("tab", { name: "Statement" }).click();
  await shop.inspect("shop statement");

  await owner.open("/cash");
  await expectCells(owner, "The owner", { Holds: 200 + sold.kiosk - commission });
  await owner.pick(owner.row("The collector"), "Record a hand-over");
  await owner.complete({ Amount: "2500" });
  await expectCells(owner, "The collector", { Holds: collected - 2500 });
  await owner.inspect("cash in hand");

  for (const desk of [owner, shop, collector]) {
    expect(desk.complaints).toEqual([]);
    await desk.page.context().close();
  }
});
