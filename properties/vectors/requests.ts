// The requests of vectors, drawn so that they are the same bytes on every machine.
import type { PaperOp } from "../../protocol/operations.js";
import type { Precision } from "../claim.js";
import { trapRadius } from "../compare/end-of-run.js";
import { floatNetwork } from "../compare/float-network.js";
import type { Draws } from "../generators/draws.js";
import { representable } from "../generators/draws.js";
import { arrangement, drawKeys, stateOf } from "../generators/states.js";
import { grid, mapGrid } from "../grid.js";
import type { InputConstraints } from "../mutants/mutant.js";
import type { PaperRequest } from "./vector.js";

// The claims' generators use Math.hypot and **, whose last bit is the engine's choice. These use only what IEEE 754
// fixes: the four operations and the square root.

type Network = Extract<PaperRequest, { op: "step" }>["network"];

const SIZES: Partial<Record<PaperOp, readonly number[]>> = {
  parameters: [3, 4, 5, 6, 8],
  weights: [3, 3, 4, 4, 4],
  swap: [4],
  twoOpt: [5, 6, 7, 8, 9, 10, 12],
};

export function drawRequest(
  draw: Draws,
  op: PaperOp,
  precision: Precision,
  constraints: InputConstraints = {},
): PaperRequest {
  const n = draw.pick(constraints.cities ?? SIZES[op] ?? [3, 4, 4, 5, 5, 6]);
  if (op === "twoOpt") {
    // Eighths: every sum is exact, and every gain is far above rounding, in either precision.
    const unit = draw.pick([1, 8]);
    const distances = mapGrid(draw.pick([planar, planar, unrelated])(draw, n), (d) => Math.round(d) / unit);
    return { op, distances, tour: draw.shuffled([...distances.keys()]) };
  }
  const fit = (value: number): number => representable(value, precision);
  const chains = op === "swap" ? 2 : draw.pick([0, draw.whole(1, Math.floor(n / 2))]);
  const Cs = op === "settle" ? [0.0625, 0.1, 0.5, 1] : [1e-10, 1e-5, 1e-5, 0.01, 0.1, 1, 1, 10, 1e4];
  const network: Network = {
    distances: mapGrid(op === "swap" ? nearTie(draw) : drawDistances(draw, n), fit),
    chains,
    C: fit(draw.pick(Cs)),
    ...(constraints.explicit && explicitParameters(draw)),
  };
  if (op === "settle") return { op, network, state: drawStart(draw, network, constraints) };
  if (op !== "field" && op !== "energy" && op !== "step") return { op, network };

  const outputs = [
    () => draw.whole(0, 1000) / 1000,
    () => draw.whole(1, 400) / 1000,
    () => draw.pick([0, 0, 1, draw.whole(1, 15) / 16]),
    () => Number(draw.whole(1, n) === 1),
  ];
  const state = mapGrid(grid(n, n - chains, draw.pick(outputs)), fit);
  if (op !== "step") return { op, network, state };
  // Mostly so short that outputs stay off the border, where errors would hide.
  const dt = network.C > 1 ? draw.pick([1e-7, 1e-6]) : draw.pick([0.01, 0.001, 0.0001]);
  return { op, network, state, dt: fit(dt), u0: fit(draw.pick([0.3, 0.3, 0.02, 1])) };
}

function planar(draw: Draws, n: number): number[][] {
  const points = grid(n, 2, () => draw.whole(0, 99));
  return grid(n, n, (x, y) => {
    const [dx, dy] = points[x].map((value, axis) => value - points[y][axis]);
    return Math.sqrt(dx * dx + dy * dy);
  });
}

function unrelated(draw: Draws, n: number, least = 1, most = 99): number[][] {
  const upper = grid(n, n, () => draw.whole(least, most));
  return grid(n, n, (x, y) => (x === y ? 0 : upper[Math.min(x, y)][Math.max(x, y)]));
}

function drawDistances(draw: Draws, n: number): number[][] {
  const kinds = [
    () => planar(draw, n),
    () => mapGrid(planar(draw, n), Math.round),
    () => mapGrid(planar(draw, n), (d) => Math.round(d) / 100),
    () => unrelated(draw, n),
    () => unrelated(draw, n, 0, 3),
    () => mapGrid(unrelated(draw, n), (d) => d * 1e9),
    () => mapGrid(unrelated(draw, n), (d) => d / 1e9),
    () => mapGrid(unrelated(draw, n), (d, x, y) => (x === y ? 9999 : d)),
  ];
  return draw.pick(kinds)();
}

/** Four cities whose two reconnections differ by anything from much to nothing. */
function nearTie(draw: Draws): number[][] {
  const d = unrelated(draw, 4, 30, 59);
  const gain = draw.pick([1, -1]) * draw.pick([0, 0, 1e-8, 1e-7, 1e-6, 1e-3, 0.125, 0.25, 0.5]);
  const d02 = draw.pick([d[0][2], ...[0, 0].map(() => d[1][2] + d[0][3] - d[1][3] - gain)]);
  return mapGrid(d, (old, x, y) => (x + y === 2 && x !== y ? d02 : old));
}

function explicitParameters(draw: Draws): Pick<Network, "C" | "parameters"> {
  const hopfieldAndTank = [500, 500, 200, 500, 15];
  const [A, B, C, D, nPrime] = draw.pick([hopfieldAndTank, hopfieldAndTank.map((most) => draw.whole(2, most))]);
  return { C, parameters: { A, B, D, nPrime } };
}

function drawStart(draw: Draws, network: Network, { start }: InputConstraints): number[][] {
  const n = network.distances.length;
  const m = n - network.chains;
  if (start === "anywhere") return grid(n, m, () => draw.whole(1, 511) / 1024);
  if (start === "even") return grid(n, 1, () => draw.whole(1, 7) / 16).map(([v]) => Array(m).fill(v));
  const radius = trapRadius(floatNetwork(network));
  let offset = 1;
  while (offset > radius) offset /= 2;
  return mapGrid(stateOf(arrangement(network, drawKeys(draw, network))), (v) => Math.abs(v - offset));
}
