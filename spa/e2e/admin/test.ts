import type { APIRequestContext, Cookie } from "@playwright/test";
import type { Lango } from "../harness/lango.ts";
import { test as base, expect } from "../harness/test.ts";
import { Desk } from "./desk.ts";

export { expect };

export const PASSWORD = "a long enough password";

/** Every test fails if the browser logs an error. */
export const signedOutTest = base.extend<{ desk: Desk }>({
  desk: async ({ page }, use) => {
    await page.emulateMedia({ reducedMotion: "reduce" });
    const desk = new Desk(page);
    await use(desk);
    expect(desk.complaints).toEqual([]);
  },
});

let members = 0;

/** Makes a member of staff, and signs the client in as them. */
export async function join(lango: Lango, client: APIRequestContext, role: string): Promise<string> {
  const email = `${role}${++members}.${process.pid}@isp.example`;
  const { link } = await lango.api<{ link: { token: string } }>("POST", "/staff", { email, name: `The ${role}`, role });
  const data = { token: link.token, password: PASSWORD };
  await expect(await client.post(`${lango.dev.url}/api/v1/staff-links/use`, { data })).toBeOK();
  return email;
}

/** An owner, in front of the demo data. Hashing a password is slow, so the tests share one session. */
export const test = signedOutTest.extend<object, { ownerCookies: Cookie[] }>({
  demo: [true, { scope: "worker" }],
  ownerCookies: [
    async ({ lango, playwright }, use) => {
      const client = await playwright.request.newContext();
      await join(lango, client, "owner");
      const { cookies } = await client.storageState();
      await client.dispose();
      await use(cookies);
    },
    { scope: "worker" },
  ],
  desk: async ({ desk, context, ownerCookies }, use) => {
    await context.addCookies(ownerCookies);
    await use(desk);
  },
});
