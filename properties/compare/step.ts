/**
 * A step of any integrator, compared with the one that the reference takes from the same state. The adaptive step is
 * judged in two parts: its length, and then the move at that length.
 */

import type { Decimal } from "decimal.js";
import type { StepSettings } from "../../model/dynamics.js";
import type { Matrix, State } from "../../model/network.js";
import { exact } from "../../reference/arithmetic.js";
import { adaptiveStep } from "../../reference/paper/dynamics.js";
import { asMatrix, asVector } from "../../reference/paper/energy.js";
import { greatest, mapGrid, totalOver } from "../grid.js";
import { allOf, type Outcome } from "../outcome.js";
import { sumError } from "./field.js";
import { activationBound, BORDER_POTENTIAL, beforeSnap, redoFixedStep } from "./fixed-step.js";
import type { FloatNetwork } from "./float-network.js";
import { inhibition, magnitudes, weightNorm } from "./float-network.js";
import { allWithin, DIGITS, gamma } from "./within.js";

export interface TakenStep {
  readonly before: State;
  /** How far the subject's field at `before` may be from the exact one. */
  readonly fieldError: Matrix;
  readonly settings: Required<StepSettings>;
  readonly after: State;
  readonly dt: number;
}

/** Has the reference take the same step from the same state. */
export function checkStep(network: FloatNetwork, taken: TakenStep): Outcome {
  const { before, fieldError, settings } = taken;
  const { integrator } = settings;
  if (integrator === "adaptive") return checkAdaptiveStep(network, taken);
  const redone = redoFixedStep(network, before, { ...settings, integrator }, DIGITS);
  return allOf([allWithin("dt", taken.dt, settings.dt, 0), checkState(taken, redone.state, redone.bounds(fieldError))]);
}

/** The length of the step is judged first, and then the move, at the subject's own length. */
function checkAdaptiveStep(network: FloatNetwork, taken: TakenStep): Outcome {
  const { before, fieldError, settings } = taken;
  const { u0, stepNumber } = settings;
  const step = adaptiveStep(network.exact, asVector(network.exact, before), exact(u0), stepNumber, DIGITS);
  const field = mapGrid(asMatrix(network, step.scaledField), (h) => Number(h) / Number(network.exact.scale));
  const start = { state: before, field, fieldError, u0 };

  const [rate, exactRate] = [taken.dt, Number(step.dt)].map((dt) => (dt === 0 ? 0 : 1 / dt));
  const [low, high] = rateInterval(network, start, stepNumber < 20);
  const length = allWithin("1/dt", rate, exactRate, rate < exactRate ? exactRate - low : high - exactRate);
  if (length.kind === "broken") return length;
  const moved = asMatrix(network, step.moveBy(exact(taken.dt)));
  return allOf([length, checkState(taken, moved, adaptiveMoveBound(start, taken.dt))]);
}

function checkState({ after, settings }: TakenStep, redone: Matrix<Decimal>, bounds: Matrix): Outcome {
  const expected = mapGrid(redone, Number);
  const compared = (own: Matrix, other: Matrix): Matrix =>
    settings.activation === "tanh" ? mapGrid(own, (v, x, i) => beforeSnap(v, other[x][i], bounds[x][i])) : own;
  return allWithin(
    `After step ${settings.stepNumber}, the state`,
    compared(after, expected),
    compared(expected, after),
    bounds,
  );
}

/** Where an adaptive step starts: the exact field, and how far the subject's may be from it. */
export interface AdaptiveStart {
  readonly state: State;
  readonly field: Matrix;
  readonly fieldError: Matrix;
  readonly u0: number;
}

export type Interval = readonly [low: number, high: number];

/** The values that 1/dt can take. Unlike dt, it is continuous in the field wherever the sign of S2 is certain. */
export function rateInterval(network: FloatNetwork, start: AdaptiveStart, careful: boolean): Interval {
  const { state, field, fieldError, u0 } = start;
  const toBorder = (side: number): number =>
    greatest(
      mapGrid(state, (v, x, i) => {
        const [up, down] = [1, -1].map((sign) => Math.max(0, sign * field[x][i] + side * fieldError[x][i]));
        if (v === 0 || v === 1) return (v === 0 ? up : down) / (2 * u0 * BORDER_POTENTIAL);
        return (2 / u0) * Math.max(v * up, (1 - v) * down);
      }),
    );
  const { S2, lineSearch } = curvature(network, start);
  const shrunk = careful ? 1 / 0.8 : 1;
  const low = S2[1] <= 0 ? toBorder(-1) * shrunk : Math.max(toBorder(-1), lineSearch[0]);
  const high = Math.max(toBorder(1) * (S2[0] <= 0 ? shrunk : 1), lineSearch[1]);
  return [low * (1 - gamma(16)), high * (1 + gamma(16))];
}

/** The ranges of S2 = −wᵀTw and of S2/S1. */
function curvature(network: FloatNetwork, start: AdaptiveStart): { S2: Interval; lineSearch: Interval } {
  const { state, field, fieldError, u0 } = start;
  const slope = mapGrid(state, (v) => (2 / u0) * v * (1 - v));
  const w = mapGrid(slope, (c, x, i) => c * field[x][i]);
  const wError = mapGrid(slope, (c, x, i) => c * fieldError[x][i] + gamma(8) * Math.abs(w[x][i]));
  const wMost = mapGrid(w, (velocity, x, i) => Math.abs(velocity) + wError[x][i]);
  // Two nested sums over the neurons, on the subject's side and again on ours.
  const roundings = 4 * sumError(network);

  const S2 = totalOver(inhibition(network, w), (entry, x, i) => entry * w[x][i]);
  const S2Error = totalOver(
    magnitudes(network, wMost),
    (size, x, i) => size * (2 * wError[x][i] + roundings * wMost[x][i]),
  );
  const S1 = (side: number): number =>
    (1 + side * roundings) *
    totalOver(slope, (c, x, i) => c * Math.max(0, Math.abs(field[x][i]) + side * fieldError[x][i]) ** 2);

  const [low, high] = [S2 - S2Error, S2 + S2Error];
  // S2/S1 is a Rayleigh quotient of T, so it is bounded even where S1 may vanish.
  const rayleigh = weightNorm(network) * greatest(slope) * (1 + roundings);
  return { S2: [low, high], lineSearch: [low > 0 ? low / S1(1) : 0, high > 0 ? Math.min(high / S1(-1), rayleigh) : 0] };
}

/** The error in the state after a move of the given length. */
export function adaptiveMoveBound({ state, field, fieldError, u0 }: AdaptiveStart, dt: number): Matrix {
  return mapGrid(state, (v, x, i) => {
    const [rise, riseError] = [(dt / u0) * field[x][i], (dt / u0) * fieldError[x][i]];
    if (v > 0 && v < 1) return 2 * v * (1 - v) * (riseError + gamma(8) * Math.abs(rise)) + gamma(4) * v;
    const inward = v === 0 ? rise : -rise;
    return inward + riseError > 0 ? activationBound("tanh", v, rise, riseError) : 0;
  });
}
