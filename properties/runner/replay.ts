// The file that stores the failing inputs of a run, and the plan that tries them again.
import { constant } from "fast-check";
import { z } from "zod";
import { describeIssue } from "../../formats/input/messages.js";
import { InputError } from "../../model/errors.js";
import { asPaperNetwork } from "../../model/families.js";
import type { Network, State } from "../../model/network.js";
import { FLOAT64, validateNetwork, validateState } from "../../model/network.js";
import { isProtocolOp, parseRequest } from "../../protocol/operations.js";
import type { Claim } from "../claim.js";
import { claims } from "../claims/index.js";
import { instanceClaims } from "../claims/instance.js";
import { instanceCaseSchema } from "../generators/instance-case.js";
import type { Operations } from "../operations.js";
import { type Certificate, HELLO, precisionSchema } from "./certificate.js";
import { type CertifyOptions, chooseClaims, type Plan, type PlannedClaim, planRun } from "./plan.js";

export const REPLAY_FORMAT = "hopfield-tsp/replay";

export const replaySchema = z.object({
  format: z.literal(REPLAY_FORMAT),
  formatVersion: z.literal(1),
  /** Of the run that found the failures. A replay draws nothing from it. */
  seed: z.int(),
  precision: precisionSchema,
  /** For the reader only: a replay never starts a command that a file names. */
  subject: z.object({ name: z.string(), command: z.array(z.string()).optional() }),
  failures: z.array(z.object({ claim: z.string(), message: z.string().optional(), input: z.json() })).min(1),
});

/** The inputs on which claims failed. They are stored whole, since a seed would die with its generator. */
export type ReplayFile = z.infer<typeof replaySchema>;

/** Undefined if no claim failed on an input. */
export function replayFileOf({ seed, precision, subject, claims }: Certificate): ReplayFile | undefined {
  const failures = claims.flatMap(({ id, counterexample }) =>
    counterexample && id !== HELLO.id
      ? { claim: id, message: counterexample.message, input: counterexample.input }
      : [],
  );
  if (failures.length === 0) return undefined;
  return replaySchema.parse({ format: REPLAY_FORMAT, formatVersion: 1, seed, precision, subject, failures });
}

export interface ReplayOptions extends Pick<CertifyOptions, "precision" | "claims"> {
  /** Whether the subject will be the built-in solver, which takes an instance of any size. Default: true. */
  readonly builtIn?: boolean;
}

/** A run in which each claim of the file has one case, its stored input. No generator is used. */
export function planReplay(
  replay: ReplayFile,
  { precision = replay.precision, claims: wanted, builtIn = true }: ReplayOptions = {},
): Plan {
  const known = replay.failures[0].claim.startsWith("instance-") ? claimsOn(replay.failures[0].input, builtIn) : claims;
  const kept = wanted && chooseClaims(known, wanted).map(({ id }) => id);
  const failures = replay.failures.filter(({ claim }) => kept?.includes(claim) ?? true);
  if (failures.length === 0) throw new InputError(`it holds no failure of ${kept?.join(" or ")}`);
  const stored = failures.map(({ claim, input }) => pinned(chooseClaims(known, [claim])[0], input));
  return { ...planRun({ seed: replay.seed, runs: 1, precision, claims: stored }), selection: "replay" };
}

/** The failures of one run with `--instance` share their input. */
function claimsOn(input: unknown, builtIn: boolean): Claim[] {
  const { data, error } = instanceCaseSchema.safeParse(input);
  if (error) throw new InputError(describeIssue(error));
  return instanceClaims(data, builtIn);
}

function pinned(claim: Claim, input: unknown): PlannedClaim {
  const networks = networksIn(input);
  // A file that was edited into nonsense must not get the subject blamed for refusing it.
  for (const network of networks) {
    validateRequest({ op: "parameters", network });
    validateNetwork(network, FLOAT64);
  }
  return {
    ...claim,
    weight: 1,
    listed: undefined,
    given: () => constant(input),
    check: (subject, stored, scope) => claim.check(guardRequests(subject), stored, scope),
    minCities: Math.max(claim.minCities ?? 3, citiesIn(input)),
    explicitParameters: networks.some(({ parameters }) => parameters !== undefined),
  };
}

function networksIn(value: unknown): Network[] {
  if (typeof value !== "object" || value === null) return [];
  return "distances" in value && "chains" in value && "C" in value
    ? [asPaperNetwork(value as Network)]
    : Object.values(value).flatMap(networksIn);
}

function citiesIn(value: unknown): number {
  if (typeof value !== "object" || value === null) return 0;
  if ("distances" in value && Array.isArray(value.distances)) return value.distances.length;
  return Object.values(value).reduce((most, item) => Math.max(most, citiesIn(item)), 0);
}

/** The same operations, refusing a request that breaks the protocol before the subject can be blamed for refusing it. */
function guardRequests(operations: Operations): Operations {
  const guarded = Object.entries(operations).map(([op, ask]) => [
    op,
    (request: object) => {
      if (isProtocolOp(op)) validateRequest({ op, ...request });
      return ask(request);
    },
  ]);
  return Object.fromEntries(guarded);
}

function validateRequest(message: object): void {
  const request = parseRequest(message);
  if (!("state" in request)) return;
  const { distances, chains } = request.network;
  validateState(request.state as State, distances.length, distances.length - chains, FLOAT64);
}
