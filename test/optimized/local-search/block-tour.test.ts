import { expect, it, vi } from "vitest";
import { BlockTour } from "../../../optimized/local-search/block-tour.js";
import { seededRandom } from "../../../optimized/numerics/random.js";
import { below, range, shuffled } from "../../support/tour-cases.js";

it.each([4, 50, 99, 150, 400])("follows a plain array of %d cities through reversals of any length", (n) => {
  const random = seededRandom(n);
  let model = shuffled(n, random);
  const tour = new BlockTour(Int32Array.from(model));
  for (let move = 0; move < 300; move++) {
    const turn = below(random, n);
    model = [...model.slice(turn), ...model.slice(0, turn)];
    const last = 1 + below(random, n - 1);
    tour.reverse(model[0], model[1], model[last]);
    model = model.toSpliced(1, last, ...model.slice(1, last + 1).reverse());
    const forwards = tour.beside(model[0], true) === model[1];
    const agrees = model.every((city, i) => {
      const next = model[(i + 1) % n];
      const span = forwards ? tour.span(model[0], city) : tour.span(city, model[0]);
      return tour.beside(city, forwards) === next && tour.beside(next, !forwards) === city && span === i;
    });
    expect(agrees).toBe(true);
  }
  const array = [...tour.toArray()];
  expect(array.map((city) => tour.beside(city, true))).toEqual([...array.slice(1), array[0]]);
});

it("reverses a long path by blocks, and seldom lays its cities out afresh", () => {
  const tour = new BlockTour(Int32Array.from(range(2500)));
  const [byCities, afresh] = ["reverseCities", "layOut"].map((method) => vi.spyOn(tour as never, method));
  const reverse = (from, length) => {
    const order = tour.toArray();
    tour.reverse(order[from], order[from + 1], order[(from + length) % 2500]);
  };
  for (const k of range(50)) reverse(37 * k, 49 + 13 * k);
  expect(byCities).not.toHaveBeenCalled();
  expect(afresh.mock.calls.length).toBeLessThan(3);
  for (const length of [48, 2500 - 48]) reverse(5, length);
  expect(byCities.mock.calls.map((call) => call[2])).toEqual([48, 48]);
});
