import { DEFAULT_C, validateFloat64C } from "../../model/dynamics.js";
import type { Instance } from "../../model/instance.js";
import { instanceClaims } from "../claims/instance.js";
import { instanceCase, MAX_INSTANCE_CITIES } from "../generators/instance-case.js";
import { chainNetworkOf } from "../generators/instance-network.js";
import { type CertifyOptions, chooseClaims, type Plan, planRun } from "./plan.js";

export interface InstanceOptions extends Pick<CertifyOptions, "seed" | "precision" | "claims"> {
  /** Default: 1e-5. */
  readonly C?: number;
  /** Whether the subject will be the built-in solver, which takes any size. */
  readonly builtIn: boolean;
}

/** A run of the claims about one instance, at its full size. */
export function planInstance(instance: Instance, { C = DEFAULT_C, builtIn, ...options }: InstanceOptions): Plan {
  validateFloat64C(C);
  // It refuses an instance that is too large, or that makes no network.
  chainNetworkOf(instance, MAX_INSTANCE_CITIES);
  const plan = planRun({ seed: options.seed, precision: options.precision, claims: [] });
  const known = instanceClaims(instanceCase(instance, C, plan.seed), builtIn);
  const claims = chooseClaims(known, options.claims ?? known);
  return { ...plan, claims, wholeList: options.claims === undefined };
}
