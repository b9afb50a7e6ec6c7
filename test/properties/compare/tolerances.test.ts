// A tolerance that is too wide fails no sound subject, and catches no planted fault that is wider still. So the
// tolerances of some seeded cases are stored, and none can change unseen. `npm run generate` stores them anew.
import { describe, expect, it, vi } from "vitest";
import { FAMILY_ACTIVATIONS } from "../../../model/families.js";
import { casesOf } from "../../../properties/claim.js";
import { claims } from "../../../properties/claims/index.js";
import { generateCase, tryCase } from "../../../properties/runner/case.js";
import { describeSubject, scopeOf, whySkipped } from "../../../properties/runner/run.js";
import { optimizedSubject } from "../../../properties/subjects/optimized-subject.js";
import { textbookProgram } from "../../support/textbook-program.js";
import { BUILT_IN, claimCalled, OUTSIDE } from "../subjects/trying.js";

const allowed = vi.hoisted(() => new Map());

vi.mock("../../../properties/compare/within.js", async (original) => {
  const within = await original();
  const total = (bounds) =>
    typeof bounds === "number" ? bounds : Object.values(bounds).reduce((a, b) => a + total(b), 0);
  const allWithin = (what, actual, expected, bounds, printing) => {
    const kind = what.replace(/\d+/g, "#");
    allowed.set(kind, (allowed.get(kind) ?? 0) + total(bounds));
    return within.allWithin(what, actual, expected, bounds, printing);
  };
  const compareWithReference = (what, actual, { values, bounds }, scope) =>
    allWithin(what, actual, values, bounds(scope), within.printingError(scope));
  return { ...within, allWithin, compareWithReference };
});

/** For each kind of comparison that allows an error, the sum of its bounds over the claim's first cases. */
async function tolerances(subject, claim, scope, cases) {
  allowed.clear();
  const { count, given } = casesOf(claim, scope, 100);
  for (let index = 0; index < Math.min(cases, count); index++) {
    const result = await tryCase(subject, claim, generateCase(given(index), 1, claim.id, index).value, scope);
    expect(result.failure?.finding.message).toBeUndefined();
  }
  return [...allowed].filter(([, sum]) => sum > 0).map(([kind, sum]) => `${kind}: ${sum.toPrecision(5)}`);
}

const ARITHMETIC = [
  "parameters-agree",
  "weights-agree",
  "field-agrees",
  "energy-agrees",
  "step-agrees",
  "saddle-agrees",
  "saddle-is-at-rest-at-every-size",
];

describe("the tolerances of the built-in solver", () => {
  it.each([
    ...ARITHMETIC.map((id) => [id, 3]),
    ["euler-step-agrees", 4],
    ["runge-kutta-step-agrees", 4],
    ["adaptive-step-agrees", 12],
    ["tile-edges-agree", 1],
    ["releases-agree", 2],
    ["phase-one-product-agrees", 1],
    ["compression-is-as-stated", 1],
    ["integer-product-is-bounded", 2],
    ["integer-product-does-not-overflow", 2],
    ["mode-product-is-bounded", 3],
    ["jump-follows-the-linear-network", 1],
    ["face-run-follows-the-field", 3],
    ["face-has-its-saddles", 1],
    ["distances-agree", 24],
    ["selection-is-simulated", 2],
    ["swap-is-simulated", 2],
  ])("in %s", async (id, cases) => {
    const claim = claimCalled(id);
    const scope = { ...BUILT_IN, maxCities: claim.minCities ?? 6 };
    expect(await tolerances(optimizedSubject, claim, scope, cases)).toMatchSnapshot();
  });
});

describe("the tolerances of another program, in single precision", () => {
  it.each(ARITHMETIC)("in %s", async (id) => {
    const scope = { ...OUTSIDE, maxCities: 6, precision: "float32" };
    expect(await tolerances(optimizedSubject, claimCalled(id), scope, 3)).toMatchSnapshot();
  });
});

describe("the tolerances of a textbook's program", () => {
  async function tolerancesOf(op, hello) {
    const subject = textbookProgram([op], { ...hello, accepts: { maxCities: 4 } });
    const scope = scopeOf(describeSubject(subject), "float64");
    const lists = [];
    for (const claim of claims.filter((each) => each.needs.includes(op) && !whySkipped(subject, each, scope))) {
      lists.push(...(await tolerances(subject, claim, scope, 2)));
    }
    return lists;
  }

  describe.each(["hopfield-tank", "general"])("of the family %s", (family) => {
    it.each(["field", "weights", "energy", "step"])("in %s", async (op) => {
      expect(await tolerancesOf(op, { model: { family } })).toMatchSnapshot();
    });
  });

  it.each([
    ...FAMILY_ACTIVATIONS.map((activation) => ({ activation, integrator: "midpoint" })),
    { integrator: "runge-kutta", tau: 0.5 },
    { integrator: "heun", tau: null },
    { update: "by-city" },
    { update: "by-position" },
  ])("in a step of the potentials with %j", async (dynamics) => {
    expect(await tolerancesOf("advance", { model: { family: "sum-to-one" }, dynamics })).toMatchSnapshot();
  });
});
