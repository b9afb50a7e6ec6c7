import type { Network } from "../../model/network.js";
import { exact } from "../../reference/arithmetic.js";
import { asMatrix, tourOf } from "../../reference/paper/energy.js";
import { stablePoints } from "../../reference/paper/stability.js";
import { fieldBound } from "../bounds/field-bound.js";
import { type FloatNetwork, floatNetwork } from "../bounds/float-network.js";
import { greatest, grid } from "../bounds/grid.js";
import { tourMargin } from "../bounds/tour-margin.js";
import { type AffineField, surelyStablePoints } from "../checks/surely-stable-points.js";
import { claim, type Precision } from "../claim.js";
import { networks } from "../generators/networks.js";
import { broken, HELD, type Outcome, undecided } from "../outcome.js";
import type { ProtocolOperations } from "../subject.js";

export const stablePointsAreTours = claim({
  id: "stable-points-are-tours",
  statement:
    "Of all the vertices of a small network and all the points of its edges, the tours are stable and no others are.",
  source: "Section 1.1.1, Eq 13",
  needs: ["field"],
  weight: 0.3,
  given: (scope) => networks(scope, { cities: { min: 3, max: 4 }, paperParameters: true }),
  check: async (subject, { network }, { precision }) => {
    const net = floatNetwork(network);
    const exactly = stablePoints(net.exact).map(({ v, denominator }) =>
      v.map((output) => Number(output) / Number(denominator)),
    );
    const paper = areTheTours(net, exactly, "In exact arithmetic");
    if (paper.kind === "broken") return paper;
    const field = await affineField(subject, network, net, precision);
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
  precision: Precision,
): Promise<AffineField> {
  const { n, m } = net;
  const fields: number[][] = [];
  let error = 0;
  for (let on = -1; on < n * m; on++) {
    const state = grid(n, m, (x, i) => Number(i * n + x === on));
    const field = await subject.field({ network, state });
    fields.push(grid(m, n, (i, x) => Number(field[x][i])).flat());
    // Once for itself, once for the origin taken from it, and once for our own sums.
    error += 3 * greatest(fieldBound(net, state, precision));
  }
  const [origin, ...others] = fields;
  return { origin, columns: others.map((field) => field.map((h, k) => h - origin[k])), error };
}
