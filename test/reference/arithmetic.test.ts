import { Decimal } from "decimal.js";
import { describe, expect, it } from "vitest";
import {
  EXACT_ORDER,
  exact,
  exponential,
  logarithm,
  oneMinusDecay,
  quotient,
  sum,
} from "../../reference/arithmetic.js";

describe("exact numbers", () => {
  it("takes a double by its bits, and a string as it is spelled", () => {
    expect(`${exact(0.1)}`).toBe("0.1000000000000000055511151231257827021181583404541015625");
    expect(`${exact(-2.5)}`).toBe("-2.5");
    expect(`${exact("0.1")}`).toBe("0.1");
    expect(exact(1e23).toFixed()).toBe("99999999999999991611392");
    expect(
      exact(Number.MIN_VALUE)
        .times(exact(2n ** 1074n))
        .eq(1),
    ).toBe(true);
  });

  it("never rounds a sum or a product", () => {
    expect(sum([1e300, 1e-300, -1e300].map(exact)).eq(exact(1e-300))).toBe(true);
    expect(exact(0.1).times(exact(0.1)).precision()).toBe(109);
  });

  it("orders doubles and strings exactly", () => {
    const { isBelow } = EXACT_ORDER;
    expect([isBelow("0.1", 0.1), isBelow(0.1, "0.1"), isBelow(1, "1.00000000000000000001")]).toEqual([
      true,
      false,
      true,
    ]);
    expect([isBelow("9", "10"), isBelow(1, 1), isBelow(1, 2), isBelow("1", 1)]).toEqual([true, false, true, false]);
  });

  it("accepts only finite numbers and plain decimals", () => {
    for (const good of [1, "12", "-1.25", "+.25", "3.", "1e5", "2.5E-300"])
      expect(EXACT_ORDER.isFinite(good)).toBe(true);
    for (const bad of [Infinity, Number.NaN, "", ".", "0x10", "1e", "a1", "1.a", "NaN", "1e99999", null, [1]]) {
      expect(EXACT_ORDER.isFinite(bad)).toBe(false);
    }
  });
});

describe("what rounds", () => {
  it("gives the digits asked for", () => {
    expect(`${quotient(exact(2), exact(3), 30)}`).toBe("0.666666666666666666666666666667");
    expect(`${logarithm(exact(2), 30)}`).toBe("0.693147180559945309417232121458");
    expect(oneMinusDecay(exact(1), 30).toPrecision(30)).toBe("0.632120558828557678404476229839");
  });

  it("keeps them when 1 − exp(−x) cancels, or is nearly 1", () => {
    expect(oneMinusDecay(exact("1e-20"), 30).toPrecision(30)).toBe("9.99999999999999999995000000000e-21");
    expect(oneMinusDecay(exact(60), 30).toPrecision(30)).toBe("0.999999999999999999999999991243");
    expect(`${oneMinusDecay(exact(1e12), 30)}`).toBe("1");
  });
});

describe("the exponential", () => {
  it.each([0, "1e-60", 0.001, -0.0999, 0.5, -1, 9.99, 123.456, -700, "-99999.5"])(
    "of %s has the digits that decimal.js gives",
    (x) => {
      for (const precision of [3, 45]) {
        const expected = new (Decimal.clone({ precision }))(exact(x)).exp();
        expect(`${exponential(exact(x), precision)}`).toBe(`${expected}`);
      }
    },
  );

  it("is quick and right where the result has an exponent of twelve digits", () => {
    // log10(e) = 0.434294481903251827651…, and 10^0.748172349 = 5.5998.
    expect(`${exponential(exact(-1e12), 5)}`).toBe("5.5998e-434294481904");
  });
});
