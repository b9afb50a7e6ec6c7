import type { Matrix, Network, NetworkParameters } from "../../model/network.js";
import { type ExactNetwork, exactNetwork, parameters } from "../../reference/paper/parameters.js";
import { DIGITS } from "./rounding.js";

/** The reference's network, with its parameters rounded to doubles: enough to measure the sizes that bounds need. */
export interface FloatNetwork extends NetworkParameters {
  readonly exact: ExactNetwork;
  readonly n: number;
  readonly m: number;
  readonly K: number;
  readonly bias: number;
  /** 0 within a city or a chain. */
  readonly d: Matrix;
  couple(x: number): number;
}

export function floatNetwork(network: Network): FloatNetwork {
  const exact = exactNetwork(network);
  const { n, m, K, couple } = exact;
  const rounded = Object.entries(parameters(exact, DIGITS)).map(([name, value]) => [name, Number(value)]);
  const values: NetworkParameters = Object.fromEntries(rounded);
  const d = network.distances.map((row, x) => row.map((distance, y) => (y === x || y === couple(x) ? 0 : distance)));
  return { ...values, exact, n, m, K, couple, d, bias: values.C * values.nPrime };
}
