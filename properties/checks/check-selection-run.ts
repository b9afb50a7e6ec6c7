import type { Decimal } from "decimal.js";
import type { Matrix } from "../../model/network.js";
import { exact } from "../../reference/arithmetic.js";
import { type SelectionNetwork, selectionStep } from "../../reference/extensions/selection.js";
import { allWithin, DIGITS, gamma } from "../compare/within.js";
import { total } from "../grid.js";
import { allOf, broken, HELD, type Outcome } from "../outcome.js";

/** Whether `path` starts evenly at `start`, takes the reference's steps, and stops at its first vertex with one 1. */
export function checkSelectionRun(given: SelectionNetwork, start: Decimal, path: Matrix): Outcome {
  const costs = given.costs.filter((cost, k) => given.costs.findIndex((other) => other.eq(cost)) === k);
  const r = costs.length;
  if (path.some(({ length }) => length !== r)) return broken("Equal costs must share one neuron.", r, path[0]);
  const steps = path.slice(1).map((after, t) => {
    const expected = selectionStep({ ...given, costs }, path[t].map(exact), DIGITS);
    return allWithin(`After step ${t + 1}, the output`, after, expected, 2 * r * gamma(4 * t + 2 * r + 16));
  });
  const end = path.slice(1).findIndex((v) => v.every(Number.isInteger) && total(v) === 1);
  return allOf([
    allWithin("The start", path[0], Array(r).fill(start), gamma(16)),
    ...steps,
    end === path.length - 2 ? HELD : broken("The run did not stop at its first vertex.", "a vertex", path.at(-1)),
  ]);
}
