import type { Claim } from "../claim.js";
import { repairLeavesOnlyTours } from "./extensions/repair.js";
import { energyAgrees, fieldAgrees, parametersAgree, stepAgrees, weightsAgree } from "./paper/agreement.js";
import { betterBasinGrowsAsCFalls, faceHasItsSaddles, faceRunFollowsTheField } from "./paper/basins.js";
import { shortStepLowersEnergy, tourEnergyGivesLength } from "./paper/energy.js";
import { inverseIsBlockCirculant, rowSumsMatchLemma2 } from "./paper/lemmas.js";
import {
  saddleAgrees,
  saddleMatchesEq16,
  saddleMatchesLemma3,
  saddleTendsToRemark8,
  singularSaddlesAreNamed,
} from "./paper/saddle.js";
import {
  runFollowsTheorem1,
  runsEndNoHigher,
  runsEndOnTours,
  runsLeaveSymmetricStarts,
  runsReachTheProvableTour,
  toursAttract,
} from "./paper/settling.js";
import {
  energyAgreesAtEverySize,
  fieldAgreesAtEverySize,
  largeFieldAgrees,
  largestEnergyGivesLength,
  largestFieldAgrees,
  largestSaddleIsAtRest,
  largestStepAgrees,
  largestTwoOptIsTwoOptimal,
  parametersAgreeAtEverySize,
  saddleIsAtRestAtEverySize,
  stepAgreesAtEverySize,
  weightsAgreeAtEverySize,
} from "./paper/sizes.js";
import { stablePointsAreTours } from "./paper/stability.js";
import { energyIsSymmetric, fieldIsSymmetric, saddleIsSymmetric } from "./paper/symmetry.js";
import { swapPicksTheBetter, twoOptIsAlgorithm1, twoOptIsTwoOptimal } from "./paper/two-opt.js";
import {
  advanceAgrees,
  familyEnergyAgrees,
  familyFieldAgrees,
  familyStepAgrees,
  familyWeightsAgree,
} from "./programs/agreement.js";
import {
  advanceIsSymmetric,
  familyEnergyIsSymmetric,
  familyFieldIsSymmetric,
  fieldDescendsEnergy,
  tourEnergyIsAffine,
} from "./programs/consistency.js";
import { runsReportTheirEnd } from "./programs/runs.js";
import { familiesFollowTheirEnergy } from "./reference/families.js";
import { structuredReferenceAgrees } from "./reference/structured.js";
import { fastPathClaims } from "./solver/fast-paths.js";
import { cachedFieldIsFresh, energyFallsAlongARun, integratorsAgree, runsAgree } from "./solver/integrators.js";
import {
  creepingRunsGiveUp,
  defaultStepIsStable,
  explicitRunsEndStable,
  hopelessRunsGiveUp,
  onlyToursAreRead,
  runsStartAtTheSaddle,
  stallsAreNudged,
} from "./solver/run-control.js";
import { tourClaims } from "./tour-claims.js";

/** Every claim, the most basic first: the first to fail is the one to read. */
export const claims: readonly Claim[] = [
  parametersAgree,
  weightsAgree,
  fieldAgrees,
  energyAgrees,
  stepAgrees,
  saddleAgrees,
  singularSaddlesAreNamed,
  saddleMatchesEq16,
  saddleMatchesLemma3,
  saddleTendsToRemark8,
  inverseIsBlockCirculant,
  rowSumsMatchLemma2,
  fieldIsSymmetric,
  energyIsSymmetric,
  saddleIsSymmetric,
  tourEnergyGivesLength,
  shortStepLowersEnergy,
  stablePointsAreTours,
  runsEndOnTours,
  runsLeaveSymmetricStarts,
  toursAttract,
  runFollowsTheorem1,
  runsReachTheProvableTour,
  runsEndNoHigher,
  swapPicksTheBetter,
  twoOptIsTwoOptimal,
  familyFieldAgrees,
  familyWeightsAgree,
  familyEnergyAgrees,
  familyStepAgrees,
  advanceAgrees,
  familyFieldIsSymmetric,
  familyEnergyIsSymmetric,
  advanceIsSymmetric,
  tourEnergyIsAffine,
  fieldDescendsEnergy,
  runsReportTheirEnd,
  familiesFollowTheirEnergy,
  structuredReferenceAgrees,
  parametersAgreeAtEverySize,
  weightsAgreeAtEverySize,
  fieldAgreesAtEverySize,
  energyAgreesAtEverySize,
  stepAgreesAtEverySize,
  saddleIsAtRestAtEverySize,
  largeFieldAgrees,
  largestFieldAgrees,
  largestStepAgrees,
  largestEnergyGivesLength,
  largestSaddleIsAtRest,
  largestTwoOptIsTwoOptimal,
  ...integratorsAgree,
  ...runsAgree,
  cachedFieldIsFresh,
  runsStartAtTheSaddle,
  stallsAreNudged,
  hopelessRunsGiveUp,
  creepingRunsGiveUp,
  onlyToursAreRead,
  explicitRunsEndStable,
  repairLeavesOnlyTours,
  defaultStepIsStable,
  ...fastPathClaims,
  energyFallsAlongARun,
  twoOptIsAlgorithm1,
  faceRunFollowsTheField,
  faceHasItsSaddles,
  betterBasinGrowsAsCFalls,
  ...tourClaims,
];
