import type { Lango } from "../harness/lango.ts";
import { seriousFindings } from "./accessibility.ts";
import type { Desk } from "./desk.ts";
import { expect, test } from "./test.ts";

async function innerScreens(lango: Lango): Promise<string[]> {
  const { customer } = await lango.api<{ customer: string }>("GET", "/connections/duka");
  const { items } = await lango.api<{ items: { id: string }[] }>("GET", "/voucher-batches");
  return [
    "/connections/shule",
    `/customers/${customer}`,
    `/vouchers/${items[0]?.id ?? ""}`,
    "/routers/simulated",
    "/why?login=juma",
    "/account",
  ];
}

/** Whatever is in the menu, so that a new screen is inspected without being named here. */
async function inspectEveryScreen(desk: Desk, lango: Lango): Promise<void> {
  await lango.sweep();
  await desk.open("/");
  const menu = await desk.page
    .locator("nav a")
    .evaluateAll((links) => links.map((link) => link.getAttribute("href") ?? ""));
  expect(menu.length).toBeGreaterThan(15);
  for (const address of [...menu.map((href) => href.replace("/admin", "")), ...(await innerScreens(lango))]) {
    await desk.open(address || "/");
    await desk.inspect(`screen ${address}`);
    for (const [place, tab] of (await desk.main.getByRole("tab").all()).slice(1).entries()) {
      await tab.click();
      await desk.inspect(`screen ${address} tab ${place + 2}`, "[role=tabpanel]");
    }
  }
}

test.describe.configure({ timeout: 240_000 });

test("every screen is sound on a desktop, in English and light", async ({ desk, lango }) => {
  await inspectEveryScreen(desk, lango);
});

test.describe(() => {
  test.use({ viewport: { width: 360, height: 740 }, hasTouch: true, locale: "id-ID", colorScheme: "dark" });

  test("every screen is sound on a phone, in Indonesian and dark", async ({ desk, page, lango }) => {
    await inspectEveryScreen(desk, lango);

    await page.getByRole("button", { name: "Menu" }).click();
    await desk.inspect("menu");
    await page.getByRole("link", { name: "Sambungan" }).click();
    await desk.press("Sambungan baru");
    await desk.inspect("new connection", "[role=dialog]");
  });
});

test("a list shows that it is loading, says why it failed, and can be tried again", async ({ desk, page }) => {
  await desk.open("/plans");
  let fail = () => {};
  const held = new Promise<void>((resolve) => (fail = resolve));
  await page.route("**/api/v1/customers", async (route) => {
    await held;
    await route.fulfill({ status: 503, json: { detail: "The store is not answering" } });
  });

  await page.getByRole("link", { name: "Customers" }).click();
  await expect(page.getByRole("status", { name: "Loading" })).toBeVisible();
  fail();
  await expect(page.getByRole("alert")).toContainText("The store is not answering");
  await desk.inspect("failed list");
  await desk.expectRefusal(503);

  await page.unrouteAll();
  await desk.press("Try again");
  await expect(desk.row("Amina")).toBeVisible();
});

test("the inspection finds a button without a name, each time that it looks", async ({ page }) => {
  await page.setContent("<main><button></button></main>");
  expect(await seriousFindings(page, "main")).toEqual([expect.stringContaining("button-name")]);
  await page.getByRole("button").evaluate((button) => button.after(document.createElement("button")));
  expect(await seriousFindings(page, "main")).toHaveLength(2);
});
