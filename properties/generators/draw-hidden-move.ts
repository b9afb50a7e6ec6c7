import type { Edge } from "../../model/instance.js";
import type { Matrix, Tour } from "../../model/network.js";
import { isAmong, linksOf } from "../../reference/paper/tours.js";
import { grid } from "../grid.js";
import type { Draws } from "./draws.js";

/**
 * Distances under which the tour has a move that gains, at the edge of 3-opt's neighbourhood: mostly t5 is the last of
 * t4's ten nearest, or ties for that place. Random distances hardly ever make a search look so far.
 */
export function drawHiddenMove(draw: Draws, tour: Tour): Matrix {
  const links = linksOf(tour);
  const cuts = draw.shuffled([...tour.keys()]).slice(0, 3);
  const [a, b, c, d, e, f] = links.filter((_, i) => cuts.includes(i)).flat();
  // The four reconnections that change all three links.
  const move = draw.pick([
    [a, b, e, f, c, d],
    [a, b, e, f, d, c],
    [a, b, d, c, f, e],
    [a, b, f, e, c, d],
  ]);
  const [t1, t2, t3, t4, t5, t6] = move;
  const others = tour.filter((city) => !move.includes(city));
  const crowd = (city: number, size: number): Edge[] =>
    draw
      .shuffled(others)
      .slice(0, size)
      .map((other) => [city, other]);

  // Only t2–t3 is shorter than a cut link, so the move begins at t1, or backwards at t4. Crowds fill the lists.
  const lengths: [readonly Edge[], number][] = [
    [cuts.map((i) => links[i]), 10],
    [links, 0],
    [[[t2, t3]], 1],
    [
      [
        [t4, t5],
        [t6, t1],
      ],
      12,
    ],
    [[...crowd(t4, draw.pick([7, 7, 7, 8])), ...crowd(t1, 9)], draw.pick([11, 11, 12])],
    [[...crowd(t2, 10), ...crowd(t3, 10)], draw.pick([0, 100, 100])],
  ];
  const apart = (x: number, y: number): number => lengths.find(([pairs]) => isAmong([x, y], pairs))?.[1] ?? 100;
  return grid(tour.length, tour.length, (x, y) => (x === y ? 0 : apart(x, y)));
}
