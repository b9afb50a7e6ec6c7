// A bound that is too wide passes wrong programs, and no sound subject would show it. So each is held to a value worked
// out by hand from docs/theory/bounds.md, or to the effect of a real perturbation.

import { expect } from "vitest";
import { floatNetwork } from "../../../properties/compare/float-network.js";
import { entering, WORKED } from "../../reference/examples.js";
import { BUILT_IN, OUTSIDE } from "../subjects/trying.js";

/** The unit roundoff of a double. */
export const U = 2 ** -53;
export const NET = floatNetwork(WORKED);
export const TOUR = entering(4, [0, 3]);

export const near = (actual, expected, digits = 9) => expect(actual / expected).toBeCloseTo(1, digits);

/** The outcome for another program, then for the built-in solver. */
export const verdicts = (check) => [OUTSIDE, BUILT_IN].map((scope) => check(scope).kind).join(", ");
