// One test vector: a request, the right answer, and the rule by which another answer is judged.
import { z } from "zod";
import { FAMILIES } from "../../model/families.js";
import type { Network, Real, State, Tour } from "../../model/network.js";
import { readResult } from "../../protocol/operations.js";
import { MisshapenResult } from "../../protocol/results.js";
import { DECIMAL_PATTERN, methodShape } from "../../protocol/values.js";
import { exact } from "../../reference/arithmetic.js";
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

const sizes = { dt: z.number(), u0: z.number() };

/** The protocol's requests, with numbers only. */
const paperRequest = z.discriminatedUnion("op", [
  z.object({ op: z.enum(["parameters", "weights", "saddle", "swap"]), network }),
  z.object({ op: z.enum(["field", "energy", "settle"]), network, state: matrix }),
  z.object({ op: z.literal("step"), network, state: matrix, ...sizes }),
  z.object({ op: z.literal("twoOpt"), distances: matrix, tour }),
]);

const familyNetwork = z.strictObject({
  distances: matrix,
  coordinates: matrix.optional(),
  chains: z.int().nonnegative(),
  C: z.number().optional(),
  family: z.enum(FAMILIES),
  normalise: z.union([z.enum(["none", "max"]), z.number()]).optional(),
  parameters: z.record(z.string(), z.number()),
});
const familyRequest = z.discriminatedUnion("op", [
  z.object({ op: z.literal("weights"), network: familyNetwork }),
  z.object({ op: z.enum(["field", "energy"]), network: familyNetwork, state: matrix }),
  z.object({ op: z.literal("step"), network: familyNetwork, state: matrix, ...sizes }),
  z.object({
    op: z.literal("advance"),
    network: familyNetwork,
    potentials: matrix,
    dynamics: z.strictObject({ ...methodShape, ...sizes, tau: z.number().nullable() }),
  }),
]);

function shaped<Entry extends z.ZodType>(entry: Entry): z.ZodType<Shaped<z.infer<Entry>>> {
  return z.union([entry, z.array(entry), z.array(z.array(entry)), z.record(z.string(), entry)]);
}
export type Shaped<Entry> = Entry | Entry[] | Entry[][] | Record<string, Entry>;

const heading = {
  id: z.int().positive().describe("Also the id of the request, and of its reply."),
  hunts: z.string().describe("A key of `mistakes`: a program with that mistake fails this vector."),
  request: z.union([paperRequest, familyRequest]),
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
  z
    .object({
      ...heading,
      rule: z.literal("difference"),
      from: heading.id.describe("The id of another vector."),
      expected: z.string().regex(DECIMAL_PATTERN),
      allowed: z.number().nonnegative(),
      relative: z.number().nonnegative(),
    })
    .describe(
      "With a the result, and b the result for `from`, a − b is within allowed + relative·(|a| + |b|) of `expected`.",
    ),
]);

export type TestVector = z.infer<typeof vectorSchema>;
export type PaperRequest = z.infer<typeof paperRequest>;
export type FamilyRequest = z.infer<typeof familyRequest>;

/** No gain in a vector is below rounding, so none is excused. */
const STRICT: Scope = { precision: "float64", maxCities: 12, explicitParameters: true, builtIn: true };

/**
 * Judges a result by what the vector itself holds, so that a stored file grades the same for ever. `other` is the
 * well-formed result for the vector that a difference is taken from.
 */
export function checkAnswer(vector: TestVector, result: unknown, other?: unknown): Outcome {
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
  if (vector.rule === "difference") {
    const [here, there] = [actual, other].map((energy) => exact(energy as Real));
    const bound = vector.allowed + vector.relative * Number(here.abs().plus(there.abs()));
    const what = `The change in energy from vector ${vector.from} to this one`;
    return allWithin(what, Number(here.minus(there)), vector.expected, Number.isFinite(bound) ? bound : 0);
  }
  if (vector.rule === "any-tour") {
    const ends = isNearATour(request.network as Network, actual as State<Real>, vector.allowed);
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
