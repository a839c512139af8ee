import { strFromU8, unzipSync } from "fflate";
import { readFile } from "node:fs/promises";
import { Lango } from "../harness/lango.ts";
import { expect, PASSWORD, signedOutTest } from "./test.ts";

const test = signedOutTest.extend<{ empty: Lango }>({
  empty: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
    async ({}, use) => {
      const lango = await Lango.start({ demo: false });
      await use(lango);
      await lango.stop();
    },
    { timeout: 600_000 },
  ],
  baseURL: ({ empty }, use) => use(empty.dev.url),
});

test.use({ timezoneId: "Asia/Jakarta" });

test("the printed link leads from an empty store to the first login", async ({ desk, page, empty }) => {
  await desk.open("/");
  await expect(desk.main).toContainText("Nobody has an account yet");
  const printedLink = () => /http\S+#\/join\/\S+/.exec(empty.output())?.[0] ?? "";
  await expect.poll(printedLink).not.toBe("");
  await page.goto(printedLink());
  await desk.fill({ "Your name": "Sari", Email: "sari@isp.example", Password: PASSWORD });
  await desk.inspect("join");
  await desk.press("Continue");

  await expect(page.getByLabel("Time zone")).toHaveValue("Asia/Jakarta");
  await expect(page.getByLabel(/^Currency/)).toHaveValue("IDR");
  const ticked = page.getByRole("button").filter({ has: page.getByRole("img", { name: "Done" }) });
  await expect(ticked).toHaveCount(0);
  await desk.fill({ "Business name": "Desa Net" });
  await desk.inspect("setup 1");
  await desk.press("Continue");

  await desk.fill({ Price: "150,000", Name: "Rumah 10", Upload: "2.5" });
  await desk.inspect("setup 2");
  await desk.press("Save");

  await desk.fill({ Identity: "Tower 1", "IP address": "127.0.0.2" });
  await desk.inspect("setup 3");
  await desk.press("Save");
  await desk.fill({ "FreeRADIUS's IP address": "127.0.0.1" });
  await desk.press("Continue");
  await desk.press("Script for RouterOS 7");
  expect(await readFile(await desk.download("Download"), "utf8")).toContain("/radius");
  await desk.inspect("setup 3 script");
  await desk.press("Next step");

  const files = unzipSync(await readFile(await desk.download("Download the configuration")));
  expect(Object.keys(files)).toContain("radiusd.conf");
  expect(
    Object.values(files)
      .map((file) => strFromU8(file))
      .join(),
  ).toContain("127.0.0.2");
  await desk.inspect("setup 4");
  await desk.press("Next step");

  await expect(desk.main).toContainText("Waiting for the first login");
  await expect(ticked).toHaveText(["Zone and currency", "A plan"]);
  await desk.press("New connection");
  await desk.complete({ Login: "budi", Password: "rahasia1", Plan: "rumah-10" });
  await empty.call("POST", "/dev/router/sessions", { login: "budi", password: "rahasia1", mac: "02:00:00:00:00:01" });
  await expect(desk.main).toContainText("First login seen");
  expect(await empty.api("GET", "/connections/budi")).toMatchObject({ access: "active" });
  await expect(ticked).toHaveCount(5);
  await desk.inspect("setup 5");
  await desk.press("Open the dashboard");
  await desk.inspect("dashboard of a new store");

  expect(await empty.api("GET", "/plans/rumah-10")).toMatchObject({ price: "150000", uploadKbps: 2500, period: "P1M" });
  expect(await empty.api("GET", "/settings")).toMatchObject({
    timeZone: "Asia/Jakarta",
    currency: "IDR",
    operator: { name: "Desa Net", language: "id" },
    logins: { checkService: true },
    isolation: { rateLimit: "512k/1M" },
  });
});
