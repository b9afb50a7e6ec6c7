import { describe, expect, it } from "vitest";
import { floatField, floatNetwork } from "../../../properties/compare/float-network.js";
import { holdsTheFace, trappedStart } from "../../../properties/compare/trapping-region.js";
import { mapGrid } from "../../../properties/grid.js";
import { BUILT_IN, OUTSIDE } from "../subjects/trying.js";

const places = [0, 1, 3, 7, 12];
const distances = places.map((p) => places.map((q) => Math.abs(p - q)));
const networkOf = (C) => floatNetwork({ distances, chains: 0, C });
const stateOf = (order) => order.map((_, x) => order.map((city) => Number(city === x)));
const [tour, rival] = [stateOf([0, 1, 2, 3, 4]), stateOf([0, 2, 1, 3, 4])];
const network = networkOf(0.5);

/** The least by which a field points to the tour, anywhere in the box between the tour and `start`. */
function room(start) {
  const corner = (pick) =>
    floatField(
      network,
      mapGrid(start, (v, x, i) => pick(v, tour[x][i])),
    );
  const [least, most] = [corner(Math.max), corner(Math.min)];
  const rooms = mapGrid(tour, (v, x, i) => (v === 1 ? least[x][i] : -most[x][i]));
  return [0, 1].map((side) => Math.min(...rooms.flat().filter((_, k) => tour.flat()[k] === side)));
}

describe("a trapped start", () => {
  it.each([false, true])("lies in the tour's trapping region, near its edge; interior: %s", (interior) => {
    const start = trappedStart(network, tour, rival, { margin: 0.01, interior }, OUTSIDE);
    for (const [side, left] of room(start).entries()) {
      expect(left).toBeGreaterThan(0);
      expect(left).toBeLessThan(0.02 * room(tour)[side] + 0.02);
    }
    expect(start.flat().some(Number.isInteger)).toBe(!interior);
  });

  it("moves only the neurons in which the two tours differ", () => {
    const start = trappedStart(network, tour, rival, { margin: 0.5, interior: false }, OUTSIDE);
    expect(mapGrid(start, Number.isInteger)).toEqual(mapGrid(tour, (v, x, i) => v === rival[x][i]));
  });

  it.each([
    ["float32", 2 ** -20, true],
    ["float32", 2 ** -10, false],
    ["float64", 2 ** -20, false],
  ])("in %s, with a margin of %d, leaves outputs at 1: %s", (precision, margin, expected) => {
    const start = trappedStart(network, tour, rival, { margin, interior: true }, { ...OUTSIDE, precision });
    expect(start.flat().includes(1)).toBe(expected);
  });

  it("does not exist if even one field points away from the tour", () => {
    const long = floatNetwork({ distances, chains: 0, C: 1, parameters: { A: 30, B: 30, D: 1, nPrime: 20 } });
    expect(trappedStart(long, tour, rival, { margin: 0.5, interior: false }, OUTSIDE)).toBeUndefined();
  });

  it("does not exist where rounding, or the slack of a start, can turn a field", () => {
    const flat = floatNetwork({
      distances: mapGrid(distances, Math.sign),
      chains: 0,
      C: 1e-6,
      parameters: { A: 1, B: 1, D: 1, nPrime: 5 + 2.000001e6 },
    });
    const starts = [OUTSIDE, BUILT_IN].map((scope) =>
      trappedStart(flat, tour, rival, { margin: 0.5, interior: false }, scope),
    );
    expect(starts.map(Array.isArray)).toEqual([false, true]);
  });
});

describe("a face", () => {
  const freed = (x, i, value) => tour.with(x, tour[x].with(i, value));

  it("holds while no field at its border can point inward", () => {
    expect(holdsTheFace(network, freed(1, 1, 0.99), freed(1, 2, 0.01), OUTSIDE)).toBe(true);
  });

  it("does not hold if a neuron at 0 can rise, or one at 1 can fall", () => {
    expect(
      holdsTheFace(
        network,
        mapGrid(tour, (v, x) => (x < 2 ? 0 : v)),
        tour,
        OUTSIDE,
      ),
    ).toBe(false);
    expect(holdsTheFace(network, tour, freed(1, 2, 1), OUTSIDE)).toBe(false);
  });
});
