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
  expect(await page.textContent(".verdict")).toBe("FAILED: 1 claim failed, 2 held, 1 skipped.");
  expect(await page.textContent("dl")).toMatch(/seed 5.*hopfield-tsp 1\.2\.3/);
  expect(await page.textContent("tbody tr")).toMatch(/passed.*field.*Eq 1.*planar: 60.*12\.4%/s);
  expect(await page.textContent(await page.getAttribute("td a", "href"))).toBe("Failed: saddle");
  expect(JSON.parse(await page.textContent("#data"))).toEqual(awkward);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(380);
  expect(problems).toEqual([]);
});
