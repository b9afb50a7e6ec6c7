import type { Claim } from "../claim.js";
import { energyAgrees, fieldAgrees, parametersAgree, stepAgrees, weightsAgree } from "./agreement.js";
import { betterBasinGrowsAsCFalls, faceHasItsSaddles, faceRunFollowsTheField } from "./basins.js";
import { energyFallsAlongARun, shortStepLowersEnergy, tourEnergyGivesLength } from "./energy.js";
import { stablePointsAreTours } from "./exhaustion.js";
import { fastPathClaims } from "./fast-paths/index.js";
import { integratorsAgree } from "./integrators.js";
import {
  largeFieldAgrees,
  largestEnergyGivesLength,
  largestFieldAgrees,
  largestSaddleIsAtRest,
  largestStepAgrees,
  largestTwoOptIsTwoOptimal,
} from "./large-networks.js";
import { inverseIsBlockCirculant, rowSumsMatchLemma2 } from "./lemmas.js";
import {
  defaultStepIsStable,
  explicitRunsEndStable,
  hopelessRunsGiveUp,
  runsStartAtTheSaddle,
  stallsAreNudged,
} from "./run-control.js";
import { keptFieldIsFresh, runsAgree } from "./runs.js";
import {
  saddleAgrees,
  saddleMatchesEq16,
  saddleMatchesLemma3,
  saddleTendsToRemark8,
  singularSaddlesAreNamed,
} from "./saddle.js";
import { runFollowsTheorem1, runsEndOnTours, toursAttract } from "./settling.js";
import { swapPicksTheBetter, twoOptIsAlgorithm1, twoOptIsTwoOptimal } from "./swaps.js";
import { energyIsSymmetric, fieldIsSymmetric, saddleIsSymmetric } from "./symmetry.js";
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
  toursAttract,
  runFollowsTheorem1,
  swapPicksTheBetter,
  twoOptIsTwoOptimal,
  largeFieldAgrees,
  largestFieldAgrees,
  largestStepAgrees,
  largestEnergyGivesLength,
  largestSaddleIsAtRest,
  largestTwoOptIsTwoOptimal,
  ...integratorsAgree,
  ...runsAgree,
  keptFieldIsFresh,
  runsStartAtTheSaddle,
  stallsAreNudged,
  hopelessRunsGiveUp,
  explicitRunsEndStable,
  defaultStepIsStable,
  ...fastPathClaims,
  energyFallsAlongARun,
  twoOptIsAlgorithm1,
  faceRunFollowsTheField,
  faceHasItsSaddles,
  betterBasinGrowsAsCFalls,
  ...tourClaims,
];
