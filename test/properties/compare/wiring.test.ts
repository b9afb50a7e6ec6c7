import { describe, expect, it } from "vitest";
import { fieldBound } from "../../../properties/compare/field.js";
import { floatNetwork } from "../../../properties/compare/float-network.js";
import { saddleBound } from "../../../properties/compare/saddle.js";
import {
  checkNetwork,
  checkSeenStep,
  checkSettings,
  checkStepLength,
  documentedSettings,
  followScheme,
} from "../../../properties/compare/wiring.js";
import { mapGrid } from "../../../properties/grid.js";
import { BUILT_IN } from "../subjects/trying.js";
import { beyondRounding, falsified, said, watched } from "./falsifying.js";
import { near } from "./worked-example.js";

const trialOf = (scheme, cities, options = {}, rest = {}) =>
  watched({ cities, options: { scheme, improve: "none", C: 0.5, ...options }, ...rest });
const followed = (trial, change = (_) => {}) => said(followScheme(falsified(trial, change)).outcome);
const fieldOf = (trial, change = (_) => {}) => {
  const copy = falsified(trial, change);
  return said(checkNetwork(followScheme(copy).planned.at(-1), copy));
};

describe("the documented settings", () => {
  it("are a classic network and iterated 3-opt by default", () => {
    expect(documentedSettings(100, {})).toEqual({
      scheme: "classic",
      improve: "iterated-3-opt",
      C: 1e-5,
      kicks: 1000,
      integrator: "adaptive",
      activation: "tanh",
      compress: false,
      everyPair: false,
    });
  });

  it.each([
    [101, { scheme: "auto", compress: true }, { scheme: "multilevel", compress: false, kicks: 1010 }],
    [201, {}, { kicks: 2000 }],
    [2001, {}, { kicks: 2001 }],
    [9, { tau: 2, compress: true }, { scheme: "divide-and-conquer", tau: 2, compress: true }],
    [9, { scheme: "divide-and-conquer" }, { tau: 3 }],
    [9, { scheme: "classic", tau: 2 }, { tau: undefined }],
    [9, { everyPair: true }, { improve: "2-opt", everyPair: true, kicks: undefined }],
    [9, { everyPair: true, improve: "3-opt" }, { everyPair: false }],
    [9, { improve: "2-opt" }, { everyPair: false }],
    [33, { fast: true }, { fast: true }],
    [32, { fast: true }, { fast: undefined }],
    [33, { fast: true, integrator: "euler" }, { fast: undefined, integrator: "euler" }],
    [33, { fast: true, scheme: "multilevel" }, { fast: undefined }],
  ])("for %i cities and %j include %j", (cities, options, expected) => {
    expect(documentedSettings(cities, options)).toMatchObject(expected);
  });

  it("decline a fast run with a fixed link", () => {
    expect(documentedSettings(33, { fast: true }, [[0, 1]]).fast).toBeUndefined();
  });

  it("are compared one by one", () => {
    const settings = documentedSettings(9, {});
    expect(said(checkSettings(settings, settings))).toBe("held");
    expect(said(checkSettings(settings, { ...settings, C: 1 }))).toBe("The setting C is not the documented one.");
  });
});

describe("a classic trial", async () => {
  const trial = await trialOf("classic", 7, {}, { fixed: 1 });
  const NO_TOUR = "The classic network did not end on a tour.";
  const OTHER_CITIES = "The classic network must hold just the chains and lone cities that are left.";
  const wrongOrder = (t) => (t.solution.networkTour = t.solution.networkTour.map((_, i, all) => all[(2 * i) % 7]));

  it("holds as it ran", () => {
    expect([followed(trial), fieldOf(trial)]).toEqual(["held", "held"]);
  });

  it.each([
    ["no network", (t) => t.networks.pop(), "Network 1 is not the one that the scheme runs next."],
    ["a second network", (t) => t.networks.push(t.networks[0]), "The scheme ran more networks than it needs."],
    ["a city twice", (t) => (t.networks[0].members[6] = t.networks[0].members[5]), OTHER_CITIES],
    ["a position too many", (t) => t.networks[0].positions++, OTHER_CITIES],
    ["no end", (t) => (t.networks[0].end = undefined), NO_TOUR],
    ["a neuron too many", (t) => (t.networks[0].end.state[6] = t.networks[0].end.state[6].map(() => 1)), NO_TOUR],
    ["a city entered twice", (t) => (t.networks[0].end.state[6] = t.networks[0].end.state[5]), NO_TOUR],
    ["another tour than its network's", wrongOrder, "The scheme's result lacks the link"],
    ["a step too many", (t) => t.solution.trials[0].steps++, "The steps that the trial reports are not those of"],
    ["compression", (t) => (t.solution.compression = {}), "misreports whether its distances were compressed."],
    ["an approximation", (t) => (t.solution.approximation = {}), "misreports whether its run was a fast one."],
  ])("is broken if it shows %s", (_, change, message) => {
    expect(followed(trial, change)).toContain(message);
  });

  it.each([
    [(t) => t.networks[0].start.step++, "The classic network skips steps that are not reported."],
    [(t) => (t.networks[0].start.state[2][1] += 2.1e-10), "The classic network does not start at its saddle."],
    [(t) => (t.networks[0].end.field[3][2] += 1e-9), beyondRounding("In the classic network, the field[3][2]")],
    [(t) => (t.settings.C = 0.6), "In the classic network, the field"],
  ])("has its start and its field checked: %#", (change, message) => {
    expect(fieldOf(trial, change)).toContain(message);
  });

  it("must end on an exact field, whatever error it states for its products", () => {
    const off = fieldOf(trial, (t) => {
      t.solution.approximation = { productError: 0.01 };
      t.networks[0].end.field[0][0] += 1e-9;
    });
    expect(off).toBe(beyondRounding("In the classic network, the field[0][0]"));
  });

  it("gets no allowance for compression if it is too small to be compressed", () => {
    const excused = fieldOf(trial, (t) => {
      t.settings.compress = true;
      t.solution.compression = { maxError: 0.01 };
      t.networks[0].end.field[0][0] += 0.001;
    });
    expect(excused).toBe(beyondRounding("In the classic network, the field[0][0]"));
  });

  it("must have taken a step of the integrator that was asked for", () => {
    const [planned] = followScheme(trial).planned;
    expect(said(checkSeenStep(planned, trial.settings))).toBe("held");
    expect(checkSeenStep(planned, { ...trial.settings, integrator: "euler" }).kind).toBe("broken");
  });

  it.each([0, 3])("is allowed more for a field that has had %i updates", (fieldAge) => {
    const [planned] = followScheme(trial).planned;
    const { state, field } = planned.seen.end;
    const end = { state, fieldAge, field: mapGrid(field, (h, x, i) => h + Number(x + i === 0)) };
    const { entry } = checkNetwork({ ...planned, seen: { ...planned.seen, end } }, trial).finding;
    const greatest = fieldAge === 0 ? state : mapGrid(state, () => 1);
    near(entry.bound, (2 * fieldAge + 1) * fieldBound(floatNetwork(planned.network), greatest)[0][0]);
  });

  it("has no step to check if none was seen", () => {
    const [planned] = followScheme(trial).planned;
    const unseen = { ...planned, seen: { ...planned.seen, step: undefined } };
    expect([said(checkSeenStep(unseen, trial.settings)), said(checkStepLength(unseen, 1))]).toEqual(["held", "held"]);
  });

  it("may take a step that is off by what two roundings of the saddle explain", () => {
    const [planned] = followScheme(trial).planned;
    const share = 4 * 7 * saddleBound(floatNetwork(planned.network), BUILT_IN) + 16 * 2 ** -53;
    near(checkStepLength(planned, 100).finding.entry.bound, 100 * share);
  });

  it("is not followed past a fault of the check itself", () => {
    expect(() => followScheme({ ...trial, networks: [{ label: "classic" }] })).toThrow(TypeError);
  });

  it("must have taken a step of the expected length", () => {
    const [planned] = followScheme(trial).planned;
    const { dt } = planned.seen.step.after;
    expect(said(checkStepLength(planned, dt * (1 + 2 ** -50)))).toBe("held");
    expect(said(checkStepLength(planned, dt * (1 + 1e-8)))).toBe(beyondRounding("The length of a fixed step"));
  });
});

describe("a trial that is stopped at its start", async () => {
  const trial = await trialOf("classic", 9, {}, { startOnly: true });

  it("holds as it ran", () => {
    expect([followed(trial), fieldOf(trial)]).toEqual(["held", "held"]);
  });

  it.each([0, 4, 8])("has its field checked to rounding at position %i", (i) => {
    const offBy = (error) => fieldOf(trial, (t) => (t.networks[0].start.field[5][i] += error));
    expect(offBy(1e-13)).toBe("held");
    expect(offBy(1e-12)).toBe(beyondRounding(`In the classic network, the field at position ${i}[5]`));
  });
});

describe("a divide-and-conquer trial", async () => {
  const trial = await trialOf("divide-and-conquer", 11, { tau: 1 });

  it("is planned as two phases", () => {
    const { outcome, planned } = followScheme(trial);
    expect([outcome.kind, ...planned.map(({ seen }) => seen.label)]).toEqual(["held", "phase 1", "phase 2"]);
    expect(planned.map((network) => checkNetwork(network, trial).kind)).toEqual(["held", "held"]);
  });

  it("is followed into the phase in which it was stopped", () => {
    expect(followScheme({ ...trial, solution: undefined }).planned).toHaveLength(2);
    const extra = { ...trial, solution: undefined, networks: [...trial.networks, { end: undefined }] };
    expect(said(followScheme(extra).outcome)).toBe("The scheme ran more networks than it needs.");
  });

  it("needs no second phase when at most one link is cut", async () => {
    const whole = await trialOf("divide-and-conquer", 5, { tau: 4 });
    expect([followed(whole), whole.networks.length]).toEqual(["held", 1]);
  });

  it("is broken without its second phase", () => {
    expect(followed(trial, (t) => t.networks.pop())).toBe("Network 2 is not the one that the scheme runs next.");
  });

  it("is broken if its chains are those of another τ", () => {
    expect(followed(trial, (t) => (t.settings.tau = 2))).toMatch(/^The phase 2 network must hold just the chains/);
  });
});

describe("a multilevel trial", async () => {
  const trial = await trialOf("multilevel", 16);
  const NOT_HALVED = "The groups do not come from halving the pieces between two poles.";

  it("holds as it ran", () => {
    expect(followed(trial)).toBe("held");
    expect(trial.networks.map(({ label }) => label)).toEqual(["group", "group", "top level"]);
  });

  it("holds with fixed links, over several levels and with groups of two sizes", async () => {
    const large = await trialOf("multilevel", 41, {}, { fixed: 3 });
    expect(followed(large)).toBe("held");
    expect(large.networks.length).toBeGreaterThan(8);
  });

  it("may be stopped within a level, but not end there", () => {
    const NOT_ALL = "A level's groups must hold just the chains and lone cities that are left.";
    const first = { ...trial, networks: trial.networks.slice(0, 1) };
    expect([followed({ ...first, solution: undefined }), followed(first)]).toEqual(["held", NOT_ALL]);
    const twice = { ...trial, solution: undefined, networks: [0, 0].map((k) => trial.networks[k]) };
    expect(followed(twice)).toBe(NOT_ALL);
  });

  it("is broken if its groups leave a city out", () => {
    const lost = followed(trial, ({ networks: [a, b] }) => (a.members[0] = b.members[0]));
    expect(lost).toBe("A level's groups must hold just the chains and lone cities that are left.");
  });

  it("is broken if its groups are mixed", () => {
    const mixed = followed(trial, ({ networks: [a, b] }) =>
      a.members.push(...b.members.splice(0, 4, ...a.members.splice(0, 4))),
    );
    expect(mixed).toBe(NOT_HALVED);
  });

  it("is broken if its groups are uneven", () => {
    const uneven = followed(trial, ({ networks: [a, b] }) => {
      b.members.unshift(a.members.pop());
      [a.positions, b.positions] = [7, 9];
    });
    expect(uneven).toBe(NOT_HALVED);
  });
});

describe("a compressed trial", async () => {
  const trial = await trialOf("classic", 33, { compress: true });

  it("may be off by twice its stated error, and no more", () => {
    const [planned] = followScheme(trial).planned;
    expect([followed(trial), fieldOf(trial)]).toEqual(["held", "held"]);
    const wrong = falsified(planned, ({ seen }) => (seen.end.field[0][0] += 10));
    near(checkNetwork(wrong, trial).finding.entry.bound, 2 * trial.solution.compression.maxError, 6);
  });

  it("is broken if it does not say so, or was not asked to be", () => {
    const MISREPORTS = "The trial misreports whether its distances were compressed.";
    expect(followed(trial, (t) => (t.solution.compression = undefined))).toBe(MISREPORTS);
    expect(followed(trial, (t) => (t.settings.compress = false))).toBe(MISREPORTS);
  });

  it.each([
    ["classic", 32],
    ["divide-and-conquer", 33],
  ])("is exact at the start of the scheme %s on %i cities", async (scheme, cities) => {
    const started = await trialOf(scheme, cities, { compress: true }, { startOnly: true });
    expect(followScheme(started).planned).toMatchObject([{ compressed: false }]);
  });
});

describe("a fast trial", async () => {
  const trial = await trialOf("classic", 33, { fast: true });
  const KEPT = "A jump must be kept just when its error is at most 0.1.";
  const STATED = "The error of the products must be stated just when they were approximate.";

  it("holds as it ran, from where its jump landed", () => {
    expect([followed(trial), fieldOf(trial)]).toEqual(["held", "held"]);
  });

  it.each([
    [{ jumpError: 0.1 }, "held"],
    [{ jumpError: 0.11 }, KEPT],
    [{ jumpError: 0.11, jumpedSteps: 0 }, "held"],
    [{ jumpedSteps: 0 }, KEPT],
    [{ productError: 0 }, STATED],
    [{ productError: undefined }, STATED],
  ])("that reports %j gets: %s", (changes, expected) => {
    expect(followed(trial, (t) => Object.assign(t.solution.approximation, changes))).toBe(expected);
  });

  it("states no error of its products in the JavaScript engine", () => {
    const inJavaScript = falsified(trial, (t) => (t.solution.whyJavaScript = "memory is short"));
    expect(followed(inJavaScript)).toBe(STATED);
    expect(followed(inJavaScript, (t) => (t.solution.approximation.productError = undefined))).toBe("held");
  });
});
