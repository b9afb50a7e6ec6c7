import { spawn } from "node:child_process";
import { once } from "node:events";
import { describe, expect, it } from "vitest";
import { installedCommand } from "../support/installed-command.js";
import { CLI, ROOT, runCli } from "../support/run-cli.js";

const VERIFY = ["verify", "examples/rings.tsp", "examples/rings.tour"];

describe("the command line", () => {
  it("has an example in the help of every command", () => {
    const { status, stdout } = runCli(["--help"]);
    const commands = [...stdout.split("Commands:")[1].matchAll(/^ {2}([a-z]+) /gm)].map(([, name]) => name);
    expect([status, commands]).toEqual([0, expect.arrayContaining(["verify", "help"])]);
    for (const name of commands.filter((command) => command !== "help")) {
      expect(runCli([name, "--help"]).stdout).toMatch(new RegExp(`Examples?:[^]*hopfield-tsp ${name}`));
    }
  });

  it.each([
    ["18.20.4", 2],
    ["20.18.3", 2],
    ["20.19.0", 0],
    ["21.7.3", 2],
    ["22.11.0", 2],
    ["22.12.0", 0],
    ["24.0.0", 0],
  ])("on Node.js %s exits %i, and if it refuses says which versions it needs", (version, status) => {
    const pretend = `Object.defineProperty(process.versions,'node',{value:'${version}'})`;
    const stderr = status === 0 ? "" : expect.stringContaining(`20.19, or 22.12 or later, and this is ${version}.`);
    const env = { NODE_OPTIONS: `--import=data:text/javascript,${pretend}` };
    expect(runCli(["--version"], { env })).toMatchObject({ status, stderr });
  });

  it("names the package's own example files by a path that works from any folder", () => {
    const { shell } = installedCommand();
    const [, example] = shell("hopfield-tsp verify --help").stdout.match(/\$ (.*rings.*)/);
    expect(shell(example)).toMatchObject({ status: 0, stdout: expect.stringContaining("A valid tour") });
  });

  it.each([
    [[...VERIFY, "--jsno"], "Did you mean --json?"],
    [["verfy"], "Did you mean verify?"],
    [["verify", "a"], "missing required argument 'tour'"],
    [[...VERIFY, "--table", "grid"], "Allowed choices are points, matrix"],
    [[], "Usage: hopfield-tsp"],
  ])("exits 2 on the misuse %j", (args, message) => {
    expect(runCli(args)).toMatchObject({ status: 2, stdout: "", stderr: expect.stringContaining(message) });
  });

  it("lets no control character of the user's reach the terminal", () => {
    const input = ",\x1b[2J,b\n\x1b[2J,0,-1\nb,-1,0";
    for (const args of [["verify", "-", "x"], ["verify", "\x1b[2J", "x"], ["\x1b[2J"]]) {
      const { stderr } = runCli(args, { input });
      expect(stderr).toContain("\\u001b[2J");
      expect(stderr).not.toContain("\x1b");
    }
  });

  it("colours no pipe unless forced, and nothing under NO_COLOR", () => {
    const isColoured = (env: Record<string, string>) =>
      runCli(VERIFY, { env: { NO_COLOR: "", ...env } }).stdout.includes("\x1b[");
    expect([{ CI: "1" }, { FORCE_COLOR: "1" }, { FORCE_COLOR: "1", NO_COLOR: "1" }].map(isColoured)).toEqual([
      false,
      true,
      false,
    ]);
  });

  it.each([
    ["1 3 2 4", 0],
    ["1 1 1 1", 1],
  ])("ends quietly on a closed pipe, with the status that %s deserves", async (tour, status) => {
    const child = spawn(process.execPath, [CLI, "verify", "test/formats/fixtures/inputs/fixed-edge.tsp", "-"], {
      cwd: ROOT,
    });
    child.stdout.destroy();
    child.stdin.end(tour);
    const [stderr, [code]] = await Promise.all([child.stderr.toArray(), once(child, "close")]);
    expect([code, stderr.join("")]).toEqual([status, ""]);
  });
});
