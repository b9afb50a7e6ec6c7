import { instanceOf } from "../../optimized/instance/problem.js";
import { seededRandom } from "../../optimized/numerics/random.js";

/** Seeded points with whole coordinates below 1000. */
export function scatteredPoints(count: number, seed = 1) {
  const random = seededRandom(seed);
  return Array.from({ length: count }, () => [Math.floor(1000 * random()), Math.floor(1000 * random())]);
}

export const scattered = (count: number, seed = 1) => instanceOf({ coordinates: scatteredPoints(count, seed) });

export const scatteredTsplib = (count: number, seed = 1) =>
  [
    `NAME : scattered\nTYPE : TSP\nDIMENSION : ${count}\nEDGE_WEIGHT_TYPE : EUC_2D\nNODE_COORD_SECTION`,
    ...scatteredPoints(count, seed).map(([x, y], city) => `${city + 1} ${x} ${y}`),
  ].join("\n");
