import { expect, it } from "vitest";
import { broken, HELD, undecided } from "../../../properties/outcome.js";
import { askInProtocol, tryCase } from "../../../properties/runner/case.js";
import { declarationOf } from "../../../protocol/hello.js";
import { echoes, sound, triangle, zeros } from "./toy-claims.js";

const request = (side) => ({ network: triangle(side), state: zeros() });
const tried = (subject, check, more = {}, scope = {}) => tryCase(subject, echoes({ check, ...more }), null, scope);

it("blames the request that threw, and not a later one", async () => {
  const subject = { energy: ({ network }) => (network.distances[0][1] === 1 ? JSON.parse("") : 0) };
  const { failure } = await tried(subject, async ({ energy }) => {
    const error = await energy(request(1)).catch((thrown) => thrown);
    await energy(request(2));
    throw error;
  });
  expect(failure.request).toEqual({ id: 1, op: "energy", ...request(1) });
});

it("does not send a request that the subject has declined, and leaves the case undecided", async () => {
  const declared = declarationOf({ protocol: 2, accepts: { minCities: 4 } });
  expect(await tried({}, ({ energy }) => energy(request(1)), {}, { declared })).toEqual(
    undecided("the subject does not accept this number of cities"),
  );
});

it("asks an operation outside the protocol as it is, and keeps no exchange of it", async () => {
  const check = async ({ trace }) => broken("No.", 0, await trace({ seed: 1 }));
  const { failure } = await tried({ trace: ({ seed }) => seed }, check, { needs: ["trace"] });
  expect([failure.finding.actual, failure.exchanges]).toEqual([1, []]);
});

it("takes a claim that holds beyond its bound for a faulty claim", async () => {
  await expect(tried(sound, async () => ({ ...HELD, share: 2 }))).rejects.toThrow("an error of 2 times its bound");
});

it("copies a request that holds null, and does not take a fault in reading for a malformed answer", async () => {
  expect(
    await askInProtocol({ energy: ({ note }) => Number(note === null) }, "energy", { ...request(1), note: null }),
  ).toBe(1);
  await expect(askInProtocol({ field: zeros }, "field", {})).rejects.toThrow(TypeError);
});
