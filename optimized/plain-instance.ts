import { InputError } from "../model/errors.js";
import type { Edge, Instance } from "../model/instance.js";
import type { Matrix } from "../model/network.js";
import { FLOAT64, validateDistances } from "../model/network.js";
import { validateSummable } from "./improve/validate-summable.js";

/** A distance matrix in plain arrays, checked, as an instance. */
export function plainInstance(matrix: Matrix, fixedEdges: readonly Edge[] = []): Instance {
  const cities = matrix.length;
  if (cities === 0) throw new InputError("there are no cities");
  validateDistances(matrix, 0, FLOAT64);
  const distances = new Float64Array(cities * cities);
  for (const [x, row] of matrix.entries()) {
    distances.set(row, x * cities);
    distances[x * cities + x] = 0;
  }
  validateSummable(distances);
  return { name: "", cities, metric: { kind: "EXPLICIT", distances }, fixedEdges };
}
