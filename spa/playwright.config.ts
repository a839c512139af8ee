import { existsSync } from "node:fs";
import path from "node:path";
import { defineConfig } from "@playwright/test";

/** The headless shell comes first: it opens a page without building a browser's window around it. */
const CHROMIUMS = ["chromium-headless-shell", "chromium", "chromium-browser", "google-chrome"];

function installedChromium(): string {
  const folders = (process.env.PATH ?? "").split(path.delimiter);
  const found = CHROMIUMS.flatMap((name) => folders.map((folder) => path.join(folder, name))).find(existsSync);
  if (!found) throw new Error("The browser tests need chromium on PATH.");
  return found;
}

export default defineConfig({
  // Tests share a Lango and move its clock, so they take turns. Each project starts its own, unless one is given.
  workers: process.env.LANGO_DEV_JSON ? 1 : 2,
  forbidOnly: true,
  reporter: "list",
  timeout: 120_000,
  expect: { timeout: 15_000 },
  use: {
    actionTimeout: 15_000,
    screenshot: "only-on-failure",
    launchOptions: {
      executablePath: installedChromium(),
      args: [
        "--disable-background-networking",
        "--disable-component-update",
        "--disable-gpu",
        "--disable-quic",
        "--disable-sync",
        "--host-resolver-rules=MAP *.test 127.0.0.1, MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
      ],
    },
  },
  projects: [
    { name: "numbers", testDir: "numbers" },
    { name: "lint", testDir: "lint" },
    {
      name: "portal",
      testDir: "e2e/portal",
      workers: 1,
      use: { viewport: { width: 360, height: 640 }, isMobile: true, hasTouch: true },
    },
    { name: "admin", testDir: "e2e/admin", workers: 1, use: { viewport: { width: 1280, height: 800 } } },
  ],
});
