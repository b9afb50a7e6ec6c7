import { pathToFileURL } from "node:url";
import { type Browser, type BrowserContextOptions, chromium } from "playwright-core";
import { browserPath } from "./requirements.js";

/** For `skipIf`. */
export const noBrowser = browserPath === undefined;

export function launchBrowser() {
  if (browserPath === undefined) throw new Error("no Chromium on PATH: install it, or set CHROMIUM to its path");
  return chromium.launch({
    executablePath: browserPath,
    args: ["--disable-gpu", "--disable-quic", "--disable-background-networking", "--disable-component-update"],
  });
}

/** Opens a file. `problems` collects script errors, console errors, dialogs, and requests that leave the disk. */
export async function openFile(browser: Browser, file: string, options: BrowserContextOptions = {}) {
  const page = await browser.newPage({ viewport: { width: 1100, height: 800 }, ...options });
  const problems: string[] = [];
  page.on("pageerror", (error) => problems.push(error.message));
  page.on("console", (message) => message.type() === "error" && problems.push(message.text()));
  page.on("dialog", (dialog) => {
    problems.push(`dialog: ${dialog.message()}`);
    return dialog.dismiss();
  });
  await page.route(/^https?:/, (route) => {
    problems.push(`request: ${route.request().url()}`);
    return route.abort();
  });
  await page.goto(pathToFileURL(file).href);
  return { page, problems };
}
