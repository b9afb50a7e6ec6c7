// Ways of running the paper's network to its end, as programs write them, for `settle`.
import { drawsFrom } from "../../../properties/generators/draws.js";

/** The field of a flat state, in which neuron (x, i) has index i·n + x. It shares no code with the package. */
export function fieldOf({ distances, chains: K, C }, linkWeight = () => 1) {
  const n = distances.length;
  const m = n - K;
  const couple = distances.map((_, x) => (x < 2 * K ? x ^ 1 : x));
  const apart = (x, y) => y !== x && y !== couple[x];
  const others = distances.flatMap((row, x) => row.filter((_, y) => apart(x, y)));
  const dU = others.reduce((a, b) => Math.max(a, b)) || 1;
  const ratio = others.reduce((a, b) => Math.min(a, b)) / dU;
  const [A, B] = K === 0 ? [3 + C - ratio, 3 + C] : [3 + C, 3 + C + ratio];
  const link = Float64Array.from(couple.flatMap((x) => distances[x].map((d, y) => (apart(x, y) ? d / dU : 0))));
  return (v) => {
    const [rows, columns, h] = [new Float64Array(n), new Float64Array(m), new Float64Array(n * m)];
    let total = 0;
    for (let k = 0; k < n * m; k++) {
      if (v[k] === 0) continue;
      const y = k % n;
      const j = (k - y) / n;
      rows[y] += v[k];
      columns[j] += v[k];
      total += v[k];
      const [before, after] = [(j + m - 1) % m, (j + 1) % m];
      const [onBefore, onAfter] = [linkWeight(before, j, m) * v[k], linkWeight(after, j, m) * v[k]];
      for (let x = 0; x < n; x++) {
        h[before * n + x] -= link[x * n + y] * onBefore;
        h[after * n + x] -= link[y * n + x] * onAfter;
      }
    }
    for (let k = 0; k < n * m; k++) {
      const x = k % n;
      const i = (k - x) / n;
      const city = rows[x] - v[k] + (K > 0 ? rows[couple[x]] - v[i * n + couple[x]] : 0);
      h[k] += 3 + C * (m - total) - A * city - B * (columns[i] - v[k]);
    }
    return h;
  };
}

const clamp = (v) => Math.min(1, Math.max(0, v));
const along = (v, h, rate) => v.map((output, k) => clamp(output + rate * h[k]));
/** A rate at which no step raises the energy. */
const stableRate = ({ distances: { length: n }, C }) => 1 / (11 * n + C * n * (n + 3));
const EDGE = 8;

/** Each makes, for a network and its field, the map from one flat state to the next. */
export const INTEGRATORS = {
  "the paper's Euler step of 0.01": (_, field) => (v) => along(v, field(v), 0.01 / 0.6),
  "a stable Euler step": (network, field) => (v) => along(v, field(v), stableRate(network)),
  "Heun's method": (network, field) => (v) => {
    const [h, rate] = [field(v), stableRate(network)];
    const ahead = field(along(v, h, rate));
    return along(
      v,
      h.map((first, k) => (first + ahead[k]) / 2),
      rate,
    );
  },
  "Euler on the potentials of tanh": (network, field) => (v) => {
    const [h, rate] = [field(v), 4 * stableRate(network)];
    const bounded = (u) => Math.min(EDGE, Math.max(-EDGE, u));
    return v.map((output, k) => (1 + Math.tanh(bounded(bounded(Math.atanh(2 * output - 1)) + rate * h[k]))) / 2);
  },
  "one position after another": (network, field) => (start) => {
    const [v, n] = [start.slice(), network.distances.length];
    for (let first = 0; first < v.length; first += n) {
      v.set(along(v, field(v), 1 / (4 * n * (1 + network.C))).subarray(first, first + n), first);
    }
    return v;
  },
};

/** A `settle` that steps until nothing moves. With `nudge`, it shakes a run that has not ended on a tour, and goes on. */
export function settleBy(integrator, { nudge = false, fieldFor = fieldOf, maxSteps = 10_000 } = {}) {
  return ({ network, state }) => {
    const [n, m] = [state.length, state[0].length];
    const next = integrator(network, fieldFor(network));
    const noise = drawsFrom(1);
    let v = Float64Array.from({ length: n * m }, (_, k) => state[k % n][Math.floor(k / n)]);
    for (let shakes = 0; shakes < 6; shakes++) {
      if (shakes > 0) v = v.map((output) => output + 1e-2 * (noise.real() - output));
      for (let [step, moved] = [0, true]; moved && step < maxSteps; step++) {
        const before = v;
        v = next(before);
        moved = v.some((output, k) => Math.abs(output - before[k]) > 1e-14);
      }
      const isTour =
        v.filter((output) => output > 1 - 1e-4).length === m && v.filter((output) => output > 1e-4).length === m;
      if (isTour || !nudge) break;
    }
    return state.map((row, x) => row.map((_, i) => v[i * n + x]));
  };
}
