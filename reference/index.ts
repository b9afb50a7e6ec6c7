/**
 * The exact reference. Numbers enter by their bits and strings as the decimals they spell. Real results are decimal
 * strings, right to `digits` significant digits: 40 unless given.
 */

export {
  advance,
  energy,
  field,
  fieldEntry,
  isStable,
  parameters,
  saddle,
  settle,
  step,
  swap,
  twoOpt,
  weights,
} from "./api.js";
export { divideAndConquer } from "./paper/divide-and-conquer.js";
