/**
 * Whole runs of the built-in solver: from near the saddle, and from starts that make it stall or overshoot.
 */

import type { Arbitrary } from "fast-check";
import { ACTIVATIONS, DEFAULT_DT, DEFAULT_U0, type Integrator, type StepSettings } from "../../model/dynamics.js";
import type { Network, State } from "../../model/network.js";
import type { Scope } from "../claim.js";
import { grid, mapGrid } from "../grid.js";
import { type Draws, draws } from "./draws.js";
import { drawC, networksWith } from "./networks.js";
import { arrangement, drawKeys, stateOf } from "./states.js";

export interface RunCase {
  readonly network: Network;
  readonly settings: Required<Omit<StepSettings, "stepNumber">>;
  readonly seed: number;
}

/** Runs from near the saddle. A fixed step of 0.01 overshoots well beyond C = 1, so its runs stay below that. */
export function runs(scope: Scope, integrators: readonly Integrator[], maxCities: number): Arbitrary<RunCase> {
  const C = integrators.every((integrator) => integrator === "adaptive") ? undefined : { min: 1e-10, max: 1 };
  return networksWith(scope, { cities: { min: 3, max: maxCities }, C, paperParameters: true }, (draw) => {
    const integrator = draw.pick(integrators);
    const activation = integrator === "adaptive" ? "tanh" : draw.pick(ACTIVATIONS);
    return { settings: { integrator, activation, u0: DEFAULT_U0, dt: DEFAULT_DT }, seed: draw.whole(1, 1e6) };
  });
}

export interface StallCase extends RunCase {
  readonly state: State;
}

const ADAPTIVE = { integrator: "adaptive", activation: "tanh", u0: DEFAULT_U0, dt: DEFAULT_DT } as const;

/** Runs that symmetry holds off every tour: from a level state, or from Theorem 1's start on a tie. */
export function stalls(): Arbitrary<StallCase> {
  return draws().map((draw) => {
    const fixed = {
      ...ADAPTIVE,
      integrator: "euler",
      activation: draw.pick([...ACTIVATIONS, "linear"] as const),
    } as const;
    const settings = draw.pick<RunCase["settings"]>([ADAPTIVE, ADAPTIVE, fixed]);
    // A fixed step would only creep with distances of 0, and overshoot with a large C.
    const [distance, C] = settings === fixed ? [1, 1] : [draw.whole(0, 1), draw.pick([1e-10, 1e-9, drawC(draw)])];
    const start = draw.whole(1, 3) === 1 ? onATie(distance, C) : level(draw, distance, C);
    return { ...start, settings, seed: draw.whole(1, 1e6) };
  });
}

/** Stalls with parameters under which only the rows or only the columns matter, or under which every neuron ends at 1. */
export function explicitStalls(): Arbitrary<StallCase> {
  return draws().map((draw) => {
    const { network, state } = level(draw, 1, draw.pick([1, 2 ** 20]));
    const n = state.length;
    const [A, B] = draw.shuffled([8 * network.C, 0]);
    const parameters = { A, B, D: 0, nPrime: draw.pick([n + 3, n + 3, 1000]) };
    return {
      network: { ...network, chains: 0, parameters },
      state: grid(n, n, () => state[0][0]),
      settings: ADAPTIVE,
      seed: draw.whole(1, 1e6),
    };
  });
}

/** Runs whose fixed step is so long that it throws every neuron from border to border. */
export function overshoots(): Arbitrary<StallCase> {
  return draws().map((draw) => {
    const { network, state } = level(draw, 1, 1);
    const output = draw.whole(0, 1);
    return {
      network,
      state: mapGrid(state, () => output),
      settings: { ...ADAPTIVE, integrator: "euler", activation: "linear", dt: 1e6 },
      seed: draw.whole(1, 1e6),
    };
  });
}

/**
 * Runs whose activation is so flat that they never end. Two neurons start so near opposite borders that one of them arrives
 * within the first wait.
 */
export function creeps(dt: number, isExplicit: boolean): Arbitrary<StallCase> {
  return draws().map((draw) => {
    const parameters = isExplicit && { parameters: { A: 1, B: 1, D: 0, nPrime: 4 } };
    const near = [1e-6 * draw.whole(1, 9), 1 - 1e-6 * draw.whole(1, 9)];
    return {
      network: { distances: equidistant(4, 1), chains: 0, C: 1, ...parameters },
      state: grid(4, 4, (x, i) => (x === i ? near[x] : undefined) ?? 0.5),
      settings: { ...ADAPTIVE, integrator: "euler", activation: "linear", u0: 1e7, dt },
      seed: draw.whole(1, 1e6),
    };
  });
}

/** A tour as a state, in which one position has been emptied, or one entry changed, or both, or neither. */
export function nearTours(scope: Scope): Arbitrary<{ network: Network; state: State }> {
  return networksWith(scope, { cities: { min: 3, max: 6 }, paperParameters: true }, (draw, network) => {
    const tour = stateOf(arrangement(network, drawKeys(draw, network)));
    const [city, position] = [draw.whole(0, tour.length - 1), draw.whole(0, tour[0].length - 1)];
    const [empties, output] = [draw.pick([false, true]), draw.pick([1, 1, 1, 0, 2 ** -60, 1 - 2 ** -53])];
    return { state: mapGrid(tour, (v, x, i) => (i !== position ? v : x === city ? output : empties ? 0 : v)) };
  });
}

function level(draw: Draws, distance: number, C: number): { network: Network; state: State } {
  const n = draw.whole(3, 5);
  const [chains, output] = [draw.whole(0, n >> 1), draw.pick([0, 1 / 8, 1 / 2, 1])];
  return { network: { distances: equidistant(n, distance), chains, C }, state: grid(n, n - chains, () => output) };
}

function onATie(distance: number, C: number): { network: Network; state: State } {
  const state = grid(4, 2, (x, i) => (x < 2 ? Number(x + i === 0) : i / 8));
  return { network: { distances: equidistant(4, distance), chains: 2, C }, state };
}

function equidistant(n: number, distance: number): number[][] {
  return grid(n, n, (x, y) => (x === y ? 0 : distance));
}
