import { expect, it } from "vitest";
import { counterexampleOf, explainFailure } from "../../../properties/runner/explanation.js";
import { network, results } from "../../views/certificate/certificates.js";

const base = { kind: "wrong-answer", message: "Wrong.", request: {}, expected: null, actual: null, input: null };
const explain = (changes) => explainFailure({ ...base, ...changes }).join("\n");

it("gives all that it takes to check a failure on paper", () => {
  expect(
    explain({ ...results.failed.counterexample, diagnosis: "the bias is C·n²", stderr: "one\ntwo" }),
  ).toMatchInlineSnapshot(`
    "The saddle differs.
    Diagnosis: the bias is C·n²

    entry      [3]
    expected   0.15810276679841897
    actual     0.5
    bound      1.2e-15 (the most that rounding could explain)

    request    saddle
    network    4 cities, 2 chains, C = 1
               so A = 4, B = 4.375, D = 0.125, N′ = 5
    distances  0  0  3  8
               0  0  5  4
               3  5  0  0
               8  4  0  0

    expected   0.1581027668  0.1581027668  0.1581027668  0.1581027668

    actual     0.25  0.25  0.25  0.5

    Its standard error ended with:
      one
      two"
  `);
});

it("shows a single value once, explicit parameters, an earlier request, and nothing that was not sent", () => {
  const given = { ...network, chains: 1, parameters: { A: 1, B: 2, D: 3, nPrime: 4 } };
  const state = [[0.1234567890123, 1]];
  expect(
    explain({
      request: { id: 1, op: "energy", network: given, state, settings: { integrator: "euler" } },
      input: { network: given, state, keys: [10, 0] },
      earlier: [{ request: { op: "energy", state: [[0, 1]] }, answer: 7 }],
      expected: "1",
      actual: 2,
      entry: { at: "", expected: "1", actual: "2", bound: 0 },
    }),
  ).toMatchInlineSnapshot(`
    "Wrong.

    expected   1
    actual     2
    bound      0 (the most that rounding could explain)

    request    energy
    network    4 cities, 1 chain, C = 1
               given A = 1, B = 2, D = 3, N′ = 4
    distances  0  0  3  8
               0  0  5  4
               3  5  0  0
               8  4  0  0
    state      0.1234567890123  1
    settings   integrator euler

    It was first asked for energy, with this in place of the above:
    state      0  1
    answer     7"
  `);
});

it("leaves large tables to the JSON", () => {
  const grid = (rows, columns) => Array(rows).fill(Array(columns).fill(0));
  expect(explain({ expected: grid(17, 2), actual: grid(1, 17) }).split("\n\n")).toEqual([
    "Wrong.",
    "expected   (17 × 2 values: the JSON certificate has them)",
    "actual     (1 × 17 values: the JSON certificate has them)",
  ]);
  expect(explain({ expected: grid(16, 16) })).not.toContain("JSON");
});

it("has only its message for a program that fails at hello", () => {
  expect(explain({ kind: "crash", request: { id: 1, op: "hello" } })).toBe("Wrong.");
});

it("shows a malformed answer as it came, and a network that has no parameters", () => {
  const request = { op: "field", network: { distances: [[0]], chains: 0, C: -1 } };
  expect(explain({ kind: "malformed", request, actual: [[1, 22], ["NaN"]] })).toMatchInlineSnapshot(`
    "Wrong.

    request    field
    network    1 cities, 0 chains, C = -1
    distances  0

    actual       1  22
               NaN"
  `);
});

const stored = (more, causes) =>
  counterexampleOf({ kind: "wrong-answer", finding: { message: "Wrong." }, request: {}, input: null, ...more }, causes);

it("stores the confirmed causes, and their texts as one diagnosis", () => {
  const causes = ["One.", "Two."].map((text) => ({ term: "bias", text }));
  expect(stored({}, causes)).toEqual({ ...base, diagnosis: "One. Two.", causes });
  expect(stored({})).toEqual(base);
});

it("stores at most three earlier requests", () => {
  const earlier = (count) => stored({ exchanges: Array(count + 1).fill({ request: { op: "field" } }) }).earlier?.length;
  expect([3, 4].map(earlier)).toEqual([3, undefined]);
});

it.each([
  ["a wrong answer of null", {}, "actual     null"],
  [
    "an earlier request with the same arguments",
    { earlier: [{ request: { op: "field" }, answer: 1 }] },
    "asked for field:",
  ],
  ["a long name", { actual: { averyLongName: 1 } }, "actual     averyLongName 1"],
  [
    "distances that are no network",
    { request: { op: "twoOpt", given: { distances: [[0]], C: 1 } } },
    "given      distances  0",
  ],
  [
    "a network without a matrix",
    { request: { op: "field", network: { distances: "(left out)", chains: 0, C: 1 } } },
    "network    distances  (left out)",
  ],
  ["an empty list", { actual: [] }, "actual     []"],
  ["a list of rows and numbers", { actual: [[1], 2] }, "actual     [[1],2]"],
  ["a list with an object", { actual: [1, { a: 1 }] }, 'actual     [1,{"a":1}]'],
  ["a table with one long row", { actual: [Array(17).fill(0), [0]] }, "(2 × 17 values: the JSON certificate has them)"],
  [
    "a bound that is no number",
    { entry: { at: "[0]", expected: "1", actual: "2", bound: "Infinity" } },
    "bound      Infinity (the",
  ],
])("shows %s", (_, changes, line) => {
  expect(explain(changes)).toContain(line);
});

it("cuts a long text short", () => {
  expect(explain({ actual: "x".repeat(401) })).toMatch(/ x{400}$/);
});
