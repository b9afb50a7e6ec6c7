import { expect, it } from "vitest";
import { EQUIVALENTS } from "../../../tools/mutation/equivalents.js";
import { measure } from "../../../tools/mutation/measure.js";
import { stryker } from "../../../tools/mutation/stryker.js";

it("each exclusion names exactly one mutant of today's code", async () => {
  const mutants = await stryker.list([...new Set(EQUIVALENTS.map(({ file }) => file))]);
  const survivors = mutants.map((mutant) => ({ ...mutant, outcome: "survived" }));
  expect(measure(survivors, mutants, EQUIVALENTS).excluded).toHaveLength(EQUIVALENTS.length);
});
