// Replies that are right but for their last digits: cut short in printing, or computed in single precision.
import type { Cause } from "../cause.js";

/** How the numbers of a program's replies were cut short when it printed them. */
export interface Printing {
  readonly digits: number;
  readonly decimals: number;
  /** Whether it is the number of decimals that stays the same, as with `%f`. */
  readonly fixed: boolean;
}

/** Undefined unless every one of these generic results is short. */
export function printingOf(values: readonly number[]): Printing | undefined {
  const lengths = values
    .filter((value) => value !== 0)
    .map((value) => {
      const [mantissa, exponent] = Math.abs(value).toExponential().split("e");
      const digits = mantissa.replace(".", "").length;
      return { digits, decimals: digits - 1 - Number(exponent) };
    });
  const [digits, decimals] = (["digits", "decimals"] as const).map((kind) => {
    const most = lengths.reduce((max, length) => Math.max(max, length[kind]), 0);
    return { most, count: lengths.filter((length) => length[kind] === most).length };
  });
  // Results with one or two digits are more likely no results at all than rounded ones.
  if (digits.most < 3 || (digits.most > 15 && decimals.most > 13)) return undefined;
  return { digits: digits.most, decimals: decimals.most, fixed: decimals.count > digits.count };
}

/** The most by which printing can have moved this value. */
export function printingError(value: number, printing: Printing | undefined): number {
  if (printing === undefined) return 0;
  const lastDigit = Math.floor(Math.log10(Math.abs(value))) + 1 - printing.digits;
  return 10 ** Math.max(lastDigit, -printing.decimals) / 2;
}

export const SINGLE: Cause = {
  term: "other",
  text: "The program computes in single precision. If it is meant to, pass --precision float32.",
};

export function roundedReplies({ digits, decimals, fixed }: Printing): Cause {
  const text = fixed
    ? `The replies are rounded to ${decimals} decimal places: print 17 digits, or declare \`digits\` and print that many significant ones.`
    : `The replies are rounded to ${digits} significant digits: print 17 digits, or declare \`digits\`.`;
  return { term: "other", text };
}
