/** Whole runs. A network may fail to find a tour, but what it reports as a tour must be one. */

import type { FamilyNetwork } from "../../../model/families.js";
import { type Real, type State, type Tour, tourDefect } from "../../../model/network.js";
import type { Scope } from "../../claim.js";
import { asPrinted } from "../../compare/families.js";
import { allWithin, gamma, ROUNDINGS_IN_A_TERM } from "../../compare/within.js";
import { drawCitiesToStep, drawDynamics } from "../../generators/families.js";
import { mapGrid, total } from "../../grid.js";
import { broken, type Outcome } from "../../outcome.js";
import { normalisedDistances } from "../../textbook.js";
import { declaredClaim } from "./declared.js";

/** How a run ended, as the certificate's coverage counts it. */
export const RUN_ENDS = {
  tour: "run ended on a tour",
  rounded: "run ended on no tour, though rounding its outputs gives one",
  none: "run ended on no tour",
} as const;

/** A state counts as a tour when each output is this close to the tour's. This only sorts runs: it decides no verdict. */
const SATURATED = 0.1;

function checkEndState(given: State<Real>, scope: Scope): Outcome {
  const state = mapGrid(given, Number);
  const slack = gamma(ROUNDINGS_IN_A_TERM, scope.precision);
  const stray = state.flat().find((v) => v < -slack || v > 1 + slack);
  if (stray !== undefined) return broken("The run ended with an output outside [0, 1].", "from 0 to 1", stray);
  const cities = state[0].map((_, i) => [...state.keys()].filter((x) => state[x][i] > 0.5));
  const isTour = cities.every((on) => on.length === 1) && new Set(cities.flat()).size === cities.length;
  if (!isTour) return { kind: "held", label: RUN_ENDS.none };
  const saturated = state.flat().every((v) => Math.min(v, 1 - v) <= SATURATED);
  return { kind: "held", label: saturated ? RUN_ENDS.tour : RUN_ENDS.rounded };
}

/** The length may be in the units of the request, or in the normalised ones that the program declares. */
function checkTour(network: FamilyNetwork, tour: Tour, length: Real, scope: Scope): Outcome {
  const n = network.distances.length;
  const defect = tourDefect(tour, n);
  if (defect !== undefined) {
    const advice = "A run that fails should answer with its state, or with a tour of null.";
    return broken(`What the run gave as its tour is not one: ${defect}. ${advice}`, "each city once", tour);
  }
  const [given, normalised] = [network.distances, normalisedDistances(network)].map((d) => {
    const sum = total(tour.map((x, i) => d[x][tour[(i + 1) % n]]));
    const bound = gamma(2 * n + ROUNDINGS_IN_A_TERM, scope.precision) * sum;
    return allWithin("The tour's length", length, sum, asPrinted(bound, sum, scope));
  });
  const outcome = normalised.kind === "held" ? normalised : given;
  return outcome.kind === "held" ? { ...outcome, label: RUN_ENDS.tour } : outcome;
}

export const runsReportTheirEnd = declaredClaim({
  id: "runs-report-their-end",
  statement: "A whole run ends in a state of the network, or on a tour that is one and has the length that it reports.",
  about: "declared",
  needs: ["run"],
  cities: drawCitiesToStep,
  maxCities: 10,
  atLeast: 8,
  everyKindUpTo: 0,
  draw: (draw, drawn: FamilyNetwork, _, scope) => {
    const { model, dynamics } = scope.declared;
    const network = { ...drawn, chains: 0 };
    const stepped = model !== undefined && dynamics.integrator !== "adaptive";
    return {
      network,
      seed: draw.whole(1, 2 ** 31 - 1),
      ...(stepped && { dynamics: drawDynamics(draw, scope, network) }),
    };
  },
  check: async (subject, request, scope) => {
    const end = await subject.run(request);
    const ofState = "state" in end ? checkEndState(end.state, scope) : undefined;
    if (ofState?.kind === "broken" || !("tour" in end) || end.tour === null) {
      return ofState ?? { kind: "held", label: RUN_ENDS.none };
    }
    const ofTour = checkTour(request.network, end.tour, end.length, scope);
    return ofTour.kind === "held" && ofState?.kind === "held" ? { ...ofTour, label: ofState.label } : ofTour;
  },
});
