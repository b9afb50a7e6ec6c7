import { describe, expect, it } from "vitest";
import { withNumberedHeader, withoutNumberedHeader } from "../../../formats/table/first-row.js";

/** Whether the first of the rows is taken for a header, and what is said of that. */
function decided(decide, text, separator) {
  const rows = text.split(" / ").map((row, at) => ({ cells: row.split(","), line: at + 1 }));
  const warnings: string[] = [];
  const table = decide({ rows, separator }, { warn: (warning) => warnings.push(warning) });
  return [table.rows.length < rows.length, ...warnings];
}

function expected(text, isHeader, what) {
  const top = JSON.stringify(text.split(" / ")[0]);
  const warning = isHeader
    ? `took ${top} for ${what}; if it is a city, give --no-header`
    : `took ${top} for a city; if it is ${what}, give --header`;
  return what ? [isHeader, warning] : [isHeader];
}

describe("a first row of numbers above points", () => {
  const [COLUMNS, COUNT] = ["the columns' numbers", "a count of the rows"];

  it.each([
    [",0,1 / 0,5,6", true],
    [",1,2 / 0,5,6", false],
    ["0,1, / 5,6 / 7,8 / 9,21", true, COLUMNS],
    ["0,1 / 5,6 / 7,8 / 9,20", false, COLUMNS],
    ["1,2 / 5,6.5 / 7,8.5 / 9,1.5", true, COLUMNS],
    ["1,2 / 5,6.5 / 7,8 / 9,1.5", false, COLUMNS],
    ["1,2 / 2,6 / 3,8 / 4,1", false, COLUMNS],
    ["0.0,1.0 / 5.5,6.5 / 7.5,8.5 / 9.5,21.5", false, COLUMNS],
    ["0,1.0 / 5.5,6.5 / 7.5,8.5 / 9.5,21.5", false, COLUMNS],
    ["0.0,1.0,2.0 / 5,6,7 / 7,8,9 / 9,21,3", false],
    ["1,2,3 / 2,6,7 / 3,8,9 / 4,21,3", false],
    ["1,2,3 / 7,6,7 / 3,8,9 / 4,21,3", false, COLUMNS],
    ["0,1,2 / 1,6,7 / 2,8,9 / 3,21,3", true, COLUMNS],
    ["1,4,9 / 2,6,7 / 3,8,9 / 4,21,3 / 5,1,1", false],
    ["4,3 / 5,6 / 7,8 / 9,21 / 1,1", true, COUNT],
    ["3,4,2 / 5,6,1 / 7,8,1 / 9,21,1 / 1,1,1", true, COUNT],
    ["4,2,9 / 5,6,1 / 7,8,1 / 9,21,1 / 1,1,1", false, COUNT],
    ["9,4 / 5,6 / 7,8 / 9,21 / 1,1", false],
    ["2,9 / 5,6 / 7,8 / 9,21 / 1,1", false],
    ["3,2 / 5,6 / 7,8 / 9,21", false],
  ])("in %j is a header: %s", (text, isHeader, what) => {
    expect(decided(withoutNumberedHeader, text, ",")).toEqual(expected(text, isHeader, what));
  });

  it("is a city in JSON", () => {
    expect(decided(withoutNumberedHeader, "0,1 / 5,6 / 7,8 / 9,21", undefined)).toEqual([false]);
  });
});

describe("a first row of numbers above a matrix", () => {
  const LABELS = "the cities' labels";
  /** Three cities that are 10, 12 and 14 apart, with these numbers above them and at their left. */
  const labelled = (a, b, c) => `,${a},${b},${c} / ${a},0,10,12 / ${b},10,0,14 / ${c},12,14,0`;

  it.each([
    ["id,1 / 1,0", false],
    ["id,1,2 / a,0,5 / b,5,0", true],
    ["-,1,2 / a,0,5 / b,5,0", false],
    [",,1,2 / a,a,0,5 / b,b,5,0", true],
    ["id,7,9 / 7,0,5 / 9,5,0", true],
    ["id,7,9 / 7,0,5 / 8,5,0", false],
    [",,7,9 / a,7,0,5 / b,9,5,0", true],
    ["-,7,9 / 8,0,5 / 9,5,0", false],
    [",7,9 / 8,0,5 / 9,5,0", false],
    ["0x,7,9 / 7,0x,5 / 9,5,0", true],
    [labelled(7, 7, 9), false],
    [labelled(7.5, 8, 9), false],
    [labelled(6, 8, 11), false, LABELS],
    [labelled(7, 8, 9), true, LABELS],
    [labelled(7, 8, 11), false, LABELS],
    [labelled(100, 200, 300), true, LABELS],
    [labelled(100, 102, 105), true, LABELS],
    [labelled(100, 102, 106), false, LABELS],
    [labelled(14, 16, 17), false, LABELS],
    [labelled(6, 8, 90), true, LABELS],
    [",6,8,11 / 6,0,10,12 / 8,,0,14 / 11,,,0", false, LABELS],
  ])("in %j is a header: %s", (text, isHeader, what) => {
    expect(decided(withNumberedHeader, text, ",")).toEqual(expected(text, isHeader, what));
  });
});
