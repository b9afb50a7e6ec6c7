import { expect, it } from "vitest";
import { WorkingTour } from "../../../optimized/local-search/working-tour.js";
import { holds, linksOf, range } from "../../support/tour-cases.js";

const onLine = (count) => ({ distance: (a, b) => Math.abs(a - b), count });
const woken = (tour, count) => range(count).map(() => tour.take());

it("hands out each woken city once, the longest waiting first, round and round", () => {
  const tour = new WorkingTour(onLine(4), Int32Array.from(range(4)));
  for (const cities of [
    [2, 0, 3],
    [1, 3, 0],
    [3, 2, 1],
  ]) {
    for (const city of [...cities, ...cities]) tour.wake(city);
    expect(woken(tour, 4)).toEqual([...cities, -1]);
  }
});

it("wakes the ends of a reversal, and keeps changes only if together they gain", () => {
  const tour = new WorkingTour(onLine(6), Int32Array.of(0, 3, 2, 1, 4, 5));
  const isStraight = () => holds([...tour.order.toArray()], linksOf(range(6)));
  tour.reverse(0, 3, 1, 4);
  expect(woken(tour, 5)).toEqual([0, 3, 1, 4, -1]);
  tour.keepIfShorter();
  expect(isStraight()).toBe(true);
  tour.mark();
  tour.reverse(0, 1, 2, 3);
  tour.reverse(1, 3, 4, 5);
  expect(isStraight()).toBe(false);
  tour.keepIfShorter();
  expect(isStraight()).toBe(true);
});
