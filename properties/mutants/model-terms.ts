// The model in plain doubles, cut into the small terms that programs get wrong, so that a mutant can replace one.
import { Matrix as Dense, LuDecomposition } from "ml-matrix";
import type { Matrix, Network, NetworkParameters, State } from "../../model/network.js";
import type { ProtocolOperations } from "../../protocol/operations.js";
import { grid, mapGrid, total, totalOver } from "../grid.js";

/** The pair of neurons (x, i) and (y, j) whose weight is wanted, in a network of n cities and m positions. */
export interface Pair extends Shape {
  readonly x: number;
  readonly i: number;
  readonly y: number;
  readonly j: number;
}

export interface Shape {
  readonly n: number;
  readonly m: number;
  readonly K: number;
  couple(x: number): number;
  d(x: number, y: number): number;
}

export interface ModelTerms {
  distance(network: Network, x: number, y: number, coupled: boolean): number;
  /** Whether the pair counts towards dL and dU. */
  ranged(x: number, y: number, coupled: boolean): boolean;
  parameters(shape: Shape, C: number, dL: number, dU: number): Pick<NetworkParameters, "A" | "B" | "D" | "nPrime">;
  /** What multiplies each of A, B, C and D in −T. */
  A(pair: Pair): number;
  B(pair: Pair): number;
  C(pair: Pair): number;
  D(pair: Pair): number;
  bias(parameters: NetworkParameters, shape: Shape): number;
  index(x: number, i: number, shape: Shape): number;
  energy(quadratic: number, linear: number, parameters: NetworkParameters): number;
  /** The right side of X·s = bias. */
  saddleSide(bias: number): number;
  step(v: number, h: number, dt: number, u0: number): number;
}

export const toNext = ({ x, i, y, j, m, d, couple }: Pair): number => (j === (i + 1) % m ? d(couple(x), y) : 0);
export const toPrevious = ({ x, i, y, j, m, d, couple }: Pair): number => (i === (j + 1) % m ? d(x, couple(y)) : 0);
export const clamped = (v: number): number => Math.min(1, Math.max(0, v));

export const CORRECT: ModelTerms = {
  distance: ({ distances }, x, y, coupled) => (x === y || coupled ? 0 : distances[x][y]),
  ranged: (x, y, coupled) => x !== y && !coupled,
  parameters: ({ m, K }, C, dL, dU) => {
    const [D, ratio] = dU === 0 ? [0, 0] : [1 / dU, dL / dU];
    return { A: 3 + C - (K === 0 ? ratio : 0), B: 3 + C + (K === 0 ? 0 : ratio), D, nPrime: m + 3 / C };
  },
  A: ({ x, i, y, j, K, couple }) => (i === j ? 0 : Number(x === y) + Number(K > 0 && y === couple(x))),
  B: ({ x, i, y, j }) => Number(x !== y && i === j),
  C: () => 1,
  D: (pair) => toNext(pair) + toPrevious(pair),
  bias: ({ C, nPrime }) => C * nPrime,
  index: (x, i, { n }) => i * n + x,
  energy: (quadratic, linear) => -quadratic / 2 - linear,
  saddleSide: (bias) => bias,
  step: (v, h, dt, u0) => clamped(v + (dt * h) / (2 * u0)),
};

export type ArithmeticOperation = "parameters" | "weights" | "field" | "energy" | "saddle" | "step";

export type DenseSubject = {
  [Op in ArithmeticOperation]: (
    request: Parameters<ProtocolOperations[Op]>[0],
  ) => Awaited<ReturnType<ProtocolOperations[Op]>>;
};

interface Built extends Shape {
  readonly parameters: NetworkParameters;
  readonly bias: number;
  weight(x: number, i: number, y: number, j: number): number;
}

/** A program as people first write one, dense and in doubles, with the given terms replaced. */
export function denseSubject(changes: Partial<ModelTerms>): DenseSubject {
  const terms = { ...CORRECT, ...changes };
  const input = ({ weight }: Built, state: State): Matrix =>
    mapGrid(state, (_, x, i) => totalOver(state, (v, y, j) => weight(x, i, y, j) * v));
  const field = (built: Built, state: State): Matrix => mapGrid(input(built, state), (sum) => sum + built.bias);

  return {
    parameters: ({ network }) => build(terms, network).parameters,
    weights: ({ network }) => {
      const built = build(terms, network);
      const neurons = grid(built.n, built.m, (x, i) => ({ x, i, index: terms.index(x, i, built) })).flat();
      neurons.sort((a, b) => a.index - b.index);
      return neurons.map((row) => neurons.map((column) => built.weight(row.x, row.i, column.x, column.i)));
    },
    field: ({ network, state }) => field(build(terms, network), state),
    energy: ({ network, state }) => {
      const built = build(terms, network);
      const quadratic = totalOver(input(built, state), (sum, x, i) => sum * state[x][i]);
      return terms.energy(quadratic, built.bias * total(state.flat()), built.parameters);
    },
    saddle: ({ network }) => {
      const { n, m, weight, bias } = build(terms, network);
      const X = new LuDecomposition(grid(n, n, (x, y) => -total(grid(1, m, (_, j) => weight(x, 0, y, j))[0])));
      return X.isSingular() ? "singular" : X.solve(Dense.ones(n, 1).mul(terms.saddleSide(bias))).to1DArray();
    },
    step: ({ network, state, dt, u0 }) =>
      mapGrid(field(build(terms, network), state), (h, x, i) => terms.step(state[x][i], h, dt, u0)),
  };
}

function build(terms: ModelTerms, network: Network): Built {
  const { distances, chains: K, C } = network;
  const n = distances.length;
  const couple = (x: number): number => (x < 2 * K ? x ^ 1 : x);
  const coupled = (x: number, y: number): boolean => x !== y && y === couple(x);
  const d = (x: number, y: number): number => terms.distance(network, x, y, coupled(x, y));
  const shape: Shape = { n, m: n - K, K, couple, d };

  const ranged = distances.flatMap((row, x) => row.filter((_, y) => terms.ranged(x, y, coupled(x, y))));
  const [dL, dU] = [Math.min(...ranged), Math.max(...ranged)];
  const parameters = { ...(network.parameters ?? terms.parameters(shape, C, dL, dU)), C, dL, dU };
  const { A, B, D } = parameters;
  const weight = (x: number, i: number, y: number, j: number): number => {
    const pair = { n, m: shape.m, K, couple, d, x, i, y, j };
    return -(A * terms.A(pair) + B * terms.B(pair) + C * terms.C(pair) + D * terms.D(pair));
  };
  return { ...shape, parameters, bias: terms.bias(parameters, shape), weight };
}
