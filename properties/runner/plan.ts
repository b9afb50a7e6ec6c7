// What a run will try: its options, checked and completed, and its claims.

import { validateChoice } from "../../model/dynamics.js";
import { InputError } from "../../model/errors.js";
import type { Claim, Precision } from "../claim.js";
import { claims } from "../claims/index.js";
import { type Certificate, precisionSchema, type Shard, versions } from "./certificate.js";

/** How deep `certify` goes, and on which claims. */
export interface CertifyOptions {
  /** The same seed gives the same certificate. Default: a random one, which the certificate records. */
  readonly seed?: number;
  /** The depth: a claim of weight w tries ceil(runs · w) cases. Default: 100. */
  readonly runs?: number;
  /** The claims to try, as ids or as claims of your own. Default: all of the package's. */
  readonly claims?: readonly (string | Claim)[];
  /** The arithmetic whose rounding the subject is allowed. Default: `"float64"`. */
  readonly precision?: Precision;
  /** Tries every `count`-th case only, starting with case number `index`, from 1. It needs a seed. */
  readonly shard?: Shard;
  /** Called before each case. It may throw, to end the run. */
  readonly onProgress?: (progress: Progress) => void;
}

export interface Progress {
  readonly claim: string;
  /** From 1. */
  readonly claimNumber: number;
  readonly claims: number;
  /** From 1. */
  readonly caseNumber: number;
  readonly cases: number;
}

export const DEFAULT_RUNS = 100;

/** A claim whose only input is a stored one may give the penalty weights outright. */
export interface PlannedClaim extends Claim {
  readonly explicitParameters?: boolean;
}

export interface Plan extends Pick<Certificate, "seed" | "runs" | "precision" | "shard" | "selection" | "versions"> {
  readonly claims: readonly PlannedClaim[];
  /** Whether the claims are a whole list, of which those about another model than the subject's are left out. */
  readonly wholeList?: boolean;
  readonly onProgress: CertifyOptions["onProgress"];
  /** Told how long each claim took, which the certificate does not hold. */
  readonly onClaim?: (id: string, seconds: number) => void;
}

/** Checks the options and fills in their defaults, before any subject is started. */
export function planRun(options: CertifyOptions): Plan {
  validate(options);
  const { seed = Math.floor(Math.random() * 2 ** 31), runs = DEFAULT_RUNS, precision = "float64" } = options;
  const { shard, onProgress } = options;
  const selection = options.claims === undefined ? "all" : "chosen";
  const chosen = chooseClaims(claims, options.claims ?? claims);
  return { seed, runs, precision, shard, selection, versions: versions(), claims: chosen, onProgress };
}

function validate({ seed, runs, precision, shard }: CertifyOptions): void {
  if (seed !== undefined && !Number.isSafeInteger(seed)) {
    throw new InputError(`the seed must be a whole number, not ${seed}`);
  }
  if (runs !== undefined && !isCount(runs)) throw new InputError(`runs must be a whole number from 1, not ${runs}`);
  validateChoice("the precision", precision, precisionSchema.options);
  if (shard === undefined) return;
  if (!isCount(shard.index) || !isCount(shard.count) || shard.index > shard.count) {
    throw new InputError(`there is no shard ${shard.index}/${shard.count}: shards of N run from 1/N to N/N`);
  }
  if (seed === undefined) throw new InputError("a shard needs a seed, the same for every shard of the run");
}

function isCount(value: number): boolean {
  return Number.isSafeInteger(value) && value >= 1;
}

/** The claims wanted, once each: those of `known` in its order, then the caller's own. */
export function chooseClaims(known: readonly Claim[], wanted: readonly (string | Claim)[]): Claim[] {
  const chosen = new Set(wanted.map((item) => (typeof item === "string" ? claimNamed(known, item) : item)));
  return [...new Set([...known.filter((claim) => chosen.has(claim)), ...chosen])];
}

function claimNamed(known: readonly Claim[], id: string): Claim {
  const claim = known.find((candidate) => candidate.id === id);
  if (claim !== undefined) return claim;
  const ids = known.map((candidate) => candidate.id);
  const near = nearest(ids, id.toLowerCase());
  const advice = near.length > 0 ? `Did you mean ${near.join(" or ")}?` : `The claims are ${ids.join(", ")}.`;
  throw new InputError(`there is no claim "${id}". ${advice}`);
}

/** The ids that hold the word, or else those that share the most pairs of letters with it, if that is half or more. */
function nearest(ids: readonly string[], word: string): string[] {
  const holders = ids.filter((id) => id.includes(word));
  if (holders.length > 0) return holders;
  const pairs = Array.from(word.slice(1), (_, i) => word.slice(i, i + 2));
  const scores = ids.map(
    (id) => (2 * pairs.filter((pair) => id.includes(pair)).length) / (pairs.length + id.length - 1),
  );
  const best = Math.max(0.5, ...scores);
  return ids.filter((_, i) => scores[i] === best);
}
