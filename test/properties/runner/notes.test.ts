import { expect, it } from "vitest";
import { RUN_ENDS } from "../../../properties/claims/programs/runs.js";
import { notesOn } from "../../../properties/runner/notes.js";
import { declarationOf, type SelfDescription } from "../../../protocol/hello.js";

it.each<[SelfDescription, RegExp]>([
  [{}, /^$/],
  [{ model: { family: "hopfield-tank" } }, /^$/],
  [{ model: { family: "general", parameters: { f: 1, g: 1 } } }, /^$/],
  [{ model: { family: "general", parameters: { f: 1, g: 0 } } }, /f ≠ g is not a gradient/],
  [{ model: { family: "sum-to-one-forward" } }, /its energy need not fall/],
  [{ model: { family: "qubo" }, digits: 15 }, /15 significant digits/],
])("the notes on %j match %s", (self, said) => {
  expect(notesOn(declarationOf(self), []).join(" ")).toMatch(said);
});

it("gives the share of whole runs that ended on a tour", () => {
  const coverage = { [RUN_ENDS.tour]: 2, [RUN_ENDS.rounded]: 1, [RUN_ENDS.none]: 5 };
  expect(notesOn(declarationOf({ protocol: 2 }), [{}, { coverage }])[0]).toContain("2 of 8 (25%), and 1 more");
});

it("says nothing of rounding where no run would gain by it, and names a general model whose f is open", () => {
  expect(notesOn(declarationOf({ protocol: 2 }), [{ coverage: { [RUN_ENDS.tour]: 2 } }])).toEqual([
    "Whole runs that ended on a tour: 2 of 2 (100%). A run that finds no tour fails no claim.",
  ]);
  const noted = (family) => notesOn(declarationOf({ protocol: 2, model: { family } }), []).join();
  expect(noted("general")).toContain("general with f ≠ g is not");
  expect(noted("sum-to-one-forward")).toContain("sum-to-one-forward is not");
});
