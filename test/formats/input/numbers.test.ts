import { describe, expect, it } from "vitest";
import { decimalMark, parseNumber } from "../../../formats/input/numbers.js";

describe("a number", () => {
  it.each([
    ["12.", 12],
    ["-.25", -0.25],
    ["+12.75e-10", 12.75e-10],
    ["1d+2", 100],
    ["－１２０９", -1209],
    ["'–5", -5],
    ["-1,234,567.25", -1234567.25],
    ["123’456", 123456],
    ["1 234", 1234],
  ])("may be %s", (text, value) => {
    expect(parseNumber(text, "point")).toBe(value);
    expect(
      parseNumber(
        text.replace(/\.$/, "").replace(/[.,]/g, (mark) => (mark === "." ? "," : ".")),
        "comma",
      ),
    ).toBe(value);
  });

  it.each([
    "",
    ".",
    "1e",
    "0x10",
    "0b1",
    "1d2",
    "5'",
    "1,",
    "1,23",
    "0,123",
    "1234,567",
    "1,234 567",
    "1,2345",
    "a1,234",
    "1,234.5a",
  ])("is not %j", (text) => {
    expect(parseNumber(text, "point")).toBeNaN();
  });
});

it("takes a cell that is no number for no sign of a decimal mark", () => {
  expect(decimalMark([{ text: "St. Louis, MO" }], [])).toBe("point");
});

it("takes a doubtful comma for the decimal mark where that is trusted", () => {
  expect(decimalMark([{ text: "1,234" }], ["comma"])).toBe("comma");
});
