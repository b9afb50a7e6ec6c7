import { expect, it } from "vitest";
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
