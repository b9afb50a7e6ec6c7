import { readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { optimizedBackend, referenceBackend } from "../../../properties/oracle/backends.js";
import { replySchema, resultSchemas } from "../../../protocol/operations.js";
import { answerLine } from "../../../protocol/server.js";
import { network } from "../../views/certificate/certificates.js";
import { triangle } from "../runner/toy-claims.js";

const ask = (engine, request) => answerLine(engine, { text: JSON.stringify({ id: 1, ...request }), ended: true });
const state = [
  [1, 0],
  [0, 0],
  [0, 0],
  [0, "1.0"],
];
const dynamics = { u0: 0.3, tau: null, dt: 0.1 };
const everything = {
  network,
  state,
  potentials: state,
  dynamics,
  seed: 1,
  dt: "0.01",
  u0: 0.3,
  distances: network.distances,
  tour: [0, 2, 1, 3],
};

describe.each([
  ["reference", referenceBackend()],
  ["optimized", optimizedBackend()],
])("the %s engine", (name, engine) => {
  it.each(["hello", ...Object.keys(engine.limits)])("answers %s as the published schemas say", async (op) => {
    const reply = await ask(engine, { op, ...everything });
    expect(replySchema.parse(reply)).toEqual({ id: 1, result: resultSchemas[op].parse(reply.result) });
  });

  it("gives the worked values", async () => {
    expect(Number((await ask(engine, { op: "energy", network, state })).result)).toBeCloseTo(-57 / 8, 13);
    expect((await ask(engine, { op: "swap", network })).result).toEqual([0, 1, 3, 2]);
    expect((await ask(engine, { op: "saddle", network: triangle(1) })).error.code).toBe("singular");
    expect((await ask(engine, { op: "saddle", network: triangle("-1") })).error.code).toBe("invalid");
  });

  it("has the limits that the docs state, and its maxCities is within them", async () => {
    const page = readFileSync("docs/reference/protocol.md", "utf8");
    const rows = [...page.matchAll(/^\| `(\w+)` +\| +(\d+) \| +(\d+|—) \|$/gm)];
    const stated = rows.map(([, op, ...limits]) => [op, Number(limits[name === "reference" ? 0 : 1])]);
    expect(Object.fromEntries(stated.filter(([, limit]) => limit > 0))).toEqual(engine.limits);
    const { swap: _swap, ...others } = engine.limits;
    expect(engine.maxCities).toBeLessThanOrEqual(Math.min(...Object.values(others)));
    expect(engine.features).toEqual(["explicitParameters"]);
  });
});

it.each([undefined, 1, 200])("the reference gives 40/253 to %s digits", async (digits) => {
  const places = BigInt(digits ?? 40);
  const rounded = ((400n * 10n ** places) / 253n + 5n) / 10n;
  const { result } = await ask(referenceBackend(digits), { op: "saddle", network });
  expect(result[0]).toBe(`0.${rounded}`.replace(/0+$/, ""));
});

it("the reference tells the double 0.1 from the decimal, and the optimized engine does not", async () => {
  const C = async (engine, value) =>
    (await ask(engine, { op: "parameters", network: { ...network, C: value } })).result.C;
  expect(await C(referenceBackend(), 0.1)).toBe("0.1000000000000000055511151231257827021182");
  expect(await C(referenceBackend(), "0.1")).toBe("0.1");
  expect(await C(optimizedBackend(), "0.1")).toBe(0.1);
});
