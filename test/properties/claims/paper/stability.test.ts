import { describe, expect, it } from "vitest";
import { surelyStablePoints } from "../../../../properties/claims/paper/stability.js";

describe("points that are surely stable", () => {
  const found = (origin, rivalry, error) =>
    surelyStablePoints({
      origin,
      columns: [
        [-1, -rivalry],
        [-rivalry, -1],
      ],
      error,
    });

  it("are the vertices and edge points at which every field is beyond doubt", () => {
    expect(found([2, 2], 3, 0.1)).toEqual([
      [0, 1],
      [1, 0],
    ]);
    expect(found([2, 2], 3, 1)).toEqual([]);
    expect(found([0.5, 0.5], 3, 0.1)).toEqual([
      [0.5, 0],
      [0, 0.5],
    ]);
    expect(found([0.5, 3], 0.25, 0.1)).toEqual([[0.25, 1]]);
  });

  it("leave out an edge point whose own place is too doubtful", () => {
    // The rival's field is −1 there, give or take the error and three times twice the error.
    expect(found([0.5, 0.5], 3, 0.14)).toHaveLength(2);
    expect(found([0.5, 0.5], 3, 0.15)).toEqual([]);
    expect([0.125, 0.875].map((pull) => found([pull, -9], 0, 0.125))).toEqual([[], []]);
  });
});

it("a point inside an edge is stable where the field vanishes, if the others are held by more than its doubt", () => {
  const found = (held) =>
    surelyStablePoints({
      origin: [1, held],
      columns: [
        [-4, -4],
        [-9, 0],
      ],
      error: 0.1,
    });
  // The second field there is held − 1, and must be below −(0.1 + 0.05·4).
  expect(found(0.69)).toContainEqual([0.25, 0]);
  expect(found(0.71)).not.toContainEqual([0.25, 0]);
});
