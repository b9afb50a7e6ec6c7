import { describe, expect, it } from "vitest";
import { field, saddle } from "../../../reference/index.js";
import { exactNetwork } from "../../../reference/paper/parameters.js";
import { lemma3, remark8, saddleByInversion, startNearSaddle } from "../../../reference/paper/saddle.js";
import { equidistant, irregular, matrix, SHAPES, WORKED } from "../examples.js";

describe("the start of a run", () => {
  it("is within 5e-11 of the saddle, on both sides, by the seed", () => {
    const network = exactNetwork(WORKED);
    const noise = startNearSaddle(network, 7).map((v) => Number(v) - 40 / 253);
    expect(noise).toHaveLength(8);
    expect(Math.max(...noise.map(Math.abs))).toBeLessThan(5.0001e-11);
    expect(Math.max(...noise)).toBeGreaterThan(1e-11);
    expect(Math.min(...noise)).toBeLessThan(-1e-11);
    expect(startNearSaddle(network, 7)).toEqual(startNearSaddle(network, 7));
    expect(startNearSaddle(network, 8)).not.toEqual(startNearSaddle(network, 7));
  });

  it("is near 1/n where the saddle is singular", () => {
    const distances = [
      [0, 1, 1],
      [1, 0, 1],
      [1, 1, 0],
    ];
    const start = startNearSaddle(exactNetwork({ distances, chains: 0, C: 1 }), 1);
    expect(start.map((v) => v.toFixed(6))).toEqual(Array(9).fill("0.333333"));
  });
});

describe("the saddle", () => {
  it("is 40/253 in the worked example, three ways", () => {
    const value = "0.1581027667984189723320158102766798418972";
    expect(saddle(WORKED)).toEqual(Array(4).fill(value));
    expect(saddleByInversion(exactNetwork(WORKED), 40).map(String)).toEqual(Array(8).fill(value));
    expect(`${lemma3(exactNetwork(WORKED), 40)}`).toBe(value);
  });

  it.each(SHAPES)("is the same by Eq 16 and by Proposition 1 for n = %i, K = %i", (n, K) => {
    const network = irregular(n, K);
    const direct = saddleByInversion(exactNetwork(network), 40).map(String);
    expect(direct).toEqual(
      Array(n - K)
        .fill(saddle(network))
        .flat(),
    );
  });

  it("has Remark 8's limits", () => {
    const { smallC, largeC } = remark8(exactNetwork(WORKED), 20);
    expect(`${smallC}`).toBe(saddle({ ...WORKED, C: "1e-50" }, 20)[0]);
    expect(`${largeC}`).toBe(saddle({ ...WORKED, C: "1e50" }, 20)[0]);
  });

  it("is singular for three equidistant cities at C = 1, and at no double beside it", () => {
    const network = { distances: equidistant(3), chains: 0, C: 1 };
    expect(() => saddle(network)).toThrow(
      expect.objectContaining({ code: "singular", message: expect.stringMatching(/singular/) }),
    );
    expect(saddle({ ...network, C: 1 + 2 ** -52 })).toHaveLength(3);
  });

  it("is still an equilibrium when T is singular and X is not", () => {
    const network = { distances: matrix(8, 8, (x, y) => Number(x < 4 !== y < 4)), chains: 0, C: 1 };
    expect(saddleByInversion(exactNetwork(network), 20)).toBeUndefined();
    const state = saddle(network).map((s) => Array(8).fill(s));
    for (const h of field(network, state).flat()) expect(Math.abs(h)).toBeLessThan(1e-37);
  });

  it.each([
    [4, 1],
    [5, 2],
  ])("has no Lemma 3 for n = %i, K = %i", (n, K) => {
    expect(() => lemma3(exactNetwork(irregular(n, K)), 10)).toThrow(/4 cities in 2 chains/);
  });
});
