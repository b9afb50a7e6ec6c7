import { expect, it } from "vitest";
import { vertex } from "../../../properties/audit/points.js";
import { auditSumToOne, isLocalMinimum, sumToOneNetwork } from "../../../properties/audit/sum-to-one.js";
import { drawsFrom } from "../../../properties/generators/draws.js";
import { grid, mapGrid } from "../../../properties/grid.js";
import { denseState, planeDistances, sumsOf, wholeDistances } from "./examples.js";

function energy(d, { A, B, C, D, F }, v) {
  const { rows, columns, length, count, between } = sumsOf(d, v);
  return (A * rows + B * columns + C * (count - d.length) ** 2 + F * between) / 2 + D * length;
}

/** Whether a short move of one neuron, or of two, lowers the energy. It knows nothing but the energy's definition. */
function hasWayDown(d, parameters, v) {
  const n = d.length;
  const moves = grid(n, n, (x, i) => [1, -1].map((sign) => ({ x, i, by: sign / 4096 })))
    .flat(2)
    .filter(({ x, i, by }) => v[x][i] + by >= 0 && v[x][i] + by <= 1);
  const moved = (state, { x, i, by }) => state.with(x, state[x].with(i, state[x][i] + by));
  const isLower = (state) => energy(d, parameters, state) < energy(d, parameters, v) - 1e-11;
  return moves.some((p, k) => isLower(moved(v, p)) || moves.slice(0, k).some((q) => isLower(moved(moved(v, p), q))));
}

/** Where the energy's own definition leads downhill from a state, one neuron at a time. */
function descended(d, parameters, start) {
  const v = mapGrid(start, (output) => output);
  const along = (x, i, output) => energy(d, parameters, v.with(x, v[x].with(i, output)));
  for (let [sweep, moved] = [0, true]; moved && sweep < 300; sweep++) {
    moved = false;
    mapGrid(v, (output, x, i) => {
      // The energy is a parabola in one output.
      const [low, middle, high] = [0, 0.5, 1].map((at) => along(x, i, at));
      const bend = 4 * (low + high - 2 * middle);
      const next = Math.min(1, Math.max(0, 0.5 - (high - low) / bend));
      moved ||= Math.abs(next - output) > 1e-9;
      v[x][i] = next;
    });
  }
  return v;
}

function permutations(n) {
  return n === 1
    ? [[0]]
    : permutations(n - 1).flatMap((rest) => grid(1, n, (_, at) => rest.toSpliced(at, 0, n - 1))[0]);
}

const smallParameters = (draw) => ({
  A: draw.whole(0, 6),
  B: draw.whole(0, 6),
  C: draw.pick([0, 0, 1, 4]),
  D: draw.pick([0, 0.25, 0.5, 1]),
  F: draw.whole(0, 8),
});

it("With sums to one, all tours are proved stable just when no tour has a way down, and each witness has none", () => {
  const draw = drawsFrom(1);
  const seen = { proved: 0, refuted: 0, witnesses: 0 };
  for (let k = 0; k < 120; k++) {
    const n = draw.pick([3, 3, 4]);
    const [d, parameters] = [wholeDistances(draw, n), smallParameters(draw)];
    const [all, only] = auditSumToOne(d, parameters, 1);
    const tours = permutations(n).filter(([first]) => first === 0);
    const isShaky = tours.some((tour) =>
      hasWayDown(
        d,
        parameters,
        grid(n, n, (x, i) => Number(tour[i] === x)),
      ),
    );
    expect(all.status, JSON.stringify({ d, parameters })).toBe(isShaky ? "refuted" : "proved");
    seen[all.status]++;
    if (only.status !== "refuted") continue;
    const v = denseState(n, only.witness);
    const { rows, columns, between } = sumsOf(d, v);
    expect(hasWayDown(d, parameters, v), JSON.stringify({ d, parameters })).toBe(false);
    expect(rows + columns + between).toBeGreaterThan(0);
    seen.witnesses++;
  }
  expect(Math.min(...Object.values(seen))).toBeGreaterThan(30);
});

it("The exact check of a local minimum agrees with the energy's definition at every vertex of three cities", () => {
  const draw = drawsFrom(2);
  let stable = 0;
  for (let k = 0; k < 8; k++) {
    const [d, parameters] = [wholeDistances(draw, 3), smallParameters(draw)];
    const network = sumToOneNetwork(d, parameters);
    for (let bits = 0; bits < 512; bits++) {
      const point = vertex(grid(3, 3, (x, i) => ((bits >> (3 * x + i)) & 1 ? [{ x, i }] : [])).flat(2));
      const isMinimum = isLocalMinimum(network, point);
      expect(isMinimum, JSON.stringify({ d, parameters, bits })).toBe(!hasWayDown(d, parameters, denseState(3, point)));
      stable += Number(isMinimum);
    }
  }
  expect(stable).toBeGreaterThan(20);
});

it("Just inside the inequalities of Theorem E, every descent ends on a tour", () => {
  const draw = drawsFrom(3);
  for (let k = 0; k < 40; k++) {
    const n = draw.whole(3, 5);
    const d = draw.pick([wholeDistances, planeDistances])(draw, n);
    const [A, B, C] = [1, 0.6 + draw.real(), draw.pick([0, 0, 0.1, 1, 10])];
    const [least, most] = [Math.min(A, B), Math.max(A, B)];
    const F = most + draw.pick([0.02, draw.real(), 0.98]) * (2 * least - most);
    const room = least - F / 2;
    const limit = room / (2 * (Math.max(...d.flat()) || 1) * (1 + (A - F / 2) / (A + B - F)));
    const parameters = { A, B, C, D: 0.999 * limit, F };
    expect(auditSumToOne(d, parameters, 1).map(({ status }) => status)).toEqual(["proved", "proved"]);
    for (let start = 0; start < 6; start++) {
      const height = draw.pick([1, 2 / n]);
      const end = descended(
        d,
        parameters,
        grid(n, n, () => draw.pick([Number(draw.real() < 1 / n), height * draw.real()])),
      );
      const { rows, columns, between } = sumsOf(d, end);
      // A descent by single neurons can stop where only a move of two goes down.
      expect(rows + columns + between < 1e-9 || hasWayDown(d, parameters, end), JSON.stringify({ d, parameters })).toBe(
        true,
      );
    }
  }
});

it("Outside the inequalities of Theorem E, the audit finds a witness or names the one that fails", () => {
  const d = planeDistances(drawsFrom(4), 7);
  const reasonFor = (changed) => auditSumToOne(d, { A: 10, B: 10, C: 0, D: 0.1, F: 11, ...changed }, 1)[1].reason;
  expect(reasonFor({})).toBe("The inequalities of Theorem E hold.");
  expect(reasonFor({ F: 8 })).toMatch(/needs F > max\(A, B\)/);
  expect(reasonFor({ F: 21 })).toMatch(/is stable, and is no tour/);
  expect(reasonFor({ D: 2 })).toMatch(/is no tour|needs .* < min\(A, B\) − F\/2/);
  expect(reasonFor({ F: 0 })).toMatch(/is stable, and is no tour/);
});
