import { expect, it } from "vitest";
import { MODES } from "../../../optimized/network/jump.js";
import { networkBytes, planNetwork, whyNotFast } from "../../../optimized/network/plan.js";

it.each([
  [{ size: 99, chains: 0 }, { integrator: "euler" }, "it needs the adaptive integrator"],
  [{ size: 99, chains: 1 }, {}, "it does not take fixed edges"],
  [{ size: 99, chains: 0, sparse: true }, {}, "it needs dense distances"],
  [{ size: 32, chains: 0 }, {}, "it gains nothing on 32 cities or fewer"],
  [{ size: 33, chains: 0 }, {}, undefined],
])("fast is declined for %j with %j because: %s", (shape, settings, why) => {
  expect(whyNotFast(shape, settings)).toBe(why);
  expect(planNetwork(shape, { ...settings, fast: true }).fast).toBe(why === undefined);
});

it("counts four vectors a mode for the jump of a compressed network", () => {
  const bytes = (fast) => networkBytes({ size: 1000, chains: 0 }, { compress: true, fast });
  expect(bytes(true) - bytes(false)).toBe(8 * 4 * MODES * 1000);
});
