// A user's program. .ci/check-package compiles and runs it against the installed package.
import assert from "node:assert/strict";
import { setImmediate } from "node:timers/promises";
import { InputError, type Network, type Solution, type SolveOptions, solve } from "hopfield-tsp";
import * as optimized from "hopfield-tsp/optimized";
import { claims, fc } from "hopfield-tsp/properties";
import * as reference from "hopfield-tsp/reference";

const network: Network = {
  distances: [
    [0, 0, 3, 8],
    [0, 0, 5, 4],
    [3, 5, 0, 0],
    [8, 4, 0, 0],
  ],
  chains: 2,
  C: 1,
};
assert.ok(Math.abs(optimized.saddle(network)[0] - Number(reference.saddle(network)[0])) < 1e-14);
assert.ok(claims.length > 0);
assert.deepEqual(fc.sample(fc.constant(7), { seed: 1, numRuns: 1 }), [7]);
await assert.rejects(
  solve({
    distances: [
      [0, 1],
      [2, 0],
    ],
  }),
  InputError,
);

const started = { workers: 0, kernels: 0 };
process.on("worker", () => started.workers++);
WebAssembly.Instance = new Proxy(WebAssembly.Instance, {
  construct(target, args): object {
    started.kernels++;
    return Reflect.construct(target, args);
  },
});

const coordinates = Array.from({ length: 400 }, (_, city) => [(city * city * 7919) % 1009, (city * 104729) % 997]);
const run = (options: SolveOptions): Promise<Solution> =>
  solve({ coordinates }, { scheme: "classic", improve: "2-opt", ...options });

const alone = await run({ threads: 1 });
assert.equal(started.workers, 0);
assert.ok(started.kernels > 0, "the WebAssembly kernel did not run");

const withinSteps = await run({ threads: 2 });
// Node announces a worker on a later tick.
await setImmediate();
assert.ok(started.workers > 0, "no worker shared the steps of a trial");
assert.deepEqual(withinSteps.networkTour, alone.networkTour);

started.workers = 0;
const acrossTrials = await run({ threads: 2, trials: 2, signal: new AbortController().signal });
assert.equal(started.workers, 2);
assert.equal(acrossTrials.trials[0].networkLength, alone.networkLength);

console.log("The four entry points, workers and WebAssembly work.");
