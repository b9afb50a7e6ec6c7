import { expect, it } from "vitest";
import { checkFaceRun } from "../../../properties/compare/face-run.js";
import { optimizedSubject } from "../../../properties/subjects/optimized-subject.js";
import { WORKED } from "../../reference/examples.js";
import { beyondRounding, said } from "./falsifying.js";
import { near, U } from "./worked-example.js";

it("a run on the face must stop where the winner rises and the loser falls", () => {
  const stopped = (start, winner) => checkFaceRun(WORKED, start, { path: [start], winner });
  // Both rise at the first point, and both fall at the second.
  for (const start of [
    [0.1, 0.1],
    [0.9, 0.9],
  ]) {
    expect(stopped(start, "x").finding).toMatchObject({
      message: "The run stops outside its winner's trap.",
      expected: "a positive field for x alone",
      actual: { y: expect.any(Number) },
    });
  }
  expect(stopped([0.9, 0.1], "x").kind).toBe("held");
});

it("a run on the face begins where it is told to", () => {
  const moved = checkFaceRun(WORKED, [0.9, 0.1], { path: [[0.9, 0.2]], winner: "x" });
  expect(said(moved)).toBe(beyondRounding("The path's start[1]"));
});

it("a run without a winner must stop on the saddle, where either may be called the winner", async () => {
  const { saddle } = await optimizedSubject.faceSaddles({ network: WORKED });
  const stopped = (at, winner) => checkFaceRun(WORKED, at, { path: [at], winner });
  expect(["neither", "x", "y"].map((winner) => said(stopped(saddle, winner)))).toEqual(["held", "held", "held"]);
  expect(stopped(saddle, "").finding).toEqual({
    message: "The run names no winner.",
    expected: "x, y or neither",
    actual: "",
  });
  const { message, entry } = stopped([saddle[0], saddle[1] + 1e-12], "neither").finding;
  expect(message).toBe(beyondRounding("The field where the run stops[0]"));
  near(entry.bound, 96 * U);
});

it("two steps through the saddle are allowed only the rounding of the fields and of the two outputs", async () => {
  const { saddle } = await optimizedSubject.faceSaddles({ network: WORKED });
  const [from, to] = [
    [0.5, 0.5],
    [0.5, 1 - 2 ** -10],
  ];
  const { bounds } = checkFaceRun(WORKED, from, { path: [from, saddle, to], winner: "y" }).finding;
  near(bounds[1], U * (64 + 4 * 2 + 4 * (1024 + Math.log(1023))), 4);
});
