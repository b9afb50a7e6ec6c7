import * as Plot from "@observablehq/plot";
import type { ComparedRow } from "../../studies/reproduce/comparison.js";
import { type RenderedPlot, renderPlot, svgFigure } from "../figure.js";
import { PALETTE } from "../palette.js";
import { COMPRESSED, FAST, rowName } from "./markdown.js";

const ROW_HEIGHT = 17;

/** Our means beside the paper's, before and after 2-opt. */
export function reproductionSvg(rows: readonly ComparedRow[]): string {
  const longest = Math.max(
    2,
    ...rows.map(({ paper, classic }) => Math.max(paper.network[1], classic.network?.mean ?? 0)),
  );
  const ticks = [1, 1.5, 2, 3, 5, 10, 15].filter((tick) => tick < 1.1 * longest);
  return svgFigure({
    title: "Table 1: mean tour length over the optimum",
    panels: [
      {
        title: "The network alone",
        plot: means(rows, "network", { type: "log", domain: [1, 1.1 * longest], ticks, tickFormat: String }),
      },
      { title: "With 2-opt", plot: means(rows, "twoOpt", { nice: true, ticks: 5, insetRight: 8 }) },
    ],
    legend: [
      { label: "the paper", color: PALETTE.orange, symbol: "dot" },
      { label: "ours, with its 95% interval", color: PALETTE.blue, symbol: "dot" },
      { label: "divide-and-conquer (ours)", color: PALETTE.ink, symbol: "dot" },
    ],
    notes: [
      ...(rows.some(({ classic }) => classic.compression) ? [`${COMPRESSED} On compressed distances.`] : []),
      ...(rows.some(({ classic }) => classic.approximation) ? [`${FAST} With the approximations of --fast.`] : []),
    ],
  });
}

function means(rows: readonly ComparedRow[], stage: "network" | "twoOpt", scale: Plot.ScaleOptions): RenderedPlot {
  const y = rowName;
  const end = (side: number) => (row: ComparedRow) => {
    const statistics = row.classic[stage];
    return statistics && Math.max(1, statistics.mean + side * (statistics.margin ?? 0));
  };
  return renderPlot({
    width: 400,
    height: 50 + ROW_HEIGHT * rows.length,
    marginLeft: 84,
    marginTop: 6,
    marginBottom: 44,
    x: { ...scale, label: "tour length / optimum", labelAnchor: "center", labelArrow: "none", grid: true },
    y: { domain: rows.map(y), label: null, tickSize: 0, tickPadding: 6, grid: true },
    marks: [
      Plot.ruleX([1]),
      Plot.dot(rows, { x: ({ paper }: ComparedRow) => paper[stage][1], y, r: 6, fill: PALETTE.orange }),
      Plot.dot(rows, {
        x: ({ divideAndConquer }: ComparedRow) => divideAndConquer?.[stage]?.mean,
        y,
        r: 2.5,
        fill: PALETTE.ink,
      }),
      Plot.ruleY(rows, { x1: end(-1), x2: end(1), y, stroke: PALETTE.blue, strokeWidth: 1.5, clip: true }),
      Plot.dot(rows, { x: ({ classic }: ComparedRow) => classic[stage]?.mean, y, r: 3.4, fill: PALETTE.blue }),
    ],
  });
}
