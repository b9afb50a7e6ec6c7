import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { LIMITS } from "../../formats/input/limits.js";
import { MAX_TRIALS } from "../../optimized/solve.js";
import { MAX_INSTANCE_CITIES } from "../../properties/generators/instance-case.js";
import { read } from "../formats/support.js";
import { blocksOf } from "../support/installed-command.js";

const page = readFileSync("docs/reference/formats.md", "utf8");

test("every sample on the page of formats is read without a warning", () => {
  const samples = [...blocksOf(page, "csv"), ...Array.from(page.matchAll(/\| `([[{].*)` +\|/g), ([, json]) => json)];
  expect(samples.map((sample) => read(sample)).map(({ cities, warnings }) => [cities, ...warnings])).toEqual(
    [3, 3, 3, 4, 1, 3, 3, 2, 2, 2, 1].map((cities) => [cities]),
  );
});

test("the table of limits has every limit of the readers, and those on instances and trials", () => {
  const { bytes, magnitude, ...counts } = LIMITS;
  const listed = Array.from(page.split("## Limits")[1].matchAll(/\| ([\d,e]+( MiB)?) +\|$/gm), ([, limit]) => limit);
  const limits = [...Object.values(counts), MAX_INSTANCE_CITIES, MAX_TRIALS].map((count) => count.toLocaleString("en"));
  expect(listed).toEqual(
    expect.arrayContaining([`${bytes / 2 ** 20} MiB`, String(magnitude).replace("+", ""), ...limits]),
  );
});
