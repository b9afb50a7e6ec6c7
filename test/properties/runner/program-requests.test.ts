// No process is started here: the test is of what a program's connection is sent.
import { expect, it, vi } from "vitest";
import { PAPER_FAMILY } from "../../../model/families.js";
import { startProgram } from "../../../properties/runner/program.js";
import { connect } from "../../../protocol/client.js";
import { triangle } from "./toy-claims.js";

vi.mock("../../../protocol/client.js", () => ({ connect: vi.fn() }));

function started(hello) {
  connect.mockResolvedValue({ hello: { ops: ["saddle", "future"], ...hello }, ask: (_op, request) => request });
  return startProgram(["any"]);
}

const [PLAIN, model] = [triangle(1), { family: PAPER_FAMILY }];
const inFamily = (normalise) => expect.objectContaining({ ...model, parameters: { C: 1 }, normalise });

it.each([
  [{ protocol: 1, model }, PLAIN, PLAIN],
  [{ protocol: 2 }, PLAIN, PLAIN],
  [{ protocol: 2, model }, PLAIN, inFamily("none")],
  [{ protocol: 2, model: { ...model, normalise: "max" } }, PLAIN, inFamily("max")],
  [
    { protocol: 2, model },
    { ...PLAIN, ...model },
    { ...PLAIN, ...model },
  ],
  [{ protocol: 2, model }, undefined, undefined],
])("a program that says %j is sent %j in its own form", async (hello, network, sent) => {
  expect((await started(hello)).saddle({ network, dt: 1 })).toEqual({ network: sent, dt: 1 });
});

it("offers no operation that the protocol lacks", async () => {
  expect("future" in (await started({ protocol: 1 }))).toBe(false);
});
