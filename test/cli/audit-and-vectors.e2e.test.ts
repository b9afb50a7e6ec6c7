import { expect, it } from "vitest";
import { runCli } from "../support/run-cli.js";

const STORED = "test/properties/vectors/fixtures/version-1.json";

it("audit exits 1 when refuted, 3 when undecided, and 2 on half a setting", () => {
  const refuted = runCli("audit examples/ten-cities.csv -A 500 -B 500 -C 200 -D 500 --n-prime 15 --json".split(" "));
  expect([refuted.status, refuted.json().verdict]).toEqual([1, "refuted"]);
  const input = Array.from({ length: 9 }, (_, k) => `${2 ** k},${k * k}`).join("\n");
  expect(runCli(["audit", "-"], { input: `x,y\n${input}` }).status).toBe(3);
  expect(runCli(["audit", "examples/rings.tsp", "-A", "5"])).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/missing -B/),
  });
});

it("vectors gives requests that the oracle answers, and grades the answers", () => {
  const requests = runCli(["vectors", STORED, "--requests"]).stdout;
  const input = runCli(["oracle"], { input: requests }).stdout;
  const graded = runCli(["vectors", STORED, "--grade", "-", "--json"], { input });
  expect([graded.status, graded.json().verdict]).toEqual([0, "passed"]);
  expect(runCli(["vectors", STORED, "--grade", "-"], { input: input + input }).status).toBe(1);
});

it("vectors are made for what a hello declares", () => {
  const hello = { id: 1, result: { model: { family: "qubo" }, accepts: { minCities: 4, maxCities: 4 } } };
  const { stdout } = runCli(["vectors", "--hello", "-", "--requests"], { input: JSON.stringify(hello) });
  expect(JSON.parse(stdout.split("\n")[0]).network).toMatchObject({ family: "qubo", distances: { length: 4 } });
  const misspelt = runCli(["vectors", "--hello", "-"], { input: '{"model": {"family": "qubo", "normalize": "max"}}' });
  expect(misspelt).toMatchObject({ status: 2, stderr: expect.stringContaining("normalize") });
});

it("certify --instance checks a run", () => {
  const run = runCli(["certify", "--instance", "examples/ten-cities.csv", "--seed", "1", "--json"]);
  expect(run.json().claims).toContainEqual(expect.objectContaining({ id: "instance-run-agrees", status: "passed" }));
});
