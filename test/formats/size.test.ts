// The limits are lowered here, so that small texts reach them. instance.slow.test.ts tries the real ones.
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from "vitest";
import { LIMITS } from "../../formats/input/limits.js";
import { textWithinLimits } from "../../formats/size.js";
import { read, refusal, refusalOf, rowsOf, tsplibPoints } from "./support.js";

const REAL = { ...LIMITS };
const tooLarge = (what) => `[too-large] too large: the limit is ${what}`;
const fits = (text, heap?) => textWithinLimits(text, { heap }) === text;
const refused = (text, heap?) => refusalOf(() => textWithinLimits(text, { heap }));

describe("with at most 3 cities, 6 rows, 20 cells and 4 levels", () => {
  beforeAll(() => void Object.assign(LIMITS, { cities: 3, matrixCities: 2, rows: 6, cells: 20, nesting: 4 }));
  afterAll(() => void Object.assign(LIMITS, REAL));

  it.each(["0,9\n", "9 0\n", "a;10;-20\n", "1.5|2.5\n", "[1,2]\n", '{"x":1}\n'])(
    "counts each row %j as a city",
    (row) => {
      expect(fits(row.repeat(3))).toBe(true);
      expect(refused(row.repeat(4))).toBe(tooLarge("3 cities"));
    },
  );

  it.each(["# 1,2", "% 1,2", "// 1,2", "a1,b2", "1.5,x", "10,/2", "1,:"])("counts no city in the row %j", (row) => {
    expect(fits(`${"1,2\n".repeat(3)}${row}\n`)).toBe(true);
  });

  it("tells the format by the first text, however much blank space comes before it", () => {
    expect(refused(`${" ".repeat(2 ** 18)}[[[[[`)).toBe(tooLarge("4 levels of nesting"));
  });

  it("counts the cells that columns or records of JSON leave empty", () => {
    const columns = { x: [1, 2, 3], y: [1], a: [1], b: [], c: [], d: [], e: [] };
    Object.assign(LIMITS, { cities: 9 });
    onTestFinished(() => void Object.assign(LIMITS, { cities: 3 }));
    expect(refusal(JSON.stringify(columns))).toBe(tooLarge("20 cells"));
    expect(refusal(JSON.stringify([..."abcde"].map((key) => ({ [key]: 1 }))), { table: "pairs" })).toBe(
      tooLarge("20 cells"),
    );
  });

  it("holds a TSPLIB file to them where its DIMENSION comes late", () => {
    const late = (text) => refusal(`NODE_COORD_SECTION\nEDGE_WEIGHT_FORMAT: UPPER_ROW${" ".repeat(2 ** 18)}\n${text}`);
    expect(late("EDGE_WEIGHT_TYPE: EUC_2D\nDIMENSION: 4")).toContain("3 cities, and DIMENSION is 4");
    expect(late("EDGE_WEIGHT_TYPE: EXPLICIT\nDIMENSION: 3\nEDGE_WEIGHT_SECTION\n1 2 3")).toBe(
      tooLarge("2 cities in a distance matrix, and DIMENSION is 3"),
    );
  });

  it("takes as many fixed edges as cities, and no more", () => {
    const fixing = (edges) => tsplibPoints(rowsOf("0 0 / 0 9 / 9 0")).replace("EOF", `FIXED_EDGES_SECTION\n${edges}`);
    expect(read(fixing("1 2\n2 3\n3 1\n-1")).fixedEdges).toHaveLength(3);
    expect(refusal(fixing("1 2\n".repeat(5)))).toBe(tooLarge("3 fixed edges"));
  });

  it("counts the rows of a list of pairs, but not as cities, and no blank line", () => {
    const pairs = (count) => `from,to,km\n${"1,2,3\n \n".repeat(count)}`;
    expect(fits(pairs(5))).toBe(true);
    expect(refused(pairs(6))).toBe(tooLarge("6 rows"));
  });

  it.each([",", ";", " ", "   "])("counts the cells between %j", (gap) => {
    const row = (count) => Array(count).fill("123").join(gap);
    expect(fits(row(20))).toBe(true);
    expect(refused(row(21))).toBe(tooLarge("20 cells"));
  });

  it.each([
    ["[1,2,3]", "[1,2,3,4]", "3 cities"],
    ["[{},{},{}]", "[{},{},{},{}]", "3 cities"],
    ['["\\",,,[[[[[",1,2]', '["\\\\",1,2,3]', "3 cities"],
    ['["\\n",1,2]', '["\\n",1,2,3]', "3 cities"],
    ["[[[[]]]]", "[[[[[]]]]]", "4 levels of nesting"],
    ["[]]]\n[]\n[]", "[]]]\n[]\n[]\n[]", "3 cities"],
  ])("accepts the JSON %j, and not %j", (small, large, limit) => {
    expect(fits(small)).toBe(true);
    expect(refused(large)).toBe(tooLarge(limit));
  });

  it.each(["DIMENSION:4", "  dimension  :  4", "DIMENSION 4"])("believes %j before any city is read", (line) => {
    expect(refused(`NAME: a\nCOMMENT: dimension 1, edge_weight_type explicit\n${line}\nNODE_COORD_SECTION\n`)).toBe(
      "[too-large] line 3: too large: the limit is 3 cities, and DIMENSION is 4",
    );
  });

  it("has a lower limit for a TSPLIB matrix", () => {
    expect(refused("DIMENSION: 3\n  EDGE_WEIGHT_TYPE : EXPLICIT\n")).toBe(
      "[too-large] line 1: too large: the limit is 2 cities in a distance matrix, and DIMENSION is 3",
    );
  });

  it("counts the cells that records with different keys would fill", () => {
    const record = (key) => `{"${key}":{"a":1,"b":2,"c":3}}`;
    expect(refusal(`[${["p", "q", "r"].map(record)}]`)).toBe(tooLarge("20 cells"));
  });
});

describe("the heap that reading needs", () => {
  it.each([
    ["a table", "1,2\n3,4\n", 2 * 8 + 2 * 120 + 4 * 48],
    ["a table with wide characters", "1,2\n3,ő\n", 4 * 8 + 2 * 120 + 4 * 48],
    ["JSON", "[[1,2]]", 2 * 7 + 2 * 180 + 80],
    ["TSPLIB", "DIMENSION: 3\n", 2 * 13],
  ])("is estimated for %s", (_, text, bytes) => {
    expect(fits(text, bytes)).toBe(true);
    expect(refused(text, bytes - 1)).toBe(
      "[too-large] too large for the memory that Node.js may use: set NODE_OPTIONS=--max-old-space-size=1024",
    );
  });
});

it("advises a heap of half as much again as is needed, in whole GiB", () => {
  // 4,500,000 lists of 180 bytes, 1,500,000 values of 80, and twice the text come to 951 MB.
  expect(refused(`[${"[[[]]],".repeat(1_500_000)}1]`, 1)).toMatch(/--max-old-space-size=2048$/);
});

it("counts the text of a TSPLIB file against the heap, and none of its numbers", () => {
  const text = tsplibPoints(rowsOf("1 2 / 3 4"));
  expect(fits(text, 2 * text.length)).toBe(true);
});
