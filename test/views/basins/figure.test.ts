import { parseHTML } from "linkedom";
import { describe, expect, it } from "vitest";
import { paperFigures, studyBasins } from "../../../studies/basins.js";
import { basinsSvg, powerOfTen } from "../../../views/basins/figure.js";
import { basinsMarkdown } from "../../../views/basins/markdown.js";

import { placeCities } from "../../../views/basins/tour-diagram.js";

describe("the pictures of basins", () => {
  it("fills as many cells with each tour's colour as end on it", () => {
    const study = studyBasins({ ...paperFigures()[0], values: [1] }, 20);
    const svg = basinsSvg(study);
    const paths = [...parseHTML(svg).document.querySelectorAll('[aria-label="basins"] path')];
    const cells = (path) =>
      [...path.getAttribute("d").matchAll(/M(\d+) \d+H(\d+)/g)].reduce((sum, [, from, to]) => sum + (to - from), 0);
    const legendColour = /<g fill="(#\w+)"[^\n]*?a-b-d-c \(shorter\)/.exec(svg)[1];
    expect(cells(paths.find((path) => path.getAttribute("fill") === legendColour)) / 400).toBe(
      study.panels[0].shares.y,
    );
    expect(cells(paths[0]) + cells(paths[1])).toBe(400);
  });

  it("draws the four cities in each tour, on the colour of its basin, and says what the axes mean", () => {
    const svg = basinsSvg(studyBasins({ ...paperFigures()[0], values: [1] }, 4));
    const tours = [...parseHTML(svg).document.querySelectorAll('[aria-label="tour"]')];
    const drawnLength = (tour) =>
      [...tour.querySelectorAll("path")]
        .map((path) => path.getAttribute("d").match(/\d+/g))
        .reduce((sum, [a, b, c, d]) => sum + Math.hypot(a - c, b - d), 0);
    expect(tours.map(({ textContent }) => textContent)).toEqual(["abcd", "abcd"]);
    expect(drawnLength(tours[0]) / drawnLength(tours[1])).toBeCloseTo(16 / (14 + 2 * Math.sqrt(50)), 2);
    expect(svg).toMatch(new RegExp(`<g fill="${tours[0].querySelector("rect").getAttribute("fill")}"[^\n]*?shorter`));
    expect(svg).toContain("v(c, 2): c follows b");
  });

  it.each([
    ["are all equally far apart", (a, b) => Number(a !== b)],
    ["lie on a line", (a, b) => Math.abs(a - b)],
    ["are all at one place", () => 0],
  ])("draws no map of cities that %s", (_, distance) => {
    expect(placeCities([0, 1, 2, 3].map((a) => [0, 1, 2, 3].map((b) => distance(a, b))))).toBeUndefined();
  });

  it("labels a zoom by its scale", () => {
    const svg = basinsSvg(studyBasins(paperFigures()[1], 4));
    expect(svg).toContain("C = 10⁴: zoom × 100,000");
    expect(svg).toContain("v(b, 2) − saddle, in 10⁻⁶");
    expect(svg).not.toContain("NaN");
  });

  it("keeps cities' names as text", () => {
    const study = studyBasins({ ...paperFigures()[0], names: ["<b>", "a|b", "<i>", "*d*"], values: [1] }, 4);
    expect(basinsSvg(study)).not.toMatch(/<[bi]>/);
    expect(basinsMarkdown([study])).toContain("Share of \\<b\\>-a\\|b-\\*d\\*-\\<i\\>");
  });

  it("writes numbers as a figure would", () => {
    expect([1e4, 10, 0.01, 2.5e-6, 1e-10].map(powerOfTen)).toEqual(["10⁴", "10", "0.01", "2.5×10⁻⁶", "10⁻¹⁰"]);
  });
});
