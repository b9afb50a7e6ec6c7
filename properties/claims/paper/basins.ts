/**
 * The basins of attraction on Theorem 1's face: Section 4 and Remark 7.
 */

import { C_RANGE } from "../../../model/dynamics.js";
import type { Network } from "../../../model/network.js";
import { swap } from "../../../reference/api.js";
import { exactNetwork } from "../../../reference/paper/parameters.js";
import { lemma3 } from "../../../reference/paper/saddle.js";
import { claim } from "../../claim.js";
import { checkFaceRun, checkFaceSaddle } from "../../compare/face-run.js";
import { allWithin, DIGITS, gamma } from "../../compare/within.js";
import { networks, networksWith } from "../../generators/networks.js";
import { TWO_CHAINS } from "../../generators/swaps.js";
import { allOf, broken, HELD, undecided } from "../../outcome.js";
import type { FaceTrace, FreeOutputs } from "../../run-operations.js";

/** E of docs/theory/remark-7.md: a run ends on the right tour if its potentials start this far from the separatrix. */
const RUN_ERROR = 3e-5;
/** E holds for potentials up to 7, in units of u0/2. */
const REACH = 6.9;

const output = (potential: number): number => 1 / (1 + Math.exp(-potential));

/** With dU = 0 there are no basins to compare, and `faceRun` is not defined. */
const hasLength = ({ network: { distances: d } }: { network: Network }): boolean =>
  d[0][2] + d[0][3] + d[1][2] + d[1][3] > 0;

export const faceRunFollowsTheField = claim({
  id: "face-run-follows-the-field",
  statement: "The runs that draw the basins solve the network's equations, and stop only where the winner is certain.",
  source: "Section 4",
  needs: ["faceRun"],
  minCities: 4,
  weight: 0.4,
  given: (scope) =>
    networksWith(scope, TWO_CHAINS, (draw) => {
      const p = REACH * (2 * draw.real() - 1);
      const q = draw.pick([p, p, REACH * (2 * draw.real() - 1)]);
      return { start: [output(p), output(q)] as FreeOutputs };
    }).filter(hasLength),
  check: async (subject, request) => checkFaceRun(request.network, request.start, await subject.faceRun(request)),
});

export const faceHasItsSaddles = claim({
  id: "face-has-its-saddles",
  statement: "Of the two points marked on the basins, one has no field, and the other has Lemma 3's value.",
  source: "Section 4, Lemma 3",
  needs: ["faceSaddles"],
  minCities: 4,
  weight: 0.2,
  given: (scope) => networks(scope, TWO_CHAINS).filter(hasLength),
  check: async (subject, { network }) => {
    const { saddle, projectedSaddle } = await subject.faceSaddles({ network });
    const value = lemma3(exactNetwork(network), DIGITS);
    return allOf([
      checkFaceSaddle(network, saddle),
      allWithin("The projected saddle", projectedSaddle, [value, value], gamma(16)),
    ]);
  },
});

export const betterBasinGrowsAsCFalls = claim({
  id: "better-basin-grows-as-c-falls",
  statement: "A start on the face that ends on the shorter tour, however narrowly, also does so with any smaller C.",
  source: "Remark 7",
  needs: ["faceRun"],
  minCities: 4,
  weight: 0.5,
  given: (scope) =>
    networksWith(scope, TWO_CHAINS, (draw) => ({
      meanPotential: 6 * (2 * draw.real() - 1),
      factor: draw.pick([0.999, 0.9, 0.5, 0.1, 1e-4, draw.real()]),
    })).filter(hasLength),
  check: async (subject, { network, meanPotential, factor }) => {
    const shorter = swap(network)[2] === 2 ? "x" : "y";
    /** The shorter tour's neuron starts `lead` above the mean potential, and its rival as far below. */
    const winnerFrom = async (lead: number, C: number): Promise<FaceTrace["winner"]> => {
      const toX = shorter === "x" ? lead : -lead;
      const start: FreeOutputs = [output(meanPotential + toX), output(meanPotential - toX)];
      return (await subject.faceRun({ network: { ...network, C }, start })).winner;
    };

    // The diagonal is in the shorter tour's basin, or on its edge if the tours tie (step 1 of Theorem 1).
    let [outside, inside] = [Math.abs(meanPotential) - REACH, 2 * RUN_ERROR];
    const ahead = await winnerFrom(inside, network.C);
    if (ahead !== shorter) return broken("The shorter tour's neuron starts ahead, and loses.", shorter, ahead);
    while (inside - outside > RUN_ERROR) {
      const lead = (inside + outside) / 2;
      if ((await winnerFrom(lead, network.C)) === shorter) inside = lead;
      else outside = lead;
    }

    const smaller = Math.max(C_RANGE.min, factor * network.C);
    const winner = await winnerFrom(inside + 3 * RUN_ERROR, smaller);
    if (winner === "neither") return undecided("a run passed too near to the saddle to finish");
    if (winner === shorter) return HELD;
    return broken(
      `A start with a lead of ${inside} leaves the shorter tour's basin at C = ${smaller}.`,
      shorter,
      winner,
    );
  },
});
