import { expect, it } from "vitest";
import { chooseClaims } from "../../../properties/runner/plan.js";

const known = ["field-agrees", "energy-agrees", "saddle-matches-lemma-3"].map((id) => ({ id }));

it("gives each claim once, the known ones first and in their order", () => {
  const own = { id: "own" };
  expect(chooseClaims(known, [own, "energy-agrees", known[1], "field-agrees"])).toEqual([known[0], known[1], own]);
});

it.each([
  ["feild-agrees", "Did you mean field-agrees?"],
  ["SADDLE", "Did you mean saddle-matches-lemma-3?"],
  ["agrees", "Did you mean field-agrees or energy-agrees?"],
  ["energy_agrees", "Did you mean energy-agrees?"],
  ["bananagram", "The claims are field-agrees, energy-agrees, saddle-matches-lemma-3."],
])("advises on %s", (id, advice) => {
  expect(() => chooseClaims(known, [id])).toThrow(`there is no claim "${id}". ${advice}`);
});
