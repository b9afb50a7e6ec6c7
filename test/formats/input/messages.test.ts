import { expect, it } from "vitest";
import { z } from "zod";
import { describeIssue, excerpt } from "../../../formats/input/messages.js";

it.each([
  ["ab", '"ab"'],
  ["abc", '"abc…'],
  [Number.NaN, "NaN"],
  [12n, "12"],
])("shows %s in four characters as %s", (value, text) => {
  expect(excerpt(value, 4)).toBe(text);
});

it.each([
  [3, "expected object, received number"],
  [{}, "a: missing (expected array)"],
  [{ a: [{ b: "" }] }, "a[0].b: expected number, received string"],
])("says what a schema finds wrong with %j", (value, text) => {
  const schema = z.object({ a: z.array(z.object({ b: z.number() })) });
  expect(describeIssue(schema.safeParse(value).error)).toBe(text);
});

it.each(["the key Invalid input: x", "I expected 1, received undefined", "expected 1, received undefined twice"])(
  "leaves a schema's own message %j as it is",
  (message) => {
    expect(describeIssue(z.string(message).safeParse(1).error)).toBe(message);
  },
);
