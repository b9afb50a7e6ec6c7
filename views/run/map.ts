// A tour drawn on a map of its cities.
import { dot, frame, line, text } from "@observablehq/plot";
import type { Instance } from "../../model/instance.js";
import type { Tour } from "../../model/network.js";
import { type RenderedPlot, renderPlot } from "../figure.js";
import { PALETTE } from "../palette.js";
import { FONT_SIZE, type Label, type Point, placeLabels } from "./labels.js";
import { cityName } from "./result.js";

export type { Point };

export interface CityMap {
  readonly points: readonly Point[];
  readonly xLabel: string;
  readonly yLabel: string;
  /** The length on the ground of a unit of x, in units of y. */
  readonly xUnit: number;
  /** On the globe, x repeats after this much. */
  readonly xPeriod?: number;
}

/** Where to draw each city, or undefined when the instance has only distances. */
export function placeCities({ cities, metric, display }: Instance): CityMap | undefined {
  const pairs = (values: Float64Array, stride: number): Point[] =>
    Array.from({ length: cities }, (_, city) => [values[stride * city], values[stride * city + 1]]);
  const flat = { xLabel: "x", yLabel: "y", xUnit: 1 };
  if (display !== undefined) return { points: pairs(display, 2), ...flat };
  if (metric.kind === "EXPLICIT") return undefined;
  const points = pairs(metric.coordinates, metric.dimensions);
  if (metric.kind === "GREAT_CIRCLE") return onGlobe(points);
  if (metric.kind === "GEO") return onGlobe(points.map(([lat, lon]) => [degrees(lat), degrees(lon)]));
  return { points, ...flat, yLabel: metric.dimensions === 3 ? "y (z is not shown)" : "y" };
}

/** TSPLIB writes degrees and minutes as DDD.MM. */
function degrees(value: number): number {
  const whole = Math.trunc(value);
  return whole + ((value - whole) * 100) / 60;
}

function onGlobe(places: readonly Point[]): CityMap {
  const asGiven = places.map(([lat, lon]): Point => [lon, lat]);
  // Places on both sides of the 180th meridian belong next to each other.
  const eastward = asGiven.map(([lon, lat]): Point => [lon < 0 ? lon + 360 : lon, lat]);
  const span = (points: readonly Point[]): number => extent(points, 0)[1] - extent(points, 0)[0];
  const [south, north] = extent(asGiven, 1);
  return {
    points: span(eastward) < span(asGiven) / 2 ? eastward : asGiven,
    xPeriod: 360,
    xLabel: "Longitude",
    yLabel: "Latitude",
    xUnit: Math.max(0.1, Math.cos(((south + north) * Math.PI) / 360)),
  };
}

export function extent(points: readonly Point[], axis: 0 | 1): Point {
  return [
    points.reduce((least, point) => Math.min(least, point[axis]), Number.POSITIVE_INFINITY),
    points.reduce((most, point) => Math.max(most, point[axis]), Number.NEGATIVE_INFINITY),
  ];
}

/** A longer tour is drawn through every k-th city, which bounds the size of the file. */
export const MAX_POINTS = 20_000;
const MAX_DOTS = 1_200;
export const MAX_NAMES = 60;

/** Breaks a line. */
const GAP: Point = [Number.NaN, Number.NaN];

const WIDTH = 420;
/** Names may run on into the right margin. */
const MARGINS = { marginRight: 44, marginTop: 24, marginBottom: 38 };

/** The names that a map shows, at their places on it. */
export function labelsOn(map: CityMap, instance: Instance): Label[] {
  if (instance.cities > MAX_NAMES) return [];
  const { x, y, height } = viewport(map);
  const [xScale, yScale] = [WIDTH / (x[1] - x[0]), height / (y[1] - y[0])];
  const toPixels = (point: Point): Point => [(point[0] - x[0]) * xScale, (point[1] - y[0]) * yScale];
  const fromPixels = (point: Point): Point => [x[0] + point[0] / xScale, y[0] + point[1] / yScale];
  const names = map.points.map((_, city) => cityName(instance, city));
  return placeLabels(names, map.points.map(toPixels), [WIDTH + MARGINS.marginRight, height]).map((label) => ({
    ...label,
    at: fromPixels(label.at),
    leader: label.leader && fromPixels(label.leader),
  }));
}

export function tourMap(instance: Instance, map: CityMap, tour: Tour, color: string): RenderedPlot {
  const { cities, fixedEdges } = instance;
  const { points, xPeriod } = map;
  const stride = Math.ceil(cities / MAX_POINTS);
  const path = [...tour.filter((_, i) => i % stride === 0), tour[0]].map((city) => points[city]);
  const { x, y, height } = viewport(map);
  // Room for the digits that tell the ticks apart, as in a survey's northings.
  const digits = Math.max(1, Math.log10(Math.max(-y[0], y[1]))) + Math.max(0, 2 - Math.log10(y[1] - y[0]));
  const marginLeft = Math.round(Math.min(160, 28 + 9 * digits));
  const weight = Math.max(0.4, Math.min(1.8, 24 / Math.sqrt(cities)));
  const labels = labelsOn(map, instance);
  const leaders = labels.flatMap(({ city, leader }) => (leader ? [points[city], leader, GAP] : []));
  const fixed = stride > 1 ? [] : fixedEdges.flatMap(([a, b]) => [...shortWays([points[a], points[b]], map), GAP]);
  return renderPlot({
    ...MARGINS,
    marginLeft,
    width: WIDTH + marginLeft + MARGINS.marginRight,
    height: height + MARGINS.marginTop + MARGINS.marginBottom,
    x: { domain: x, label: map.xLabel, ticks: 5, labelArrow: false, ...(xPeriod && { tickFormat: longitudeText }) },
    y: { domain: y, label: map.yLabel, ticks: 5, labelArrow: false, ...(xPeriod && { tickFormat: latitudeText }) },
    marks: [
      frame({ strokeOpacity: 0.2 }),
      line(shortWays(path, map), { stroke: color, strokeWidth: weight, clip: "frame", className: "tour" }),
      line(fixed, { stroke: PALETTE.green, strokeWidth: 2.5 * weight, clip: "frame", className: "fixed" }),
      line(leaders, { strokeWidth: 0.7, strokeOpacity: 0.7 }),
      ...(["start", "middle", "end"] as const).map((textAnchor) =>
        text(
          labels.filter(({ anchor }) => anchor === textAnchor),
          { ...NAME_STYLE, textAnchor },
        ),
      ),
      cities <= MAX_DOTS ? dot(points as Point[], { r: 1.4 * weight, fill: "currentColor" }) : null,
    ],
  });
}

/** An outline in the colour of the paper keeps a name readable where the tour crosses it. */
const NAME_STYLE = {
  x: ({ at }: Label) => at[0],
  y: ({ at }: Label) => at[1],
  text: "text",
  fontSize: FONT_SIZE,
  fill: "currentColor",
  stroke: PALETTE.paper,
  strokeWidth: 3,
  className: "names",
};

/** A map of the Pacific runs on past 180, where 200 is 160°W. */
function longitudeText(x: number): string {
  const east = x - 360 * Math.round(x / 360);
  return angleText(east, Math.abs(east) === 180 ? "" : "EW");
}

function latitudeText(y: number): string {
  return Math.abs(y) > 90 ? "" : angleText(y, "NS");
}

function angleText(angle: number, hemispheres: string): string {
  return `${Number(Math.abs(angle).toFixed(9))}°${angle === 0 ? "" : hemispheres.charAt(angle > 0 ? 0 : 1)}`;
}

/** A link across the 180th meridian leaves the map on one side and comes back on the other. */
function shortWays(path: readonly Point[], { xPeriod = Number.POSITIVE_INFINITY }: CityMap): Point[] {
  return path.flatMap(([x, y], i): Point[] => {
    const [fromX, fromY] = path[Math.max(0, i - 1)];
    if (Math.abs(x - fromX) <= xPeriod / 2) return [[x, y]];
    const turn = Math.sign(x - fromX) * xPeriod;
    return [[x - turn, y], GAP, [fromX + turn, fromY], [x, y]];
  });
}

/** Both axes at one scale, also when the cities lie on a line or in one place. */
function viewport({ points, xUnit }: CityMap): { x: Point; y: Point; height: number } {
  const padding = points.length <= MAX_NAMES ? 0.08 : 0.03;
  const [[left, right], [bottom, top]] = [extent(points, 0), extent(points, 1)];
  const across = Math.max((right - left) * xUnit, (top - bottom) / 1.2) || 1;
  const margin = 2 * padding * across;
  const [wide, high] = [across + margin, Math.max(top - bottom + margin, 0.4 * across)];
  const around = (middle: number, span: number): Point => [middle - span / 2, middle + span / 2];
  return {
    x: around((left + right) / 2, wide / xUnit),
    y: around((bottom + top) / 2, high),
    height: Math.round((WIDTH * high) / wide),
  };
}
