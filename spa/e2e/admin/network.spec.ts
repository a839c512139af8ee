import { readFile } from "node:fs/promises";
import { expect, test } from "./test.ts";

test("a router is tested, and an isolation override reaches its script", async ({ desk, page }) => {
  await desk.open("/routers");
  await desk.main.getByRole("link", { name: "simulated" }).click();
  await desk.press("Test now");
  await expect(desk.main.locator(".notice[data-tone=good]")).toHaveCount(2);

  await desk.pick("More", "Edit");
  await desk.dialog.getByText("Secrets and API").click();
  await desk.dialog.getByText("Isolation on this router").click();
  await desk.complete({ "Address pool": "pool-own" });
  await desk.open("/settings?tab=routers");
  await desk.fill({ "FreeRADIUS's IP address": "127.0.0.1" });
  await desk.press("Save");
  await expect(page.getByText("Saved", { exact: true })).toBeVisible();

  await desk.open("/routers/simulated");
  await desk.press("Script for RouterOS 6");
  await expect(page.getByLabel("Set-up script")).toContainText("pool-own");
});

test("devices are blocked, exported, explained and let back in", async ({ desk, page }) => {
  await desk.open("/blocks");
  await desk.press("Block devices");
  await desk.send({ "MAC addresses": "02-00-00-00-0b-01\n0200.0000.0b02\nnonsense!", Reason: "policy_violation" });
  await expect(desk.dialog).toContainText("Done for 2 of 3");
  await expect(desk.dialog).toContainText("nonsense!:");
  await desk.closeDialog();
  expect(await readFile(await desk.download("Export CSV"), "utf8")).toContain("02:00:00:00:0B:02");

  await page.getByLabel("Select 02:00:00:00:0B:01").check();
  await desk.pick("1 selected", "Lift the block");
  await desk.send();
  await expect(desk.row("02:00:00:00:0B:01")).toContainText("Lifted");

  await desk.open("/why");
  await desk.fill({ Login: "amina", "MAC address": "020000000b02" });
  await desk.press("Check");
  await expect(page.getByLabel("RADIUS reply")).toContainText("Access-Reject");
  await desk.press("Lift the block");
  await expect(page.getByLabel("RADIUS reply")).toContainText("Access-Accept");
});

test("settings are saved a tab at a time, and a job is run early", async ({ desk, page, lango }) => {
  await desk.open("/settings?tab=isolation");
  await desk.fill({ Speed: "128k/256k" });
  await desk.press("Save");
  await expect.poll(() => lango.api("GET", "/settings")).toMatchObject({ isolation: { rateLimit: "128k/256k" } });
  await page.getByRole("tab", { name: "Blocks" }).click();
  await desk.fill({ "Then block for": "15" });
  await desk.press("Save");
  await expect
    .poll(() => lango.api("GET", "/settings"))
    .toMatchObject({ blocks: { blockSeconds: 900, maxFailures: 10 } });

  await desk.open("/jobs");
  await desk.row("janitor").getByRole("button", { name: "Run now" }).click();
  await expect(desk.row("janitor")).toContainText("0 failed");
  await desk.open("/audit");
  await expect(desk.row("blockSeconds")).toContainText("300 → 900");
});

test("a notice's words are previewed and saved, and a channel is set up", async ({ desk, lango }) => {
  await desk.open("/notices?tab=templates");
  await desk.pick(desk.row("Reminder, English"), "Edit");
  await desk.fill({ Text: "Please pay, {{name}}!" });
  await expect(desk.dialog.getByRole("status")).toContainText(/Please pay, \w[^{]*!/);
  await desk.complete();
  await expect(desk.row("Reminder, English")).toContainText("Edited");

  await desk.open("/notices?tab=channels");
  await desk.main.locator("section", { hasText: "SMS" }).getByRole("button").click();
  await desk.dialog.getByRole("switch").uncheck();
  await desk.complete({
    Provider: "",
    URL: `${lango.dev.url}/sms`,
    Headers: "Authorization: Key {{secret}}",
    "Token or API key": "k-1",
  });
  expect(await lango.api("GET", "/notice-channels/sms")).toMatchObject({
    enabled: false,
    hasSecret: true,
    http: { headers: { Authorization: "Key {{secret}}" } },
  });
});

test("a command that a router never confirmed is sent again", async ({ desk, page, lango }) => {
  const router = { id: "simulated", nas: "simulated@127.0.0.1" };
  const handle = { router, acctSessionId: "81000099", userName: "lingering" };
  await lango.deadLetter({ command: "evict", router: router.id, login: "lingering", handle });

  await desk.open("/routers?tab=failed");
  const retry = page.waitForResponse("**/failed-commands/*/retries");
  await desk.pick(desk.row("lingering"), "Try again");
  expect((await retry).status()).toBe(202);
  await expect(desk.main).toContainText("No command has failed");
});

test("a VPN from AWS is set up in the settings, and taken away again", async ({ desk, page, lango }) => {
  const setup = async () => (await lango.api<{ routerSetup: Record<string, unknown> }>("GET", "/settings")).routerSetup;
  const vpn = page.getByRole("switch", { name: "Commands come through a VPN from AWS" });
  const network = "Or the network that they come from";
  await desk.open("/settings?tab=routers");
  await vpn.check();
  await desk.fill({
    [network]: "10.255.0.0/24",
    "It ends at": "simulated",
    "Network of all routers": "127.0.0.0/8",
    "AWS's first outside address": "192.0.2.1",
    "AWS's second outside address": "192.0.2.2",
  });
  await desk.press("Save");
  await expect(page.getByLabel(network)).toHaveAccessibleDescription(/^Must be a \/27/);
  await desk.expectRefusal(400);
  await desk.inspect("tunnel", "[role=tabpanel]");
  await desk.fill({ [network]: "10.255.0.0/27" });
  await desk.press("Save");
  await expect.poll(setup).toMatchObject({
    commandNetwork: "10.255.0.0/27",
    tunnel: { router: "simulated", routerNetwork: "127.0.0.0/8", firstPeer: "192.0.2.1", secondPeer: "192.0.2.2" },
  });

  await vpn.uncheck();
  await desk.fill({ [network]: "" });
  await desk.press("Save");
  await expect.poll(async () => Boolean((await setup()).commandNetwork)).toBe(false);
  expect((await setup()).tunnel).toBeFalsy();
});
