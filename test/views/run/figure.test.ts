import { readFileSync } from "node:fs";
import { parseHTML } from "linkedom";
import { expect, test } from "vitest";
import { parseInstance } from "../../../formats/instance.js";
import { instanceOf } from "../../../optimized/instance/problem.js";
import { tourFigure } from "../../../views/run/figure.js";
import { placeCities } from "../../../views/run/map.js";
import { runPage } from "../../../views/run/page.js";
import { scattered } from "../../support/scattered.js";
import { runOf } from "./run-of.js";

const paths = (svg) =>
  [...parseHTML(svg).document.querySelectorAll(".tour path")].map((path) => path.getAttribute("d"));
const corners = (path) =>
  path
    .slice(1)
    .split(/[ML]/)
    .map((pair) => pair.split(",").map(Number));
const drawnLength = (points) =>
  points.slice(1).reduce((sum, [x, y], i) => sum + Math.hypot(x - points[i][0], y - points[i][1]), 0);

test("the figure draws both closed tours, to one scale on both axes", async () => {
  const run = await runOf(scattered(14));
  const [before, after] = paths(tourFigure(run)).map(corners);
  expect([before.length, after.at(-1)]).toEqual([15, after[0]]);
  expect(run.solution.networkLength).toBeGreaterThan(run.solution.length);
  expect(drawnLength(before) / drawnLength(after)).toBeCloseTo(run.solution.networkLength / run.solution.length, 2);
});

test("each fixed edge is a line of its own", async () => {
  const svg = tourFigure(
    await runOf({
      ...scattered(8),
      fixedEdges: [
        [0, 1],
        [4, 6],
      ],
    }),
  );
  expect(parseHTML(svg).document.querySelector(".fixed path").getAttribute("d")).toMatch(/^(M[\d.,]+L[\d.,]+){2}$/);
});

test("without an improvement there is one panel", async () => {
  expect(paths(tourFigure(await runOf(scattered(6), { improve: "none" })))).toHaveLength(1);
});

test.for([
  ["one city", [[5, 5]]],
  ["one place", Array(5).fill([1e9, 1e9])],
  ["an upright line", [0, 1, 2, 3].map((y) => [7, y])],
  [
    "tiny gaps",
    [
      [0, 0],
      [1e-9, 0],
      [0, 2e-9],
      [3e-9, 1e-9],
    ],
  ],
])("%s can be drawn", async ([, coordinates]) => {
  const run = await runOf(instanceOf({ coordinates }), { trials: 2 });
  expect(corners(paths(tourFigure(run))[0])).toHaveLength(coordinates.length + 1);
  expect(tourFigure(run) + runPage(run, run.recordings)).not.toMatch(/NaN|Infinity|undefined/);
});

test("without coordinates there is all but the map", async () => {
  const distances = [0, 1, 2, 3, 4].map((x) => [0, 1, 2, 3, 4].map((y) => Math.abs(x - y)));
  const run = await runOf(instanceOf({ distances }), { trials: 3 });
  const page = runPage(run, run.recordings);
  expect(paths(page)).toEqual([]);
  for (const part of ["No map", "Length of the link", "Energy", "<canvas", "3 trials"]) expect(page).toContain(part);
  expect(tourFigure(run)).toContain("No map");
});

test("north is up, minutes are sixtieths, and the Pacific is not torn apart", () => {
  const geo = {
    cities: 2,
    metric: { kind: "GEO", dimensions: 2, coordinates: Float64Array.of(59.3, -10.45, 60.3, 2) },
  };
  expect(placeCities(geo)).toMatchObject({
    points: [
      [expect.closeTo(-10.75), expect.closeTo(59.5)],
      [2, expect.closeTo(60.5)],
    ],
    xUnit: expect.closeTo(0.5),
  });
  const fiji = instanceOf({
    coordinates: [
      [-18, 178],
      [-17, -179],
    ],
    metric: "great-circle",
  });
  expect(placeCities(fiji).points).toEqual([
    [178, -18],
    [181, -17],
  ]);
});

const texts = (svg, selector) =>
  [...parseHTML(svg).document.querySelectorAll(selector)].map((text) => text.textContent);

test("a map of the Pacific has longitudes east and west, and lengths in kilometres to six digits", async () => {
  const svg = tourFigure(await runOf(parseInstance("lat,lon\n0,140\n0,-140\n0,-160\n0,170")));
  expect(texts(svg, "[aria-label='x-axis tick label'] text").slice(0, 5).join(" ")).toBe(
    "140°E 160°E 180° 160°W 140°W",
  );
  expect(svg).toContain("17,791.2 km");
});

test("the map of the capitals has all 32 names", async () => {
  const instance = parseInstance(readFileSync("examples/capitals.csv"));
  const svg = tourFigure(await runOf(instance, { improve: "none" }));
  expect(texts(svg, ".names text").sort()).toEqual(instance.labels.toSorted());
  expect(svg).not.toContain("no room");
});

test("a map says how many names it leaves out", async () => {
  const rows = [...Array(40).keys()].map((i) => `Place number ${i},${i === 0 ? 1000 : i % 7},${i}`);
  const svg = tourFigure(await runOf(parseInstance(`name,x,y\n${rows.join("\n")}`), { improve: "none" }));
  expect(svg).toContain(`no room for ${40 - texts(svg, ".names text").length} of the 40`);
});

test("a tour round the world leaves the map on one side and returns on the other", async () => {
  const coordinates = [-170, -60, 60, 170].map((longitude) => [0, longitude]);
  const [path] = paths(tourFigure(await runOf(instanceOf({ coordinates, metric: "great-circle" }))));
  expect(path.match(/M/g)).toHaveLength(2);
});

test("the page of 100,000 cities and 100,000 trials stays under a megabyte, and says that it simplifies", async () => {
  const small = await runOf(scattered(6));
  const tour = [...Array(100_000).keys()];
  const trials = tour.map((seed) => ({ ...small.solution.trials[0], seed, length: seed }));
  const solution = { ...small.solution, tour, networkTour: tour, trials };
  const page = runPage({ ...small, instance: scattered(100_000), solution }, small.recordings);
  expect(page.length).toBeLessThan(1e6);
  expect(page).toContain("drawn through one city in 5");
});
