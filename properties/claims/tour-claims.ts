import type { Claim } from "../claim.js";
import { allSwapsEndsOnAStableSet, conflictsAgree, stableSwapsGoTogether } from "./extensions/all-swaps.js";
import {
  selectionAgrees,
  selectionIsSimulated,
  selectionPicksTheCheapest,
  swapIsSimulated,
  theorem1IsASelection,
} from "./extensions/selection.js";
import { longToursEndTwoOptimal, threeOptIsOptimal, threeOptSearchesToTheEdge } from "./extensions/three-opt.js";
import {
  chainsPartitionTheCities,
  cutAgrees,
  finalTourHoldsEveryChain,
  tauDistancesAgree,
} from "./paper/divide-and-conquer.js";
import {
  multilevelIsSound,
  neighbourSearchIsAlgorithm1,
  trialsAreSound,
  trialsEndThreeOptimal,
  twoOptimalityAgrees,
} from "./solver/trials.js";

/** The claims about schemes and improvements. */
export const tourClaims: readonly Claim[] = [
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
  conflictsAgree,
  stableSwapsGoTogether,
  allSwapsEndsOnAStableSet,
  trialsAreSound,
  multilevelIsSound,
  neighbourSearchIsAlgorithm1,
  twoOptimalityAgrees,
  trialsEndThreeOptimal,
];
