import { validateChoice } from "../../model/dynamics.js";
import { InputError } from "../../model/errors.js";
import type { Claim, Precision } from "../claim.js";
import { claims } from "../claims/index.js";
import { type Certificate, precisionSchema, type Shard } from "./certificate.js";
import { chooseClaims } from "./choose-claims.js";
import { versions } from "./versions.js";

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

export interface Plan extends Pick<Certificate, "seed" | "runs" | "precision" | "shard" | "selection" | "versions"> {
  readonly claims: readonly Claim[];
  readonly onProgress: CertifyOptions["onProgress"];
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
