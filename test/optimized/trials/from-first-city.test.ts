import { expect, test } from "vitest";
import { fromFirstCity } from "../../../optimized/trials/from-first-city.js";

test("a cycle reads alike from any city and in either direction", () => {
  const cycle = [0, 2, 4, 1, 3];
  const turns = cycle.map((_, k) => [...cycle.slice(k), ...cycle.slice(0, k)]);
  for (const turn of turns) expect([turn, turn.toReversed()].map(fromFirstCity)).toEqual([cycle, cycle]);
});
