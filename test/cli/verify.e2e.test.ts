import { truncateSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { describe, expect, it } from "vitest";
import { tsplibPoints } from "../formats/support.js";
import { runCli } from "../support/run-cli.js";
import { scratch } from "../support/scratch.js";
import { describeWithTsplib, tsplibOptima, tsplibPath } from "../support/tsplib.js";

const FIXED = "test/formats/fixtures/inputs/fixed-edge.tsp";

describe("verify", () => {
  it("gives the length of a tour, and whether it is 2-optimal", () => {
    expect(runCli(["verify", "examples/rings.tsp", "examples/rings.tour"])).toMatchObject({
      status: 0,
      stdout: `Read examples/rings.tsp as TSPLIB with 30 cities and EUC_2D distances.
Read examples/rings.tour as a TSPLIB tour.
A valid tour of length 10216. It is 2-optimal.
`,
      stderr: "",
    });
    const crossed = runCli(["verify", "-", scratch()("t", "1 3 2 4"), "--json"], { input: "0,0\n4,0\n4,3\n0,3" });
    expect([crossed.status, crossed.json()]).toEqual([0, { valid: true, length: 16, twoOptimal: false }]);
  });

  it("does not count the removal of a fixed edge as an improvement", () => {
    const { json } = runCli(["verify", FIXED, "-", "--json"], { input: "1 3 2 4" });
    expect(json()).toEqual({ valid: true, length: 36, twoOptimal: true });
  });

  it("exits 1 with the reason for what is no tour", () => {
    const twice = runCli(["verify", FIXED, "-"], { input: "1 3 3 4" });
    expect(twice).toMatchObject({
      status: 1,
      stdout: expect.stringContaining("\nNot a valid tour: city 3 is visited twice.\n"),
    });
    const loose = runCli(["verify", FIXED, "-", "--json"], { input: "1 2 3 4" });
    const reason = "the fixed edge between cities 1 and 3 is missing";
    expect([loose.status, loose.json()]).toEqual([1, { valid: false, length: null, twoOptimal: null, reason }]);
  });

  it("exits 2 with one message for bad input", () => {
    expect(runCli(["verify", FIXED, "-", "--json"], { input: "1\n2\nx" })).toMatchObject({
      status: 2,
      stdout: "",
      stderr: 'error: standard input:3: "x" is not a finite number\n',
    });
    expect(runCli(["verify", "-", "-"])).toMatchObject({ status: 2, stderr: expect.stringContaining("not both") });
  });

  it("takes the input flags, and warns on standard error", () => {
    const file = scratch();
    const { stderr, json } = runCli(["verify", file("m", "0 5\n5 0"), file("t", "0 1"), "--table", "matrix", "--json"]);
    expect([json().length, stderr]).toEqual([10, expect.stringMatching(/^warning: .*from 0.*\n$/)]);
  });

  it("handles 100,000 cities, whose matrix would take 80 GB", () => {
    const file = scratch();
    const ladder = Array.from({ length: 100_000 }, (_, i) => (i < 50_000 ? [10 * i, 0] : [10 * (99_999 - i), 10]));
    const tour = ladder.map((_, i) => i + 1).join("\n");
    const { json } = runCli(["verify", file("ladder.gz", gzipSync(tsplibPoints(ladder))), file("t", tour), "--json"]);
    expect(json()).toEqual({ valid: true, length: 1_000_000, twoOptimal: true });
  });

  it.each([
    ["CSV", "1,2\n".repeat(2_000_001)],
    ["JSON", `[${"[1,2],".repeat(2_000_000)}[1,2]]`],
  ])("refuses one city too many in %s without holding them", (_, text) => {
    const env = { NODE_OPTIONS: "--max-old-space-size=64" };
    const { status, stderr } = runCli(["verify", scratch()("many", text), "-"], { env });
    expect([status, stderr]).toEqual([2, expect.stringContaining("the limit is 2,000,000 cities")]);
  });

  it("refuses a file past the limit, packed or not", () => {
    const file = scratch();
    truncateSync(file("huge", ""), 2 ** 28 + 1);
    file("bomb", Buffer.concat(Array(1000).fill(gzipSync(Buffer.alloc(2 ** 22)))));
    for (const name of ["huge", "bomb"]) {
      const refusal = { status: 2, stderr: expect.stringContaining("too large: the limit is 268,435,456 bytes") };
      expect(runCli(["verify", file(name), "-"])).toMatchObject(refusal);
    }
  });
});

describeWithTsplib("verify on TSPLIB", () => {
  it.each([...tsplibOptima()])("gives %s's optimum, %i", (name, length) => {
    const { json } = runCli(["verify", tsplibPath(`${name}.tsp`), tsplibPath(`${name}.opt.tour`), "--json"]);
    expect(json()).toEqual({ valid: true, length, twoOptimal: true });
  });
});
