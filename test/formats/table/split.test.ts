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
