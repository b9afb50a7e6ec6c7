// Networks and states of just the size, and with just as many neurons moving, as take a step down one of its paths.
import type { Arbitrary } from "fast-check";
import { DEFAULT_C } from "../../model/dynamics.js";
import type { Matrix, Network, State } from "../../model/network.js";
import type { JumpRequest } from "../fast-path-operations.js";
import { greatest, grid, mapGrid } from "../grid.js";
import { drawDistances } from "./distances.js";
import { type Draws, draws } from "./draws.js";
import { drawC } from "./networks.js";
import { drawPlane } from "./points.js";
import { among } from "./shrinking.js";

export interface FastCase {
  readonly network: Network;
  readonly state: State;
  readonly stretch: number;
}

export interface FastCaseShape {
  readonly positions: number;
  readonly chains: number;
  /** The share of the neurons that are interior. Default: 1. */
  readonly moving?: number;
  /** Beside a tour, where no neuron is released: a release sends its block down another path. Default: false. */
  readonly held?: boolean;
  /** `"any"` has ties, zeros and extremes; `"sparse"` is `"whole"` with most pairs at dU. Default: `"whole"`. */
  readonly distances?: "whole" | "sparse" | "any" | "noughts-and-ones";
}

/** Cases of the shapes drawn. They do not shrink: it is their size that takes them down a path. */
export function fastCases(drawShapes: (draw: Draws) => readonly FastCaseShape[]): Arbitrary<{ cases: FastCase[] }> {
  return draws().map((draw) => ({
    cases: drawShapes(draw).map((shape) => (shape.held ? drawHeld : drawCase)(draw, shape)),
  }));
}

function drawCase(draw: Draws, { positions, chains, moving = 1, distances = "whole" }: FastCaseShape): FastCase {
  const n = positions + chains;
  const network = { distances: distancesOf(draw, n, distances), chains, C: drawC(draw) };
  // Too little output in all releases the neurons at 0; too much releases those at 1.
  const scale = draw.pick([0.25, 1, 2]) / 2 ** Math.ceil(Math.log2(16 * n * moving));
  const interior = new Set(
    draw.shuffled([...Array(n * positions).keys()]).slice(0, Math.round(moving * n * positions)),
  );
  const output = (x: number, i: number): number =>
    interior.has(x * positions + i) ? Math.min(draw.whole(1, 31) * scale, 0.75) : Number(draw.whole(1, 2 * n) === 1);
  return { network, state: grid(n, positions, output), stretch: draw.pick([1, 8, 8]) };
}

function drawHeld(draw: Draws, { positions, chains, moving = 1 }: FastCaseShape): FastCase {
  const n = positions + chains;
  const onTour = (k: number): boolean => {
    const [x, i] = [Math.floor(k / positions), k % positions];
    return x === i + Math.min(i, chains);
  };
  const others = draw.shuffled([...Array(n * positions).keys()].filter((k) => !onTour(k)));
  const interior = new Set(others.slice(0, Math.round(moving * n * positions)));
  const output = (k: number): number => (interior.has(k) ? draw.whole(1, 31) / 2 ** 16 : Number(onTour(k)));
  const network = { distances: distancesOf(draw, n, "whole"), chains, C: DEFAULT_C };
  return { network, state: grid(n, positions, (x, i) => output(x * positions + i)), stretch: draw.pick([1, 8]) };
}

/** Whole numbers keep the reference quick; and as none is 0, no entry can be lost unseen. */
function distancesOf(draw: Draws, n: number, kind: FastCaseShape["distances"]): Matrix {
  if (kind === "noughts-and-ones") {
    const upper = grid(n, n, () => draw.whole(0, 1));
    return grid(n, n, (x, y) => (x === y ? 0 : upper[Math.min(x, y)][Math.max(x, y)]));
  }
  const drawn = drawDistances(draw, n, "float64", { general: kind !== "any" });
  if (kind === "any") return drawn;
  const whole = mapGrid(drawn, (d, x, y) => (x === y ? 0 : Math.ceil(1000 * d)));
  const far = kind === "sparse" ? Math.ceil(greatest(whole) / 4) : Infinity;
  return mapGrid(whole, (d) => Math.min(d, far));
}

const RESTING_CITIES = 17;
/** So large that two missing outputs outweigh any two links. */
const LARGE_C = 4;

interface Flaw {
  readonly C: number;
  /** Positions that do not hold their own city alone, with the output that each gives a city. */
  readonly positions: Readonly<Record<number, (city: number) => number>>;
}

const empty = (): number => 0;

const only =
  (city: number) =>
  (x: number): number =>
    Number(x === city);

const FLAWS: readonly Flaw[] = [
  // All the other positions rest, before the step and after it.
  { C: DEFAULT_C, positions: { 4: (x) => (x === 4 ? 0.5 : 0), 9: (x) => (x === 9 ? 1 : 2 ** -10) } },
  // Every other position fills up, and the links then push down the 1s between them.
  { C: DEFAULT_C, positions: Object.fromEntries([1, 3, 5, 7, 9, 11, 13, 15].map((i) => [i, empty])) },
  // Cities that are in two positions leave both, and that releases zeros everywhere.
  { C: LARGE_C, positions: { 7: only(2), 11: only(4), 13: only(5) } },
  // Nothing moves in position 8, which holds two 1s.
  { C: LARGE_C, positions: { 3: empty, 8: (x) => Number(x === 3 || x === 8), 10: empty, 12: empty } },
];

/** The tour 0, 1, 2, … with each flaw in turn, so that most positions hold a single 1. A long step disturbs some. */
export function restingCases(): Arbitrary<{ cases: FastCase[] }> {
  return draws().map((draw) => ({
    cases: FLAWS.map(({ C, positions }) => ({
      network: { distances: distancesOf(draw, RESTING_CITIES, "whole"), chains: 0, C },
      state: grid(RESTING_CITIES, RESTING_CITIES, (x, i) => positions[i]?.(x) ?? Number(x === i)),
      stretch: 64,
    })),
  }));
}

/** States that take a product in 16-bit integers to the limits of its range: of a sum, and of a single velocity. */
export function integerLimitCases(): Arbitrary<{ cases: FastCase[] }> {
  return draws().map((draw) => {
    const n = draw.whole(33, 48);
    const network = { distances: grid(n, n, (x, y) => Number(x !== y)), chains: 0, C: DEFAULT_C };
    // Every distance is the greatest, and every neuron rises but city 0's, so that nothing cancels in that city's sum.
    const low = grid(n, n, (x) => (x === 0 ? 0 : draw.whole(16, 31) / 2 ** 16));
    const lopsided = mapGrid(low, (v, x, i) => (x === i ? 0.25 : v / 2 ** 8));
    return { cases: [low, lopsided].map((state) => ({ network, state, stretch: 1 })) };
  });
}

/** Cities in the plane, and outputs that vary smoothly with where a city lies, as they do soon after the saddle. */
export function smoothCases(): Arbitrary<{ cases: FastCase[] }> {
  return draws().map((draw) => ({
    cases: [33, draw.whole(34, 50)].map((n) => {
      const distances = drawPlane(draw, n);
      const landmarks = Array.from({ length: n }, () => draw.whole(0, n - 1));
      const state = grid(n, n, (x, i) => (0.5 + distances[x][landmarks[i]] / 2000) / n);
      return { network: { distances, chains: 0, C: DEFAULT_C }, state, stretch: draw.pick([1, 8]) };
    }),
  }));
}

/** With no more places than this, the distances have fewer modes than the jump looks for. */
const FEW_PLACES = 13;

/** A start near the saddle of cities in the plane: on the true distances, on compressed ones, and at a few places. */
export function jumpCases(): Arbitrary<{ cases: JumpRequest[] }> {
  return draws().map((draw) => ({
    cases: [{ compress: false }, { compress: true }, { compress: false, places: FEW_PLACES }].map(
      ({ compress, places }) => {
        const n = draw.whole(33, 40);
        const placeOf = Array.from({ length: n }, (_, city) => city % (places ?? n));
        const distances = among(drawPlane(draw, places ?? n), placeOf);
        const network = { distances, chains: 0, C: compress ? DEFAULT_C : draw.pick([0.01, 0.1]) };
        return {
          network,
          noise: grid(n, n, () => 1e-6 * (draw.real() - 0.5)),
          eta: draw.pick([0.003, 0.01]),
          compress,
        };
      },
    ),
  }));
}
