import { describe, expect, it } from "vitest";
import { loadText } from "../../../formats/files.js";
import { parseTour } from "../../../formats/tour.js";
import type { CoordinateKind } from "../../../model/instance.js";
import { citiesOf, tourLength } from "../../../optimized/distances/cities.js";
import { describeWithTsplib, loadTsplib, tsplibOptima, tsplibPath } from "../../support/tsplib.js";

describe("the distance between two cities", () => {
  const quarter = (Math.PI / 2) * 6371.0088;
  it.each<[CoordinateKind, number[], number[], number]>([
    ["EUCLIDEAN", [1, 2], [1.3, 1.6], 0.5],
    ["EUCLIDEAN", [1, 2, 3], [3, 5, 9], 7],
    ["EUC_2D", [1, 1], [2.5, 3], 3],
    ["EUC_2D", [1, 1], [3.49, 1], 2],
    ["EUC_3D", [1, 2, 3], [3, 5, 9.4], 7],
    ["CEIL_2D", [1, 1], [4, 5], 5],
    ["CEIL_2D", [1, 1], [4, 5.01], 6],
    ["MAN_2D", [1, 5], [2.25, 2.75], 4],
    ["MAN_3D", [1, 5, 2], [2, 3, 6.4], 7],
    ["MAX_2D", [1, 5], [2, 2.5], 3],
    ["MAX_3D", [1, 5, 2], [2, 3, 6.4], 4],
    ["ATT", [1, 1], [31, 11], 10],
    ["ATT", [1, 1], [31, 12], 11],
    // One degree is 111.32 km on TSPLIB's sphere, and 0.30 is half of one.
    ["GEO", [-0.3, 7], [1.3, 7], 223],
    ["GEO", [60, -1], [60, 1], 112],
    ["GEO", [12.34, 56.12], [12.34, 56.12], 1],
    ["GREAT_CIRCLE", [90, 5], [0, 77], quarter],
    ["GREAT_CIRCLE", [0, 179], [0, -179], quarter / 45],
    ["GREAT_CIRCLE", [45, 10], [45, 100], (quarter * 2) / 3],
    ["GREAT_CIRCLE", [30, 20], [-30, -160], 2 * quarter],
    ["GREAT_CIRCLE", [50, 8], [50.0000009, 8], quarter * 1e-8],
  ])("in %s from %j to %j is %d", (kind, a, b, expected) => {
    const coordinates = Float64Array.of(...a.map(() => 33), ...a, ...b);
    const { distance } = citiesOf({ cities: 3, metric: { kind, dimensions: a.length as 2 | 3, coordinates } });
    expect(distance(1, 2)).toBeCloseTo(expected, 9);
    expect(distance(2, 1)).toBe(distance(1, 2));
    expect(distance(1, 1)).toBe(0);
  });

  it("is looked up in a matrix, and summed around a tour", () => {
    const distances = Float64Array.of(0, 1, 20, 1, 0, 300, 20, 300, 0);
    const cities = citiesOf({ cities: 3, metric: { kind: "EXPLICIT", distances } });
    expect([[2, 0, 1], [2, 1], [1]].map((tour) => tourLength(cities, tour))).toEqual([321, 600, 0]);
  });
});

describeWithTsplib("TSPLIB", () => {
  it("gives each optimum for its tour", async () => {
    const optima = tsplibOptima();
    expect(optima.size).toBeGreaterThan(0);
    for (const [name, optimum] of optima) {
      const instance = await loadTsplib(name);
      const { tour, defect } = parseTour(await loadText(tsplibPath(`${name}.opt.tour`)), instance);
      expect([name, defect, tourLength(citiesOf(instance), tour)]).toEqual([name, undefined, optimum]);
    }
  });

  it.each([
    ["pcb442", 221440],
    ["gr666", 423710],
    ["att532", 309636],
  ])("gives %s's control value for the tour 1, 2, …, n", async (name, length) => {
    const cities = citiesOf(await loadTsplib(name));
    expect(tourLength(cities, [...Array(cities.count).keys()])).toBe(length);
  });
});
