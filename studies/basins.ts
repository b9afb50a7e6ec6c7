// Section 4 of the paper: from which starts the network of four cities in two chains reaches each of its two tours.
import { InputError } from "../model/errors.js";
import type { Instance } from "../model/instance.js";
import type { Matrix } from "../model/network.js";
import { type Face, type FacePoint, faceOf } from "../optimized/basins/face.js";
import { FaceRun, type Winner } from "../optimized/basins/face-run.js";
import { citiesOf } from "../optimized/distances/cities.js";

/** Four cities and the values of C to draw them for. The first two cities are one chain, and the last two the other. */
export interface BasinsCase {
  /** The stem of its picture's file name. */
  readonly id: string;
  readonly title: string;
  readonly names: readonly string[];
  readonly distances: Matrix;
  readonly values: readonly number[];
}

const LONGEST_NAME = 12;

/** Cities in the plane, by name, in the order of the chains. */
export function planarCase(
  cities: Readonly<Record<string, readonly number[]>>,
): Pick<BasinsCase, "names" | "distances"> {
  const points = Object.values(cities);
  return {
    names: Object.keys(cities),
    distances: points.map(([x, y]) => points.map(([otherX, otherY]) => Math.hypot(x - otherX, y - otherY))),
  };
}

/** An instance's four cities, in its order. They go by number unless their names differ and fit on an axis. */
export function instanceCase(instance: Instance, file: string): Pick<BasinsCase, "names" | "distances"> {
  if (instance.cities !== 4) throw new InputError(`basins need 4 cities, not ${instance.cities}`, { file });
  const { distance } = citiesOf(instance);
  const cities = [0, 1, 2, 3];
  const { labels } = instance;
  const fit = labels?.every(({ length }) => length > 0 && length <= LONGEST_NAME) && new Set(labels).size === 4;
  return {
    names: labels !== undefined && fit ? labels : cities.map((city) => String(city + 1)),
    distances: cities.map((from) => cities.map((to) => distance(from, to))),
  };
}

/** Figures 5 and 7. Their cities are those of Eq 15, with c where the paper's matrices have it (docs/theory/errata.md). */
export function paperFigures(): BasinsCase[] {
  const { a, b, c, d } = { a: [1, 1], b: [1, 8], c: [2, 1], d: [2, 8] };
  return [
    { id: "figure-5", title: "Figure 5", ...planarCase({ a, b, c, d }), values: [1e4, 10, 1, 1e-2] },
    { id: "figure-7", title: "Figure 7", ...planarCase({ a, c, b, d }), values: [1e4, 1, 1e-2, 1e-8] },
  ];
}

/** A square part of the face. */
interface Window {
  readonly left: number;
  readonly bottom: number;
  readonly side: number;
}

export interface BasinMap extends Window {
  /** Who wins from the centre of each cell, row by row from the bottom. */
  readonly winners: readonly (readonly Winner[])[];
}

const WHOLE_FACE: Window = { left: 0, bottom: 0, side: 1 };

/** Simulates the network from each of `grid` × `grid` starts. */
function mapBasins(face: Face, window: Window, grid: number): BasinMap {
  const run = new FaceRun(face);
  const offsets = Array.from({ length: grid }, (_, i) => (window.side * (i + 0.5)) / grid);
  const winners = offsets.map((up) =>
    offsets.map((along) => run.start(window.left + along, window.bottom + up).decide()),
  );
  return { ...window, winners };
}

/** A border this near to the diagonal cannot be told from it in a picture of the whole face. */
const UNSEEN = 0.02;
/** Below this, the cells of a zoom would differ by little more than rounding. */
const SMALLEST = 1e-11;
const WIDEST_REACH = 0.1;

/** How far the basins' border is from the diagonal, at the face's saddle. */
function gapOf({ saddle: [x, y] }: Face): number {
  return Math.abs(y - x);
}

function needsZoom(face: Face): boolean {
  return gapOf(face) >= SMALLEST && gapOf(face) < UNSEEN;
}

/** A window around the face's saddle that also holds the diagonal if it is near. It reaches 1, 2 or 5 times a power of 10. */
function zoomWindow(face: Face): Window {
  const wanted = Math.min(Math.max(1.5 * gapOf(face), SMALLEST), WIDEST_REACH);
  const power = 10 ** Math.floor(Math.log10(wanted));
  const reach = power * ([1, 2, 5].find((factor) => factor * power >= wanted) ?? 10);
  const [left, bottom] = face.saddle.map((centre) => Math.min(centre - reach, 1 - 2 * reach));
  return { left, bottom, side: 2 * reach };
}

export interface BasinsAtC {
  readonly C: number;
  readonly face: Face;
  readonly whole: BasinMap;
  /** Of the whole face's starts, by who wins. */
  readonly shares: Readonly<Record<Winner, number>>;
  readonly zoom?: BasinMap;
  /** Theorem 1's run, from the projected saddle. */
  readonly run: { readonly winner: Winner; readonly path: readonly FacePoint[] };
}

export interface BasinsStudy extends BasinsCase {
  readonly grid: number;
  /** For each tour, its cities in order and the length of its two links between the chains. */
  readonly tours: Readonly<Record<"x" | "y", { readonly cities: readonly string[]; readonly links: number }>>;
  readonly shorter: Winner;
  readonly panels: readonly BasinsAtC[];
}

/** A path is followed until it is this near to its vertex. */
const ARRIVED = 1e-3;
/** With a large C the last stretch takes thousands of steps, so its points are kept only this far apart. */
const STRIDE = 2e-3;

/** The basins of the two tours on Theorem 1's face, for each value of C. */
export function studyBasins(basinsCase: BasinsCase, grid: number): BasinsStudy {
  const { names, distances: d, values } = basinsCase;
  const faces = values.map((C) => faceOf({ distances: d, chains: 2, C }));
  const zoomed = faces.some(needsZoom);
  const panels = faces.map((face, i): BasinsAtC => {
    const whole = mapBasins(face, WHOLE_FACE, grid);
    const zoom = zoomed ? mapBasins(face, zoomWindow(face), Math.ceil(grid / 2)) : undefined;
    return { C: values[i], face, whole, shares: sharesOf(whole), zoom, run: followProjectedSaddle(face) };
  });
  const x = { cities: names, links: d[1][2] + d[0][3] };
  const y = { cities: [0, 1, 3, 2].map((city) => names[city]), links: d[0][2] + d[1][3] };
  const shorter = x.links === y.links ? "neither" : x.links < y.links ? "x" : "y";
  return { ...basinsCase, grid, tours: { x, y }, shorter, panels };
}

function sharesOf({ winners }: BasinMap): Record<Winner, number> {
  const counts = { x: 0, y: 0, neither: 0 };
  for (const row of winners) for (const winner of row) counts[winner]++;
  const cells = winners.length ** 2;
  return { x: counts.x / cells, y: counts.y / cells, neither: counts.neither / cells };
}

function followProjectedSaddle(face: Face): BasinsAtC["run"] {
  const run = new FaceRun(face).start(...face.projectedSaddle);
  const path = [face.projectedSaddle];
  const winner = run.decide(() => path.push([run.x, run.y]));
  while (winner !== "neither" && Math.abs(run.x - run.y) < 1 - ARRIVED) {
    run.step();
    const [x, y] = path[path.length - 1];
    if (Math.hypot(run.x - x, run.y - y) > STRIDE) path.push([run.x, run.y]);
  }
  return { winner, path };
}

export interface BasinsSummary {
  readonly id: string;
  readonly grid: number;
  /** The shorter first. `links` is the length of the two links between the chains. */
  readonly tours: readonly { readonly cities: readonly string[]; readonly links: number }[];
  readonly panels: readonly {
    readonly C: number;
    /** The share of the starts that ends on each of `tours`. */
    readonly shares: readonly number[];
    /** The share that stops on the face's saddle, as the diagonal does when the tours tie. */
    readonly undecided: number;
    readonly projectedSaddle: number;
    /** The tour that the run from the projected saddle ends on, if on any. */
    readonly reaches: readonly string[] | null;
  }[];
}

/** A study's figures, without its maps. */
export function summarizeBasins({ id, grid, tours, shorter, panels }: BasinsStudy): BasinsSummary {
  const order = shorter === "y" ? (["y", "x"] as const) : (["x", "y"] as const);
  return {
    id,
    grid,
    tours: order.map((winner) => tours[winner]),
    panels: panels.map(({ C, shares, face, run }) => ({
      C,
      shares: order.map((winner) => shares[winner]),
      undecided: shares.neither,
      projectedSaddle: face.projectedSaddle[0],
      reaches: run.winner === "neither" ? null : tours[run.winner].cities,
    })),
  };
}
