/**
 * A step of fixed length, by Euler or Runge–Kutta: how an error in the field passes through the activation into the
 * state.
 */

import type { Decimal } from "decimal.js";
import { type Activation, BORDER, type FixedStepIntegrator } from "../../model/dynamics.js";
import type { Matrix, Network, State } from "../../model/network.js";
import { exact } from "../../reference/arithmetic.js";
import { structuredLinearStep } from "../../reference/extensions/structured.js";
import { asDecimals } from "../../reference/fractions.js";
import { FIXED_STEPS } from "../../reference/paper/dynamics.js";
import { asMatrix, asVector } from "../../reference/paper/energy.js";
import type { Precision } from "../claim.js";
import { mapGrid, total } from "../grid.js";
import { fieldBound, MAX_DENSE_CITIES } from "./field.js";
import { type FloatNetwork, floatField, floatNetwork, magnitudes } from "./float-network.js";
import { DIGITS, type Expectation, gamma } from "./within.js";

/** g⁻¹(1 − ε)/u0 under tanh. */
export const BORDER_POTENTIAL: number = Math.log(1 / BORDER - 1) / 2;

/** The error in g(g⁻¹(v) + rise·u0), when the rise is itself off by up to `riseError`. */
export function activationBound(
  activation: Activation,
  v: number,
  rise: number,
  riseError: number,
  precision: Precision = "float64",
): number {
  const roundings = gamma(8, precision);
  if (activation === "linear") return riseError / 2 + roundings * (1 + Math.abs(rise) / 2);
  activation satisfies "tanh";

  const inside = Math.min(Math.max(v, BORDER), 1 - BORDER);
  const potential = Math.atanh(2 * inside - 1);
  // Near the border, one rounding of v is a large change of potential.
  const slack = riseError + roundings * (Math.abs(potential) + Math.abs(rise) + 1 / (2 * inside * (1 - inside)));
  const steepest = Math.max(0, Math.abs(potential + rise) - slack);
  return slack / (2 * Math.cosh(steepest) ** 2) + roundings;
}

/**
 * An output within its bound of ε may be snapped to the border by one side and not by the other. The one on the border
 * then stands for ε, the last value that snaps.
 */
export function beforeSnap(v: number, other: number, bound: number): number {
  const threshold = Math.abs(v - BORDER);
  return Number.isInteger(v) && !Number.isInteger(other) && Math.abs(other - threshold) <= bound ? threshold : v;
}

/** Where the reference took the field during the step, and what it found. */
export interface FloatStage {
  readonly state: State;
  readonly field: Matrix;
}

export interface FixedStepSizes {
  readonly activation: Activation;
  readonly dt: number;
  readonly u0: number;
}

/** For each stage of Runge–Kutta, the weights of the fields so far in the move that follows it. */
const RUNGE_KUTTA: Matrix = [[0.5], [0, 0.5], [0, 0, 1], [1 / 6, 1 / 3, 1 / 3, 1 / 6]];

/** The error in the state after a step of one stage (Euler) or four, given that in the first stage's field. */
export function fixedStepBound(
  network: FloatNetwork,
  stages: readonly FloatStage[],
  { activation, dt, u0 }: FixedStepSizes,
  firstFieldError: Matrix,
  precision: Precision = "float64",
): Matrix {
  const start = stages[0].state;
  const plusEffectOf = (fieldError: Matrix, stateError: Matrix): Matrix =>
    mapGrid(magnitudes(network, stateError), (effect, x, i) => effect + fieldError[x][i]);

  // Under tanh a neuron on the border stands for g(∓e), which is ε away.
  let stateError: Matrix = mapGrid(start, (v) => (activation === "tanh" && Math.min(v, 1 - v) < BORDER ? BORDER : 0));
  const fieldErrors: Matrix[] = [];
  for (const [s, weights] of (stages.length === 1 ? [[1]] : RUNGE_KUTTA).entries()) {
    const own = s === 0 ? firstFieldError : fieldBound(network, stages[s].state, precision);
    fieldErrors.push(plusEffectOf(own, stateError));
    stateError = mapGrid(start, (v, x, i) => {
      const rise = (of: (stage: number) => Matrix): number => (dt / u0) * total(weights.map((w, k) => w * of(k)[x][i]));
      return activationBound(
        activation,
        v,
        rise((k) => stages[k].field),
        rise((k) => fieldErrors[k]),
        precision,
      );
    });
  }
  return stateError;
}

export interface RedoneStep {
  readonly state: Matrix<Decimal>;
  /** Given how far the subject's field at the start may be from the exact one. */
  bounds(fieldError: Matrix, precision?: Precision): Matrix;
}

export function redoFixedStep(
  network: FloatNetwork,
  state: State,
  settings: FixedStepSizes & { readonly integrator: FixedStepIntegrator },
  digits: number,
): RedoneStep {
  const { integrator, activation, dt, u0 } = settings;
  const step = FIXED_STEPS[integrator](
    network.exact,
    asVector(network.exact, state),
    { activation, dt: exact(dt), u0: exact(u0) },
    digits,
  );
  const scale = Number(network.exact.scale);
  const stages = step.stages.map((stage) => ({
    state: mapGrid(asMatrix(network, stage.state), Number),
    field: mapGrid(asMatrix(network, stage.scaledField), (h) => Number(h) / scale),
  }));
  return {
    state: asMatrix(network, step.state),
    bounds: (fieldError, precision) => fixedStepBound(network, stages, settings, fieldError, precision),
  };
}

export function expectStep(
  { network, state, dt, u0 }: { network: Network; state: State; dt: number; u0: number },
  digits = DIGITS,
): Expectation {
  const net = floatNetwork(network);
  const values =
    net.n <= MAX_DENSE_CITIES
      ? redoFixedStep(net, state, { integrator: "euler", activation: "linear", dt, u0 }, digits).state
      : asDecimals(structuredLinearStep(network, state, dt, u0), digits);
  return { values, bounds: ({ precision }) => linearStepBound(net, state, dt / u0, precision) };
}

/** The error in the state after an Euler step with the linear activation, where `rate` is dt/u0. */
export function linearStepBound(network: FloatNetwork, state: State, rate: number, precision: Precision): Matrix {
  const field = floatField(network, state);
  return mapGrid(fieldBound(network, state, precision), (error, x, i) =>
    activationBound("linear", state[x][i], rate * field[x][i], rate * error, precision),
  );
}
