import { expect, it } from "vitest";
import { furthest, greatest, grid, total, totalOver } from "../../properties/grid.js";

it.each([(x, i) => 10 * x + i, (x, i) => `${x}${i}`])("a grid asks for each entry once, in order", (entry) => {
  const asked = [];
  const made = grid(2, 2, (x, i) => asked.push([x, i]) && entry(x, i));
  expect(made).toEqual([0, 1].map((x) => [entry(x, 0), entry(x, 1)]));
  expect(asked.join(" ")).toBe("0,0 0,1 1,0 1,1");
});

it("a grid without columns has empty rows", () => {
  expect(grid(2, 0, () => 1)).toEqual([[], []]);
});

it("sums and extremes take in every entry, and a NaN spoils them", () => {
  const matrix = grid(2, 2, (x, i) => -1 - 2 * x - i);
  expect([total(matrix[1]), totalOver(matrix, (v, x, i) => v * (x + 2 * i)), greatest(matrix)]).toEqual([-7, -19, -1]);
  expect(
    furthest(
      matrix,
      grid(2, 2, () => 1),
    ),
  ).toBe(5);
  expect(furthest(matrix, matrix.with(0, [Number.NaN, 0]))).toBeNaN();
});
