import { describe, expect, it } from "vitest";
import { BORDER } from "../../../model/dynamics.js";
import { checkStoppingRules, checkWaits } from "../../../properties/compare/stopping-rules.js";
import { WHOLLY_TRACED_STEPS } from "../../../properties/run-operations.js";
import { said } from "./falsifying.js";

const ADAPTIVE = { integrator: "adaptive", activation: "tanh" };
const LINEAR = { integrator: "euler", activation: "linear" };
const TANH = { integrator: "euler", activation: "tanh" };

/** A moment in the run of one city's neurons. Those on the border are held there unless a field is given. */
const at = (outputs, field = outputs.map((v) => 2 * v - 1)) => ({ outputs, field, nudged: false });
const nudgedTo = (outputs, field) => ({ ...at(outputs, field), nudged: true });

/** "held", or the complaint, for a run that counts its steps and movers rightly. */
function verdict(moments, settings = ADAPTIVE) {
  let [step, fieldAge] = [-1, -1];
  const frames = moments.map(({ outputs, field, nudged }) => {
    step += Number(!nudged);
    fieldAge = nudged || settings !== ADAPTIVE ? 0 : (fieldAge + 1) % 64;
    const moving = outputs.filter((v, i) => (v > 0 && v < 1) || (v === 0 ? field[i] > 0 : field[i] < 0)).length;
    return { state: [outputs], field: [field], nudged, step, fieldAge, moving };
  });
  const outcome = checkStoppingRules(frames, settings);
  return said(outcome);
}

/** Which of a nudge and a further step may follow these moments. */
function mayFollow(moments, settings) {
  const { outputs, field } = moments.at(-1);
  const loosened = outputs.map((v, i) => (v === 0 && field[i] >= 0 ? 1e-10 : v === 1 && field[i] <= 0 ? 1 - 1e-10 : v));
  const next = { nudge: nudgedTo(loosened), step: at(outputs, field) };
  return Object.keys(next)
    .filter((name) => verdict([...moments, next[name]], settings) === "held")
    .join(" or ");
}

const series = (count, moment) => Array.from({ length: count }, (_, k) => moment(k));
const jumps = (count) => series(count, (k) => (k % 2 ? at([1], [-1]) : at([0], [1])));
const wandering = (count, more = () => 0.5) => series(count, (k) => at([0.25 + (k % 2) / 2, more(k)]));
const moveBy = (change) => [at([0.5]), at([0.5 + change])];

describe("a run is nudged just when it is stuck", () => {
  it.each([
    ["nothing moves", [at([0, 1], [0, 0])], ADAPTIVE, "nudge"],
    ["it has just started", [at([0.5])], ADAPTIVE, "step"],
    ["it has jumped seven times", jumps(8), LINEAR, "step"],
    ["it has jumped eight times", jumps(9), LINEAR, "nudge"],
    ["it has jumped eight times from inside", [at([0.5]), at([0.25]), ...jumps(8)], LINEAR, "nudge"],
    ["it has left the vertices again", [...jumps(8), at([0.5])], LINEAR, "step"],
    ["a step moved nothing", moveBy(BORDER / 8), ADAPTIVE, "nudge"],
    ["a step moved about ε", moveBy(BORDER), ADAPTIVE, "nudge or step"],
    ["a step moved 3ε", moveBy(3 * BORDER), ADAPTIVE, "step"],
    ["a linear step moved 3ε", moveBy(3 * BORDER), LINEAR, "step"],
    ["a fixed step under tanh moved 7ε", moveBy(7 * BORDER), TANH, "nudge or step"],
    ["a fixed step under tanh moved 9ε", moveBy(9 * BORDER), TANH, "step"],
    ["an adaptive step was a release", [at([0], [1]), at([0], [1])], ADAPTIVE, "step"],
    ["a fixed step released nothing", [at([0], [1]), at([0], [1])], LINEAR, "nudge"],
    ["219 steps brought no new low", wandering(220), ADAPTIVE, "step"],
    ["220 steps brought no new low", wandering(221), ADAPTIVE, "nudge"],
    ["220 steps have passed since the last low", wandering(226, (k) => (k === 5 ? 1 : 0.5)), ADAPTIVE, "nudge"],
    ["220 fixed steps brought no new low", wandering(221), LINEAR, "step"],
    ["it has just been nudged", [...moveBy(0), nudgedTo([0.5])], ADAPTIVE, "step"],
  ])("when %s", (_, moments, settings, allowed) => {
    expect(mayFollow(moments, settings)).toBe(allowed);
  });

  it("as far as its trace is whole", () => {
    const nudgedAt = (step) => verdict([...wandering(step + 1), nudgedTo([0.25 + (step % 2) / 2, 0.5])], LINEAR);
    expect(nudgedAt(WHOLLY_TRACED_STEPS)).toBe(`At step ${WHOLLY_TRACED_STEPS}, "nudged" is not "stuck".`);
    expect(nudgedAt(WHOLLY_TRACED_STEPS + 1)).toBe("held");
  });
});

describe("a nudge", () => {
  const stalled = [at([0.5, 0, 1], [0, -1e-9, 1]), at([0.5, 0, 1], [0, -1e-9, 1])];
  const first = nudgedTo([0.5, 1e-9, 1]);

  it.each([
    [[0.5 - 1e-9, 1e-9, 1], "held"],
    [[0.5 + 2e-9, 1e-9, 1], "The first nudge is too large."],
    [[0.5, 0, 1], "did not move just the neurons"],
    [[0.5, 1e-9, 1 - 1e-10], "did not move just the neurons"],
  ])("that is the first, to %j: %s", (outputs, expected) => {
    expect(verdict([...stalled, nudgedTo(outputs)])).toContain(expected);
  });

  it.each([
    [[0.9, 0.4, 0.6], "held"],
    [[0, 1e-9, 1], "A nudge put a neuron on the border."],
    [[1, 1e-9, 1], "A nudge put a neuron on the border."],
  ])("that comes later, to %j: %s", (outputs, expected) => {
    expect(verdict([...stalled, first, at(first.outputs), nudgedTo(outputs)])).toBe(expected);
  });
});

describe("a run that only creeps", () => {
  const SIZES = [1e-9, 1e-7, 1e-5, 1e-3, 1e-2, 0.1, 0.5, 0.5, 0.5, 0.5, 0.5];
  const ending = (steps) =>
    `the network did not settle in ${steps} steps and 11 nudges: the adaptive integrator may do better`;
  /** Its movers reach a new low at step 7, and return to that number at step 9. */
  const logOf = (wait) => ({
    events: [
      ...[
        [0, 16],
        [7, 15],
        [8, 16],
        [9, 15],
      ].map(([step, moving]) => ({ step, moving })),
      ...SIZES.map((nudge, k) => ({ step: 7 + (k + 1) * wait, moving: 16, nudge })),
    ],
    failure: ending(7 + 12 * wait),
  });
  const judged = (log, dt = 0.2, parameters = undefined) =>
    checkWaits(log, { network: { distances: Array(4), parameters }, settings: { dt } });
  const withNudge = (k, change) => {
    const { events, failure } = logOf(280);
    return { events: events.with(3 + k, { ...events[3 + k], ...change }), failure };
  };

  it.each([
    [280, 0.4, undefined],
    [560, 0.1, undefined],
    [2800, 0.2, {}],
  ])("waits %i steps with a step of %d and the parameters %j", (wait, dt, parameters) => {
    expect(judged(logOf(wait), dt, parameters).kind).toBe("held");
  });

  it("may move an output by its size and a rounding", () => {
    expect(judged(withNudge(1, { nudge: 1e-9 + Number.EPSILON })).kind).toBe("held");
  });

  it.each([
    [withNudge(2, { step: 568 }), "A nudge is not at the end of a wait.", 567, 568],
    [withNudge(1, { nudge: 0 }), "Nudge 1 has the wrong size.", [0, 1e-9 + Number.EPSILON], 0],
    [withNudge(7, { nudge: 0.1 }), "Nudge 7 has the wrong size.", [0.1, 0.5 + Number.EPSILON], 0.1],
    [withNudge(6, { nudge: 0.11 }), "Nudge 6 has the wrong size.", [0.01, 0.1 + Number.EPSILON], 0.11],
    [{ ...logOf(280), failure: ending(1) }, "The run was not given up after its last wait.", ending(3367), ending(1)],
  ])("is refused (%#)", (log, message, expected, actual) => {
    expect(judged(log).finding).toMatchObject({ message, expected, actual });
  });
});
