import type { FloatNetwork } from "../bounds/float-network.js";
import type { Draws } from "../generators/draws.js";
import type { Candidate } from "./candidate.js";
import { pieceOf } from "./points.js";

/** The two families of docs/how-to/choose-parameters.md that are stable under the paper's own parameters, each in a random order. */
export function flatValleys(network: FloatNetwork, draw: Draws): Candidate[] {
  const pieces = draw.shuffled([...network.d.keys()].filter((x) => pieceOf(network, x) === x));
  return [...sharedPositions(pieces), ...echoes(network, pieces, draw)];
}

/** Every other position is empty, and the rest hold one piece fully and one partly. */
function sharedPositions(pieces: readonly number[]): Candidate[] {
  if (pieces.length % 2 === 1) return [];
  const half = (parity: number): Candidate["on"] =>
    pieces.flatMap((x, i) => (i % 2 === parity ? { x, i: i - parity } : []));
  return [{ on: half(0), inside: half(1) }];
}

/** Some pieces are left out. Each gap lies within a closest pair, and partly holds the first of the pair again. */
function echoes(network: FloatNetwork, pieces: readonly number[], draw: Draws): Candidate[] {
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
