/** The claim that holds the reference's structured form, which judges large networks, to its dense definition. */

import type { Network, State } from "../../../model/network.js";
import { exact } from "../../../reference/arithmetic.js";
import * as structured from "../../../reference/extensions/structured.js";
import { asDecimals } from "../../../reference/fractions.js";
import { eulerStep } from "../../../reference/paper/dynamics.js";
import { asMatrix, asVector, energy, field } from "../../../reference/paper/energy.js";
import { exactNetwork } from "../../../reference/paper/parameters.js";
import { type Claim, claim } from "../../claim.js";
import { networksWith } from "../../generators/networks.js";
import { drawState, drawStepSizes } from "../../generators/states.js";
import { mapGrid } from "../../grid.js";
import { allOf, broken, HELD, type Outcome } from "../../outcome.js";

const DIGITS = 60;

type StructuredForms = Pick<typeof structured, "structuredField" | "structuredEnergy" | "structuredLinearStep">;

interface Request {
  readonly network: Network;
  readonly state: State;
  readonly dt: number;
  readonly u0: number;
}

/** Whether the three structured forms give the very digits that the dense T gives. */
export function compareWithDense(forms: StructuredForms, { network, state, dt, u0 }: Request): Outcome {
  const net = exactNetwork(network);
  const v = asVector(net, state);
  const stepped = eulerStep(net, v, { activation: "linear", dt: exact(dt), u0: exact(u0) }, DIGITS).state;
  return allOf([
    sameDigits(
      "field",
      asMatrix(net, field(net, v, DIGITS)),
      asDecimals(forms.structuredField(network, state), DIGITS),
    ),
    sameDigits("energy", [[energy(net, v, DIGITS)]], [[forms.structuredEnergy(network, state, DIGITS)]]),
    sameDigits("step", asMatrix(net, stepped), asDecimals(forms.structuredLinearStep(network, state, dt, u0), DIGITS)),
  ]);
}

function sameDigits(what: string, dense: State<unknown>, withoutT: State<unknown>): Outcome {
  const [expected, actual] = [mapGrid(dense, String), mapGrid(withoutT, String)];
  return JSON.stringify(expected) === JSON.stringify(actual)
    ? HELD
    : broken(`The reference's structured ${what} differs from the one that its dense T gives.`, expected, actual);
}

export const structuredReferenceAgrees: Claim = claim({
  id: "structured-reference-agrees",
  statement: `The reference's structured field, energy and Euler step equal those from its dense T, to ${DIGITS} digits.`,
  source: "Eq 3, Eq 11, Eq 21, Eq 22",
  // The claim asks the subject nothing, so it must not count towards the pass of another program. Only the built-in
  // subject offers this operation.
  needs: ["trace"],
  weight: 0.4,
  given: (scope) =>
    networksWith(scope, { cities: { min: 3, max: 8 } }, (draw, network) => ({
      state: drawState(draw, network, scope.precision),
      ...drawStepSizes(draw, network, scope.precision),
    })),
  check: async (_, request) => compareWithDense(structured, request),
});
