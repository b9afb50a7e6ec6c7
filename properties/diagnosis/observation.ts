// A request and a program's answer, and whether a supposed program would have given that answer.

import { asPaperNetwork } from "../../model/families.js";
import type { Network, State } from "../../model/network.js";
import type { Exchange } from "../cause.js";
import type { Precision } from "../claim.js";
import { energyBound } from "../compare/energy.js";
import { fieldBound, weightBound } from "../compare/field.js";
import { floatNetwork } from "../compare/float-network.js";
import { saddleBound } from "../compare/saddle.js";
import { gamma, ROUNDINGS_IN_A_TERM } from "../compare/within.js";
import { type ArithmeticOperation, denseSubject, type ModelTerms } from "../mutants/model-terms.js";
import { answerOf } from "../mutants/mutant.js";
import { type Printing, printingError } from "./printing.js";

export type ArithmeticRequest = {
  readonly op: ArithmeticOperation;
  readonly network: Network;
  readonly state?: State;
  readonly dt?: number;
  readonly u0?: number;
};

/** An exchange with its answer as one list of numbers. */
export interface Observation {
  readonly request: ArithmeticRequest;
  /** Undefined if the program gave no numbers. */
  readonly actual: readonly number[] | undefined;
  /** The rounding error that each entry of a right answer can have. */
  bounds(precision: Precision): readonly number[];
}

/** The exchange must be one of an arithmetic operation, on a network of the paper. */
export function observe({ request: sent, answer }: Exchange): Observation {
  const given = sent as unknown as ArithmeticRequest;
  const request = { ...given, network: asPaperNetwork(given.network) };
  const actual = entriesOf(answer);
  const known: Partial<Record<Precision, number[]>> = {};
  return { request, actual, bounds: (precision) => (known[precision] ??= boundsOf(request, actual ?? [], precision)) };
}

/** The answer of a program with these terms, or undefined if it has none: a transposed state has to be square. */
export function predict(changes: Partial<ModelTerms>, request: ArithmeticRequest): number[] | undefined {
  if (changes.transposed !== undefined && request.state !== undefined && request.network.chains > 0) return undefined;
  return entriesOf(answerOf(denseSubject(changes), request)) ?? [];
}

function entriesOf(answer: unknown): number[] | undefined {
  if (answer === undefined) return undefined;
  const named = typeof answer === "object" && !Array.isArray(answer);
  const values = named
    ? Object.entries(Object(answer))
        .sort()
        .map(([, value]) => value)
    : [answer].flat(2);
  const entries = values.map(Number);
  return entries.every(Number.isFinite) ? entries : undefined;
}

function boundsOf(request: ArithmeticRequest, actual: readonly number[], precision: Precision): number[] {
  const { op, state = [], dt = 0, u0 = 1 } = request;
  const network = floatNetwork(request.network);
  const everywhere = (bound: number): number[] => actual.map(() => bound);
  // In single precision, the bounds that hold for any program are too wide to tell one mistake from another.
  const scope = { precision, builtIn: precision === "float32" };
  switch (op) {
    case "parameters":
      return actual.map((value) => gamma(8, precision) * Math.abs(value));
    case "weights":
      return everywhere(weightBound(network, precision));
    case "energy":
      return everywhere(energyBound(network, state, scope));
    case "saddle":
      return everywhere(saddleBound(network, scope));
    case "field":
      return fieldBound(network, state, precision).flat();
    case "step":
      return fieldBound(network, state, precision)
        .flat()
        .map((bound) => (bound * dt) / u0 + gamma(ROUNDINGS_IN_A_TERM, precision));
  }
}

/** What may lie between a prediction and an answer that bears it out. */
export interface Noise {
  readonly precision: Precision;
  readonly printing?: Printing;
}

/**
 * Both sides round. A wrong formula's terms can also be far larger than the right one's, for which the bounds hold,
 * and its saddle far worse conditioned. This tolerance only chooses among explanations: it passes nothing.
 */
export function agrees(
  observation: Observation,
  predicted: readonly number[],
  noise: Noise,
  mistaken: boolean,
): boolean {
  const { request, actual } = observation;
  if (actual?.length !== predicted.length) return false;
  const bounds = observation.bounds(noise.precision);
  const largest = request.op === "parameters" ? 0 : predicted.reduce((max, value) => Math.max(max, Math.abs(value)), 0);
  const slack = mistaken ? largest * (request.op === "saddle" ? 1e-9 : 1e-12) : 0;
  return actual.every(
    (value, k) => Math.abs(value - predicted[k]) <= 2 * bounds[k] + slack + printingError(value, noise.printing),
  );
}

/** Whether each number of the answer is one of single precision, as far as its printed digits show. */
export function isSingle({ actual = [] }: Observation, printing: Printing | undefined): boolean {
  return actual.every((value) => Math.abs(Math.fround(value) - value) <= printingError(value, printing));
}
