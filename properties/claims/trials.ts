import { IMPROVEMENTS, SCHEMES } from "../../optimized/choose-settings.js";
import { checkImproved, exactLength } from "../checks/check-improved.js";
import { runTrial } from "../checks/run-trial.js";
import { type Claim, claim } from "../claim.js";
import { allWithin, gamma } from "../compare/within.js";
import { drawRunSettings } from "../generators/draw-run-settings.js";
import type { Range } from "../generators/draws.js";
import { instances } from "../generators/fixed-tours.js";
import { allOf } from "../outcome.js";
import type { TrialSettings } from "../tour-operations.js";

const SOUND = "keeps the fixed edges and gives a tour of the length that it reports, which no improvement lengthens";

export const trialsAreSound = soundTrials("trials-are-sound", "Every scheme", SCHEMES, { min: 3, max: 12 }, 0.5);

/** Groups hold at most 8 pieces, and a level about halves their number: 40 lone cities need three levels or more. */
export const multilevelIsSound = soundTrials(
  "multilevel-is-sound",
  "Over several levels, multilevel",
  ["multilevel"],
  { min: 20, max: 70 },
  0.08,
);

function soundTrials(
  id: string,
  who: string,
  schemes: readonly TrialSettings["scheme"][],
  cities: Range,
  weight: number,
): Claim {
  return claim({
    id,
    statement: `${who} ${SOUND}.`,
    source: "docs/theory/schemes.md",
    needs: ["measure", "trial"],
    minCities: cities.min,
    weight,
    given: (scope) =>
      instances(scope, cities, (draw) => ({
        scheme: draw.pick(schemes),
        improve: draw.pick(IMPROVEMENTS),
        ...drawRunSettings(draw),
      })),
    check: (subject, input, { precision }) =>
      runTrial(subject, input, ({ networkTour, networkLength, tour, length }, distances) => {
        const lengths = { networkLength: exactLength(distances, networkTour), length: exactLength(distances, tour) };
        // A sum of n terms that are not negative, in any order, and the exact value's own rounding to a double.
        const share = gamma(tour.length, precision);
        const bounds = { networkLength: share * Number(lengths.networkLength), length: share * Number(lengths.length) };
        return allOf([
          allWithin("trial", { networkLength, length }, lengths, bounds),
          checkImproved(distances, { ...input, tour: networkTour }, tour),
        ]);
      }),
  });
}
