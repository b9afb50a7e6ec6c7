// The picture of a study of basins: a panel for each value of C, with its axes, legend and notes.
import * as Plot from "@observablehq/plot";
import type { FacePoint } from "../../optimized/basins/face.js";
import type { Winner } from "../../optimized/basins/face-run.js";
import type { BasinMap, BasinsAtC, BasinsStudy } from "../../studies/basins.js";
import { type Key, type LegendEntry, type Panel, renderPlot, svgFigure } from "../figure.js";
import { Markup } from "../markup.js";
import { PALETTE } from "../palette.js";
import { basinMarks } from "./phase-portrait.js";
import { placeCities, tourDiagram } from "./tour-diagram.js";

/** Tints of Okabe and Ito's sky blue and orange. They also differ in lightness, for print. */
const SHORTER = "#86c3ea";
const LONGER = "#f8dca0";
const RUN = "#b8321a";
const COLUMNS = 4;
const SIDE = 200;
const MARGINS = { marginLeft: 54, marginRight: 16, marginTop: 8, marginBottom: 42 };

/** One figure: a panel for each C, with a zoom below it when any of them needs one. */
export function basinsSvg(study: BasinsStudy): string {
  const { title, names, grid, panels } = study;
  const rows: Panel[] = [];
  const columns = Math.min(COLUMNS, panels.length);
  for (let first = 0; first < panels.length; first += columns) {
    const row = panels.slice(first, first + columns);
    rows.push(...row.map((panel) => wholePanel(study, panel)));
    rows.push(...row.flatMap((panel) => (panel.zoom === undefined ? [] : zoomPanel(study, panel, panel.zoom))));
  }
  return svgFigure({
    title: `${title}: chains [${names[0]}, ${names[1]}] and [${names[2]}, ${names[3]}]`,
    key: keyOf(study),
    panels: rows,
    columns: Math.max(columns, 2),
    legend: legendOf(study),
    notes: [
      "White lines: contours of the energy, evenly spaced. Arrows: the direction of the flow.",
      `Each whole square has ${grid} × ${grid} starts, and each start is simulated until its tour provably cannot change.`,
      ...(rows.length > panels.length ? ["A zoom is centred on the black dot, and its axes count from there."] : []),
    ],
  });
}

function colorsOf({ shorter }: BasinsStudy): Record<Winner, string> {
  return { x: shorter === "y" ? LONGER : SHORTER, y: shorter === "y" ? SHORTER : LONGER, neither: PALETTE.grey };
}

/** The two tours, each on the colour of its basin, and what the axes mean. */
function keyOf(study: BasinsStudy): Key {
  const { names, distances, tours, shorter } = study;
  const [a, b, c, d] = names;
  const places = placeCities(distances);
  const panel = (winner: "x" | "y"): Panel => ({
    title: shorter === "neither" ? "A tour (the two tie)" : `The ${shorter === winner ? "shorter" : "longer"} tour`,
    plot: tourDiagram(
      names,
      tours[winner].cities.map((name) => names.indexOf(name)),
      colorsOf(study)[winner],
      places,
    ),
  });
  return {
    panels: shorter === "y" ? [panel("y"), panel("x")] : [panel("x"), panel("y")],
    text: [
      `The thick links are the two chains${places ? "" : " (not to scale)"}. The tour starts with ${a} and ${b}, and two neurons decide which city follows.`,
      `The axes are their outputs: v(${c}, 2) = 1 sends the tour on to ${c}, and v(${d}, 2) = 1 to ${d}. Each point is a start, coloured by the tour on which the network ends.`,
    ],
  };
}

function legendOf(study: BasinsStudy): LegendEntry[] {
  const { tours, shorter, panels } = study;
  const colors = colorsOf(study);
  const basin = (winner: "x" | "y"): LegendEntry => {
    const rank = shorter === "neither" ? "a tie" : shorter === winner ? "shorter" : "longer";
    return { label: `ends on ${tours[winner].cities.join("-")} (${rank})`, color: colors[winner] };
  };
  const stopped = panels.some(({ shares }) => shares.neither > 0);
  return [
    ...(shorter === "y" ? [basin("y"), basin("x")] : [basin("x"), basin("y")]),
    ...(stopped ? [{ label: "stops on the saddle", color: colors.neither }] : []),
    { label: "Theorem 1's start", color: RUN, symbol: "dot" },
    { label: "its trajectory", color: RUN, symbol: "line" },
    { label: "saddle", color: PALETTE.ink, symbol: "dot" },
    { label: "diagonal", color: PALETTE.ink, symbol: "dashed" },
  ];
}

function wholePanel(study: BasinsStudy, panel: BasinsAtC): Panel {
  const { names, shorter } = study;
  const share = shorter === "neither" ? "a tie" : `${(100 * panel.shares[shorter]).toFixed(1)}% to the shorter`;
  const axis = (name: string): Plot.ScaleOptions => ({
    label: name.length + names[1].length <= 8 ? `v(${name}, 2): ${name} follows ${names[1]}` : `v(${name}, 2)`,
    ticks: [0, 0.5, 1],
    tickFormat: String,
  });
  return {
    title: `C = ${powerOfTen(panel.C)}: ${share}`,
    plot: draw(study, panel, panel.whole, [axis(names[2]), axis(names[3])]),
  };
}

function zoomPanel(study: BasinsStudy, panel: BasinsAtC, zoom: BasinMap): Panel {
  const reach = zoom.side / 2;
  // A little over, so that a reach of 0.1 is not taken for 0.0999….
  const unit = 10 ** Math.floor(Math.log10(1.01 * reach));
  const scaled = unit < 0.005;
  const axes = [zoom.left, zoom.bottom].map((from, i): Plot.ScaleOptions => {
    const saddle = panel.face.saddle[i];
    const offset = (value: number): number => Math.round((value - saddle) / unit) * (scaled ? 1 : unit);
    return {
      label: `v(${study.names[2 + i]}, 2) − saddle${scaled ? `, in ${powerOfTen(unit)}` : ""}`,
      ticks: [saddle - reach, saddle, saddle + reach].filter((tick) => tick < from + 1.001 * zoom.side),
      tickFormat: (value: number) => String(offset(value)).replace("-", "−"),
    };
  });
  const magnification = Math.round(1 / zoom.side);
  return {
    title: `C = ${powerOfTen(panel.C)}: zoom × ${magnification.toLocaleString("en-US")}`,
    plot: draw(study, panel, zoom, axes),
  };
}

function draw(
  study: BasinsStudy,
  { face, run, zoom }: BasinsAtC,
  map: BasinMap,
  axes: Plot.ScaleOptions[],
): Panel["plot"] {
  const { left, bottom, side } = map;
  const isNear = ([x, y]: FacePoint, reach: number): boolean =>
    Math.max(Math.abs(x - left - side / 2), Math.abs(y - bottom - side / 2)) <= reach * side;
  const diagonal = [left - side, left + 2 * side].map((x) => [x, x]);
  const dot = { r: 3.5, stroke: PALETTE.paper, strokeWidth: 1 };
  const labelled = { labelAnchor: "center", labelArrow: "none" } as const;
  const { svg, ...size } = renderPlot({
    width: SIDE + MARGINS.marginLeft + MARGINS.marginRight,
    height: SIDE + MARGINS.marginTop + MARGINS.marginBottom,
    ...MARGINS,
    x: { domain: [left, left + side], ...labelled, ...axes[0] },
    y: { domain: [bottom, bottom + side], ...labelled, ...axes[1] },
    marks: [
      ...basinMarks(face, map, colorsOf(study)),
      Plot.line(diagonal, { strokeWidth: 0.8, strokeDasharray: "4 3", clip: true }),
      Plot.frame(),
      Plot.rect(zoom === undefined || zoom === map ? [] : [zoom], {
        x1: "left",
        x2: (window: BasinMap) => window.left + window.side,
        y1: "bottom",
        y2: (window: BasinMap) => window.bottom + window.side,
        stroke: PALETTE.ink,
        strokeWidth: 0.8,
      }),
      Plot.line(
        run.path.filter((point) => isNear(point, 2)),
        { stroke: RUN, strokeWidth: 2, clip: true },
      ),
      Plot.dot([face.saddle], { ...dot, fill: PALETTE.ink }),
      Plot.dot(
        [face.projectedSaddle].filter((point) => isNear(point, 0.5)),
        { ...dot, r: 4.5, fill: RUN },
      ),
    ],
  });
  return { ...size, svg: toTenthsOfAPixel(svg) };
}

/** Plot writes up to 17 digits, which would triple the size of the file. */
function toTenthsOfAPixel({ source }: Markup): Markup {
  const shorten = (numbers: string): string =>
    numbers.replace(/\d+\.\d+/g, (text) => String(Number(Number(text).toFixed(1))));
  return new Markup(source.replace(/ d="[^"]*"| transform="translate\([^)]*\)/g, shorten));
}

const SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";

/** A positive number as a figure would print it: 0.25 and 10 as they are, but 10⁴ and 2×10⁻⁶. */
export function powerOfTen(value: number): string {
  if (value >= 0.01 && value < 1000) return String(Number(value.toPrecision(6)));
  const [digits, exponent] = value.toExponential(5).split("e").map(Number);
  const raised = String(exponent).replace(/./g, (character) => SUPERSCRIPTS[Number(character)] ?? "⁻");
  return `${digits === 1 ? "" : `${digits}×`}10${raised}`;
}
