/** Solving: `solve`, the reader of instance files, and the errors that every entry point throws. */
export { parseInstance } from "./formats/read-instance.js";
export type { ReadOptions } from "./formats/read-options.js";
export { type ErrorCode, HopfieldError, InputError } from "./model/errors.js";
export type { Instance } from "./model/instance.js";
export type { Network, State, Tour } from "./model/network.js";
export type { Problem } from "./optimized/instance/problem.js";
export type { SolveOptions } from "./optimized/solve.js";
export { solve } from "./optimized/solve.js";
export type { Progress } from "./optimized/trials/progress.js";
export type { Solution } from "./optimized/trials/tally.js";
