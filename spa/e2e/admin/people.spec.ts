import { cutOffValues } from "../harness/cut-off.ts";
import { keepPicture } from "../harness/pictures.ts";
import { expect, test } from "./test.ts";

test.use({ viewport: { width: 390, height: 844 }, hasTouch: true });

test.describe(() => {
  test.use({ permissions: ["geolocation"], geolocation: { latitude: -1.2921, longitude: 36.8219, accuracy: 12 } });

  test("a subscriber is added from the dashboard, pays, and can be reached in one tap", async ({
    desk,
    page,
    lango,
  }) => {
    await lango.api("POST", "/customers", { name: "Mzee Kiprop", phone: "+254 722 555 010" });
    await desk.open("/");
    await desk.press("Add subscriber");
    await desk.fill({ Name: "Tabitha Chérono", Phone: "0722555010", "Street address": "Plot 9", Area: "Kibera" });
    await expect(desk.dialog.getByText("Mzee Kiprop")).toBeVisible();
    await expect(desk.dialog.getByLabel(/^Login/)).toHaveValue("tabitha.cherono");
    await desk.dialog.getByRole("button", { name: "Use this phone's location" }).click();
    await expect(desk.dialog.getByLabel("Location")).toHaveValue("-1.292100, 36.821900");

    await desk.send({
      Notes: "Green gate",
      Plan: "home-10",
      Login: "amina",
      Password: "siri1234",
      "First payment": "cash",
    });
    await desk.expectRefusal(409);
    await desk.fill({ Login: "tabitha" });
    await desk.dialog.locator("[type=submit]").click();
    await expect(desk.dialog).toContainText("Added, and paid until");
    await expect(desk.dialog.getByRole("group", { name: "For the installer" })).toContainText(
      /Plot 9, Kibera.*query=-1.2921%2C36.8219.*Login: tabitha\s+Password: siri1234\s+Notes: Green gate/s,
    );
    await desk.inspect("for the installer", "[role=dialog]");
    expect(await lango.api("GET", "/customers?area=kibera")).toMatchObject({ items: [{ name: "Tabitha Chérono" }] });
    expect(await lango.api("GET", "/payments?login=tabitha")).toMatchObject({ items: [{ amount: "1450" }] });

    await lango.api("PATCH", "/connections/tabitha", { restricted: true });
    await page.getByRole("link", { name: "Open the customer" }).click();
    const link = (name: string) => desk.main.getByRole("link", { name, exact: true });
    await expect(link("Call")).toHaveAttribute("href", "tel:+254722555010");
    await expect(link("WhatsApp")).toHaveAttribute("href", "https://wa.me/254722555010");
    await expect(link("Map")).toHaveAttribute("href", /query=-1.2921%2C36.8219$/);
    await expect(desk.main.getByRole("definition").first()).toContainText("Isolated");
    await desk.inspect("customer in a place");

    await desk.pick("More", "Edit");
    await desk.complete({ Location: "" });
    await desk.open("/customers?area=Kibera&unmapped=true");
    await expect(desk.main.locator("tbody tr")).toHaveText([/Tabitha.*Plot 9, Kibera/]);
    await desk.inspect("customers of an area");
  });
});

test("who owes in one area is reminded, printed, and leaves the list on paying", async ({ desk, page, lango }) => {
  const lines = { wanjiku: -3, omondi: 2, achieng: 20 };
  for (const [login, days] of Object.entries(lines)) {
    await lango.api("POST", "/subscribers", {
      customer: { name: `Mama ${login}`, phone: "0733 555 020", area: "Mathare", address: `Plot ${12 - days}` },
      connection: { login, password: "secret12", plan: "home-10", expiresAt: new Date(Date.now() + days * 86_400_000) },
    });
  }
  await desk.open("/");
  await desk.inspect("daily tasks");
  await desk.press("Who owes");
  await desk.main.getByLabel("Area").selectOption("Mathare");
  const rows = desk.main.getByRole("listitem");
  await expect(rows).toHaveText([/wanjiku.*1,450.*Isolated/, /omondi.*1,450/]);
  await expect(desk.main).toContainText(/To collect from 2\D*2,900/);
  await desk.inspect("who owes");

  const remind = new URL((await rows.first().getByRole("link", { name: "Remind" }).getAttribute("href")) ?? "");
  expect(remind.origin + remind.pathname).toBe("https://wa.me/254733555020");
  expect(remind.searchParams.get("text")).toMatch(/Mama wanjiku.*1,450 at http.*\/portal\/\?pay=/);

  const opened = page.context().waitForEvent("page");
  await desk.press("Print the round");
  const round = await opened;
  await expect(round.locator("tbody tr")).toHaveText([/omondi.*Plot 10/, /wanjiku.*Plot 15/, /Total.*2,900/]);
  await keepPicture(round, "round");
  await round.close();

  await rows.first().getByRole("button", { name: "Take payment" }).click();
  await expect(desk.dialog.getByLabel("Amount")).toHaveValue("1450");
  await desk.dialog.locator("[type=submit]").click();
  await desk.dialog.getByRole("button", { name: "OK" }).click();
  await expect(rows).toHaveText([/omondi/]);
});

test("a new name typed under Customer is not dropped", async ({ desk, page }) => {
  await desk.open("/connections");
  await desk.press("New connection");
  await desk.send({ Login: "typed", Plan: "home-10", Customer: "Halisi Mpya" });
  await page.getByRole("option", { name: "Add as a new customer" }).click();
  await expect(desk.dialog.getByRole("button", { name: "Clear" })).toBeVisible();
  await desk.complete();
  await expect(desk.main.getByRole("link", { name: "Halisi Mpya" })).toBeVisible();
});

test("the holder of an address is looked up on the asker's clock", async ({ desk, lango }) => {
  await lango.api("POST", "/subscribers", {
    customer: { name: "Imara Wafula" },
    connection: { login: "imara", password: "secret12", plan: "home-10" },
  });
  await lango.call("POST", "/dev/router/sessions", { login: "imara", password: "secret12", mac: "02:00:00:00:0b:01" });
  const sessionOf = async () =>
    (await lango.api<{ sessions: { address: string; startedAt: string }[] }>("GET", "/connections/imara")).sessions[0];
  await expect.poll(sessionOf).toBeDefined();
  const { address = "", startedAt = "" } = (await sessionOf()) ?? {};
  const nextMinute = new Date(Date.parse(startedAt) + 60_000).toISOString().slice(0, 16);

  await desk.open("/address-holders");
  await desk.fill({ "IP address": address, "Date and time": nextMinute });
  await desk.press("Look up");
  await expect(desk.main).toContainText("Nobody is on record");
  await desk.fill({ "Time zone": "UTC" });
  await desk.press("Look up");
  await expect(desk.row("Imara Wafula")).toContainText("Reported by the router");
  await desk.inspect("address holders");
});

test("Back closes a dialog or a menu, and otherwise leaves the screen in one press", async ({ desk, page }) => {
  const back = () => page.evaluate(() => history.back());
  const title = page.getByRole("heading", { level: 1 });
  const menu = page.getByRole("button", { name: "Menu" });
  await desk.open("/");
  await desk.press("Add subscriber");
  await expect(desk.dialog).toBeVisible();
  await back();
  await expect(desk.dialog).toBeHidden();
  await menu.click();
  await back();
  await expect(menu).toHaveAttribute("aria-expanded", "false");
  await expect(title).toHaveText("Dashboard");

  await menu.click();
  await page.getByRole("link", { name: "Customers" }).click();
  await desk.row("Amina").getByRole("button").click();
  await expect(page.getByRole("menu")).toBeVisible();
  await back();
  await expect(page.getByRole("menu")).toBeHidden();
  await desk.pick(desk.row("Amina"), "Edit");
  await desk.closeDialog();
  await expect(title).toHaveText("Customers");
  await back();
  await expect(title).toHaveText("Dashboard");
});

test("a long choice is shown whole, and the inspection would find one that is not", async ({ desk, page, lango }) => {
  const name = "Paket Keluarga Super Hemat Tanpa Batas 50 Mbps dengan Bonus Malam";
  const plan = { name, service: "pppoe", price: "1", period: "P1M", downloadKbps: 1000, uploadKbps: 1000 };
  await lango.api("PUT", "/plans/long", plan);
  await desk.open("/connections?plan=long");
  await expect(desk.main.getByLabel("Plan")).toContainText(name);
  await desk.inspect("a long choice");

  await page.addStyleTag({ content: "select { white-space: pre !important }" });
  expect(await cutOffValues(page)).toContain(name);
  await lango.api("DELETE", "/plans/long");
});
