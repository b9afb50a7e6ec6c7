import { describe, expect, it } from "vitest";
import { read, refusal, rowsOf } from "./support.js";

const POINTS = rowsOf("7 1.234 / 120 -2 / 3 50");
const MATRIX = rowsOf("0 1 2 / 1 0 3 / 2 3 0");
const NAMES = ["a", "b", "c"];
const records = POINTS.map(([x, y], city) => ({ y, name: NAMES[city], x }));
const byName = (values: unknown[]) => Object.fromEntries(values.map((value, city) => [NAMES[city], value]));
const json = (value: unknown) => JSON.stringify(value, null, 1);

describe("JSON", () => {
  it.each<[string, unknown, string[]?]>([
    ["pairs", POINTS],
    ["pairs of strings", POINTS.map((point) => point.map((value) => ` ${value}`))],
    ["named pairs", POINTS.map((point, city) => [NAMES[city], point]), NAMES],
    ["records", records, NAMES],
    [
      "records with other fields",
      records.map((record, city) => ({ ...record, [`k${city}`]: { deep: [1] }, n: null })),
      NAMES,
    ],
    ["nested records", POINTS.map(([x, y]) => ({ at: { y, x } }))],
    ["records under a key", { version: 2, tags: [["t"]], Nodes: records }, NAMES],
    ["records under a key of their own", { tags: ["t"], customers: records }, NAMES],
    ["pairs beside their names", { cities: NAMES, coords: POINTS }, NAMES],
    ["pairs beside their count", { cities: 3, labels: [1, "x"], points: POINTS }],
    ["a map of records with other text", byName(POINTS.map(([x, y]) => ({ kind: "shop", x, y }))), NAMES],
    ["pairs under a key that GeoJSON has too", { type: "round", coordinates: POINTS, features: [] }],
    ["pairs beside a file's name", { filename: "f", names_of: ["n"], points: POINTS }],
    ["a map of pairs", byName(POINTS), NAMES],
    ["a map of records", { cities: byName(POINTS.map(([x, y]) => ({ x, y }))) }, NAMES],
    ["columns", { y: POINTS.map(([, y]) => y), x: POINTS.map(([x]) => x), label: NAMES, unit: "km" }, NAMES],
  ])("gives points as %s", (_, value, labels) => {
    expect(read(json(value))).toMatchObject({
      kind: "EUCLIDEAN",
      rows: POINTS,
      labels,
      name: "instance",
      warnings: [],
    });
  });

  it("gives points a line each", () => {
    expect(read(`\n${records.map((record) => JSON.stringify(record)).join(" \n\n ")}\n`).rows).toEqual(POINTS);
    expect(read(POINTS.map((point) => JSON.stringify(point)).join("\n")).rows).toEqual(POINTS);
  });

  it.each<[string, unknown, string[]?]>([
    ["under distances", { distances: MATRIX, names: NAMES }, NAMES],
    ["as OR-Tools has it", { distance_matrix: MATRIX, depot: 0 }],
    ["as a map of maps", { a: { b: 1, c: 2 }, b: { a: 1, c: 3 }, c: { a: 2, b: 3 } }, NAMES],
    ["as pairs", ["ab1", "ac2", "bc3"].map(([from, to, km]) => ({ from, to, km })), NAMES],
  ])("gives a matrix %s", (_, value, labels) => {
    expect(read(json(value))).toMatchObject({ kind: "EXPLICIT", rows: MATRIX, labels, warnings: [] });
  });

  it("gives the matrix that stands beside points, and says so", () => {
    const warnings = ['"locations" is not used; --table points reads it instead'];
    expect(read(json({ locations: POINTS, matrix: MATRIX }))).toMatchObject({ rows: MATRIX, warnings });
  });

  it("is asked what a bare square is, but not what a key has said", () => {
    expect(refusal(json(MATRIX))).toContain("--table points or --table matrix");
    expect(read(json(MATRIX), { table: "matrix" }).kind).toBe("EXPLICIT");
    expect(read(json({ points: MATRIX }), { columns: ["2", "3"] }).rows).toEqual(rowsOf("1 2 / 0 3 / 3 0"));
    expect(read(json({ points: rowsOf("0 5 / 5 0") })).kind).toBe("EUCLIDEAN");
    expect(read(json({ points: POINTS, matrix: MATRIX }), { table: "points" }).rows).toEqual(POINTS);
  });

  it("holds a name and fixed edges", () => {
    const instance = read(json({ name: "round", points: POINTS, fixed_edges: [[3, 1]] }));
    expect(instance).toMatchObject({ name: "round", fixedEdges: [[2, 0]] });
    expect(read(json({ name: 5, points: POINTS }))).toMatchObject({ name: "instance", fixedEdges: [] });
  });

  it("warns without a line", () => {
    const { warnings } = read(json([{ at: [1, 2] }]), { file: "f" });
    expect(warnings).toEqual(["f: took columns 1,2 for the coordinates; --columns chooses others"]);
  });

  const line = { type: "LineString", coordinates: rowsOf("100 1 9 / 120 2") };
  const feature = (coordinates: unknown, properties?: unknown) => ({
    geometry: { type: "Point", coordinates },
    properties,
  });
  const collection = (...features: unknown[]) => ({ type: "FeatureCollection", features });
  it.each<[unknown, string[]?]>([
    [collection(feature([100, 1, 9], { NAME: "a", x: 1, y: 2 }), feature([120, 2], null)), ["a", "2"]],
    [collection(feature([100, 1], { name: "a" }), feature([120, 2], { title: "b" })), ["a", "b"]],
    [{ ...line, type: "MultiPoint" }],
    [{ type: "Feature", geometry: line }],
  ])("as GeoJSON puts the longitude first: %#", (value, labels) => {
    expect(read(json(value))).toMatchObject({ kind: "GREAT_CIRCLE", rows: rowsOf("1 100 / 2 120"), labels });
  });

  const noCities = 'found no cities: expected a list of them, or an object with "points" or "distances"';
  const notPairs = '"fixedEdges" must be a list of pairs of cities, numbered from 1';
  it.each<[unknown, string]>([
    [[], "the list of cities is empty"],
    [{}, noCities],
    [{ x: [[1]], y: [[2]], z: 3 }, noCities],
    [{ points: [] }, noCities],
    [{ tour: [1, 2, 3], length: 5 }, noCities],
    [{ fixedEdges: [[1, 2]] }, noCities],
    [{ type: "FeatureCollection" }, noCities],
    [{ type: "MultiPoint" }, noCities],
    [[1, 2], "item 1: expected each item to be an array, or each to be an object"],
    [[[1, 2], { x: 1 }], "item 2: expected each item to be an array, or each to be an object"],
    [[{ x: 1 }, null], "item 2: expected each item to be an array, or each to be an object"],
    [
      [
        { x: 1, y: 2 },
        { x: 1, y: null },
      ],
      "item 2: the coordinate in column 2 is missing",
    ],
    [{ x: [1, 2], y: [3] }, "item 2: the coordinate in column 2 is missing"],
    [
      [
        [1, 2],
        [3, {}],
        [5, 6],
      ],
      'item 2: "(nested)" is not a finite number',
    ],
    [collection(feature([1, 2]), { geometry: line }), "item 2: expected a feature whose geometry is a Point"],
    [collection(feature(null)), "item 1: the coordinate in column 3 is missing"],
    [{ points: POINTS, names: ["a"] }, "there are 1 names for 3 cities"],
    [{ points: POINTS, fixedEdges: 1 }, notPairs],
    [
      {
        points: POINTS,
        fixedEdges: [
          [1, 2],
          [1, 2, 3],
        ],
      },
      notPairs,
    ],
    [{ points: POINTS, fixedEdges: [[1, "2"]] }, notPairs],
    [{ points: POINTS, fixedEdges: [[0, 1]] }, "fixed edge 0–1 ends at city 0, which does not exist"],
  ])("is refused for %j", (value, message) => {
    expect(refusal(json(value))).toBe(message);
  });

  it("names the line of a syntax error where the engine tells it, on one line", () => {
    expect(refusal('{\n"a": 1\n"b": 2}', { file: "f" })).toMatch(/^f:3: not valid JSON: Expected .* value$/);
    expect(refusal("[[1,2],\n  oops]")).toMatch(/^not valid JSON: Unexpected token 'o', "\[\[1,2\], oops.*$/);
    expect(refusal("```json\n // mine\n\n[[1, 2]]")).toMatch(/^not valid JSON/);
    expect(refusal("[\n[1,2]\n[3,4]\n]")).toMatch(/^line 3: not valid JSON/);
  });
});

describe("the fields beside the cities", () => {
  const points = rowsOf("1 2 / 3 4 / 5 9");
  const edge = { source: 1, target: 2, weight: 5 };

  it.each([
    [{ depot: [7, 8] }, '"depot" is not used'],
    [{ office: { x: 7, y: 8 } }, '"office" is not used'],
    [{ edges: [edge, [1, 2]] }, '"edges" is not used; --table pairs reads it instead'],
    [{ edges: [edge] }, undefined, { table: "points" }],
    [{ edges: [[1, 2]] }],
    [{ vehicles: [edge] }],
    [{ stops: [edge] }],
    [{ fixedEdges: rowsOf("1 2 / 2 3 / 3 1") }],
  ])("%j give the warning %s", (fields, warning, options) => {
    expect(read(JSON.stringify({ points, ...fields }), options)).toMatchObject({
      rows: points,
      warnings: warning ? [warning] : [],
    });
  });

  it.each([
    [{ x: [1, 3, 5], y: [2, 4, 9], size: 3, units: { x: "km" }, fixedEdges: [[1, 2]] }, undefined],
    [{ a: [1, 2], b: [3, 4], c: [5, 9] }, ["a", "b", "c"]],
    [{ columns: ["x", "y"], index: [10, 20, 30], data: points }, ["10", "20", "30"]],
    [{ 10: { x: 1, y: 2 }, 20: { x: 3, y: 4 }, 30: { x: 5, y: 9 } }, ["10", "20", "30"]],
    [{ result: { data: { points } } }, undefined],
  ])("leave the cities of %j as they are", (value, labels) => {
    expect(read(JSON.stringify(value))).toMatchObject({ rows: points, labels });
  });

  it("are cities themselves if each holds at most three numbers", () => {
    expect(read('{"a":[7,2,3],"b":[4,5,6]}')).toMatchObject({ labels: ["a", "b"], rows: rowsOf("7 2 3 / 4 5 6") });
  });
});

it.each([
  ["a map of one city", { data: { a: [1, 2] }, count: 1 }, "1 2"],
  [
    "data beside columns that are no list",
    { columns: "xy", data: rowsOf("1 2 / 3 4 / 5 6 / 7 8") },
    "1 2 / 3 4 / 5 6 / 7 8",
  ],
  ["lists of x and y beside an object", { x: [1, 2], y: [3, 4], meta: { a: 1, b: 2, c: 3 } }, "1 3 / 2 4"],
  ["maps of x and y beside null", { note: null, x: { a: 1, b: 2 }, y: { a: 3, b: 4 } }, "1 3 / 2 4"],
  ["a triangle beside edges", { distances: [[0], [1, 0], [2, 3, 0]], edges: [[1, 2, 5]] }, "0 1 2 / 1 0 3 / 2 3 0"],
])("reads %s", (_, value, rows) => {
  expect(read(json(value)).rows).toEqual(rowsOf(rows));
});

it.each([
  [{ nodes: [[1], [2]], other: [[1, 2]] }, "item 1: expected at least two columns of numbers, found 1"],
  [{ a: [1, 2], b: { x: { y: 1 } } }, "item 2: expected each item to be an array, or each to be an object"],
  [{ a: [1, 2, 3, 4], b: [5, 6] }, "item 2: expected 5 values like the first row, found 3"],
])("names what is wrong with %j", (value, cause) => {
  expect(refusal(json(value))).toBe(cause);
});
