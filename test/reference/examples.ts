import { asVector } from "../../reference/paper/energy.js";
import { exactNetwork } from "../../reference/paper/parameters.js";
import { exactDistances } from "../../reference/paper/tours.js";

export const matrix = (rows, columns, entry) =>
  Array.from({ length: rows }, (_, x) => Array.from({ length: columns }, (_, y) => entry(x, y)));

export const equidistant = (n, distance = 1) => matrix(n, n, (x, y) => (x === y ? 0 : distance));

export const twoChains = (d02, d03, d12, d13, C = 1) => ({
  distances: [
    [0, 0, d02, d03],
    [0, 0, d12, d13],
    [d02, d12, 0, 0],
    [d03, d13, 0, 0],
  ],
  chains: 2,
  C,
});

/** A = 4, B = 35/8, D = 1/8, N′ = 5; the saddle is 40/253, and 0-1-3-2 has the energy −57/8. */
export const WORKED = twoChains(3, 8, 5, 4);

/** No two distances alike, none a short decimal, and rubbish wherever the model ignores the input. */
export const irregular = (n, chains, C = 0.1) => ({
  distances: matrix(n, n, (x, y) =>
    x === y || (x < 2 * chains && y === (x ^ 1)) ? 99 : Math.sqrt(2 + 7 * x * y + x + y),
  ),
  chains,
  C,
});

export const scattered = ({ distances: { length: n }, chains }) =>
  matrix(n, n - chains, (x, i) => ((7 * x + 3 * i * i + x * i + 1) % 11) / 23 + 0.01);

/** The state that enters position i at `entered[i]`. */
export const entering = (n, entered) => matrix(n, entered.length, (x, i) => Number(entered[i] === x));

export function exactly(network, state) {
  const net = exactNetwork(network);
  return [net, asVector(net, state)];
}

export const SHAPES = [
  [3, 0],
  [3, 1],
  [4, 0],
  [4, 2],
  [5, 1],
  [5, 2],
];

/** The distances of cities at these places on a line. */
export const line = (...places) => places.map((a) => places.map((b) => Math.abs(a - b)));
export const exactLine = (...places) => exactDistances(line(...places));
export const numbers = (matrix) => matrix.map((row) => row.map(Number));

/** Parameters for each textbook family, no two of them alike. */
export const TEXTBOOK = {
  "hopfield-tank": { A: 5, B: 7, C: 2, D: 3, sigma: 1.5 },
  "sum-to-one": { A: 5, B: 7, C: 2, D: 3, F: 0.75 },
  "sum-to-one-forward": { A: 5, D: 3 },
  qubo: { penalty: 11 },
  general: { a: 5, b: 7, c: 2, s: 13, f: 3, g: 0.5, beta: 17, betaPerCity: 1.25 },
};

export const textbook = (family, n = 4, normalise = undefined) => ({
  distances: irregular(n, 0).distances,
  chains: 0,
  family,
  normalise,
  parameters: TEXTBOOK[family],
});

/** The greatest difference between the entries of two matrices of one shape. */
export function furthest(actual, expected) {
  if (`${actual.map((row) => row.length)}` !== `${expected.map((row) => row.length)}`) return Infinity;
  return Math.max(...actual.flatMap((row, x) => row.map((value, i) => Math.abs(value - expected[x][i]))));
}
