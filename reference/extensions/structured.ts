/** The field without T, for networks that are too large for it. */

import type { Decimal } from "decimal.js";
import { type Real, type State, validateState } from "../../model/network.js";
import { EXACT_ORDER, exact, quotient, sum, sumOver } from "../arithmetic.js";
import { scaledWeight } from "../paper/energy.js";
import type { ExactNetwork } from "../paper/parameters.js";

/** The field at neuron (x, i), without building T: O(n·m) once for the state, then O(n + m) an entry. */
export function fieldEntries(
  network: ExactNetwork,
  state: State<Real>,
  digits: number,
): (x: number, i: number) => Decimal {
  const { n, m, scaled, scale, couple } = network;
  validateState(state, n, m, EXACT_ORDER);
  const total = sumOver(n, (y) => sum(state[y].map(exact)));

  return (x, i) => {
    // Outside these rows and columns every weight is −C, which the total covers.
    const rows = [x, couple(x)];
    const columns = [(i + m - 1) % m, i, (i + 1) % m];
    let h = scaled.bias.minus(scaled.C.times(total));
    for (let y = 0; y < n; y++) {
      for (const j of rows.includes(y) ? state[y].keys() : new Set(columns)) {
        h = h.plus(scaledWeight(network, x, i, y, j).plus(scaled.C).times(exact(state[y][j])));
      }
    }
    return quotient(h, scale, digits);
  };
}
