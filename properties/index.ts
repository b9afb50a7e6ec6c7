/** fast-check, in the version that the claims run on. Build the generator of a claim of your own from it. */
export * as fc from "fast-check";
export { type Claim, claim, type Precision, type Scope } from "./claim.js";
export { claims } from "./claims/index.js";
export type { NetworkConstraints } from "./generators/networks.js";
export { networks, networksWithStates } from "./generators/networks.js";
export { swaps } from "./generators/swaps.js";
export { tours } from "./generators/tours.js";
export { broken, HELD, type Outcome, undecided } from "./outcome.js";
export type { Certificate, ClaimResult, Counterexample } from "./runner/certificate.js";
export { assertCertified, certify } from "./runner/certify.js";
export type { CertifyOptions } from "./runner/plan.js";
export type { Subject } from "./subject.js";
