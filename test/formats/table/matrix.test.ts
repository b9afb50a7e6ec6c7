import { describe, expect, it } from "vitest";
import type { ReadOptions } from "../../../formats/input/reading.js";
import { read, refusal, rowsOf } from "../support.js";

const MATRIX = rowsOf("0 1.5 50 4 / 1.5 0 2 60 / 50 2 0 3 / 4 60 3 0");
const NAMES = ["a", "b", "c", "d"];

describe("a table of distances", () => {
  it.each<[string, string, string[]?]>([
    ["no labels", "0,1.5,50,4\n1.5,0,2,60\n50,2,0,3\n4,60,3,0"],
    ["decimal commas", "0;1,5;50;4\n1,5;0;2;60\n50;2;0;3\n4;60;3;0"],
    ["a count above", "4\n0 1.5 50 4\n1.5 0 2 60\n50 2 0 3\n4 60 3 0"],
    ["words on the diagonal", "inf 1.5 50 4\n1.5 - 2 60\n50 2 X 3\n4 60 3 9999"],
    ["an empty diagonal", ",1.5,50,4\n1.5,,2,60\n50,2,,3\n4,60,3,"],
    ["labels on both sides", ",a,b,c,d\na,0,1.5,50,4\nb,1.5,0,2,60\nc,50,2,0,3\nd,4,60,3,0", NAMES],
    [
      "a corner, a title and a margin",
      "km\n,from/to,a,b,c,d\n,a,0,1.5,50,4\n,b,1.5,0,2,60\n,c,50,2,0,3\n,d,4,60,3,0",
      NAMES,
    ],
    ["labels between blanks", "a b c d\na - 1.5 50 4\nb 1.5 inf 2 60\nc 50 2 - 3\nd 4 60 3 -", NAMES],
    ["columns in another order", ",b,d,a,c\na,1.5,4,0,50\nb,0,60,1.5,2\nc,2,3,50\nd,60,0,4,3", NAMES],
    [
      "numbers in labels between tabs",
      "\tA 1\tA 2\tA 3\tA 4\nA 1\t0\nA 2\t1.5\t0\nA 3\t50\t2\t0\nA 4\t4\t60\t3\t0",
      ["A 1", "A 2", "A 3", "A 4"],
    ],
    ["two columns exchanged", ",a,c,b,d\na,0,50,1.5,4\nb,1.5,2,0,60\nc,50,0,2,3\nd,4,3,60,0", NAMES],
    ["a label twice", ",a,b,a,d\na,0,1.5,50,4\nb,1.5,0,2,60\na,50,2,0,3\nd,4,60,3,0", ["a", "b", "a", "d"]],
    [
      "cities called from and to",
      ",from,to,c,d\nfrom,0,1.5,50,4\nto,1.5,0,2,60\nc,50,2,0,3\nd,4,60,3,0",
      ["from", "to", "c", "d"],
    ],
    [
      "pairs of numbers and names",
      "from,to,km\n9,2,1.5\n9,c1,50\n9,1,4\n2,c1,2\n2,1,60\nc1,1,3",
      ["9", "2", "c1", "1"],
    ],
    [
      "pairs whose names look like decimals",
      "from;to;km\n1.9;1.2;1,5\n1.9;1.5;50\n1.9;1.1;4\n1.2;1.5;2\n1.2;1.1;60\n1.5;1.1;3",
      ["1.9", "1.2", "1.5", "1.1"],
    ],
    ["labels above only", "a,b,c,d\n0,1.5,50,4\n1.5,0,2,60\n50,2,0,3\n4,60,3,0", NAMES],
    ["labels at the left only", "a,0,1.5,50,4\nb,1.5,0,2,60\nc,50,2,0,3\nd,4,60,3,0", NAMES],
    ["other labels above", ",V1,V2,V3,V4\na,0,1.5,50,4\nb,1.5,0,2,60\nc,50,2,0,3\nd,4,60,3,0", NAMES],
    ["cities called x and y", ",x,y,z,w\nx,0,1.5,50,4\ny,1.5,0,2,60\nz,50,2,0,3\nw,4,60,3,0", ["x", "y", "z", "w"]],
    ["pandas' numbers", ",0,1,2,3\n0,0,1.5,50,4\n1,1.5,0,2,60\n2,50,2,0,3\n3,4,60,3,0", ["0", "1", "2", "3"]],
    ["pandas' numbers above only", "0,1,2,3\n0,1.5,50,4\n1.5,0,2,60\n50,2,0,3\n4,60,3,0", ["0", "1", "2", "3"]],
    ["numbers at the left only", "1,0,1.5,50,4\n2,1.5,0,2,60\n3,50,2,0,3\n4,4,60,3,0", ["1", "2", "3", "4"]],
    [
      "numbers and an empty diagonal",
      ",1,2,3,4,\n1,,1.5,50,4\n2,1.5,,2,60\n3,50,2,,3\n4,4,60,3,",
      ["1", "2", "3", "4"],
    ],
    ["postcodes", "zip,90,70,80,60\n90,0,1.5,50,4\n70,1.5,0,2,60\n80,50,2,0,3\n60,4,60,3,0", ["90", "70", "80", "60"]],
    ["the lower triangle", "0\n1.5 0\n50 2 0.0\n4 60 3 0"],
    ["the lower triangle and a marked diagonal", "0\n1.5 x\n50 2 *\n4 60 3 inf"],
    ["the lower triangle without its diagonal", "1.5\n50,2\n4,60,3"],
    ["the upper triangle", "0 1.5 50 4\n0 2 60\n0 3\n0"],
    ["the upper triangle without its diagonal", ",1.5,50,4\n,,2,60\n,,,3"],
    ["the upper triangle in place", "0\t1.5\t50\t4\n\t0\t2\t60\n\t\t0\t3\n\t\t\t0"],
    ["R's lower triangle", ",a,b,c,d\na,NA,NA,NA,NA\nb,1.5,NA,NA,NA\nc,50,2,NA,NA\nd,4,60,3,NA", NAMES],
    ["a labelled triangle with a large diagonal", ",a,b,c,d\na,99\nb,1.5,99\nc,50,2,99\nd,4,60,3,99", NAMES],
    ["a labelled upper triangle", ",a,b,c,d\na,,1.5,50,4\nb,,,2,60\nc,,,,3\nd,,,,", NAMES],
    ["PHYLIP's triangle", "a 0\nb 1.5 0\nc 50 2 0\nd 4 60 3 0", NAMES],
    ["a triangle that lacks a name", "b,1.5\nc,50,2\nd,4,60,3"],
    ["a road atlas's triangle", ",a,b,c\nb,1.5\nc,50,2\nd,4,60,3", NAMES],
    ["a road atlas's upper triangle", ",b,c,d\na,1.5,50,4\nb,,2,60\nc,,,3", NAMES],
    ["a row for each pair", "From,To,km\na,b,1.5\na,c,50\nd,a,4\nb,c,2\nb,d,60\nc,d,3\nb,a,1.5\na,a,0", NAMES],
    ["numbered pairs", "km;target;source;\n3;10;3\n1,5;1;2\n50;1;3\n4;1;10\n2;2;3\n60;2;10", ["1", "2", "3", "10"]],
  ])("is the same with %s", (_, text, labels) => {
    expect(read(text)).toMatchObject({ kind: "EXPLICIT", rows: MATRIX, labels, warnings: [] });
  });

  it.each([
    ["upper", "0,1.5,50,4\n0,0,2,60\n0.0,0,0,3\n0,0.000e+00,0,0"],
    ["lower", "9;0;0;0;\n1,5;9;0;0;\n50;2;9;0,0;\n4;60;3;9;"],
  ])("may have zeros beside its %s triangle", (half, text) => {
    const warnings = [`one half of the matrix is all zeros, so only the ${half} triangle is read`];
    expect(read(text)).toMatchObject({ rows: MATRIX, warnings });
  });

  it.each<[string, string, ReadOptions?]>([
    ["0", "0", { table: "matrix" }],
    ["0,5\n5,0", "0 5 / 5 0", { table: "matrix" }],
    [",a,b\na,0,5\nb,5,0", "0 5 / 5 0"],
    [",a,b\na,0,5\nb,,0", "0 5 / 5 0"],
    [",a,b\na,,5\nb,,", "0 5 / 5 0"],
    [",1,2\n1,0,5\n2,5,0", "0 5 / 5 0"],
    ["1,2,3\n0,5,6\n5,0,7\n6,7,0", "0 5 6 / 5 0 7 / 6 7 0", { table: "matrix" }],
    ["2\n5 6\n7 8 9", "0 2 5 7 / 2 0 6 8 / 5 6 0 9 / 7 8 9 0"],
    ["0.5\n6 0.7\n8 9 0.1", "0 0.5 6 8 / 0.5 0 0.7 9 / 6 0.7 0 0.1 / 8 9 0.1 0"],
    ["-\n5 -\n6 7 -\n8 9 1 -", "0 5 6 8 / 5 0 7 9 / 6 7 0 1 / 8 9 1 0"],
    [",V1,V2,V3\na,,,\nb,5,,\nc,6,7,", "0 5 6 / 5 0 7 / 6 7 0"],
    ["0\n5 10\n7 8 0", "0 0 5 7 / 0 0 10 8 / 5 10 0 0 / 7 8 0 0"],
    ["0 1 2 3\n1 0 4 5\n2 4 0 6\n3 5 6 0", "0 1 2 3 / 1 0 4 5 / 2 4 0 6 / 3 5 6 0"],
    ["0 0 0 0\n0 0 0 0\n0 0 0 0\n0 0 0 0", "0 0 0 0 / 0 0 0 0 / 0 0 0 0 / 0 0 0 0"],
  ])("reads %j", (text, rows, options) => {
    expect(read(text, options)).toMatchObject({ kind: "EXPLICIT", rows: rowsOf(rows), warnings: [] });
  });

  it.each([
    [2, "0,5\n5,0"],
    [2, "a;0;1,5\nb;1,5;0"],
    [3, "0,1,2\n1,0,3\n2,3,0"],
    [3, "9,1,0\n1,9,3\n0,3,9"],
    [3, "0,1,2\n4,-,3\n5,6,"],
  ])("of size %i may as well be points: %j", (size, text) => {
    const cause = "table is ambiguous, as it could be points or a distance matrix";
    expect(refusal(text)).toBe(`a ${size} × ${size} ${cause}: give --table points or --table matrix`);
  });

  it("may be a list of pairs although its headings name coordinates", () => {
    const text = "x,y,distance\n1,2,1.5\n1,3,50\n1,4,4\n2,3,2\n2,4,60\n3,4,3";
    expect(read(text).warnings).toEqual(["took the rows for points; if they are pairs of cities, give --table pairs"]);
    expect(read(text, { table: "pairs" })).toMatchObject({ rows: MATRIX, warnings: [] });
    expect(read(text, { table: "points" })).toMatchObject({ cities: 6, warnings: [] });
  });

  const noCoordinates = "a distance matrix has no coordinates: --columns and --coordinates do not apply";
  it.each<[string, string, ReadOptions?]>([
    [
      ",a,b\na,0,5\nb,6,0",
      "line 3: the matrix is not symmetric: between cities 1 and 2 (a and b) it has 5 one way and 6 the other",
    ],
    [
      "0,1,2,3\n1,0,4,5\n0,4,0,6\n3,5,6,0",
      "line 3: the matrix is not symmetric: between cities 1 and 3 it has 2 one way and 0 the other",
    ],
    ["0,1,2,3\n1,0,-4,5\n2,-4,0,6\n3,5,6,0", "line 2: the distance between cities 2 and 3 is negative: -4"],
    ["0,1,2,3\n1,0,4,5\n2,4,0,6\n3,5", "line 4: the distance from city 4 to city 3 is missing"],
    [
      ",a,b\na,0,10\nb,0.5,0",
      "line 3: the matrix is not symmetric: between cities 1 and 2 (a and b) it has 10 one way and 0.5 the other",
    ],
    ["1 2\n3 4 5\n6 7 8 9", "line 2: expected 2 values like the first row, found 3"],
    [",b,c,a\na,1,2,0\nb,0,3\nc,3,0,2", "line 3: the distance from city 2 to city 1 is missing"],
    ["0,1,2,3\n1,0,NaN,5\n2,4,0,6\n3,5,6,0", 'line 2: "NaN" is not a finite number'],
    ["0,1\n1,0\n2,4", "a matrix must be square, but this has 3 rows and 2 columns", { table: "matrix" }],
    [
      "9\n1 9\n2 3 9",
      "line 1: every row of the triangle ends with 9, which may or may not be its diagonal: write the diagonal as 0",
    ],
    [
      "9 1 2\n9 3\n9",
      "line 3: every row of the triangle begins with 9, which may or may not be its diagonal: write the diagonal as 0",
    ],
    ["from,to,km\na,b,1\nb,c,2", "the distance between cities 1 and 3 (a and c) is missing"],
    ["from,to,km\n2,b,1\n1,2,2\n1,b,x", 'line 4: "x" is not a finite number'],
    [
      "from,to,km,minutes\n1,2,3,4",
      "line 1: a list of pairs needs three columns, from, to and a distance: name them with --table pairs and --columns",
    ],
    ["from,to,km\n1,2,3\n1,,3", "line 3: expected two cities and their distance"],
    ["from,to,km\n1,2,3\n1,3,3,5", "line 3: expected two cities and their distance"],
    ["0,5\n5,0", noCoordinates, { table: "matrix", columns: ["1", "2"] }],
    ["0,5\n5,0", noCoordinates, { table: "matrix", coordinates: "xy" }],
  ])("is refused for %j: %s", (text, message, options) => {
    expect(refusal(text, options)).toBe(message);
  });
});

describe("a matrix whose rows run over several lines", () => {
  const WARNING = "took the numbers for a matrix whose rows run over several lines; --table matrix or points decides";

  it.each<[string, string[]?]>([
    ["0 1.5\n50 4\n1.5 0\n2 60\n50 2\n0 3\n4 60\n3 0"],
    ["4 0\n1.5 0\n50 2\n0 4\n60 3\n0"],
    ["0 1.5\n50 4\n0 2\n60 0\n3 0"],
    ["a 0 1.5 50\n4\nb 1.5 0 2\n60\nc 50 2 0\n3\nd 4 60 3\n0", NAMES],
    [",a,b,c,d\n0,1.5,50,4,1.5,0,2,60\n50,2,0,3,4,60,3,0", NAMES],
  ])("is read from %j with a warning, or with --table matrix", (text, labels) => {
    expect(read(text)).toMatchObject({ rows: MATRIX, labels, warnings: [WARNING] });
    expect(read(text, { table: "matrix" })).toMatchObject({ rows: MATRIX, labels, warnings: [] });
  });

  it("needs --table matrix if it is small, or if its diagonal is not 0", () => {
    expect(read("0 5 5 0", { table: "matrix" }).rows).toEqual(rowsOf("0 5 / 5 0"));
    expect(read("9 5 5 9", { table: "matrix" }).rows).toEqual(rowsOf("0 5 / 5 0"));
  });

  it.each(["0 1\n5 4\n0 2\n6 7\n3 0", "a 0 1\nb 5 4\nc 0 2\nd 6 0\ne 3 0"])("is not seen in the points %j", (text) => {
    expect(read(text)).toMatchObject({ kind: "EUCLIDEAN", cities: 5 });
  });

  it("has its lines named in a message", () => {
    expect(refusal("0 1\n5 4\n0 x2\n6 0\n3 0", { table: "matrix" })).toBe('line 3: "x2" is not a finite number');
  });
});

describe("a matrix that --table names", () => {
  const [AS_MATRIX, THREE] = [{ table: "matrix" }, "0 1 2 / 1 0 3 / 2 3 0"];

  it.each([
    ["a,b,c,,\n0,1,2\n1,0,3\n2,3,0", THREE, "a b c"],
    ["0,1,2,a\n1,0,3,b\n2,3,0", THREE, "a b 3"],
    ["0,5,a\n5,0,b", "0 5 / 5 0", "a b"],
    ["name,id,a,b,c\na,7,0,1,2\nb,4,1,0,3\nc,9,2,3,0", THREE, "a b c"],
    ["b,a,c,name\n1,0,2,a\n0,1,3,b\n3,2,0,c", THREE, "a b c"],
    ["a\n0", "0", undefined],
  ])("is read from %j", (text, rows, labels) => {
    expect(read(text, AS_MATRIX)).toMatchObject({ rows: rowsOf(rows), labels: labels?.split(" ") });
  });

  it.each([
    ["a,0,1\n7,1,0", "2 rows and 3 columns"],
    ["a,7,0,1,2\nb,4,1,0,3\nc,9,2,3,0", "3 rows and 4 columns"],
    ["name,size,a,b,c\na,7,0,1,2\nb,4,1,0,3\nc,9,2,3,0", "3 rows and 4 columns"],
    ["7 0 1\n2 1 0 3\n2 3 0", "3 rows and 4 columns"],
    ["5 0", "and 2 columns"],
  ])("is not square in %j", (text, shape) => {
    expect(refusal(text, AS_MATRIX)).toContain(shape);
  });
});

it.each([
  ["0 1 0 2 3\n0 4 5\n6 0", "0 1 2 4 / 1 0 3 5 / 2 3 0 6 / 4 5 6 0"],
  ["0 0 2 3 0\n4 5 0\n6 0", "0 0 2 3 / 0 0 4 5 / 2 4 0 6 / 3 5 6 0"],
  // These have zeros on the diagonal of either triangle, and only the upper has none beside it.
  ["0 1 0 3 0\n0 5 0\n6 0", "0 1 0 3 / 1 0 0 5 / 0 0 0 6 / 3 5 6 0"],
])("the zeros of the wrapped triangle %j show which it is", (text, rows) => {
  expect(read(text).rows).toEqual(rowsOf(rows));
});

it("takes a cell that is left off the end of a row for an empty diagonal", () => {
  expect(refusal("0,1\n1")).toMatch(/^a 2 × 2 table is ambiguous/);
});
