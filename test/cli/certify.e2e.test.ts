import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, readFileSync } from "node:fs";
import { dirname } from "node:path";
import { describe, expect, it } from "vitest";
import { MISBEHAVE, pidsIn, stillRunning } from "../support/processes.js";
import { CLI, runCli } from "../support/run-cli.js";
import { scratch } from "../support/scratch.js";

const REPLAY = "test/properties/runner/fixtures/replay-v1.json";

it("certifies the built-in solver, and writes every view", () => {
  const file = scratch();
  const views = ["html", "junit", "markdown"].flatMap((view) => [`--${view}`, file(view)]);
  const { status, stderr, json } = runCli([
    "certify",
    "--claim",
    "field-agrees",
    "--seed",
    "41",
    "--runs",
    "3",
    "--json",
    ...views,
  ]);
  expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
  expect(json()).toMatchObject({
    verdict: "passed",
    subject: { builtIn: true },
    claims: [{ id: "field-agrees", status: "passed", cases: 3 }],
  });
  for (const view of ["html", "junit", "markdown"])
    expect(readFileSync(file(view), "utf8")).toContain(`seed ${json().seed}`);
});

it("lists the claims", () => {
  expect(runCli(["certify", "--list"]).stdout).toMatch(/^field-agrees\n {4}\S/m);
});

it("stores a failure in the current folder, replays it, and merges failing shards into the same bytes", () => {
  const file = scratch();
  const cwd = dirname(file("x"));
  const program = ["--", process.execPath, MISBEHAVE, "wrong"];
  const run = (...args) => runCli(["certify", "--json", "--claim", "energy-agrees", ...args, ...program], { cwd });
  const whole = run("--seed", "7");
  expect(whole.status).toBe(1);
  expect(whole.stderr).toContain("hopfield-tsp certify --replay hopfield-tsp-replay-7.json -- ");

  const replayed = run("--replay", "hopfield-tsp-replay-7.json");
  expect(replayed).toMatchObject({ status: 1, stderr: "" });
  expect(replayed.json().claims[0].counterexample.request).toEqual(whole.json().claims[0].counterexample.request);

  const shards = [2, 1].map((i) => file(`${i}.json`, run("--seed", "7", "--shard", `${i}/2`).stdout));
  expect(existsSync(file("hopfield-tsp-replay-7-2of2.json"))).toBe(true);
  expect(runCli(["merge", "--json", ...shards], { cwd })).toMatchObject({ status: 1, stdout: whole.stdout });
});

it("warns when the built-in solver gets a program's replay", () => {
  const { status, stderr } = runCli(["certify", "--replay", REPLAY]);
  expect(status).toBe(0);
  expect(stderr).toContain("put the program after --");
});

it("fails when the program offers nothing that was asked for", () => {
  const { status, stdout } = runCli([
    "certify",
    "--seed",
    "1",
    "--claim",
    "field-agrees",
    "--",
    process.execPath,
    MISBEHAVE,
    "sound",
  ]);
  expect(status).toBe(1);
  expect(stdout).toContain("FAILED: nothing was checked.");
});

it("takes the command without --, and passes on the options that are not its own", () => {
  const command = [process.execPath, "--no-warnings", MISBEHAVE, "sound"];
  const { stderr, json } = runCli(["certify", "--seed", "1", "--json", "--claim", "field-agrees", ...command]);
  expect([stderr, json().subject.command]).toEqual(["", command]);
  const late = runCli(["certify", "--claim", "field-agrees", process.execPath, MISBEHAVE, "sound", "--seed", "1"]);
  expect(late.stderr).toContain("certify took an option after");
});

it.each(["SIGINT", "SIGTERM"])("leaves nothing running on %s", async (signal) => {
  const pids = scratch()("pids");
  const certify = spawn(process.execPath, [
    CLI,
    "certify",
    "--timeout",
    "600",
    "--",
    process.execPath,
    MISBEHAVE,
    "hang",
    pids,
  ]);
  await expect.poll(() => pidsIn(pids), { timeout: 60_000 }).toHaveLength(2);
  expect(stillRunning(pids)).toHaveLength(2);
  certify.kill(signal);
  expect(await once(certify, "exit")).toEqual([null, signal]);
  await expect.poll(() => stillRunning(pids), { timeout: 10_000 }).toEqual([]);
});

describe("refuses, with one line and status 2,", () => {
  const refusal = (args) => {
    const { status, stdout, stderr } = runCli(args);
    expect({ status, stdout, lines: stderr.trimEnd().split("\n").length }).toEqual({ status: 2, stdout: "", lines: 1 });
    return stderr;
  };

  it.each([
    [["certify", "--claim", "feild-agrees"], "Did you mean field-agrees?"],
    [["certify", "--"], "there is no COMMAND after --"],
    [["certify", "--shard", "0/2"], "Expected I/N"],
    [["certify", "--shard", "1/2"], "a shard needs a seed"],
    [["certify", "--replay", REPLAY, "--seed", "1"], "cannot be used with"],
    [["certify", "--replay", "package.json"], "package.json: not a hopfield-tsp/replay file"],
    [["certify", "--html", "no/such/folder.html"], "cannot be written"],
    [["certify", "--", "no-such-program"], 'cannot start "no-such-program"'],
    [["merge", "package.json"], "package.json: not the output of a run with --shard"],
  ])("%j", (args, message) => {
    expect(refusal(args)).toContain(message);
  });

  it("a replay whose input is not the claim's", () => {
    const stored = JSON.parse(readFileSync(REPLAY, "utf8"));
    const file = scratch()("r.json", JSON.stringify({ ...stored, failures: [{ claim: "field-agrees", input: {} }] }));
    expect(refusal(["certify", "--replay", file, "--", process.execPath, CLI, "oracle"])).toContain("r.json: ");
  });
});
