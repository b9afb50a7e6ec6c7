/**
 * How a run of the built-in solver starts, is nudged when it stalls, and stops.
 */

import { ACTIVATIONS, DEFAULT_DT, DEFAULT_U0 } from "../../../model/dynamics.js";
import { isStable } from "../../../reference/api.js";
import { saddleByProposition1 } from "../../../reference/paper/saddle.js";
import { claim, listing } from "../../claim.js";
import { checkRunEnd, tourAtEnd } from "../../compare/end-of-run.js";
import { floatNetwork, inhibition } from "../../compare/float-network.js";
import { decisiveSaddleBound, NEARLY_SINGULAR } from "../../compare/saddle.js";
import { checkStoppingRules, checkWaits } from "../../compare/stopping-rules.js";
import { checkSame, DIGITS, gamma } from "../../compare/within.js";
import { networksWith } from "../../generators/networks.js";
import { creeps, explicitStalls, nearTours, overshoots, runs, stalls } from "../../generators/runs.js";
import { furthest, greatest, grid } from "../../grid.js";
import { allOf, broken, HELD } from "../../outcome.js";

const SOURCE = "docs/theory/model.md";
const START_NOISE = 1e-10;
const MAX_NUDGES = 200;
/** With explicit parameters, a rest must outlast this many nudges. */
const PROBES = 3;

export const runsStartAtTheSaddle = claim({
  id: "runs-start-at-the-saddle",
  statement:
    "A run starts within noise of width 1e-10 of the saddle, clamped to the cube, and its seed decides the noise.",
  source: `Section 5; ${SOURCE}`,
  needs: ["trace"],
  weight: 0.1,
  given: (scope) => runs(scope, ["adaptive"], 6),
  check: async (subject, request, scope) => {
    const net = floatNetwork(request.network);
    const [saddle, bound] = [saddleByProposition1(net.exact, DIGITS), decisiveSaddleBound(net, scope)];
    if (saddle === undefined || bound === undefined) return NEARLY_SINGULAR;
    const [{ state }] = await subject.trace(request);
    const [{ state: another }] = await subject.trace({ ...request, seed: request.seed + 1 });
    const clamped = grid(net.n, net.m, (x) => Number(saddle[x].clamp(0, 1)));
    if (!(furthest(state, clamped) <= START_NOISE / 2 + bound + gamma(2))) {
      return broken("The start is too far from the saddle.", clamped, state);
    }
    // Clamping wipes out the noise where the saddle lies outside the cube.
    const isNoisy = clamped.some(([v]) => v > bound && v < 1 - bound);
    return isNoisy && furthest(state, another) === 0 ? broken("Two seeds give one start.", "another", state) : HELD;
  },
});

export const stallsAreNudged = claim({
  id: "stalls-are-nudged",
  statement: "A run is nudged just when it is stuck, never onto the border, and goes on until it rests on a tour.",
  source: SOURCE,
  needs: ["trace"],
  minCities: 5,
  weight: 0.3,
  given: stalls,
  check: async (subject, request) => {
    const frames = await subject.trace(request);
    const { network, settings } = request;
    return allOf([checkStoppingRules(frames, settings), checkRunEnd(floatNetwork(network), frames, settings)]);
  },
});

export const hopelessRunsGiveUp = claim({
  id: "hopeless-runs-give-up",
  statement: `A run whose step is far too long is nudged ${MAX_NUDGES} times and then given up, unless it lands on a tour.`,
  source: SOURCE,
  needs: ["trace"],
  minCities: 5,
  weight: 0.03,
  given: overshoots,
  check: async (subject, request) => {
    const frames = await subject.trace(request);
    const nudges = frames.filter(({ nudged }) => nudged).length;
    const landed = tourAtEnd(floatNetwork(request.network), frames[frames.length - 1].state, { builtIn: true });
    return allOf([
      checkStoppingRules(frames, request.settings),
      landed ? HELD : checkSame("The run was not given up after its last nudge.", MAX_NUDGES, nudges),
    ]);
  },
});

export const creepingRunsGiveUp = claim({
  id: "creeping-runs-give-up",
  statement:
    "A run that only creeps is nudged after each wait, by more than before, and is given up after the twelfth.",
  source: SOURCE,
  needs: ["logRun"],
  minCities: 4,
  ...listing(() => [creeps(0.4, false), creeps(0.1, false), creeps(0.2, true)]),
  check: async (subject, request) => checkWaits(await subject.logRun(request), request),
});

export const onlyToursAreRead = claim({
  id: "only-tours-are-read",
  statement:
    "The solver takes a state for a tour just when it is exactly one, and reads the right city in each position.",
  source: SOURCE,
  needs: ["enteredCities"],
  given: nearTours,
  check: async (subject, request) => {
    const { network, state } = request;
    const isTour = tourAtEnd(floatNetwork(network), state, { builtIn: true }) !== undefined;
    const entered = state[0].map((_, i) => state.findIndex((row) => row[i] === 1));
    const read = await subject.enteredCities(request);
    return checkSame("The state is misread.", isTour ? entered : "no tour", read ?? "no tour");
  },
});

export const explicitRunsEndStable = claim({
  id: "explicit-runs-end-stable",
  statement:
    "With parameters that make other vertices stable, a run ends on one of those, and not where it first stalls.",
  source: SOURCE,
  needs: ["trace"],
  minCities: 5,
  weight: 0.1,
  given: explicitStalls,
  check: async (subject, request) => {
    const frames = await subject.trace(request);
    const end = frames[frames.length - 1].state;
    if (!isStable(request.network, end)) return broken("The run ended on no stable point.", "a local minimum", end);
    const nudges = frames.filter(({ nudged }) => nudged).length;
    return tourAtEnd(floatNetwork(request.network), end, { builtIn: true }) || nudges >= PROBES
      ? HELD
      : broken("The run ended off every tour before its rest was tried.", `${PROBES} nudges or more`, nudges);
  },
});

export const defaultStepIsStable = claim({
  id: "default-step-is-stable",
  statement:
    "The fixed step that the solver chooses is 0.01, or shorter where that would overshoot at the saddle, but not needlessly.",
  source: SOURCE,
  needs: ["defaultStep", "saddle"],
  weight: 0.5,
  given: (scope) =>
    networksWith(scope, { cities: { min: 3, max: 24 }, paperParameters: true }, (draw) => ({
      activation: draw.pick(ACTIVATIONS),
    })),
  check: async (subject, request) => {
    const net = floatNetwork(request.network);
    const saddle = await subject.saddle({ network: request.network });
    if (saddle === "singular") return NEARLY_SINGULAR;
    const rooms = saddle.map((v) => (request.activation === "linear" ? 1 / 4 : Number(v) * (1 - Number(v))));
    const norm = greatest(
      inhibition(
        net,
        grid(net.n, net.m, () => 1),
      ),
    );
    // The activation's slope is 2·room/u0. The solver's estimate of ‖T‖ is at most 2.5 times the true one.
    const longest = DEFAULT_U0 / (2 * Math.max(0, ...rooms) * norm);
    const [low, high] = [longest / 2.5, longest].map((dt) => Math.min(DEFAULT_DT, dt));
    const dt = await subject.defaultStep(request);
    const slack = gamma(net.n * net.m + 16) * high;
    return dt >= low - slack && dt <= high + slack ? HELD : broken("The step is out of its range.", [low, high], dt);
  },
});
