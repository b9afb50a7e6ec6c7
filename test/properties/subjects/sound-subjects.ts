import { inverse, Matrix, solve } from "ml-matrix";
import { denseSubject } from "../../../properties/mutants/model-terms.js";
import { matrix } from "../../reference/examples.js";

export const dense = { name: "dense", features: ["explicitParameters"], ...denseSubject({}) };

const sum = (values, round) => values.reduce((total, value) => round(total + value), 0);
const range = (n) => [...Array(n).keys()];

/** Row sums, column sums and the penalty form of the energy, with `round` applied after every operation. */
export function structured(round = (value) => value) {
  const add = (...values) => sum(values, round);
  const times = (...values) => values.reduce((product, value) => round(product * value));
  const parameters = ({ network }) => {
    const { distances, chains, C } = network;
    const { dL, dU } = dense.parameters({ network });
    const D = dU === 0 ? 0 : round(1 / dU);
    const [base, ratio] = [add(3, C), times(D, dL)];
    const [A, B] = chains === 0 ? [add(base, -ratio), base] : [base, add(base, ratio)];
    return { A, B, D, nPrime: add(distances.length - chains, round(3 / C)), ...network.parameters, C, dL, dU };
  };
  const terms = ({ network, state: v }) => {
    const { distances, chains } = network;
    const [n, m] = [v.length, v[0].length];
    const couple = (x) => (x < 2 * chains ? x ^ 1 : x);
    const d = (x, y) => (y === x || y === couple(x) ? 0 : distances[x][y]);
    const rows = v.map((row) => add(...row));
    const columns = range(m).map((i) => add(...v.map((row) => row[i])));
    const { A, B, D } = parameters({ network });
    const rivals = matrix(n, m, (x, i) => {
      const ends = chains > 0 ? [x, couple(x)] : [x];
      const links = range(n).flatMap((y) => [
        times(d(couple(x), y), v[y][(i + 1) % m]),
        times(d(x, couple(y)), v[y].at(i - 1)),
      ]);
      const own = [...ends.map((end) => times(-A, v[end][i])), times(-B, v[x][i])];
      return add(...own, ...ends.map((end) => times(A, rows[end])), times(B, columns[i]), times(D, add(...links)));
    });
    return { rivals, total: add(...rows) };
  };
  const field = (request) => {
    const [{ C, nPrime }, { rivals, total }] = [parameters(request), terms(request)];
    return rivals.map((row) => row.map((rival) => add(times(C, add(nPrime, -total)), -rival)));
  };
  return {
    name: "structured",
    features: ["explicitParameters"],
    maxCities: 20,
    parameters,
    field,
    energy: (request) => {
      const [{ C, nPrime }, { rivals, total }] = [parameters(request), terms(request)];
      const pairs = rivals.flatMap((row, x) => row.map((rival, i) => times(rival, request.state[x][i])));
      const excess = add(total, -nPrime);
      return add(...pairs, times(C, excess, excess), times(-C, nPrime, nPrime)) / 2;
    },
    step: ({ dt, u0, ...request }) =>
      field(request).map((row, x) =>
        row.map((h, i) => {
          const u = add(times(u0, add(2 * request.state[x][i], -1)), times(dt, h));
          return Math.min(1, Math.max(0, add(1, round(u / u0)) / 2));
        }),
      ),
    swap: ({ network: { distances: d } }) =>
      add(d[1][2], d[0][3]) > add(d[1][3], d[0][2]) ? [0, 1, 3, 2] : [0, 1, 2, 3],
    twoOpt: (request) => firstImprovement(request, (d, tour, next) => length(d, next, round) < length(d, tour, round)),
  };
}

export const length = (d, tour, round = (value) => value) =>
  sum(
    tour.map((city, i) => d[city][tour[(i + 1) % tour.length]]),
    round,
  );

export const reversed = (tour, i, j) => tour.toSpliced(i + 1, j - i, ...tour.slice(i + 1, j + 1).reverse());

export function firstImprovement(
  { distances, tour: start },
  better,
  { passes = Infinity, last = start.length - 1 } = {},
) {
  let tour = start;
  for (let [pass, changed] = [0, true]; changed && pass < passes; pass++) {
    changed = false;
    for (let i = 0; i < last; i++) {
      for (let j = i + 2; j <= last; j++) {
        const next = reversed(tour, i, j);
        if (better(distances, tour, next)) [tour, changed] = [next, true];
      }
    }
  }
  return tour;
}

function saddleFromT(invert) {
  return ({ network }) => {
    const T = new Matrix(dense.weights({ network }));
    const { C, nPrime } = dense.parameters({ network });
    try {
      const column = invert(T, Matrix.ones(T.rows, 1).mul(-C * nPrime)).to1DArray();
      return column.slice(0, network.distances.length);
    } catch {
      return "singular";
    }
  };
}

export const solvingT = { name: "Eq 16 by elimination", saddle: saddleFromT(solve) };
export const invertingT = { name: "Eq 16 by an inverse", saddle: saddleFromT((T, side) => inverse(T).mmul(side)) };
