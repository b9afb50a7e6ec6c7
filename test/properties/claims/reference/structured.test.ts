import { sample } from "fast-check";
import { expect, it } from "vitest";
import { compareWithDense, structuredReferenceAgrees } from "../../../../properties/claims/reference/structured.js";
import * as structured from "../../../../reference/extensions/structured.js";

const scope = { precision: "float64", maxCities: 6, explicitParameters: true, builtIn: true };
const cases = sample(structuredReferenceAgrees.given(scope), { seed: 1, numRuns: 15 });
const real = { ...structured };
const withLargerC = (name) => ({
  ...real,
  [name]: (network, ...rest) => real[name]({ ...network, C: network.C * (1 + 2 ** -52) }, ...rest),
});

it("holds for the structured forms of the reference", async () => {
  for (const request of cases) expect(await structuredReferenceAgrees.check({}, request)).toEqual({ kind: "held" });
});

it.each([
  ["field", "structuredField"],
  ["energy", "structuredEnergy"],
  ["step", "structuredLinearStep"],
])("catches a structured %s whose C is off in its last bit", (what, name) => {
  const failure = cases.map((request) => compareWithDense(withLargerC(name), request)).find(({ finding }) => finding);
  expect(failure.finding.message).toContain(`structured ${what} differs`);
});
