import type { Decimal } from "decimal.js";
import type { StepSettings } from "../../model/dynamics.js";
import type { Matrix, State } from "../../model/network.js";
import { exact } from "../../reference/arithmetic.js";
import { adaptiveStep } from "../../reference/paper/dynamics.js";
import { asMatrix, asVector } from "../../reference/paper/energy.js";
import { allWithin } from "../all-within.js";
import { beforeSnap } from "../bounds/activation-bound.js";
import { adaptiveMoveBound, rateInterval } from "../bounds/adaptive-step-bound.js";
import type { FloatNetwork } from "../bounds/float-network.js";
import { mapGrid } from "../bounds/grid.js";
import { DIGITS } from "../bounds/rounding.js";
import { allOf, type Outcome } from "../outcome.js";
import { redoFixedStep } from "./redo-fixed-step.js";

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
  if (settings.integrator === "adaptive") return checkAdaptiveStep(network, taken);
  const redone = redoFixedStep(network, before, settings, DIGITS);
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
