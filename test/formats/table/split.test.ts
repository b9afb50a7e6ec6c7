import { expect, it } from "vitest";
import { countValues, isPrintedArray, pointIn, splitRows } from "../../../formats/table/split.js";

it.each([
  ["two numbers", "a;b,1,2", ","],
  ["two latitudes", "a;b,52°N,48°S", ","],
  ["two longitudes", "a;b,4°E,2°W", ","],
  ["numbers several blanks apart", "a;b;c\n1   -2", " "],
  ["numbers between blanks, and a name", "a,b,c\na,b,c\na,b,c\nStop 1 2", " "],
  ["most cells, where a comma is left over", "a,b 1 2\nc,d\ne,f", ","],
  ["nothing at all", "a\nb", " "],
])("the separator is the one that brings out %s", (_, text, separator) => {
  expect(splitRows(text).separator).toBe(separator);
});

it.each([
  ["sep=;\n1,2;3,4,5", ";"],
  ["sep=|\n1,2", "|"],
  ["a;1,2\nb;3,4", ";"],
])("the separator of %j is %j", (text, separator) => {
  expect(splitRows(text).separator).toBe(separator);
});

it.each([
  ["SRID=4326;POINT(3 4)", ["3", "4"]],
  ["geo:3,4", ["3", "4"]],
  ["[3;4]", ["3", "4"]],
  ["3,5  ;  4,5", ["3,5", "4,5"]],
  ["3,5,  4,5", ["3,5", "4,5"]],
  ["3 N  4 E", ["3 N", "4 E"]],
  ["3   4", ["3", "4"]],
  ["3) 4", undefined],
  ["3, 4th", undefined],
  [`3${" ".repeat(98)}4`, ["3", "4"]],
  [`3${" ".repeat(99)}4`, undefined],
])("the cell %j holds the point %j", (cell, point) => {
  expect(pointIn(cell)).toEqual(point);
});

it("counts an angle as a value only if it has a degree sign", () => {
  expect([countValues(["3°N"]), countValues(["N3"])]).toEqual([1, 0]);
});

it.each([
  [" [[  1.   2.]]", true],
  ["[[1 2]]", true],
  ["a [[1 2]]", false],
  ["[[1, 2]]", false],
])("%j is as NumPy prints a matrix: %s", (text, expected) => {
  expect(isPrintedArray(text)).toBe(expected);
});

it.each([
  ["1 2 {'weight': np.float64(2.5)}", "1|2|2.5"],
  ["Rome Oslo 5\nRome Bern 6", "Rome|Oslo|5"],
  ["New York 5 6\nRome 7", "New York|5|6"],
  ["x (km) y(km)\n1 2", "x (km)|y(km)"],
])("the first row of %j has the cells %s", (text, cells) => {
  expect(splitRows(text).rows[0].cells.join("|")).toBe(cells);
});

const BLANK_LINES = "\n".repeat(20_001);

it.each([
  ["a dictionary that is not last", "1 2 {'w': 3} 4", [["1", "2", "{'w': 3}", "4"]]],
  ["numbers after many blank lines", `${BLANK_LINES}1,2`, [["1", "2"]]],
  [
    "pairs after many blank lines",
    `${BLANK_LINES}a  b  1\nc d 2`,
    [
      ["a", "b", "1"],
      ["c", "d", "2"],
    ],
  ],
  [
    "a point in a cell beside a name",
    "a b;1 2\nc d;3 4",
    [
      ["a b", "1 2"],
      ["c d", "3 4"],
    ],
  ],
  [
    "a point in a cell after a tab",
    "a\t1, 2\nb\t3, 4",
    [
      ["a", "1, 2"],
      ["b", "3, 4"],
    ],
  ],
  [
    "numbers before a stray tab",
    "1 2\t\n3 4\t",
    [
      ["1", "2"],
      ["3", "4"],
    ],
  ],
  [
    "a word that only begins with a quote",
    'a 1 2 "b\nc 3 4 x"y"z',
    [
      ["a", "1", "2", '"b'],
      ["c", "3", "4", 'x"y"z'],
    ],
  ],
])("the cells of %s", (_, text, cells) => {
  expect(splitRows(text).rows.map((row) => row.cells)).toEqual(cells);
});

it("only the start of a long text decides on its separator, and on whether its words are names", () => {
  expect(splitRows(`${"1,2\n".repeat(5000)}${"1;2\n".repeat(6000)}`).separator).toBe(",");
  expect(splitRows(`${"a b 1 2\n".repeat(2500)}${"a b 1\n".repeat(3000)}`).rows[0].cells).toEqual(["a b", "1", "2"]);
});
