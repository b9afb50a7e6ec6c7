import { expect, it } from "vitest";
import { endsOfAllPairs } from "../../../formats/table/pairs.js";
import { read, refusal, rowsOf } from "../support.js";

const TRIANGLE = rowsOf("0 5 6 / 5 0 7 / 6 7 0");
const PAIRS = { table: "pairs" };

it.each([
  ["0,1,2\n1,2,5\n1,3,6\n2,3,7", PAIRS],
  ["0,1,2\n0,1,5\n0,2,6\n1,2,7", PAIRS],
  ["from,to,km\na,a,\na,b,5\na,c,6\nb,c,7", {}],
  ["from,to,km\na,a,n/a\na,b,5\na,c,6\nb,c,7", {}],
  ["from,to,km,note\na,b,5\na,c,6,toll\nb,c,7", {}],
  ["9,5,a,b\n9,6,a,c\n9,7,b,c", { ...PAIRS, columns: ["3", "4", "2"] }],
])("reads the pairs of %j", (text, options) => {
  expect(read(text, options).rows).toEqual(TRIANGLE);
});

it("takes a first row of 0,1,2 for an edge if that edge is otherwise missing", () => {
  expect(read("0,1,2\n2,0,6\n1,2,7", PAIRS).rows).toEqual(rowsOf("0 2 6 / 2 0 7 / 6 7 0"));
});

it.each([
  ["a,b,5\na,c,6\nb,c,7", ["1", "2"]],
  ["a,b,5\na,c,6\nb,c,7", ["1", "1", "3"]],
  ["a,b,5\na,c,6\nb,c,7", ["1", "2", "3", "3"]],
])("needs three different columns of %j, and not %j", (text, columns) => {
  expect(refusal(text, { ...PAIRS, columns })).toBe(
    "with --table pairs, --columns takes three columns: from, to and the distance",
  );
});

it.each([
  ["1,2\n1,3\n2,3", "a list of pairs needs three columns"],
  ["from,to,km\na,b,5\na,c,\nb,c,7", "line 3: expected two cities and their distance"],
  ["a,b,5\nb,c,6\nc,d,7\nd,e,8", "missing"],
])("refuses %j as pairs", (text, message) => {
  expect(refusal(text, PAIRS)).toContain(message);
});

it.each([
  ["every pair of three", "a b 5 / a c 6 / b c 7", true],
  ["a pair twice", "a b 5 / a c 6 / b c 7 / b c 7", false],
  ["8 of 10 pairs", "a b 5 / a c 6 / a d 7 / a e 8 / b c 9 / b d 5 / b e 6 / c d 7", true],
  ["7 of 10 pairs and a way back", "a b 5 / a c 6 / a d 7 / a e 8 / b c 9 / b d 5 / b e 6 / e b 6", false],
  ["7 of 10 pairs and a loop", "a b 5 / a c 6 / a d 7 / a e 8 / b c 9 / b d 5 / b e 6 / e e 0", false],
  ["loops of one length", "a a 0 / a b 5 / a c 6 / b b 0 / b c 7", true],
  ["loops of two lengths", "a a 0 / a b 5 / a c 6 / b b 1 / b c 7", false],
  ["loops as long as half the pairs", "a a 5 / a b 5 / a c 5 / b c 7 / c b 7", false],
])("says whether a table with %s lists pairs", (_, text, lists) => {
  const rows = text.split(" / ").map((row, line) => ({ cells: row.split(" "), line }));
  expect(endsOfAllPairs({ rows })).toEqual(lists ? [0, 1] : undefined);
});

it.each([
  ["loops", "a,a,0\nb,b,0\nc,c,0\nd,d,0\na,b,3\na,c,4"],
  ["pairs that are given both ways", "a,b,1.5\nb,a,1.5\nb,c,2.5\nc,b,2.5"],
  ["a pair that is given twice", "a,b,1.5\na,c,2.5\nb,c,3\na,b,1.5"],
  ["columns past the fifth", "a,b,c,d,e,p,q,1.5\na,b,c,d,e,p,r,2.5\na,b,c,d,e,q,r,3.5"],
  ["pairs without a distance", "5,7\n5,9\n7,9"],
])("%s do not make a table a list of all pairs", (_, text) => {
  const rows = text.split("\n").map((row) => ({ cells: row.split(","), line: 1 }));
  expect(endsOfAllPairs({ rows })).toBeUndefined();
});

it("takes no column of text for the distance, whatever its heading", () => {
  expect(read("from,to,km,cost\na,b,5,x\na,c,6,y\nb,c,7,z").rows).toEqual(TRIANGLE);
});

it("refuses a row that is longer than the first", () => {
  expect(refusal("a,b,5\na,c,6,x\nb,c,7", PAIRS)).toBe("line 2: expected two cities and their distance");
});

it("reads no matrix where pairs are asked for", () => {
  expect(refusal(",a,b,c\na,0,1,2\nb,1,0,3\nc,2,3,0", PAIRS)).toContain("a list of pairs needs three columns");
});
