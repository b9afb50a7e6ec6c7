import type { Neuron, SparsePoint } from "../../reference/extensions/sparse-stability.js";
import { asIntegers } from "../../reference/linear-algebra.js";
import { scaledWeights } from "../../reference/paper/energy.js";
import type { ExactNetwork } from "../../reference/paper/parameters.js";
import { isSpurious, restingPoint } from "./points.js";

const MAX_NEURONS = 49;
/** The faces that may be visited. A count and not a time, so that every machine gives the same verdict. */
const BUDGET = 400_000;

/** A stable point that is no tour, or `"none"` once every face of the cube is ruled out. */
export function exhaust(network: ExactNetwork): SparsePoint | "none" | "unknown" {
  const { n, m } = network;
  if (n * m > MAX_NEURONS) return "unknown";
  const [[bias], ...T] = asIntegers([[network.scaled.bias], ...scaledWeights(network)]);
  const C = -T[0][0];
  const rivalry = T.map((row) => row.map((weight) => -weight - C));
  const all = [...T.keys()];
  const neurons = (indices: readonly number[]): Neuron[] => indices.map((k) => ({ x: k % n, i: Math.floor(k / n) }));
  let [budget, doubt] = [BUDGET, false];

  /** `h` is the field of the vertex `on`. The neurons `inside` are no rivals and share a field, C times their total. */
  const face = (on: number[], h: bigint[], inside: number[]): SparsePoint | undefined => {
    const total = inside.length === 0 ? 0n : h[inside[0]];
    if (inside.length > 0 && total >= C * BigInt(inside.length)) return undefined;
    const canHold = (k: number): boolean => {
      // Its field is (spare − Σ rivalry·C·output)/C, which must not vanish if it has a rival inside.
      const spare = C * (h[k] - total);
      const rivals = inside.map((p) => rivalry[k][p]).sort((a, b) => Number(a - b));
      const margin = rivals.some((weight) => weight > 0n) ? 1n : 0n;
      if (on.includes(k)) return spare - fill(rivals, total, C) >= margin;
      return fill(rivals.reverse(), total, C) - spare >= margin;
    };
    if (!all.every((k) => inside.includes(k) || canHold(k))) return undefined;
    const point = restingPoint(network, neurons(on), neurons(inside));
    if (isSpurious(network, point)) return point;
    // A vertex or an edge has one candidate. A larger face has more than its middle.
    doubt ||= inside.length > 1;
    return undefined;
  };
  const faces = (on: number[], h: bigint[], inside: number[], open: number[]): SparsePoint | undefined => {
    let found = face(on, h, inside);
    for (const [at, p] of open.entries()) {
      if (found || --budget < 0) break;
      const partners = open.slice(at + 1).filter((q) => h[q] === h[p] && rivalry[p][q] === 0n);
      const room = C * BigInt(inside.length + 1 + partners.length);
      if (h[p] < room) found = faces(on, h, [...inside, p], partners);
    }
    return found;
  };
  const vertices = (on: number[], h: bigint[]): SparsePoint | undefined => {
    // Fields only fall as outputs rise, so a neuron that is on with a negative field rules out all that lies above.
    if (on.some((k) => h[k] < 0n)) return undefined;
    const open = all.filter((k) => h[k] > 0n && !on.includes(k) && on.every((q) => h[q] >= h[k]));
    let found = faces(on, h, [], open);
    for (let next = (on.at(-1) ?? -1) + 1; next < all.length && !found; next++) {
      if (h[next] < C) continue;
      if (--budget < 0) break;
      const lowered = h.map((field, k) => field + T[k][next]);
      found = vertices([...on, next], lowered);
    }
    return found;
  };
  return vertices([], Array(all.length).fill(bias)) ?? (doubt || budget < 0 ? "unknown" : "none");
}

/** Σ weight·share, with `total` shared out from the first weight on, at most `most` to each. */
function fill(weights: readonly bigint[], total: bigint, most: bigint): bigint {
  let [left, sum] = [total, 0n];
  for (const weight of weights) {
    const share = left < most ? left : most;
    sum += weight * share;
    left -= share;
  }
  return sum;
}
