import { expect, it } from "vitest";
import { claimCalled, firstFailure } from "../../subjects/trying.js";
import { twoOptThat, WRONG_TWO_OPTS } from "./wrong-two-opts.js";

const SEEDS = Array.from({ length: Number(process.env.SEEDS ?? 3) }, (_, k) => k + 1);

it.each([...new Set(WRONG_TWO_OPTS.map(([id]) => id))])("%s holds for a first-improvement 2-opt", async (id) => {
  const subject = { name: "sound", maxCities: 40, twoOpt: twoOptThat(() => false) };
  expect(await firstFailure(subject, 1, [claimCalled(id)])).toBeUndefined();
});

it.each(WRONG_TWO_OPTS)("%s catches a 2-opt that %s", async (id, name, maxCities, skips) => {
  for (const seed of SEEDS) {
    const failure = await firstFailure({ name, maxCities, twoOpt: twoOptThat(skips) }, seed, [claimCalled(id)]);
    expect(failure, `seed ${seed}`).toMatchObject({ kind: "wrong-answer" });
  }
});
