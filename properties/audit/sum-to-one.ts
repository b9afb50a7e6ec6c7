/**
 * The audit of the family `sum-to-one`, whose penalties ask each city's outputs, and each position's, to add up to one.
 * A neuron acts on itself here, so the lemma for Hopfield and Tank's energy does not apply. Theorems D and E of
 * docs/theory/stability.md take its place. Every witness is checked with the reference's field.
 */

import type { Decimal } from "decimal.js";
import { HopfieldError } from "../../model/errors.js";
import type { Matrix } from "../../model/network.js";
import { exact, ONE, sum, tabulate, ZERO } from "../../reference/arithmetic.js";
import {
  coefficientsOf,
  exactParameters,
  type Surroundings,
  scaledFieldRule,
} from "../../reference/extensions/families.js";
import type { Neuron, SparsePoint } from "../../reference/extensions/sparse-stability.js";
import { asIntegers, descends, solveIntegers } from "../../reference/linear-algebra.js";
import { exactNetwork } from "../../reference/paper/parameters.js";
import { type Draws, drawsFrom } from "../generators/draws.js";
import { grid } from "../grid.js";
import { type Face, failing, isTour, type OnlyTours, spurious, tourFrom, type Verdict, vertex } from "./points.js";
import type { SumToOneParameters } from "./report.js";

/** The search visits about this many neurons in all, in at most `MAX_DESCENTS` descents of `MAX_SWEEPS` sweeps. */
const NEURON_BUDGET = 6_000_000;
const MAX_DESCENTS = 120;
const MAX_SWEEPS = 2000;
/** A face with more neurons inside the cube than this is not solved exactly. */
const MAX_INSIDE = 64;
/** A point with more neurons that have no field than this is not checked. */
const MAX_LEVEL = 1500;

/** The network, with its parameters and distances as exact numbers. */
export interface SumToOneNetwork extends Readonly<Record<keyof SumToOneParameters, Decimal>> {
  readonly n: number;
  readonly m: number;
  readonly dU: Decimal;
  d(x: number, y: number): Decimal;
  couple(x: number): number;
  /** The reference's field at a neuron. It is affine in the surroundings. */
  fieldIn(around: Surroundings): Decimal;
  /** The field when every output is 0. */
  readonly bias: Decimal;
}

const NOTHING: Surroundings = { row: ZERO, column: ZERO, all: ZERO, own: ZERO, next: ZERO, previous: ZERO };

export function sumToOneNetwork(distances: Matrix, { A, B, C, D, F }: SumToOneParameters): SumToOneNetwork {
  const { n, m, dU, d, couple } = exactNetwork({ distances, chains: 0, C: 1 });
  const parameters = { A: exact(A), B: exact(B), C: exact(C), D: exact(D), F: exact(F) };
  const fieldIn = scaledFieldRule({ family: "sum-to-one", parameters, n, scale: ONE });
  return { n, m, dU, d, couple, ...parameters, fieldIn, bias: fieldIn(NOTHING) };
}

/** Whether all tours are stable, and whether only tours are. */
export function auditSumToOne(distances: Matrix, parameters: SumToOneParameters, seed: number): [Verdict, OnlyTours] {
  const network = sumToOneNetwork(distances, parameters);
  return [allTours(network, distances), onlyTours(network, faces(distances, parameters, drawsFrom(seed)))];
}

/** Theorem D. On a tour, a neuron at 1 has the field F/2 − D·links, and no neuron at 0 has a positive field. */
function allTours(network: SumToOneNetwork, distances: Matrix): Verdict {
  const { A, B, C, D, F, d } = network;
  const [worst] = distances
    .map((row, x) => {
      const [a, c] = [...row.keys()].filter((y) => y !== x).sort((y, z) => row[z] - row[y]);
      return { first: [a, x, c], links: d(a, x).plus(d(x, c)) };
    })
    .sort((p, q) => q.links.cmp(p.links));
  const margin = F.minus(D.times(worst.links).times(2));
  if (margin.gt(0) || (margin.isZero() && F.lte(A.plus(B).plus(C)))) {
    return {
      status: "proved",
      reason: "F/2 holds every neuron of a tour at 1, even between its furthest neighbours (Theorem D).",
    };
  }
  const witness = tourFrom(network, worst.first);
  if (isLocalMinimum(network, witness)) throw new Error("the exact check finds the audit's unstable tour stable");
  const reason = F.isZero()
    ? "Without the term F, the distances pull every neuron of a tour below 1, unless both its links have length 0."
    : "Two links of this tour are so long that F/2 cannot hold the neuron between them at 1.";
  return { status: "refuted", reason, witness, descent: { falls: { x: worst.first[1], i: 1 } } };
}

function onlyTours(network: SumToOneNetwork, candidates: Iterable<Face>): OnlyTours {
  const unmet = unmetConditions(network);
  if (unmet.length === 0) {
    return { status: "proved", reason: "The inequalities of Theorem E hold.", onVerticesAndEdges: "proved" };
  }
  for (const face of candidates) {
    const point = equilibriumOn(network, face);
    if (point !== undefined && !isTour(network, point) && isLocalMinimum(network, point))
      return spurious(point, "undecided");
  }
  const reason = `The search found no witness, and Theorem E needs ${unmet.join("; ")}.`;
  return { status: "undecided", reason, onVerticesAndEdges: "undecided" };
}

/** The inequalities of Theorem E that fail. The last is multiplied by A + B − F, so that nothing is divided. */
function unmetConditions({ A, B, D, F, dU }: SumToOneNetwork): string[] {
  const [least, most] = A.lt(B) ? [A, B] : [B, A];
  const half = F.times("0.5");
  const basic = failing({ "F > max(A, B)": F.gt(most), "F < 2·min(A, B)": half.lt(least) });
  if (basic.length > 0) return basic;
  const kappa = A.plus(B).minus(F);
  const links = D.times(dU).times(2).times(kappa.plus(A).minus(half));
  return failing({ "2·D·dU·(1 + (A − F/2)/(A + B − F)) < min(A, B) − F/2": links.lt(least.minus(half).times(kappa)) });
}

/** An entry of the energy's Hessian: by how much the output of q lowers the field at p. */
function curvature({ n, d, fieldIn, bias }: SumToOneNetwork, p: Neuron, q: Neuron): Decimal {
  const where = (holds: boolean, value: Decimal = ONE): Decimal => (holds ? value : ZERO);
  const [row, column] = [where(p.x === q.x), where(p.i === q.i)];
  const [next, previous] = [1, n - 1].map((step) => where(q.i === (p.i + step) % n, d(p.x, q.x)));
  return bias.minus(fieldIn({ row, column, all: ONE, own: row.times(column), next, previous }));
}

/** The field at any neuron of a point, times the point's denominator. */
function fieldAt(
  { n, d, fieldIn, bias }: SumToOneNetwork,
  { active, denominator }: SparsePoint,
): (p: Neuron) => Decimal {
  const totalOf = (neurons: SparsePoint["active"]): Decimal => sum(neurons.map(({ value }) => value));
  const inPosition = tabulate(n, (i) => active.filter((q) => q.i === i));
  const rows = tabulate(n, (x) => totalOf(active.filter((q) => q.x === x)));
  const [columns, all] = [inPosition.map(totalOf), totalOf(active)];
  // The values carry the denominator already, and the bias does not.
  const restOfBias = bias.times(denominator).minus(bias);
  return ({ x, i }) => {
    const [next, previous] = [1, n - 1].map((step) =>
      sum(inPosition[(i + step) % n].map((q) => d(x, q.x).times(q.value))),
    );
    const own = inPosition[i].find((q) => q.x === x)?.value ?? ZERO;
    return fieldIn({ row: rows[x], column: columns[i], all, own, next, previous }).plus(restOfBias);
  };
}

/**
 * Whether the point is a local minimum of the energy on the cube: no field points inward, and the energy does not curve
 * down along any move of the neurons that have no field. A point that is too costly to decide does not count as one.
 */
export function isLocalMinimum(network: SumToOneNetwork, point: SparsePoint): boolean {
  const { n } = network;
  const field = fieldAt(network, point);
  const outputs = new Map(point.active.map(({ x, i, value }) => [i * n + x, value]));
  const level: (Neuron & { canRise: boolean; canFall: boolean })[] = [];
  for (const k of new Set([...outputs.keys(), ...Array(n * n).keys()])) {
    const output = outputs.get(k) ?? ZERO;
    const p = { x: k % n, i: Math.floor(k / n), canRise: output.lt(point.denominator), canFall: output.gt(0) };
    const h = field(p);
    if ((h.gt(0) && p.canRise) || (h.lt(0) && p.canFall)) return false;
    if (h.isZero() && level.push(p) > MAX_LEVEL) return false;
  }
  const inside = level.filter(({ canRise, canFall }) => canRise && canFall);
  const ordered = [...new Set([...inside, ...level])];
  // A neuron at 1 can only fall, so its sign is turned.
  const hessian = ordered.map((p) =>
    ordered.map((q) => curvature(network, p, q).times(p.canRise === q.canRise ? 1 : -1)),
  );
  try {
    return !descends(asIntegers(hessian), inside.length);
  } catch (error) {
    if (error instanceof HopfieldError) return false;
    throw error;
  }
}

/** The point of the face at which the neurons inside have no field, if there is just one and it lies in the cube. */
export function equilibriumOn(network: SumToOneNetwork, { on, inside }: Face): SparsePoint | undefined {
  if (inside.length === 0) return vertex(on);
  if (inside.length > MAX_INSIDE) return undefined;
  const field = fieldAt(network, vertex(on));
  const solution = solveIntegers(
    asIntegers(inside.map((p) => [...inside.map((q) => curvature(network, p, q)), field(p)])),
  );
  if (solution === undefined) return undefined;
  const denominator = exact(solution.denominator);
  const solved = inside.map((p, k) => ({ ...p, value: exact(solution.numerators[k][0]) }));
  if (solved.some(({ value }) => value.lte(0) || value.gte(denominator))) return undefined;
  return { active: [...on.map((p) => ({ ...p, value: denominator })), ...solved], denominator };
}

/** The faces on which descents end, each once. They start from tours, from near tours, and from states far from any. */
function* faces(distances: Matrix, parameters: SumToOneParameters, draw: Draws): Generator<Face> {
  const n = distances.length;
  const seen = new Set<string>();
  let budget = NEURON_BUDGET;
  for (let round = 0; round < MAX_DESCENTS && (budget > 0 || round < STARTS.length); round++) {
    const cities = draw.shuffled([...distances.keys()]);
    const v = grid(n, n, () => 0);
    for (const [k, x] of cities.entries()) {
      const [i, output] = STARTS[round % STARTS.length](k, n, draw);
      v[x][i] = output;
    }
    const sweeps = Math.min(MAX_SWEEPS, Math.ceil(NEURON_BUDGET / (STARTS.length * n * n)));
    budget -= descend(distances, parameters, v, sweeps) * n * n;
    const where = (holds: (output: number) => boolean): Neuron[] =>
      v.flatMap((row, x) => row.flatMap((output, i) => (holds(output) ? { x, i } : [])));
    const face = { on: where((output) => output === 1), inside: where((output) => output > 0 && output < 1) };
    const key = JSON.stringify(face);
    if (!seen.has(key)) yield face;
    seen.add(key);
  }
}

/** Each kind of start gives the k-th of n cities a position and an output. */
const STARTS: readonly ((k: number, n: number, draw: Draws) => [number, number])[] = [
  // Every other position holds two cities.
  (k) => [k - (k % 2), 1],
  // One position holds two cities.
  (k) => [Math.max(k, 1), 1],
  (k) => [k, 1],
  (k, n, draw) => [k, Number(draw.real() > 2 / n)],
  (_, n, draw) => [draw.whole(0, n - 1), 1],
  (_, n, draw) => [draw.whole(0, n - 1), draw.real()],
];

/** Moves one neuron after another to the least energy that it can reach downhill. Returns the sweeps that it made. */
function descend(distances: Matrix, parameters: SumToOneParameters, v: number[][], maxSweeps: number): number {
  const n = v.length;
  const coefficients = coefficientsOf("sum-to-one", exactParameters({ ...parameters }));
  const [a, b, c, s, f] = (["a", "b", "c", "s", "f"] as const).map((name) => Number(coefficients[name]));
  const bias = Number(coefficients.beta.plus(coefficients.betaPerCity.times(n)));
  const [rows, columns, links] = [new Float64Array(n), new Float64Array(n), new Float64Array(n * n)];
  let count = 0;
  const add = (x: number, i: number, change: number): void => {
    rows[x] += change;
    columns[i] += change;
    count += change;
    for (const j of [(i + 1) % n, (i + n - 1) % n]) {
      for (let y = 0; y < n; y++) links[j * n + y] += change * distances[x][y];
    }
  };
  for (const [x, row] of v.entries()) for (const [i, output] of row.entries()) if (output > 0) add(x, i, output);

  const stiffness = a + b + c - s;
  // A field below this is rounding, and moves nothing.
  const noise = 1e-11 * (a + b + c * n + s);
  for (let sweep = 1; sweep < maxSweeps; sweep++) {
    let furthest = 0;
    for (let k = 0; k < n * n; k++) {
      const [x, i] = [k % n, Math.floor(k / n)];
      const h = bias - a * rows[x] - b * columns[i] - c * count + s * v[x][i] - f * links[k];
      if (Math.abs(h) <= noise) continue;
      const next = stiffness > 0 ? Math.min(1, Math.max(0, v[x][i] + h / stiffness)) : Number(h > 0);
      if (next === v[x][i]) continue;
      furthest = Math.max(furthest, Math.abs(next - v[x][i]));
      add(x, i, next - v[x][i]);
      v[x][i] = next;
    }
    if (furthest < 1e-9) return sweep;
  }
  return maxSweeps;
}
