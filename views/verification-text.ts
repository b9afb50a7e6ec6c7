import type { Colors } from "picocolors/types.js";

/** What `verify` finds. */
export type Verification =
  | { readonly valid: true; readonly length: number; readonly twoOptimal: boolean }
  | { readonly valid: false; readonly length: null; readonly twoOptimal: null; readonly reason: string };

export function verificationText(verification: Verification, { green, red }: Colors, unit = ""): string {
  if (!verification.valid) return `${red("Not a valid tour")}: ${verification.reason}.`;
  // Twelve digits hide the rounding error of a sum of real distances. --json has them all.
  const length = Number.isInteger(verification.length)
    ? verification.length
    : Number(verification.length.toPrecision(12));
  const optimality = verification.twoOptimal ? "2-optimal" : "not 2-optimal: exchanging two of its edges shortens it";
  return `${green("A valid tour")} of length ${length}${unit}. It is ${optimality}.`;
}
