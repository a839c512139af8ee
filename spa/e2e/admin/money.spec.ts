import { readFile } from "node:fs/promises";
import { ACCOUNT_NUMBER, Tripay } from "../harness/tripay.ts";
import { expect, test } from "./test.ts";

test("a payment whose answer is lost is taken once, however often it is sent", async ({ desk, page, lango }) => {
  const { id } = await lango.api<{ id: string }>("POST", "/customers", { name: "Paid Once" });
  await desk.open(`/customers/${id}?tab=ledger`);
  await page.route(
    "**/api/v1/payments",
    async (route) => {
      await route.fetch();
      await route.fulfill({ status: 504, body: "" });
    },
    { times: 1 },
  );

  await desk.press("Take payment");
  await desk.send({ Amount: "99999999999.10" });
  await desk.expectRefusal(504);
  await desk.takePayment();

  await expect(desk.row("Payment")).toContainText("99,999,999,999.10");
  expect(await lango.api("GET", `/customers/${id}`)).toMatchObject({ balance: "99999999999.10" });
  await page.getByRole("tab", { name: "Payments" }).click();
  await desk.pick(desk.row("Credited"), "Reverse");
  await desk.complete({ Reason: "Typing mistake" });
  expect(await lango.api("GET", `/customers/${id}`)).toMatchObject({ balance: "0" });
});

test("the dashboard leads to an unassigned payment, which renews whom it is given to", async ({
  desk,
  page,
  lango,
}) => {
  await lango.api("POST", "/connections", { login: "otino2", password: "secret12", plan: "home-10" });
  await desk.open("/");
  await page.getByRole("link", { name: /Payments to look at/ }).click();
  await desk.pick(desk.row("TDEMO00001"), "Assign");
  await desk.complete({ Login: "otino2" });
  expect(await lango.api("GET", "/connections/otino2")).toMatchObject({ access: "active" });

  await desk.open("/connections/otino2?tab=payments");
  const receipt = page.context().waitForEvent("page");
  await desk.pick(desk.row("TDEMO00001"), "Receipt");
  await desk.dialog.getByRole("link", { name: "Print on A4" }).click();
  await expect((await receipt).locator("body")).toContainText("TDEMO00001");
  await desk.closeDialog();

  await desk.pick("More", "Change plan");
  await desk.fill({ "New plan": "home-25" });
  await expect(desk.dialog).toContainText("is taken from the balance");
  await desk.closeDialog();
  await desk.pick("More", "Ask for payment");
  await desk.send({ Gateway: "simulated" });
  await expect(desk.dialog.getByLabel("Link")).toContainText(lango.dev.url);

  await desk.open("/reports");
  await desk.press("This month");
  await expect(desk.row("M-Pesa")).toBeVisible();
  expect(await readFile(await desk.download("Export CSV"), "utf8")).toContain("home-10,");
});

test("an invoice is paid from its list, and making it void returns the money to the balance", async ({
  desk,
  lango,
}) => {
  await lango.sweep();
  await desk.open("/invoices");
  const invoice = desk.row("shule").first();
  await desk.pick(invoice, "Take payment");
  await desk.takePayment();

  await expect(invoice).toContainText("Paid");

  await desk.pick(invoice, "Make void");
  await desk.complete({ Reason: "Closed for the holidays" });
  await expect(invoice).toContainText(/Void.*Closed for the holidays/);
  const { items } = await lango.api<{ items: { total: string }[] }>("GET", "/invoices?login=shule");
  expect(await lango.api("GET", "/connections/shule/due")).toMatchObject({ balance: items[0]?.total });
});

test("a plan is made and edited, and its vouchers are printed and revoked", async ({ desk, page, lango }) => {
  await desk.open("/plans");
  await desk.press("New plan");
  await desk.complete({ Name: "Day", Service: "hotspot", Price: "20.50", Period: "3", Unit: "PT#H" });
  // The id that this name suggests is taken, and that plan must not be replaced.
  expect(await lango.api("GET", "/plans/day")).toMatchObject({ name: "24 hours" });
  await desk.pick(desk.row("20.50"), "Edit");
  await desk.dialog.getByText("Limits, burst and pools").click();
  await desk.dialog.getByRole("switch", { name: "Burst" }).check();
  await desk.complete({ "Data limit": "1536" });
  await expect(desk.row("20.50")).toContainText(/3 hours.*1\.5\sGB/);

  await desk.open("/vouchers");
  await desk.press("New vouchers");
  await desk.complete({ Plan: "hour", "How many": "3" });
  await expect(desk.row("Unused")).toHaveCount(3);
  const code = await desk.row("Unused").first().getByRole("cell").first().innerText();
  const sheet = page.context().waitForEvent("page");
  await desk.press("Print the unused");
  await desk.dialog.getByRole("button", { name: "Open the sheet" }).click();
  await expect((await sheet).locator("body")).toContainText(`${code.slice(0, 5)}-${code.slice(5)}`);
  await desk.closeDialog();
  await desk.press("Revoke the unused");
  await desk.complete();
  await expect(desk.row("Revoked")).toHaveCount(3);
});

test("a gateway's key is saved, kept through an edit, and never shown again", async ({ desk, lango }) => {
  await desk.open("/gateways");
  const panel = desk.main.locator("section", { hasText: "Paystack" });
  await panel.getByRole("button", { name: "Set up" }).click();
  await desk.complete({ "Secret Key": "sk_test_example" });
  await expect(panel).toContainText("/webhooks/paystack");

  await panel.getByRole("button", { name: "Edit" }).click();
  await expect(desk.dialog.getByLabel("Secret Key")).toBeEmpty();
  await desk.dialog.getByRole("switch").uncheck();
  await desk.complete();
  expect(await lango.api("GET", "/gateways/paystack")).toMatchObject({ enabled: false, keys: ["secretKey"] });
});

test("Tripay is set up, and staff get an account number for the bank that they pick", async ({ desk, lango }) => {
  const baseUrl = await new Tripay().listen();
  await desk.page.setViewportSize({ width: 390, height: 800 });
  const { currency } = await lango.api<{ currency: string }>("GET", "/settings");
  try {
    await lango.api("PATCH", "/settings", { currency: "IDR" });
    await lango.api("POST", "/connections", { login: "by-bank", password: "secret12", plan: "home-10" });
    await desk.open("/gateways");
    await desk.main.locator("section", { hasText: "Tripay" }).getByRole("button", { name: "Set up" }).click();
    await desk.complete({ "Merchant code": "T0001", "API Key": "api", "Private Key": "private" });
    expect(await lango.api("PUT", "/gateways/tripay", { baseUrl })).toMatchObject({
      merchantCode: "T0001",
      keys: ["secretKey", "privateKey"],
    });

    await desk.open("/connections/by-bank");
    await desk.pick("More", "Ask for payment");
    await desk.send({ Gateway: "tripay", "Bank, shop or wallet": "BRIVA" });

    await expect(desk.dialog.getByLabel("BRI Virtual Account")).toHaveText(ACCOUNT_NUMBER);
    await lango.api("PUT", "/gateways/tripay", { baseUrl, enabled: false });
  } finally {
    await lango.api("PATCH", "/settings", { currency });
  }
});

test("a balance is adjusted and a payment refunded, never by a number that had to be guessed", async ({
  desk,
  page,
  lango,
}) => {
  const { id } = await lango.api<{ id: string }>("POST", "/customers", { name: "Paid Back" });
  await lango.api("POST", "/payments", { customer: id, amount: "5000" });
  const amount = desk.dialog.getByLabel("Amount");

  await desk.open(`/customers/${id}?tab=ledger`);
  await desk.press("Adjust the balance");
  await desk.fill({ Amount: "-1.200,50", Reason: "New cable" });
  await expect(amount).toHaveAccessibleDescription(/That is -\D+1,200\.50/);
  await desk.complete();
  await expect(desk.row("Adjustment")).toContainText("3,799.50");

  await page.getByRole("tab", { name: "Payments" }).click();
  await desk.pick(desk.row("Credited"), "Record a refund");
  // An empty amount means all of it, so one that cannot be read must not pass for empty.
  await desk.send({ Amount: "1.500", Reason: "Outage" });
  await expect(amount).toHaveAccessibleDescription(/Write 1500 or 1\.50/);
  await desk.complete({ Amount: "1,500" });
  await expect(desk.row("Credited")).toContainText(/1,500 refunded/);
  expect(await lango.api("GET", `/customers/${id}`)).toMatchObject({ balance: "2299.50" });
});

test("a connection is billed monthly, and made prepaid again", async ({ desk, lango }) => {
  await lango.api("POST", "/connections", { login: "monthly", password: "secret12", plan: "home-10" });
  await desk.open("/connections/monthly");
  await desk.pick("More", "Bill monthly");
  await desk.send({ "Day of the month": "5", "Time to pay": "1.5" });
  await expect(desk.dialog.getByLabel("Time to pay")).toHaveAccessibleDescription("Must be a whole number.");
  await desk.complete({ "Time to pay": "10" });
  await expect(desk.main).toContainText("Postpaid, next invoice 5 ");
  expect(await lango.api("GET", "/connections/monthly")).toMatchObject({ postpaid: { billingDay: 5, dueDays: 10 } });

  await desk.pick("More", "Make prepaid");
  await desk.complete();
  await expect(desk.main).not.toContainText("Postpaid");
  expect(await lango.api("GET", "/connections/monthly")).not.toHaveProperty("postpaid.billingDay");
});
