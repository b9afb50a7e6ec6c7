import { describe, expect, it } from "vitest";
import { fallsShort, measure, outcomeOf, tryInTurns } from "../../../tools/mutation/measure.js";
import { OVERRUN } from "../../../tools/mutation/warm-worker.js";
import { mutant, TRIED } from "./examples.js";

describe("a mutant's outcome", () => {
  it.each([
    ["Killed", "expected 1 to be 2", "killed"],
    ["Killed", "Script execution timed out after 2000ms", "timedOut"],
    ["Timeout", "Hit limit reached (101/100)", "endless"],
    ["Timeout", undefined, "timedOut"],
    ["RuntimeError", `Error: ${OVERRUN}`, "timedOut"],
    ["RuntimeError", "out of memory", "errors"],
    ["Ignored", 'Static mutant (and "ignoreStatic" was enabled)', "onImport"],
    ["Ignored", "a comment has disabled it", "uncovered"],
  ])("for the status %s and the reason %s is %s", (status, statusReason, outcome) => {
    expect(outcomeOf({ status, statusReason })).toBe(outcome);
  });
});

describe("the mutation score", () => {
  const EQUIVALENT = { file: "a.ts", original: "a || b", replacement: "a", reason: "b is never true" };
  const measured = (...more) => measure([...TRIED, ...more], [...TRIED, ...more], [EQUIVALENT]);

  it("counts time-outs apart, and is rounded down", () => {
    expect(measured(mutant("survived", 20, "a"))).toMatchObject({
      score: 66.66,
      scoreWithoutTimeouts: 50,
      counts: { killed: 2, endless: 1, timedOut: 1, survived: 1, uncovered: 1, excluded: 1, onImport: 1, errors: 1 },
      survivors: [{ line: 2, original: "a || b" }, { outcome: "uncovered" }],
      excluded: [{ reason: "b is never true" }],
    });
    expect(measure([], [], []).score).toBe(0);
  });

  it("refuses an exclusion that a test kills, or that does not name exactly one mutant", () => {
    expect(() => measured(mutant("killed", 20, "a"))).toThrow("A test kills");
    expect(() => measured(mutant("survived", 20, "a"), mutant("survived", 30, "a"))).toThrow("names 2 mutants");
    expect(() => measured()).toThrow("names 0 mutants");
  });

  it("tells mutants of the same text apart by their order", () => {
    const twins = [mutant("killed", 20, "a"), mutant("survived", 30, "a")];
    const exclusion = { file: twins[0].file, original: "a || b", replacement: "a", reason: "b is never true" };
    expect(measure(twins, twins, [{ ...exclusion, nth: 2 }]).excluded).toMatchObject([{ line: 30 }]);
    expect(() => measure(twins, twins, [{ ...exclusion, nth: 1 }])).toThrow("A test kills");
    expect(() => measure(twins, twins, [{ ...exclusion, nth: 3 }])).toThrow("names 0 mutants");
  });

  it("falls short in a sample only if its whole interval does", () => {
    const whole = measure(TRIED, TRIED, []);
    const sample = measure(TRIED, [...TRIED, mutant("killed", 20)], []);
    expect(sample.interval).toEqual([29.9, 90.4]);
    expect([66, 67, 90, 91].map((threshold) => fallsShort(whole, threshold))).toEqual([false, true, true, true]);
    expect([66, 67, 90, 91].map((threshold) => fallsShort(sample, threshold))).toEqual([false, false, false, true]);
  });
});

it("each set of tests takes one turn, on the mutants that no other set has caught", async () => {
  const [p, q, r, s] = ["p", "q", "r", "s"].map((name) => mutant("", 2, name));
  const statuses = {
    claims: { p: "Killed", q: "Survived", r: "Survived", s: "Timeout" },
    units: { q: "Killed", r: "NoCoverage", s: "Survived" },
  };
  const [asked, known] = [[], new Map()];
  const trial = async (mutants, [tests]) => {
    asked.push(`${tests}: ${mutants.map(({ replacement }) => replacement)}`);
    return mutants.map(({ replacement }) => ({ status: statuses[tests][replacement] }));
  };
  await tryInTurns([p, q, r], [["claims"]], trial, known);
  const tried = await tryInTurns([p, q, r, s], [["units"], ["claims"]], trial, known);
  expect(asked).toEqual(["claims: p,q,r", "units: q,r,s", "claims: s"]);
  expect(tried.map(({ outcome }) => outcome)).toEqual(["killed", "killed", "survived", "timedOut"]);
});
