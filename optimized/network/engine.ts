// What the integrators ask of the code that does the arithmetic: js-engine.ts, or the kernel through kernel-engine.ts.
import { dot, sum } from "../numerics/vectors.js";
import type { ImplicitWeights } from "./weights.js";

/** What the adaptive step needs to know about a state. */
export interface StepStatistics {
  /** How many neurons are strictly between 0 and 1. */
  interior: number;
  /** How many are on the border with a field that points inward. */
  released: number;
  /** The greatest share of its way to the border that an interior neuron covers in a unit of time. */
  fastest: number;
  /** The greatest |h| of a released neuron. */
  strongest: number;
  /** S1 = w·h. */
  slope: number;
  /** S2 = −wᵀTw. */
  curvature: number;
  /** With `--fast`: how many blocks of positions took d·w through the modes, and how many in 16-bit integers. */
  byModes: number;
  byIntegers: number;
}

/**
 * Holds a state and does all the arithmetic whose cost grows with its size. It keeps the distance product of the state
 * up to date from that of the velocity, so that a step needs one product, not two.
 */
export interface Engine {
  /** One array of n outputs for each position. Call `refresh` after writing to it. */
  readonly state: readonly Float64Array[];
  /** Shaped as the state, and right after `findField` or `measure`. */
  readonly field: readonly Float64Array[];
  /** Only where products are approximate: the greatest error of the cached product that the last `refresh` found. */
  readonly drift?: number;
  /** Computes the cached sums and product afresh. */
  refresh(): void;
  findField(): void;
  /** Finds the field, the velocity and its product. The same object is returned each time. */
  measure(): Readonly<StepStatistics>;
  /** Moves the measured state for a time `dt`, and returns the greatest change of an output. */
  advance(dt: number): number;
}

/** Gives `use` an engine for the length of the call. Its state is whatever the last call left. */
export type WithEngine = <Result>(use: (engine: Engine) => Result) => Result;

export function emptyStatistics(): StepStatistics {
  return { interior: 0, released: 0, fastest: 0, strongest: 0, slope: 0, curvature: 0, byModes: 0, byIntegers: 0 };
}

/** −½·vᵀTv − bias·Σv, with T·v taken from the engine's field. */
export function energyOf({ offset, C, target }: ImplicitWeights, { state, field }: Engine): number {
  const bias = offset + C * target;
  let energy = 0;
  for (let i = 0; i < state.length; i++) energy -= (dot(state[i], field[i]) + bias * sum(state[i])) / 2;
  return energy;
}

/** Copies an engine's arrays, one for each position, into rows, one for each city. */
export function byCity(positions: readonly Float64Array[]): number[][] {
  return Array.from(positions[0], (_, x) => {
    const row = new Array<number>(positions.length);
    for (let i = 0; i < row.length; i++) row[i] = positions[i][x];
    return row;
  });
}
