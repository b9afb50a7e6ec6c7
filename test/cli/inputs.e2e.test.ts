import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import Papa from "papaparse";
import { describe, expect, it } from "vitest";
import { ROOT, runCli } from "../support/run-cli.js";
import { scratch } from "../support/scratch.js";

const DIRECTORY = join(ROOT, "test/formats/fixtures/inputs");
const expected = Papa.parse<Record<string, string>>(readFileSync(join(DIRECTORY, "expected.csv"), "utf8").trim(), {
  header: true,
}).data;

describe("files that broke other tools", () => {
  it("each have an expected outcome", () => {
    expect([...expected.map(({ file }) => file), "expected.csv"].sort()).toEqual(readdirSync(DIRECTORY).sort());
  });

  it.each(expected.filter(({ optimum }) => optimum))(
    "$file is solved, and its tour verified: $point",
    ({ file, optimum }) => {
      const [instance, tour] = [join(DIRECTORY, file), scratch()("out.tour")];
      const { length } = runCli(["solve", instance, "--json", "--seed", "1", "--output", tour]).json();
      expect(length).toBeCloseTo(Number(optimum), 12);
      expect(runCli(["verify", instance, tour, "--json"]).json()).toEqual({ valid: true, length, twoOptimal: true });
    },
  );

  it.each(expected.filter(({ optimum }) => !optimum))(
    "$file is refused: $point",
    ({ file, refusal_mentions, point }) => {
      const { status, stdout, stderr } = runCli(["solve", file, "--json"], { cwd: DIRECTORY });
      expect([status, stdout]).toEqual([2, ""]);
      const [, place, cause] = /^error: (.*):\d+: (.*)\n$/.exec(stderr) ?? [];
      expect([place, cause]).toEqual([file, expect.stringContaining(refusal_mentions)]);
      for (const cities of point.match(/cities \d and \d/) ?? []) expect(cause).toContain(cities);
    },
  );

  it.each([
    ["5,5", 0],
    ["x,y\n0,0\n3,4", 10],
    ["x,y\n0,0\n3,4\n3,0", 12],
    ["2,2\n".repeat(9), 0],
  ])("%j gets its trivial tour", (input, length) => {
    expect(runCli(["solve", "-", "--json"], { input }).json().length).toBe(length);
  });
});

describe("files that other tools export", () => {
  const cwd = join(ROOT, "test/formats/fixtures/exports");
  const text = readFileSync(join(cwd, "expected.csv"), "utf8").trim();

  it.each(Papa.parse<Record<string, string>>(text, { header: true }).data)("$arguments: $point", (row) => {
    const { stderr, json } = runCli([...row.arguments.split(" "), "--json"], { cwd });
    expect(json().length).toBeCloseTo(Number(row.length), 3);
    if (row.may_refuse === "yes") expect(stderr).toMatch(/^warning: .*give --/);
  });
});
