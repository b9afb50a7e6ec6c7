import { describe, expect, it } from "vitest";
import { InputError } from "../../model/errors.js";
import { field, fieldEntry, parameters, saddle } from "../../reference/index.js";
import { entering, twoChains, WORKED } from "./examples.js";

describe("bad input", () => {
  const state = entering(4, [0, 2]);

  it.each([
    [() => parameters(twoChains(3, 8, 5, "x")), /not a finite number/],
    [
      () => parameters({ ...WORKED, distances: WORKED.distances.with(0, [0, 0, "3.0000000000000000000001", 8]) }),
      /symmetric/,
    ],
    [() => parameters(WORKED, 0), /digits must be a whole number from 1 to 900/],
    [() => parameters(WORKED, 901), /digits/],
    [() => parameters(WORKED, 1.5), /digits/],
    [() => field(WORKED, [[0]]), /4 rows of 2/],
    [() => fieldEntry(WORKED, [[0]], 0, 0), /4 rows of 2/],
    [() => fieldEntry(WORKED, state, 4, 0), /no neuron \(4, 0\)/],
    [() => fieldEntry(WORKED, state, 0, 2), /no neuron/],
  ])("is refused with its cause (%#)", (call, cause) => {
    expect(call).toThrow(InputError);
    expect(call).toThrow(cause);
  });

  it("does not include the ends of the range of digits", () => {
    expect([1, 900].map((digits) => saddle(WORKED, digits)[0].length)).toEqual([3, 902]);
  });
});
