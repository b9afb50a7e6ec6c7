import { expect, it } from "vitest";
import { loadInstance } from "../../../formats/files.js";
import { repairMarkdown, studyRepair } from "../../../tools/tours/repair.js";
import { studySuggestions, suggestionsMarkdown, tourIn } from "../../../tools/tours/suggestions.js";

// The repair's table looks up its rows in Table 1 by name.
const solved = { name: "gr24", instance: await loadInstance("examples/ten-cities.csv"), optimum: 1 };

it("A state counts as a tour only if each city and each position has one output above a half", () => {
  expect(
    tourIn([
      [0.1, 0.9],
      [0.6, 0.4],
    ]),
  ).toEqual([1, 0]);
  expect(
    tourIn([
      [0.9, 0.9],
      [0.1, 0.1],
    ]),
  ).toBeUndefined();
  expect(
    tourIn([
      [0.9, 0.1],
      [0.9, 0.1],
    ]),
  ).toBeUndefined();
});

it("In a textbook program, the suggested parameters give tours where the textbook's seldom do", () => {
  const rows = studySuggestions(solved, 5);
  for (const { setting, ratios } of rows) {
    if (setting === "suggested") expect(ratios[0]).toHaveLength(5);
    else expect(ratios[0].length).toBeLessThan(3);
  }
  expect(suggestionsMarkdown(rows)).toMatch(/\| sum-to-one +\| suggested +\| +5 \|/);
});

it("The study of the repair compares the two settings seed by seed", () => {
  const row = studyRepair(solved, 6);
  expect(row.difference.mean).toBeCloseTo(row.repaired.mean - row.paper.mean, 12);
  expect(repairMarkdown([row])).toContain("on the seeds 1 to 6");
});
