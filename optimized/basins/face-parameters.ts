import { InputError } from "../../model/errors.js";
import type { Network, NetworkParameters } from "../../model/network.js";
import { validateSummable } from "../distances/cities.js";
import { parameters } from "../network/plain.js";

/** The parameters of a network that has basins to compare. Any other is refused. */
export function faceParameters(network: Network): NetworkParameters {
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
