import type { Page } from "@playwright/test";
import type { Lango } from "../harness/lango.ts";
import { expect, expectPage, newMac, PASSWORD, payAtProvider, press, test } from "./isp.ts";

async function enterCode(page: Page, code: string): Promise<void> {
  await page.getByLabel("Voucher code").fill(code);
  await press(page, "Connect");
}

/** The gateway's 404 leaves the notice unsent, and so readable in full. */
async function sendCodesNowhere(lango: Lango): Promise<void> {
  const http = { url: `${lango.dev.url}/sms?{{digits}}&{{text}}`, method: "GET" };
  await lango.api("PUT", "/notice-channels/sms", { kinds: ["code"], http });
}

test("a guest buys, is online, runs out, is told why, pays again and is online", async ({ page, isp, lango }) => {
  const mac = newMac();
  await isp.join(page, mac);
  await expectPage(page, "Get Wi-Fi");
  await press(page, /One hour/);
  await expect(page.getByLabel("Phone number"), "with no channel to send the code").toBeHidden();
  await sendCodesNowhere(lango);
  await page.reload();
  await press(page, /One hour/);
  await page.getByLabel("Phone number").fill("0712 345 678");
  await expectPage(page, "One hour");
  await payAtProvider(page);
  await expectPage(page, "You are online");
  await isp.expectDevice(mac, "online");
  const code = await page.locator(".ticket b").innerText();
  expect(await isp.notice("code")).toMatch(new RegExp(code.replace("-", ".?"), "i"));
  await lango.api("DELETE", "/notice-channels/sms");

  await isp.wait(60);
  await isp.expectDevice(mac, "offline");
  expect(await lango.api("GET", `/blocks/${mac}`)).toMatchObject({ reason: "session_expired", status: "active" });
  await isp.join(page, mac);
  await expectPage(page, "Your plan has run out");

  await press(page, /Day pass/);
  await payAtProvider(page);
  await expectPage(page, "You are online", "Online again");
  await isp.expectDevice(mac, "online");
  await expect(page.locator(".ticket b")).toHaveText(code);
  expect(await lango.api("GET", `/blocks/${mac}`)).toMatchObject({ status: "lifted" });
});

test("a guest who lost the page gets their code back, and puts a television on it", async ({ page, isp, lango }) => {
  await lango.api("PATCH", "/settings", { portal: { macLogin: true } });
  await sendCodesNowhere(lango);
  await isp.allowLoginBy("http-chap", "mac");
  await isp.join(page, newMac());
  await press(page, /Day pass/);
  await page.getByLabel("Phone number").fill("0722 000 111");
  await payAtProvider(page);
  const code = await page.locator(".ticket b").innerText();
  const { items } = await lango.api<{ items: { id: string; login?: string }[] }>("GET", "/orders?limit=100");
  const order = items.find(({ login }) => login === code.replace("-", "").toLowerCase());
  const messages = async () =>
    JSON.stringify(await lango.api("GET", "/notices")).split(code.replace("-", "")).length - 1;
  await expect.poll(messages).toBe(1);

  await page.context().clearCookies();
  await page.goto("/portal/#wifi");
  await page.getByText("I paid, but lost my code").click();
  await page.getByLabel("Or the phone number that you paid with").fill("+254722000111");
  await press(page, "Send me the code");
  await expect.poll(messages).toBe(2);
  await page.getByLabel("Reference on your payment's receipt").fill(order?.id ?? "");
  await press(page, "Find my code");
  await expect(page.locator(".ticket b")).toHaveText(code);

  const television = newMac();
  await page.getByText("Add a TV or another device").click();
  await page.getByLabel("The device's MAC address").fill(television.toLowerCase().replaceAll(":", "-"));
  await press(page, "Add the device");
  await expect(page.getByRole("button", { name: `Remove ${television}` })).toBeVisible();
  await expectPage(page, "Get Wi-Fi", "Lost code and television");
  await isp.join(page, television);
  await isp.expectDevice(television, "online");
  await lango.api("DELETE", "/notice-channels/sms");
});

test("the phone's Back button leads from a plan's checkout to the plans", async ({ page, isp }) => {
  await isp.join(page, newMac());
  await press(page, /One hour/);
  await expectPage(page, "One hour");
  await page.goBack();
  await expectPage(page, "Get Wi-Fi");
});

test("closing the window in mid-payment loses nothing", async ({ page, isp }) => {
  const mac = newMac();
  await isp.join(page, mac);
  await press(page, /One hour/);
  await press(page, /^Pay KES/);
  await press(page, "Decline");
  await expectPage(page, "The payment did not go through");
  await press(page, "Try again");
  await press(page, /One hour/);
  await press(page, /^Pay KES/);
  await expect(page.getByRole("button", { name: "Decline" })).toBeVisible();
  const payUrl = page.url();

  await isp.join(page, mac);
  await expectPage(page, "Waiting for your payment");
  await page.request.post(`${payUrl}/pay`, { form: {} });

  await expectPage(page, "You are online");
  await isp.expectDevice(mac, "online");
});

test("a voucher works as it is typed, and gets its device back on without typing", async ({ page, isp }) => {
  const mac = newMac();
  await isp.allowLoginBy("http-pap");
  await isp.join(page, mac);
  await enterCode(page, ` ${(await isp.voucher()).toLowerCase().replace(/.{4}/g, "$& - ")}`);
  await expectPage(page, "You are online", "Online by voucher");

  await isp.hangUp(mac);
  await isp.join(page, mac);

  await expectPage(page, "You are online", "Online by voucher");
  await isp.expectDevice(mac, "online");
});

test("a voucher's QR code leads through the router to being online", async ({ page, isp }) => {
  const mac = newMac();
  await page.request.get(`${isp.hotspotUrl}/join?mac=${mac}`);

  await page.goto(`/portal/?code=${await isp.voucher()}`);
  await press(page, "Connect");

  await isp.expectDevice(mac, "online");
});

test("a guest signs in, and is told when the router refuses a second device", async ({ page, isp }) => {
  const { login } = await isp.connection({ plan: "hour" });
  const other = await isp.dial(login);
  const mac = newMac();
  await isp.join(page, mac);
  await page.getByText("I have a username and password").click();
  await page.getByLabel("Username").fill(login);
  await page.getByLabel("Password").fill(PASSWORD);
  await press(page, "Sign in");
  await expect(page.getByRole("alert")).toContainText("in use on another device");
  await expectPage(page, "Get Wi-Fi", "Refused by the router");

  await isp.hangUp(other);
  await press(page, "Go online");

  await isp.expectDevice(mac, "online");
});

test("the eleventh wrong voucher is blocked, and free again after five minutes", async ({ page, isp }) => {
  const mac = newMac();
  await isp.join(page, mac);
  for (let guess = 1; guess <= 10; guess++) {
    await enterCode(page, `WRONG${guess}`);
    await expect(page.getByRole("alert")).toContainText("That code is not right");
  }
  await enterCode(page, "WRONG11");
  await expectPage(page, "This device is blocked", "Abuse block");
  await expect(page.getByText("12:05")).toBeVisible();

  await isp.wait(5);
  await press(page, "Try again");
  await enterCode(page, await isp.voucher());

  await isp.expectDevice(mac, "online");
});

test("a staff block survives a payment", async ({ page, isp, lango }) => {
  const mac = newMac();
  await isp.join(page, mac);
  await press(page, /One hour/);
  await press(page, /^Pay KES/);
  await expect(page.getByRole("button", { name: "Decline" })).toBeVisible();
  await lango.api("PUT", `/blocks/${mac}`, { reason: "<b>Reselling</b>", notes: "Seen twice" });

  await press(page, "Pay");

  await expectPage(page, "This device is blocked", "Staff block");
  await expect(page.locator("main")).toContainText("<b>Reselling</b>");
  await expect(page.locator("main")).not.toContainText("Seen twice");
  expect(await lango.api("GET", `/blocks/${mac}`)).toMatchObject({ status: "active" });
  await isp.expectDevice(mac, "offline");

  await lango.api("DELETE", `/blocks/${mac}`);
  await isp.join(page, mac);
  await isp.expectDevice(mac, "online");
});

test("a forged MAC gets nothing, and a forged login page is sent nothing", async ({ page, context, isp }) => {
  const victim = newMac();
  await isp.join(page, victim);
  await press(page, /Day pass/);
  await payAtProvider(page);
  await expectPage(page, "You are online");
  await page.goto(`/portal/?mac=${victim}&link-login-only=http://127.0.0.2/login`);
  await expect(page.getByText("This hotspot is not registered")).toBeVisible();
  await expectPage(page, "Get Wi-Fi", "Unknown hotspot");

  await context.clearCookies();
  const forger = newMac();
  await isp.join(page, forger);
  await expectPage(page, "Get Wi-Fi");
  await page.goto(page.url().replace(encodeURIComponent(forger), victim));
  await expect(page.getByRole("button", { name: /Try it free/ })).toBeVisible();
  await expect(page.getByText("You still have time left")).toBeHidden();
  await press(page, /Try it free/);

  await expect(page.getByRole("alert")).toContainText("Wrong username");
  await isp.expectDevice(forger, "offline");
  await isp.expectDevice(victim, "online");
});

test("the free trial is offered once, even under a new MAC", async ({ page, isp }) => {
  const mac = newMac();
  await isp.join(page, mac);
  await press(page, "Try it free (10 minutes)");
  await expectPage(page, "You are online", "Online on trial");

  await isp.wait(10);
  await isp.join(page, newMac());

  await expectPage(page, "Your plan has run out");
  await expect(page.getByText("Try it free")).toBeHidden();
});

test("the portal wears the operator's colours and speaks three languages", async ({ page, isp, lango }) => {
  const svg = '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 2 2"><path d="M0 2 1 0 2 2z"/></svg>';
  const logo = `data:image/svg+xml;base64,${btoa(svg)}`;
  await lango.api("PATCH", "/settings", { operator: { language: "sw" }, portal: { colour: "#ffcc00", logo } });
  await isp.join(page, newMac());
  await expectPage(page, "Pata Wi-Fi");
  await expect(page.locator("header")).toHaveCSS("background-color", "rgb(255, 204, 0)");
  await expect(page.locator("header")).toHaveCSS("color", "rgb(0, 0, 0)");
  await expect(page.locator("header img")).toHaveAttribute("src", logo);

  await page.getByLabel("Lugha").selectOption("id");
  await page.reload();

  await expectPage(page, "Sambung ke Wi-Fi");
});
