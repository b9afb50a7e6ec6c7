import { expect, it } from "vitest";
import { planFrom } from "../../../properties/runner/certify.js";
import { planInstance } from "../../../properties/runner/instance.js";
import { scattered } from "../../support/scattered.js";

const planned = (options) => planInstance(scattered(6), { builtIn: true, ...options });

it("plans the whole list of claims, with the seed and the precision that are given", () => {
  const plan = planned({ seed: 7, precision: "float32" });
  expect(plan).toMatchObject({ seed: 7, precision: "float32", selection: "chosen", wholeList: true });
  expect(plan.claims.length).toBeGreaterThan(1);
});

it("plans only the claims that are named", () => {
  const [{ id }] = planned({}).claims;
  expect(planned({ claims: [id] })).toMatchObject({ claims: [{ id }], wholeList: false });
});

it("refuses a C that doubles cannot serve", () => {
  expect(() => planned({ C: 0 })).toThrow(/^C /);
});

it("is the plan that a thread makes from an instance, as a replay's is from its file", () => {
  const ids = ({ claims }) => claims.map(({ id }) => id);
  expect(ids(planFrom({ instance: scattered(6), builtIn: true }))).toEqual(ids(planned({})));
  const replay = { seed: 1, precision: "float64", failures: [{ claim: "field-agrees", input: null }] };
  expect(planFrom({ replay }).selection).toBe("replay");
});
