// The activation functions: tanh, and Abe's piecewise-linear one (Eq 22).
import { type Activation, BORDER } from "../../model/dynamics.js";

export interface ActivationFunction {
  /** e: a neuron on the border has the potential ∓e. */
  readonly saturationPotential: number;
  /** g. */
  output(potential: number): number;
  /** g⁻¹. */
  potential(output: number): number;
  /** g′, where g has this output. */
  slope(output: number): number;
  /** What becomes of an output at the end of a step. */
  snap(output: number): number;
}

export function activationFunction(activation: Activation, u0: number): ActivationFunction {
  return ACTIVATION_FUNCTIONS[activation](u0);
}

const ACTIVATION_FUNCTIONS: Record<Activation, (u0: number) => ActivationFunction> = { tanh, linear };

function tanh(u0: number): ActivationFunction {
  const e = (u0 / 2) * Math.log((1 - BORDER) / BORDER);
  return {
    saturationPotential: e,
    // The logistic form of ½(1 + tanh), which keeps its digits near 0.
    output: (u) => 1 / (1 + Math.exp((-2 * u) / u0)),
    potential: (v) => (v <= BORDER ? -e : v >= 1 - BORDER ? e : (u0 / 2) * (Math.log(v) - Math.log1p(-v))),
    slope: (v) => (2 / u0) * (v * (1 - v)),
    snap: (v) => (v <= BORDER ? 0 : v >= 1 - BORDER ? 1 : v),
  };
}

function linear(u0: number): ActivationFunction {
  return {
    saturationPotential: u0,
    output: (u) => Math.min(1, Math.max(0, (u + u0) / (2 * u0))),
    potential: (v) => u0 * (2 * v - 1),
    slope: () => 2 / u0 / 4,
    snap: (v) => v,
  };
}
