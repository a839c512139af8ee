import { expect, type Locator, type Page } from "@playwright/test";
import { cutOffValues } from "../harness/cut-off.ts";
import { keepPicture } from "../harness/pictures.ts";
import { seriousFindings } from "./accessibility.ts";

/** The admin in a browser, as a member of staff uses it. */
export class Desk {
  readonly dialog: Locator;
  readonly main: Locator;
  /** What the browser has complained of. */
  readonly complaints: string[] = [];

  constructor(readonly page: Page) {
    this.dialog = page.getByRole("dialog");
    this.main = page.getByRole("main");
    page.on("pageerror", (error) => this.complaints.push(error.message));
    page.on("console", (message) => {
      if (message.type() === "error") this.complaints.push(`${message.text()} ${message.location().url}`);
    });
  }

  /** Loads the app once, and after that moves within it, as Back and Forward do. */
  async open(address: string): Promise<void> {
    const url = `/admin${address}`;
    if (!this.page.url().includes("/admin")) await this.page.goto(url);
    else {
      await this.page.evaluate((to) => {
        history.pushState(null, "", to);
        dispatchEvent(new PopStateEvent("popstate"));
      }, url);
    }
    await this.settled();
  }

  async settled(): Promise<void> {
    await expect(this.page.getByRole("heading", { level: 1 })).toBeVisible();
    await expect(this.page.locator("[aria-busy=true]")).toHaveCount(0);
  }

  row(text: string): Locator {
    return this.main.getByRole("row").filter({ hasText: text });
  }

  async press(name: string): Promise<void> {
    await this.main.getByRole("button", { name, exact: true }).first().click();
  }

  /** Picks from a button's menu, or from a row's. */
  async pick(menu: string | Locator, item: string): Promise<void> {
    if (typeof menu === "string") await this.press(menu);
    else
      await menu
        .first()
        .getByRole("button", { name: /^Actions for/ })
        .click();
    await this.page.getByRole("menuitem", { name: item, exact: true }).click();
  }

  /** Fills in the open dialog, or else the screen, by label. A choice is made by its value. */
  async fill(values: Record<string, string>): Promise<void> {
    for (const [label, value] of Object.entries(values)) {
      const field = this.page
        .locator("form")
        .getByLabel(new RegExp(`^${label}( \\*)?$`))
        .last();
      if ((await field.evaluate((element) => element.tagName)) === "SELECT") await field.selectOption(value);
      else await field.fill(value);
    }
  }

  /** Fills in the dialog, inspects it, and sends it. */
  async send(values: Record<string, string> = {}): Promise<void> {
    await expect(this.dialog).toBeVisible();
    await this.settled();
    await this.fill(values);
    await this.inspect(`dialog ${await this.dialog.getByRole("heading").innerText()}`, "[role=dialog]");
    await this.dialog.locator("[type=submit]").click();
  }

  /** As `send`, for a dialog that success closes. */
  async complete(values: Record<string, string> = {}): Promise<void> {
    await this.send(values);
    await expect(this.dialog).toBeHidden();
  }

  /** As `send`, for the dialog that ends with the receipt. */
  async takePayment(values: Record<string, string> = {}): Promise<void> {
    await this.send(values);
    await this.dialog.getByRole("button", { name: "OK" }).click();
    await expect(this.dialog).toBeHidden();
  }

  async closeDialog(): Promise<void> {
    await this.dialog.getByRole("button", { name: "Close" }).click();
    await expect(this.dialog).toBeHidden();
  }

  /** Chromium logs each refused request as an error. A test that causes one has to own up to it. */
  async expectRefusal(status: number): Promise<void> {
    const isIt = (complaint: string) => complaint.includes(`status of ${status}`);
    await expect.poll(() => this.complaints.some(isIt)).toBe(true);
    this.complaints.splice(0, Infinity, ...this.complaints.filter((complaint) => !isIt(complaint)));
  }

  async download(button: string): Promise<string> {
    const download = this.page.waitForEvent("download");
    await this.press(button);
    return (await download).path();
  }

  /** No serious axe finding, nothing wider than the window, and no chosen value that a phone would cut off. */
  async inspect(name: string, part = "html"): Promise<void> {
    await this.settled();
    expect.soft(await seriousFindings(this.page, part), name).toEqual([]);
    const overflowing = await this.page.evaluate(() =>
      [document.documentElement, ...document.querySelectorAll(".rows")].some(
        (box) => box.scrollWidth > box.clientWidth,
      ),
    );
    expect.soft(overflowing, `${name} scrolls sideways`).toBe(false);
    expect.soft(await cutOffValues(this.page, part), `${name} cuts off`).toEqual([]);

    await keepPicture(this.page, name, part === "html");
  }
}
