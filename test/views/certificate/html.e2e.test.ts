import { expect, it, onTestFinished } from "vitest";
import { certificateHtml } from "../../../views/certificate/html.js";
import { launchBrowser, noBrowser, openFile } from "../../support/browser.js";
import { scratch } from "../../support/scratch.js";
import { awkward } from "./certificates.js";

it.skipIf(noBrowser)("is a page that fetches nothing, fits a phone, and shows a subject's text as text", async () => {
  const browser = await launchBrowser();
  onTestFinished(() => browser.close());
  const file = scratch()("certificate.html", certificateHtml(awkward));
  const { page, problems } = await openFile(browser, file, { viewport: { width: 380, height: 700 } });
  expect(await page.textContent("h1")).toContain('<script>alert("x")</script>');
  expect(await page.textContent(".verdict")).toMatch(
    /^FAILED: field, saddle and swap of .*2 claims failed, and 2 held/,
  );
  expect(await page.textContent("dl")).toMatch(/seed 5.*hopfield-tsp 1\.2\.3/);
  expect(await page.textContent("#cause-1 h2")).toContain('<script>alert("x")</script>');
  expect(await page.locator("#cause-1 .map rect").count()).toBe(16);
  expect(await page.locator("#cause-1 .map rect title").count()).toBe(8);
  expect(await page.textContent(`${await page.getAttribute(".claim a", "href")} h2`)).toContain("saddle is wrong");
  for (const summary of await page.locator("summary").all()) await summary.click();
  expect(JSON.parse(await page.textContent("#data"))).toEqual(awkward);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(380);
  expect(problems).toEqual([]);
});
