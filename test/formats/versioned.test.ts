import { expect, it } from "vitest";
import { z } from "zod";
import { readVersioned } from "../../formats/versioned.js";
import { InputError } from "../../model/errors.js";

const schema = z.object({ formatVersion: z.literal(1), list: z.array(z.object({ n: z.number() })) });
const read = (json) => readVersioned(json, "a.json", "toy", schema);

it("gives what the schema reads", () => {
  expect(read({ format: "toy", formatVersion: 1, list: [] })).toEqual({ formatVersion: 1, list: [] });
});

it.each([
  [null, "a.json: not a toy file: it names no format"],
  [{ format: "other" }, 'a.json: not a toy file: its format is "other"'],
  [{ format: "toy", formatVersion: 2 }, "a.json: its format has version 2, and this hopfield-tsp reads version 1"],
  [{ format: "toy", formatVersion: "2" }, "a.json: a damaged toy file: formatVersion: expected 1"],
  [{ format: "toy", formatVersion: 1, list: [{}] }, "a.json: a damaged toy file: list[0].n: missing (expected number)"],
])("refuses %j", (json, message) => {
  expect(() => read(json)).toThrow(InputError);
  expect(() => read(json)).toThrow(message);
});
