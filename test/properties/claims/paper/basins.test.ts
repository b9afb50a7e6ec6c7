import { describe, expect, it } from "vitest";
import { certify } from "../../../../properties/runner/certify.js";
import { faceAdaptor } from "../../../../properties/subjects/face-adaptor.js";

const FOLLOWS = "face-run-follows-the-field";
const GROWS = "better-basin-grows-as-c-falls";
const { faceRun } = faceAdaptor;

async function outcome(id: string, run) {
  const { claims } = await certify({ name: "test", faceRun: run }, { seed: 1, runs: 40, claims: [id] });
  return claims[0].counterexample?.message ?? claims[0].status;
}

const withC = (change) => (request) =>
  faceRun({ ...request, network: { ...request.network, C: change(request.network.C) } });
const altered = (change) => (request) => {
  const trace = faceRun(request);
  return { ...trace, ...change(trace) };
};
const other = ({ winner }) => ({ winner: { x: "y", y: "x", neither: "neither" }[winner] });

describe("the claims about basins", () => {
  it.each([FOLLOWS, GROWS])("%s holds for the simulation", async (id) => {
    expect(await outcome(id, faceRun)).toBe("passed");
  });

  it.each([
    ["a basin that shrinks as C falls", GROWS, withC((C) => 1 / (1 + C)), "leaves the shorter tour's basin"],
    ["the wrong winner", GROWS, altered(other), "starts ahead, and loses"],
    ["a run that never decides", GROWS, altered(() => ({ winner: "neither" })), "starts ahead, and loses"],
    ["a C that is ignored", FOLLOWS, withC(() => 1), "The change of the potentials"],
    ["a C that is 5% off", FOLLOWS, withC((C) => Math.max(1e-10, 0.95 * C)), "The change of the potentials"],
    ["the wrong winner", FOLLOWS, altered(other), "outside its winner's trap"],
    [
      "a run that stops early",
      FOLLOWS,
      altered(({ path }) => ({ path: path.slice(0, 3) })),
      "outside its winner's trap",
    ],
    ["a run that gives up", FOLLOWS, altered(() => ({ winner: "neither" })), "The field where the run stops"],
    ["another start", FOLLOWS, ({ network }) => faceRun({ network, start: [0.3, 0.2] }), "The path's start"],
  ])("catch %s (%s)", async (_, id, run, message) => {
    expect(await outcome(id, run)).toContain(message);
  });
});
