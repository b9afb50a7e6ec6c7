/**
 * One step of the potentials, and a running bound on its rounding error. An error e in a potential becomes at most
 * e·g′ in its output, and then |T| times that in the next slope; with u0 = 0.02, g′ reaches 25. So the bound is carried
 * through the same stages, or the same sweep over the neurons, as the step itself.
 */

import {
  asPaperNetwork,
  type Dynamics,
  type FamilyActivation,
  type FamilyNetwork,
  isTextbook,
  type PotentialIntegrator,
} from "../../model/families.js";
import type { Matrix, Real, State } from "../../model/network.js";
import { exactPotentials, stepPotentials, vectorField } from "../../reference/extensions/potentials.js";
import type { Precision, Scope } from "../claim.js";
import { grid, mapGrid, total } from "../grid.js";
import type { Outcome } from "../outcome.js";
import type { TextbookNetwork } from "../textbook.js";
import { checkEntries, type FloatField, fieldError, floatFamily } from "./families.js";
import { floatField, floatNetwork, magnitudes } from "./float-network.js";
import { DIGITS, gamma, ROUNDINGS_IN_A_TERM } from "./within.js";

export interface AdvanceRequest {
  readonly network: FamilyNetwork;
  readonly potentials: Matrix;
  readonly dynamics: Dynamics;
}

export interface Activation {
  output(u: number, u0: number): number;
  /** The most that the output can change when the potential, which is at least `least` from 0, moves by `by`. */
  change(least: number, by: number, u0: number): number;
}

const logistic = (z: number): number => 1 / (1 + Math.exp(-z));
const logisticSlope = (z: number): number => logistic(z) * logistic(-z);

export const ACTIVATIONS: Readonly<Record<FamilyActivation, Activation>> = {
  tanh: {
    output: (u, u0) => logistic((2 * u) / u0),
    change: (least, by, u0) => (2 * by * logisticSlope((2 * least) / u0)) / u0,
  },
  logistic: { output: (u, u0) => logistic(u / u0), change: (least, by, u0) => (by * logisticSlope(least / u0)) / u0 },
  linear: {
    output: (u, u0) => Math.min(1, Math.max(0, (1 + u / u0) / 2)),
    change: (least, by, u0) => (least < u0 ? by / (2 * u0) : 0),
  },
  threshold: { output: (u) => Number(u > 0), change: (least, by) => Number(least === 0 && by > 0) },
};

/** Row k gives stage k + 2 from the slopes before it, in steps of dt, and the last row gives the step. */
export type Tableau = readonly (readonly number[])[];

export const TABLEAUX: Readonly<Record<PotentialIntegrator, Tableau>> = {
  euler: [[1]],
  midpoint: [[1 / 2], [0, 1]],
  heun: [[1], [1 / 2, 1 / 2]],
  "runge-kutta": [[1 / 2], [0, 1 / 2], [0, 0, 1], [1 / 6, 1 / 3, 1 / 3, 1 / 6]],
};

/** A network without chains as one of a textbook family. The paper's parameters are rounded to doubles. */
export function asTextbook(network: FamilyNetwork): TextbookNetwork {
  if (isTextbook(network)) return network;
  const { A, B, C, D, nPrime, n, d } = floatNetwork(asPaperNetwork(network));
  return { distances: d, chains: 0, family: "hopfield-tank", parameters: { A, B, C, D, sigma: nPrime - n } };
}

const fields = new WeakMap<FamilyNetwork, FloatField>();

/** The field of a network of any family, in doubles. */
export function floatFieldOf(network: FamilyNetwork): FloatField {
  const field = fields.get(network) ?? (network.chains === 0 ? floatFamily(asTextbook(network)) : withChains(network));
  fields.set(network, field);
  return field;
}

function withChains(network: FamilyNetwork): FloatField {
  const paper = floatNetwork(asPaperNetwork(network));
  const { n, m, bias } = paper;
  const entriesOf = (values: Matrix) => (x: number, i: number) => values[x][i];
  return {
    n,
    m,
    bias,
    value: (v) => entriesOf(floatField(paper, v)),
    magnitude: (v) => entriesOf(magnitudes(paper, v)),
  };
}

/** The neurons in the order of a sweep. */
export function sweep(n: number, m: number, update: "by-city" | "by-position"): [number, number][] {
  const byCity = update === "by-city";
  return Array.from({ length: n * m }, (_, k) => (byCity ? [Math.floor(k / m), k % m] : [k % n, Math.floor(k / n)]));
}

/** A value in doubles, and the most by which any sound computation of it can differ from the exact one. */
export interface Rounded {
  readonly value: number;
  readonly error: number;
}

/** A slope also has the sum of the magnitudes of its terms. */
interface Slope extends Rounded {
  readonly size: number;
}

/** The potentials after one step, in doubles, each with its bound. */
export function floatAdvance(
  field: FloatField,
  potentials: Matrix,
  dynamics: Dynamics,
  precision: Precision,
): Matrix<Rounded> {
  const { u0, dt, tau, update } = dynamics;
  const activation = ACTIVATIONS[dynamics.activation];
  const few = gamma(ROUNDINGS_IN_A_TERM, precision);
  const leak = tau === null ? 0 : 1 / tau;

  // The value here is itself off by up to the error, so the slope is taken over twice that distance.
  const outputOf = ({ value, error }: Rounded): Rounded => {
    const by = error + gamma(4, precision) * Math.abs(value);
    const change = activation.change(Math.max(0, Math.abs(value) - 2 * by), by, u0);
    return { value: activation.output(value, u0), error: Math.min(1, change) + few };
  };
  const slopesAt = (outputs: Matrix<Rounded>, highest: State, relative: number) => {
    const value = field.value(mapGrid(outputs, (output) => output.value));
    const spread = field.magnitude(mapGrid(outputs, (output) => output.error));
    const magnitude = field.magnitude(highest);
    return (u: Rounded, x: number, i: number): Slope => {
      const size = magnitude(x, i) + spread(x, i) + field.bias + leak * Math.abs(u.value);
      return { value: value(x, i) - leak * u.value, error: spread(x, i) + leak * u.error + relative * size, size };
    };
  };
  const moved = (start: number, weights: readonly number[], slopes: readonly Slope[]): Rounded => {
    const over = (part: keyof Slope): number => dt * total(weights.map((weight, k) => weight * slopes[k][part]));
    return { value: start + over("value"), error: over("error") + few * (Math.abs(start) + over("size")) };
  };

  let u = mapGrid(potentials, (value): Rounded => ({ value, error: 0 }));
  if (update === "synchronous") {
    const slopes = grid(field.n, field.m, (): Slope[] => []);
    for (const weights of TABLEAUX[dynamics.integrator as PotentialIntegrator]) {
      const outputs = mapGrid(u, outputOf);
      const values = mapGrid(outputs, (output) => output.value);
      const slope = slopesAt(outputs, values, fieldError(field, precision));
      u = mapGrid(u, (at, x, i) => {
        slopes[x][i].push(slope(at, x, i));
        return moved(potentials[x][i], weights, slopes[x][i]);
      });
    }
    return u;
  }
  // A sweep may keep its sums up to date with two more additions a neuron, in which old outputs count as well as new ones.
  const outputs = mapGrid(u, outputOf);
  const highest = mapGrid(outputs, (output) => output.value);
  for (const [x, i] of sweep(field.n, field.m, update)) {
    const slope = slopesAt(outputs, highest, 3 * fieldError(field, precision))(u[x][i], x, i);
    u[x][i] = moved(potentials[x][i], [1], [slope]);
    outputs[x][i] = outputOf(u[x][i]);
    highest[x][i] = Math.max(highest[x][i], outputs[x][i].value);
  }
  return u;
}

export function advanceBound({ network, potentials, dynamics }: AdvanceRequest, precision: Precision): Matrix {
  return mapGrid(floatAdvance(floatFieldOf(network), potentials, dynamics, precision), ({ error }) => error);
}

/** The reference's own roundings are magnified no more than a program's, and they are ten digits smaller. */
export function checkAdvance(request: AdvanceRequest, actual: Matrix<Real>, scope: Scope): Outcome {
  const { network, potentials, dynamics } = request;
  const field = vectorField(network);
  const expected = mapGrid(stepPotentials(field, exactPotentials(field, potentials), dynamics, DIGITS + 6), (value) =>
    String(value.toSignificantDigits(DIGITS)),
  );
  return checkEntries("u", actual, expected, advanceBound(request, scope.precision), scope, potentials);
}
