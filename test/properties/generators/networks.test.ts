import { describe, expect, it } from "vitest";
import { saddleCases } from "../../../properties/claims/paper/saddle.js";
import { betterReconnection } from "../../../properties/compare/swaps.js";
import { coverageOf } from "../../../properties/generators/coverage.js";
import { networks, networksWithStates } from "../../../properties/generators/networks.js";
import { swaps } from "../../../properties/generators/swaps.js";
import { tours } from "../../../properties/generators/tours.js";
import { generateCase } from "../../../properties/runner/case.js";
import { referenceSubject } from "../../../properties/subjects/reference-subject.js";
import { matrix } from "../../reference/examples.js";
import { BUILT_IN, OUTSIDE } from "../subjects/trying.js";

const sample = (given, count) =>
  Array.from({ length: count }, (_, index) => generateCase(given, 1, "sample", index).value);
const numbersIn = (value) => (typeof value === "object" ? Object.values(value).flatMap(numbersIn) : [value]);

describe("the generators reach", () => {
  it("every kind of distance, shape and state in the hundred cases of a default run", () => {
    const labels = new Set(sample(networksWithStates(BUILT_IN), 100).flatMap((input) => coverageOf(input).labels));
    expect([...labels].sort()).toEqual(
      [
        ...["planar", "non-metric", "tied", "duplicate-city", "all-zero", "huge", "tiny", "filled diagonal"],
        ...[
          "no chains",
          "chains and lone cities",
          "only chains",
          "m = 2",
          "C < 1e-6",
          "C > 100",
          "explicit parameters",
        ],
        ...["state at a vertex", "state on a face", "state inside"],
      ].sort(),
    );
  });

  it("every K at every size, and every decade of C from 1e-10 to 1e4", () => {
    const drawn = sample(networks(OUTSIDE), 1500).map(({ network }) => network);
    const shapes = matrix(13, 7, (n, K) => (n >= 3 && 2 * K <= n ? `${n} ${K}` : [])).flat(2);
    expect(new Set(drawn.map(({ distances, chains }) => `${distances.length} ${chains}`))).toEqual(new Set(shapes));
    expect(new Set(drawn.map(({ C }) => Math.floor(Math.log10(C))))).toEqual(
      new Set(matrix(1, 15, (_, k) => k - 10)[0]),
    );
  });

  it("ties, and gains of every size down to the last bit", () => {
    const shares = sample(swaps(BUILT_IN), 500).flatMap(({ network }) => {
      const longest = Math.max(
        network.distances[0][2],
        network.distances[0][3],
        network.distances[1][2],
        network.distances[1][3],
      );
      return longest === 0 ? [] : Number(betterReconnection(network, BUILT_IN).gain) / longest;
    });
    expect(shares).toContain(0);
    for (const sign of [1, -1]) {
      for (const top of [1, 1e-3, 1e-6, 1e-9, 1e-12, 1e-15]) {
        expect(
          shares.some((share) => sign * share <= top && sign * share > top / 1000),
          `${sign * top}`,
        ).toBe(true);
      }
    }
  });

  it("singular saddles, with and without chains", () => {
    const { saddle } = referenceSubject(5);
    const singular = sample(saddleCases(OUTSIDE), 400).filter((request) => saddle(request) === "singular");
    expect(new Set(singular.map(({ network }) => network.chains))).toEqual(new Set([0, 2, 4]));
  });
});

describe("the generators keep to", () => {
  it("the subject's size, and send parameters only to one that takes them", () => {
    const scope = { ...OUTSIDE, maxCities: 5 };
    const inputs = [networksWithStates, saddleCases, tours].flatMap((given) => sample(given(scope), 60));
    expect(Math.max(...inputs.map((input) => coverageOf(input).cities))).toBe(5);
    expect(inputs.filter(({ network }) => network?.parameters)).toEqual([]);
  });

  it("numbers that single precision holds, when it is asked for", () => {
    const scope = { ...BUILT_IN, precision: "float32" };
    const numbers = numbersIn([networksWithStates, saddleCases, swaps].map((given) => sample(given(scope), 60)));
    expect(numbers.filter((value) => Math.fround(value) !== value || !Number.isFinite(value))).toEqual([]);
  });
});
