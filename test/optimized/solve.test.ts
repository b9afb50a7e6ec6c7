import { describe, expect, test, vi } from "vitest";
import { InputError } from "../../model/errors.js";
import { solve, solveInstance } from "../../optimized/solve.js";
import { Tally } from "../../optimized/trials/tally.js";
import { scattered, scatteredPoints } from "../support/scattered.js";
import { untimed } from "./untimed.js";

const ROUGH = { scheme: "classic", improve: "none", threads: 1 };
const RECTANGLE = [
  [0, 0],
  [4, 3],
  [4, 0],
  [0, 3],
];

describe("plain arrays", () => {
  test("coordinates give a tour from city 0, and what was chosen", async () => {
    expect(await solve({ coordinates: RECTANGLE })).toMatchObject({
      tour: [0, 2, 1, 3],
      length: 14,
      seed: 1,
      chosen: { scheme: "classic" },
      trials: [{ seed: 1, length: 14 }],
      failures: [],
    });
  });

  test("a matrix may have typed rows and anything on its diagonal, and is left as it was", async () => {
    const rows = [
      [Number.NaN, 5, 4, 3],
      [5, 9, 3, 4],
      [4, 3, 9, 5],
      [3, 4, 5, 9],
    ];
    const distances = rows.map((row) => Float64Array.from(row));
    expect(await solve({ distances })).toMatchObject({ tour: [0, 2, 1, 3], length: 14 });
    expect(distances.map((row) => [...row])).toEqual(rows);
  });

  test("a third coordinate counts, and latitudes and longitudes give kilometres", async () => {
    expect((await solve({ coordinates: [[0, 0, 0], Float32Array.of(2, 3, 6)] })).length).toBe(14);
    const { length } = await solve({
      coordinates: [
        [90, 0],
        [-90, 0],
      ],
      metric: "great-circle",
    });
    expect(length).toBeCloseTo(40030, 0);
  });

  test.for([1, 2, 3])("%i cities get their one tour", async (count) => {
    const { tour, chosen } = await solve({ coordinates: RECTANGLE.slice(0, count) });
    expect([tour, chosen.scheme]).toEqual([[0, 1, 2].slice(0, count), "trivial"]);
  });

  test.for(["classic", "divide-and-conquer", "multilevel"])("%s keeps chains whole", async (scheme) => {
    const chains = [[3, 11, 7, 19], [0, 12], [5], []];
    const { tour, networkTour } = await solve({ coordinates: scatteredPoints(20), chains }, { scheme });
    for (const found of [tour, networkTour]) {
      const bothWays = ` ${[...found, ...found, "|", ...found.toReversed(), ...found.toReversed()].join(" ")} `;
      expect(bothWays).toContain(" 3 11 7 19 ");
      expect(bothWays).toContain(" 0 12 ");
    }
  });

  test("an instance is taken as it is", async () => {
    expect((await solve(scattered(9))).tour).toEqual((await solve({ coordinates: scatteredPoints(9) })).tour);
  });
});

describe("bad input is an InputError that names the cause", () => {
  const refusal = async (solving) => {
    const error = await solving.catch((thrown) => thrown);
    expect(error).toBeInstanceOf(InputError);
    return error.message;
  };

  test.for([
    [undefined, "either { distances } or { coordinates }"],
    [RECTANGLE, "either { distances } or { coordinates }"],
    [{ coordinates: RECTANGLE, distances: [[0]] }, "either { distances } or { coordinates }"],
    [{ coordinates: 4 }, "coordinates must be an array of arrays"],
    [{ coordinates: [[0, 0, 0, 0]] }, "coordinates[0] must hold 2 numbers, not 4"],
    [{ distances: [] }, "there are no cities"],
    [{ coordinates: [] }, "there are no cities"],
    [{ distances: "0" }, "distances must be an array of arrays"],
    [{ coordinates: [{ x: 1, y: 2 }] }, "coordinates[0] is not an array"],
    [
      {
        coordinates: [
          [0, 0],
          ["1", 2],
        ],
      },
      'coordinates[1][0] is not a number: "1"',
    ],
    [
      {
        distances: [
          [0, null],
          [1, 0],
        ],
      },
      "distances[0][1] is not a number: null",
    ],
    [
      {
        distances: [
          [0, 1],
          [2, 0],
        ],
      },
      "must be symmetric",
    ],
    [
      {
        distances: [
          [0, -1],
          [-1, 0],
        ],
      },
      "is negative",
    ],
    [{ distances: [[0, 1]] }, "must be square"],
    [
      {
        coordinates: [
          [0, 0],
          [1, 2, 3],
        ],
      },
      "coordinates[1] must hold 2 numbers, not 3",
    ],
    [{ coordinates: [[1, 2, 3]], metric: "great-circle" }, "coordinates[0] must hold 2 numbers, not 3"],
    [{ coordinates: [[0, Number.NaN]] }, "coordinates[0] must be finite and within ±1e+100, not 0, NaN"],
    [
      {
        coordinates: [
          [1e100, 0],
          [0, -1e200],
        ],
      },
      "coordinates[1] must be finite",
    ],
    [{ coordinates: [[-122, 37]], metric: "great-circle" }, "-122, which is no latitude"],
    [{ coordinates: RECTANGLE, metric: "taxi" }, "the metric must be one of euclidean, great-circle"],
    [{ coordinates: RECTANGLE, chains: [0, 1] }, "chains[0] is not an array"],
    [{ coordinates: RECTANGLE, chains: [[1, 4]] }, "chains[0] holds 4, but the cities run from 0 to 3"],
    [{ coordinates: RECTANGLE, chains: [[-1]] }, "chains[0] holds -1"],
    [{ coordinates: RECTANGLE, chains: [[0.5]] }, "chains[0] holds 0.5"],
    [
      {
        coordinates: RECTANGLE,
        chains: [
          [0, 1],
          [1, 2],
        ],
      },
      "chains[1] holds city 1, which is in a chain already",
    ],
  ])("problem %j", async ([problem, cause]) => {
    expect(await refusal(solve(problem))).toContain(cause);
  });

  test.for([
    [{ trails: 3 }, "there is no option trails; there are scheme, improve,"],
    [{ C: "1" }, "C must be of type number, not string"],
    [{ trials: null }, "trials must be of type number, not null"],
    [{ signal: new AbortController() }, "signal must be an AbortSignal"],
    [{ trials: 0 }, "trials must be a whole number from 1 to 1000000, not 0"],
    [{ trials: 1e6 + 1 }, "trials must be"],
    [{ seed: -1 }, "seed must be a whole number from 0"],
    [{ threads: 1.5 }, "threads must be"],
    [{ maxMemory: 0 }, "maxMemory must be a positive number of bytes, not 0"],
    [{ signal: null }, "signal must be an AbortSignal"],
    [{ seed: 2 ** 52 + 1 }, "seed must be a whole number from 0 to 4503599627370496"],
    [{ C: 1e5 }, "C is out of range"],
    [{ scheme: "best" }, "the scheme must be one of"],
  ])("options %j", async ([options, cause]) => {
    expect(await refusal(solve({ coordinates: RECTANGLE }, options))).toContain(cause);
  });

  test("every option is accepted, at the ends of its range", async () => {
    const method = { scheme: "divide-and-conquer", improve: "2-opt", C: 1, tau: 2, compress: false, everyPair: true };
    const run = { integrator: "adaptive", activation: "tanh", trials: 1, seed: 0, threads: 256, maxMemory: 2 ** 40 };
    expect((await solve({ coordinates: RECTANGLE }, { trials: undefined })).trials).toHaveLength(1);
    expect(await solve({ coordinates: RECTANGLE }, { ...method, ...run })).toMatchObject({ seed: 0, chosen: method });
  });

  test("a run that cannot fit is refused before it starts", async () => {
    const options = { scheme: "classic", maxMemory: 2 ** 18 };
    await expect(solve(scattered(80), options)).rejects.toMatchObject({ code: "too-large" });
  });
});

describe("trials", () => {
  const instance = scattered(12);

  test("seeds count up, the best is the shortest, and each trial can be run alone", async () => {
    const all = await solveInstance(instance, { ...ROUGH, trials: 6, seed: 40 });
    const lengths = all.trials.map(({ length }) => length);
    expect(all.trials.map(({ seed }) => seed)).toEqual([40, 41, 42, 43, 44, 45]);
    expect(new Set(lengths).size).toBeGreaterThan(2);
    expect(all.length).toBe(Math.min(...lengths));
    for (const trial of untimed(all).trials) {
      expect(untimed(await solveInstance(instance, { ...ROUGH, seed: trial.seed })).trials).toEqual([trial]);
    }
  });

  test("progress follows each trial", async () => {
    const seen = [];
    const { length } = await solveInstance(instance, { ...ROUGH, trials: 3, onProgress: (step) => seen.push(step) });
    const ends = seen.filter(({ running }) => running.length === 0);
    expect(ends.map(({ finished, trials }) => `${finished}/${trials}`)).toEqual(["1/3", "2/3", "3/3"]);
    expect(ends[0].secondsLeft).toBeGreaterThan(0);
    expect(ends[2]).toMatchObject({ best: { length }, secondsLeft: 0 });
  });

  test("an aborted run rejects with the reason, and its tally resumes to the same result", async () => {
    const [controller, tally] = [new AbortController(), new Tally()];
    const options = { ...ROUGH, trials: 7 };
    const stop = ({ finished }) => finished === 3 && controller.abort("enough");
    const stopped = solveInstance(instance, { ...options, signal: controller.signal, onProgress: stop }, { tally });
    await expect(stopped).rejects.toBe("enough");
    const before = tally.finished().trials;
    expect(before).toHaveLength(3);

    const resumed = await solveInstance(instance, options, { tally: new Tally(tally.finished()) });
    expect(resumed.trials.slice(0, 3)).toEqual(before);
    expect(untimed(resumed)).toEqual(untimed(await solveInstance(instance, options)));
    expect((await solveInstance(instance, { ...ROUGH, trials: 3 }, { tally })).trials).toEqual(before);
  });

  test("a signal that is aborted already starts nothing", async () => {
    const onProgress = vi.fn();
    await expect(solve(instance, { signal: AbortSignal.abort(), onProgress })).rejects.toMatchObject({
      name: "AbortError",
    });
    expect(onProgress).not.toHaveBeenCalled();
  });

  test("an error in the callback ends the run", async () => {
    const onProgress = vi.fn(() => {
      throw new RangeError("mine");
    });
    await expect(solve(instance, { ...ROUGH, trials: 5, onProgress })).rejects.toThrow("mine");
    expect(onProgress).toHaveBeenCalledOnce();
  });

  test("recording changes nothing, and keeps the best trial's networks", async () => {
    const [plain, recorded] = [new Tally(), new Tally()];
    const options = { scheme: "divide-and-conquer", improve: "2-opt", trials: 4, threads: 1 };
    const solution = await solveInstance(scattered(20), options, { tally: recorded, record: true });
    expect(untimed(solution)).toEqual(untimed(await solveInstance(scattered(20), options, { tally: plain })));
    expect(plain.recordings).toBeUndefined();
    expect(recorded.recordings.map(({ label }) => label)).toEqual(["phase 1", "phase 2"]);
    const steps = recorded.recordings.reduce((sum, { frames }) => sum + frames.at(-1).step, 0);
    expect(steps).toBe(solution.trials[solution.seed - 1].steps);
  });
});
