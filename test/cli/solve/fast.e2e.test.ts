import { spawnSync } from "node:child_process";
import { describe, expect, test } from "vitest";
import { CLI, runCli } from "../../support/run-cli.js";
import { scatteredTsplib } from "../../support/scattered.js";
import { scratch } from "../../support/scratch.js";

const instance = () => scratch()("scattered.tsp", scatteredTsplib(48));
const QUICK = ["--improve", "2-opt", "--trials", "2"];

describe("solve --fast", () => {
  test("names each approximation with its error, and gives one result on any number of threads", () => {
    const solve = (...flags) => runCli(["solve", instance(), "--fast", ...QUICK, ...flags]);
    expect(solve().stdout).toMatch(/Approximate: the first \d+ steps were jumped.*\nApproximate: products .* [\d.]+%/);
    const [one, two] = ["1", "2"].map((threads) => solve("--json", "--threads", threads).json());
    expect(one).toMatchObject({ chosen: { fast: true }, approximation: { productError: expect.any(Number) } });
    expect([two.tour, two.approximation]).toEqual([one.tour, one.approximation]);
  });

  test("says why it did not apply, and then gives the exact tour", () => {
    const solve = (...flags) => runCli(["solve", instance(), "--scheme", "multilevel", ...QUICK, ...flags]);
    expect(solve("--fast").stdout).toContain("--fast did not apply, so the exact path ran: it needs --scheme classic");
    const [asked, plain] = [solve("--json", "--fast").json(), solve("--json").json()];
    expect([asked.tour, asked.chosen, asked.approximation]).toEqual([plain.tour, plain.chosen, undefined]);
    expect([asked.whyExact, plain.whyExact]).toEqual([expect.stringContaining("classic"), undefined]);
  });

  test("keeps its errors in a checkpoint, which an exact run may not resume", () => {
    const words = ["solve", instance(), ...QUICK, "--json", "--checkpoint", scratch()("saved.json")];
    const [first, resumed] = [1, 2].map(() => runCli([...words, "--fast"]).json());
    expect(resumed.approximation).toEqual({ ...first.approximation, jumpError: expect.any(Number) });
    expect(runCli(words)).toMatchObject({ status: 2, stderr: expect.stringContaining("this checkpoint has fast") });
  });
});

// Only Linux enforces this limit.
describe.runIf(process.platform === "linux").each([8, 16])("under ulimit -v of %i GiB", (gibibytes) => {
  const limited = (...words) =>
    spawnSync("sh", ["-c", `ulimit -v ${gibibytes * 2 ** 20} && exec "$@"`, "sh", process.execPath, CLI, ...words], {
      encoding: "utf8",
      cwd: scratch()(""),
    });
  const why = `WebAssembly cannot reserve its memory under ulimit -v of ${gibibytes} GiB`;

  test("solve falls back to the JavaScript engine on every thread, and says so", () => {
    const { status, stdout } = limited("solve", instance(), ...QUICK, "--threads", "2");
    expect(status).toBe(0);
    expect(stdout.replace(/\s+/g, " ")).toContain(`The slower JavaScript engine ran, because ${why}`);
  });

  test("certify counts the kernel's cases as undecided, and passes the rest", () => {
    const claims = "field-agrees,tile-edges-agree,integer-product-is-bounded,threads-change-nothing";
    const { status, stdout } = limited("certify", "--seed", "1", "--runs", "10", "--claim", claims);
    expect(status).toBe(0);
    expect(stdout.replace(/\s+/g, " ")).toContain(`the kernel did not run, because ${why}`);
  });
});
