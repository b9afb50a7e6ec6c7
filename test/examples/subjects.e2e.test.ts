import { execFileSync, spawnSync } from "node:child_process";
import { describe, expect, it } from "vitest";
import { lacks } from "../support/requirements.js";
import { runCli } from "../support/run-cli.js";
import { scratch } from "../support/scratch.js";

function certify(...args) {
  const { status, json } = runCli(["certify", "--seed", "1", "--json", "--save-replay", scratch()("replay"), ...args]);
  const { claims, subject } = json();
  const having = (wanted) => claims.filter((claim) => claim.status === wanted);
  const skips = new Set(having("skipped").map(({ skipped }) => skipped.kind));
  return { status, subject, passed: having("passed"), failed: having("failed"), skips };
}

it.skipIf(lacks("python3"))("the Python example passes every claim that the protocol reaches", () => {
  const { status, failed, skips, subject } = certify("--runs", "30", "--", "python3", "examples/subjects/subject.py");
  expect({ status, failed }).toEqual({ status: 0, failed: [] });
  expect(subject.ops).toHaveLength(9);
  expect([...skips].filter((kind) => !["outside-protocol", "too-small"].includes(kind))).toEqual([]);
});

it.skipIf(lacks("python3")).each([
  ["leaves every cycle between two vertices", "runs-leave-symmetric-starts"],
  ["keeps the tour on a tie that rounding would break", "swap-picks-the-better"],
])("the Python example %s", (_, claim) => {
  expect(certify("--claim", claim, "--", "python3", "examples/subjects/subject.py")).toMatchObject({
    status: 0,
    failed: [],
  });
});

describe.skipIf(lacks("cc"))("the C example", () => {
  const compile = (...flags) => {
    const program = scratch()("subject");
    execFileSync("cc", ["-O2", "-Wall", "-Werror", ...flags, "-o", program, "examples/subjects/subject.c", "-lm"]);
    return program;
  };

  it("passes in double", () => {
    const { status, failed, passed } = certify("--runs", "30", "--", compile());
    expect({ status, failed }).toEqual({ status: 0, failed: [] });
    expect(passed.length).toBeGreaterThanOrEqual(6);
  });

  it("passes in float as float32, and only so", () => {
    const program = compile("-DREAL=float");
    expect(certify("--runs", "30", "--precision", "float32", "--", program)).toMatchObject({ status: 0, failed: [] });
    expect(certify("--claim", "field-agrees", "--", program).status).toBe(1);
  });
});

it("the vitest example passes, and type-checks, against the built package", () => {
  const run = (...args) =>
    spawnSync(process.execPath, args, { encoding: "utf8", env: { ...process.env, NO_COLOR: "1" } });
  const config = scratch()("vitest.config.mjs", "export default {};");
  const tested = run("node_modules/vitest/vitest.mjs", "run", "--dir", "examples/vitest", "--config", config);
  expect(tested).toMatchObject({ status: 0, stdout: expect.stringContaining("2 passed") });
  const flags = ["--noEmit", "--strict", "--skipLibCheck", "--module", "nodenext", "--target", "es2023"];
  const checked = run("node_modules/typescript/bin/tsc", ...flags, "examples/vitest/my-solver.test.ts");
  expect(checked).toMatchObject({ status: 0, stdout: "" });
});
