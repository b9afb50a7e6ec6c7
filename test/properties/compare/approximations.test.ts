import { describe, expect, it } from "vitest";
import {
  checkApproximateStep,
  checkJump,
  checkLeadingModes,
  missedShares,
} from "../../../properties/compare/approximations.js";
import { fastCases, jumpCases, smoothCases } from "../../../properties/generators/fast-cases.js";
import { optimizedSubject } from "../../../properties/subjects/optimized-subject.js";
import { matrix } from "../../reference/examples.js";
import { falsified, firstCase, said } from "./falsifying.js";

const scaled = (row, factor) => row.map((value) => value * factor);

it("finds the share of each block of 32 positions that lies outside the modes", () => {
  const w = [Array(33).fill(3), [...Array(32).fill(4), 0]];
  expect(missedShares(w, [[1, 0]])).toEqual([expect.closeTo(0.8, 14), 0]);
});

describe.each([
  ["in integers", firstCase(fastCases(() => [{ positions: 33, chains: 0 }])).cases[0], 0],
  ["through the modes", firstCase(smoothCases()).cases[0], 1],
])("a step with products %s", async (_, given, kappa) => {
  const request = { ...given, path: { engine: "kernel", product: "approximate", kappa } };
  const step = await optimizedSubject.fastStep(request);
  const verdict = (change) => said(checkApproximateStep(request, falsified(step, change)));

  it("holds as it was taken", () => {
    expect(verdict(() => {})).toBe("held");
    expect(step.approximated[kappa ? "byModes" : "byIntegers"]).toBeGreaterThan(0);
  });

  it("is undecided if the kernel did not run", () => {
    expect(verdict((s) => (s.whyJavaScript = "memory is short"))).toBe("undecided");
  });

  it.each([
    ["The products were not approximated", (s) => (s.approximated = undefined)],
    ["The product of two modes", ({ approximated: { modes } }) => (modes[3] = scaled(modes[3], 1 + 1e-9))],
    ["The product of two modes", ({ approximated: { modes } }) => modes.push(modes[0].map((_, x) => +(x === 0)))],
    ["The count of blocks.byModes", (s) => s.approximated.byModes++],
    ["The count of blocks.byIntegers", (s) => s.approximated.byIntegers++],
    ["The field[2][1]", (s) => (s.field[2][1] *= 1 + 1e-3)],
    ["The curvature", (s) => (s.approximated.curvature *= 1.01)],
    ["The state[4][5]", (s) => (s.state[4][5] += 1e-9)],
    ["The cached field[4][5]", (s) => (s.cachedField[4][5] += 0.02 * Math.abs(s.cachedField[4][5]) + 1e-9)],
    ["The stated error", (s) => (s.approximated.drift = 1000 * s.approximated.drift)],
    ["Beyond its stated error, the cached field", (s) => (s.approximated.drift /= 3)],
  ])("is broken with the words: %s", (words, change) => {
    expect(verdict(change).slice(0, words.length)).toBe(words);
  });
});

describe("a jump", async () => {
  const [request] = firstCase(jumpCases()).cases;
  const trace = await optimizedSubject.jump(request);
  const verdict = (change, asked = request) => said(checkJump(asked, falsified(trace, change)));

  it("holds as it was made", () => {
    expect(verdict(() => {})).toBe("held");
  });

  it.each([
    ["The product of two modes", ({ modes }) => (modes[1] = scaled(modes[1], 1 + 1e-9))],
    ["The part of √g′ outside the modes", (t) => t.modes.shift()],
    ["The start[2][3]", (t) => (t.steps[0].from[2][3] += 1e-9)],
    ["In step 2 of the jump, 1/dt", (t) => (t.steps[1].dt *= 1.5)],
    ["After step 2 of the jump, the state[2][3]", (t) => (t.steps[1].to[2][3] += 1e-9)],
    ["The end[2][3]", (t) => (t.end = t.end.with(2, t.end[2].with(3, 0.5)))],
    ["The stated error of the jump", (t) => (t.error *= 1.001)],
  ])("is broken with the words: %s", (words, change) => {
    expect(verdict(change).slice(0, words.length)).toBe(words);
  });

  it.each([0.5, 2])("is broken if it ends where it should for %d times its η", (factor) => {
    expect(verdict(() => {}, { ...request, eta: factor * request.eta })).toBe(
      "The jump did not end at its last step within η of the saddle.",
    );
  });
});

it("the modes of a jump may leave twice what the best eight do", () => {
  // q·d·q is 2·d, of ten pairs of cities at distances 1 to 10. Each pair has two modes, so the best eight hold four.
  const d = matrix(20, 20, (x, y) => ((x ^ 1) === y ? 1 + (x >> 1) : 0));
  const net = { d, D: 0.5 };
  const q = Array(20).fill(2);
  const pairs = (...numbers) =>
    numbers.flatMap((k) => [0, 1].map((end) => q.map((_, x) => Number(x === 2 * k - 2 + end))));
  const best = 2 * Math.sqrt(2 * 91);
  expect(said(checkLeadingModes(net, q, pairs(5)))).toBe("held");
  const { message, expected, actual } = checkLeadingModes(net, q, pairs(4)).finding;
  expect(message).toBe("The modes of the jump are not the leading ones.");
  expect([Number(expected.replace("at most ", "")), actual]).toEqual([
    expect.closeTo(2 * best, 9),
    expect.closeTo(2 * Math.sqrt(2 * 369), 9),
  ]);
});
