import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { faceOf } from "../../../optimized/basins/face.js";
import { FaceRun } from "../../../optimized/basins/face-run.js";
import { fourCities, links, valuesOfC } from "./networks.js";

/** The point of the separatrix above x. */
function separatrixAt(run: FaceRun, x: number) {
  let [below, above] = [x, 1];
  for (let i = 0; i < 40; i++) {
    const y = (below + above) / 2;
    if (run.start(x, y).decide() === "x") below = y;
    else above = y;
  }
  return below;
}

describe("docs/theory/remark-7.md", () => {
  it("bounds the face's saddle", () => {
    fc.assert(
      fc.property(links, valuesOfC, (d, C) => {
        const [x, y] = faceOf(fourCities(d, C)).saddle;
        expect(x).toBeGreaterThanOrEqual(1 / 5);
        expect(y).toBeGreaterThan(x);
        expect(y).toBeLessThan(1);
      }),
      { seed: 1, numRuns: 500 },
    );
  });

  it("has G positive on both branches of the separatrix", () => {
    const branches = new Set<number>();
    fc.assert(
      fc.property(links, valuesOfC, fc.integer({ min: 1, max: 99 }), (d, C, percent) => {
        const run = new FaceRun(faceOf(fourCities(d, C)));
        const x = percent / 100;
        const y = separatrixAt(run, x);
        // Beyond these the bisection does not resolve the curve's slope.
        fc.pre(y < 1 - 1e-6 && Math.abs(run.start(x, y).fieldX) > 1e-4);
        branches.add(Math.sign(run.fieldX));
        expect(1 - 2 * x - y - (run.fieldY / run.fieldX) * (1 - x - 2 * y)).toBeGreaterThan(0);
      }),
      { seed: 1, numRuns: 300 },
    );
    expect(branches).toEqual(new Set([1, -1]));
  });
});
