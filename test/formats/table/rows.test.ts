import { expect, it } from "vitest";
import { isCounting, isZero } from "../../../formats/table/rows.js";

it.each(["0", "00", "0,", ".00", "0e0", "0.0E+00"])("%s is zero", (cell) => {
  expect(isZero(cell)).toBe(true);
});

it.each(["", ".", "10", "0.01"])("%j is not zero", (cell) => {
  expect(isZero(cell)).toBe(false);
});

it("cells count from 0 or from 1, and an empty one is no number", () => {
  expect(
    [
      ["0", "1"],
      ["1", "2"],
      ["2", "3"],
      ["", "1"],
    ].map(isCounting),
  ).toEqual([true, true, false, false]);
});
