import type { Decimal } from "decimal.js";
import type { Matrix, Real, State } from "../../model/network.js";
import { fieldEntries } from "../../reference/extensions/structured.js";
import { allWithin } from "../all-within.js";
import type { FloatNetwork } from "../bounds/float-network.js";
import { DIGITS } from "../bounds/rounding.js";
import type { Outcome } from "../outcome.js";
import { floatField } from "./float-model.js";

export interface SpotCheck {
  readonly what: string;
  readonly actual: State<Real>;
  readonly bounds: Matrix;
  /** What the entry should be, given the field there. Default: the field itself. */
  entry?(h: number, x: number, i: number): number;
}

const SUSPECTS = 8;

/**
 * Checks a large answer by the reference's single entries. All entries are screened in doubles, so that a fault in one
 * row or tile is not left to luck; the reference judges the most suspect, and the corners.
 */
export function spotCheck(
  network: FloatNetwork,
  state: State,
  { what, actual, bounds, entry = (h) => h }: SpotCheck,
): Outcome {
  const { n, m } = network;
  const suspicion = floatField(network, state).flatMap((row, x) =>
    row.map((h, i) => Math.abs(Number(actual[x][i]) - entry(h, x, i)) / bounds[x][i]),
  );
  const chosen = [0, m - 1, (n - 1) * m, n * m - 1, ...mostSuspect(suspicion)];
  const exactField: (x: number, i: number) => Decimal = fieldEntries(network.exact, state, DIGITS);
  const sampled = <Value>(value: (x: number, i: number) => Value): Record<number, Record<number, Value>> => {
    const rows: Record<number, Record<number, Value>> = {};
    for (const k of chosen) {
      const [x, i] = [Math.floor(k / m), k % m];
      rows[x] = { ...rows[x], [i]: value(x, i) };
    }
    return rows;
  };
  const expected = sampled((x, i) => entry(Number(exactField(x, i)), x, i));
  return allWithin(
    what,
    sampled((x, i) => actual[x][i]),
    expected,
    sampled((x, i) => bounds[x][i]),
  );
}

function mostSuspect(suspicion: readonly number[]): number[] {
  // NaN, from an answer that is no number, is the most suspect of all.
  const ranked = Float64Array.from(suspicion, (share) => (share >= 0 ? share : Infinity));
  const threshold = ranked.toSorted().at(-SUSPECTS) ?? 0;
  const atLeast = [...ranked.keys()].filter((k) => ranked[k] >= threshold);
  return atLeast.sort((a, b) => ranked[b] - ranked[a]).slice(0, SUSPECTS);
}
