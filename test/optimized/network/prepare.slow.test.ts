import { describe, expect, it } from "vitest";
import { prepareNetwork } from "../../../optimized/network/prepare.js";
import { furthest } from "../../../properties/grid.js";
import { after, planarSource } from "./sources.js";

describe("a large network", () => {
  it("finds the JavaScript engine's field past 512 cities, in a workspace of its own that it uses again", () => {
    const source = planarSource(513);
    const prepared = prepareNetwork(source);
    const first = after(0, prepared);
    expect(furthest(first.field, after(0, prepareNetwork(source, { kernel: "js" })).field)).toBeLessThan(1e-12);
    after(1, prepared, 2);
    expect(furthest(after(0, prepared).field, first.field)).toBe(0);
  });

  it("takes the same steps on two threads as on one", () => {
    const [alone, shared] = [1, 2].map((threads) => after(5, prepareNetwork(planarSource(256), { threads })));
    expect([furthest(shared.state, alone.state), furthest(shared.field, alone.field)]).toEqual([0, 0]);
  });
});
