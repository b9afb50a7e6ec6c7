import fc from "fast-check";
import { expect, test } from "vitest";
import { FONT_SIZE, placeLabels } from "../../../views/run/labels.js";

test("a name with room stands right above its city", () => {
  expect(placeLabels(["Mill"], [[100, 100]], [200, 200])).toEqual([
    { city: 0, text: "Mill", anchor: "middle", at: [100, 112.5] },
  ]);
});

test("no two names overlap, and none leaves the map", () => {
  const point = fc.tuple(fc.integer({ min: 0, max: 200 }), fc.integer({ min: 0, max: 200 }));
  // A W is one em wide.
  const width = 3 * FONT_SIZE;
  const share = { start: 0, middle: 0.5, end: 1 };
  fc.assert(
    fc.property(fc.array(point, { minLength: 20, maxLength: 40 }), (points) => {
      const corners = placeLabels(Array(points.length).fill("WWW"), points, [200, 200]).map(({ at, anchor }) => [
        at[0] - share[anchor] * width,
        at[1] - FONT_SIZE / 2,
      ]);
      expect(corners.length).toBeGreaterThan(5);
      for (const [i, [x, y]] of corners.entries()) {
        expect(x >= 0 && x + width <= 200 && y >= 0 && y + FONT_SIZE <= 200).toBe(true);
        expect(corners.slice(0, i).filter(([a, b]) => Math.abs(a - x) < width && Math.abs(b - y) < FONT_SIZE)).toEqual(
          [],
        );
      }
    }),
    { seed: 1, numRuns: 20 },
  );
});
