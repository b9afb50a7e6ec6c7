import { beforeEach, describe, expect, it, vi } from "vitest";
import { diagnose } from "../../../properties/diagnosis/diagnose.js";
import { grid } from "../../../properties/grid.js";
import { causesOf, clearestErrors, errorsOf } from "../../../properties/runner/investigate.js";
import { SubjectFault } from "../../../protocol/client.js";
import { triangle, zeros } from "./toy-claims.js";

vi.mock("../../../properties/diagnosis/diagnose.js", () => ({ diagnose: vi.fn() }));

const failure = (expected, actual, bounds, op = "field") => ({
  request: { op },
  finding: { expected, actual, bounds },
});

describe("the map of errors", () => {
  it.each(["field", "step", "advance", "weights"])("of %s has three digits, and 0 within a bound", (op) => {
    const wrong = failure([["1", 2, 3]], [[1.5, 2.5, 1.76543]], [[0.5, 0.25, 0]], op);
    expect(errorsOf(wrong)).toEqual([[0, 0.5, -1.23]]);
  });

  it("takes one bound for every entry, or one for each row", () => {
    const [right, wrong] = [grid(2, 2, () => 0), grid(2, 2, (_, i) => 1 + i)];
    expect(errorsOf(failure(right, wrong, 1))).toEqual(grid(2, 2, (_, i) => 2 * i));
    expect(errorsOf(failure(right, wrong, [0, 5]))).toEqual(grid(2, 2, (x, i) => (x === 0 ? 1 + i : 0)));
  });

  it("has at most 40 rows", () => {
    const tall = (rows) => errorsOf(failure(Array(rows).fill([0]), Array(rows).fill([1]), 0));
    expect([tall(40)?.length, tall(41)]).toEqual([40, undefined]);
  });

  it.each([
    ["another operation", failure([[0]], [[1]], 0, "saddle")],
    ["no bounds", failure([[0]], [[1]], undefined)],
    ["a single number", failure(0, 1, 0)],
    ["a list that is not all rows", failure([[0], 0], [[1], 1], 0)],
    ["an entry that is not finite", failure([[0, 0]], [[1, Number.NaN]], 0)],
    ["no entry beyond its bound", failure([[0, 0]], [[1, 1]], 1)],
  ])("is not drawn for %s", (_, wrong) => {
    expect(errorsOf(wrong)).toBeUndefined();
  });

  it("is the one with the most wrong entries", () => {
    const failures = [[1, 0, 0, 0], [1, 1], [0], [1]].map((row) => failure([row.map(() => 0)], [row], 0));
    expect(clearestErrors(failures)).toEqual([[1, 1]]);
    expect(clearestErrors(failures.toReversed())).toEqual([[1, 1]]);
  });
});

describe("the search for causes", () => {
  const request = { op: "energy", network: triangle(1), state: zeros() };
  const failed = { exchanges: [{ request, answer: 1 }] };
  const throwing = (error) => ({ name: "toy", energy: () => Promise.reject(error) });

  beforeEach(() => {
    diagnose
      .mockReset()
      .mockImplementation(async (asked) => (await asked.answersTo([request])).map(({ answer }) => answer));
  });

  it("asks the subject each question once in a run", async () => {
    const [subject, scope] = [{ name: "toy", energy: vi.fn(() => 7) }, {}];
    expect([await causesOf(subject, scope, failed), await causesOf(subject, scope, failed)]).toEqual([[7], [7]]);
    expect(subject.energy).toHaveBeenCalledOnce();
  });

  it.each([{ exchanges: [] }, { ...failed, unrepeatable: true }])("is not made for %j", async (other) => {
    expect(await causesOf({ name: "toy", energy: () => 7 }, {}, other)).toEqual([]);
  });

  it.each([
    [new SubjectFault("timeout", "late"), "hang"],
    [new SubjectFault("crash", "out of memory"), [undefined]],
    [Object.assign(new Error("late"), { kind: "timeout" }), [undefined]],
  ])("goes on after %s as far as it can", async (error, causes) => {
    expect(await causesOf(throwing(error), {}, failed)).toEqual(causes);
  });

  it("ends the run if this process lacks memory", async () => {
    await expect(causesOf(throwing(new RangeError("out of memory")), {}, failed)).rejects.toThrow(
      "there is no verdict",
    );
  });
});
