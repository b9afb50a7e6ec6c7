// The fitting is replaced here by one question, so that what is tested is what a program is sent.
import { expect, it, vi } from "vitest";
import { PAPER_FAMILY } from "../../../model/families.js";
import { identifySubject } from "../../../properties/runner/identify.js";
import { SubjectFault } from "../../../protocol/client.js";
import { triangle, zeros } from "./toy-claims.js";

vi.mock("../../../properties/diagnosis/identify.js", () => ({
  async identify({ ops, answersTo }, scope) {
    const network = {
      ...triangle(2),
      C: 9,
      family: "general",
      coordinates: scope.declared.accepts.minCities > 3 && [],
    };
    const requests = [1, 2].map((id) => ({ op: "energy", network, state: zeros().with(0, [id - 1, 0, 0]) }));
    return { ops, scope, requests, exchanges: await answersTo(requests) };
  },
}));

async function identified(hello, answer = () => 5) {
  const energy = vi.fn(answer);
  const found = await identifySubject({ name: "toy", energy, ...hello });
  return { found, network: energy.mock.calls[0][0].network };
}

const { distances } = triangle(2);

it("sends a program without a model its cities alone, and pairs its answers with the full requests", async () => {
  const { found, network } = await identified({ protocol: 2, accepts: { maxCities: 7 } });
  expect(network).toEqual({ distances, chains: 0 });
  expect(found).toMatchObject({
    name: "toy",
    ops: ["energy"],
    scope: { precision: "float64", maxCities: 7, explicitParameters: false, builtIn: false },
    exchanges: found.requests.map((request) => ({ request, answer: 5 })),
  });
  expect(["sent", "fault"].filter((field) => field in found)).toEqual([]);
});

it("sends coordinates where a request has them", async () => {
  expect((await identified({ protocol: 2, accepts: { minCities: 32, maxCities: 32 } })).network.coordinates).toEqual(
    [],
  );
});

it("sends a program of protocol 1 a C of 1", async () => {
  const { found, network } = await identified({ maxCities: 9 });
  expect(network).toEqual({ distances, chains: 0, C: 1 });
  expect([found.sent, found.scope.maxCities]).toEqual([{ C: 1 }, 9]);
});

it("sends the parameters that a program fixes, and reports the others, which have two digits", async () => {
  const model = { family: "sum-to-one-forward", parameters: { A: 123.4 }, normalise: "max" };
  const { found, network } = await identified({ protocol: 2, model });
  const { D } = found.sent;
  expect(found.sent).toEqual({ D: Number(D.toPrecision(2)) });
  expect(network).toEqual({ distances, chains: 0, ...model, parameters: { A: 123.4, D } });
});

it("sends a program of the paper's family its C in both forms", async () => {
  const { found, network } = await identified({ protocol: 2, model: { family: PAPER_FAMILY } });
  expect(network).toMatchObject({ C: found.sent.C, parameters: found.sent, normalise: "none" });
});

it.each([(text) => new Error(text), (text) => new SubjectFault("crash", text)])(
  "reports the first fault",
  async (make) => {
    const faults = ["first", "second"];
    const { found } = await identified({}, () => Promise.reject(make(faults.shift())));
    expect(found.fault).toBe("first");
  },
);

it.each([
  [{ energy: undefined, run: () => 0 }, /^toy offers none of field, .*, so there is nothing to identify it by$/],
  [{ protocol: 2, accepts: { minCities: 33, maxCities: 33 } }, "identify takes at most 32 cities, and minCities is 33"],
  [{ energy: () => Promise.reject(new SubjectFault("timeout", "too late")) }, "too late"],
])("refuses %j", async (hello, cause) => {
  await expect(identified(hello)).rejects.toThrow(cause);
});
