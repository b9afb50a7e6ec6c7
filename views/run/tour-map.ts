import { dot, frame, line, text } from "@observablehq/plot";
import type { Instance } from "../../model/instance.js";
import type { Tour } from "../../model/network.js";
import { type RenderedPlot, renderPlot } from "../figure.js";
import { PALETTE } from "../palette.js";
import { type CityMap, extent, type Point } from "./place-cities.js";
import { cityName } from "./run-result.js";

/** A longer tour is drawn through every k-th city, which bounds the size of the file. */
export const MOST_POINTS = 20_000;
const MOST_DOTS = 1_200;
const MOST_NAMES = 60;
const LONGEST_NAME = 18;

const NAME_STYLE = { x: "x", y: "y", text: "text", dy: -9, fontSize: 10 };

/** Breaks a line. */
const GAP: Point = [Number.NaN, Number.NaN];

const WIDTH = 420;
const MARGINS = { marginRight: 24, marginTop: 24, marginBottom: 38 };

export function tourMap(instance: Instance, map: CityMap, tour: Tour, color: string): RenderedPlot {
  const { cities, fixedEdges } = instance;
  const { points } = map;
  const stride = Math.ceil(cities / MOST_POINTS);
  const path = [...tour.filter((_, i) => i % stride === 0), tour[0]].map((city) => points[city]);
  const { x, y, height } = viewport(map, cities <= MOST_NAMES ? 0.1 : 0.03);
  // Room for the digits that tell the ticks apart, as in a survey's northings.
  const digits = Math.max(1, Math.log10(Math.max(-y[0], y[1]))) + Math.max(0, 2 - Math.log10(y[1] - y[0]));
  const marginLeft = Math.round(Math.min(160, 28 + 9 * digits));
  const weight = Math.max(0.4, Math.min(1.8, 24 / Math.sqrt(cities)));
  const names = points
    .slice(0, MOST_NAMES)
    .map(([x, y], city) => ({ x, y, text: shortened(cityName(instance, city)) }));
  const fixed = stride > 1 ? [] : fixedEdges.flatMap(([a, b]) => [...shortWays([points[a], points[b]], map), GAP]);
  return renderPlot({
    ...MARGINS,
    marginLeft,
    width: WIDTH + marginLeft + MARGINS.marginRight,
    height: height + MARGINS.marginTop + MARGINS.marginBottom,
    x: { domain: x, label: map.xLabel, ticks: 5, labelArrow: false },
    y: { domain: y, label: map.yLabel, ticks: 5, labelArrow: false },
    marks: [
      frame({ strokeOpacity: 0.2 }),
      line(shortWays(path, map), { stroke: color, strokeWidth: weight, clip: "frame", className: "tour" }),
      line(fixed, { stroke: PALETTE.green, strokeWidth: 2.5 * weight, clip: "frame", className: "fixed" }),
      cities <= MOST_DOTS ? dot(points as Point[], { r: 1.4 * weight, fill: "currentColor" }) : null,
      cities <= MOST_NAMES ? text(spacedOut(names, (x[1] - x[0]) / WIDTH, (y[1] - y[0]) / height), NAME_STYLE) : null,
    ],
  });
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

interface Name {
  readonly x: number;
  readonly y: number;
  readonly text: string;
}

/** Leaves out each name that would be written over an earlier one. */
function spacedOut(names: readonly Name[], xPerPixel: number, yPerPixel: number): Name[] {
  const { fontSize } = NAME_STYLE;
  const collide = (a: Name, b: Name): boolean =>
    Math.abs(a.y - b.y) < fontSize * yPerPixel &&
    Math.abs(a.x - b.x) < ((a.text.length + b.text.length) / 3) * fontSize * xPerPixel;
  const kept: Name[] = [];
  for (const name of names) if (!kept.some((other) => collide(name, other))) kept.push(name);
  return kept;
}

function shortened(name: string): string {
  const characters = [...name];
  return characters.length > LONGEST_NAME ? `${characters.slice(0, LONGEST_NAME - 1).join("")}…` : name;
}

/** Both axes at one scale, also when the cities lie on a line or in one place. */
function viewport({ points, xUnit }: CityMap, padding: number): { x: Point; y: Point; height: number } {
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
