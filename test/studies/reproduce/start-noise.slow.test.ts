import { expect, it } from "vitest";
import { citiesOf, tourLength } from "../../../optimized/distances/cities.js";
import { saddle, settle } from "../../../optimized/network/api.js";
import { seededRandom } from "../../../optimized/numerics/random.js";
import { describeRatios } from "../../../studies/measurements.js";
import { paperRow } from "../../../studies/reproduce/paper-tables.js";
import { describeWithTsplib, loadTsplib } from "../../support/tsplib.js";

describeWithTsplib("the width of the noise around the saddle", () => {
  it("reproduces eil51's mean at 1e-10, and misses it by more than 5% at 1e-5", async () => {
    const cities = citiesOf(await loadTsplib("eil51"));
    const all = [...Array(51).keys()];
    const network = { distances: all.map((a) => all.map((b) => cities.distance(a, b))), chains: 0, C: 1e-5 };
    const [column, random, paper] = [saddle(network), seededRandom(1), paperRow("eil51")];
    const gap = (width: number) => {
      const ratios = Array.from({ length: 100 }, () => {
        const { state } = settle(
          network,
          column.map((s) => all.map(() => s + width * (random() - 0.5))),
        );
        const tour = all.map((position) => state.findIndex((row) => row[position] === 1));
        return tourLength(cities, tour) / paper.optimum;
      });
      return describeRatios(ratios).mean / paper.network[1] - 1;
    };
    expect(Math.abs(gap(1e-10))).toBeLessThan(0.05);
    expect(gap(1e-5)).toBeGreaterThan(0.05);
  });
});
