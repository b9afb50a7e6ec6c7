/**
 * Where a run ends. The protocol leaves the integrator free, so each claim holds for any sound one.
 */

import type { Arbitrary } from "fast-check";
import { C_RANGE } from "../../../model/dynamics.js";
import type { Network, Real, State, Tour } from "../../../model/network.js";
import { structuredField } from "../../../reference/extensions/structured.js";
import { lemma3 } from "../../../reference/paper/saddle.js";
import { claim, listing, type Scope } from "../../claim.js";
import { checkEndOffTours, isAtVertex, nudges, tourAtEnd, trapRadius } from "../../compare/end-of-run.js";
import { floatEnergy, floatNetwork } from "../../compare/float-network.js";
import { betterReconnection, GAIN_BELOW_ROUNDING } from "../../compare/swaps.js";
import { holdsTheFace, type TrappedStart, trappedStart } from "../../compare/trapping-region.js";
import { checkSame, DIGITS } from "../../compare/within.js";
import { everyShape, everySize, fixedC, unlessAccepted } from "../../generators/accepted.js";
import { type Draws, type Range, representable } from "../../generators/draws.js";
import {
  MAX_CITIES,
  type NetworkConstraints,
  networks,
  networksWith,
  ofSize,
  SMALL,
} from "../../generators/networks.js";
import { bothTours, drawRivalTours, type RivalTours } from "../../generators/rival-tours.js";
import { arrangement, drawKeys, drawState, drawStateAndStep, stateOf } from "../../generators/states.js";
import { TWO_CHAINS } from "../../generators/swaps.js";
import { symmetricStarts } from "../../generators/symmetric-starts.js";
import { mapGrid } from "../../grid.js";
import { broken, HELD, type Outcome, undecided } from "../../outcome.js";

/** The protocol leaves the integrator free, and a fixed step cannot settle at the ends of C's range. */
function runnableC({ builtIn, precision }: Scope): Range {
  return builtIn ? C_RANGE : { min: precision === "float32" ? 1e-2 : 1e-5, max: 1 };
}

/** A program that does not nudge can be held off every tour by a tie, so it is sent none on purpose. */
function runnable(scope: Scope): NetworkConstraints {
  return { paperParameters: true, C: runnableC(scope), general: !nudges(scope) };
}

/** `Claim.inapplicable` for dynamics whose runs need not end at a vertex. */
function unlessItSettles({ declared }: Scope): string | undefined {
  if (typeof declared?.dynamics.tau === "number") return "with a leak, a run need not end at a vertex";
  return declared?.dynamics.activation === "threshold" ? "threshold neurons need not settle" : undefined;
}

/** The same for a claim about a run that a fixed step would spoil by overshooting. */
function unlessCIsRunnable(scope: Scope): string | undefined {
  const [C = 0, { max }] = [fixedC(scope), runnableC(scope)];
  if (C <= max || scope.declared?.dynamics.integrator === "adaptive") return undefined;
  return `a fixed step can overshoot when C is above ${max}, and the subject's C is ${C}`;
}

function endsOn(network: Network, end: State<Real>, expected: Tour, message: string, scope: Scope): Outcome {
  const tour = tourAtEnd(floatNetwork(network), end, scope);
  return `${tour}` === `${expected}` ? HELD : broken(message, expected, tour ?? end);
}

export const runsEndOnTours = claim({
  id: "runs-end-on-tours",
  statement:
    "A run ends on a stable tour, even from a tie or an equilibrium. A program of protocol 2 that declares no nudge gets generic starts only.",
  source: "Section 1.1.1, Eq 13",
  needs: ["settle"],
  inapplicable: unlessItSettles,
  given: (scope) =>
    networksWith(scope, runnable(scope), (draw, network) => ({
      state: nudges(scope)
        ? drawState(draw, network, scope.precision)
        : drawStateAndStep(draw, network, "interior", scope.precision).state,
    })),
  check: async (subject, request, scope) => {
    const end = await subject.settle(request);
    const net = floatNetwork(request.network);
    if (tourAtEnd(net, end, scope) === undefined) return checkEndOffTours(net, end, scope);
    const vertex = mapGrid(end, (v) => Number(Number(v) > 0.5));
    const { numerators } = structuredField(request.network, vertex);
    const isHeld = numerators.every((row, x) => row.every((h, i) => (vertex[x][i] === 1 ? h > 0n : h < 0n)));
    return isHeld ? HELD : broken("The tour is not stable.", "a stable point", end);
  },
});

export const runsLeaveSymmetricStarts = claim({
  id: "runs-leave-symmetric-starts",
  statement: "A run ends on a stable tour even when all distances are equal and the start favours no tour.",
  source: runsEndOnTours.source,
  needs: ["settle"],
  ...listing((scope) => symmetricStarts(scope, runnableC(scope))),
  inapplicable: (scope) => {
    if (!nudges(scope)) return "it needs a nudge, which the subject does not declare";
    if (symmetricStarts(scope, C_RANGE).length === 0) return "the subject accepts no small network of equal distances";
    return unlessItSettles(scope) ?? unlessCIsRunnable(scope);
  },
  check: runsEndOnTours.check,
});

export const toursAttract = claim({
  id: "tours-attract",
  statement: "A run from a tour, or from near it, ends on that tour.",
  source: "Section 1.1.1, Eq 13",
  needs: ["settle"],
  inapplicable: unlessItSettles,
  weight: 0.5,
  given: (scope) =>
    networksWith(scope, runnable(scope), (draw, network) => ({
      keys: drawKeys(draw, network),
      away: draw.pick([0, 0.5, 1]),
    })),
  check: async (subject, { network, keys, away }, scope) => {
    const parts = arrangement(network, keys);
    const offset = away * 2 ** Math.floor(Math.log2(trapRadius(floatNetwork(network))));
    const state = mapGrid(stateOf(parts), (v) => representable(Math.abs(v - offset), scope.precision));
    const end = await subject.settle({ network, state });
    return endsOn(network, end, parts.flat(), "The run left the tour that it started by.", scope);
  },
});

export const runFollowsTheorem1 = claim({
  id: "run-follows-theorem-1",
  statement: "A run of four cities in two chains, from the saddle projected on a face, ends on the shorter tour.",
  source: "Theorem 1",
  needs: ["settle"],
  inapplicable: (scope) => unlessAccepted(TWO_CHAINS)(scope) ?? unlessItSettles(scope) ?? unlessCIsRunnable(scope),
  minCities: 4,
  given: (scope) => networks(scope, { ...runnable(scope), ...TWO_CHAINS }),
  check: async (subject, { network }, scope) => {
    const { better, gain, decidable } = betterReconnection(network, scope);
    // On a tie the run must be nudged off the diagonal, either way.
    if (gain.isZero() || !decidable) return GAIN_BELOW_ROUNDING;
    const s = representable(Number(lemma3(floatNetwork(network).exact, DIGITS)), scope.precision);
    const state = [
      [1, 0],
      [0, 0],
      [0, s],
      [0, s],
    ];
    const [net, end] = [floatNetwork(network), await subject.settle({ network, state })];
    if (!nudges(scope) && tourAtEnd(net, end, scope) === undefined) return checkEndOffTours(net, end, scope);
    return endsOn(network, end, better, "The run did not end on the shorter tour.", scope);
  },
});

/** A neuron can win from behind only if its links are shorter by more than about C·dU. */
const SMALL_C = 0.02;
const MIN_SMALL_SHAPES = 40;

export const runsReachTheProvableTour = claim({
  id: "runs-reach-the-provable-tour",
  statement:
    "From a start between two tours where the field favours one all the way, a run ends on that one, even if rounding the start gives the other. This is tried for both tours, at every size up to 64 cities and around each greater power of two.",
  source: "Eq 1, Theorem 1; docs/theory/bounds.md",
  needs: ["settle"],
  ...listing((scope) => {
    const C = runnableC(scope);
    const contests = (n: number, chains: NetworkConstraints["chains"], max: number): Arbitrary<Contest> =>
      networksWith(scope, { ...ofSize(n, chains), paperParameters: true, C: { ...C, max } }, drawContest);
    const small = everyShape(scope, SMALL);
    // A subject that takes few shapes gets more cases of each.
    const greatestCs = Array(Math.ceil(MIN_SMALL_SHAPES / Math.max(1, small.length)))
      .fill([SMALL_C, SMALL_C, C.max])
      .flat();
    const large = everySize(scope, { min: SMALL.max + 1, max: MAX_CITIES });
    return [
      ...small.flatMap(({ n, K }) => greatestCs.map((max) => contests(n, K, max))),
      ...large.flatMap((n) => (n > 64 ? [undefined] : ([0, "some"] as const)).map((K) => contests(n, K, SMALL_C))),
    ];
  }),
  inapplicable: unlessItSettles,
  check: async (subject, { network, ...contest }, scope) => {
    const net = floatNetwork(network);
    const tours = bothTours(network, contest);
    const states = tours.map(stateOf);
    for (const [k, tour] of tours.entries()) {
      const state = trappedStart(net, states[k], states[1 - k], contest, scope);
      if (state === undefined) return undecided("the field's rounding exceeds a tour's margin");
      const end = await subject.settle({ network, state });
      if (isAtVertex(end, states[k], scope)) continue;
      const message =
        "The run did not end on the expected tour, though every field points to it all the way from this start.";
      return broken(message, tour.flat(), tourAtEnd(net, end, scope) ?? end);
    }
    return HELD;
  },
});

interface Contest extends RivalTours, TrappedStart {
  readonly network: Network;
}

export function drawContest(draw: Draws, network: Network): Omit<Contest, "network"> {
  return {
    ...drawRivalTours(draw, network),
    margin: draw.pick([1 / 4, 1 / 32, 1 / 256, 1 / 256]),
    // From inside the cube every neuron moves, which makes a large run slow.
    interior: draw.whole(1, network.distances.length) <= 3,
  };
}

/** The state that two tours share, with these outputs, up to eight, for the positions and cities in which they differ. */
function onFace(network: Network, rivals: RivalTours, output: (k: number) => number): State {
  const [tour, rival] = bothTours(network, rivals);
  const open = [...tour.keys()].filter((i) => tour[i][0] !== rival[i][0]);
  const cities = open.flatMap((i) => tour[i]);
  return mapGrid(stateOf(tour), (v, x, i) =>
    open.includes(i) && cities.includes(x) ? output(4 * open.indexOf(i) + cities.indexOf(x)) : v,
  );
}

/** The field holds the rest of the tour on only some faces. */
const FACES_TRIED = 12;

export const runsEndNoHigher = claim({
  id: "runs-end-no-higher",
  statement:
    "A run from a tour with one or two positions left open fills just those, and ends with less energy than it began with.",
  source: "Eq 2, Eq 3; docs/theory/bounds.md",
  needs: ["settle"],
  inapplicable: unlessItSettles,
  weight: 0.5,
  given: (scope) => {
    const C = runnableC(scope);
    // Without chains, fewer than five cities leave too little of a tour to hold the rest.
    const constraints = {
      cities: { min: 5, max: 20 },
      C: { ...C, max: SMALL_C },
      general: true,
      paperParameters: true,
    };
    return networksWith(scope, constraints, (draw, network) => {
      const net = floatNetwork(network);
      const isHeld = (rivals: RivalTours): boolean =>
        holdsTheFace(
          net,
          onFace(network, rivals, () => 0),
          onFace(network, rivals, () => 1),
          scope,
        );
      let rivals = drawRivalTours(draw, network);
      for (let tried = 1; tried < FACES_TRIED && !isHeld(rivals); tried++) rivals = drawRivalTours(draw, network);
      return { ...rivals, outputs: Array.from({ length: 8 }, () => draw.whole(256, 1024) / 2 ** 14) };
    });
  },
  check: async (subject, { network, outputs, ...rivals }, scope) => {
    const net = floatNetwork(network);
    const [bottom, top, state] = [() => 0, () => 1, (k: number) => outputs[k]].map((output) =>
      onFace(network, rivals, output),
    );
    if (!holdsTheFace(net, bottom, top, scope)) return undecided("the rest of the tour need not stay as it is");

    // The run stays on this face, and with open outputs of at most 1/16 the start is above every tour of the face.
    const end = await subject.settle({ network, state });
    const vertex = mapGrid(end, (v) => Number(Number(v) > 0.5));
    if (tourAtEnd(net, end, scope) === undefined) return checkEndOffTours(net, end, scope);
    const [before, after] = [floatEnergy(net, state), floatEnergy(net, vertex)];
    if (after > before) return broken("The run ended with more energy than it began with.", `at most ${before}`, after);
    const expected = mapGrid(vertex, (v, x, i) => Math.min(Math.max(v, bottom[x][i]), top[x][i]));
    return checkSame("The run changed neurons that the field holds all the way.", expected, vertex);
  },
});
