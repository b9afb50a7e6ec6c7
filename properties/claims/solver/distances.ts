/** The built-in solver's distances between points, and its search for the cities near a given one. */

import { claim, listing } from "../../claim.js";
import { checkDistances } from "../../compare/metrics.js";
import { distancesOf } from "../../compare/tours.js";
import { checkSame } from "../../compare/within.js";
import { draws } from "../../generators/draws.js";
import { COORDINATE_KINDS, drawPoints } from "../../generators/points.js";
import { instances } from "../../generators/tours.js";
import { allOf } from "../../outcome.js";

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
