import { InputError } from "../../model/errors.js";
import type { MatrixMetric } from "../../model/instance.js";
import { checkLimit, LIMITS } from "./limits.js";
import type { Warn } from "./reading.js";

/**
 * Whether two ways of computing one distance could differ so: by four units in the last place of a float32, or by one in
 * the last of six or more printed digits. Whole numbers are exact.
 */
function differByRounding(a: number, b: number): boolean {
  if (Number.isSafeInteger(a) && Number.isSafeInteger(b)) return false;
  const [gap, size] = [Math.abs(a - b), Math.max(a, b)];
  if (gap <= 2 ** -21 * size) return true;
  const digits = Math.max(...[a, b].map((value) => value.toExponential().replace(/\.|e.*/g, "").length));
  return digits >= 6 && gap < 1.5 * 10 ** (Math.floor(Math.log10(size)) + 1 - digits);
}

export interface SymmetricMatrix {
  /** Enters a distance both ways. The diagonal is ignored, whatever it holds. */
  set(a: number, b: number, distance: number, line?: number): void;
  /** Throws if a pair of cities was given neither way. */
  finish(): MatrixMetric;
}

/** Gathers a distance matrix in any order, and refuses one that is negative, asymmetric beyond rounding, or incomplete. */
export function symmetricMatrix(cities: number, warn: Warn, labels?: readonly string[]): SymmetricMatrix {
  checkLimit(cities, LIMITS.matrixCities, "cities in a distance matrix");
  const distances = new Float64Array(cities * cities).fill(Number.NaN);
  for (let city = 0; city < cities; city++) distances[city * cities + city] = 0;
  const pair = (a: number, b: number): string => {
    const [low, high] = [Math.min(a, b), Math.max(a, b)];
    return `cities ${low + 1} and ${high + 1}${labels ? ` (${labels[low]} and ${labels[high]})` : ""}`;
  };
  let asymmetry = 0;
  return {
    set(a, b, distance, line) {
      if (a === b) return;
      if (distance < 0) throw new InputError(`the distance between ${pair(a, b)} is negative: ${distance}`, { line });
      const back = distances[b * cities + a];
      let value = distance;
      if (back !== distance && !Number.isNaN(back)) {
        if (!differByRounding(back, distance)) {
          const values = `${back} one way and ${distance} the other`;
          throw new InputError(`the matrix is not symmetric: between ${pair(a, b)} it has ${values}`, { line });
        }
        asymmetry = Math.max(asymmetry, Math.abs(back - distance) / Math.max(back, distance));
        value = (back + distance) / 2;
      }
      distances[a * cities + b] = value;
      distances[b * cities + a] = value;
    },
    finish() {
      const gap = distances.findIndex(Number.isNaN);
      if (gap >= 0)
        throw new InputError(`the distance between ${pair(Math.floor(gap / cities), gap % cities)} is missing`);
      if (asymmetry > 0) {
        const size = `by up to ${asymmetry.toExponential(0)} of a distance`;
        warn(`the matrix is symmetric only up to rounding (${size}), so the mean of both ways is used`);
      }
      return { kind: "EXPLICIT", distances };
    },
  };
}
