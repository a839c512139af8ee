import type { Page } from "@playwright/test";
import type { Lango } from "../harness/lango.ts";
import { keepPicture } from "../harness/pictures.ts";
import { expect, test } from "./test.ts";

test.use({ viewport: { width: 390, height: 844 }, hasTouch: true });

test.afterEach(({ lango }) => lango.api("PATCH", "/settings", { billing: null }));

function lapsed(lango: Lango, login: string, customer?: string) {
  const expiresAt = "2020-01-01T00:00:00Z";
  return lango.api("POST", "/connections", { login, password: "secret12", plan: "home-10", customer, expiresAt });
}

async function billOf(page: Page, account: string): Promise<Page> {
  const portal = await page.context().newPage();
  await portal.goto("/portal/#bill");
  await portal.getByLabel("Username, customer number or phone").fill(account);
  await portal.getByRole("button", { name: "Show what I owe" }).click();
  return portal;
}

test("a payment on the customer's screen says what it will do, restores the line and ends with the receipt", async ({
  desk,
  page,
  lango,
}) => {
  const { id } = await lango.api<{ id: string }>("POST", "/customers", { name: "Wanjiru K", phone: "+254711000192" });
  await lapsed(lango, "wanjiru", id);
  await desk.open("/settings?tab=billing");
  await page.getByRole("switch", { name: "Charge tax" }).check();
  await desk.fill({ "Name of the tax": "VAT", Rate: "16", "Your tax number": "P051" });
  await desk.press("Save");
  await desk.open("/connections/wanjiru");
  await desk.pick("More", "Add a charge");
  await desk.complete({ "What for": "Installation", Amount: "500" });
  await desk.pick("More", "Extras and discount");
  await desk.dialog.getByRole("button", { name: "Add an extra" }).click();
  await desk.complete({ Discount: "150", "What for": "Router", Amount: "200" });

  await desk.open(`/customers/${id}`);
  await desk.press("Take payment");
  await expect(desk.dialog.getByLabel("Plan")).not.toContainText("24 hours");
  await desk.fill({ Periods: "2" });
  await expect(desk.dialog.getByLabel("Amount")).toHaveValue("3500");
  await desk.fill({ Amount: "4000" });
  await expect(desk.dialog).toContainText(/Online until .*500 left over/);
  await desk.send();
  await expect(desk.dialog.getByRole("link", { name: "Send by WhatsApp" })).toHaveAttribute("href", /254711000192/);
  await desk.inspect("payment taken", "[role=dialog]");
  for (const paper of ["Print on A4", "Print on a 58 mm roll"]) {
    const opened = page.context().waitForEvent("page");
    await desk.dialog.getByRole("link", { name: paper }).click();
    await expect((await opened).locator("tfoot")).toContainText(/4,000.*Includes VAT 16%/s);
    await keepPicture(await opened, paper);
  }
  await desk.closeDialog();
  expect(await lango.api("GET", "/connections/wanjiru")).toMatchObject({ access: "active" });

  await desk.press("Take payment");
  await expect(desk.dialog).toContainText("Is this the same payment again?");
});

test("a subscriber borrows days, pays by the operator's QR code and sends the slip, which one tap approves", async ({
  desk,
  page,
  lango,
}) => {
  await lapsed(lango, "by-slip");
  const transfer = { details: "Equity 0123 456\nMlima Net", qr: "00020101021126570011ID.EXAMPLE" };
  await lango.api("PATCH", "/settings", { billing: { transfer, promiseDays: 2, hideOnlinePayment: true } });
  const portal = await billOf(page, "by-slip");
  await expect(portal.getByText("To pay, contact us.")).toBeVisible();
  await expect(portal.getByText("Pay with")).toBeHidden();
  await portal.getByText("I cannot pay yet").click();
  await keepPicture(portal, "bill by transfer");
  await portal.getByRole("button", { name: "Give me 2 days" }).click();
  await expect(portal.getByText("You are online on your promise until")).toBeVisible();
  const picture = { name: "qr.png", mimeType: "image/png", buffer: await portal.locator(".ticket").screenshot() };
  await portal.getByLabel("Or a photo of the slip").setInputFiles(picture);
  await portal.getByRole("button", { name: "I have sent it" }).click();
  await expect(portal.getByText("We are checking your transfer")).toBeVisible();

  await desk.open("/payments?tab=transfers");
  await expect(page.getByAltText("The slip")).not.toHaveJSProperty("naturalWidth", 0);
  await desk.inspect("slips");
  await page.getByRole("button", { name: /^Approve/ }).click();
  await expect(desk.main).toContainText("No transfers to check");
  await portal.getByRole("button", { name: "Check again" }).click();
  await expect(portal.getByText("Paid, online until")).toBeVisible();
  await keepPicture(portal, "bill paid");

  await desk.open("/settings?tab=billing");
  await desk.press("Remove");
  await page.locator("input[type=file]").setInputFiles(picture);
  await expect(desk.main.getByText("Read", { exact: true })).toBeVisible();
  await desk.inspect("billing settings");
});

test("a lapsed connection's balance is spent once staff have agreed", async ({ desk, lango }) => {
  await lapsed(lango, "came-back");
  await lango.api("POST", "/ledger/adjustments", { login: "came-back", amount: "2000", note: "Old credit" });
  await lango.api("PATCH", "/settings", { billing: { spendBalance: true } });
  await lango.sweep();

  await desk.open("/payments");
  await desk.press("See the list");
  await desk.pick(desk.row("came-back"), "Renew from the balance");
  await desk.send();

  await expect(desk.dialog).toContainText("Done for 1 of 1");
  expect(await lango.api("GET", "/connections/came-back")).toMatchObject({ access: "active" });
});
