import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { existsSync, readFileSync } from "node:fs";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { CLI, runCli } from "../support/run-cli.js";
import { scatteredTsplib } from "../support/scattered.js";
import { scratch } from "../support/scratch.js";

const RINGS = "examples/rings.tsp";
const PAPER = ["--scheme", "classic", "--improve", "2-opt", "-C", "1e-5"];
const solve = (...args) => runCli(["solve", ...args]);
const untimed = ({ seconds, trials, ...rest }) => ({ ...rest, trials: trials.map(({ seconds, ...trial }) => trial) });

test("--json has the fields of the contract, and verify agrees with the tour written", () => {
  const output = scratch()("rings.tour");
  const { status, stderr, json } = solve(RINGS, ...PAPER, "--trials", "2", "--seed", "5", "--json", "--output", output);
  const { length, tour, trials, ...rest } = json();
  const number = expect.any(Number);
  expect([status, stderr]).toEqual([0, ""]);
  expect(rest).toMatchObject({ name: "rings", cities: 30, interrupted: false, failures: [] });
  expect(tour.toSorted((a, b) => a - b)).toEqual(Array.from({ length: 30 }, (_, city) => city + 1));
  expect(trials).toEqual(
    [5, 6].map((seed) => ({ seed, networkLength: number, length: number, steps: number, seconds: number })),
  );
  expect(runCli(["verify", RINGS, output, "--json"]).json()).toMatchObject({ valid: true, length, twoOptimal: true });
});

test.for(["tour.csv", "tour.tsv", "tour.json", "tour.JSON.gz"])("verify reads the %s that --output writes", (name) => {
  const output = scratch()(name);
  const { length } = solve("examples/capitals.csv", ...PAPER, "--json", "--output", output).json();
  const { stdout } = runCli(["verify", "examples/capitals.csv", output]);
  expect(stdout).toContain(/json/i.test(name) ? "as a JSON list" : "as a table");
  expect(Number(/valid tour of length ([\d.]+\d)/.exec(stdout)[1])).toBeCloseTo(length, 3);
});

test("--output - gives standard output to the tour, and the text goes to standard error", () => {
  const { stdout, stderr } = solve(RINGS, ...PAPER, "--output", "-");
  expect(stdout).toMatch(/^NAME : rings.tour\n.*\nEOF\n$/s);
  expect(stderr).toMatch(/^Read examples\/rings.tsp as TSPLIB.*\nrings: 30 cities\n/);
  expect(existsSync("-")).toBe(false);
});

test("every flag of the method reaches the solver", () => {
  const flags = "--scheme divide-and-conquer --tau 2 --improve 2-opt --every-pair -C 0.5 --integrator euler";
  const { json } = solve(
    "examples/warehouse.csv",
    ...flags.split(" "),
    "--activation",
    "linear",
    "--compress",
    "--json",
  );
  expect(json().chosen).toEqual({
    scheme: "divide-and-conquer",
    tau: 2,
    improve: "2-opt",
    everyPair: true,
    C: 0.5,
    integrator: "euler",
    activation: "linear",
    compress: true,
  });
});

test("standard input, names, a CSV of the tour, and warnings apart from the result", () => {
  const output = scratch()("tour.CSV");
  const input = "name,x,y\nHome,0,0\nFar,4,3\nEast,4,0\nNorth,0,3\n";
  const flags = ["--scheme", "multilevel", "--compress", "--tau", "2", "--every-pair", "--improve", "3-opt"];
  const { stdout, stderr } = runCli(["solve", "-", ...flags, "--optimum", "15", "--output", output], { input });
  expect(stdout).toContain("Tour: Home → East → Far → North");
  expect(stderr.match(/^warning: .*?--[\w-]+/gm)).toEqual(
    ["--tau", "--compress", "--every-pair", "the tour is shorter than --optimum"].map((cause) => `warning: ${cause}`),
  );
  expect(readFileSync(output, "utf8")).toContain('2,3,"East",4,0,3');
});

test.for([
  [["--trials", "0"], "--trials"],
  [["-C", "0"], "C is out of range"],
  [["--activation", "linear"], "use euler or runge-kutta"],
  [["--max-memory", "1e-6"], "the classic scheme needs"],
  [["--plot", "tour.png"], "--plot writes SVG"],
  [["--output", "tour.xlsx"], "--output writes"],
  [["--output", "-", "--json"], "only one of --json and the files"],
  [["--html", "no/such/folder.html"], "there is no directory"],
  [["--checkpoint", RINGS], "it is also an input"],
  [["--checkpoint", "-"], "a checkpoint must be a file"],
])("%j is refused with one message", ([flags, cause]) => {
  const { status, stdout, stderr } = solve(RINGS, ...flags);
  expect([status, stdout]).toEqual([2, ""]);
  expect(stderr).toMatch(/^error: .*\n$/);
  expect(stderr).toContain(cause);
});

describe("a run that is stopped", () => {
  const ENDLESS = [RINGS, ...PAPER, "--trials", "1000000", "--json"];

  /** Sends the signal once some trials are in the checkpoint. */
  async function stop(signal, checkpoint, ...flags) {
    const child = spawn(process.execPath, [CLI, "solve", ...ENDLESS, "--checkpoint", checkpoint, ...flags]);
    onTestFinished(() => child.kill("SIGKILL"));
    const stdout = child.stdout.toArray();
    await vi.waitUntil(() => existsSync(checkpoint), { timeout: 120_000 });
    child.kill(signal);
    const [status] = await once(child, "exit");
    return { status, stdout: (await stdout).join("") };
  }

  test.for([
    ["SIGINT", 130],
    ["SIGTERM", 143],
  ])("by %s prints, saves and draws its finished trials", async ([signal, expected]) => {
    const file = scratch();
    const { status, stdout } = await stop(signal, file("run.json"), "--html", file("run.html"));
    const { interrupted, trials } = JSON.parse(stdout);
    expect([status, interrupted]).toEqual([expected, true]);
    expect(JSON.parse(readFileSync(file("run.json"), "utf8")).trials).toEqual(trials);
    expect(readFileSync(file("run.html"), "utf8")).toContain(`Interrupted after ${trials.length} of 1,000,000 trials`);
  });

  test("by SIGKILL resumes to the result of a run never stopped, on any number of threads", async () => {
    const checkpoint = scratch()("run.json");
    await stop("SIGKILL", checkpoint, "--threads", "2");
    const saved = JSON.parse(readFileSync(checkpoint, "utf8")).trials;
    const run = [RINGS, ...PAPER, "--json", "--trials", String(saved.at(-1).seed + 5)];
    const resumed = solve(...run, "--checkpoint", checkpoint, "--threads", "3").json();
    expect(resumed.trials).toEqual(expect.arrayContaining(saved));
    expect(untimed(resumed)).toEqual(untimed(solve(...run, "--threads", "1").json()));
  });

  // Types Ctrl-C into a real terminal once the progress line has shown a step.
  const TYPIST = `
import os, pty, sys
pid, terminal = pty.fork()
if pid == 0: os.execv(sys.argv[1], sys.argv[1:])
screen = b""
while b", step " not in screen: screen += os.read(terminal, 1024)
os.write(terminal, b"\\x03")
try:
    while more := os.read(terminal, 1024): screen += more
except OSError: pass
sys.stdout.buffer.write(screen)
sys.exit(os.waitstatus_to_exitcode(os.waitpid(pid, 0)[1]))`;

  const noPython = spawnSync("python3", ["-c", "import pty"]).status !== 0 && !process.env.CI;

  test.skipIf(noPython)("by Ctrl-C on a terminal ends in the middle of a long trial (needs python3)", () => {
    const file = scratch()("large.tsp", scatteredTsplib(260));
    const command = [process.execPath, CLI, "solve", file, "--scheme", "classic", "--integrator", "runge-kutta"];
    const env = { ...process.env, TERM: "xterm", NO_COLOR: "1" };
    const { status, stdout } = spawnSync("python3", ["-c", TYPIST, ...command], {
      env,
      encoding: "utf8",
      timeout: 200_000,
    });
    expect(status).toBe(130);
    expect(stdout).toMatch(/\d s, classic, step \d+/);
    expect(stdout).toContain("\r\u001b[Kwarning: interrupted before any trial had ended on a tour");
  });
});
