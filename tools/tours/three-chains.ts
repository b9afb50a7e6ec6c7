// Whether Theorem 1 extends to three chains: how often the six-city network finds the best reconnection,
// and a case where it does not.
import fc from "fast-check";
import { DEFAULT_C, type StepSettings } from "../../model/dynamics.js";
import type { Matrix, Tour } from "../../model/network.js";
import { select } from "../../optimized/api.js";
import { saddle, settle } from "../../optimized/network/api.js";
import { seededRandom } from "../../optimized/numerics/random.js";
import { markdownTable } from "../../views/markdown.js";
import { counted } from "../../views/text.js";

/** The eight tours that hold the chains 0–1, 2–3 and 4–5, and begin 0, 1. */
export const RECONNECTIONS: readonly Tour[] = [2, 3, 4, 5].flatMap((second) =>
  (second < 4 ? [4, 5] : [2, 3]).map((third) => [0, 1, second, second ^ 1, third, third ^ 1]),
);

export interface ThreeChains {
  /** Of the three links between chains, for each reconnection. */
  readonly lengths: number[];
  /** The reconnection that the six-city network ends on; −1 if it left the face on which it started. */
  readonly obvious: number;
  readonly nudges: number;
  /** The one that the selection network ends on. */
  readonly selected: number;
}

/** Runs the network of six cities in three chains from the saddle, projected on the face where city 0 comes first. */
export function threeChains(distances: Matrix, C: number, settings: StepSettings = {}): ThreeChains {
  const network = { distances, chains: 3, C };
  const start = saddle(network).map((s, city) => (city < 2 ? [1 - city, 0, 0] : [0, s, s]));
  const { state, nudges } = settle(network, start, settings);
  const obvious = RECONNECTIONS.findIndex((tour) => [0, 1, 2].every((i) => state[tour[2 * i]][i] === 1));
  const lengths = RECONNECTIONS.map(([a, b, c, d, e, f]) => distances[b][c] + distances[d][e] + distances[f][a]);
  return { lengths, obvious, nudges, selected: select(lengths, { C }) };
}

type Point = readonly [number, number];

/** How many of the cases each network got right. */
export interface Score {
  readonly C: number;
  readonly cases: number;
  readonly obvious: number;
  readonly selection: number;
}

export interface Counterexample extends ThreeChains {
  readonly points: Point[];
  readonly distances: number[][];
}

export const THREE_CHAIN_CS = [1e-5, 1e-2, 1, 100];

/** On six points drawn uniformly from a square; the same ones at every C. */
export function scoreThreeChains(C: number, cases: number): Score {
  const random = seededRandom(1);
  const runs = Array.from({ length: cases }, () =>
    threeChains(distancesOf(Array.from({ length: 6 }, (): Point => [random(), random()])), C),
  );
  const right = (network: "obvious" | "selected"): number =>
    runs.filter((run) => run.lengths[run[network]] === Math.min(...run.lengths)).length;
  return { C, cases, obvious: right("obvious"), selection: right("selected") };
}

/**
 * Shrinks a failure of the obvious network to small whole coordinates, with distances rounded as in TSPLIB. It is no
 * accident of a tie or a step: the eight lengths differ, and short Runge–Kutta steps end on the same wrong tour.
 */
export function shrinkThreeChains(): Counterexample {
  const caseOf = (points: Point[]): Counterexample => {
    const distances = distancesOf(points).map((row) => row.map(Math.round));
    return { points, distances, ...threeChains(distances, DEFAULT_C) };
  };
  const excused = (points: Point[]): boolean => {
    const { distances, lengths, obvious, nudges } = caseOf(points);
    if (nudges > 0 || new Set(lengths).size < lengths.length || lengths[obvious] === Math.min(...lengths)) return true;
    return threeChains(distances, DEFAULT_C, { integrator: "runge-kutta", dt: 0.002 }).obvious !== obvious;
  };
  const sixPoints = fc.array(fc.tuple(fc.nat(9), fc.nat(9)), { minLength: 6, maxLength: 6 });
  const { counterexample } = fc.check(fc.property(sixPoints, excused), { seed: 1, numRuns: 10_000 });
  if (counterexample === null) throw new Error("the six-city network was right in every case");
  return caseOf(counterexample[0]);
}

function distancesOf(points: readonly Point[]): number[][] {
  return points.map(([x, y]) => points.map(([u, v]) => Math.hypot(x - u, y - v)));
}

export function threeChainsMarkdown(scores: readonly Score[], counterexample: Counterexample): string {
  return `## Three chains

How often each network ends on the best of the eight reconnections, for ${counted(scores[0].cases, "set")} of six points drawn
uniformly from a square, with a 95% confidence interval. The six-city network takes adaptive steps from the projected saddle.

${scoreTable(scores)}

### A counterexample

${counterexampleText(counterexample)}`;
}

function scoreTable(scores: readonly Score[]): string {
  const percent = ({ cases, obvious }: Score): string => {
    const share = obvious / cases;
    return `${(100 * share).toFixed(1)}% ± ${(196 * Math.sqrt((share * (1 - share)) / cases)).toFixed(1)}`;
  };
  return markdownTable(scores, [
    { heading: "C", cell: ({ C }) => String(C) },
    { heading: "Six cities in three chains", cell: percent },
    { heading: "Selection network", cell: ({ selection, cases }) => `${selection} of ${cases}` },
  ]);
}

function counterexampleText({ points, distances, lengths, obvious, selected }: Counterexample): string {
  const links = (tour: Tour): number[] => [1, 3, 5].map((i) => distances[tour[i]][tour[(i + 1) % 6]]);
  const chosenBy = { [obvious]: "the six-city network", [selected]: "the selection network" };
  const table = markdownTable(
    [...RECONNECTIONS.keys()],
    [
      { heading: "Tour", cell: (k) => RECONNECTIONS[k].join("-"), align: "left" },
      { heading: "Links between chains", cell: (k) => `${links(RECONNECTIONS[k]).join(" + ")} = ${lengths[k]}` },
      { heading: "Chosen by", cell: (k) => chosenBy[k] ?? "", align: "left" },
    ],
  );
  return `Shrunk by fast-check among cases whose eight lengths differ. Cities 0 to 5 are at
${points.map(([x, y]) => `(${x}, ${y})`).join(", ")}, distances are rounded to whole numbers, the chains are 0–1, 2–3
and 4–5, and C = 1e-5. Runge–Kutta steps of 0.002 end on the same tour as adaptive ones.

${table}`;
}
