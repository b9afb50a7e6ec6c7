// A network as the textbooks write it, in plain loops, with a place for each mistake. It shares nothing with the source.

const table = (n, entry) => Array.from({ length: n }, (_, x) => Array.from({ length: n }, (_, i) => entry(x, i)));
const over = (n, term) => Array.from({ length: n }, (_, k) => term(k)).reduce((a, b) => a + b, 0);
export const transposed = (matrix) => table(matrix.length, (x, i) => matrix[i][x]);

const OUTPUTS = {
  tanh: (u, u0) => (1 + Math.tanh(u / u0)) / 2,
  logistic: (u, u0) => 1 / (1 + Math.exp(-u / u0)),
  linear: (u, u0) => Math.min(1, Math.max(0, u / (2 * u0) + 0.5)),
  threshold: (u) => (u > 0 ? 1 : 0),
};

function slopeOfEnergy(family, p, { n, R, S, Z, v, next, previous }) {
  switch (family) {
    case "hopfield-tank":
      return -p.A * (R - v) - p.B * (S - v) - p.C * (Z - n - p.sigma) - p.D * (next + previous);
    case "sum-to-one":
      return -p.A * (R - 1) - p.B * (S - 1) - p.C * (Z - n) - p.F * (0.5 - v) - p.D * (next + previous);
    case "sum-to-one-forward":
      return -p.A * (R - 1) - p.A * (S - 1) - p.D * next;
    case "qubo":
      return -2 * p.penalty * (R + S - 2 + 1 - 2 * v) - next - previous;
    default:
      return -p.a * R - p.b * S - p.c * Z + p.s * v - p.f * next - p.g * previous + p.beta + p.betaPerCity * n;
  }
}

function energyOf(family, p, { n, squares, Z, Q, L }) {
  switch (family) {
    case "hopfield-tank":
      return (p.A * (squares.R(0) - Q) + p.B * (squares.S(0) - Q) + p.C * (Z - n - p.sigma) ** 2) / 2 + p.D * L;
    case "sum-to-one":
      return (p.A * squares.R(1) + p.B * squares.S(1) + p.C * (Z - n) ** 2 + p.F * (Z - Q)) / 2 + p.D * L;
    case "sum-to-one-forward":
      return (p.A * (squares.R(1) + squares.S(1)) + p.D * L) / 2;
    case "qubo":
      return p.penalty * (squares.R(1) + squares.S(1)) + L;
    default:
      return (
        (p.a * squares.R(0) + p.b * squares.S(0) + p.c * Z * Z - p.s * Q + (p.f + p.g) * L) / 2 -
        (p.beta + p.betaPerCity * n) * Z
      );
  }
}

/**
 * `hello` is what it declares. `does` is what it does instead: `network` and `dynamics` change those of a request,
 * `sums` and `energySums` what its formulas are given, `output` is its activation, `weights` those of its Runge–Kutta
 * step, `stored` the potential that it keeps, and `answer` changes each result.
 */
export function textbookProgram(ops, hello, does = {}) {
  const read = (given) => {
    const network = { ...given, ...does.network?.(given) };
    const { coordinates, normalise = "none" } = network;
    const n = network.distances.length;
    const raw = table(n, (x, y) =>
      coordinates
        ? Math.hypot(coordinates[x][0] - coordinates[y][0], coordinates[x][1] - coordinates[y][1])
        : network.distances[x][y] * (x !== y),
    );
    const divisor = { none: 1, max: Math.max(...raw.flat()) || 1 }[normalise] ?? normalise;
    return { ...network, n, d: raw.map((row) => row.map((distance) => distance / divisor)) };
  };
  const fieldAt = ({ family, parameters, n, d }, V, x, i) => {
    const sums = {
      n,
      v: V[x][i],
      R: over(n, (j) => V[x][j]),
      S: over(n, (y) => V[y][i]),
      Z: over(n, (y) => over(n, (j) => V[y][j])),
      next: over(n, (y) => d[x][y] * V[y][(i + 1) % n]),
      previous: over(n, (y) => d[x][y] * V[y][(i + n - 1) % n]),
    };
    return slopeOfEnergy(family, parameters, { ...sums, ...does.sums?.(sums, { x, i, V, d }) });
  };
  const field = (net, V) => table(net.n, (x, i) => fieldAt(net, V, x, i));

  function advance(net, U, given) {
    const { activation, integrator, update, u0, tau, dt } = { ...given, ...does.dynamics?.(given) };
    const { n } = net;
    const outputs = (W) => table(n, (x, i) => (does.output ?? OUTPUTS[activation])(W[x][i], u0));
    const leak = (u) => (tau === null ? 0 : u / tau);
    if (update !== "synchronous") {
      const W = structuredClone(U);
      for (let k = 0; k < n * n; k++) {
        const [x, i] = update === "by-city" ? [Math.floor(k / n), k % n] : [k % n, Math.floor(k / n)];
        W[x][i] += dt * (fieldAt(net, outputs(W), x, i) - leak(W[x][i]));
      }
      return W;
    }
    const slope = (W) => field(net, outputs(W)).map((row, x) => row.map((h, i) => h - leak(W[x][i])));
    const along = (...parts) =>
      table(n, (x, i) => U[x][i] + dt * over(parts.length, (k) => parts[k][0] * parts[k][1][x][i]));
    const k1 = slope(U);
    if (integrator === "euler") return along([1, k1]);
    if (integrator === "heun") return along([0.5, k1], [0.5, slope(along([1, k1]))]);
    const k2 = slope(along([0.5, k1]));
    if (integrator === "midpoint") return along([1, k2]);
    const k3 = slope(along([0.5, k2]));
    const ks = [k1, k2, k3, slope(along([1, k3]))];
    return along(...(does.weights ?? [1, 2, 2, 1]).map((weight, k) => [weight / 6, ks[k]]));
  }

  const all = {
    field: (net, { state }) => field(net, state),
    advance: (net, { potentials, dynamics }) =>
      advance(net, potentials, dynamics).map((row, x) => row.map((u, i) => does.stored?.(u, potentials[x][i]) ?? u)),
    step: (net, { state, dt, u0 }) =>
      field(net, state).map((row, x) => row.map((h, i) => Math.min(1, Math.max(0, state[x][i] + (dt * h) / (2 * u0))))),
    weights: (net) => {
      const { n } = net;
      const unit = (k) =>
        field(
          net,
          table(n, (x, i) => Number(i * n + x === k)),
        );
      const [bias, columns] = [unit(-1), Array.from({ length: n * n }, (_, k) => unit(k))];
      return table(n * n, (row, k) => columns[k][row % n][Math.floor(row / n)] - bias[row % n][Math.floor(row / n)]);
    },
    energy: ({ family, parameters, n, d }, { state: V }) => {
      const squaresOf = (W) => (target) => over(n, (x) => (over(n, (i) => W[x][i]) - target) ** 2);
      const sums = {
        n,
        squares: { R: squaresOf(V), S: squaresOf(transposed(V)) },
        Z: over(n, (x) => over(n, (i) => V[x][i])),
        Q: over(n, (x) => over(n, (i) => V[x][i] ** 2)),
        L: over(n, (x) => over(n, (y) => over(n, (i) => d[x][y] * V[x][i] * V[y][(i + 1) % n]))),
      };
      return energyOf(family, parameters, { ...sums, ...does.energySums?.(sums, { V, d }) });
    },
  };
  const served = ops.map((op) => [
    op,
    (request) => {
      const turned = does.transposes && request.state ? { ...request, state: transposed(request.state) } : request;
      const result = all[op](read(request.network), turned);
      const answer = does.transposes && op !== "energy" ? transposed(result) : result;
      return JSON.parse(JSON.stringify(answer), (_, value) =>
        typeof value === "number" && does.answer ? does.answer(value, request) : value,
      );
    },
  ]);
  return { name: "textbook", protocol: 2, accepts: { maxCities: 6 }, ...hello, ...Object.fromEntries(served) };
}

/** `does` for a program that uses other values for some of the parameters. */
export const withParameters = (change) => ({
  network: ({ parameters }) => ({ parameters: { ...parameters, ...change(parameters) } }),
});
