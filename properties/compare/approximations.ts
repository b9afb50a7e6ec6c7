// The approximations of `--fast` against the model, in doubles: a step with approximate products, and the jump.
// docs/theory/approximations.md derives the bounds.
import { Matrix as Dense, EigenvalueDecomposition } from "ml-matrix";
import { DEFAULT_U0 } from "../../model/dynamics.js";
import type { Matrix, State } from "../../model/network.js";
import type { FastStep, FastStepRequest, JumpRequest, JumpTrace } from "../fast-path-operations.js";
import { greatest, grid, mapGrid, total, totalOver } from "../grid.js";
import { allOf, broken, HELD, type Outcome } from "../outcome.js";
import { checkMove, kernelDidNotRun, networkUsed, straightMoves, withoutShare } from "./fast-step.js";
import { checkEveryEntry, fieldBound, sumError } from "./field.js";
import { type FloatNetwork, floatField, floatNetwork, inhibition, magnitudes, weightNorm } from "./float-network.js";
import { allWithin, gamma } from "./within.js";

const BLOCK = 32;
/** A block is updated exactly if fewer than 1 of this many neurons move. */
const FEW = 256;
/** In a block whose product is approximate, snapping and release may add this much to an output unnoticed. */
const NEGLIGIBLE = 1e-11;

type Method = "modes" | "integers" | "exact";

/**
 * Each block must take the product that the rule gives it. A product through the modes must be d·VVᵀw, to the rounding
 * of single precision; that is within κ·‖d·(I − VVᵀ)‖·‖w‖ of d·w, as the rule holds. One in integers must be within
 * `integerBound` of d·w.
 */
export function checkApproximateStep({ network, state, path, stretch }: FastStepRequest, step: FastStep): Outcome {
  const { approximated, whyJavaScript } = step;
  if (whyJavaScript) return kernelDidNotRun(whyJavaScript);
  if (!approximated) return broken("The products were not approximated.", "approximate", "exact");
  const { modes, byModes, byIntegers, curvature, drift } = approximated;
  const net = floatNetwork(network);
  const { n, m } = net;
  const start = { state, field: step.field, fieldError: mapGrid(state, () => 0), u0: DEFAULT_U0 };
  const w = straightMoves(start, 1);
  const blocks = methodsOf(state, missedShares(w, modes), path.kappa ?? 0);
  const methods = Array.from({ length: m }, (_, i) => blocks[Math.floor(i / BLOCK)]);

  // What each position's product leaves out on purpose, and a bound on the rest of its error.
  const missed = outside(w, modes);
  const omitted = times(
    mapGrid(net.d, (d) => net.D * d),
    mapGrid(missed, (value, _, i) => (methods[i] === "modes" ? value : 0)),
  );
  const speeds = grid(m, n, (i, x) => Math.abs(w[x][i]));
  const errors = speeds.map((speed, i) => (methods[i] === "integers" ? integerBound(speed) : singleBound(speed)));

  const S2 = totalOver(inhibition(net, w), (entry, x, i) => entry * w[x][i]);
  const S2Omitted = 2 * totalOver(w, (velocity, x, i) => velocity * omitted[x][(i + 1) % m]);
  const sizes = mapGrid(w, Math.abs);
  const S2Bound =
    2 * total(speeds.map((speed, i) => total(speed) * errors[(i + 1) % m])) +
    4 * sumError(net) * totalOver(magnitudes(net, sizes), (size, x, i) => size * sizes[x][i]);
  const S1 = totalOver(w, (velocity, x, i) => velocity * step.field[x][i]);

  const dt = stretch * step.dt;
  const drifts = errors.map((error, i) => (methods[i] === "exact" ? 0 : dt * error + n * NEGLIGIBLE));
  const beside = (of: readonly number[], i: number): number => of[(i + 1) % m] + of[(i + m - 1) % m];
  const rounding = fieldBound(
    net,
    mapGrid(state, (v, x, i) => 2 * (v + dt * sizes[x][i]) + step.state[x][i]),
  );
  const fresh = floatField(net, step.state);
  const mostDrift = greatest(mapGrid(omitted, (value, _, i) => dt * Math.abs(value) + drifts[i]));
  const count = (method: Method): number => blocks.filter((each) => each === method).length;

  return allOf([
    checkOrthonormal(modes.filter((mode) => mode.some(Boolean))),
    allWithin(
      "The count of blocks",
      { byModes, byIntegers },
      { byModes: count("modes"), byIntegers: count("integers") },
      0,
    ),
    allWithin(
      "The field",
      step.field,
      floatField(net, state),
      mapGrid(rounding, (bound) => 2 * bound),
    ),
    allWithin("The curvature", curvature, S2 - S2Omitted, S2Bound),
    withoutShare(checkMove(net, start, stretch, step, (Math.abs(S2Omitted) + S2Bound) / S1 || 0)),
    checkEveryEntry(net, step.state, {
      what: "The cached field",
      actual: step.cachedField,
      entry: (h, x, i) => h + dt * beside(omitted[x], i),
      bounds: mapGrid(rounding, (bound, _, i) => bound + beside(drifts, i)),
    }),
    withoutShare(allWithin("The stated error", drift, 0, mostDrift + greatest(rounding))),
    withoutShare(
      allWithin("Beyond its stated error, the cached field", step.cachedField, fresh, 2 * (drift + greatest(rounding))),
    ),
  ]);
}

/**
 * The error of d·w for one position's |w|, where d lies in [0, 1]. Rounding moves a distance by at most ½/16382, and a
 * velocity by at most half its scale, which is then multiplied by at most ½, as the distances are taken from their middle.
 */
function integerBound(speeds: readonly number[]): number {
  const n = speeds.length;
  const scale = Math.max(total(speeds) / (262_000 - n / 2), Math.max(...speeds) / 32_000);
  return total(speeds) / 32_764 + (n * scale) / 4 + gamma(5, "float32") * (total(speeds) + n * scale);
}

/** One rounding to single precision, and far less in doubles, of a product that is at most √n·‖w‖. It may underflow. */
function singleBound(speeds: readonly number[]): number {
  return gamma(2, "float32") * Math.sqrt(speeds.length) * Math.hypot(...speeds) + 2 ** -149;
}

/** For each block of positions, the share of its velocity that lies outside the modes. */
export function missedShares(w: Matrix, modes: Matrix): number[] {
  const missed = outside(w, modes);
  return blocksOf(w).map((block, k) => norm(blocksOf(missed)[k]) / norm(block));
}

function methodsOf(state: State, missed: readonly number[], kappa: number): Method[] {
  return blocksOf(state).map((block, k) => {
    const [interior, neurons] = [totalOver(block, (v) => Number(v > 0 && v < 1)), block.length * block[0].length];
    if (interior === neurons && missed[k] <= kappa) return "modes";
    return interior * FEW < neurons ? "exact" : "integers";
  });
}

function blocksOf(matrix: Matrix): Matrix[] {
  const count = Math.ceil(matrix[0].length / BLOCK);
  return Array.from({ length: count }, (_, k) => matrix.map((row) => row.slice(k * BLOCK, (k + 1) * BLOCK)));
}

/**
 * Each sampled step must be the adaptive step of the network linearised at the saddle and projected on the stated modes.
 * The jump must start from the given state, end where its rule says, and state the error of its velocity there.
 */
export function checkJump({ network, noise, eta }: JumpRequest, trace: JumpTrace): Outcome {
  const { saddle, modes, steps, count, end } = trace;
  const net = networkUsed(floatNetwork(network), trace.compressed);
  const { n, m } = net;
  const slope = (v: number): number => (2 / DEFAULT_U0) * v * (1 - v);
  const q = saddle.map((s) => Math.sqrt(slope(s)));
  const offsetOf = (state: State): Matrix => mapGrid(state, (v, x) => (v - saddle[x]) / q[x]);
  const L = projectedOperator(net, q, modes);
  const normOfL = weightNorm(net) * Math.max(...q) ** 2;
  const limit = (eta * total(saddle) * Math.sqrt(m)) / Math.hypot(...q);

  // Writing a state rounds y, once. Each step so far has rounded sums over the neurons of terms of at most
  // (1 + dt·‖L‖)²·‖y‖, and ‖y‖ has never exceeded the limit.
  const written = gamma(4) * norm(grid(n, m, (x) => saddle[x] / q[x]));
  const gain = 1 + Math.max(0, ...steps.map(({ dt }) => dt)) * normOfL;
  const errorAfter = (taken: number): number => written + (taken + 1) * sumError(net) * gain ** 2 * limit;
  /** 1/dt is a Rayleigh quotient of L at the velocity, whose gradient is at most 4·‖L‖ over the velocity's norm. */
  const lineSearch = (y: Matrix, taken: number): { velocity: Matrix; rate: number; bound: number } => {
    const velocity = L(y);
    const rate = -totalOver(L(velocity), (value, x, i) => value * velocity[x][i]) / norm(velocity) ** 2;
    return { velocity, rate, bound: (4 * normOfL ** 2 * errorAfter(taken)) / norm(velocity) };
  };
  const moved = (y: Matrix, dt: number, velocity: Matrix): Matrix =>
    mapGrid(y, (value, x, i) => value + dt * velocity[x][i]);

  const y = offsetOf(end);
  const last = lineSearch(y, count);
  const reaches = (rate: number): boolean =>
    rate <= 0 || norm(moved(y, 1 / rate, last.velocity)) + gain * errorAfter(count) >= limit;
  const stopsRightly =
    norm(y) <= limit + errorAfter(count) && (reaches(last.rate - last.bound) || reaches(last.rate + last.bound));

  const w = mapGrid(floatField(net, end), (h, x, i) => slope(end[x][i]) * h);
  const error = norm(mapGrid(w, (value, x, i) => value - q[x] * last.velocity[x][i])) / norm(w);
  const wBound =
    2 * norm(mapGrid(fieldBound(net, end), (bound, x, i) => slope(end[x][i]) * bound)) +
    Math.max(...q) * normOfL * errorAfter(count);

  return allOf([
    checkOrthonormal(modes),
    allWithin(
      "The part of √g′ outside the modes",
      norm(
        outside(
          q.map((value) => [value]),
          modes,
        ),
      ),
      0,
      sumError(net) * Math.hypot(...q),
    ),
    allWithin(
      "The start",
      offsetOf(steps[0]?.from ?? end),
      mapGrid(noise, (offset, x) => offset / q[x]),
      errorAfter(0),
    ),
    ...steps.flatMap(({ number, from, dt, to }) => {
      const { velocity, rate, bound } = lineSearch(offsetOf(from), number);
      return [
        allWithin(`In step ${number + 1} of the jump, 1/dt`, 1 / dt, rate, bound),
        allWithin(
          `After step ${number + 1} of the jump, the state`,
          offsetOf(to),
          moved(offsetOf(from), dt, velocity),
          (1 + gain) * errorAfter(number + 1),
        ),
      ];
    }),
    allWithin("The end", end, steps.at(-1)?.to ?? end, 0),
    stopsRightly
      ? HELD
      : broken("The jump did not end at its last step within η of the saddle.", `at most ${limit}`, norm(y)),
    allWithin("The stated error of the jump", trace.error, error, ((1 + error) * wBound) / norm(w)),
    checkLeadingModes(net, q, modes),
  ]);
}

/** L = q·T·q on the modes. Outside them, g′ is taken at its mean, and the distances are left out. */
function projectedOperator(net: FloatNetwork, q: readonly number[], modes: Matrix): (y: Matrix) => Matrix {
  const { A, B, n, m } = net;
  const meanSlope = Math.hypot(...q) ** 2 / n;
  return (y) => {
    const rest = outside(y, modes);
    const image = mapGrid(
      inhibition(
        net,
        mapGrid(y, (value, x, i) => q[x] * (value - rest[x][i])),
      ),
      (value, x) => -q[x] * value,
    );
    const [lost, rows] = [outside(image, modes), rest.map(total)];
    return grid(n, m, (x, i) => image[x][i] - lost[x][i] + meanSlope * ((A + B) * rest[x][i] - A * rows[x]));
  };
}

/**
 * The modes leave at most twice the part of q·d·q that its best 8 modes do. The factor is chosen, not derived: it is above
 * the 1.53 expected of one pass from 15 random vectors (Halko, Martinsson and Tropp, Theorem 10.5).
 */
export function checkLeadingModes({ d, D }: FloatNetwork, q: readonly number[], modes: Matrix): Outcome {
  const links = mapGrid(d, (distance, x, y) => q[x] * D * distance * q[y]);
  const { realEigenvalues } = new EigenvalueDecomposition(links, { assumeSymmetric: true });
  const best = Math.hypot(...realEigenvalues.sort((a, b) => Math.abs(b) - Math.abs(a)).slice(8));
  const left = norm(outside(links, modes));
  return left <= 2 * best
    ? HELD
    : broken("The modes of the jump are not the leading ones.", `at most ${2 * best}`, left);
}

function checkOrthonormal(modes: Matrix): Outcome {
  const products = times(modes, new Dense(modes).transpose().to2DArray());
  const identity = mapGrid(products, (_, k, l) => Number(k === l));
  return allWithin("The product of two modes", products, identity, gamma(modes.length * modes[0].length));
}

/** (I − UUᵀ)·y, where the rows of `modes` are the columns of U. */
function outside(y: Matrix, modes: Matrix): Matrix {
  const inside = new Dense(modes).transpose().mmul(new Dense(times(modes, y)));
  return mapGrid(y, (value, x, i) => value - inside.get(x, i));
}

function times(a: Matrix, b: Matrix): Matrix {
  return new Dense(a).mmul(new Dense(b)).to2DArray();
}

function norm(matrix: Matrix): number {
  return Math.sqrt(totalOver(matrix, (value) => value ** 2));
}
