import type { Decimal } from "decimal.js";
import type { Matrix } from "../../model/network.js";
import { ZERO } from "../../reference/arithmetic.js";
import { instability } from "../../reference/extensions/sparse-stability.js";
import type { ExactNetwork } from "../../reference/paper/parameters.js";
import type { Verdict } from "./points.js";
import { pieceOf, tourFrom } from "./points.js";

/** The neurons that may be examined, over all the tours tried, when both margins are exactly 0. */
const TIE_BUDGET = 400_000;

/** The load on a neuron in the second position of any tour that starts so. */
interface Load {
  readonly load: Decimal;
  readonly first: readonly number[];
}

/** Whether every tour is stable: Theorem A of docs/theory/stability.md. `distances` serves only to rank neighbours. */
export function toursAreStable(network: ExactNetwork, distances: Matrix): Verdict {
  const { n, m, K, d, couple } = network;
  const { A, B, C, D, bias } = network.scaled;
  const drive = bias.minus(C.times(m));
  const cities = [...Array(n).keys()];
  const apart = (x: number, y: number): boolean => pieceOf(network, x) !== pieceOf(network, y);
  const ranked = cities.map((x) => cities.filter((y) => apart(x, y)).sort((y, z) => distances[x][y] - distances[x][z]));
  /** x entered after a tour has left a, and left for c. With two positions, a and c are the ends of one piece. */
  const between = (x: number, choose: (neighbours: number[]) => number[]): Load[] =>
    choose(ranked[x]).flatMap((a) =>
      (m === 2 ? [couple(a)] : choose(ranked[couple(x)]).filter((c) => apart(a, c))).map((c) => ({
        load: D.times(d(a, x).plus(d(couple(x), c))),
        first: [couple(a), x, c].slice(0, m),
      })),
    );

  // A piece has at most two ends, so the best two neighbours of different pieces are among each side's best three.
  const on = cities.flatMap((x) => between(x, (neighbours) => neighbours.slice(-3)));
  const turned = cities
    .slice(0, 2 * K)
    .flatMap((x) => between(x, (neighbours) => neighbours.slice(0, 3)))
    .map(({ load, first }) => ({ load: load.plus(B), first: first.with(1, couple(first[1])) }));
  const repeated = cities.map((x): Load => {
    const [nearest] = ranked[couple(x)];
    const own = K > 0 && x === couple(x) ? A.times(2) : A;
    const other = cities.find((y) => apart(y, x) && apart(y, nearest));
    const link = other === undefined ? ZERO : D.times(d(couple(x), nearest));
    return { load: own.plus(B).plus(link), first: other === undefined ? [x] : [x, other, nearest] };
  });
  const heaviest = on.reduce((a, b) => (b.load.gt(a.load) ? b : a));
  const lightest = [...turned, ...repeated].reduce((a, b) => (b.load.lt(a.load) ? b : a));

  if (heaviest.load.gt(drive)) {
    const reason = "Two links of this tour are so long that the neuron between them switches off.";
    return unstableTour(network, heaviest.first, reason);
  }
  if (lightest.load.lt(drive)) {
    const reason = "The penalties are too weak to keep one more neuron from switching on in this tour.";
    return unstableTour(network, lightest.first, reason);
  }
  const reason = "Even between its worst neighbours, no neuron of a tour is driven inward (Theorem A).";
  if (heaviest.load.lt(drive) || lightest.load.gt(drive)) return { status: "proved", reason };

  let budget = TIE_BUDGET;
  for (const x of new Set(on.filter(({ load }) => load.eq(drive)).map(({ first }) => first[1]))) {
    for (const { first } of between(x, (neighbours) => neighbours).filter(({ load }) => load.eq(drive))) {
      for (const start of continuations(network, first)) {
        budget -= n * m;
        if (instability(network, tourFrom(network, start))) {
          return unstableTour(network, start, "Two rival neurons of this tour have no field at all.");
        }
        if (budget < 0) return { status: "undecided", reason: "Both margins are exactly 0, in too many tours to try." };
      }
    }
  }
  return { status: "proved", reason };
}

/** The tour that starts with the given cities, and the way down from it that the reference finds. */
function unstableTour(network: ExactNetwork, first: readonly number[], reason: string): Verdict {
  const witness = tourFrom(network, first);
  const descent = instability(network, witness);
  if (descent === undefined) throw new Error("the reference finds the audit's unstable tour stable");
  return { status: "refuted", reason, witness, descent };
}

/** Every way to choose the neighbours of one more position: the fourth and fifth entry, or the fourth and sixth. */
function* continuations(network: ExactNetwork, first: readonly number[]): Generator<readonly number[]> {
  const unused = (start: readonly number[]): number[] =>
    [...Array(network.n).keys()].filter((x) => start.every((y) => pieceOf(network, x) !== pieceOf(network, y)));
  yield first;
  for (const r of unused(first)) {
    yield [...first, r];
    for (const s of unused([...first, r])) {
      yield [...first, r, s];
      for (const filler of unused([...first, r, s]).slice(0, 1)) yield [...first, r, filler, s];
    }
  }
}
