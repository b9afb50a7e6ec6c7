import { expect, it } from "vitest";
import { heldKarpPrices, treeBounds } from "../../../properties/audit/tree-bounds.js";
import { drawsFrom } from "../../../properties/generators/draws.js";
import { mapGrid } from "../../../properties/grid.js";
import { planeDistances, wholeDistances } from "./examples.js";

/** The least length for each number of empty positions, by trying every order. */
function leastLengths(d) {
  const n = d.length;
  const least = Array(n + 1).fill(Infinity);
  const extend = (order) => {
    if (order.length < n) {
      for (const x of [-1, ...d.keys()]) if (x < 0 || !order.includes(x)) extend([...order, x]);
      return;
    }
    const empty = order.filter((x) => x < 0).length;
    least[empty] = Math.min(
      least[empty],
      order.reduce((sum, x, i) => sum + (d[x]?.[order[(i + 1) % n]] ?? 0), 0),
    );
  };
  extend([0]);
  extend([-1]);
  return least;
}

it("Whatever the prices are, no tour and no state that leaves out cities is shorter than its bound", () => {
  const draw = drawsFrom(1);
  for (let round = 0; round < 150; round++) {
    const d = wholeDistances(draw, draw.whole(3, 6));
    const least = leastLengths(d);
    for (const prices of [heldKarpPrices(d, least[0]), d.map(() => 0), d.map(() => draw.real() - 0.5)]) {
      const { tour, leavingOut } = treeBounds(
        mapGrid(d, (length) => BigInt(length)),
        prices,
      );
      for (const [k, length] of least.entries()) {
        expect(Number(k === 0 ? tour : leavingOut(k)), JSON.stringify({ d, prices, k })).toBeLessThanOrEqual(length);
      }
    }
  }
});

it("With Held and Karp's prices, the bound on a tour of cities in the plane is within 1% of the shortest", () => {
  const d = mapGrid(planeDistances(drawsFrom(2), 7), (length) => Math.round(1000 * length));
  const [shortest] = leastLengths(d);
  const { tour } = treeBounds(
    mapGrid(d, (length) => BigInt(length)),
    heldKarpPrices(d, shortest),
  );
  expect(Number(tour)).toBeGreaterThan(0.99 * shortest);
});
