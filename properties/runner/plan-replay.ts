import { constant } from "fast-check";
import { describeIssue } from "../../formats/describe-issue.js";
import { requestSchema } from "../../formats/protocol/messages.js";
import { InputError } from "../../model/errors.js";
import type { Network } from "../../model/network.js";
import { FLOAT64, validateNetwork } from "../../model/network.js";
import type { Claim } from "../claim.js";
import { claims } from "../claims/index.js";
import { instanceCaseSchema } from "../instance/instance-case.js";
import { instanceClaims } from "../instance/instance-claims.js";
import { chooseClaims } from "./choose-claims.js";
import { guardRequests } from "./guard-requests.js";
import { type CertifyOptions, type Plan, planRun } from "./plan-run.js";
import type { ReplayFile } from "./replay-file.js";
import type { PinnedClaim } from "./why-skipped.js";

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

function pinned(claim: Claim, input: unknown): PinnedClaim {
  const networks = networksIn(input);
  // A file that was edited into nonsense must not get the subject blamed for refusing it.
  for (const network of networks) {
    const { error } = requestSchema.safeParse({ op: "parameters", network });
    if (error) throw new InputError(describeIssue(error));
    validateNetwork(network, FLOAT64);
  }
  return {
    ...claim,
    weight: 1,
    given: () => constant(input),
    check: (subject, stored, scope) => claim.check(guardRequests(subject), stored, scope),
    minCities: Math.max(claim.minCities ?? 3, citiesIn(input)),
    explicitParameters: networks.some(({ parameters }) => parameters !== undefined),
  };
}

function networksIn(value: unknown): Network[] {
  if (typeof value !== "object" || value === null) return [];
  return "distances" in value && "chains" in value && "C" in value
    ? [value as Network]
    : Object.values(value).flatMap(networksIn);
}

function citiesIn(value: unknown): number {
  if (typeof value !== "object" || value === null) return 0;
  if ("distances" in value && Array.isArray(value.distances)) return value.distances.length;
  return Object.values(value).reduce((most, item) => Math.max(most, citiesIn(item)), 0);
}
