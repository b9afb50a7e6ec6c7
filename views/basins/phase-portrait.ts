import * as Plot from "@observablehq/plot";
import type { Face } from "../../optimized/basins/face.js";
import { FaceRun, type Winner } from "../../optimized/basins/face-run.js";
import type { BasinMap } from "../../studies/basins.js";
import { PALETTE } from "../palette.js";

const ARROWS = 10;
const CONTOURS = 14;
const CONTOUR_SAMPLES = 12;

/** The basins, the energy's contours and the flow, over the map's window. */
export function basinMarks(face: Face, map: BasinMap, colors: Readonly<Record<Winner, string>>): Plot.Markish[] {
  return [cells(map, colors), contours(face, map), flow(face, map)];
}

/** One path a basin, made of runs of cells. Git hosts may refuse an image embedded in an SVG file, and this is as small. */
function cells({ winners }: BasinMap, colors: Readonly<Record<Winner, string>>): Plot.RenderFunction {
  const outlines = { x: "", y: "", neither: "" };
  for (const [j, row] of winners.entries()) {
    for (let from = 0, to = 1; from < row.length; to++) {
      if (row[to] === row[from]) continue;
      outlines[row[from]] += `M${from} ${j}H${to}v1H${from}z`;
      from = to;
    }
  }
  return (_index, _scales, _values, { width, height, marginLeft, marginRight, marginBottom }, { document }) => {
    const cell = (width - marginLeft - marginRight) / winners.length;
    const group = document.createElementNS("http://www.w3.org/2000/svg", "g");
    group.setAttribute("aria-label", "basins");
    group.setAttribute("transform", `translate(${marginLeft},${height - marginBottom}) scale(${cell},${-cell})`);
    for (const [winner, outline] of Object.entries(outlines)) {
      if (outline === "") continue;
      const path = group.appendChild(document.createElementNS("http://www.w3.org/2000/svg", "path"));
      path.setAttribute("d", outline);
      path.setAttribute("fill", colors[winner as Winner]);
    }
    return group;
  };
}

/**
 * With s and t the sum and the difference of a point's offsets from the saddle, the energy is the saddle's plus a
 * multiple of s² − (t/stretch)². So each contour is a hyperbola, and needs no sampling at any zoom.
 */
function contours({ saddle, self, rival }: Face, { left, bottom, side }: BasinMap): Plot.Markish {
  const stretch = Math.sqrt((rival + self) / (rival - self));
  const corners = [0, side].flatMap((along) =>
    [0, side].map((up) => {
      const [dx, dy] = [left + along - saddle[0], bottom + up - saddle[1]];
      return (dx + dy) ** 2 - ((dx - dy) / stretch) ** 2;
    }),
  );
  const [lowest, highest] = [Math.min(...corners), Math.max(...corners)];
  const interval = (highest - lowest) / CONTOURS;
  const points: { x: number; y: number; curve: string }[] = [];
  for (let level = Math.round(lowest / interval) + 0.5; level * interval < highest; level++) {
    const radius = Math.sqrt(Math.abs(level) * interval);
    const widest = Math.asinh((2 * side) / radius);
    for (const sign of [-1, 1]) {
      for (let i = -CONTOUR_SAMPLES; i <= CONTOUR_SAMPLES; i++) {
        const angle = (widest * i) / CONTOUR_SAMPLES;
        const [across, along] = [sign * radius * Math.cosh(angle), radius * Math.sinh(angle)];
        const [s, t] = level > 0 ? [across, stretch * along] : [along, stretch * across];
        points.push({ x: saddle[0] + (s + t) / 2, y: saddle[1] + (s - t) / 2, curve: `${level} ${sign}` });
      }
    }
  }
  return Plot.line(points, { x: "x", y: "y", z: "curve", stroke: PALETTE.paper, strokeWidth: 1, clip: true });
}

function flow(face: Face, { left, bottom, side }: BasinMap): Plot.Markish {
  const run = new FaceRun(face);
  const arrows = Array.from({ length: ARROWS ** 2 }, (_, i) => {
    const [along, up] = [i % ARROWS, Math.floor(i / ARROWS)].map((index) => (side * (index + 0.5)) / ARROWS);
    const { x, y, fieldX, fieldY } = run.start(left + along, bottom + up);
    return { x, y, bearing: Math.round((Math.atan2(x * (1 - x) * fieldX, y * (1 - y) * fieldY) * 180) / Math.PI) };
  });
  return Plot.vector(arrows, {
    x: "x",
    y: "y",
    rotate: "bearing",
    length: 11,
    stroke: PALETTE.ink,
    strokeOpacity: 0.6,
    strokeWidth: 0.9,
  });
}
