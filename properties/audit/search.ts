/**
 * The search for a stable point that is no tour. It proposes faces of the cube in doubles, by three methods, and the
 * reference checks each proposal exactly.
 */

import { HopfieldError } from "../../model/errors.js";
import type { State } from "../../model/network.js";
import { settle } from "../../optimized/network/api.js";
import type { RunView } from "../../optimized/network/run.js";
import type { Neuron, SparsePoint } from "../../reference/extensions/sparse-stability.js";
import type { FloatNetwork } from "../compare/float-network.js";
import { type Draws, drawsFrom } from "../generators/draws.js";
import { grid } from "../grid.js";
import { type Face, isSpurious, pieceOf, restingPoint } from "./points.js";

/** The rounds of each kind of search are these many neurons' worth, within 1 and `MAX_ROUNDS`. */
const NEURON_BUDGET = 300_000;
const MAX_ROUNDS = 200;
/** A run of the network costs this many rounds of the others. */
const RUN_COST = 40;
/** The exact check is slow on a state with more active neurons than this for each city. */
const MAX_ACTIVE = 12;

export interface Search {
  readonly seed: number;
  /** Leave out the vertices and edges, which a theorem has ruled out. */
  readonly facesOnly: boolean;
}

/** A stable point that is no tour, checked by the reference, if the search meets one. */
export function findSpurious(network: FloatNetwork, { seed, facesOnly }: Search): SparsePoint | undefined {
  for (const { on, inside } of candidates(network, drawsFrom(seed), facesOnly)) {
    if (network.n > 100 && on.length + inside.length > MAX_ACTIVE * network.n) continue;
    const point = restingPoint(network.exact, on, inside);
    if (isSpurious(network.exact, point)) return point;
  }
  return undefined;
}

function* candidates(network: FloatNetwork, draw: Draws, facesOnly: boolean): Generator<Face> {
  const { n, m } = network;
  const rounds = Math.min(MAX_ROUNDS, Math.ceil(NEURON_BUDGET / (n * m)));
  for (let round = 0; round < rounds && !facesOnly; round++) {
    // A city for each position: all different, or drawn freely, with some positions left empty.
    const cities = round % 2 === 0 ? draw.shuffled([...Array(n).keys()]) : network.d.map(() => draw.whole(0, n - 1));
    const start = cities.slice(0, m).map((x, i) => ({ x, i }));
    yield* descendVertices(network, draw.shuffled(start).slice(draw.pick([1, draw.whole(0, m)])));
  }
  for (let round = 0; round < rounds; round++) yield* flatValleys(network, draw);
  for (let run = 1; run * RUN_COST <= rounds; run++) yield descendNetwork(network, draw);
}

/** Walks downhill from vertex to vertex, in doubles, and names the vertex and the edges at which it stops. */
function descendVertices(network: FloatNetwork, start: readonly Neuron[]): Face[] {
  const { n, m, A, B, C, D, K, bias, d, couple } = network;
  const load = new Float64Array(n * m);
  const isOn = new Uint8Array(n * m);
  const on = new Set<number>();
  const neuron = (k: number): Neuron => ({ x: k % n, i: Math.floor(k / n) });
  const flip = (k: number): void => {
    const { x, i } = neuron(k);
    const sign = on.delete(k) ? -1 : 1;
    if (sign > 0) on.add(k);
    isOn[k] ^= 1;
    for (let j = 0; j < m; j++) {
      if (j === i) continue;
      load[j * n + x] += sign * A;
      if (K > 0) load[j * n + couple(x)] += sign * A;
    }
    for (let y = 0; y < n; y++) {
      if (y !== x) load[i * n + y] += sign * B;
      load[((i + 1) % m) * n + y] += sign * D * d[couple(x)][y];
      load[((i + m - 1) % m) * n + y] += sign * D * d[x][couple(y)];
    }
  };
  const lightestOff = (): number => {
    let [best, least] = [-1, Infinity];
    for (let k = 0; k < load.length; k++) if (load[k] < least && !isOn[k]) [best, least] = [k, load[k]];
    return best;
  };
  const heaviestOn = (): number => [...on].reduce((best, k) => (best < 0 || load[k] > load[best] ? k : best), -1);

  for (const { x, i } of start) flip(i * n + x);
  for (let moves = 0; moves < 4 * n + 100; moves++) {
    const drive = bias - C * on.size;
    const [p, q] = [heaviestOn(), lightestOff()];
    if (load[p] >= drive + C) flip(p);
    else if (load[q] <= drive - C) flip(q);
    else if (p < 0) break;
    else {
      flip(p);
      const better = lightestOff();
      const gains = load[better] < load[p];
      flip(gains ? better : p);
      if (!gains) break;
    }
  }
  const [p, q] = [heaviestOn(), lightestOff()];
  const ones = (except: number): Neuron[] => [...on].filter((k) => k !== except).map(neuron);
  const edges = [p, q].filter((k) => k >= 0).map((k) => ({ on: ones(k), inside: [neuron(k)] }));
  return [{ on: ones(-1), inside: [] }, ...edges];
}

/** The two kinds of flat valley of docs/theory/stability.md, which are stable under the paper's own parameters, each in a random order. */
function flatValleys(network: FloatNetwork, draw: Draws): Face[] {
  const pieces = draw.shuffled([...network.d.keys()].filter((x) => pieceOf(network, x) === x));
  return [...sharedPositions(pieces), ...repeatedCities(network, pieces, draw)];
}

/** Every other position is empty, and the rest hold one piece fully and one partly. */
function sharedPositions(pieces: readonly number[]): Face[] {
  if (pieces.length % 2 === 1) return [];
  const half = (parity: number): Face["on"] => pieces.flatMap((x, i) => (i % 2 === parity ? { x, i: i - parity } : []));
  return [{ on: half(0), inside: half(1) }];
}

/** Some pieces are left out. Each gap lies within a closest pair, and partly holds the first of the pair again. */
function repeatedCities(network: FloatNetwork, pieces: readonly number[], draw: Draws): Face[] {
  const { m, d, dL, couple } = network;
  const free = new Set(pieces);
  const pairs: number[][] = [];
  for (const x of pieces) {
    const y = free.has(x) ? [...free].find((other) => other !== x && d[couple(x)][other] === dL) : undefined;
    if (y === undefined || 3 * (pairs.length + 1) > m) continue;
    pairs.push([x, y]);
    free.delete(x);
    free.delete(y);
  }
  if (pairs.length < 2) return [];
  const gaps = draw.pick([pairs.length, draw.whole(2, pairs.length)]);
  const rest = [...free, ...pairs.slice(gaps).flat()].slice(gaps);
  const entries = [...pairs.slice(0, gaps).flatMap(([x, y]) => [x, x, y]), ...rest].map((x, i) => ({ x, i }));
  const isGap = ({ i }: { i: number }): boolean => i < 3 * gaps && i % 3 === 1;
  return [{ on: entries.filter((entry) => !isGap(entry)), inside: entries.filter(isGap) }];
}

const MAX_STEPS = 600;
/** An output this near to 0 or 1 is taken to be on its way there. */
const NEAR = 1e-6;

/** Runs the optimised network from a random state, and names the face on which it ends or is stopped. */
function descendNetwork({ n, m, K, A, B, C, D, nPrime, d }: FloatNetwork, draw: Draws): Face {
  const height = draw.pick([1, 2 / n]);
  let end: State = grid(n, m, () => height * draw.real());
  const observe = (view: RunView): void => {
    if (view.step < MAX_STEPS) return;
    end = view.state();
    throw new HopfieldError("not-settled", "the search has no more steps for this run");
  };
  try {
    end = settle({ distances: d, chains: K, C, parameters: { A, B, D, nPrime } }, end, { observe }).state;
  } catch (error) {
    if (!(error instanceof HopfieldError)) throw error;
  }
  const where = (holds: (v: number) => boolean): Face["on"] =>
    end.flatMap((row, x) => row.flatMap((v, i) => (holds(v) ? { x, i } : [])));
  return { on: where((v) => v >= 1 - NEAR), inside: where((v) => v > NEAR && v < 1 - NEAR) };
}
