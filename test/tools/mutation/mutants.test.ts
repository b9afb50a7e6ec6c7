import { describe, expect, it } from "vitest";
import { sampleOf } from "../../../tools/mutation/mutants.js";
import { mutant } from "./examples.js";

describe("a sample of mutants", () => {
  const all = Array.from({ length: 1000 }, (_, line) => mutant("", line));
  const lines = (mutants) => mutants.map(({ location }) => location.start.line);

  it("has the size asked for, comes from all over the source, and holds every smaller sample", () => {
    const [small, large] = [20, 200].map((size) => lines(sampleOf(all, size, 1)));
    expect(large).toHaveLength(200);
    expect(large).toEqual(expect.arrayContaining(small));
    expect(Math.abs(large.filter((line) => line < 500).length - 100)).toBeLessThan(20);
    expect(sampleOf(all, 5000, 1)).toEqual(all);
  });

  it("is another for another seed", () => {
    expect(sampleOf(all, 20, 2)).not.toEqual(sampleOf(all, 20, 1));
  });

  it("stays the same when the code moves down the file", () => {
    const moved = all.map((_, line) => mutant("", line + 7));
    expect(lines(sampleOf(moved, 20, 1))).toEqual(lines(sampleOf(all, 20, 1)).map((line) => line + 7));
  });
});
