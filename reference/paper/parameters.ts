/**
 * The network of n cities in K chains, with m = n − K positions, and its parameters.
 *
 *     x′ = the other end of x's chain, or x itself                              Definition 1
 *     D = 1/dU,  N′ = m + 3/C,  B = 3 + C,  A = B − dL/dU      when K = 0       Section 1.1.1
 *     D = 1/dU,  N′ = m + 3/C,  A = 3 + C,  B = A + dL/dU      when K > 0       Eq 13
 *     bias = C·N′                                                               Eq 12
 *
 * A division by dU would round. So the reference holds the parameters multiplied by dU, as `scaled.A` and so on,
 * computes with those, and divides by dU once, at the end. Every name that begins with "scaled" carries that factor.
 */

import type { Decimal } from "decimal.js";
import {
  type ExplicitParameters,
  type Network,
  type NetworkParameters,
  type Real,
  validateNetwork,
} from "../../model/network.js";
import { EXACT_ORDER, exact, ONE, quotient, ZERO } from "../arithmetic.js";

export interface ExactNetwork {
  readonly n: number;
  readonly K: number;
  readonly m: number;
  /** x′. */
  couple(x: number): number;
  /** The distance, which is 0 within a city or a chain. */
  d(x: number, y: number): Decimal;
  /** The least and the greatest of the other distances. */
  readonly dL: Decimal;
  readonly dU: Decimal;
  /** The factor in every scaled value. It is dU, or 1 when dU is 0 or the parameters are given outright. */
  readonly scale: Decimal;
  readonly scaled: ScaledParameters;
}

/** The penalty weights and the bias, each multiplied by the network's `scale`. */
export interface ScaledParameters {
  readonly A: Decimal;
  readonly B: Decimal;
  readonly C: Decimal;
  readonly D: Decimal;
  readonly bias: Decimal;
}

export type Scaling = Pick<ExactNetwork, "scale" | "scaled">;

/** The network, checked and converted without rounding. */
export function exactNetwork(network: Network<Real>): ExactNetwork {
  validateNetwork(network, EXACT_ORDER);
  const { distances, chains: K } = network;
  const n = distances.length;
  const m = n - K;
  const couple = (x: number): number => (x < 2 * K ? x + 1 - 2 * (x % 2) : x);
  const apart = (x: number, y: number): boolean => y !== x && y !== couple(x);

  // A distance is converted on first use, since some checks of a large network read few of them.
  const converted: Decimal[][] = distances.map(() => []);
  const d = (x: number, y: number): Decimal => {
    converted[x][y] ??= apart(x, y) ? exact(distances[x][y]) : ZERO;
    return converted[x][y];
  };

  // Cities 0 and 2 are never the ends of one chain.
  let [least, most] = [distances[0][2], distances[0][2]];
  for (const [x, row] of distances.entries()) {
    for (let y = 0; y < x; y++) {
      if (apart(x, y) && EXACT_ORDER.isBelow(row[y], least)) least = row[y];
      if (apart(x, y) && EXACT_ORDER.isBelow(most, row[y])) most = row[y];
    }
  }
  const [dL, dU] = [exact(least), exact(most)];
  const C = exact(network.C);
  const scaling = network.parameters ? givenSetting(C, network.parameters) : paperSetting(C, K, m, dL, dU);
  return { n, K, m, couple, d, dL, dU, ...scaling };
}

/** Section 1.1.1 and Eq 13. When every distance is 0, so are D and dL/dU. */
export function paperSetting(C: Decimal, K: number, m: number, dL: Decimal, dU: Decimal): Scaling {
  const scale = dU.isZero() ? ONE : dU;
  const threePlusC = C.plus(3).times(scale);
  const scaled = {
    A: K === 0 ? threePlusC.minus(dL) : threePlusC,
    B: K === 0 ? threePlusC : threePlusC.plus(dL),
    C: C.times(scale),
    D: dU.isZero() ? ZERO : ONE,
    bias: C.times(m).plus(3).times(scale),
  };
  return { scale, scaled };
}

function givenSetting(C: Decimal, { A, B, D, nPrime }: ExplicitParameters<Real>): Scaling {
  return { scale: ONE, scaled: { A: exact(A), B: exact(B), C, D: exact(D), bias: C.times(exact(nPrime)) } };
}

/** The parameters themselves, to `digits` significant digits. */
export function parameters({ scaled, scale, dL, dU }: ExactNetwork, digits: number): NetworkParameters<Decimal> {
  return {
    A: quotient(scaled.A, scale, digits),
    B: quotient(scaled.B, scale, digits),
    C: quotient(scaled.C, scale, digits),
    D: quotient(scaled.D, scale, digits),
    nPrime: quotient(scaled.bias, scaled.C, digits),
    dL: dL.toSignificantDigits(digits),
    dU: dU.toSignificantDigits(digits),
  };
}
