/** The built-in solver's distances between points, and its search for the cities near a given one. */

import type { CoordinateKind } from "../../../model/instance.js";
import { claim, listing } from "../../claim.js";
import { checkDistances } from "../../compare/metrics.js";
import { distancesOf } from "../../compare/tours.js";
import { checkSame } from "../../compare/within.js";
import { type Draws, draws } from "../../generators/draws.js";
import { COORDINATE_KINDS, drawPoints } from "../../generators/points.js";
import { instances } from "../../generators/tours.js";
import { grid } from "../../grid.js";
import { allOf, broken, HELD, type Outcome } from "../../outcome.js";

const SOURCE = "docs/theory/schemes.md";

export const distancesAgree = claim({
  id: "distances-agree",
  statement: "The distance between two points is the one that TSPLIB, the Euclidean norm or the great circle defines.",
  source: "TSPLIB 95, Section 2",
  needs: ["measure"],
  minCities: 6,
  ...listing(() =>
    COORDINATE_KINDS.flatMap((kind) =>
      Array.from({ length: 6 }, () => draws().map((draw) => drawPoints(draw, 6, kind))),
    ),
  ),
  check: async (subject, points) => checkDistances(points, await subject.measure(points)),
});

export const neighboursAgree = claim({
  id: "neighbours-agree",
  statement:
    "Each city's list of nearest cities, and the cities found within a radius of it, are those of a full sort.",
  source: SOURCE,
  needs: ["measure", "neighbours"],
  minCities: 4,
  weight: 0.6,
  given: (scope) =>
    instances(scope, { min: 4, max: 70 }, (draw, cities) => ({
      width: draw.pick([undefined, undefined, 1, 3, cities]),
      // Each city's radius is its distance to the city so many places on, so that some city lies just on it.
      offset: draw.whole(1, cities),
    })),
  check: async (subject, { tour: _, fixedEdges: __, offset, ...request }) => {
    const d = await distancesOf(subject, request);
    const radii = d.map((row, x) => row[(x + offset) % d.length]);
    const found = await subject.neighbours({ ...request, radii });
    return allOf(
      d.flatMap((row, x) => {
        // The sort is stable, so a tie goes to the lower index. Doubles are compared without rounding.
        const others = [...row.keys()].filter((y) => y !== x);
        const nearest = others.toSorted((y, z) => row[y] - row[z]).slice(0, request.width ?? 10);
        const within = others.filter((y) => row[y] < radii[x]);
        const measured = (cities: readonly number[]): [number, number][] => cities.map((y) => [y, row[y]]);
        return [
          checkSame(`These are not the cities nearest to city ${x}.`, measured(nearest), found[x].nearest),
          checkSame(
            `These are not the cities within ${radii[x]} of city ${x}.`,
            measured(within),
            found[x].within.toSorted(([y], [z]) => y - z),
          ),
        ];
      }),
    );
  },
});

const MANY = 256;

/** A square, a strip along each axis, a slab, and a part of the globe in both its metrics. */
const LAYOUTS: readonly [CoordinateKind, (draw: Draws, axis: number) => number, dimensions: number][] = [
  ["EUCLIDEAN", (draw) => draw.real(), 2],
  ["EUC_2D", (draw, axis) => draw.whole(0, axis === 0 ? 100 : 1e6), 2],
  ["ATT", (draw, axis) => draw.whole(1e6, axis === 0 ? 2e6 : 1e6 + 100), 2],
  ["EUC_3D", (draw, axis) => draw.whole(0, axis === 0 ? 100 : 1e6), 3],
  ["GEO", (draw) => draw.whole(0, 50), 2],
  ["GREAT_CIRCLE", (draw) => draw.whole(0, 50), 2],
];

export const searchesStayLocal = claim({
  id: "searches-stay-local",
  statement:
    "On 256 points, listing the neighbours looks up at most a quarter of the distances, and a pass of 2-opt at most a sixteenth on average.",
  source: SOURCE,
  needs: ["countLookups"],
  minCities: MANY,
  ...listing(() =>
    LAYOUTS.map(([kind, coordinate, dimensions]) =>
      draws().map((draw) => {
        const points = grid(MANY, dimensions, (_, axis) => coordinate(draw, axis));
        return { kind, points, tour: draw.shuffled([...points.keys()]) };
      }),
    ),
  ),
  // The two shares are chosen, and are no error bounds. A search that prunes nothing gives the same results, slowly.
  check: async (subject, request) => {
    const { lists, twoOpt, passes } = await subject.countLookups(request);
    const atMost = (what: string, lookups: number, share: number): Outcome =>
      lookups <= share * MANY ** 2 ? HELD : broken(`${what} looks up too many distances.`, share * MANY ** 2, lookups);
    return allOf([atMost("Listing the neighbours", lists, 1 / 4), atMost("A pass of 2-opt", twoOpt / passes, 1 / 16)]);
  },
});
