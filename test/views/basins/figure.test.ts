import { parseHTML } from "linkedom";
import { describe, expect, it } from "vitest";
import { paperFigures, studyBasins } from "../../../studies/basins.js";
import { basinsSvg, powerOfTen } from "../../../views/basins/figure.js";
import { basinsMarkdown } from "../../../views/basins/markdown.js";

describe("the pictures of basins", () => {
  it("fills as many cells with each tour's colour as end on it", () => {
    const study = studyBasins({ ...paperFigures()[0], values: [1] }, 20);
    const svg = basinsSvg(study);
    const paths = [...parseHTML(svg).document.querySelectorAll('[aria-label="basins"] path')];
    const cells = (path) =>
      [...path.getAttribute("d").matchAll(/M(\d+) \d+H(\d+)/g)].reduce((sum, [, from, to]) => sum + (to - from), 0);
    const legendColour = /fill="(#\w+)"[^\n]*?a-b-d-c \(shorter\)/.exec(svg)[1];
    expect(cells(paths.find((path) => path.getAttribute("fill") === legendColour)) / 400).toBe(
      study.panels[0].shares.y,
    );
    expect(cells(paths[0]) + cells(paths[1])).toBe(400);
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
