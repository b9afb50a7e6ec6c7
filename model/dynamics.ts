/** The names and defaults of the activations and integrators, and the checks that both implementations make on them. */

import { InputError } from "./errors.js";

/** The ways to take a step: Talaván and Yáñez's adaptive step, Euler's, and the classical Runge–Kutta step. */
export const INTEGRATORS = ["adaptive", "euler", "runge-kutta"] as const;
/** One of the ways to take a step. */
export type Integrator = (typeof INTEGRATORS)[number];
/** An integrator whose steps all have the length `dt`. */
export type FixedStepIntegrator = Exclude<Integrator, "adaptive">;

/** The functions that turn a potential into an output. `"linear"` is Abe's piecewise-linear function (Eq 22). */
export const ACTIVATIONS = ["tanh", "linear"] as const;
/** One of the functions that turn a potential into an output. */
export type Activation = (typeof ACTIVATIONS)[number];

/** The value of the free parameter C in the paper's tables. */
export const DEFAULT_C = 1e-5;
/** The scale u0 of the activation, unless one is given. */
export const DEFAULT_U0 = 0.3;
/** The length of a fixed step, unless one is given. */
export const DEFAULT_DT = 0.01;

/** ε: under tanh, an output this near to 0 or 1 is on the border. */
export const BORDER = 1e-13;

/** A tour's margin of stability is as thin as C, so Float64 is trusted only within this range. */
export const C_RANGE = { min: 1e-10, max: 1e4 } as const;

/**
 * One step, as a function of the state alone.
 *
 * The fixed steps start from u = g⁻¹(v), where a neuron on the border has u = ∓e: e = u0 for the linear activation, and
 * e = (u0/2)·ln((1 − ε)/ε) for tanh. They advance u by Euler's or the classical Runge–Kutta formula and apply g. Under
 * tanh the result, but no inner stage, snaps to the border when within ε of it.
 */
export interface StepSettings {
  /** Default: `"adaptive"`, which is defined for tanh only. */
  readonly integrator?: Integrator;
  /** Default: `"tanh"`. */
  readonly activation?: Activation;
  /** The activation's scale. Default: 0.3. */
  readonly u0?: number;
  /** The length of a fixed step. Default: 0.01. */
  readonly dt?: number;
  /** Which step of a run this is, from 1: the adaptive step is more careful during the first 19. Default: 1. */
  readonly stepNumber?: number;
}

/** Throws unless the value is undefined or one of the choices. */
export function validateChoice(name: string, value: string | undefined, choices: readonly string[]): void {
  if (value !== undefined && !choices.includes(value)) {
    throw new InputError(`${name} must be one of ${choices.join(", ")}, not ${value}`);
  }
}

/** Throws unless C lies in `C_RANGE`. */
export function validateFloat64C(C: number): void {
  if (!(C >= C_RANGE.min && C <= C_RANGE.max)) {
    throw new InputError(`C is out of range: Float64 needs ${C_RANGE.min} ≤ C ≤ ${C_RANGE.max}, not ${C}`);
  }
}

/** Throws an `InputError` that names the first thing wrong with the settings. */
export function validateStepSettings({ integrator = "adaptive", activation = "tanh", u0, dt }: StepSettings): void {
  validateChoice("the integrator", integrator, INTEGRATORS);
  validateChoice("the activation", activation, ACTIVATIONS);
  if (integrator === "adaptive" && activation !== "tanh") {
    throw new InputError(`the adaptive step is defined for tanh only: use euler or runge-kutta with ${activation}`);
  }
  for (const [name, value] of Object.entries({ u0, dt })) {
    if (value !== undefined && !(Number.isFinite(value) && value > 0)) {
      throw new InputError(`${name} must be a positive number, not ${value}`);
    }
  }
}
