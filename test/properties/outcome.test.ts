import { describe, expect, it } from "vitest";
import { allOf, broken, HELD, undecided } from "../../properties/outcome.js";

describe("allOf", () => {
  const [failure, doubt] = [broken("wrong", 1, 2), undecided("too close")];
  const held = (share) => ({ kind: "held", share });

  it("puts a failure before a doubt, and a doubt before a pass", () => {
    expect(allOf([HELD, doubt, failure])).toEqual({
      kind: "broken",
      finding: { message: "wrong", expected: 1, actual: 2 },
    });
    expect(allOf([held(0.5), doubt])).toEqual({ kind: "undecided", reason: "too close" });
  });

  it("keeps the worst share", () => {
    expect(allOf([held(0.25), HELD, held(0.5), held(0)])).toEqual(held(0.5));
    expect(allOf([HELD])).toEqual({ kind: "held" });
  });
});
