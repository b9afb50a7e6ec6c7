import { describe, expect, it } from "vitest";
import { tourDefect } from "../../../model/network.js";
import { field } from "../../../optimized/network/api.js";
import { networkBytes, whyNotFast } from "../../../optimized/network/plan.js";
import { prepareNetwork } from "../../../optimized/network/prepare.js";
import { seededRandom } from "../../../optimized/numerics/random.js";
import { dot } from "../../../optimized/numerics/vectors.js";
import { furthest } from "../../../properties/grid.js";
import { after, networkOf, planarSource } from "./sources.js";

const source = planarSource(60);
const less = (a, b) => a.map((row, x) => row.map((value, i) => value - b[x][i]));

describe("a fast run", () => {
  it("jumps to a state that has the exact run's pattern", () => {
    const fast = prepareNetwork(source, { fast: true });
    const { jumpedSteps, jumpError } = fast.run(1).approximation;
    expect(jumpedSteps).toBeGreaterThan(50);
    expect(jumpError).toBeLessThan(0.03);
    const exact = prepareNetwork(source);
    const [own, theirs] = [after(0, fast), after(jumpedSteps, exact)].map(({ state }) =>
      less(state, after(0, exact).state).flat(),
    );
    const cosine = dot(own, theirs) / Math.hypot(...own) / Math.hypot(...theirs);
    expect(cosine).toBeGreaterThan(0.99);
  });

  it("states an error of its products that its field kept to, and ends with an exact field", () => {
    const network = networkOf(source);
    const errors = [];
    const { entered, approximation } = prepareNetwork(source, { fast: true }).run(2, (view) => {
      if (view.fieldAge === 32 || view.moving === 0) errors.push(furthest(view.field(), field(network, view.state())));
    });
    expect(tourDefect(entered, 60)).toBeUndefined();
    expect(approximation.productError).toBeLessThan(1e-3);
    expect(Math.max(...errors)).toBeGreaterThan(1e-9);
    expect(Math.max(...errors)).toBeLessThan(4 * approximation.productError);
    expect(errors.at(-1)).toBeLessThan(1e-11);
  });

  it("depends on its seed alone", () => {
    const prepared = prepareNetwork(source, { fast: true });
    const first = prepared.run(3);
    expect(prepared.run(4).entered).not.toEqual(first.entered);
    expect(prepared.run(3)).toEqual(first);
  });

  it("takes the same steps on two threads as on one", () => {
    const [alone, shared] = [1, 2].map((threads) => {
      const prepared = prepareNetwork(planarSource(256), { fast: true, threads });
      return prepared.run(1);
    });
    expect(shared).toEqual(alone);
  });

  it.each([
    ["on compressed distances", { compress: true }],
    ["in the JavaScript engine", { kernel: "js" }],
  ])("jumps %s, where no product is approximated", (_, settings) => {
    const { entered, approximation } = prepareNetwork(source, { fast: true, ...settings }).run(1);
    expect(tourDefect(entered, 60)).toBeUndefined();
    expect(approximation.jumpedSteps).toBeGreaterThan(50);
    expect(approximation).not.toHaveProperty("productError");
  });

  it("starts where the exact run does if the jump lands too far off", () => {
    const random = seededRandom(1);
    const lengths = Array.from({ length: 120 * 120 }, () => Math.round(random()));
    const noise = { ...source, size: 120, distance: (a, b) => lengths[120 * Math.min(a, b) + Math.max(a, b)] };
    const fast = prepareNetwork(noise, { fast: true });
    const { entered, approximation } = fast.run(1);
    expect(tourDefect(entered, 120)).toBeUndefined();
    expect(approximation.jumpedSteps).toBe(0);
    expect(approximation.jumpError).toBeGreaterThan(0.1);
    expect(after(0, fast).state).toEqual(after(0, prepareNetwork(noise)).state);
  });

  it.each([
    ["all zero", () => 0],
    ["all equal", () => 7],
    ["those of two places", (a, b) => (a + b) % 2],
    ["those of a line", (a, b) => Math.abs(a - b)],
    ["those of one far city", (a, b) => (a * b === 0 ? 1e9 : Math.abs(a - b))],
    ["tiny", (a, b) => 1e-300 * source.distance(a, b)],
  ])("ends on a tour, with finite errors, when the distances are %s", (_, distance) => {
    const { entered, approximation } = prepareNetwork({ ...source, size: 40, distance }, { fast: true }).run(1);
    expect(tourDefect(entered, 40)).toBeUndefined();
    expect(Object.values(approximation).every(Number.isFinite)).toBe(true);
  });

  it.each([
    [32, {}, {}, /32 cities or fewer/],
    [40, { chains: 2 }, {}, /fixed edges/],
    [40, {}, { integrator: "euler" }, /adaptive integrator/],
  ])("is the exact run with %i cities, %j and %j", (size, more, settings, why) => {
    const given = planarSource(size, more);
    expect(whyNotFast(given, settings)).toMatch(why);
    expect(after(3, prepareNetwork(given, { ...settings, fast: true }))).toEqual(
      after(3, prepareNetwork(given, settings)),
    );
  });

  it.each([442, 1002, 2392, 9000])("needs no more memory than the exact run at %i cities", (size) => {
    expect(networkBytes({ size, chains: 0 }, { fast: true })).toBeLessThanOrEqual(networkBytes({ size, chains: 0 }));
  });
});
