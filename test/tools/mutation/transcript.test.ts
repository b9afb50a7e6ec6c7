import { expect, it } from "vitest";
import { answersAsBefore, digestOf, recording } from "../../../tools/mutation/transcript.js";

it("tells apart answers that differ in a bit, a shape or a name", () => {
  const answers = [
    0,
    -0,
    5e-324,
    Number.NaN,
    null,
    undefined,
    true,
    [0],
    [[0]],
    [[0], [0]],
    [[0, 0]],
    { a: 0 },
    { b: 0 },
  ];
  expect(new Set(answers.map(digestOf)).size).toBe(answers.length);
});

it("replays answers and refusals", () => {
  const halving = (limit) => ({
    half: (x) => {
      if (x > limit) throw new Error("too large");
      return x / 2;
    },
  });
  const transcript = [];
  const { half } = recording(halving(5), ["half"], transcript);
  expect(half(4)).toBe(2);
  expect(() => half(6)).toThrow("too large");
  expect([5, 3, 7].map((limit) => answersAsBefore(halving(limit), transcript))).toEqual([true, false, false]);
});

it("never takes an answer for the same when it is a promise, or when the request holds a function", () => {
  const subject = { later: async () => 1, call: ({ back }) => back() };
  for (const [op, request] of Object.entries({ later: {}, call: { back: () => 1 } })) {
    const transcript = [];
    recording(subject, [op], transcript)[op](request);
    expect(answersAsBefore(subject, transcript)).toBe(false);
  }
});
