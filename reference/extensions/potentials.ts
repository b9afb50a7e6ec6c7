/**
 * The dynamics of the potentials, for any family, the paper's included:
 *
 *     du/dt = h(g(u)) − u/tau
 *
 * with g one of four activations, and a step by Euler's, the midpoint, Heun's or the classical Runge–Kutta formula, or
 * by Euler's formula one neuron after another.
 */

import type { Decimal } from "decimal.js";
import { HopfieldError, InputError } from "../../model/errors.js";
import {
  asPaperNetwork,
  type Dynamics,
  type FamilyActivation,
  type FamilyNetwork,
  isTextbook,
  type PotentialIntegrator,
  validateDynamics,
} from "../../model/families.js";
import type { Matrix, Network, Real } from "../../model/network.js";
import { dot, EXACT_ORDER, exact, ONE, oneMinusDecay, quotient, sum, tabulate, ZERO } from "../arithmetic.js";
import { asMatrix, scaledField, scaledWeights } from "../paper/energy.js";
import { type ExactNetwork, exactNetwork } from "../paper/parameters.js";
import { type ExactFamily, exactFamily, quickDistanceSums, scaledFamilyField, scaledFieldRule } from "./families.js";

/** The field of a network of any family, times `scale`. */
export interface VectorField {
  readonly n: number;
  readonly m: number;
  readonly scale: Decimal;
  everywhere(v: Matrix<Decimal>): Matrix<Decimal>;
  /** The field at single neurons of a state whose outputs change one at a time. */
  following(start: Matrix<Decimal>): {
    at(x: number, i: number): Decimal;
    set(x: number, i: number, output: Decimal): void;
  };
}

export function vectorField(network: Network<Real> | FamilyNetwork<Real>): VectorField {
  if (isTextbook(network)) return textbookField(exactFamily(network));
  const paper = exactNetwork(asPaperNetwork(network));
  return paper.K > 0 ? paperField(paper) : textbookField(asGeneral(paper));
}

/** Without chains, Eq 11 is the general field. Its coefficients are held times `scale`, so that nothing is divided. */
function asGeneral({ n, d, scale, scaled: { A, B, C, D, bias } }: ExactNetwork): ExactFamily & { factor: Decimal } {
  const parameters = { a: A, b: B, c: C, s: A.plus(B), f: D, g: D, beta: bias, betaPerCity: ZERO };
  return {
    family: "general",
    parameters,
    n,
    d: tabulate(n, (x) => tabulate(n, (y) => d(x, y))),
    scale: ONE,
    factor: scale,
  };
}

function textbookField(network: ExactFamily & { readonly factor?: Decimal }): VectorField {
  const { n, d, factor: scale = network.scale } = network;
  const near = quickDistanceSums(d);
  return {
    n,
    m: n,
    scale,
    everywhere: (v) => scaledFamilyField(network, v, near(v)),
    following: (start) => {
      const rule = scaledFieldRule(network);
      const columns = tabulate(n, (i) => start.map((row) => row[i]));
      const [R, S] = [start.map(sum), columns.map(sum)];
      let Z = sum(R);
      const link = (x: number, i: number): Decimal => dot(d[x], columns[(i + n) % n]);
      return {
        at: (x, i) =>
          rule({ row: R[x], column: S[i], all: Z, own: columns[i][x], next: link(x, i + 1), previous: link(x, i - 1) }),
        set: (x, i, output) => {
          const change = output.minus(columns[i][x]);
          [R[x], S[i], Z, columns[i][x]] = [R[x].plus(change), S[i].plus(change), Z.plus(change), output];
        },
      };
    },
  };
}

function paperField(network: ExactNetwork): VectorField {
  const { n, m, scale, scaled } = network;
  const asVector = (v: Matrix<Decimal>): Decimal[] => tabulate(n * m, (k) => v[k % n][Math.floor(k / n)]);
  return {
    n,
    m,
    scale,
    everywhere: (v) => asMatrix(network, scaledField(network, asVector(v))),
    following: (start) => {
      const v = asVector(start);
      return {
        at: (x, i) => dot(scaledWeights(network)[i * n + x], v).plus(scaled.bias),
        set: (x, i, output) => {
          v[i * n + x] = output;
        },
      };
    },
  };
}

/** 1/(1 + exp(−u/scale)). For u ≥ 0 that is 1/(2 − (1 − exp(−u/scale))), and the curve is symmetric about ½. */
function logistic(u: Decimal, scale: Decimal, digits: number): Decimal {
  const above = quotient(ONE, exact(2).minus(oneMinusDecay(quotient(u.abs(), scale, digits), digits)), digits);
  return u.isNegative() ? ONE.minus(above) : above;
}

/** Each output is right to about `digits` decimal places. */
const ACTIVATIONS: Record<FamilyActivation, (u: Decimal, u0: Decimal, digits: number) => Decimal> = {
  tanh: (u, u0, digits) => logistic(u.times(2), u0, digits),
  logistic,
  linear: (u, u0, digits) => quotient(u.plus(u0).clamp(0, u0.times(2)), u0.times(2), digits),
  threshold: (u) => (u.gt(0) ? ONE : ZERO),
};

/** The slopes at u and at the points that the earlier slopes lead to, and the whole step, each as `move` takes them. */
type Formula = <Values>(slope: (u: Values) => Values, move: Move<Values>, u: Values) => Values;
/** u + dt·(the sum of the slopes)/divisor. */
type Move<Values> = (slopes: readonly Values[], divisor: number) => Values;

export const FORMULAS: Record<PotentialIntegrator, Formula> = {
  euler: (slope, move, u) => move([slope(u)], 1),
  midpoint: (slope, move, u) => move([slope(move([slope(u)], 2))], 1),
  heun: (slope, move, u) => {
    const k1 = slope(u);
    return move([k1, slope(move([k1], 1))], 2);
  },
  "runge-kutta": (slope, move, u) => {
    const k1 = slope(u);
    const k2 = slope(move([k1], 2));
    const k3 = slope(move([k2], 2));
    const k4 = slope(move([k3], 1));
    return move([k1, k2, k2, k3, k3, k4], 6);
  },
};

/** One step, in which each activation and each division is rounded to `carried` digits. */
export function stepPotentials(
  field: VectorField,
  u: Matrix<Decimal>,
  dynamics: Dynamics<Real>,
  carried: number,
): Matrix<Decimal> {
  validateDynamics(dynamics, EXACT_ORDER);
  const [u0, dt, tau] = [exact(dynamics.u0), exact(dynamics.dt), exact(dynamics.tau ?? 1)];
  const g = (potential: Decimal): Decimal => ACTIVATIONS[dynamics.activation](potential, u0, carried);
  const outputs = (potentials: Matrix<Decimal>): Matrix<Decimal> => potentials.map((row) => row.map(g));
  // A slope is held as scale·tau·du/dt, which needs no division.
  const slopeAt = (scaledH: Decimal, potential: Decimal): Decimal =>
    dynamics.tau === null ? scaledH : scaledH.times(tau).minus(potential.times(field.scale));
  const moved = (potential: Decimal, slopes: Decimal, divisor: number): Decimal =>
    potential.plus(quotient(dt.times(slopes), field.scale.times(tau).times(divisor), carried));

  if (dynamics.update === "synchronous") {
    return FORMULAS[dynamics.integrator as PotentialIntegrator]<Matrix<Decimal>>(
      (at) => field.everywhere(outputs(at)).map((row, x) => row.map((h, i) => slopeAt(h, at[x][i]))),
      (slopes, divisor) =>
        u.map((row, x) => row.map((start, i) => moved(start, sum(slopes.map((k) => k[x][i])), divisor))),
      u,
    );
  }
  const { n, m } = field;
  const after = u.map((row) => [...row]);
  const state = field.following(outputs(u));
  for (let k = 0; k < n * m; k++) {
    const [x, i] = dynamics.update === "by-city" ? [Math.floor(k / m), k % m] : [k % n, Math.floor(k / n)];
    after[x][i] = moved(u[x][i], slopeAt(state.at(x, i), u[x][i]), 1);
    state.set(x, i, g(after[x][i]));
  }
  return after;
}

/** The potentials, checked and converted without rounding. */
export function exactPotentials(field: VectorField, potentials: Matrix<Real>): Matrix<Decimal> {
  validatePotentials(field, potentials);
  return potentials.map((row) => row.map(exact));
}

export function validatePotentials({ n, m }: { n: number; m: number }, potentials: Matrix<Real>): void {
  if (potentials.length !== n || potentials.some((row) => row.length !== m || !row.every(EXACT_ORDER.isFinite))) {
    throw new InputError(`the potentials must be ${n} rows of ${m} finite numbers`);
  }
}

const MAX_CARRIED = 2000;

/**
 * The potentials after one step, to `digits` significant digits. A steep activation magnifies every rounding, stage
 * after stage, by a factor that is not known beforehand. So the step is taken with more and more digits, until two
 * results agree to two digits beyond those asked for.
 */
export function advance(
  field: VectorField,
  u: Matrix<Decimal>,
  dynamics: Dynamics<Real>,
  digits: number,
): Matrix<Decimal> {
  let coarse = stepPotentials(field, u, dynamics, digits + 10);
  for (let guard = 20; digits + guard <= MAX_CARRIED; guard *= 2) {
    const fine = stepPotentials(field, u, dynamics, digits + guard);
    const agrees = (value: Decimal, other: Decimal): boolean =>
      value
        .minus(other)
        .abs()
        .lte(value.abs().times(`1e-${digits + 2}`));
    if (fine.every((row, x) => row.every((value, i) => agrees(value, coarse[x][i])))) {
      return fine.map((row) => row.map((value) => value.toSignificantDigits(digits)));
    }
    coarse = fine;
  }
  throw new HopfieldError(
    "too-large",
    `this step magnifies rounding by more than ${MAX_CARRIED} digits can make up for`,
  );
}

const RUN = { digits: 16, maxSteps: 2000, noise: 0.1, saturated: "1e-3" };

/**
 * The outputs at the end of a run. It starts near potentials of 0, with seeded noise of a tenth of u0, and ends when
 * every output is within 1e-3 of 0 or 1 and is moving no further from it, or after 2,000 steps. It carries 16 digits.
 */
export function runFrom(field: VectorField, seed: number, dynamics: Dynamics<Real>): Matrix<Decimal> {
  const u0 = exact(dynamics.u0);
  const g = (potential: Decimal): Decimal => ACTIVATIONS[dynamics.activation](potential, u0, RUN.digits);
  // Park and Miller's generator.
  let random = (Math.abs(seed) % 2147483646) + 1;
  const noise = (): Decimal => {
    random = (random * 48271) % 2147483647;
    return u0
      .times(RUN.noise)
      .times((random % 20001) - 10000)
      .times("1e-4");
  };
  let u: Matrix<Decimal> = tabulate(field.n, () => tabulate(field.m, noise));
  for (let step = 0, resting = false; step < RUN.maxSteps && !resting; step++) {
    const before = u;
    u = stepPotentials(field, u, dynamics, RUN.digits).map((row) =>
      row.map((value) => value.toSignificantDigits(RUN.digits)),
    );
    const rests = (value: Decimal, was: Decimal): boolean =>
      value.minus(was).times(was).gte(0) && g(value.abs().neg()).lte(RUN.saturated);
    resting = u.every((row, x) => row.every((value, i) => rests(value, before[x][i])));
  }
  return u.map((row) => row.map(g));
}
