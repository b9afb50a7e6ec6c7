import { describe, expect, it } from "vitest";
import { exact } from "../../../reference/arithmetic.js";
import { isStable, settle } from "../../../reference/index.js";
import { tourOf } from "../../../reference/paper/energy.js";
import { exactNetwork } from "../../../reference/paper/parameters.js";
import { settle as settleExactly, stablePoints } from "../../../reference/paper/stability.js";
import { entering, equidistant, exactly, irregular, matrix, scattered, twoChains, WORKED } from "../examples.js";

const explicit = (A, B, D, nPrime) => ({ distances: equidistant(3), chains: 1, C: 1, parameters: { A, B, D, nPrime } });
const points = (network) =>
  stablePoints(exactNetwork(network)).map(({ v, denominator }) =>
    v.map((output) => Number(output) / Number(denominator)),
  );

describe("a point", () => {
  it("is stable when it is a tour, and not when a city is missing or doubled", () => {
    expect(isStable(WORKED, entering(4, [0, 2]))).toBe(true);
    expect(isStable(WORKED, entering(4, [0, -1]))).toBe(false);
    expect(isStable(WORKED, entering(4, [0, 2]).with(3, [0, 1]))).toBe(false);
  });

  it("is unstable at an equilibrium between two rivals", () => {
    // Each rival has the field 5 − C·1.5 − B·0.25 − D·2 = 0.
    const network = { ...twoChains(1, 1, 1, 1), parameters: { A: 4, B: 6, D: 1, nPrime: 5 } };
    const state = entering(4, [0, -1]).with(2, [0, 0.25]).with(3, [0, 0.25]);
    expect(isStable(network, state)).toBe(false);
  });

  it("is stable on a level face of the cube, when only the count matters", () => {
    expect(
      isStable(
        explicit(0, 0, 0, 3),
        matrix(3, 2, () => 0.5),
      ),
    ).toBe(true);
    expect(isStable(explicit(0, 0, 0, 1), entering(3, [0, -1]))).toBe(true);
  });

  it("is unstable at a vertex from which one neuron can fall as its rival rises, though no field points inward", () => {
    const state = entering(3, [0, -1]);
    expect(isStable(explicit(1, 1, 1, 1), state)).toBe(true);
    // With two rivals on, every neuron of the other position is level or held, and so are they.
    expect(isStable(explicit(0, 1, 0, 3), entering(3, [0, 0]).with(1, [1, 0]))).toBe(false);
  });
});

describe("exhaustion", () => {
  it.each([
    [3, 0, 6],
    [3, 1, 4],
    [4, 2, 8],
  ])("finds only the tours for n = %i, K = %i", (n, K, tours) => {
    const net = exactNetwork(irregular(n, K, 1e-30));
    const found = stablePoints(net);
    expect(found.filter(({ v }) => tourOf(net, v) !== undefined)).toHaveLength(tours);
    expect(found).toHaveLength(tours);
  });

  it("finds the points inside edges that other parameters make stable", () => {
    const quarters = matrix(6, 6, (k, j) => (j === 5 - k ? 0.25 : 0));
    expect(points(explicit(1, 1, 1, 0.25)).sort()).toEqual(quarters.sort());
  });

  it.each([
    [0, 0, 0, 1],
    [0, 0, 0, 2.5],
    [0, 1, 0, 3],
    [1, 1, 0, 3],
    [1, 1, 1, 2],
    [1, 0.5, 0.25, 2.75],
    [0.5, 0.25, 1, 4.5],
  ])("finds what trying each quarter of each edge finds, with A, B, D, N′ = %d, %d, %d, %d", (...given) => {
    const network = explicit(...given);
    const vertices = matrix(64, 6, (code, k) => (code >> k) & 1);
    const onEdges = vertices.flatMap((v) =>
      v.flatMap((bit, k) => (bit ? [] : [0.25, 0.5, 0.75].map((at) => v.with(k, at)))),
    );
    const stable = [...vertices, ...onEdges].filter((v) =>
      isStable(
        network,
        matrix(3, 2, (x, i) => v[3 * i + x]),
      ),
    );
    expect(points(network).sort()).toEqual(stable.sort());
  });
});

describe("a run", () => {
  const tourAfter = (network, state) => tourOf(...exactly(network, settle(network, state)));

  it("ends on a tour", () => {
    expect(tourAfter(irregular(3, 1), scattered(irregular(3, 1)))).toHaveLength(3);
  });

  it("is nudged off an equilibrium that ties hold it on, and off a cycle between vertices", () => {
    for (const level of [0.5, 0])
      expect(
        tourAfter(
          twoChains(1, 1, 1, 1),
          matrix(4, 2, () => level),
        ),
      ).toHaveLength(4);
  });

  it("ends where Theorem 1 says", () => {
    expect(tourAfter(WORKED, entering(4, [0, -1]).with(2, [0, 0.15]).with(3, [0, 0.15]))).toEqual([0, 1, 3, 2]);
  });

  it("is refused if it never finds a stable point", () => {
    // The only ones have an output of 1/30, which no decimal is.
    const [net, start] = exactly(explicit(9, 9, 9, 1), entering(3, [0, -1]));
    expect(() => settleExactly({ ...net, scaled: { ...net.scaled, C: exact(30) } }, start, false)).toThrow(
      expect.objectContaining({ code: "not-settled", message: expect.stringMatching(/after 20 nudges/) }),
    );
  });

  it("ends inside an edge when other parameters make that stable", () => {
    const end = settle({ ...explicit(9, 9, 9, 0.1), C: 3 }, entering(3, [0, -1]), 8);
    expect(end.flat().sort()).toEqual(["0", "0", "0", "0", "0", "0.1"]);
  });
});
