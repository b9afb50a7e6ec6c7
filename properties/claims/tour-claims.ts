import type { Claim } from "../claim.js";
import { allSwapsEndsOnAStableSet, conflictsAgree, stableSwapsGoTogether } from "./extensions/all-swaps.js";
import {
  selectionAgrees,
  selectionIsSimulated,
  selectionPicksTheCheapest,
  swapIsSimulated,
  theorem1IsASelection,
} from "./extensions/selection.js";
import {
  gainingKicksAreKept,
  longToursEndTwoOptimal,
  threeOptIsOptimal,
  threeOptSearchesToTheEdge,
} from "./extensions/three-opt.js";
import {
  chainsPartitionTheCities,
  cutAgrees,
  finalTourHoldsEveryChain,
  tauDistancesAgree,
} from "./paper/divide-and-conquer.js";
import {
  twoOptFindsHiddenSwaps,
  twoOptFindsHiddenSwapsAtEverySize,
  twoOptIsTwoOptimalAtEverySize,
} from "./paper/two-opt.js";
import { distancesAgree, neighboursAgree, searchesStayLocal } from "./solver/distances.js";
import { badInputIsRefused } from "./solver/input.js";
import { memoryFollowsTheDocs } from "./solver/memory.js";
import {
  failedTrialsAreReported,
  multilevelIsSound,
  neighbourSearchIsAlgorithm1,
  progressOnlyRises,
  solveReturnsTheBestTrial,
  trialsAreSound,
  trialsEndThreeOptimal,
  twoOptimalityAgrees,
} from "./solver/trials.js";
import {
  classicIsWired,
  divideAndConquerIsWired,
  largeNetworksAreWired,
  movesAreDecidedByNetworks,
  multilevelIsWired,
  phasesAreThoseOfATrial,
  seedsDecideTheStarts,
  settingsFollowTheDocs,
  trivialInstancesRunNoNetwork,
} from "./solver/wiring.js";

/** The claims about schemes and improvements. */
export const tourClaims: readonly Claim[] = [
  twoOptFindsHiddenSwaps,
  twoOptIsTwoOptimalAtEverySize,
  twoOptFindsHiddenSwapsAtEverySize,
  distancesAgree,
  neighboursAgree,
  searchesStayLocal,
  tauDistancesAgree,
  cutAgrees,
  chainsPartitionTheCities,
  finalTourHoldsEveryChain,
  selectionPicksTheCheapest,
  selectionAgrees,
  theorem1IsASelection,
  selectionIsSimulated,
  swapIsSimulated,
  threeOptIsOptimal,
  threeOptSearchesToTheEdge,
  longToursEndTwoOptimal,
  gainingKicksAreKept,
  conflictsAgree,
  stableSwapsGoTogether,
  allSwapsEndsOnAStableSet,
  trialsAreSound,
  multilevelIsSound,
  neighbourSearchIsAlgorithm1,
  twoOptimalityAgrees,
  trialsEndThreeOptimal,
  settingsFollowTheDocs,
  memoryFollowsTheDocs,
  classicIsWired,
  largeNetworksAreWired,
  divideAndConquerIsWired,
  multilevelIsWired,
  movesAreDecidedByNetworks,
  seedsDecideTheStarts,
  trivialInstancesRunNoNetwork,
  phasesAreThoseOfATrial,
  solveReturnsTheBestTrial,
  failedTrialsAreReported,
  progressOnlyRises,
  badInputIsRefused,
];
