/**
 * How a state moves: each neuron has a potential u that follows the field, and the output v = g(u).
 *
 *     du/dt = h = T·v + bias                                                    Eq 1 with λ → ∞, and Eq 21
 *     g(u) = ½·(1 + tanh(u/u0))                                                 Section 1.1
 *     g(u) = ½·(1 + u/u0), cut off at 0 and 1                                   Eq 22
 *
 * Euler's and Runge–Kutta's steps advance u by a fixed dt. The adaptive step of Talaván and Yáñez, with which the
 * paper's tables were made, moves v itself at the velocity w = (2/u0)·v·(1 − v)·h, and chooses its own dt.
 */

import type { Decimal } from "decimal.js";
import { type Activation, BORDER, type FixedStepIntegrator } from "../../model/dynamics.js";
import { exact, GUARD_DIGITS, logarithm, ONE, oneMinusDecay, quotient, sum, ZERO } from "../arithmetic.js";
import { times } from "../products.js";
import { scaledField, scaledWeights, scaledWeightsTimes, type Vector } from "./energy.js";
import type { ExactNetwork } from "./parameters.js";

/** A change of potential in units of u0. It is kept as a fraction, so that its sign and size are exact. */
interface Rise {
  readonly numerator: Decimal;
  /** The denominator is positive. */
  readonly denominator: Decimal;
}

interface ActivationFunction {
  /** g(g⁻¹(v) + rise·u0). It is written without g⁻¹, so that a rise of 0 leaves v exactly as it is. */
  raise(v: Decimal, rise: Rise, digits: number): Decimal;
  /** What the result of a step becomes near the border. */
  snap(v: Decimal): Decimal;
}

const ACTIVATION_FUNCTIONS: Record<Activation, ActivationFunction> = {
  tanh: { raise: raiseTanh, snap: snapToBorder },
  linear: { raise: raiseLinear, snap: (v) => v },
};

/** ε and 1 − ε. Under tanh, an output on the border has the potential of one of these. */
const [LOW, HIGH] = [exact(BORDER), ONE.minus(exact(BORDER))];

/** Under tanh, a rise r multiplies the odds v/(1 − v) by exp(2r). */
function raiseTanh(output: Decimal, { numerator, denominator }: Rise, digits: number): Decimal {
  const v = output.clamp(LOW, HIGH);
  // A fall to near ε cancels 13 digits.
  const carried = digits + GUARD_DIGITS;
  const lost = oneMinusDecay(quotient(numerator.abs().times(2), denominator, carried), carried);
  const [direction, shrinking] = numerator.isNegative() ? [-1, v] : [1, ONE.minus(v)];
  const change = quotient(v.times(ONE.minus(v)).times(lost), ONE.minus(shrinking.times(lost)), carried);
  return v.plus(change.times(direction));
}

function snapToBorder(v: Decimal): Decimal {
  if (v.lte(LOW)) return ZERO;
  return v.gte(HIGH) ? ONE : v;
}

/** Under Eq 22, a rise r adds r/2 to the output. */
function raiseLinear(v: Decimal, { numerator, denominator }: Rise, digits: number): Decimal {
  const twice = denominator.times(2);
  return quotient(v.times(twice).plus(numerator).clamp(0, twice), twice, digits);
}

export interface FixedStepSettings {
  readonly activation: Activation;
  readonly u0: Decimal;
  readonly dt: Decimal;
}

/** A state at which a step took the field, and the field there. */
export interface Stage {
  readonly state: Vector;
  readonly scaledField: Vector;
}

export interface FixedStep {
  /** The state after the step. */
  readonly state: Vector;
  readonly stages: readonly Stage[];
}

/** The step of each integrator that has a fixed dt. */
export const FIXED_STEPS: Record<FixedStepIntegrator, typeof eulerStep> = {
  euler: eulerStep,
  "runge-kutta": rungeKuttaStep,
};

/** u + dt·h. */
export function eulerStep(network: ExactNetwork, v: Vector, settings: FixedStepSettings, digits: number): FixedStep {
  const { snap } = ACTIVATION_FUNCTIONS[settings.activation];
  const stage = stageAt(network, v);
  return { state: advance(network, v, stage.scaledField, 1, settings, digits).map(snap), stages: [stage] };
}

/** u + dt·(h₁ + 2h₂ + 2h₃ + h₄)/6. A result below ε is right to `digits` + 13 decimal places. */
export function rungeKuttaStep(
  network: ExactNetwork,
  v: Vector,
  settings: FixedStepSettings,
  digits: number,
): FixedStep {
  const { snap } = ACTIVATION_FUNCTIONS[settings.activation];
  const carried = digits + GUARD_DIGITS + 3 * digitsLostInAStage(network, settings);
  const after = (stage: Stage, divisor: number): Stage =>
    stageAt(network, advance(network, v, stage.scaledField, divisor, settings, carried));

  const first = stageAt(network, v);
  const second = after(first, 2);
  const third = after(second, 2);
  const fourth = after(third, 1);
  const slopes = v.map((_, k) =>
    sum([first, second, second, third, third, fourth].map((stage) => stage.scaledField[k])),
  );
  return { state: advance(network, v, slopes, 6, settings, digits).map(snap), stages: [first, second, third, fourth] };
}

function stageAt(network: ExactNetwork, state: Vector): Stage {
  return { state, scaledField: scaledField(network, state) };
}

/** g(g⁻¹(v) + dt·slope/divisor). */
function advance(
  { scale }: ExactNetwork,
  v: Vector,
  scaledSlopes: Vector,
  divisor: number,
  { activation, u0, dt }: FixedStepSettings,
  digits: number,
): Vector {
  const { raise } = ACTIVATION_FUNCTIONS[activation];
  const denominator = scale.times(u0).times(divisor);
  return v.map((output, k) => raise(output, { numerator: dt.times(scaledSlopes[k]), denominator }, digits));
}

/** A stage multiplies an error in the state by less than dt·‖T‖/u0. */
function digitsLostInAStage(network: ExactNetwork, { u0, dt }: FixedStepSettings): number {
  const allWeights = sum(scaledWeights(network).flat());
  return Math.max(0, allWeights.times(dt).e - network.scale.times(u0).e + 1);
}

const across: Decimal[] = [];

/** 2e/u0, where g(e) = 1 − ε under tanh. It is computed once for each number of digits. */
function potentialAcross(digits: number): Decimal {
  across[digits] ??= logarithm(quotient(HIGH, LOW, digits), digits);
  return across[digits];
}

/** The adaptive step has two parts: choosing dt, and moving by it. */
export interface AdaptiveStep {
  /** The length chosen, which is 0 at an equilibrium. */
  readonly dt: Decimal;
  /** The field where the step starts. */
  readonly scaledField: Vector;
  /** The state after a step of the given length. */
  moveBy(dt: Decimal): Vector;
}

/** In this many first steps of a run, a step along which the energy does not curve upward is cut to 0.8 of its length. */
const CAREFUL_STEPS = 19;

/** The adaptive step, under tanh. A neuron on the border is released when its field points into the cube. */
export function adaptiveStep(
  network: ExactNetwork,
  v: Vector,
  u0: Decimal,
  stepNumber: number,
  digits: number,
): AdaptiveStep {
  const carried = digits + GUARD_DIGITS;
  // The velocity is multiplied by `unit`, and times are divided by it, so that the velocity is exact.
  const unit = network.scale.times(u0);
  const scaledH = scaledField(network, v);
  const scaledW = v.map((output, k) => output.times(ONE.minus(output)).times(scaledH[k]).times(2));
  const released = v.map((output, k) => (output.eq(0) && scaledH[k].gt(0)) || (output.eq(1) && scaledH[k].lt(0)));

  // A released neuron takes 2e/|h| to cross the cube. Any other stops when it reaches the border.
  const lengths = v.flatMap((output, k) => {
    if (released[k]) return quotient(potentialAcross(carried), scaledH[k].abs(), carried);
    if (scaledW[k].isZero()) return [];
    return quotient(scaledW[k].isPositive() ? ONE.minus(output) : output.neg(), scaledW[k], carried);
  });

  // Along w, the energy is least after S1/S2, where S1 = w·h and S2 = −wᵀTw.
  const [slope, wTw] = times([scaledH, scaledWeightsTimes(network, scaledW)], scaledW);
  const curvature = wTw.neg();
  if (curvature.gt(0)) lengths.push(quotient(slope, curvature, carried));
  const care = curvature.lte(0) && stepNumber <= CAREFUL_STEPS ? "0.8" : 1;
  const least = lengths.reduce((a, b) => (b.lt(a) ? b : a), lengths[0] ?? ZERO);

  const moveBy = (dt: Decimal): Vector =>
    v.map((output, k) =>
      snapToBorder(
        released[k]
          ? raiseTanh(output, { numerator: dt.times(scaledH[k]), denominator: unit }, digits)
          : output.plus(quotient(dt.times(scaledW[k]), unit, carried)),
      ),
    );
  return { dt: least.times(care).times(unit).toSignificantDigits(carried), scaledField: scaledH, moveBy };
}
