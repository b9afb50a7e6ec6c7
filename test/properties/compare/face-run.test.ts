import { expect, it } from "vitest";
import { checkFaceRun } from "../../../properties/compare/face-run.js";
import { WORKED } from "../../reference/examples.js";

it("a run on the face must stop where the winner rises and the loser falls", () => {
  const stopped = (start, winner) => checkFaceRun(WORKED, start, { path: [start], winner });
  // Both rise at the first point, and both fall at the second.
  for (const start of [
    [0.1, 0.1],
    [0.9, 0.9],
  ]) {
    expect(stopped(start, "x").finding).toMatchObject({
      expected: "a positive field for x alone",
      actual: { y: expect.any(Number) },
    });
  }
  expect(stopped([0.9, 0.1], "x").kind).toBe("held");
});
