import { describe, expect, it } from "vitest";
import { LAYOUTS, read, readAs, refusal, rowsOf, tsplibMatrix, tsplibPoints } from "../support.js";

const POINTS = rowsOf("0 0 / 12.5 0 / 12 50 / 0 -5");
const MATRIX = rowsOf("0 1 50 4 / 1 0 2 60 / 50 2 0 3 / 4 60 3 0");
const CLEAN = tsplibPoints(POINTS);
const WEIGHTS = tsplibMatrix(MATRIX, "UPPER_ROW");
const adding = (lines: string, file = CLEAN) => file.replace("EOF", `${lines}\nEOF`);
const fixing = (edges: string) => adding(`FIXED_EDGES_SECTION\n${edges}`);

describe("TSPLIB", () => {
  it.each([
    ["nothing unusual", CLEAN],
    ["lower case", CLEAN.toLowerCase()],
    ["no colons", CLEAN.replaceAll(":", "")],
    ["equals signs", CLEAN.replaceAll(":", " =")],
    ["indentation, tabs and empty lines", CLEAN.replaceAll(" ", " \t").replaceAll("\n", "  \n\n \u00a0")],
    ["a colon after the section", CLEAN.replace("SECTION", "SECTION  :")],
    ["data on the section's line", CLEAN.replace("SECTION\n", "SECTION ")],
    [
      "remarks after values",
      CLEAN.replace("TSP", "TSP(mine)").replace("EUC_2D", "EUC_2D; flat").replace(": 4", ": 4 cities"),
    ],
    ["STSP for its type", CLEAN.replace("TSP", "STSP")],
    ["no TYPE, DIMENSION or EOF", CLEAN.replace(/^(TYPE|DIMENSION|EOF).*\n/gm, "")],
    ["a keyword repeated", `TYPE: TSP\n${CLEAN}`],
    ["a title, and a keyword of its own", `My file\n${CLEAN.replace("TYPE", "BEST_KNOWN : 7\nTYPE")}`],
    ["comments over several lines", `COMMENT: one\ntwo 2\nCOMMENT three\n${adding("COMMENT: a\nCOMMENT: b")}`],
    ["comment lines", CLEAN.replace("2 12.5", " # two\n% 2\n// 2\n2 12.5")],
    ["anything after EOF", `${CLEAN}5 1 1\nTYPE: ATSP`],
    ["cities out of order", CLEAN.replace(/(1 0 0\n)(2 .*\n)/, "$2$1")],
    ["a decimal comma", CLEAN.replace("12.5", "12,5")],
    ["a decimal comma between wide gaps", CLEAN.replace("12.5", "12,5").replaceAll(" ", "   ").replace("-5", "-5,0")],
    ["commas, and blanks at the ends of lines", CLEAN.replace(/^(\d) (\S+) (.*)/gm, "$1,$2,$3  ")],
    ["a decimal comma between semicolons", CLEAN.replace(/^(\d) (\S+) /gm, "$1;$2;").replace("12.5", "12,5")],
    ["commas between numbers", CLEAN.replace(/^(\d) (\S+) /gm, "$1,$2,")],
    ["commas and blanks", CLEAN.replace(/^(\d) (\S+) /gm, "$1, $2, ")],
    ["exponents", CLEAN.replace("12.5", "1.25e+01").replace("50", "5.0D+01").replace("-5", "-.5E1")],
  ])("is the same with %s", (_, text) => {
    const instance = read(text);
    expect(instance).toMatchObject({ name: "sample", kind: "EUC_2D", rows: POINTS, fixedEdges: [], warnings: [] });
    expect([instance.labels, instance.display]).toEqual([undefined, undefined]);
  });

  it.each(["EUC_3D", "MAN_2D", "MAN_3D", "MAX_2D", "MAX_3D", "CEIL_2D", "ATT", "GEO"])("has the type %s", (kind) => {
    const rows = kind.endsWith("3D") ? rowsOf("1 2 3 / 4 5 6") : rowsOf("1 2 / 4 5");
    expect(read(tsplibPoints(rows, kind))).toMatchObject({ kind, rows, warnings: [] });
  });

  it.each(Object.keys(LAYOUTS))("has the layout %s", (layout) => {
    const withDiagonal = MATRIX.map((row, i) => row.with(i, -7));
    const expected = { kind: "EXPLICIT", rows: MATRIX, labels: undefined, warnings: [] };
    expect(read(tsplibMatrix(withDiagonal, layout), { file: "m.tsp" })).toMatchObject({ ...expected, name: "m" });
    expect(read(tsplibMatrix([[0]], layout)).rows).toEqual([[0]]);
  });

  it("keeps display data, or coordinates given beside a matrix, for drawing", () => {
    const nodes = "\n1 1 2\n2 3 4\n3 5 6\n4 7 8";
    const display = Float64Array.of(1, 2, 3, 4, 5, 6, 7, 8);
    expect(read(adding(`DISPLAY_DATA_SECTION${nodes}`))).toMatchObject({ rows: POINTS, display });
    expect(read(adding(`NODE_COORD_SECTION${nodes}`, WEIGHTS))).toMatchObject({ rows: MATRIX, display });
    expect(read(adding(`NODE_COORD_TYPE TWOD_COORDS\nNODE_COORD_SECTION${nodes}`, WEIGHTS)).display).toEqual(display);
    expect(
      read(adding("NODE_COORD_TYPE: THREED_COORDS\nNODE_COORD_SECTION\n1 1 2 3", WEIGHTS)).display,
    ).toBeUndefined();
  });

  it.each([
    ["1 3\n-1", "0 2"],
    ["1 3 3 1\n4 3 -1 -1", "0 2 / 3 2"],
    ["1 2\n3 4\n2 3\n4 1", "0 1 / 2 3 / 1 2 / 3 0"],
  ])("has the fixed edges %j", (edges, expected) => {
    expect(read(fixing(edges)).fixedEdges).toEqual(rowsOf(expected));
  });

  it("renumbers cities that do not run from 1, and says so", () => {
    expect(read(fixing("10 1").replace("3 12", "10 12"))).toMatchObject({
      rows: [POINTS[0], POINTS[1], POINTS[3], POINTS[2]],
      labels: ["1", "2", "4", "10"],
      fixedEdges: [[3, 0]],
      warnings: ["the cities are numbered from 1 to 10; tours number them from 1 to 4"],
    });
  });

  it("takes a decimal mark from the options", () => {
    expect(read(CLEAN.replace("12.5", "12,500"), { decimal: "comma" }).rows).toEqual(POINTS);
  });

  it("warns when rounding flattens the coordinates", () => {
    const warnings = (rows: string, kind?: string) => read(tsplibPoints(rowsOf(rows), kind)).warnings;
    expect(warnings("10.9876 50 / 10 50.5 / 9.5 50 / 10 50.25")).toEqual([
      "EUC_2D rounds every distance to a whole number, which flattens coordinates that span only 1.49: " +
        "scale them up, or give them as CSV, whose distances stay real",
    ]);
    expect(warnings("0 0 / 0 3.9 / 1 1 / 2 2")).toHaveLength(1);
    expect(warnings("0 0 / 0 4 / 1 1.5 / 2 2")).toEqual([]);
    expect(warnings("0 0 0.5 / 1 1 3.5 / 1 1 1", "EUC_3D")).toEqual([]);
    expect(warnings("0 50 100.5 / 1 51 101 / 1 50 100", "EUC_3D")).toHaveLength(1);
    expect(warnings("0 0 / 0 1 / 1 1")).toEqual([]);
    expect(warnings("0.5 0.5 / 0.5 0.5")).toEqual([]);
    expect(warnings("0.1 0.2 / 0.3 0.4", "GEO")).toEqual([]);
  });

  it.each([
    ["ATSP", "an asymmetric problem"],
    ["CVRP", "a vehicle-routing problem"],
    ["SOP", "a sequential ordering problem"],
    ["HCP", "a Hamiltonian cycle problem"],
    ["TOUR", "a tour, not an instance"],
    ["TSPTW", "unknown"],
  ])("refuses the type %s by name", (type, what) => {
    expect(refusal(CLEAN.replace("TSP", type))).toBe(
      `[unsupported] line 2: TYPE "${type}" is ${what}: only the symmetric TSP is supported`,
    );
  });

  const routing = "belongs to a vehicle-routing problem, and is not supported";
  const types = "EUC_2D, EUC_3D, MAN_2D, MAN_3D, MAX_2D, MAX_3D, CEIL_2D, ATT, GEO or EXPLICIT";
  it.each([
    [`[unsupported] line 10: CAPACITY ${routing}`, adding("CAPACITY: 5")],
    [`[unsupported] line 10: DEMAND_SECTION ${routing}`, adding("DEMAND_SECTION\n1 5")],
    [`[unsupported] line 10: DEPOT_SECTION ${routing}`, adding("DEPOT_SECTION\n1")],
    [
      "[unsupported] line 10: EDGE_DATA_SECTION is not part of a symmetric TSP, and is not supported",
      adding("EDGE_DATA_SECTION"),
    ],
    [`[unsupported] line 4: EDGE_WEIGHT_TYPE "XRAY1" is not supported: use ${types}`, CLEAN.replace("EUC_2D", "XRAY1")],
    [
      '[unsupported] line 3: EDGE_WEIGHT_FORMAT "FUNCTION" is not the layout of a matrix',
      WEIGHTS.replace("UPPER_ROW", "FUNCTION"),
    ],
    ["EDGE_WEIGHT_TYPE is missing", "  node_coord_section \n1 0 0"],
    ["EDGE_WEIGHT_TYPE is missing", "NAME: a\nDIMENSION : 1"],
    ["EDGE_WEIGHT_TYPE is missing", "DIMENSION:1"],
    ["NODE_COORD_SECTION is missing", "EDGE_WEIGHT_TYPE: GEO"],
    ["DIMENSION is missing", WEIGHTS.replace("DIMENSION: 4", "")],
    ["EDGE_WEIGHT_FORMAT is missing", WEIGHTS.replace("_FORMAT", "_FORM")],
    ["EDGE_WEIGHT_SECTION is missing", WEIGHTS.split("EDGE_WEIGHT_SECTION")[0]],
    ["line 4: EDGE_WEIGHT_SECTION needs EDGE_WEIGHT_TYPE EXPLICIT, not ATT", WEIGHTS.replace("EXPLICIT", "ATT")],
    ["line 10: DIMENSION is given twice", adding("DIMENSION: 5")],
    ['line 6: "1 0 0" is neither a keyword nor part of a section', CLEAN.replace("NODE_COORD_SECTION", "")],
    ['line 11: "5 1 1" is neither a keyword nor part of a section', adding("COMMENT: one more\n5 1 1")],
    ['line 3: DIMENSION must be a whole number from 1, not "0"', CLEAN.replace(": 4", ": 0")],
    ['line 3: DIMENSION must be a whole number from 1, not "4.5"', CLEAN.replace(": 4", ": 4.5")],
    ["line 5: DIMENSION is 3, but NODE_COORD_SECTION holds 4 cities", CLEAN.replace(": 4", ": 3")],
    ["line 5: DIMENSION is 2000000, but NODE_COORD_SECTION holds 4 cities", CLEAN.replace(": 4", ": 2 000 000")],
    [
      "[too-large] line 3: too large: the limit is 2,000,000 cities, and DIMENSION is 2000001",
      CLEAN.replace(": 4", ": 2000001"),
    ],
    [
      "line 4: DIMENSION is 10000, so UPPER_ROW needs 49995000 numbers, but EDGE_WEIGHT_SECTION holds 6",
      WEIGHTS.replace(": 4", ": 10000"),
    ],
    [
      "line 4: DIMENSION is 3, so UPPER_ROW needs 3 numbers, but EDGE_WEIGHT_SECTION holds 6",
      WEIGHTS.replace(": 4", ": 3"),
    ],
    [
      "[too-large] line 1: too large: the limit is 10,000 cities in a distance matrix, and DIMENSION is 10001",
      WEIGHTS.replace(": 4", ": 10001"),
    ],
    ["line 2: NODE_COORD_SECTION holds no cities", "EDGE_WEIGHT_TYPE: GEO\nNODE_COORD_SECTION"],
    ["line 8: expected a city's number and 2 coordinates, found 4 values", CLEAN.replace("12 50", "12 50 1")],
    ["line 6: expected a city's number and 3 coordinates, found 3 values", CLEAN.replace("2D", "3D")],
    ["line 8: 3.5 is not a city's number", CLEAN.replace("3 12", "3.5 12")],
    ["line 8: city 1 is given twice", CLEAN.replace("3 12", "1 12")],
    ['line 8: "z:" is not a finite number', CLEAN.replace("3 12", "3 z: 12")],
    ['line 8: "nan" is not a finite number', CLEAN.replace("3 12", "nan 12")],
    ['line 8: "#12" is not a finite number', CLEAN.replace("3 12", "3 #12")],
    [`line 8: "${"z".repeat(40)}…" is not a finite number`, CLEAN.replace("50", "z".repeat(41))],
    [`line 8: "${"z".repeat(40)}" is not a finite number`, CLEAN.replace("50", "z".repeat(40))],
    [
      'line 7: "12,500" may hold a decimal mark or a thousands separator: give --decimal point or --decimal comma',
      CLEAN.replace("12.5", "12,500"),
    ],
    ["line 12: a fixed edge needs two cities", fixing("1 2\n3\n-1")],
    ["line 11: fixed edge 1–5 ends at city 5, which does not exist", fixing("1 5")],
    ["line 11: fixed edge 2–2 joins a city to itself", fixing("2 2")],
    ["line 13: fixed edge 4–1 is the third at city 1, and a tour has only two", fixing("1 2\n1 3\n4 1")],
    ["line 13: fixed edge 3–1 closes a cycle that leaves cities out", fixing("1 2\n2 3\n3 1")],
    ["line 13: fixed edge 1–3 closes a cycle that leaves cities out", fixing("1 2\n2 3\n1 3")],
  ])("is refused: %s", (message, text) => {
    expect(refusal(text)).toBe(message);
  });

  it.each([{ table: "points" }, { columns: ["1", "2"] }, { coordinates: "lat-lon" }] as const)(
    "ignores no flag: %j",
    (options) => {
      expect(refusal(CLEAN, options)).toBe(
        "a TSPLIB file says what it holds: --table, --columns and --coordinates do not apply",
      );
    },
  );

  it("is not seen in a table's names", () => {
    expect(read("cross_section,x,y\nThe dimension: 5,1,2\ncross_sections,3,4").rows).toEqual(rowsOf("1 2 / 3 4"));
  });
});

it("says that a file has fixed edges", () => {
  expect(readAs(fixing("1 2"))).toBe("TSPLIB with 4 cities and EUC_2D distances, and fixed edges");
});

it("reads a DIMENSION whose thousands are grouped by commas", () => {
  expect(refusal(CLEAN.replace("DIMENSION: 4", "DIMENSION: 1,000"))).toContain("DIMENSION is 1000, but");
});

it("stops counting a vast surplus of distances", () => {
  expect(refusal(WEIGHTS.replace("EOF", "1 ".repeat(1_000_019)))).toBe(
    "[too-large] too large: the limit is 1,000,024 numbers where DIMENSION is 4",
  );
});
