import { expect, it } from "vitest";
import { splitRows } from "../../../formats/table/split.js";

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
