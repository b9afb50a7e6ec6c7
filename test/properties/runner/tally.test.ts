import { expect, it } from "vitest";
import { HELD, undecided } from "../../../properties/outcome.js";
import { addTallies, caseTally } from "../../../properties/runner/tally.js";

it.each([
  [HELD, { coverage: {}, worstShare: undefined }],
  [
    { kind: "held", label: "a tour", share: 0.5 },
    { coverage: { "a tour": 1 }, worstShare: 0.5 },
  ],
  [
    { ...undecided("a tie"), label: "a tour" },
    { coverage: {}, undecided: { "a tie": 1 } },
  ],
])("a case without cities that ends as %j is tallied", (result, tally) => {
  expect(caseTally(null, result)).toStrictEqual({ cases: 1, ...tally });
});

it("tallies without counts add up to none", () => {
  expect(addTallies({ cases: 1 }, { cases: 2, coverage: {} })).toEqual({ cases: 3 });
});
