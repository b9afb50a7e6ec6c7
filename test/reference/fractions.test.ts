import { expect, it } from "vitest";
import { exact, quotient } from "../../reference/arithmetic.js";
import { asDecimals, asDoubles, asFractions } from "../../reference/fractions.js";

it("puts doubles over a power of 2, and decimals with them over the least common denominator", () => {
  expect(asFractions([[0.75], [-3]])).toEqual({ numerators: [[3n], [-12n]], denominator: 4n });
  expect(asFractions([["-0.1", 0.125, exact("2e1")]])).toEqual({ numerators: [[-4n, 5n, 800n]], denominator: 40n });
});

it("gives back the very doubles that it was given", () => {
  const doubles = [[0.1, -1e300, Number.MIN_VALUE, 0, 1 - 2 ** -53]];
  expect(asDoubles(asFractions(doubles))).toEqual(doubles);
});

it.each([3n, 10n, 7n ** 18n])("rounds fractions over %d to the double that a division gives", (denominator) => {
  const numerators = [1n, -2n, 12345n, 2n ** 53n - 1n, 2n ** 900n];
  expect(asDoubles({ numerators: [numerators], denominator })[0]).toEqual(
    numerators.map((numerator) => Number(numerator) / Number(denominator)),
  );
});

it.each([1n, 8n, 999n, 7n ** 40n])("rounds fractions over %d to the digits that a quotient has", (denominator) => {
  const numerators = [0n, 1n, -1n, 25n, -1249n, 99995n, 3n ** 90n];
  for (const digits of [1, 2, 4, 40]) {
    expect(asDecimals({ numerators: [numerators], denominator }, digits)[0].map(String)).toEqual(
      numerators.map((numerator) => `${quotient(exact(numerator), exact(denominator), digits)}`),
    );
  }
});
