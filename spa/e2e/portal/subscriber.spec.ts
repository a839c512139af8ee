import { once } from "node:events";
import { type AddressInfo, createServer } from "node:net";
import type { Page } from "@playwright/test";
import { ACCOUNT_NUMBER, Tripay } from "../harness/tripay.ts";
import { expect, expectPage, PASSWORD, payAtProvider, press, test } from "./isp.ts";

async function signIn(page: Page, login: string): Promise<void> {
  await page.getByLabel("Username or customer number").fill(login);
  await page.getByLabel("Password").fill(PASSWORD);
  await press(page, "Sign in");
}

function linkIn(notice: string): string {
  return /http\S+[\w-]/.exec(notice)?.[0] ?? notice;
}

test("an isolated subscriber types their number, pays and is restored", async ({ page, isp }) => {
  const customer = await isp.customer();
  const { login } = await isp.connection({ customer, expiresAt: "2027-01-01T00:00:00Z" });
  const mac = await isp.dial(login);
  await isp.expectDevice(mac, "isolated");

  await page.goto("/portal/?router=simulated");
  await expectPage(page, "Your internet is paused");
  await expect(page.getByText("Our office is open until six.")).toBeVisible();
  await page.getByLabel("Username, customer number or phone").fill(customer);
  await press(page, "Show what I owe");
  await expect(page.getByText("A*** O***")).toBeVisible();
  await expect(page.locator("main")).not.toContainText(login);
  await expectPage(page, "Your internet is paused", "Amount due");
  await payAtProvider(page);

  await expectPage(page, "Your internet is on");
  await isp.expectDevice(mac, "online");
});

test("a Tripay payer picks a channel, and pays by the number or the QR code on our own page", async ({
  page,
  isp,
  lango,
}) => {
  const tripay = new Tripay();
  const gateway = { apiKey: "a", privateKey: "p", merchantCode: "T1", baseUrl: await tripay.listen() };
  try {
    await lango.api("PATCH", "/settings", { currency: "IDR" });
    await lango.api("PUT", "/gateways/tripay", gateway);
    const { login } = await isp.connection({ expiresAt: "2027-01-01T00:00:00Z" });
    const showChannels = async () => {
      await page.getByLabel("Username, customer number or phone").fill(login);
      await press(page, "Show what I owe");
      await page.getByLabel("Tripay").check();
    };

    await page.goto("/portal/#bill");
    await showChannels();
    await page.getByLabel("DANA").check();
    await expect(page.getByLabel("Phone number")).toBeVisible();
    await expect(page.getByLabel("Alfamart")).toBeHidden();
    await page.getByRole("radio", { name: "BRI Virtual Account A fee is added" }).check();
    await expectPage(page, "Pay a bill", "Tripay channels");
    await press(page, /^Pay IDR/);
    await expect(page.locator(".ticket")).toContainText(new RegExp(`${ACCOUNT_NUMBER}Pay exactly IDR.5,750`));
    await expectPage(page, "Waiting for your payment", "Tripay account number");

    await press(page, "I have not paid: start again");
    await showChannels();
    await page.getByLabel("QRIS <b>").check();
    await press(page, /^Pay IDR/);
    await expect(page.getByRole("img", { name: "QR code to pay" })).toBeVisible();
    await expectPage(page, "Waiting for your payment", "Tripay QRIS");

    tripay.paid = new URL(page.url()).searchParams.get("order") ?? "";
    await lango.api("POST", "/jobs/poll-orders/runs", {});
    await expectPage(page, "Payment received");
    await expect(page.locator(".ticket")).toBeHidden();
  } finally {
    await lango.api("PUT", "/gateways/tripay", { ...gateway, enabled: false });
  }
});

test("the link in an isolation notice says why, and takes the payment", async ({ page, isp }) => {
  const customer = await isp.customer({ phone: "+254712345678" });
  const { login } = await isp.connection({ customer, expiresAt: "2027-01-10T09:01:00Z" });
  await isp.wait(1);

  await page.goto(linkIn(await isp.notice("isolation", customer)));
  await expect(page.getByText("Your paid time is over")).toBeVisible();
  await expectPage(page, "Your internet is paused", "Pay link");
  await payAtProvider(page);
  await expectPage(page, "Payment received");
  await isp.dial(login);

  await expectPage(page, "Your internet is on");
});

test("an operator's own page takes the isolated page's place", async ({ page, isp, lango }) => {
  const redirectUrl = `${isp.hotspotUrl}/status`;
  await lango.api("PATCH", "/settings", { portal: { redirectUrl } });

  await page.goto("/portal/?router=simulated", { waitUntil: "commit" });

  await expect(page).toHaveURL(redirectUrl);
});

test("claiming a connection lifts its restriction", async ({ page, isp }) => {
  const { login, claimCode } = await isp.connection({ claimable: true });
  const mac = await isp.dial(login);
  await isp.expectDevice(mac, "isolated");

  await page.goto("/");
  await expectPage(page, "Welcome");
  await page.getByRole("link", { name: "My account" }).first().click();
  await expectPage(page, "My account");
  await signIn(page, login);
  await page.getByRole("region", { name: login }).getByRole("link", { name: "I have a claim code" }).click();
  await page.getByLabel("The connection's username").fill(login);
  await page.getByLabel("Claim code").fill(claimCode);
  await page.getByLabel("Name", { exact: true }).fill("Baraka Mwangi");
  await page.getByLabel("Email address").fill("baraka@isp.example");
  await page.getByLabel("New password").fill("a long password");
  await expectPage(page, "Claim a connection");
  await press(page, "Create my account");

  await expectPage(page, "Baraka Mwangi");
  await isp.expectDevice(mac, "online");
});

test("verifying the email address lifts its restriction", async ({ page, isp, lango }) => {
  const customer = await isp.customer({ email: "amina@isp.example", verifyBy: "2027-01-09T00:00:00Z" });
  const { login } = await isp.connection({ customer });
  const mac = await isp.dial(login);
  await isp.expectDevice(mac, "isolated");

  await page.goto("/portal/#account");
  await signIn(page, login);
  await expect(page.getByText("Your provider cannot send email yet")).toBeVisible();
  // A mail server that refuses leaves the notice unsent, and so readable in full.
  const mailServer = createServer((socket) => socket.end("554 No\r\n")).listen(0, "127.0.0.1");
  await once(mailServer, "listening");
  const smtp = {
    host: "127.0.0.1",
    port: (mailServer.address() as AddressInfo).port,
    security: "none",
    from: "a@isp.example",
  };
  await lango.api("PUT", "/notice-channels/email", { kinds: ["verification"], smtp });
  await page.reload();
  await press(page, "Send the link");
  await expect(page.getByText("Open the link that we have emailed you")).toBeVisible();
  await expectPage(page, "Amina Otieno", "Unverified");
  await page.goto(linkIn(await isp.notice("verification", customer)));
  await lango.api("DELETE", "/notice-channels/email");
  mailServer.close();

  await expectPage(page, "Your email address is verified");
  await isp.expectDevice(mac, "online");
});

test("a customer tops up, renews, redeems a voucher, and changes their connection", async ({ page, isp, lango }) => {
  const customer = await isp.customer();
  const { login } = await isp.connection({ customer });
  const mac = await isp.dial(login);
  await lango.call("POST", `/dev/router/sessions/${mac}/traffic`, { uploadBytes: 5e8, downloadBytes: 3e9 });
  await page.goto((await lango.api<{ url: string }>("POST", `/customers/${customer}/sign-in-links`, {})).url);
  await page.getByLabel("New password").fill("a long password");
  await expectPage(page, "Choose a password");
  await press(page, "Save");

  await page.getByText("Add to my balance").click();
  await page.getByLabel("Amount").fill("2.000");
  await press(page, "Top up");
  await expect(page.getByRole("alert")).toHaveText("Check the amount.");
  await page.getByLabel("Amount").fill("2,000");
  await press(page, "Top up");
  await press(page, "Pay");
  await expect(page.getByText("It is in your balance")).toBeVisible();
  await page.getByRole("link", { name: "My account" }).first().click();

  const connection = page.getByRole("region", { name: login });
  await expect(connection).toContainText("3.5 GB");
  await expectPage(page, "Amina Otieno", "Account");
  await connection.getByText("Renew", { exact: true }).click();
  await press(page, /of my balance/);
  await expect(connection).toContainText("Feb 20, 2027");
  await connection.getByText("Use a voucher").click();
  await connection.getByLabel("Voucher code").fill(await isp.voucher("home"));
  await press(page, "Add its time");
  await expect(connection).toContainText("Mar 20, 2027");
  await connection.getByText("Automatic renewal: off").click();
  await press(page, "Switch on");
  await expect(connection).toContainText("Automatic renewal: on");
  await connection.getByText("Change this connection's password").click();
  await connection.getByLabel("New password").fill("router secret");
  await connection.getByRole("button", { name: "Save" }).click();
  await expect(connection).toContainText("Saved.");
  await isp.expectDevice(mac, "offline");
  await expect.poll(() => lango.api("GET", `/connections/${login}`)).toMatchObject({ sessions: [] });
  await isp.expectDevice(await isp.dial(login, "router secret"), "online");

  await page.getByText("Invoices and receipts").click();
  const receipt = page.getByRole("link", { name: /2,000/ });
  await expect(receipt).toBeVisible();
  await expectPage(page, "Amina Otieno", "Account, unfolded");
  await receipt.click();
  await expect(page.locator("body")).toContainText("Amina Otieno");
  await page.goBack();
  await press(page, "Sign out");
  await expectPage(page, "My account");
});
