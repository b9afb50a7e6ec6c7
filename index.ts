/** Solving: `solve`, the reader of instance files, and the errors that every entry point throws. */

export type { ReadOptions } from "./formats/input/reading.js";
export { parseInstance } from "./formats/instance.js";
export { type ErrorCode, HopfieldError, InputError } from "./model/errors.js";
export type { Dynamics, FamilyNetwork, Model } from "./model/families.js";
export type { Instance } from "./model/instance.js";
export type { Network, State, Tour } from "./model/network.js";
export type { Problem } from "./optimized/instance/problem.js";
export type { SolveOptions } from "./optimized/solve.js";
export { solve } from "./optimized/solve.js";
export type { Progress } from "./optimized/trials/progress.js";
export type { Solution } from "./optimized/trials/tally.js";
