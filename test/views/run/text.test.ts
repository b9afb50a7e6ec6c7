import picocolors from "picocolors";
import { expect, test } from "vitest";
import { instanceOf } from "../../../optimized/instance/problem.js";
import { chooseSettings } from "../../../optimized/trials/settings.js";
import { runJson, tourCsv } from "../../../views/run/data.js";
import { progressText, runText } from "../../../views/run/text.js";
import { formatSeconds } from "../../../views/text.js";
import { scattered } from "../../support/scattered.js";

const plain = picocolors.createColors(false);
const instance = {
  ...instanceOf({
    coordinates: [
      [0, 0],
      [4, -3],
      [4, 0],
      [0, -3],
    ],
  }),
  name: "four",
  labels: ["007", "=1+1\n", 'Köln, "Dom"', "\u001b[2J"],
};
const trial = (seed, networkLength, length) => ({ seed, networkLength, length, steps: 9, seconds: 0.1 });
const solution = {
  ...{ seed: 2, length: 14, tour: [0, 2, 1, 3], networkLength: 16, networkTour: [0, 1, 2, 3] },
  chosen: chooseSettings(instance, { tau: 2, everyPair: true, compress: true }),
  compression: { rank: 32, maxError: 0.0123, rmsError: 0.0004 },
  trials: [trial(1, 18, 16), trial(2, 16, 14)],
  failures: [{ seed: 3, reason: "it stalled" }],
};
const run = { instance, solution, optimum: 14, asked: 5, resumed: 1, seconds: 0.25 };

test("the text says what was chosen, approximated, failed and left undone", () => {
  expect(runText(run, plain, false)).toBe(`four: 4 cities
Scheme: divide-and-conquer with τ = 2, C = 1e-5, adaptive steps, tanh activation.
Improvement: 2-opt, asking the network about every pair. Best of 2 trials: seed 2.
Approximate: the network saw distances of rank 32, off by at most 1.2% of the greatest (rms 0.04%). Lengths are exact.
Ran 2 trials in 250 ms, after 1 from the checkpoint.
1 trial did not end on a tour.
Seed 3 failed: it stalled.
Interrupted after 3 of 5 trials.

               best    mean   worst
Network          16      17      18
  × optimum  1.1429  1.2143  1.2857
After 2-opt      14      15      16
  × optimum  1.0000  1.0714  1.1429

Length: 14 (1.0000 × optimum); before improvement 16 (1.1429 × optimum)
Tour: 007 → Köln, "Dom" → =1+1\\u000a → \\u001b[2J`);
});

test("a long tour is cut short on a screen, and whole in a pipe", () => {
  const long = { ...run, instance: scattered(201), solution: { ...solution, tour: [...Array(201).keys()] } };
  expect(runText(long, plain, true)).toMatch(/ 200 … \(--output or --json gives all\)$/);
  expect(runText(long, plain, false)).toMatch(/ 200 201$/);
});

test("the JSON counts cities from 1, and has ratios only with an optimum", () => {
  expect(runJson(run)).toMatchObject({
    tour: [1, 3, 2, 4],
    tourNames: ["007", 'Köln, "Dom"', "=1+1\n", "\u001b[2J"],
    ratio: 1,
    networkRatio: 16 / 14,
    compression: { rank: 32 },
    interrupted: true,
    trials: [{ ratio: 16 / 14 }, { ratio: 1 }],
    failures: [{ seed: 3 }],
  });
  expect(JSON.stringify(runJson({ ...run, optimum: undefined }))).not.toMatch(/optimum|"ratio/);
});

test("the CSV quotes names, disarms formulas, and leaves negative numbers alone", () => {
  expect(tourCsv(run).split("\r\n")).toEqual([
    "\ufeffposition,city,name,x,y,distance_to_next",
    '1,1,"007",0,0,4',
    '2,3,"Köln, ""Dom""",4,0,3',
    `3,2,"'=1+1\n",4,-3,4`,
    '4,4,"\u001b[2J",0,-3,3',
    "",
  ]);
  const matrix = {
    instance: instanceOf({
      distances: [
        [0, 2.5],
        [2.5, 0],
      ],
    }),
    solution: { tour: [0, 1] },
  };
  expect(tourCsv(matrix)).toBe("position,city,distance_to_next\r\n1,1,2.5\r\n2,2,2.5\r\n");
});

test("the progress line says what its estimate covers", () => {
  const running = [{ stage: "classic", steps: 80, secondsLeftInStage: 600 }];
  expect(progressText(undefined, 0.4)).toBe("0 s, preparing");
  expect(progressText({ trials: 1, finished: 0, running }, 12.7)).toBe(
    "12 s, classic, step 80, about 10 min left in this stage",
  );
  expect(progressText({ trials: 9, finished: 4, running: [], secondsLeft: 0.2, best: { length: 14 } }, 3)).toBe(
    "3 s, 4/9 trials, about 1 s left, best 14",
  );
  expect([0.00123, 0.9996, 99.6, 7260].map(formatSeconds)).toEqual(["1.2 ms", "1 s", "2 min", "2 h 1 min"]);
});
