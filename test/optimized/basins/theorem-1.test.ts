import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { faceOf } from "../../../optimized/basins/face.js";
import { FaceRun } from "../../../optimized/basins/face-run.js";
import * as reference from "../../../reference/api.js";
import { fourCities, links, onFace, valuesOfC } from "./networks.js";

const fieldAt = (network, x, y) => reference.field(network, onFace(x, y)).map((row) => row.map(Number));

describe("docs/theory/theorem-1.md", () => {
  it("has the table of fields right", () => {
    const [C, x, y] = [0.75, 0.375, 0.625];
    const [l, a, b, A, sum] = [3 / 8, 13 / 8, 7 / 8, 3 + C, x + y];
    const B = A + l;
    expect(fieldAt(fourCities([3, 8, 5, 4], C), x, y)).toEqual([
      [A - C * sum - a * x - b * y, -(B + C) * sum],
      [-l - C * sum - b * x - a * y, -(B + C) * sum],
      [-l - (A + C) * sum, A - a - C * sum - B * y],
      [-l - (A + C) * sum, A - b - C * sum - B * x],
    ]);
  });

  it("keeps the leader ahead and rising, and the six pinned neurons pushed outward, all the way to the vertex", () => {
    fc.assert(
      fc.property(links, valuesOfC, (d, C) => {
        const network = fourCities(d, C);
        const face = faceOf(network);
        const run = new FaceRun(face).start(...face.projectedSaddle);
        for (let step = 0; run.x - run.y < 0.999; step++) {
          run.step();
          if (!(step < 20_000 && run.x > run.y && run.fieldX > 0)) expect.unreachable(`at step ${step}`);
          if (!Number.isInteger(Math.log2(step + 1))) continue;
          const [[one, ...rest], second, [third, leader], [fourth]] = fieldAt(network, run.x, run.y);
          expect(one).toBeGreaterThanOrEqual(leader);
          expect(Math.max(...rest, ...second, third, fourth)).toBeLessThan(0);
        }
      }),
      { seed: 1, numRuns: 40 },
    );
  });

  it("is right that the neuron at 1 is pulled inward elsewhere on the face", () => {
    expect(fieldAt(fourCities([3, 8, 5, 4], 1), 1, 1)[0][0]).toBe(3 - 1 - 13 / 8 - 7 / 8);
  });

  it("is right that Euler's default step settles at C = 18, and overshoots at C = 100", () => {
    const ending = (C: number) => {
      const network = fourCities([3, 8, 5, 4], C);
      let state = onFace(...faceOf(network).projectedSaddle);
      let leaderFell = false;
      for (let step = 0; step < 60; step++) {
        const after = reference.step(network, state, { integrator: "euler", activation: "linear" }, 17).state;
        leaderFell ||= Number(after[3][1]) < state[3][1];
        state = after.map((row) => row.map(Number));
      }
      return { state, leaderFell };
    };
    expect(ending(18)).toEqual({ state: onFace(0, 1), leaderFell: false });
    expect(ending(100).leaderFell).toBe(true);
  });
});
