import { randomBytes } from "node:crypto";
import type { Page } from "@playwright/test";
import { cutOffValues } from "../harness/cut-off.ts";
import type { Lango } from "../harness/lango.ts";
import { keepPicture } from "../harness/pictures.ts";
import { test as base, expect } from "../harness/test.ts";

export { expect };

export const PASSWORD = "wonder1";

/** By default the pauses grow to a second. */
const OFTEN = { intervals: [100] };

const PLANS = {
  hour: { name: "One hour", service: "hotspot", price: "20", period: "PT1H" },
  day: { name: "Day pass", service: "hotspot", price: "50", period: "P1D", dataLimitBytes: 2e9, sessionLimit: 2 },
  taster: { name: "Taster", service: "hotspot", price: "0", period: "PT10M" },
  home: { name: "Home 10", service: "pppoe", price: "1500", period: "P1M" },
};

export function newMac(): string {
  return `02${randomBytes(5).toString("hex").toUpperCase().replace(/../g, ":$&")}`;
}

/** An operator with a few plans, the simulated provider and the simulated router. */
export class Isp {
  private now = new Date("2027-01-10T09:00:00Z");
  hotspotUrl = "";

  constructor(readonly lango: Lango) {}

  async open(): Promise<void> {
    await this.lango.holdClock(this.now);
    await this.lango.api("PATCH", "/settings", {
      currency: "KES",
      timeZone: "Africa/Nairobi",
      operator: { name: "Mlima Net" },
      portal: { supportPhone: "0700 000 001", isolationMessage: "Our office is open until six.", trialPlan: "taster" },
    });
    for (const [id, plan] of Object.entries(PLANS)) {
      await this.lango.api("PUT", `/plans/${id}`, { ...plan, downloadKbps: 10_000, uploadKbps: 2000 });
    }
    await this.lango.api("PUT", "/gateways/simulated", {});
    await this.allowLoginBy("http-chap");
  }

  async close(): Promise<void> {
    await this.lango.api("PATCH", "/settings", { portal: null, operator: null });
    await this.lango.holdClock(null);
  }

  async allowLoginBy(...loginBy: string[]): Promise<void> {
    ({ hotspotUrl: this.hotspotUrl } = await this.lango.call<{ hotspotUrl: string }>("POST", "/dev/router", {
      loginBy,
    }));
  }

  async wait(minutes: number): Promise<void> {
    this.now = new Date(this.now.getTime() + minutes * 60_000);
    await this.lango.holdClock(this.now);
    await this.lango.sweep();
  }

  async join(page: Page, mac: string): Promise<void> {
    await page.goto(`${this.hotspotUrl}/join?mac=${mac}`, { waitUntil: "commit" });
  }

  async voucher(plan = "hour"): Promise<string> {
    const { codes } = await this.lango.api<{ codes: [string] }>("POST", "/voucher-batches", { plan, count: 1 });
    return codes[0];
  }

  async customer(fields: object = {}): Promise<string> {
    return (await this.lango.api<{ id: string }>("POST", "/customers", { name: "Amina Otieno", ...fields })).id;
  }

  /** A home connection with ten days left, unless the fields say otherwise. */
  connection(fields: object = {}): Promise<{ login: string; claimCode: string }> {
    const login = `home-${randomBytes(3).toString("hex")}`;
    const expiresAt = new Date(this.now.getTime() + 10 * 86_400_000);
    return this.lango.api("POST", "/connections", { login, password: PASSWORD, plan: "home", expiresAt, ...fields });
  }

  /** Returns the MAC of a home router that keeps redialling. */
  async dial(login: string, password = PASSWORD): Promise<string> {
    const mac = newMac();
    await this.lango.call("POST", "/dev/router/sessions", { login, password, mac });
    return mac;
  }

  async hangUp(mac: string): Promise<void> {
    await this.lango.call("DELETE", `/dev/router/sessions/${mac}`);
  }

  /** Waits until the router itself has the device in this state. */
  async expectDevice(mac: string, state: "online" | "isolated" | "offline"): Promise<void> {
    const look = async () => {
      type Sessions = { items: { mac: string; isolated: boolean }[] };
      const { items } = await this.lango.call<Sessions>("GET", "/dev/router/sessions");
      const session = items.find((each) => each.mac === mac);
      return session ? (session.isolated ? "isolated" : "online") : "offline";
    };
    await expect.poll(look, OFTEN).toBe(state);
  }

  /** The text of the latest notice of this kind. With no channel set up, local mode shows it whole. */
  async notice(kind: string, customer?: string): Promise<string> {
    const look = async () => {
      const route = customer ? `/notices?customer=${customer}` : "/notices";
      const { items } = await this.lango.api<{ items: { kind: string; text: string }[] }>("GET", route);
      return items.find((notice) => notice.kind === kind)?.text ?? "";
    };
    await expect.poll(look, OFTEN).not.toBe("");
    return look();
  }
}

export const test = base.extend<{ isp: Isp; ownPage: undefined }>({
  isp: async ({ lango }, use) => {
    const isp = new Isp(lango);
    await isp.open();
    await use(isp);
    await isp.close();
  },
  // Every test also shows that the pages throw nothing, break no policy and load nothing from other hosts.
  ownPage: [
    async ({ page }, use) => {
      const faults: string[] = [];
      page.on("pageerror", (error) => faults.push(error.message));
      page.on("console", (line) => line.text().includes("Content Security Policy") && faults.push(line.text()));
      page.on("request", (sent) => /^(http:\/\/127\.0\.0\.1:|data:)/.test(sent.url()) || faults.push(sent.url()));
      await use(undefined);
      expect(faults).toEqual([]);
    },
    { auto: true },
  ],
});

export async function press(page: Page, name: string | RegExp): Promise<void> {
  await page.getByRole("button", { name, exact: true }).click();
}

export async function payAtProvider(page: Page): Promise<void> {
  await press(page, /^Pay KES/);
  await press(page, "Pay");
}

/** Waits for the page with this heading, which must fit the phone's width. */
export async function expectPage(page: Page, heading: string, picture = heading): Promise<void> {
  await expect(page.getByRole("heading", { level: 1, name: heading })).toBeVisible();
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(page.viewportSize()?.width);
  expect(await cutOffValues(page)).toEqual([]);
  await keepPicture(page, picture);
}
