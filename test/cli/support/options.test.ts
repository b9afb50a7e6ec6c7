import { describe, expect, it } from "vitest";
import { finiteNumber, integer, listOf, positiveNumber } from "../../../cli/support/options.js";

describe("an option's value", () => {
  it("is read when it is wholly a number in range", () => {
    expect([integer(1)("1e3"), integer(0, 9)("9"), positiveNumber(".5"), finiteNumber("-1e-5")]).toEqual([
      1000, 9, 0.5, -1e-5,
    ]);
    expect(listOf(integer(1))("1, 2")).toEqual([1, 2]);
  });

  it.each(["", " ", "3x", "0x10", "1.5", "0", "1e99", "Infinity", "1,000"])("is no count as %j", (text) => {
    expect(() => integer(1)(text)).toThrow("Expected a whole number, 1 or more.");
  });

  it("is refused with what was expected", () => {
    expect(() => integer(0, 9)("10")).toThrow("from 0 to 9");
    expect(() => positiveNumber("0")).toThrow("above 0");
    expect(() => finiteNumber("1e999")).toThrow("Expected a number.");
  });
});
