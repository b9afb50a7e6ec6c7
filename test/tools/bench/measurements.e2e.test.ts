import { expect, it } from "vitest";
import { baselineOf } from "../../../tools/bench/baseline.js";
import { ORACLE_ROWS, timeOracle, timeSolve } from "../../../tools/bench/measurements.js";
import { scientificPython } from "../../support/requirements.js";
import { CLI } from "../../support/run-cli.js";
import { scatteredTsplib } from "../../support/scattered.js";
import { scratch } from "../../support/scratch.js";

const file = (cities) => scratch()("scattered.tsp", `${scatteredTsplib(cities)}\nEOF\n`);

it.skipIf(!scientificPython())("takes baseline.py as the baseline, with the first Python that has NumPy", async () => {
  const baseline = baselineOf([], ["no-such-python", scientificPython()]);
  expect(baseline.description).toMatch(/baseline\.py`, with NumPy \d/);
  expect(await baseline.seconds(file(10), 1)).toBeGreaterThan(0);
});

it("takes the JavaScript engine as the baseline where there is no NumPy", async () => {
  const baseline = baselineOf([], ["no-such-python"]);
  expect(baseline.description).toContain("NumPy was not found");
  expect(await baseline.seconds(file(10), 1)).toBeGreaterThan(0);
});

it("reads the time of a given baseline, and refuses one that prints none", async () => {
  const printing = (text) => baselineOf([process.execPath, "-e", `console.log('${text}')`]).seconds("file", 1);
  expect(await printing('{"seconds": 0.5}')).toBe(0.5);
  await expect(printing("done")).rejects.toThrow("must print one JSON object");
});

it("refuses to time an exact run as a fast one", () => {
  const row = { instance: "scattered", fast: true, trials: 1 };
  expect(timeSolve(CLI, file(40), row)).toMatchObject({ cities: 40, fast: true });
  expect(() => timeSolve(CLI, file(20), row)).toThrow("took a slower path");
});

it.each(ORACLE_ROWS)("sends the oracle a request for $op that it answers", ({ op }) => {
  expect(timeOracle(CLI, { op, cities: 4 })).toMatchObject({ op, seconds: expect.any(Number) });
});
