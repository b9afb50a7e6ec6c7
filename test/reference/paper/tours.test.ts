import { describe, expect, it } from "vitest";
import { chainsOf, isAmong, linksOf, linksWithin } from "../../../reference/paper/tours.js";

describe("links and chains", () => {
  it("closes a tour but not a chain", () => {
    expect(linksOf([2, 0, 1]).join(" ")).toBe("2,0 0,1 1,2");
    expect(linksWithin([3, 2, 0, 1]).join(" ")).toBe("3,2 2,0 0,1");
  });

  it("finds a link either way round, and by both its cities", () => {
    const found = [
      [0, 1],
      [1, 0],
      [0, 2],
      [2, 0],
      [1, 2],
      [2, 1],
    ].map((link) =>
      isAmong(link, [
        [0, 1],
        [3, 4],
      ]),
    );
    expect(found).toEqual([true, true, false, false, false, false]);
  });

  it("lists chains from their lower ends, and cycles last", () => {
    expect(
      chainsOf(6, [
        [5, 0],
        [0, 3],
        [4, 1],
      ]),
    ).toEqual([[1, 4], [2], [3, 0, 5]]);
    expect(
      chainsOf(4, [
        [0, 1],
        [1, 2],
        [2, 0],
      ]),
    ).toEqual([[3], [0, 1, 2]]);
  });
});
