/**
 * With the paper's parameters, the tours are stable and no other vertex is.
 */

import type { Network } from "../../../model/network.js";
import type { ProtocolOperations } from "../../../protocol/operations.js";
import { exact } from "../../../reference/arithmetic.js";
import { asMatrix, tourOf } from "../../../reference/paper/energy.js";
import { stablePoints } from "../../../reference/paper/stability.js";
import { claim, type Scope } from "../../claim.js";
import { tourMargin } from "../../compare/end-of-run.js";
import { fieldBound } from "../../compare/field.js";
import { type FloatNetwork, floatNetwork } from "../../compare/float-network.js";
import { printingError } from "../../compare/within.js";
import { unlessAccepted } from "../../generators/accepted.js";
import { networks } from "../../generators/networks.js";
import { greatest, grid } from "../../grid.js";
import { broken, HELD, type Outcome, undecided } from "../../outcome.js";

/** Four cities have 2¹⁶ vertices. */
const ENUMERABLE = { cities: { min: 3, max: 4 }, paperParameters: true };

export const stablePointsAreTours = claim({
  id: "stable-points-are-tours",
  statement:
    "Of all the vertices of a small network and all the points of its edges, the tours are stable and no others are.",
  source: "Section 1.1.1, Eq 13",
  needs: ["field"],
  inapplicable: unlessAccepted(ENUMERABLE),
  weight: 0.3,
  given: (scope) => networks(scope, ENUMERABLE),
  check: async (subject, { network }, scope) => {
    const net = floatNetwork(network);
    const exactly = stablePoints(net.exact).map(({ v, denominator }) =>
      v.map((output) => Number(output) / Number(denominator)),
    );
    const paper = areTheTours(net, exactly, "In exact arithmetic");
    if (paper.kind === "broken") return paper;
    const field = await affineField(subject, network, net, scope);
    if (2 * field.error >= tourMargin(net)) return undecided("the field's rounding exceeds a tour's margin");
    return areTheTours(net, surelyStablePoints(field), "By the subject's field");
  },
});

function areTheTours(network: FloatNetwork, stable: readonly (readonly number[])[], by: string): Outcome {
  const stray = stable.find((v) => tourOf(network.exact, v.map(exact)) === undefined);
  if (stray !== undefined)
    return broken(`${by}, a point that is no tour is stable.`, "a tour", asMatrix(network, stray));
  // The positions in any order, and each chain either way round.
  const tours = [...Array(network.m).keys()].reduce((count, k) => count * (k + 1), 2 ** network.K);
  return stable.length === tours ? HELD : broken(`${by}, not every tour is stable.`, tours, stable.length);
}

/** The field is affine, so n·m + 1 requests give it at all 2^(n·m) vertices. */
async function affineField(
  subject: Pick<ProtocolOperations, "field">,
  network: Network,
  net: FloatNetwork,
  scope: Scope,
): Promise<AffineField> {
  const { n, m } = net;
  const fields: number[][] = [];
  let error = 0;
  for (let on = -1; on < n * m; on++) {
    const state = grid(n, m, (x, i) => Number(i * n + x === on));
    const field = await subject.field({ network, state });
    fields.push(grid(m, n, (i, x) => Number(field[x][i])).flat());
    // Once for itself, once for the origin taken from it, and once for our own sums.
    error += 3 * greatest(fieldBound(net, state, scope.precision));
    const printed = printingError(scope) * Math.max(...fields[on + 1].map(Math.abs));
    // The origin is taken from every other field, so its printing counts that many times.
    error += on === -1 ? n * m * printed : printed;
  }
  const [origin, ...others] = fields;
  return { origin, columns: others.map((field) => field.map((h, k) => h - origin[k])), error };
}

/** A field as a subject computes it: affine in the state, with each value right to within `error`. */
export interface AffineField {
  /** At the state 0. */
  readonly origin: readonly number[];
  /** What turning on each neuron adds. */
  readonly columns: readonly (readonly number[])[];
  readonly error: number;
}

/** Every vertex, and every point inside an edge, at which the field points outward by more than its error. */
export function surelyStablePoints({ origin, columns, error }: AffineField): number[][] {
  const found: number[][] = [];
  const v = origin.map(() => 0);
  const outward = (h: number, k: number): number => (v[k] === 1 ? h : -h);

  const examine = (h: readonly number[]): void => {
    if (h.every((pull, k) => outward(pull, k) > error)) found.push([...v]);
    for (let free = 0; free < h.length; free++) {
      const column = columns[free];
      if (v[free] === 1 || h[free] <= error || h[free] + column[free] >= -error) continue;
      // The free neuron's field changes sign along the edge, at this point, give or take `doubt`.
      const at = -h[free] / column[free];
      const doubt = (-2 * error) / column[free];
      const held = (pull: number, k: number): boolean =>
        k === free || outward(pull + at * column[k], k) > error + doubt * Math.abs(column[k]);
      if (h.every(held)) found.push(v.with(free, at));
    }
  };
  const choose = (k: number, h: readonly number[]): void => {
    if (k === v.length) examine(h);
    else {
      v[k] = 0;
      choose(k + 1, h);
      const raised = h.map((pull, j) => pull + columns[k][j]);
      v[k] = 1;
      choose(k + 1, raised);
    }
  };
  choose(0, origin);
  return found;
}
