import { expect, it } from "vitest";
import { read, refusal, rowsOf } from "./support.js";

const point = (x, y, rest = {}) => ({ type: "Point", coordinates: [x, y], ...rest });
const feature = (geometry, properties = {}) => ({ type: "Feature", geometry, properties });
const features = (...list) => ({ type: "FeatureCollection", features: list });
const geometries = (...list) => ({ type: "GeometryCollection", geometries: list });
const shape = (type, coordinates) => ({ type, coordinates });
const [A, B] = [point(1, 2), point(3, 4)];
const LINE = rowsOf("1 2 / 3 4");
const NO_POINT = "expected a feature whose geometry is a Point";

it.each([
  ["a collection of geometries, whose name is no city's", { ...geometries(geometries(A), B), name: "all" }],
  ["a collection of one geometry", features({ ...geometries(A), name: "part" }, feature(B))],
  ["a feature of two points", feature(geometries(A, B), { name: "both" })],
  ["a feature of a MultiPoint", feature(shape("MultiPoint", LINE), { name: "both" })],
  ["features of one point each", features(feature(geometries(A), { name: "a" }), feature(B)), ["a", "2"]],
  ["a map from names", { a: A, b: feature(B) }, ["a", "b"]],
  ["a ring that is closed", shape("MultiPolygon", [[[...LINE, LINE[0]]]])],
  ["a ring that is open", shape("Polygon", [LINE])],
  ["an envelope", { status: "ok", result: features(feature(A), feature(B)) }],
  ["a record of geometries", { type: "Survey", geometries: [A, B] }],
  [
    "other names beside the name",
    features(
      feature(A, { surname: "x", names: "y", title: "z", NAME: "a" }),
      feature(B, { subtitle: "x", cityId: "y" }),
    ),
    ["a", "2"],
  ],
])("reads the cities of %s", (_, value, labels) => {
  expect(read(JSON.stringify(value))).toMatchObject({ kind: "GREAT_CIRCLE", rows: rowsOf("2 1 / 4 3"), labels });
});

it("keeps the end of a line that returns to its start", () => {
  expect(read(JSON.stringify(shape("LineString", [...LINE, LINE[0]]))).cities).toBe(3);
});

it.each([
  [features(), "the list of cities is empty"],
  [shape("LineString", []), "the list of cities is empty"],
  [shape("MultiPoint", null), "the list of cities is empty"],
  [features(feature(null)), `item 1: ${NO_POINT}`],
  [shape("MultiLineString", [LINE, LINE]), `item 1: ${NO_POINT}`],
  [{ a: A, b: shape("LineString", LINE) }, `item 2: ${NO_POINT}`],
  [shape("MultiPoint", [[1, 2], 3]), "item 2: the coordinate in column 3 is missing"],
  [features(feature(A), feature(point(1, "x"))), 'item 2: "x" is not a finite number'],
])("refuses %j", (value, message) => {
  expect(refusal(JSON.stringify(value))).toBe(message);
});

it.each([
  ["urn:ogc:def:crs:OGC:1.3:CRS84", "GREAT_CIRCLE"],
  ["EPSG:4326", "GREAT_CIRCLE"],
  ["EPSG:3857", "EUCLIDEAN"],
  ["EPSG:42101", "EUCLIDEAN"],
  ["EPSG:24378", "EUCLIDEAN"],
])("measures the system %s as %s", (name, kind) => {
  const { warnings, ...instance } = read(JSON.stringify({ ...geometries(A, B), crs: { properties: { name } } }));
  expect([instance.kind, warnings.length]).toEqual([kind, Number(kind === "EUCLIDEAN")]);
});

it.each([
  ["only some of whose values are geometries", { a: A, b: B, points: rowsOf("1 2 / 3 4 / 5 6 / 7 8") }],
  ["with geometries, but of another type", { type: "x", geometries: [A], points: rowsOf("1 2 / 3 4 / 5 6 / 7 8") }],
  ["of type WayPoint", [shape("WayPoint", [1, 2]), shape("WayPoint", [3, 4])]],
  ["of type PointOfInterest", [shape("PointOfInterest", [1, 2]), shape("PointOfInterest", [3, 4])]],
])("takes an object %s for plain JSON", (_, value) => {
  expect(read(JSON.stringify(value)).kind).toBe("EUCLIDEAN");
});

it("takes the key above a single geometry for no name, nor a property that is not one", () => {
  expect(read(JSON.stringify({ place: A })).labels).toBeUndefined();
  expect(read(JSON.stringify(features(feature(A, { undefined: "u" })))).labels).toBeUndefined();
});

it("reads points, whatever kind of table is asked for", () => {
  expect(read(JSON.stringify(shape("MultiPoint", LINE)), { table: "matrix" }).rows).toEqual(rowsOf("2 1 / 4 3"));
});
