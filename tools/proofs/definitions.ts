/** The parts of the reference that the proofs are about. `symbolic.ts` loads them a second time, over terms. */

export * from "../../reference/arithmetic.js";
export * from "../../reference/extensions/families.js";
export * from "../../reference/paper/dynamics.js";
export * from "../../reference/paper/energy.js";
export * from "../../reference/paper/parameters.js";
export * from "../../reference/paper/saddle.js";
export * from "../../reference/paper/tours.js";
