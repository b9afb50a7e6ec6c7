import { describe, expect, it } from "vitest";
import { fieldBound } from "../../../properties/compare/field.js";
import { floatNetwork } from "../../../properties/compare/float-network.js";
import { cachedBound, checkSample } from "../../../properties/compare/sampled-step.js";
import { adaptiveMoveBound } from "../../../properties/compare/step.js";
import { mapGrid } from "../../../properties/grid.js";
import { optimizedSubject } from "../../../properties/subjects/optimized-subject.js";
import { entering, irregular, matrix, WORKED } from "../../reference/examples.js";
import { beyondRounding, falsified, said } from "./falsifying.js";
import { NET, near, TOUR } from "./worked-example.js";

/** The solver's step from a state of the worked example, after so many steps. */
async function sampleAt(state, step = 30) {
  const after = await optimizedSubject.integrate({ network: WORKED, state, settings: { stepNumber: step + 1 } });
  const field = await optimizedSubject.field({ network: WORKED, state });
  return { before: { state, field, fieldAge: 0, step }, exposure: state, after };
}

const INSIDE = matrix(4, 2, (x, i) => (1 + x + 3 * i) / 16);

it("every step of a run holds", async () => {
  const network = irregular(5, 1);
  const { samples } = await optimizedSubject.sampleRun({ network, seed: 1, every: 1 });
  expect(new Set(samples.map((sample) => said(checkSample(floatNetwork(network), sample))))).toEqual(new Set(["held"]));
});

it.each([
  ["zeros are released", matrix(4, 2, () => 0)],
  ["ones are released", matrix(4, 2, () => 1)],
  ["some are released a little", entering(4, [0, 3]).with(1, [0.5, 0.9]).with(2, [1, 0.3])],
  ["a neuron reaches 1", TOUR.with(0, [1 - 2e-13, 0])],
  ["a neuron reaches 0", TOUR.with(1, [0.01, 0])],
  ["nothing moves", TOUR],
])("a step holds in which %s", async (_, state) => {
  expect(said(checkSample(NET, await sampleAt(state)))).toBe("held");
});

describe("a step from inside the cube", async () => {
  const sample = await sampleAt(INSIDE);
  const outcome = (change) => checkSample(NET, falsified(sample, change));

  it("is judged by its field first", () => {
    const wrong = outcome(({ before, after }) => ([before.field[2][1], after.dt] = [Number.NaN, 0]));
    expect(said(wrong)).toBe(beyondRounding("After step 30, the cached field[2][1]"));
  });

  it.each([1 - 1e-9, 1 + 1e-9, 0])("is broken at %d times its length", (factor) => {
    const { finding } = outcome(({ after }) => (after.dt *= factor));
    expect(finding.message).toBe("Step 31 has the wrong length.");
    for (const end of /^from (\S+) to (\S+)$/.exec(finding.expected).slice(1)) near(Number(end), sample.after.dt, 11);
  });

  it("names the neuron that moved wrongly, and allows for rounding on both sides", () => {
    const { finding } = outcome(({ after }) => (after.state[2][1] += 1e-12));
    expect(finding.message).toBe(beyondRounding("After step 31, the state[2][1]"));
    const fieldError = mapGrid(fieldBound(NET, INSIDE), (bound) => 2 * bound);
    const start = { state: INSIDE, field: sample.before.field, fieldError, u0: 0.3 };
    near(finding.entry.bound, 2 * adaptiveMoveBound(start, sample.after.dt)[2][1]);
  });
});

it("the first 19 steps are shorter where the curvature does not limit them", async () => {
  const [careful, full] = await Promise.all(
    [18, 19].map((step) =>
      sampleAt(
        matrix(4, 2, () => 0),
        step,
      ),
    ),
  );
  expect([careful, full].map((sample) => said(checkSample(NET, sample)))).toEqual(["held", "held"]);
  expect(said(checkSample(NET, { ...careful, after: full.after }))).toBe("Step 19 has the wrong length.");
  expect(said(checkSample(NET, { ...full, after: careful.after }))).toBe("Step 20 has the wrong length.");
});

it("a cached field that has had three updates is allowed the bounds of seven states", () => {
  const exposure = mapGrid(INSIDE, (v) => 7 * v);
  near(cachedBound(NET, { before: { fieldAge: 3 }, exposure })[1][1], 7 * fieldBound(NET, INSIDE)[1][1]);
});
