import { describe, expect, it } from "vitest";
import { InputError } from "../../model/errors.js";
import { tourDefect } from "../../model/network.js";
import { optimizedSubject } from "../../properties/subjects/optimized-subject.js";
import { referenceSubject } from "../../properties/subjects/reference-subject.js";
import { entering, equidistant, twoChains, WORKED } from "../reference/examples.js";

const state = entering(4, [0, 2]);
const edited = (x, y, value) => ({
  ...WORKED,
  distances: WORKED.distances.with(x, WORKED.distances[x].with(y, value)),
});

describe.each([optimizedSubject, referenceSubject()])("$name", (subject) => {
  it.each([
    [{ network: edited(2, 1, 6) }, "symmetric: [1][2] is 5 but [2][1] is 6"],
    [{ network: twoChains(3, -8, 5, 4) }, "distances[0][3] is negative"],
    [{ network: twoChains(3, Infinity, 5, 4) }, "distances[0][3] is Infinity, not a finite number"],
    [{ network: twoChains(Number.NaN, 8, 5, 4) }, "NaN, not a finite number"],
    [{ network: { ...WORKED, distances: WORKED.distances.with(1, [0]) } }, "square: row 1 has 1 entries"],
    [{ network: { ...WORKED, C: 0 } }, "C must be a positive number"],
    [{ network: { ...WORKED, chains: 3 } }, "too many chains: 3 need 6 cities"],
    [{ network: { ...WORKED, chains: 0.5 } }, "chains must be a whole number"],
    [{ network: { distances: equidistant(2), chains: 0, C: 1 } }, "at least 3 cities"],
    [{ network: { ...WORKED, parameters: { A: 1, B: -1, D: 1, nPrime: 1 } } }, "B must be"],
    [{ state: state.slice(1) }, "4 rows of 2 values"],
    [{ state: state.with(1, [0, 1.5]) }, "state[1][1] is 1.5, outside [0, 1]"],
  ])("refuses bad input with its cause (%#)", (change, cause) => {
    const call = () => subject.field({ network: WORKED, state, ...change });
    expect(call).toThrow(InputError);
    expect(call).toThrow(cause);
  });

  it("ignores whatever the diagonal and the ends of a chain hold", () => {
    for (const network of [edited(1, 1, Number.NaN), edited(2, 3, -1)]) {
      expect(subject.field({ network, state })).toEqual(subject.field({ network: WORKED, state }));
    }
  });
});

it.each([1e-11, 1e5])("Float64 refuses C = %d as out of range", (C) => {
  expect(() => optimizedSubject.field({ network: { ...WORKED, C }, state })).toThrow(/C is out of range/);
});

it("says why a list is no tour", () => {
  const reasons = [
    [2, 0, 1],
    [0, 1],
    [0, 1, 1],
    [0, 1, 3],
  ].map((tour) => tourDefect(tour, 3, 1));
  expect(reasons).toEqual([
    undefined,
    "city 3 is never visited",
    "city 2 is visited twice",
    "there is no city 4: they run from 1 to 3",
  ]);
});
