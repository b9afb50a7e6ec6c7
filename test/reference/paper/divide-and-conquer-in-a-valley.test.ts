import { expect, it, vi } from "vitest";
import { exact } from "../../../reference/arithmetic.js";
import { joinChains } from "../../../reference/paper/divide-and-conquer.js";
import { exactLine } from "../examples.js";

// No start near the saddle is known to lead into a flat valley, so the run is made to end on outputs of ½.
vi.mock("../../../reference/paper/stability.js", () => ({ settle: (_, start) => start.map(() => exact(0.5)) }));

it("does not round a stable point that is no tour", () => {
  expect(() => joinChains(exactLine(0, 1, 3), [[0], [1], [2]], 1, 1)).toThrow(
    expect.objectContaining({ code: "not-settled", message: expect.stringMatching(/no tour/) }),
  );
});
