/** The Float64 network, one operation at a time, on plain arrays. Each checks its input and throws `InputError`. */
export { swap, threeOpt, twoOpt } from "./api.js";
export { energy, field, parameters, saddle, settle, step, weights } from "./network/api.js";
