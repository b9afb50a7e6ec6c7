import type { Arbitrary } from "fast-check";
import { DEFAULT_C } from "../../../model/dynamics.js";
import { draws } from "../../generators/draws.js";
import { grid } from "../../grid.js";
import { distancesOf, type FastCase } from "./fast-cases.js";

const CITIES = 17;
/** So large that two missing outputs outweigh any two links. */
const LARGE_C = 4;

interface Flaw {
  readonly C: number;
  /** Positions that do not hold their own city alone, with the output that each gives a city. */
  readonly positions: Readonly<Record<number, (city: number) => number>>;
}

const empty = (): number => 0;

const only =
  (city: number) =>
  (x: number): number =>
    Number(x === city);

const FLAWS: readonly Flaw[] = [
  // All the other positions rest, before the step and after it.
  { C: DEFAULT_C, positions: { 4: (x) => (x === 4 ? 0.5 : 0), 9: (x) => (x === 9 ? 1 : 2 ** -10) } },
  // Every other position fills up, and the links then push down the 1s between them.
  { C: DEFAULT_C, positions: Object.fromEntries([1, 3, 5, 7, 9, 11, 13, 15].map((i) => [i, empty])) },
  // Cities that are in two positions leave both, and that releases zeros everywhere.
  { C: LARGE_C, positions: { 7: only(2), 11: only(4), 13: only(5) } },
  // Nothing moves in position 8, which holds two 1s.
  { C: LARGE_C, positions: { 3: empty, 8: (x) => Number(x === 3 || x === 8), 10: empty, 12: empty } },
];

/** The tour 0, 1, 2, … with each flaw in turn, so that most positions hold a single 1. A long step disturbs some. */
export function restingCases(): Arbitrary<{ cases: FastCase[] }> {
  return draws().map((draw) => ({
    cases: FLAWS.map(({ C, positions }) => ({
      network: { distances: distancesOf(draw, CITIES, "whole"), chains: 0, C },
      state: grid(CITIES, CITIES, (x, i) => positions[i]?.(x) ?? Number(x === i)),
      stretch: 64,
    })),
  }));
}
