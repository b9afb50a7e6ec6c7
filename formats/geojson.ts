// The cities of a GeoJSON value (RFC 7946), in any of its containers. A position is longitude first.
import { InputError } from "../model/errors.js";
import { isObject, type JsonObject } from "./input/json-syntax.js";
import { quoted } from "./input/messages.js";
import type { Warn } from "./input/reading.js";
import { cellOf, type Row, type Table } from "./table/rows.js";

interface Shape {
  readonly geometry: JsonObject;
  readonly name: string;
  /** Its place in the list that holds it, from 1. */
  readonly item: number;
}

/** The cities as a table, or undefined if `value` is not GeoJSON, or a list or a map of it. */
export function geojsonTable(value: unknown, warn: Warn): Table | undefined {
  const isGeojson = (item: unknown): item is JsonObject =>
    isObject(item) && (membersOf(item) ?? geometryOf(item, Array.isArray(value))) !== undefined;
  const entries = isObject(value) && !isGeojson(value) ? Object.entries(value) : [];
  const byName = entries.length > 1 && entries.every(([, item]) => isGeojson(item)) ? entries : [["", value] as const];
  const first = Array.isArray(value) ? value[0] : byName[0][1];
  if (!isGeojson(first)) return undefined;
  const shapes = byName.flatMap(([name, item], at) => [...shapesIn(item, name, at + 1)]);
  const rows = shapes.flatMap(({ geometry, name, item }) =>
    positionsOf(geometry, shapes.length === 1, item).map((position, at, all): Row => {
      const [x, y] = Array.isArray(position) ? position : [];
      return { cells: [all.length === 1 ? name : "", cellOf(x), cellOf(y)], line: shapes.length === 1 ? at + 1 : item };
    }),
  );
  if (rows.length === 0) throw new InputError("the list of cities is empty");
  const axes = isProjected(first, warn) ? ["x", "y"] : ["longitude", "latitude"];
  return { header: { cells: ["name", ...axes], line: 1 }, rows };
}

function membersOf({ type, features, geometries }: JsonObject): unknown[] | undefined {
  const members = type === "FeatureCollection" ? features : type === "GeometryCollection" && geometries;
  return Array.isArray(members) ? members : undefined;
}

/** A geometry itself, that of a feature, or that of a database's record, which may keep it under any key. */
function geometryOf(value: JsonObject, mayBeRecord: boolean): JsonObject | undefined {
  const isGeometry = (field: JsonObject): boolean =>
    /^(Multi)?(Point|LineString|Polygon)$/.test(cellOf(field.type))
      ? "coordinates" in field
      : membersOf(field) !== undefined;
  return [value, ...(mayBeRecord ? Object.values(value) : [value.geometry])].filter(isObject).find(isGeometry);
}

function* shapesIn(value: unknown, outerName: string, item: number): Generator<Shape> {
  const fields = isObject(value) ? value : {};
  const name = nameIn(isObject(fields.properties) ? fields.properties : fields) || outerName;
  const geometry = geometryOf(fields, true) ?? {};
  const members = Array.isArray(value) ? value : membersOf(geometry);
  if (!members) yield { geometry, name, item };
  // A collection's own name is not that of a city, but a feature's is that of its only point.
  const inherited = geometry !== fields && members?.length === 1 ? name : "";
  for (const [at, member] of members?.entries() ?? []) yield* shapesIn(member, inherited, at + 1);
}

function nameIn(properties: JsonObject): string {
  const keys = Object.keys(properties);
  const key = keys.find((key) => /^name$/i.test(key)) ?? keys.find((key) => /^(title|label|city)$/i.test(key));
  return key === undefined ? "" : cellOf(properties[key]);
}

/** A line or an outline lists cities only if the file has nothing else. Beside points, it may be a route or a border. */
function positionsOf({ type, coordinates }: JsonObject, isAlone: boolean, item: number): unknown[] {
  let list = Array.isArray(coordinates) ? coordinates : [];
  if (type === "Point") return [coordinates];
  if (type === "MultiPoint") return list;
  const hasLines = (): boolean => Array.isArray(list[0]?.[0]);
  while (hasLines() && list.length === 1) list = list[0];
  if (isAlone && type !== undefined && !hasLines()) {
    return /Polygon/.test(cellOf(type)) && String(list[0]) === String(list.at(-1)) ? list.slice(0, -1) : list;
  }
  throw new InputError("expected a feature whose geometry is a Point", { line: item });
}

/** Files from before RFC 7946, and those that GDAL writes, may name a system that is not in degrees. */
function isProjected({ crs }: JsonObject, warn: Warn): boolean {
  const system = isObject(crs) && isObject(crs.properties) ? cellOf(crs.properties.name) : "";
  // EPSG numbers the geographic systems from 4000 to 4999.
  if (system === "" || /(CRS\d+|\D4\d{3})$/i.test(system)) return false;
  warn(`took the coordinates of ${quoted(system)} for a plane; if they are degrees, give --coordinates lon-lat`);
  return true;
}
