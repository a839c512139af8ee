import { Secret, TOTP } from "otpauth";
import { Desk } from "./desk.ts";
import { expect, join, PASSWORD, test } from "./test.ts";

test("an invited cashier sees a cashier's tools, and is out as soon as they are removed", async ({ desk, browser }) => {
  await desk.open("/staff");
  await desk.press("Invite someone");
  await desk.send({ Name: "Front desk", Email: "front@isp.example", Role: "cashier" });
  const link = await desk.dialog.getByLabel("Link", { exact: true }).innerText();
  await desk.closeDialog();

  const cashier = new Desk(await browser.newPage());
  await cashier.page.goto(link);
  await cashier.fill({ Password: PASSWORD });
  await cashier.press("Continue");
  await expect(cashier.page.getByRole("link", { name: "Vouchers" })).toBeVisible();
  await expect(cashier.page.getByRole("link", { name: "Settings" })).toBeHidden();
  await cashier.open("/connections/amina");
  await cashier.press("More");
  await expect(cashier.page.getByRole("menuitem", { name: "Change plan" })).toBeVisible();
  await expect(cashier.page.getByRole("menuitem", { name: "Delete" })).toBeHidden();
  await cashier.page.keyboard.press("Escape");
  expect(cashier.complaints).toEqual([]);

  await desk.pick(desk.row("Front desk"), "Remove");
  await desk.complete();
  await cashier.open("/invoices");
  await expect(cashier.page.getByRole("heading", { name: "Sign in" })).toBeVisible();
  await cashier.page.close();
});

test("read-only staff are offered no screen that the API would refuse them", async ({ desk, page, lango }) => {
  await join(lango, page.request, "read_only");
  await desk.open("/connections/amina");
  await expect(desk.main.getByRole("button", { name: "Take payment" })).toBeHidden();
  for (const link of await page.getByRole("navigation").getByRole("link").all()) {
    await link.click();
    await desk.settled();
  }
  await desk.open("/staff");
  await expect(desk.main).toContainText("Your role does not include this screen");
});

test("a token is shown once, works, and is revoked", async ({ desk, request }) => {
  await desk.open("/staff?tab=tokens");
  await desk.press("New token");
  await desk.send({ Name: "Reports script" });
  const headers = { Authorization: `Bearer ${await desk.dialog.getByLabel("Token", { exact: true }).innerText()}` };
  await desk.closeDialog();
  await expect(await request.get("/api/v1/plans", { headers })).toBeOK();

  await desk.pick(desk.row("Reports script"), "Revoke");
  await desk.complete();
  expect((await request.get("/api/v1/plans", { headers })).status()).toBe(401);
});

test("signing in takes a code once two-step sign-in is on, and the language can be changed", async ({
  desk,
  page,
  lango,
}) => {
  const email = await join(lango, page.request, "technician");
  await desk.open("/account");
  await desk.press("Turn on");
  await desk.send({ Password: PASSWORD });
  const app = new TOTP({ secret: Secret.fromBase32(await desk.dialog.getByLabel("Key").innerText()) });
  await desk.complete({ "Six-digit code": app.generate() });
  await page.getByRole("button", { name: "Your account" }).click();
  await page.getByRole("menuitem", { name: "Sign out" }).click();

  await desk.fill({ Email: email, Password: PASSWORD });
  await desk.press("Sign in");
  await desk.expectRefusal(401);
  // A code works once, so this is the next one.
  await desk.fill({ "Six-digit code": app.generate({ timestamp: Date.now() + 30_000 }) });
  await desk.inspect("sign in");
  await desk.press("Sign in");

  await page.getByRole("button", { name: "Your account" }).click();
  await page.getByRole("menuitem", { name: "Bahasa Indonesia" }).click();
  await expect(page.getByRole("heading", { name: "Dasbor" })).toBeVisible();
});
