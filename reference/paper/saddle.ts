/**
 * The saddle point (Section 2), where the field vanishes and near which a run starts.
 *
 *     v* = −T⁻¹·bias                                                            Eq 16
 *     v*[x,i] = s[x],  where X·s = bias·1                                       Proposition 1, Eq 14 and 18
 *     X = (B + m·C)·11ᵀ + (m − 1)·A·I_K − B·I + D·(D_K + D_Kᵀ)
 *     s[x] = (2C + 3)·dU / ((13C + 15)·dU + 3·dL + d02 + d03 + d12 + d13)       Lemma 3, for n = 4 and K = 2
 *
 * Here J exchanges each city with its couple, I_K = I + [K>0]·J, and D_K = d·J.
 */

import type { Decimal } from "decimal.js";
import { uniformInt } from "pure-rand/distribution/uniformInt";
import { xoroshiro128plus } from "pure-rand/generator/xoroshiro128plus";
import { InputError } from "../../model/errors.js";
import type { Matrix } from "../../model/network.js";
import { exact, GUARD_DIGITS, ONE, quotient, sum, tabulate, ZERO } from "../arithmetic.js";
import { solveLinear } from "../linear-algebra.js";
import { scaledWeights, type Vector } from "./energy.js";
import type { ExactNetwork } from "./parameters.js";

/** The saddle by Eq 16, with a value for every neuron. It is undefined when T is singular. */
export function saddleByInversion(network: ExactNetwork, digits: number): Decimal[] | undefined {
  return solveUniform(scaledWeights(network), network.scaled.bias.neg(), digits);
}

/** The column s that every position of the saddle holds (Proposition 1). It is undefined when X is singular. */
export function saddleByProposition1(network: ExactNetwork, digits: number): Decimal[] | undefined {
  return solveUniform(scaledSaddleMatrix(network), network.scaled.bias, digits);
}

/** scale·X, where X is the matrix that Eq 18 inverts. */
export function scaledSaddleMatrix({ scaled, K, n, m, d, couple }: ExactNetwork): Decimal[][] {
  return tabulate(n, (x) =>
    tabulate(n, (y) => {
      const IK = Number(y === x) + Number(K > 0 && y === couple(x));
      const links = d(x, couple(y)).plus(d(couple(x), y));
      return sum([y === x ? ZERO : scaled.B, scaled.C.times(m), scaled.A.times((m - 1) * IK), scaled.D.times(links)]);
    }),
  );
}

/** The solution of M·z = value·1. */
function solveUniform(M: Matrix<Decimal>, value: Decimal, digits: number): Decimal[] | undefined {
  const rightSide = M.map(() => [value]);
  return solveLinear(M, rightSide, digits)?.flat();
}

/** The value of every neuron at the saddle of four cities in two chains, with the paper's parameters (Lemma 3). */
export function lemma3(network: ExactNetwork, digits: number): Decimal {
  const { scaled, scale } = network;
  return quotient(scaled.C.times(2).plus(scale.times(3)), scaled.C.times(13).plus(termsWithoutC(network)), digits);
}

/** The limits of Lemma 3's value as C tends to 0 and to infinity (Remark 8). */
export function remark8(network: ExactNetwork, digits: number): { smallC: Decimal; largeC: Decimal } {
  return {
    smallC: quotient(network.scale.times(3), termsWithoutC(network), digits),
    largeC: quotient(exact(2), exact(13), digits),
  };
}

/** The part of Lemma 3's denominator that does not depend on C. */
function termsWithoutC({ n, K, scale, dL, d }: ExactNetwork): Decimal {
  if (n !== 4 || K !== 2) throw new InputError(`this needs 4 cities in 2 chains, not ${n} cities and ${K} chains`);
  return sum([scale.times(15), dL.times(3), d(0, 2), d(0, 3), d(1, 2), d(1, 3)]);
}

/** The saddle, or 1/n where there is none, with seeded noise of width 1e-10, and clamped to the cube. */
export function startNearSaddle(network: ExactNetwork, seed: number): Vector {
  const { n, m } = network;
  const random = xoroshiro128plus(seed);
  const s = saddleByProposition1(network, GUARD_DIGITS) ?? tabulate(n, () => quotient(ONE, exact(n), GUARD_DIGITS));
  return tabulate(n * m, (k) => s[k % n].plus(`${uniformInt(random, -500_000, 500_000)}e-16`).clamp(0, 1));
}
