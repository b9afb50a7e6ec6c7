import { describe, expect, it } from "vitest";
import { mapGrid } from "../../../properties/grid.js";
import { formulaMutants } from "../../../properties/mutants/arithmetic.js";
import { denseSubject } from "../../../properties/mutants/model-terms.js";
import { certify } from "../../../properties/runner/certify.js";
import { optimizedSubject as sound } from "../../../properties/subjects/optimized-subject.js";

describe("a wrong answer is diagnosed", () => {
  const found = async (operations, claim) =>
    (await certify({ name: "wrong", ...operations, maxCities: 5 }, { seed: 1, claims: [claim] })).claims[0]
      .counterexample;

  it.each([
    ["saddle-agrees", /^saddle\[/],
    ["tour-energy-gives-length", /^On a tour of length \d.*, the energy is further/],
  ])("by %s", async (claim, message) => {
    const { changes, description } = formulaMutants().find(({ id }) => id === "eq-9-bias");
    expect(await found(denseSubject(changes), claim)).toMatchObject({
      message: expect.stringMatching(message),
      diagnosis: expect.stringContaining(description),
    });
  });

  it("as single precision only if that would explain it", async () => {
    const times = (factor) => ({ field: (request) => mapGrid(sound.field(request), (h) => h * factor) });
    expect((await found(times(1 + 1e-8), "field-agrees")).diagnosis).toContain("--precision float32");
    expect((await found(times(1.37), "field-agrees")).diagnosis).toBeUndefined();
  });
});
