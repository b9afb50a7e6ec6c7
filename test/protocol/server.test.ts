import { expect, it } from "vitest";
import { HopfieldError, InputError } from "../../model/errors.js";
import { PROTOCOL_OPS } from "../../protocol/operations.js";
import { answerLine } from "../../protocol/server.js";

const limits = Object.fromEntries(PROTOCOL_OPS.map((op) => [op, 6]));
const grid = (n) => Array.from({ length: n }, () => Array(n).fill(1));
const network = { distances: grid(3), chains: 0, C: 1 };
const ask = (request, answer = () => [1, 2, 3]) =>
  answerLine(
    { name: "toy", features: ["x"], maxCities: 5, limits, answer },
    { text: typeof request === "string" ? request : JSON.stringify(request), ended: true },
  );
const saddle = (changes) => ({ id: 1, op: "saddle", network: { ...network, ...changes } });

it("says hello", async () => {
  expect(await ask({ id: "a", op: "hello" })).toEqual({
    id: "a",
    result: { name: "toy", protocol: 1, ops: PROTOCOL_OPS, features: ["x"], maxCities: 5, limits },
  });
});

it("answers, and repeats the id", async () => {
  expect(await ask({ ...saddle({ C: `1.${"0".repeat(250)}e400` }), id: 0, note: "x" })).toEqual({
    id: 0,
    result: [1, 2, 3],
  });
  expect(await ask({ ...saddle(), id: undefined })).toEqual({ id: null, result: [1, 2, 3] });
  expect(await ask({ ...saddle(), id: "e999" })).toEqual({ id: "e999", result: [1, 2, 3] });
  expect(await ask(saddle({ distances: grid(6) }), () => grid(6)[0])).toHaveProperty("result");
});

it.each([
  ["nonsense", null, "invalid", 'this line is not JSON: "nonsense"'],
  ["[1]", null, "invalid", "a request must be a JSON object"],
  ["null", null, "invalid", "a request must be a JSON object"],
  ["7", null, "invalid", "a request must be a JSON object"],
  [{ id: 1 }, 1, "invalid", 'a request needs an "op"'],
  [{ id: {}, op: "hello" }, null, "invalid", "id: "],
  [{ id: 1, op: "constructor" }, 1, "unsupported", 'no operation "constructor": they are hello, parameters, weights'],
  [{ id: 1, op: "saddle" }, 1, "invalid", "network: missing (expected object)"],
  [
    saddle({ distances: [[0, "NaN"]] }),
    1,
    "invalid",
    "network.distances[0][1]: expected a finite number, or a decimal",
  ],
  [saddle({ distances: "1234567" }), 1, "invalid", "network.distances: expected array"],
  [
    '{"id":1,"op":"saddle","network":{"distances":[],"chains":0,"C":1e999}}',
    1,
    "invalid",
    "network.C: expected a finite",
  ],
  [saddle({ chains: 0.5 }), 1, "invalid", "network.chains: "],
  [saddle({ paramaters: {} }), 1, "invalid", "paramaters"],
  [saddle({ distances: Array(7).fill("unread") }), 1, "too-large", "saddle takes at most 6 cities, not 7"],
  [{ id: 1, op: "twoOpt", distances: grid(7) }, 1, "too-large", "twoOpt takes at most 6 cities, not 7"],
  [{ ...saddle(), op: "swap" }, 1, "invalid", "swap takes 4 cities, not 3"],
  [saddle({ C: "1e-401" }), 1, "too-large", 'a decimal may have 256 characters and an exponent of ±400: "1e-401"'],
  [saddle({ distances: [["1".repeat(257)]] }), 1, "too-large", "a decimal may have 256 characters"],
])("refuses %j", async (request, id, code, message) => {
  expect(await ask(request)).toEqual({ id, error: { code, message: expect.stringContaining(message) } });
});

it("refuses a line that is too long", async () => {
  expect(await answerLine({}, "too-long")).toEqual({
    id: null,
    error: { code: "too-large", message: "a line may have 33554432 characters" },
  });
});

it.each([
  [() => "singular", "singular", "Proposition 1's matrix is singular"],
  [() => Promise.reject(new InputError("too many chains")), "invalid", "too many chains"],
  [() => Promise.reject(new HopfieldError("not-settled", "it cycles")), "unsupported", "it cycles"],
  [
    () => [1, 2, 1 / 0],
    "unsupported",
    "the engine could not answer: Error: result[2] is Infinity, not a finite number",
  ],
])("turns the engine's trouble into one of the four codes (%#)", async (answer, code, message) => {
  expect(await ask(saddle(), answer)).toEqual({ id: 1, error: { code, message } });
});
