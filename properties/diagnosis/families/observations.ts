/** The answers of a program of protocol 2 as lists of numbers, and the answers that a supposed program would give. */

import type { Dynamics, FamilyNetwork, PotentialIntegrator } from "../../../model/families.js";
import type { Matrix, State } from "../../../model/network.js";
import type { Exchange } from "../../cause.js";
import type { Precision } from "../../claim.js";
import {
  ACTIVATIONS,
  advanceBound,
  asTextbook,
  floatFieldOf,
  sweep,
  TABLEAUX,
  type Tableau,
} from "../../compare/advance.js";
import { familyEnergyBound, familyFieldBound, familyWeightBound } from "../../compare/families.js";
import { gamma, ROUNDINGS_IN_A_TERM } from "../../compare/within.js";
import { drawsFrom } from "../../generators/draws.js";
import { grid, mapGrid, total, totalOver } from "../../grid.js";
import { normalisedDistances } from "../../textbook.js";
import { FIELD_TERMS, surroundings, type WeightedTerm } from "./terms.js";
import type { Changes } from "./variants.js";

/** Those that show the field most directly come first. */
export const FITTED_OPS = ["field", "advance", "step", "weights", "energy"] as const;
export type FittedOp = (typeof FITTED_OPS)[number];

export interface Observation {
  readonly op: FittedOp;
  readonly network: FamilyNetwork;
  /** The state, or the potentials. For `weights` it is a generic state, by which T is multiplied. */
  readonly input: Matrix;
  /** An energy is observed as its rise from this state. */
  readonly from?: State;
  readonly dynamics?: Dynamics;
  readonly dt: number;
  readonly u0: number;
  /** What is to be predicted. */
  readonly actual: readonly number[];
  /** For each of those, the numbers of the replies that it was made from. */
  readonly printed: Matrix;
  /** The rounding error that each can have in a right program. */
  bounds(precision: Precision): readonly number[];
}

interface Request {
  readonly network: FamilyNetwork;
  readonly state: State;
  readonly potentials: Matrix;
  readonly dynamics: Dynamics;
  readonly dt: number;
  readonly u0: number;
}

/** The answered exchanges of one operation. An energy is paired with the first that was asked of the same network. */
export function observe(op: FittedOp, exchanges: readonly Exchange[]): Observation[] {
  const answered = exchanges.filter(({ request, answer }) => request.op === op && answer !== undefined);
  const networks = answered.map(({ request }) => JSON.stringify(request.network));
  return answered.flatMap((exchange, k) => {
    const first = networks.indexOf(networks[k]);
    if (op === "energy" && first === k) return [];
    const observation = observeOne(op, exchange, answered[first]);
    const known: Partial<Record<Precision, readonly number[]>> = {};
    return { ...observation, bounds: (precision: Precision) => (known[precision] ??= observation.bounds(precision)) };
  });
}

function observeOne(op: FittedOp, { request, answer }: Exchange, first: Exchange): Observation {
  const { network, state, potentials, dynamics, dt = dynamics?.dt, u0 = dynamics?.u0 } = request as unknown as Request;
  const actual = [answer].flat(2).map(Number);
  const shared = { op, network, input: state, dt, u0, actual, printed: actual.map((value) => [value]) };
  const ofField = (precision: Precision): number[] => familyFieldBound(floatFieldOf(network), state, precision).flat();
  switch (op) {
    case "field":
      return { ...shared, bounds: ofField };
    case "step":
      return {
        ...shared,
        bounds: (precision) =>
          ofField(precision).map((bound) => (bound * dt) / u0 + gamma(ROUNDINGS_IN_A_TERM, precision)),
      };
    case "advance": {
      const bounds = (precision: Precision): number[] =>
        advanceBound({ network, potentials, dynamics }, precision).flat();
      return { ...shared, input: potentials, dynamics, bounds };
    }
    case "weights": {
      const n = network.distances.length;
      const input = grid(n, n, drawsFrom(n).real);
      const rows = grid(n, n, (x, i) => actual.slice((i * n + x) * n * n, (i * n + x + 1) * n * n)).flat();
      const product = rows.map((row) => total(row.map((weight, k) => weight * input[k % n][Math.floor(k / n)])));
      const bounds = (precision: Precision): number[] =>
        Array(n * n).fill(n * n * familyWeightBound(asTextbook(network), precision));
      return { ...shared, input, actual: product, printed: rows, bounds };
    }
    case "energy": {
      const [from, before] = [first.request.state as State, Number(first.answer)];
      const bounds = (precision: Precision): number[] => [
        familyEnergyBound(asTextbook(network), from, before, { precision }) +
          familyEnergyBound(asTextbook(network), state, actual[0], { precision }),
      ];
      return { ...shared, from, actual: [actual[0] - before], printed: [[actual[0], before]], bounds };
    }
  }
}

/** The declared program with some changes, and with these terms added to its slope. */
export interface Supposed {
  readonly changes: Changes;
  readonly terms: readonly WeightedTerm[];
}

/** du/dt at one neuron, whose potential is u, in a state. */
type Slope = (v: State) => (x: number, i: number, u: number) => number;

export function productOf(factors: readonly string[], { parameters }: Pick<FamilyNetwork, "parameters">): number {
  return factors.reduce((product, name) => product * parameters[name], 1);
}

function networkOf({ network }: Observation, changes: Changes): FamilyNetwork {
  return changes.network?.(network) ?? network;
}

function slopeOfTerms(observation: Observation, { changes, terms }: Supposed): Slope {
  const network = networkOf(observation, changes);
  const d = normalisedDistances(network);
  const weights = terms.map(({ weight, factors }) => weight * productOf(factors, network));
  return (v) => {
    const around = surroundings(d, v, observation.dynamics);
    return (x, i, u) => terms.reduce((sum, { term }, k) => sum + weights[k] * FIELD_TERMS[term].at(around, x, i, u), 0);
  };
}

function slopeOf(observation: Observation, supposed: Supposed): Slope {
  const field = floatFieldOf(networkOf(observation, supposed.changes));
  const added = slopeOfTerms(observation, supposed);
  const tau = observation.dynamics?.tau ?? Infinity;
  return (v) => {
    const [h, more] = [field.value(v), added(v)];
    return (x, i, u) => h(x, i) - u / tau + more(x, i, u);
  };
}

function transposedIf<Value>(yes: boolean | undefined, values: Matrix<Value>): Matrix<Value> {
  return yes && values.length === values[0].length ? mapGrid(values, (_, x, i) => values[i][x]) : values;
}

function tableauOf({ dynamics, dt }: Observation, changes: Changes): Tableau {
  return changes.tableau?.(dt) ?? TABLEAUX[(dynamics?.integrator ?? "euler") as PotentialIntegrator];
}

/** Whether the answer is linear in the slope. It is not when one stage of a step starts from the slope of another. */
export function isLinear(observation: Observation, changes: Changes): boolean {
  return tableauOf(observation, changes).length === 1;
}

/** The answer of a program with this slope, before any output is cut off at 0 and 1. */
function answerFor(observation: Observation, changes: Changes, slope: Slope): number[] {
  const { op, from = [], dt, u0 } = observation;
  const input = transposedIf(changes.readsTransposed, observation.input);
  const field = (v: State): Matrix => {
    const at = slope(v);
    return mapGrid(v, (_, x, i) => at(x, i, 0));
  };
  const bias = (): Matrix => field(mapGrid(input, () => 0));
  const length = changes.length?.(dt) ?? dt;
  const written = (values: Matrix): number[] => transposedIf(changes.answersTransposed, values).flat();
  switch (op) {
    case "field":
      return written(field(input));
    case "step":
      return written(mapGrid(field(input), (h, x, i) => input[x][i] + (length * h) / (2 * u0)));
    case "advance": {
      const after = advanced(observation, changes, slope, input, length);
      return written(mapGrid(after, (u, x, i) => changes.stored?.(u, input[x][i]) ?? u));
    }
    case "weights": {
      const constant = bias();
      return written(mapGrid(field(input), (h, x, i) => h - constant[x][i]));
    }
    case "energy": {
      const constant = bias();
      const energy = (v: State): number => -totalOver(field(v), (h, x, i) => v[x][i] * (h + constant[x][i])) / 2;
      return [energy(input) - energy(transposedIf(changes.readsTransposed, from))];
    }
  }
}

/** In a sweep, each neuron is predicted from the program's own answers for those before it, so that errors do not grow. */
function advanced(observation: Observation, changes: Changes, slope: Slope, start: Matrix, dt: number): Matrix {
  const { activation, update: declared, u0 } = observation.dynamics as Dynamics;
  const { output = ACTIVATIONS[activation].output, update = declared } = changes;
  const outputs = (u: Matrix): number[][] => mapGrid(u, (value) => output(value, u0));
  const [n, m] = [start.length, start[0].length];
  if (update !== "synchronous") {
    const answered = transposedIf(
      changes.answersTransposed,
      grid(n, m, (x, i) => observation.actual[x * m + i]),
    );
    const [v, after] = [outputs(start), mapGrid(start, Number)];
    for (const [x, i] of sweep(n, m, update)) {
      after[x][i] += dt * slope(v)(x, i, start[x][i]);
      v[x][i] = output(answered[x][i], u0);
    }
    return after;
  }
  const slopes: Matrix[] = [];
  return tableauOf(observation, changes).reduce((u: Matrix, weights) => {
    const at = slope(outputs(changes.staleOutputs ? start : u));
    slopes.push(mapGrid(u, (value, x, i) => at(x, i, value)));
    return mapGrid(start, (value, x, i) => value + dt * total(weights.map((weight, k) => weight * slopes[k][x][i])));
  }, start);
}

export function predict(observation: Observation, supposed: Supposed): number[] {
  const answer = answerFor(observation, supposed.changes, slopeOf(observation, supposed));
  return observation.op === "step" ? answer.map((v) => Math.min(1, Math.max(0, v))) : answer;
}

/** A difference quotient over this share of a potential's scale is right to about as many digits as it loses. */
const PERTURBATION = 1e-7;

/** How much each number of the answer grows with the weight of each of the terms. */
export function sensitivities(observation: Observation, supposed: Supposed, terms: readonly string[]): number[][] {
  const { changes } = supposed;
  const alone = (term: string, weight: number): WeightedTerm => ({ term, weight, factors: [], doubt: 0 });
  const linear = isLinear(observation, changes) ? changes : { ...changes, tableau: () => TABLEAUX.euler };
  const still = answerFor(observation, linear, () => () => 0);
  const now = linear === changes ? undefined : predict(observation, supposed);
  // A large weight keeps the digits of a term whose effect is small beside the potentials.
  const large = 2 ** 60;
  return terms.map((term) => {
    const moved = answerFor(observation, linear, slopeOfTerms(observation, { changes, terms: [alone(term, large)] }));
    const column = moved.map((value, k) => (value - still[k]) / large);
    if (now === undefined || !column.some(Boolean)) return column;
    const small = (PERTURBATION * observation.u0) / Math.max(...column.map(Math.abs));
    const nudged = predict(observation, { changes, terms: [...supposed.terms, alone(term, small)] });
    return nudged.map((value, k) => (value - now[k]) / small);
  });
}
