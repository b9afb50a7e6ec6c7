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
  /** The parameters that the network gives outright. */
  given(network: Network): Network["parameters"];
  /** The parameter that weights each of the four terms of −T. */
  rowWeight: Weight;
  columnWeight: Weight;
  globalWeight: Weight;
  distanceWeight: Weight;
  /** The four terms of −T, without their weights. */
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
  /** Whether a step moves all neurons at once, or one by one with each seeing the new outputs. */
  update: "synchronous" | "by-city" | "by-position";
  /** What is taken to have a row for each position, and not for each city. */
  transposed: readonly ("request" | "reply")[];
}

export type Weight = "A" | "B" | "C" | "D";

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
  given: ({ parameters }) => parameters,
  rowWeight: "A",
  columnWeight: "B",
  globalWeight: "C",
  distanceWeight: "D",
  A: ({ x, i, y, j, K, couple }) => (i === j ? 0 : Number(x === y) + Number(K > 0 && y === couple(x))),
  B: ({ x, i, y, j }) => Number(x !== y && i === j),
  C: () => 1,
  D: (pair) => toNext(pair) + toPrevious(pair),
  bias: ({ C, nPrime }) => C * nPrime,
  index: (x, i, { n }) => i * n + x,
  energy: (quadratic, linear) => -quadratic / 2 - linear,
  saddleSide: (bias) => bias,
  step: (v, h, dt, u0) => clamped(v + (dt * h) / (2 * u0)),
  update: "synchronous",
  transposed: [],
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
  const laidOut = (part: "request" | "reply", matrix: Matrix): Matrix =>
    terms.transposed.includes(part) ? grid(matrix[0].length, matrix.length, (i, x) => matrix[x][i]) : matrix;
  const input = ({ weight }: Built, state: State, x: number, i: number): number =>
    totalOver(state, (v, y, j) => weight(x, i, y, j) * v);

  return {
    parameters: ({ network }) => build(terms, network).parameters,
    weights: ({ network }) => {
      const built = build(terms, network);
      const neurons = grid(built.n, built.m, (x, i) => ({ x, i, index: terms.index(x, i, built) })).flat();
      neurons.sort((a, b) => a.index - b.index);
      return neurons.map((row) => neurons.map((column) => built.weight(row.x, row.i, column.x, column.i)));
    },
    field: (request) => {
      const [built, state] = [build(terms, request.network), laidOut("request", request.state)];
      return laidOut(
        "reply",
        mapGrid(state, (_, x, i) => input(built, state, x, i) + built.bias),
      );
    },
    energy: (request) => {
      const [built, state] = [build(terms, request.network), laidOut("request", request.state)];
      const quadratic = totalOver(state, (v, x, i) => input(built, state, x, i) * v);
      return terms.energy(quadratic, built.bias * total(state.flat()), built.parameters);
    },
    saddle: ({ network }) => {
      const { n, m, weight, bias } = build(terms, network);
      const X = new LuDecomposition(grid(n, n, (x, y) => -total(grid(1, m, (_, j) => weight(x, 0, y, j))[0])));
      return X.isSingular() ? "singular" : X.solve(Dense.ones(n, 1).mul(terms.saddleSide(bias))).to1DArray();
    },
    step: ({ network, state, dt, u0 }) => {
      const [built, before] = [build(terms, network), laidOut("request", state)];
      const after = mapGrid(before, (v) => v);
      const seen = terms.update === "synchronous" ? before : after;
      const neurons = mapGrid(before, (_, x, i) => ({ x, i })).flat();
      if (terms.update === "by-position") neurons.sort((a, b) => a.i - b.i);
      for (const { x, i } of neurons)
        after[x][i] = terms.step(before[x][i], input(built, seen, x, i) + built.bias, dt, u0);
      return laidOut("reply", after);
    },
  };
}

export function build(terms: ModelTerms, network: Network): Built {
  const { distances, chains: K, C } = network;
  const n = distances.length;
  const couple = (x: number): number => (x < 2 * K ? x ^ 1 : x);
  const coupled = (x: number, y: number): boolean => x !== y && y === couple(x);
  const d = (x: number, y: number): number => terms.distance(network, x, y, coupled(x, y));
  const shape: Shape = { n, m: n - K, K, couple, d };

  const ranged = distances.flatMap((row, x) => row.filter((_, y) => terms.ranged(x, y, coupled(x, y))));
  const [dL, dU] = [Math.min(...ranged), Math.max(...ranged)];
  const parameters = { ...(terms.given(network) ?? terms.parameters(shape, C, dL, dU)), C, dL, dU };
  const [row, column, global, distance] = [
    terms.rowWeight,
    terms.columnWeight,
    terms.globalWeight,
    terms.distanceWeight,
  ].map((name) => parameters[name]);
  const weight = (x: number, i: number, y: number, j: number): number => {
    const pair = { n, m: shape.m, K, couple, d, x, i, y, j };
    return -(row * terms.A(pair) + column * terms.B(pair) + global * terms.C(pair) + distance * terms.D(pair));
  };
  return { ...shape, parameters, bias: terms.bias(parameters, shape), weight };
}
