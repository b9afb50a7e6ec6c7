import { InputError } from "../../model/errors.js";
import type { MatrixMetric } from "../../model/instance.js";
import { checkLimit, LIMITS } from "./limits.js";

export interface SymmetricMatrix {
  /** Enters a distance both ways. The diagonal is ignored, whatever it holds. */
  set(a: number, b: number, distance: number, line?: number): void;
  /** Throws if a pair of cities was given neither way. */
  finish(): MatrixMetric;
}

/** Gathers a distance matrix in any order, and refuses one that is negative, asymmetric or incomplete. */
export function symmetricMatrix(cities: number, labels?: readonly string[]): SymmetricMatrix {
  checkLimit(cities, LIMITS.matrixCities, "cities in a distance matrix");
  const distances = new Float64Array(cities * cities).fill(Number.NaN);
  for (let city = 0; city < cities; city++) distances[city * cities + city] = 0;
  const pair = (a: number, b: number): string => {
    const [low, high] = [Math.min(a, b), Math.max(a, b)];
    return `cities ${low + 1} and ${high + 1}${labels ? ` (${labels[low]} and ${labels[high]})` : ""}`;
  };
  return {
    set(a, b, distance, line) {
      if (a === b) return;
      if (distance < 0) throw new InputError(`the distance between ${pair(a, b)} is negative: ${distance}`, { line });
      const back = distances[b * cities + a];
      if (back !== distance && !Number.isNaN(back)) {
        const values = `${back} one way and ${distance} the other`;
        throw new InputError(`the matrix is not symmetric: between ${pair(a, b)} it has ${values}`, { line });
      }
      distances[a * cities + b] = distance;
      distances[b * cities + a] = distance;
    },
    finish() {
      const gap = distances.findIndex(Number.isNaN);
      if (gap === -1) return { kind: "EXPLICIT", distances };
      throw new InputError(`the distance between ${pair(Math.floor(gap / cities), gap % cities)} is missing`);
    },
  };
}
