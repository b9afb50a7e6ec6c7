import { readFileSync } from "node:fs";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { launchBrowser, noBrowser, openFile } from "../../support/browser.js";
import { runCli } from "../../support/run-cli.js";
import { scratch } from "../../support/scratch.js";

const NAMES = ["<img src=x>", "</script>", "a & b", "]]>", "Köln"];

describe.skipIf(noBrowser)("the pictures of a run, in Chromium", () => {
  let browser: Awaited<ReturnType<typeof launchBrowser>>;
  beforeAll(async () => {
    browser = await launchBrowser();
  });
  afterAll(() => browser.close());

  function draw(input, ...flags) {
    const file = scratch();
    const [html, svg] = [file("run.html"), file("run.svg")];
    const { json } = runCli(["solve", "-", "--json", "--html", html, "--plot", svg, ...flags], { input });
    return { html, svg, result: json() };
  }

  /** The cells of the matrix that show an output of 1. */
  const litCells = (replay) =>
    replay.locator("canvas").evaluate((canvas) => {
      const { data } = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
      const cells = [...Array(data.length / 4).keys()].filter((cell) => data[4 * cell] === 240);
      return cells.map((cell) => ({ row: Math.floor(cell / canvas.width), column: cell % canvas.width }));
    });

  const rings = readFileSync("examples/rings.tsp");

  test("the replay opens where the tour is forming, and runs from the saddle to the reported tour", async () => {
    const { html, result } = draw(rings, "--improve", "none", "--trials", "4");
    const { page, problems } = await openFile(browser, html);
    const replay = page.locator(".replay");
    const cursor = () => replay.locator(".cursor .now").getAttribute("x1");
    const { steps } = result.trials.find(({ seed }) => seed === result.seed);
    const slider = replay.getByRole("slider");
    const [opening, last] = [Number(await slider.inputValue()), await slider.getAttribute("max")];
    expect(opening).toBeGreaterThan(0);
    expect((await litCells(replay)).length).toBeLessThan(15);

    await slider.fill(last);
    expect(await replay.locator("output").textContent()).toMatch(`Step ${steps}, energy -`);
    expect(await litCells(replay)).toEqual([...Array(30).keys()].map((row) => ({ row, column: row })));

    await replay.getByLabel("Sort cities").uncheck();
    const shown = (await litCells(replay)).sort((a, b) => a.column - b.column).map(({ row }) => row + 1);
    const bothWays = [...shown, ...shown, "|", ...shown.toReversed(), ...shown.toReversed()];
    expect(bothWays.join(" ")).toContain(result.tour.join(" "));

    const atEnd = await cursor();
    await slider.fill("0");
    expect(await replay.locator("output").textContent()).toMatch("Step 0,");
    expect(await litCells(replay)).toEqual([]);
    expect(Number(await cursor())).toBeLessThan(Number(atEnd));

    await replay.getByRole("button", { name: "Play" }).click();
    await replay.getByText(`Step ${steps},`).waitFor({ timeout: 120_000 });
    expect(await replay.getByRole("button").textContent()).toBe("Play");
    expect(problems).toEqual([]);
  });

  test.for(["divide-and-conquer", "multilevel"])("%s shows two networks, and fits a dark phone", async (scheme) => {
    const { html } = draw(rings, "--scheme", scheme);
    const { page, problems } = await openFile(browser, html, {
      colorScheme: "dark",
      viewport: { width: 360, height: 700 },
    });
    const replays = await page.locator(".replay").all();
    expect(replays).toHaveLength(2);
    for (const replay of replays) {
      await replay.getByRole("slider").press("End");
      expect(await litCells(replay)).toHaveLength(Number(await replay.locator("canvas").getAttribute("width")));
    }
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
    expect(problems).toEqual([]);
  });

  test("names stay text in the page and in the SVG file", async () => {
    const table = ["name,x,y", ...NAMES.map((name, i) => `${name},${10 * i},${3 * i * i}`)].join("\n");
    const { html, svg } = draw(table);
    for (const file of [html, svg]) {
      const { page, problems } = await openFile(browser, file);
      const texts = await page.evaluate(() => [...document.querySelectorAll("text")].map((text) => text.textContent));
      expect(texts).toEqual(expect.arrayContaining(NAMES));
      expect(await page.evaluate(() => document.querySelectorAll("img, parsererror").length)).toBe(0);
      expect(problems).toEqual([]);
    }
  });
});
