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
  // Tests move Lango's one clock, so they take turns.
  workers: 1,
  forbidOnly: true,
  reporter: "list",
  timeout: 60_000,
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
        "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
      ],
    },
  },
  projects: [
    { name: "numbers", testDir: "numbers" },
    {
      name: "portal",
      testDir: "e2e/portal",
      use: { viewport: { width: 360, height: 640 }, isMobile: true, hasTouch: true },
    },
    { name: "admin", testDir: "e2e/admin", use: { viewport: { width: 1280, height: 800 } } },
  ],
});
