import { expect, it } from "vitest";
import { readResult } from "../../protocol/operations.js";
import { MisshapenResult } from "../../protocol/results.js";

const grid = (rows, columns, value = 0) => Array.from({ length: rows }, () => Array(columns).fill(value));
const network = { distances: grid(4, 4), chains: 1, C: 1 };
const read = (op, result) => readResult(op, op === "twoOpt" ? { distances: grid(4, 4) } : { network }, result);
const parameters = { A: 1, B: "2", C: 3, D: 4, nPrime: 5, dL: 6, dU: 7 };

it.each([
  ["parameters", parameters],
  ["weights", grid(12, 12)],
  ["field", grid(4, 3, "-1.5e-7")],
  ["step", grid(4, 3)],
  ["settle", grid(4, 3)],
  ["saddle", [1, ".5", "5.", "+12.25E+30"]],
  ["saddle", "singular"],
  ["energy", "1e-9999"],
  ["energy", "1".repeat(1500)],
  ["swap", [0, 1, 3, 2]],
  ["twoOpt", [3, 2, 1, 0]],
])("accepts a well-shaped %s", (op, result) => {
  expect(read(op, result)).toEqual(result);
});

it("copies typed arrays into plain ones, and drops what it does not know", () => {
  expect(read("saddle", Float64Array.of(1, 2, 3, 4))).toEqual([1, 2, 3, 4]);
  expect(read("parameters", { ...parameters, extra: 1 })).toEqual(parameters);
});

it.each([
  ["parameters", [1], "result is [1], not an object with A, B, C, D, nPrime, dL, dU"],
  ["parameters", null, "result is null, not an object with A, B, C, D, nPrime, dL, dU"],
  ["parameters", 4, "result is 4, not an object with A, B, C, D, nPrime, dL, dU"],
  ["parameters", { ...parameters, dU: undefined }, "result.dU is undefined, not a finite number"],
  ["weights", grid(16, 16), "result has length 16, not 12, one for each neuron"],
  ["weights", grid(12, 11), "result[0] has length 11, not 12, one for each neuron"],
  ["field", grid(3, 4), "result has length 3, not 4, one for each city"],
  ["field", grid(4, 4), "result[0] has length 4, not 3, one for each position"],
  ["field", [1, 2, 3, 4], "result[0] is 1, not a list of 3, one for each position"],
  ["field", "singular", 'result is "singular", not a list of 4, one for each city'],
  ["step", [...grid(3, 3), [0, Number.POSITIVE_INFINITY, 0]], "result[3][1] is Infinity, not a finite number"],
  ["saddle", [1, 2], "result has length 2, not 4, one for each city"],
  ["energy", null, "result is null, not a finite number (many JSON writers turn NaN and infinity into null)"],
  ["energy", ["1"], 'result is ["1"], not a finite number'],
  ["energy", 1n, "result is 1, not a finite number"],
  ["energy", "0x10", 'result is "0x10", not a finite number'],
  ["energy", "1,5", 'result is "1,5", not a finite number'],
  ["energy", "", 'result is "", not a finite number'],
  ["energy", "1E-10000", 'result has too many digits, or too large an exponent: "1E-10000"'],
  ["energy", "1".repeat(1501), `result has too many digits, or too large an exponent: "${"1".repeat(39)}…`],
  ["swap", ["0", 1, 2, 3], 'result[0] is "0", not the index of a city'],
  ["twoOpt", [1, 2, 3, 4], "result is not a tour: there is no city 4: they run from 0 to 3"],
  ["twoOpt", [0, 1, 2, 3, 0], "result has length 5, not 4, one for each city"],
])("refuses a misshapen %s (%#)", (op, result, message) => {
  expect(() => read(op, result)).toThrow(new MisshapenResult(message));
});
