import fc from "fast-check";
import { DEFAULT_C } from "../../model/dynamics.js";
import { seededRandom } from "../../optimized/numerics/random.js";
import { type ThreeChains, threeChains } from "./three-chains.js";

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
