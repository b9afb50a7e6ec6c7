import { describe, expect, it, vi } from "vitest";
import { checkFastStep, checkModes, kernelDidNotRun, withoutShare } from "../../../properties/compare/fast-step.js";
import { floatNetwork } from "../../../properties/compare/float-network.js";
import { fastCases } from "../../../properties/generators/fast-cases.js";
import { optimizedSubject } from "../../../properties/subjects/optimized-subject.js";
import { entering, irregular, matrix } from "../../reference/examples.js";
import { falsified, firstCase, said } from "./falsifying.js";

const [given] = firstCase(fastCases(() => [{ positions: 33, chains: 0 }])).cases;
const MISSTATED = "Compression was not stated exactly when it was asked for.";

async function stepWith(product) {
  const request = { ...given, stretch: 0.5, path: { engine: "kernel", product } };
  const step = await optimizedSubject.fastStep(request);
  return { step, outcome: (change = (_) => {}) => checkFastStep(request, falsified(step, change)) };
}

describe.each(["dense", "compressed"])("a step with the %s product", async (product) => {
  const { outcome } = await stepWith(product);

  it("holds as it was taken, with a share of its bounds", () => {
    expect(outcome()).toEqual({ kind: "held", share: expect.any(Number) });
  });

  it("is undecided if the kernel did not run", () => {
    const reason = "the kernel did not run, because memory is short";
    expect(outcome((s) => (s.whyJavaScript = "memory is short"))).toEqual({ kind: "undecided", reason });
  });

  it.each([
    [MISSTATED, (s) => (s.compressed = s.compressed ? undefined : {})],
    ["The field[2][1]", (s) => (s.field[2][1] *= 1 + 1e-9)],
    ["The count.interior", (s) => s.interior++],
    ["The count.released", (s) => s.released++],
    ["1/dt", (s) => (s.dt *= 1 + 1e-8)],
    ["1/dt", (s) => (s.dt *= 1 - 1e-8)],
    ["The state[4][5]", (s) => (s.state[4][5] += 1e-13)],
    ["The greatest change", (s) => (s.change += 1e-14)],
    ["The count after the move.interior", (s) => s.next.interior++],
    ["The cached field[4][5]", (s) => (s.cachedField[4][5] *= 1 + 1e-9)],
  ])("is broken with the words: %s", (words, change) => {
    expect(said(outcome(change)).slice(0, words.length)).toBe(words);
  });
});

describe("compressed distances", async () => {
  const { step, outcome } = await stepWith("compressed");

  it.each([
    ["The rank", "rank"],
    ["The stated greatest error", "maxError"],
    ["The stated mean error", "rmsError"],
  ])("are broken with the words: %s", (words, name) => {
    expect(said(outcome((s) => (s.compressed[name] *= 1 + 1e-9))).slice(0, words.length)).toBe(words);
  });

  it("must come from the leading modes", () => {
    const network = floatNetwork(given.network);
    const halved = falsified(step.compressed, (c) => (c.weights = c.weights.map((weight) => weight / 2)));
    expect(said(checkModes(network, step.compressed))).toBe("held");
    expect(said(checkModes(network, halved))).toBe("The modes are not the leading ones.");
  });
});

it("leaves the share of an approximation's bound out of the worst error", () => {
  expect(withoutShare({ kind: "held", share: 0.9 })).toEqual({ kind: "held" });
  expect(withoutShare({ kind: "undecided", reason: "r" })).toEqual({ kind: "undecided", reason: "r" });
});

it("a kernel that does not load is a fault, unless SIMD really is missing", () => {
  const why = "WebAssembly with SIMD is not available here";
  expect(kernelDidNotRun(why).finding).toEqual({
    message: "The kernel did not load, although WebAssembly with SIMD is available here.",
    expected: "the kernel",
    actual: why,
  });
  vi.stubGlobal("WebAssembly", undefined);
  const outcome = kernelDidNotRun(why);
  vi.unstubAllGlobals();
  expect(outcome.kind).toBe("undecided");
});

it.each([
  ["nothing moves", entering(4, [0, 1, 2, 3])],
  ["a neuron reaches 1", entering(4, [0, 1, 2, 3]).with(0, [0.9, 0, 0, 0])],
])("a step holds in which %s", async (_, state) => {
  const request = { network: irregular(4, 0), state, stretch: 8, path: { engine: "js", product: "dense" } };
  expect(said(checkFastStep(request, await optimizedSubject.fastStep(request)))).toBe("held");
});

it("the modes of compression, without the constant, may leave twice what the best so many do", () => {
  // The eigenvalues are ±4 and ±3, so the best single mode leaves √34, and no mode at all √50.
  const net = { d: matrix(4, 4, (x, y) => ((x ^ 1) === y ? 8 - 2 * (x >> 1) : 0)), D: 0.5 };
  const leaving = (weight) =>
    checkModes(net, {
      basis: [
        [1, 0, 0, 0],
        [1, 1, 1, 1],
      ],
      weights: [weight, 100],
    });
  expect(said(leaving(9))).toBe("held");
  const { expected, actual } = leaving(10).finding;
  expect([Number(expected.replace("at most ", "")), actual]).toEqual([
    expect.closeTo(Math.sqrt(136), 9),
    Math.sqrt(150),
  ]);
});
