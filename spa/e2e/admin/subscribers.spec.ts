import { readFile } from "node:fs/promises";
import { expect, test } from "./test.ts";

test.use({ timezoneId: "America/Los_Angeles" });

test("an isolated caller is found by keyboard, explained, and renewed back online", async ({ desk, page, lango }) => {
  const { id } = await lango.api<{ id: string }>("POST", "/customers", { name: "Halima Said", phone: "+254711222333" });
  await lango.api("POST", "/connections", { login: "halima", password: "secret12", plan: "home-10", customer: id });
  await lango.call("POST", "/dev/router/sessions", { login: "halima", password: "secret12", mac: "02:00:00:00:0a:01" });
  await desk.open("/");

  await page.keyboard.press("/");
  await page.keyboard.type("halim");
  await expect(page.getByRole("option").first()).toContainText("Isolated");
  await desk.inspect("search");
  await page.keyboard.press("Enter");
  await desk.press("Why offline?");

  await expect(desk.main.locator("[aria-current=step]")).toContainText("Is there paid time left?");
  await expect(page.getByLabel("RADIUS reply")).toContainText("Reply-Message = restricted: PLAN_EXPIRED");
  await desk.press("Take payment");
  await expect(desk.dialog).toContainText(/To pay\D+1,450/);
  await desk.takePayment();
  await expect(page.getByLabel("RADIUS reply")).toContainText("Mikrotik-Rate-Limit = 2M/10M");
  const atTheRouter = async () => (await lango.call<{ items: object[] }>("GET", "/dev/router/sessions")).items;
  await expect.poll(atTheRouter).toContainEqual(expect.objectContaining({ login: "halima", isolated: false }));

  await desk.open("/sessions");
  await desk.pick(desk.row("halima"), "Disconnect");
  await desk.complete();
  const ended = async () => (await lango.api<{ items: object[] }>("GET", "/connections/halima/sessions")).items.length;
  await expect.poll(ended).toBe(2);
});

test("a customer and a connection are made, changed and deleted, and their text stays text", async ({
  desk,
  page,
  lango,
}) => {
  const name = "=1+1 <img src=x onerror=alert(1)>";
  const login = "a/b%c?d@isp";
  const stored = () => lango.api("GET", `/connections/${encodeURIComponent(login)}`);
  await desk.open("/customers");
  await desk.press("New customer");
  await desk.complete({ Name: name });
  await expect(page.getByRole("heading", { name })).toBeVisible();

  await desk.press("New connection");
  await desk.complete({ Login: login, Password: "secret12", Plan: "home-10" });
  await expect(desk.main.getByRole("link", { name })).toBeVisible();

  await desk.pick("More", "Edit");
  await desk.send({ "Paid until": "2040-03-01T00:30", "Static IP": "10.0.0" });
  await expect(desk.dialog.getByLabel("Static IP")).toBeFocused();
  await expect(desk.dialog.getByLabel("Static IP")).toHaveAccessibleDescription(/^Must be/);
  await desk.expectRefusal(400);
  await desk.complete({ "Static IP": "10.0.0.7" });
  await expect(desk.main).toContainText("1 Mar 2040, 00:30");
  expect(await stored()).toMatchObject({ expiresAt: "2040-02-29T21:30:00Z", staticIp: "10.0.0.7" });

  await desk.pick("More", "Show password");
  await desk.send();
  await expect(desk.dialog).toContainText("secret12");
  await desk.closeDialog();

  await desk.pick("More", "Restrict");
  await desk.complete();
  await desk.press("Lift the restriction");
  await expect.poll(stored).toMatchObject({ restricted: false });
  await desk.pick("More", "Ban");
  await desk.complete();
  await expect(desk.main).toContainText("Rejected · Banned");

  await page.getByRole("tab", { name: "Changes" }).click();
  await expect(desk.row("Show connection password")).toContainText("The owner");
  await desk.pick("More", "Delete");
  await desk.complete();
  await expect(page).toHaveURL(/\/connections$/);
  await expect(stored()).rejects.toThrow("404");

  await desk.open("/customers");
  expect(await readFile(await desk.download("Export CSV"), "utf8")).toContain("'=1+1 <img");
});

test("an edit does not undo a renewal that came while its form was open", async ({ desk, page, lango }) => {
  await lango.api("POST", "/connections", { login: "racing", password: "secret12", plan: "home-10" });
  await desk.open("/connections/racing");
  await desk.pick("More", "Edit");
  await lango.api("POST", "/connections/racing/renewals", {});
  await desk.dialog.getByLabel("Customer", { exact: true }).fill("Baraka");
  await page.getByRole("option", { name: /Baraka/ }).click();
  await desk.complete();

  await expect(desk.main.getByRole("link", { name: "Baraka Mwangi" })).toBeVisible();
  expect(await lango.api("GET", "/connections/racing")).toMatchObject({ access: "active" });
});

test("filtered connections are suspended together", async ({ desk, page, lango }) => {
  for (const login of ["block-a1", "block-a2", "block-b1"]) {
    await lango.api("POST", "/connections", { login, password: "secret12", plan: "home-25" });
  }
  await desk.open("/connections");
  await page.getByLabel("Plan", { exact: true }).selectOption("home-25");
  await page.getByLabel("Login starts with").fill("block-a");
  await expect(desk.main.getByRole("row")).toHaveCount(3);

  await page.getByLabel("Select all").check();
  await desk.pick("2 selected", "Suspend");
  await desk.send();

  await expect(desk.dialog).toContainText("Done for 2 of 2");
  await expect(desk.row("block-a2")).toContainText("Suspended");
  expect(await lango.api("GET", "/connections/block-b1")).toMatchObject({ standing: "active" });
});
