import { copyFileSync, readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { installedCommand } from "../support/installed-command.js";
import { scientificPython } from "../support/requirements.js";

/** Each program in styles/, with a mistake to make in it, and the term that its certificate must then name. */
const STYLES = [
  { style: "no chains", file: "no_chains", right: "+ 3 - travel", wrong: "- travel", term: "beta" },
  { style: "fixed parameters", file: "fixed_parameters", right: "d / d.max() @", wrong: "d @", term: "normalise" },
  { style: "exactly ten cities", file: "ten_cities", right: "- B * np", wrong: "- A * np", term: "b" },
  { style: "coordinates only", file: "coordinates", right: "- D * t", wrong: "- D / 2 * t", term: "f" },
  { style: "whole distances only", file: "whole_numbers", right: "+ B *", wrong: "+ A *", term: "b" },
  { style: "replies of 15 digits", file: "fifteen_digits", right: ".15g", wrong: ".9g", term: "other" },
  { style: "only a step", file: "step_only", right: "u[x, i] / tau + ", wrong: "", term: "leak" },
  { style: "only a whole run", file: "run_only", right: "-1)].sum()", wrong: "-1)][1:].sum()" },
  { style: "only a QUBO's energy", file: "qubo_only", right: "-2 * penalty", wrong: "-penalty", term: "s" },
];

function certify(source) {
  const { file, shell } = installedCommand();
  copyFileSync("examples/starters/python/hopfield_tsp.py", file("hopfield_tsp.py"));
  file("mine.py", source);
  const { status, stdout, stderr } = shell("hopfield-tsp certify --seed 1 --runs 10 --json -- python3 mine.py");
  expect(stdout, stderr).not.toBe("");
  return { status, ...JSON.parse(stdout) };
}

describe.skipIf(!scientificPython()).each(STYLES)("a program with $style", ({ file, right, wrong, term }) => {
  const source = readFileSync(`test/examples/styles/${file}.py`, "utf8");

  it("passes", () => {
    const { status, verdict, claims } = certify(source);
    expect(claims.filter((claim) => claim.status === "failed")).toEqual([]);
    expect([status, verdict]).toEqual([0, "passed"]);
  });

  it("fails once it has a mistake", () => {
    const { status, findings = [] } = certify(source.replace(right, wrong));
    expect([status, findings.map((finding) => finding.term)]).toEqual([1, term ? [term] : expect.any(Array)]);
  });
});
