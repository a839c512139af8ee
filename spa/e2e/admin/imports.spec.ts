import { expect, test } from "./test.ts";

const ROWS = Array.from({ length: 120 }, (_, row) => `pindah${row};00${row};01/02/2099`);
const TABLE = ["Kode;Kunci;Jatuh Tempo", "lunas-lama;x;03/02/2020", ";x;", ...ROWS].join("\r\n");

test("a spreadsheet is mapped, previewed with those who would be cut off, and imported", async ({
  desk,
  page,
  lango,
}) => {
  const terms = { service: "pppoe", price: "15", period: "P1M", uploadKbps: 2000, downloadKbps: 10000 };
  await lango.api("PUT", "/plans/pindahan", { name: "Pindahan", ...terms });
  await desk.open("/imports");
  await page
    .locator("input[type=file]")
    .setInputFiles({ name: "pelanggan.csv", mimeType: "text/csv", buffer: Buffer.from(TABLE) });

  await expect(desk.main.getByRole("alert")).toContainText("No column has a header for the login");
  await page.getByLabel("1. Kode").selectOption("login");
  await expect(desk.main.getByRole("alert")).toContainText("day or the month first");
  await page.getByLabel("2. Kunci").selectOption("password");
  await page.getByLabel("Order of dates").selectOption("dmy");
  await page.getByLabel("Plan for rows that name none").selectOption("pindahan");

  await expect(desk.row("lunas-lama")).toContainText("No paid time left");
  await desk.inspect("import preview");
  await page.getByRole("tab", { name: "Rejected (1)" }).click();
  await expect(desk.row("login is empty")).toContainText("3");
  expect(await lango.api("GET", "/connections?q=pindah")).toMatchObject({ items: [] });

  await desk.press("Import");
  await expect(desk.dialog).toContainText("New: 121. Changed: 0. Cut off: 1.");
  await desk.complete();

  await expect(desk.main.getByText("The import is done")).toBeVisible({ timeout: 60_000 });
  await desk.inspect("import report");
  expect(await lango.api("GET", "/connections/pindah119")).toMatchObject({ plan: "pindahan", access: "active" });
});

test("a running import shows how far it has come", async ({ desk, page, lango }) => {
  const begun = await lango.api<{ id: string }>("POST", "/imports?dryRun=true", {});
  const running = { ...begun, status: "running", problem: null, rows: 1000, rowsDone: 250 };
  await page.route(`**/api/v1/imports/${begun.id}`, (route) => route.fulfill({ json: running }));

  await desk.open(`/imports/${begun.id}`);

  await expect(page.getByRole("progressbar")).toHaveAttribute("aria-valuenow", "25");
  await desk.inspect("import running");
});

test("a router is read without a file, from a phone", async ({ desk, page }) => {
  await page.setViewportSize({ width: 390, height: 844 });
  await desk.open("/imports");
  await desk.press("From a router");
  await desk.dialog.getByRole("combobox").selectOption("simulated");
  await page.getByLabel("That user's password").fill("mistyped");
  await desk.dialog.getByRole("button", { name: "Read the router" }).click();
  await expect(desk.dialog).toContainText("refused the API login");
  await desk.expectRefusal(409);
  await desk.inspect("import from a router");

  await page.getByLabel("That user's password").fill("demo1234");
  await desk.dialog.getByRole("button", { name: "Read the router" }).click();

  await expect(desk.main).toContainText("is for those who are cut off");
  await expect(desk.main).toContainText("lama-tono");
  await desk.inspect("import preview of a router");
});
