// One test vector: a request, the right answer, and the rule by which another answer is judged.
import { z } from "zod";
import type { Network, Real, State, Tour } from "../../model/network.js";
import { readResult } from "../../protocol/operations.js";
import { MisshapenResult } from "../../protocol/results.js";
import { DECIMAL_PATTERN } from "../../protocol/values.js";
import { asVector, tourOf } from "../../reference/paper/energy.js";
import { exactNetwork } from "../../reference/paper/parameters.js";
import type { Scope } from "../claim.js";
import { checkTwoOptimal } from "../compare/tours.js";
import { allWithin, type Nested } from "../compare/within.js";
import { mapGrid } from "../grid.js";
import { broken, HELD, type Outcome } from "../outcome.js";

const matrix = z.array(z.array(z.number()));
const tour = z.array(z.int().nonnegative());
const network = z.strictObject({
  distances: matrix,
  chains: z.int().nonnegative(),
  C: z.number(),
  parameters: z.strictObject({ A: z.number(), B: z.number(), D: z.number(), nPrime: z.number() }).optional(),
});

/** The protocol's requests, with numbers only. */
const request = z.discriminatedUnion("op", [
  z.object({ op: z.enum(["parameters", "weights", "saddle", "swap"]), network }),
  z.object({ op: z.enum(["field", "energy", "settle"]), network, state: matrix }),
  z.object({ op: z.literal("step"), network, state: matrix, dt: z.number(), u0: z.number() }),
  z.object({ op: z.literal("twoOpt"), distances: matrix, tour }),
]);

function shaped<Entry extends z.ZodType>(entry: Entry): z.ZodType<Shaped<z.infer<Entry>>> {
  return z.union([entry, z.array(entry), z.array(z.array(entry)), z.record(z.string(), entry)]);
}
export type Shaped<Entry> = Entry | Entry[] | Entry[][] | Record<string, Entry>;

const heading = {
  id: z.int().positive().describe("Also the id of the request, and of its reply."),
  hunts: z.string().describe("A key of `mistakes`: a program with that mistake fails this vector."),
  request,
};
export const vectorSchema = z.discriminatedUnion("rule", [
  z
    .object({
      ...heading,
      rule: z.literal("within"),
      expected: shaped(z.string().regex(DECIMAL_PATTERN)),
      allowed: shaped(z.number().nonnegative()),
    })
    .describe("Each entry is within `allowed` of `expected`. One number may stand for all the allowed errors."),
  z
    .object({ ...heading, rule: z.literal("equal"), expected: tour, allowed: z.literal(0) })
    .describe("The result is `expected`."),
  z
    .object({ ...heading, rule: z.literal("two-optimal"), expected: tour, allowed: z.literal(0) })
    .describe("The result is 2-optimal and no longer than the request's tour. `expected` is Algorithm 1's."),
  z
    .object({ ...heading, rule: z.literal("any-tour"), expected: z.null(), allowed: z.number().nonnegative() })
    .describe("Each entry is within `allowed` of a state that is a tour, whichever."),
]);

export type TestVector = z.infer<typeof vectorSchema>;
export type VectorRequest = z.infer<typeof request>;

/** No gain in a vector is below rounding, so none is excused. */
const STRICT: Scope = { precision: "float64", maxCities: 12, explicitParameters: true, builtIn: true };

/** Judges a result by what the vector itself holds, so that a stored file grades the same for ever. */
export function checkAnswer(vector: TestVector, result: unknown): Outcome {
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
