import { expect, it } from "vitest";
import { checkDistances } from "../../../properties/compare/metrics.js";
import { optimizedSubject } from "../../../properties/subjects/optimized-subject.js";
import { beyondRounding, said } from "./falsifying.js";

const verdict = (kind, p, q, distance) =>
  said(
    checkDistances({ kind, points: [p, q] }, [
      [0, distance],
      [distance, 0],
    ]),
  );

it.each([
  ["EUCLIDEAN", [1, 2], [2.5, 4], 2.5],
  ["EUC_2D", [1, 2], [2.5, 4], 3],
  ["EUC_3D", [1, 2, 3], [2, 4, 5.2], 3],
  ["CEIL_2D", [1, 2], [4, 6.1], 6],
  ["MAN_2D", [1, 2], [2.3, 4.3], 4],
  ["MAN_3D", [1, 2, 3], [0, 4, 7], 7],
  ["MAX_2D", [1, 2], [2.3, 4.6], 3],
  ["MAX_3D", [1, 2, 3], [0, 9, 7], 7],
  // A tenth of the squared distance is 1, 1.7 and 2.5.
  ["ATT", [0, 0], [3, 1], 1],
  ["ATT", [0, 0], [4, 1], 2],
  ["ATT", [0, 0], [4, 3], 2],
  // A degree and a half of the equator is 166.98 km, and TSPLIB adds 1.
  ["GEO", [0, 10], [0, 11.3], 167],
  ["GEO", [5, 5], [5, 5], 1],
])("the %s distance from %j to %j is %d, to the last bit", (kind, p, q, distance) => {
  expect(verdict(kind, p, q, distance)).toBe("held");
  expect(verdict(kind, p, q, distance * (1 + 2 ** -52))).toBe(beyondRounding(`The ${kind} distance[0][1]`));
});

it("a great circle is right to a hair", () => {
  const quarter = (6371.0088 * Math.PI) / 2;
  expect(verdict("GREAT_CIRCLE", [0, 20], [90, 50], quarter + 1e-10)).toBe("held");
  expect(verdict("GREAT_CIRCLE", [0, 20], [90, 50], quarter + 2e-10)).toContain("further from the exact value");
});

it.each(["GEO", "GREAT_CIRCLE"])("agrees with the solver on %s, far from the equator", async (kind) => {
  const points = [
    [48.51, 2.21],
    [-33.52, 151.12],
    [40.43, -74.01],
    [64.08, -21.56],
  ];
  expect(said(checkDistances({ kind, points }, await optimizedSubject.measure({ kind, points })))).toBe("held");
});
