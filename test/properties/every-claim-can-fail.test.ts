import { expect, it } from "vitest";
import { optimizedSubject as sound } from "../../properties/subjects/optimized-subject.js";
import { BUILT_IN, claimCalled, firstFailure } from "./subjects/trying.js";
import { deep, wrongSubjects } from "./subjects/wrong-subjects.js";

const wrong = (name) => wrongSubjects.find((subject) => subject.name === name);
const slightly = (value) => value * (1 + 1e-9);
const stepWith = (change) => ({ integrate: (request) => change(sound.integrate(request), request) });
const askedWith = (change) => ({
  integrate: (request) => sound.integrate({ ...request, settings: change(request.settings) }),
});
const traceWith = (change) => ({ trace: (request) => change(sound.trace(request)), field: sound.field });
const atStep = (k, change) => traceWith((frames) => frames.with(k, { ...frames[k], ...change(frames[k], frames) }));
const atNudges = (change) =>
  traceWith((frames) => frames.map((frame) => (frame.nudged ? { ...frame, ...change(frame) } : frame)));
const sloppyFace = (point) => ({
  faceSaddles: (request) => ({
    ...sound.faceSaddles(request),
    [point]: sound.faceSaddles(request)[point].map(slightly),
  }),
});
const withoutFirstMode = ({ compressed }) => ({
  compressed: { ...compressed, weights: compressed.weights.with(0, 0) },
});
const favouringCityZero = (op) => ({
  [op]: (request) => {
    const distances = request.network.distances.map((row, x) => row.map((d, y) => (x * y === 0 ? d / 2 : d)));
    return sound[op]({ ...request, network: { ...request.network, distances } });
  },
});

it.each([
  ["saddle-matches-eq-16", wrong("an error of 1e-9 in saddle")],
  ["saddle-matches-lemma-3", wrong("an error of 1e-9 in saddle")],
  ["saddle-tends-to-remark-8", wrong("classic-parameters")],
  ["saddle-tends-to-remark-8", wrong("a saddle that is always singular")],
  ["inverse-is-block-circulant", wrong("an error of 1e-9 in weights")],
  ["row-sums-match-lemma-2", wrong("an error of 1e-9 in weights")],
  ["row-sums-match-lemma-2", wrong("distance-from-entrance")],
  ["field-is-symmetric", wrong("no-wrap-around")],
  ["field-is-symmetric", wrong("next-only")],
  ["field-is-symmetric", favouringCityZero("field")],
  ["energy-is-symmetric", favouringCityZero("energy")],
  ["saddle-is-symmetric", favouringCityZero("saddle")],
  ["saddle-is-symmetric", wrong("a saddle that is always singular")],
  ["tour-energy-gives-length", wrong("eq-11-d-term")],
  ["short-step-lowers-energy", wrong("bias-sign")],
  ["stable-points-are-tours", wrong("eq-9-bias")],
  ["stable-points-are-tours", wrong("a-term-missing")],
  ["runs-end-on-tours", wrong("a run that stops short of the border")],
  ["tours-attract", wrong("a run that ignores its start")],
  ["run-follows-theorem-1", wrong("a run that ignores the distances")],
  ["large-field-agrees", wrong("an error of 1e-9 in field")],
  ["euler-step-agrees", stepWith(({ state, dt }) => ({ state: deep(state, slightly), dt }))],
  ["euler-step-agrees", stepWith(({ state, dt }) => ({ state, dt: slightly(dt) }))],
  ["runge-kutta-step-agrees", askedWith((settings) => ({ ...settings, integrator: "euler" }))],
  ["adaptive-step-agrees", askedWith((settings) => ({ ...settings, stepNumber: settings.stepNumber + 1 }))],
  ["adaptive-step-agrees", askedWith((settings) => ({ ...settings, stepNumber: settings.stepNumber - 1 }))],
  ["adaptive-step-agrees", stepWith(({ state, dt }) => ({ state: deep(state, slightly), dt }))],
  ["adaptive-run-agrees", atStep(3, ({ state }) => ({ state: deep(state, slightly) }))],
  ["adaptive-run-agrees", traceWith((frames) => frames.slice(0, 1))],
  ["euler-run-agrees", atStep(3, ({ state }) => ({ state: deep(state, slightly) }))],
  ["runge-kutta-run-agrees", atStep(3, ({ state }) => ({ state: deep(state, slightly) }))],
  ["kept-field-is-fresh", atStep(3, ({ field }) => ({ field: deep(field, (h) => h + 1e-9) }))],
  ["kept-field-is-fresh", atStep(3, ({ energy }) => ({ energy: slightly(energy) }))],
  ["kept-field-is-fresh", traceWith((frames) => frames.slice(0, 5))],
  ["energy-falls-along-a-run", atStep(3, ({ state }) => ({ state: deep(state, (v) => v * 0.9) }))],
  ["energy-falls-along-a-run", traceWith((frames) => [frames.at(-1), { ...frames[0], nudged: true }])],
  ["runs-start-at-the-saddle", atStep(0, ({ state }) => ({ state: deep(state, (v) => v + 2e-11) }))],
  ["runs-start-at-the-saddle", { trace: (request) => sound.trace({ ...request, seed: 1 }) }],
  ["stalls-are-nudged", atNudges(({ state }) => ({ state: deep(state, Math.round) }))],
  ["stalls-are-nudged", atNudges(({ state }) => ({ state: deep(state, (v) => 0.5 + 0.999 * (v - 0.5)) }))],
  ["stalls-are-nudged", traceWith((frames) => frames.filter(({ step }) => step !== 2))],
  ["stalls-are-nudged", traceWith((frames) => frames.slice(0, 2))],
  ["stalls-are-nudged", atStep(1, ({ moving }) => ({ moving: moving + 1 }))],
  ["stalls-are-nudged", atStep(1, () => ({ fieldAge: 7 }))],
  ["hopeless-runs-give-up", traceWith((frames) => frames.slice(0, 100))],
  ["hopeless-runs-give-up", atNudges(({ state }) => ({ state: deep(state, Math.round) }))],
  ["creeping-runs-give-up", { logRun: (request) => ({ events: sound.logRun(request).events }) }],
  [
    "only-tours-are-read",
    { enteredCities: (request) => sound.enteredCities({ ...request, state: deep(request.state, Math.round) }) },
  ],
  ["only-tours-are-read", { enteredCities: (request) => sound.enteredCities(request)?.toReversed() }],
  ["releases-agree", { fastStep: (request) => sound.fastStep({ ...request, stretch: request.stretch / 64 }) }],
  [
    "explicit-runs-end-stable",
    traceWith((frames) =>
      frames.slice(
        0,
        frames.findIndex(({ nudged }) => nudged),
      ),
    ),
  ],
  [
    "singular-saddles-are-named",
    {
      saddle: (request) =>
        sound.saddle(request) === "singular" ? request.network.distances[0] : sound.saddle(request),
    },
  ],
  ["compression-finds-the-modes", { fastStep: (request) => withoutFirstMode(sound.fastStep(request)) }],
  ["repair-leaves-only-tours", traceWith((frames) => frames.slice(0, 1))],
  ["default-step-is-stable", { saddle: sound.saddle, defaultStep: () => 0.01 }],
  ["default-step-is-stable", { saddle: sound.saddle, defaultStep: (request) => sound.defaultStep(request) / 2 }],
  ["face-has-its-saddles", sloppyFace("saddle")],
  ["face-has-its-saddles", sloppyFace("projectedSaddle")],
  ["swap-is-simulated", { swapRun: (request) => sound.swapRun(request).filter((_, t) => t !== 2) }],
  ["swap-is-simulated", { swapRun: (request) => sound.swapRun(request).slice(0, -1) }],
  ["swap-is-simulated", { swapRun: (request) => sound.swapRun(request).map((v) => [...v, 0]) }],
  [
    "swap-is-simulated",
    { swapRun: (request) => sound.swapRun(request).map((v, t) => (t === 0 ? v.map(slightly) : v)) },
  ],
  ["two-opt-is-algorithm-1", { bestSwaps: (request) => (request.everyPair ? request.tour : sound.bestSwaps(request)) }],
  ["two-opt-is-algorithm-1", { bestSwaps: (request) => (request.everyPair ? sound.bestSwaps(request) : request.tour) }],
])("%s catches a subject that breaks it (%#)", async (id, subject) => {
  const failure = await firstFailure(subject, 1, [claimCalled(id)], { ...BUILT_IN, maxCities: 20 });
  expect(failure).toMatchObject({ claim: id, kind: "wrong-answer" });
});
