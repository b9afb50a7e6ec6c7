import { checkLimit } from "../../formats/input/limits.js";
import { InputError } from "../../model/errors.js";
import type { Instance } from "../../model/instance.js";
import type { Matrix } from "../../model/network.js";
import { citiesOf } from "../../optimized/distances/cities.js";
import { fixedLinks } from "../../optimized/instance/links.js";

export interface ChainNetwork {
  readonly distances: Matrix;
  readonly chains: number;
  /** For each city of the network, the instance's cities that a tour walks when it enters there, from 0. */
  readonly walks: readonly (readonly number[])[];
}

/** The network that the classic scheme runs on an instance: each path of fixed edges is a chain, known by its ends. */
export function chainNetworkOf(instance: Instance, maxCities: number): ChainNetwork {
  checkLimit(instance.cities, maxCities, `cities, and there are ${instance.cities.toLocaleString("en")}`);
  const pieces = fixedLinks(instance.cities, instance.fixedEdges).chains();
  const paths = pieces.filter((piece) => piece.length > 1);
  const walks = [...paths.flatMap((path) => [path, path.toReversed()]), ...pieces.filter(({ length }) => length === 1)];
  if (walks.length < 3) {
    const cause = instance.cities < 3 ? `there are ${instance.cities}` : "the fixed edges leave only one tour";
    throw new InputError(`a network needs at least 3 cities, and ${cause}`);
  }
  const { distance } = citiesOf(instance);
  return { distances: walks.map(([a]) => walks.map(([b]) => distance(a, b))), chains: paths.length, walks };
}
