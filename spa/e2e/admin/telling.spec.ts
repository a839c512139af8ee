import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { text } from "node:stream/consumers";
import { keepPicture } from "../harness/pictures.ts";
import { test as base, expect } from "./test.ts";

/** Plays Fonnte and Telegram, and keeps what they were sent. */
const test = base.extend<{ provider: { url: string; bodies: string[] } }>({
  provider: async ({ lango }, use) => {
    const bodies: string[] = [];
    const answer = { status: true, ok: true, result: [{ message: { chat: { id: 4711, first_name: "Budi" } } }] };
    const server = createServer((request, response) => {
      void text(request).then((body) => {
        bodies.push(body);
        response.end(JSON.stringify(answer));
      });
    }).listen(0, "127.0.0.1");
    await once(server, "listening");
    await use({ url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`, bodies });
    await lango.api("DELETE", "/alerts");
    server.close();
  },
});

test.use({ viewport: { width: 390, height: 844 } });

test("an outage is announced to one area from the dashboard, followed and stopped", async ({
  desk,
  page,
  lango,
  provider,
}) => {
  for (const phone of ["+6281234567801", "+6281234567802", null])
    await lango.api("POST", "/customers", { name: "Warga", phone, area: "Kampung Baru" });
  await desk.open("/");
  await desk.main.getByRole("link", { name: /notices go nowhere/ }).click();
  await desk.main.locator("section", { hasText: "WhatsApp gateway" }).getByRole("button").click();
  await desk.complete({ "Token or API key": "fonnte-token" });
  const { preset } = await lango.api<{ preset: object }>("GET", "/notice-channels/whatsapp-gateway");
  expect(preset).toMatchObject({ provider: "fonnte" });
  await lango.api("PUT", "/notice-channels/whatsapp-gateway", {
    secret: "k",
    preset: { ...preset, baseUrl: provider.url },
  });

  await desk.open("/");
  await desk.press("Announce");
  await desk.fill({ "For whom": "area", Area: "Kampung Baru", Message: "Fibre cut, back by 15:00" });
  await expect(desk.dialog).toContainText("Customers who get it: 2 of 3");
  await desk.complete();
  await expect(desk.main).toContainText("of 2 customers");
  await desk.inspect("dashboard with an announcement");

  await lango.api("POST", "/jobs/broadcasts/runs", {});
  await expect.poll(() => provider.bodies.filter((body) => body.includes("Fibre%20cut")).length).toBe(2);
  await page.goto("/portal/");
  await expect(page.getByRole("main")).toContainText(/Kampung Baru\s+Fibre cut, back by 15:00/);
  await keepPicture(page, "portal with an announcement", true);

  await desk.open("/broadcasts");
  await expect(desk.row("Fibre cut")).toContainText("Messages sent: 2");
  await desk.inspect("announcements");
  await desk.pick(desk.row("Fibre cut"), "Stop");
  await desk.complete();
  await expect(desk.row("Fibre cut")).not.toContainText("In the portal");
  await lango.api("DELETE", "/notice-channels/whatsapp-gateway");
});

test("the owner finds their Telegram chat, and gets a test", async ({ desk, lango, provider }) => {
  await lango.api("PUT", "/alerts", { botToken: "1:abc", chatId: "1", baseUrl: provider.url });
  await desk.open("/notices?tab=alerts");
  await desk.press("Find my chat");
  await desk.press("Use Budi");
  await desk.fill({ "When to send the takings": "21" });
  await desk.press("Save");
  await expect.poll(() => lango.api("GET", "/alerts")).toMatchObject({ chatId: "4711", takingsHour: 21 });
  await desk.press("Send a test");
  await expect(desk.main).toContainText("Telegram: Sent");
  await desk.inspect("alerts");
  expect(provider.bodies.at(-1)).toMatch(/"chat_id":"4711".*Alerts work/);
});
