import { describe, expect, it } from "vitest";
import { checkFastStep, checkModes, withoutShare } from "../../../properties/compare/fast-step.js";
import { floatNetwork } from "../../../properties/compare/float-network.js";
import { fastCases } from "../../../properties/generators/fast-cases.js";
import { optimizedSubject } from "../../../properties/subjects/optimized-subject.js";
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
