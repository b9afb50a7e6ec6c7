// Theorem 1's face: four cities in two chains, with two neurons free.
import { InputError } from "../../model/errors.js";
import type { Network, NetworkParameters } from "../../model/network.js";
import { validateSummable } from "../distances/cities.js";
import { parameters } from "../network/api.js";

/** The outputs of the two free neurons: position 1 is entered at city 2, or at city 3. */
export type FacePoint = readonly [x: number, y: number];

/**
 * Four cities in two chains, with position 0 entered at city 0 and only two neurons free (docs/theory/theorem-1.md).
 * Divided by `scale`, their fields are `driveX − self·x − rival·y` and `driveY − self·y − rival·x`.
 */
export interface Face {
  /** 2C + B. In units of it no coefficient exceeds 1, so the flow is no stiffer for one C than for another. */
  readonly scale: number;
  readonly driveX: number;
  readonly driveY: number;
  readonly self: number;
  readonly rival: number;
  /** Where Theorem 1 starts: the whole network's saddle, projected on the face. */
  readonly projectedSaddle: FacePoint;
  /** Where both fields vanish. */
  readonly saddle: FacePoint;
}

export function faceOf(network: Network): Face {
  const { A, B, C, dU } = faceParameters(network);
  const d = network.distances;
  // Added before they are scaled, so that rounding does not break a tie.
  const [costX, costY] = [d[1][2] + d[0][3], d[0][2] + d[1][3]].map((links) => links / dU);
  const scale = 2 * C + B;
  const middle = (A - (costX + costY) / 2) / scale;
  const offset = (costY - costX) / (2 * B);
  // Lemma 3. Its value is an equilibrium also where Proposition 1's matrix is singular.
  const even = (A + C) / (2 * A + 3 * B + 8 * C + costX + costY);
  return {
    scale,
    driveX: (A - costX) / scale,
    driveY: (A - costY) / scale,
    self: C / scale,
    rival: (B + C) / scale,
    projectedSaddle: [even, even],
    saddle: [middle - offset, middle + offset],
  };
}

/** The parameters of a network that has basins to compare. Any other is refused. */
function faceParameters(network: Network): NetworkParameters {
  const { distances: d, chains } = network;
  if (d.length !== 4 || chains !== 2 || network.parameters !== undefined) {
    throw new InputError("the face is that of four cities in two chains, with the paper's parameters");
  }
  const found = parameters(network);
  // The face's saddle would lie within C of a corner, where the flow all but stops.
  if (found.dU === 0)
    throw new InputError("every distance between the two chains is 0, so there are no basins to compare");
  validateSummable([found.dU]);
  return found;
}
