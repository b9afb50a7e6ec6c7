import { MisshapenResult, readResult } from "../../formats/protocol/read-result.js";
import type { Network, Real, State, Tour } from "../../model/network.js";
import { asVector, tourOf } from "../../reference/paper/energy.js";
import { exactNetwork } from "../../reference/paper/parameters.js";
import { allWithin, type Nested } from "../all-within.js";
import { mapGrid } from "../bounds/grid.js";
import { checkTwoOptimal } from "../checks/check-two-optimal.js";
import type { Scope } from "../claim.js";
import { broken, HELD, type Outcome } from "../outcome.js";
import type { TestVector } from "./vector-file.js";

/** No gain in a vector is below rounding, so none is excused. */
const STRICT: Scope = { precision: "float64", maxCities: 12, explicitParameters: true, builtIn: true };

/** Judges a result by what the vector itself holds, so that a stored file grades the same for ever. */
export function judgeAnswer(vector: TestVector, result: unknown): Outcome {
  const { request } = vector;
  let actual: unknown;
  try {
    actual = readResult(request.op, request, result);
  } catch (error) {
    if (!(error instanceof MisshapenResult)) throw error;
    return broken(`The answer to ${request.op} is malformed: ${error.message}.`, vector.expected, result);
  }
  if (actual === "singular") return broken("Proposition 1's matrix is far from singular.", vector.expected, actual);
  if (request.op === "twoOpt") return checkTwoOptimal(request, actual as Tour, STRICT);
  if (vector.rule === "any-tour") {
    const ends = isNearATour(request.network, actual as State<Real>, vector.allowed);
    return ends ? HELD : broken("The run did not end on a tour.", "a tour", actual);
  }
  const outcome = allWithin(request.op, actual as Nested<Real>, vector.expected, vector.allowed);
  const misses: Record<string, string> = {
    swap: "The shorter reconnection must win, and [0,1,2,3] on a tie: compare d12 + d03 with d02 + d13.",
    settle: "The run did not end on the tour that it started by.",
  };
  return outcome.kind === "broken" && request.op in misses
    ? broken(misses[request.op], vector.expected, actual)
    : outcome;
}

export function isNearATour(network: Network, state: State<Real>, allowed: number): boolean {
  const net = exactNetwork(network);
  const vertex = mapGrid(state, (v) => Number(Number(v) > 0.5));
  return allWithin("", state, vertex, allowed).kind === "held" && tourOf(net, asVector(net, vertex)) !== undefined;
}
