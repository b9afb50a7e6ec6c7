import { describe, expect, it } from "vitest";
import { FAMILY_ACTIVATIONS, POTENTIAL_INTEGRATORS } from "../../../model/families.js";
import { advance } from "../../../reference/api.js";
import { exact, exponential, ONE, quotient } from "../../../reference/arithmetic.js";
import { structuredAdvance } from "../../../reference/extensions/structured-potentials.js";
import { equidistant, irregular, matrix, scattered, textbook } from "../examples.js";

const DYNAMICS = { activation: "tanh", integrator: "euler", update: "synchronous", u0: 0.3, tau: "0.7", dt: 0.01 };

function expectTheSameDigits(network, u, dynamics) {
  const structured = structuredAdvance(network, u, { ...DYNAMICS, ...dynamics }, 30).map((row) => row.map(String));
  expect(structured).toEqual(advance(network, u, { ...DYNAMICS, ...dynamics }, 30));
}

describe.each([
  ["a textbook family", textbook("general", 4, "max")],
  ["the paper's model with a chain", irregular(4, 1)],
])("a step of %s in BigInt has the digits of the step in decimals", (_, network) => {
  const u = scattered(network)
    .map((row) => row.map((v) => 2 * v - 0.5))
    .map((row, x) => row.with(0, [0, -1e6, 7, "0.1"][x]));
  it.each([
    ...FAMILY_ACTIVATIONS.map((activation) => ({ activation })),
    ...POTENTIAL_INTEGRATORS.map((integrator) => ({ integrator, tau: null })),
  ])("with %j", (dynamics) => expectTheSameDigits(network, u, dynamics));
});

describe("a step in BigInt that cancels", () => {
  const cancelling = (beta) => ({
    ...textbook("general"),
    distances: equidistant(3, 0),
    parameters: { a: 0, b: 0, c: 0, s: 1, f: 0, g: 0, beta, betaPerCity: 0 },
  });
  const dynamics = { activation: "logistic", u0: 1, tau: 1, dt: 1 };

  it("takes more bits where even one neuron needs them", () => {
    // The step ends at g(u) + beta, and g(1) is 1/(1 + 1/e).
    const u = matrix(3, 3, (x, i) => Number(x === 1 && i === 1));
    expectTheSameDigits(cancelling("-0.73105857863000487925115924182183627436514464"), u, dynamics);
  });

  /** g(1), to so many digits. */
  const outputAtOne = (digits) => quotient(ONE, ONE.plus(exponential(exact(-1), digits + 5)), digits);
  const settings = { ...DYNAMICS, ...dynamics };

  it("gives thousands of digits", () => {
    const [[after]] = structuredAdvance(
      cancelling(0),
      matrix(3, 3, () => 1),
      settings,
      2000,
    );
    expect(`${after}`).toBe(`${outputAtOne(2000)}`);
  });

  it("is refused if it cancels more bits than it may take", () => {
    const network = cancelling(`-${outputAtOne(2000)}`);
    expect(() =>
      structuredAdvance(
        network,
        matrix(3, 3, () => 1),
        settings,
        30,
      ),
    ).toThrow(expect.objectContaining({ code: "too-large", message: expect.stringContaining("more than 8192 bits") }));
  });

  it("takes the output at a huge potential to be 1", () => {
    expect(
      `${
        structuredAdvance(
          cancelling(2),
          matrix(3, 3, () => 1e300),
          settings,
          30,
        )[0][0]
      }`,
    ).toBe("3");
  });

  it("ends at exactly 0 where the definition does", () => {
    expectTheSameDigits(cancelling(-0.5), equidistant(3, 0), dynamics);
  });
});
