import { expect, it, vi } from "vitest";
import type { CoordinateKind, Instance } from "../../../model/instance.js";
import { citiesOf } from "../../../optimized/distances/cities.js";
import { Neighbours } from "../../../optimized/distances/neighbours.js";
import { matrixInstance } from "../../../optimized/instance/problem.js";
import { byDistance, matrixOf, range, scattered } from "../../support/tour-cases.js";

const KINDS: CoordinateKind[] = [
  "EUC_2D",
  "EUC_3D",
  "MAN_2D",
  "MAN_3D",
  "MAX_2D",
  "MAX_3D",
  "CEIL_2D",
  "ATT",
  "GEO",
  "EUCLIDEAN",
  "GREAT_CIRCLE",
];

function expectExact(instance: Instance) {
  const d = matrixOf(instance);
  const neighbours = new Neighbours(citiesOf(instance));
  const sorted = d.map((_, city) => byDistance(d, city));
  expect([...neighbours.nearest]).toEqual(sorted.flatMap((others) => others.slice(0, 10)));
  for (const [city, others] of sorted.entries()) {
    const radius = d[city][others[city % others.length]] * (city % 2 ? 1 : 1.001);
    const found = [...neighbours.found.subarray(0, neighbours.within(city, radius))];
    expect(found.map((other) => d[city][other])).toEqual([...neighbours.foundDistances.subarray(0, found.length)]);
    expect(found.toSorted().join()).toBe(
      others
        .filter((other) => d[city][other] < radius)
        .sort()
        .join(),
    );
  }
}

it.each(KINDS)("finds what a scan finds under %s, also where rounding makes ties", (kind) => {
  for (const side of [1e-200, 0.1, 6, 360]) expectExact(scattered(90, 1, kind, side));
});

it("does so in a matrix, and among fewer cities than a list holds", () => {
  expectExact(matrixInstance(matrixOf(scattered(40, 2, "EUC_2D", 8))));
  expectExact(scattered(4, 3));
});

it.each([...KINDS.map((kind) => [kind, 170] as const), ["EUC_2D", 0] as const])(
  "measures few pairs under %s in a square of side %d",
  (kind, side) => {
    const cities = citiesOf(scattered(1500, 4, kind, side));
    let measured = 0;
    const distance = (a: number, b: number) => {
      measured++;
      return cities.distance(a, b);
    };
    const neighbours = new Neighbours({ ...cities, distance });
    for (const city of range(1500)) neighbours.within(city, 1.1 * neighbours.distances[10 * city + 9]);
    // Scanning would measure 3,000 a city.
    expect(measured / 1500).toBeLessThan(500);
  },
);

it("answers from its list, measuring nothing, as far as the list reaches", () => {
  const cities = citiesOf(scattered(40, 5));
  const distance = vi.fn(cities.distance);
  const neighbours = new Neighbours({ ...cities, distance });
  distance.mockClear();
  for (const city of range(40)) neighbours.within(city, neighbours.distances[10 * city + 9]);
  expect(distance).not.toHaveBeenCalled();
});
