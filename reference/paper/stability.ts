/**
 * Stable points, which the parameters are set to make exactly the tours (Sections 1.1.1 and 1.2), and the run that
 * ends on one. A point is stable when it is a local minimum of the energy on the cube, strict or not:
 *
 *     h[k] ≤ 0 wherever v[k] < 1, and h[k] ≥ 0 wherever v[k] > 0
 *     −zᵀTz ≥ 0 for each direction z that stays in the cube and moves only neurons with h[k] = 0
 */

import type { Decimal } from "decimal.js";
import { uniformInt } from "pure-rand/distribution/uniformInt";
import { xoroshiro128plus } from "pure-rand/generator/xoroshiro128plus";
import { BORDER, DEFAULT_U0 } from "../../model/dynamics.js";
import { HopfieldError } from "../../model/errors.js";
import { exact, ONE, ZERO } from "../arithmetic.js";
import { asIntegers, descends } from "../linear-algebra.js";
import { adaptiveStep } from "./dynamics.js";
import { scaledWeights, scaledWeightsTimes, type Vector } from "./energy.js";
import type { ExactNetwork } from "./parameters.js";

/** Whether the point v/denominator is stable. The energy is quadratic, so the two conditions above decide it. */
export function isStable(network: ExactNetwork, v: Vector, denominator: Decimal = ONE): boolean {
  const pulls = scaledWeightsTimes(network, v).map((input) => input.plus(network.scaled.bias.times(denominator)));
  const canFall = v.map((output) => output.gt(0));
  const canRise = v.map((output) => output.lt(denominator));
  if (pulls.some((pull, k) => (pull.gt(0) && canRise[k]) || (pull.lt(0) && canFall[k]))) return false;

  const level = [...pulls.keys()].filter((k) => pulls[k].isZero());
  const interior = level.filter((k) => canRise[k] && canFall[k]);
  const ordered = [...new Set([...interior, ...level])];
  // The Hessian is −T. A neuron at 1 can only fall, so its sign is turned.
  const scaledT = scaledWeights(network);
  const hessian = ordered.map((r) => ordered.map((c) => scaledT[r][c].times(canRise[r] === canRise[c] ? -1 : 1)));
  return !descends(asIntegers(hessian), interior.length);
}

/** The state v/denominator. */
export interface ExactPoint {
  readonly v: Vector;
  readonly denominator: Decimal;
}

/** Every stable vertex of the cube, and every stable point inside an edge, by trying all 2^(n·m) vertices. */
export function stablePoints(network: ExactNetwork): ExactPoint[] {
  // The bias, T, C and the field all carry one positive factor here, which makes them whole.
  const [[bias], ...T] = asIntegers([[network.scaled.bias], ...scaledWeights(network)]);
  const C = -T[0][0];
  const candidates: ExactPoint[] = [];

  const examine = (on: readonly boolean[], h: readonly bigint[]): void => {
    const held = (k: number, pull: bigint): boolean => (on[k] ? pull >= 0n : pull <= 0n);
    const vertex = (one: Decimal): Vector => on.map((bit) => (bit ? one : ZERO));
    if (h.every((pull, k) => held(k, pull))) candidates.push({ v: vertex(ONE), denominator: ONE });
    for (const [free, pull] of h.entries()) {
      // The diagonal of T is −C, so along the edge this neuron's field vanishes at pull/C.
      if (on[free] || pull <= 0n || pull >= C) continue;
      if (h.every((other, k) => held(k, other * C + T[k][free] * pull))) {
        candidates.push({ v: vertex(exact(C)).with(free, exact(pull)), denominator: exact(C) });
      }
    }
  };
  const choose = (on: readonly boolean[], h: readonly bigint[]): void => {
    if (on.length === T.length) examine(on, h);
    else {
      const raised = h.map((pull, k) => pull + T[k][on.length]);
      choose([...on, false], h);
      choose([...on, true], raised);
    }
  };
  choose([], Array(T.length).fill(bias));
  return candidates.filter(({ v, denominator }) => isStable(network, v, denominator));
}

/** A run multiplies errors by about 1e10 and has many right ends, so more digits would buy nothing. */
const RUN_DIGITS = 25;
const STEPS_BETWEEN_NUDGES = 300;
const MAX_NUDGES = 20;

/**
 * The stable point to which adaptive steps lead from `start`. A run that stalls or creeps anywhere else is nudged by
 * seeded noise of width 0.1 or less, and goes on.
 *
 * A stable point need not be a tour: even the paper's parameters leave flat valleys inside the faces of the cube. Other
 * parameters can make an isolated point off the vertices stable, which no finite decimal need hit. With
 * `acceptsRepeatedRest`, a run that has come back to rest after three nudges is taken to have found one.
 */
export function settle(network: ExactNetwork, start: Vector, acceptsRepeatedRest: boolean): Vector {
  const random = xoroshiro128plus(1);
  let v = start;
  for (let nudges = 0; nudges <= MAX_NUDGES; nudges++) {
    const { state, atRest } = descend(network, v);
    if (isStable(network, state) || (acceptsRepeatedRest && atRest && nudges > 2)) return state;
    const exponent = Math.min(nudges, 3) - 7;
    v = state.map((output) => output.plus(`${uniformInt(random, -500, 500)}e${exponent}`).clamp(0, 1));
  }
  throw new HopfieldError("not-settled", `the run found no stable point after ${MAX_NUDGES} nudges`);
}

function descend(network: ExactNetwork, start: Vector): { state: Vector; atRest: boolean } {
  let state = start;
  for (let step = 1; step <= STEPS_BETWEEN_NUDGES; step++) {
    const before = state;
    const { dt, moveBy } = adaptiveStep(network, before, exact(DEFAULT_U0), step, RUN_DIGITS);
    state = moveBy(dt).map((output) => output.toSignificantDigits(RUN_DIGITS));
    const moved = state.some((v, k) => v.minus(before[k]).abs().gt(BORDER));
    if (!moved) return { state, atRest: true };
  }
  return { state, atRest: false };
}
